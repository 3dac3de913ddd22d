package lsp_test

// These tests are of texts, positions and URIs.

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
	"pgregory.net/rapid"

	"github.com/notional-machines/notional/internal/lsptest"
)

func definitionAt(s *session, document uri.URI, line, column int) []protocol.Location {
	return lsptest.Call[[]protocol.Location](s.Client, protocol.MethodTextDocumentDefinition, lsptest.At(document, line, column))
}

func TestPositions(t *testing.T) {
	for name, end := range map[string]string{"LF": "\n", "CRLF": "\r\n", "CR": "\r"} {
		t.Run(name, func(t *testing.T) {
			s := start(t, nil)
			s.Open(scratch, "oz", strings.ReplaceAll("declare\n'é😀'#X = 1\n_ = '😀'#X\n_ = X", "\n", end))
			for _, cursor := range [][2]int{{2, 9}, {2, 1000}, {2, 1<<32 - 1}, {1000, 0}} {
				if got := definitionAt(s, scratch, cursor[0], cursor[1]); len(got) != 1 || got[0].Range != lsptest.Range(1, 6, 1, 7) {
					t.Errorf("from %v: got %v", cursor, got)
				}
			}
			if got := definitionAt(s, scratch, 2, 6); len(got) != 0 {
				t.Errorf("from inside a character: got %v", got)
			}
		})
	}
}

func TestEditsKeepLineEnds(t *testing.T) {
	for name, end := range map[string]string{"LF": "\n", "CRLF": "\r\n", "CR": "\r"} {
		t.Run(name, func(t *testing.T) {
			lines := func(lines ...string) string { return strings.Join(lines, end) }
			s, text := start(t, nil), lines("declare ", "fun {F X}", "X  ", "  end")
			s.Open(scratch, "oz", text)
			edits := lsptest.Call[[]protocol.TextEdit](s.Client, protocol.MethodTextDocumentFormatting, lsptest.In(scratch))
			if got := applied(t, text, edits); got != lines("declare", "fun {F X}", "   X", "end") {
				t.Errorf("formatted: %q", got)
			}
			params := lsptest.With(lsptest.In(scratch), "range", new(lsptest.Range(1, 0, 1, 0)))
			action := lsptest.Call[[]protocol.CodeAction](s.Client, protocol.MethodTextDocumentCodeAction, params)[0]
			change := action.Edit.DocumentChanges[0].(*protocol.TextDocumentEdit)
			got := applied(t, text, []protocol.TextEdit{*change.Edits[0].(*protocol.TextEdit)})
			if got != lines("declare ", "proc {F X R}", "   R=X", "end") || *change.TextDocument.Version != 1 {
				t.Errorf("translated at version %d: %q", *change.TextDocument.Version, got)
			}
		})
	}
}

// The server's text is read back from the bare language's diagnostic.
func TestChangesAgreeWithAnEditor(t *testing.T) {
	s := connect(t, newBare())
	s.Initialize(nil)
	piece := rapid.StringOfN(rapid.SampledFrom([]rune("ab é😀\n\r")), 0, 12, -1)
	rapid.Check(t, func(r *rapid.T) {
		text := piece.Draw(r, "text")
		s.Open(scratch, "bare", text)
		var changes []object
		for range rapid.IntRange(1, 6).Draw(r, "changes") {
			inserted := piece.Draw(r, "inserted")
			if rapid.IntRange(0, 9).Draw(r, "whole") == 9 {
				text, changes = inserted, append(changes, object{"text": inserted})
				continue
			}
			places := positionsIn(text)
			first := rapid.IntRange(0, len(places)-1).Draw(r, "first")
			at := protocol.Range{Start: places[first], End: places[rapid.IntRange(first, len(places)-1).Draw(r, "last")]}
			text = applied(t, text, []protocol.TextEdit{{Range: at, NewText: inserted}})
			changes = append(changes, lsptest.Replace(at, inserted))
		}
		s.Change(scratch, 2, changes...)
		if got := s.Published(scratch)[0].Message; got != protocol.String(text) {
			r.Fatalf("the server has %q, and the editor %q", got, text)
		}
	})
}

func TestURIsKeepTheClientsSpelling(t *testing.T) {
	for opened, asked := range map[uri.URI]uri.URI{
		"file:///C:/Oz/a.oz":           "file:///c%3A/Oz/a.oz",
		"file:///c%3a/Oz/a.oz":         "file:///C:/Oz/a.oz",
		"file:///no/a+b@c%20%c3%a9.oz": "file:///no/a%2Bb%40c%20%C3%A9.oz",
		"untitled:Untitled-1":          "untitled:Untitled-1",
		"git:/no/a.oz?%7B%22ref%22%7D": "git:/no/a.oz?%7B%22ref%22%7D",
	} {
		s := start(t, nil)
		s.Open(opened, "oz", "declare X = Nobody")
		s.Open("file:///no/a.oz", "oz", "")
		result, err := s.Try(protocol.MethodTextDocumentDefinition, lsptest.At(asked, 0, 8))
		if err != nil || !strings.Contains(string(result), `"`+string(opened)+`"`) {
			t.Errorf("%s: got %s and %v", opened, result, err)
		}
		if len(s.Published(opened)) != 1 {
			t.Errorf("%s: got diagnostics for %v", opened, s.Diagnostics)
		}
	}
}

