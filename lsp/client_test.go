package lsp_test

// These tests are of clients' settings and capabilities.

import (
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/internal/lsptest"
)

func answer(t *testing.T, s *session, method string, params object) string {
	t.Helper()
	result, err := s.Try(method, params)
	if err != nil {
		t.Fatalf("%s: %v", method, err)
	}
	return string(result)
}

func TestSettings(t *testing.T) {
	s := connect(t)
	s.Configuration = `{"inlayHints": {"lastCalls": true}, "serverPath": "ignored"}`
	s.Initialize(object{"initializationOptions": object{"level": "strict"}})
	s.Open(scratch, "oz", "{Show 1+2}")
	wantLevel := func(when, level string) {
		t.Helper()
		s.Sync() // for the server to ask, and be answered
		if got := answer(t, s, "notional/kernel", lsptest.In(scratch)); !strings.Contains(got, `"level":"`+level+`"`) {
			t.Errorf("%s: got %s", when, got)
		}
	}
	changed := func(settings string) {
		s.Notify(protocol.MethodWorkspaceDidChangeConfiguration, object{"settings": lsptest.JSON(settings)})
	}

	wantLevel("from the options", "strict")
	if s.Count(protocol.MethodWorkspaceInlayHintRefresh) != 1 || s.Count(protocol.MethodClientRegisterCapability) != 1 {
		t.Errorf("the server sent %s", s.Received)
	}
	s.Configuration = `{"level": "book"}`
	changed("null")
	wantLevel("when asked for", "book")
	changed(`{"notional": []}`)
	wantLevel("when empty", "strict")
	changed(`{"notional": {"level": "book"}}`)
	wantLevel("when sent", "book")
	changed(`{"notional": {"level": "fancy"}}`)
	wantLevel("when wrong", "strict")
	if last := s.Received[len(s.Received)-1]; !strings.Contains(string(last.Params), "write book or strict") {
		t.Errorf("the user is told %s", last.Params)
	}
	if _, err := s.Try("notional/kernel", lsptest.With(lsptest.In(scratch), "level", "fancy")); err == nil {
		t.Error("a request takes an unknown level")
	}
}

func TestClientWithoutCapabilities(t *testing.T) {
	s := connect(t)
	server := s.Initialize(object{"capabilities": object{}}).Capabilities
	if server.CodeActionProvider != nil || server.RenameProvider != protocol.Boolean(true) {
		t.Errorf("it is offered %v and %v", server.CodeActionProvider, server.RenameProvider)
	}
	s.Open(scratch, "oz", "declare\nfun {F X} fun {G} X end in {F 1 2 3} end")
	for method, want := range map[string]string{
		protocol.MethodTextDocumentDocumentSymbol: `"containerName":"F"`,
		protocol.MethodTextDocumentSignatureHelp:  `"parameters":[{"label":"X"}]`,
		protocol.MethodTextDocumentRename:         `{"changes":{"untitled:Untitled-1":[`,
	} {
		params := everything(lsptest.Range(1, 30, 0, 0).Start)
		if method == protocol.MethodTextDocumentRename {
			params = everything(lsptest.Range(1, 7, 0, 0).Start)
		}
		if got := answer(t, s, method, params); !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %s in it", method, got, want)
		}
	}
	if got := string(s.Diagnostics[scratch].Params); !strings.Contains(got, `\nline 2: `) || strings.Contains(got, "relatedInformation") {
		t.Errorf("the note is not in the message: %s", got)
	}
	if len(s.Received) > 0 {
		t.Errorf("it is sent %s", s.Received)
	}
}

func TestOddCapabilitiesCostOnlyThemselves(t *testing.T) {
	s := start(t, object{"rootUri": "", "workspaceFolders": nil, "capabilities": lsptest.JSON(
		`{"workspace": [], "textDocument": {"publishDiagnostics": {"tagSupport": true}, "hover": {"contentFormat": [{}, "markdown"]}}}`)})
	s.Open(scratch, "oz", "skip")
	if got := answer(t, s, protocol.MethodTextDocumentHover, lsptest.At(scratch, 0, 0)); !strings.Contains(got, `"markdown"`) {
		t.Errorf("got %s", got)
	}
}

func TestNotesAreRelatedInformation(t *testing.T) {
	s := start(t, nil)
	s.Open(scratch, "oz", "declare\nfun {F X} X end\n{Show {F 1 2}}")
	if got := s.Published(scratch); len(got) != 1 || len(got[0].RelatedInformation) != 1 || got[0].RelatedInformation[0].Location.Range.Start.Line != 1 {
		t.Errorf("got %+v", got)
	}
}

func TestUnusedNamesAreFaded(t *testing.T) {
	s := start(t, nil)
	s.Open(scratch, "oz", "local Unused in skip end")
	if got := s.Published(scratch); len(got) != 1 || !slices.Contains(got[0].Tags.Slice(), protocol.DiagnosticTagUnnecessary) {
		t.Errorf("got %+v", got)
	}
}

func TestFoldingLimit(t *testing.T) {
	s := start(t, object{"capabilities": lsptest.JSON(`{"textDocument": {"foldingRange": {"rangeLimit": 2}}}`)})
	s.Open(scratch, "oz", strings.Repeat("thread\n   skip\nend\n", 3))
	if got := lsptest.Call[[]protocol.FoldingRange](s.Client, protocol.MethodTextDocumentFoldingRange, lsptest.In(scratch)); len(got) != 2 {
		t.Errorf("got %v", got)
	}
}

func TestEmptyAnswersAreArrays(t *testing.T) {
	s := start(t, nil)
	s.Open(scratch, "oz", "")
	for method, want := range map[string]string{
		protocol.MethodTextDocumentSemanticTokensFull: `{"data":[]}`,
		protocol.MethodTextDocumentDocumentSymbol:     `[]`,
		protocol.MethodTextDocumentFormatting:         `[]`,
		protocol.MethodTextDocumentHover:              `null`,
	} {
		if got := answer(t, s, method, everything(protocol.Position{})); got != want {
			t.Errorf("%s: got %s, want %s", method, got, want)
		}
	}
}