func TestOddPathsAreDecodedOnce(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "a b#é%20+")
	write(t, filepath.Join(folder, "lib é.oz"), "X = 1")
	s, document := start(t, nil), uri.File(filepath.Join(folder, "main.oz"))
	s.Open(document, "oz", "declare\n\\insert 'lib é.oz'\n{Show X}")
	result, _ := s.Try(protocol.MethodTextDocumentDefinition, lsptest.At(document, 2, 6))
	if want := "/a%20b%23%C3%A9%2520%2B/lib%20%C3%A9.oz"; !strings.Contains(string(result), want) {
		t.Errorf("got %s, want %s", result, want)
	}
}

func TestDiagnosticsAreCleared(t *testing.T) {
	s := start(t, nil)
	published := func() string { s.Sync(); return string(s.Diagnostics[scratch].Params) }
	s.Open(scratch, "oz", "{Show Nobody}")
	s.Change(scratch, 2, object{"text": "{Show 1}"})
	if got := published(); !strings.HasSuffix(got, `"version":2,"diagnostics":[]}`) {
		t.Errorf("after the repair: %s", got)
	}
	s.Change(scratch, 3, object{"text": "{Show Nobody}"})
	if got := published(); !strings.Contains(got, "Nobody") {
		t.Errorf("after the mistake: %s", got)
	}
	s.Notify(protocol.MethodTextDocumentDidClose, lsptest.In(scratch))
	if got := published(); !strings.HasSuffix(got, `"diagnostics":[]}`) {
		t.Errorf("after closing: %s", got)
	}
}

// There is no folder here, as when a student opens a single file.
func TestDiagnosticsFollowOtherFiles(t *testing.T) {
	folder := t.TempDir()
	main, part := uri.File(filepath.Join(folder, "main.oz")), uri.File(filepath.Join(folder, "part.oz"))
	s := start(t, nil)
	want := func(when string, inMain, inPart int) {
		t.Helper()
		if m, p := s.Published(main), s.Published(part); len(m) != inMain || len(p) != inPart {
			t.Errorf("%s: main.oz has %v and part.oz %v", when, m, p)
		}
	}
	onDisk := func(document uri.URI, text string) {
		write(t, document.FsPath(), text)
		s.Notify(protocol.MethodWorkspaceDidChangeWatchedFiles, object{"changes": []object{{"uri": string(document), "type": 2}}})
	}
	const inserter = "declare K = 1\n\\insert 'part.oz'\n{Show X}"

	s.Open(main, "oz", inserter)
	if len(s.Published(main)) == 0 {
		t.Error("a missing file is not reported")
	}
	onDisk(part, "X = Nobody")
	want("with a mistake in the closed part", 0, 1)
	s.Open(part, "oz", "X = K")
	want("with the repair in a buffer", 0, 0)
	refreshes := s.Count(protocol.MethodWorkspaceSemanticTokensRefresh)
	s.Change(part, 2, object{"text": "{Show K}"})
	want("without X in the buffer", 1, 0)
	if s.Count(protocol.MethodWorkspaceSemanticTokensRefresh) != refreshes+1 {
		t.Error("the colours of main.oz are not refreshed")
	}
	s.Notify(protocol.MethodTextDocumentDidClose, lsptest.In(main))
	want("when nothing inserts the part", 0, 1)
	onDisk(main, inserter)
	want("when a closed file inserts it", 1, 0)
	if err := os.Remove(main.FsPath()); err != nil {
		t.Fatal(err)
	}
	s.Notify(protocol.MethodTextDocumentDidSave, lsptest.In(part))
	want("when that file is gone", 0, 1)
}

func TestFoldersComeAndGo(t *testing.T) {
	folder := t.TempDir()
	write(t, filepath.Join(folder, "deep", "er", "a.oz"), "declare Found = 1")
	s, folders := start(t, nil), []object{{"uri": string(uri.File(folder)), "name": "x"}}
	for event, want := range slices.All([]int{1, 0}) {
		s.Notify(protocol.MethodWorkspaceDidChangeWorkspaceFolders, object{"event": object{[]string{"added", "removed"}[event]: folders}})
		if got := lsptest.Call[[]protocol.SymbolInformation](s.Client, protocol.MethodWorkspaceSymbol, object{"query": ""}); len(got) != want {
			t.Errorf("got %v, want %d", got, want)
		}
	}
}

func TestOtherLanguagesAreLeftAlone(t *testing.T) {
	s := start(t, nil)
	s.Open("file:///no/a.txt", "plaintext", "{Show Nobody}")
	s.Open("file:///no/B.OZ", "", "{Show Nobody}")
	if text, upper := s.Published("file:///no/a.txt"), s.Published("file:///no/B.OZ"); len(text) != 0 || len(upper) != 1 {
		t.Errorf("got %v and %v", text, upper)
	}
}
