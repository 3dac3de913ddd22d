package lsp_test

// These tests are of the base protocol, and of a server in trouble.

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/lsptest"
	"github.com/notional-machines/notional/lsp"
)

const scratch = "untitled:Untitled-1"

func wantCode(t *testing.T, err error, want jsonrpc2.Code) {
	t.Helper()
	if coded, ok := errors.AsType[*jsonrpc2.Error](err); !ok || coded.Code != want {
		t.Errorf("got the error %v, want the code %d", err, want)
	}
}

func frame(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

// transcript serves a whole input, and returns the whole output.
func transcript(t *testing.T, bodies ...string) (string, error) {
	var in string
	for _, body := range bodies {
		in += frame(`{"jsonrpc":"2.0",` + body + `}`)
	}
	var out logBuffer
	err := lsp.Serve(t.Context(), strings.NewReader(in), &out, lsp.Options{Languages: []analysis.Language{ozLanguage()}})
	return out.String(), err
}

const initialize = `"id":1,"method":"initialize","params":{"processId":null,"rootUri":null,"capabilities":{}}`

func TestResponsesAreSpelledAsTheProtocolSays(t *testing.T) {
	out, err := transcript(t, initialize,
		`"id":"é","method":"no/such"`,
		`"method":"$/unknown"`, `"method":"no/such"`, `"id":3,"method":"$/unknown"`,
		`"id":"last","method":"shutdown","params":null`, `"method":"exit"`)
	want := frame(`{"jsonrpc":"2.0","id":"é","error":{"code":-32601,"message":"there is no request no/such"}}`) +
		frame(`{"jsonrpc":"2.0","id":3,"error":{"code":-32601,"message":"there is no request $/unknown"}}`) +
		frame(`{"jsonrpc":"2.0","id":"last","result":null}`)
	if err != nil || !strings.HasSuffix(out, want) || strings.Count(out, "Content-Length") != 4 {
		t.Errorf("got %v and\n%s\nwant it to end in\n%s", err, out, want)
	}
}

func TestExit(t *testing.T) {
	if _, err := transcript(t, initialize, `"id":2,"method":"shutdown"`, `"method":"exit"`); err != nil {
		t.Errorf("after shutdown: %v", err)
	}
	if _, err := transcript(t, initialize, `"method":"exit"`); err == nil {
		t.Error("no error without shutdown")
	}
	if _, err := transcript(t, `"method":"exit"`); err == nil {
		t.Error("no error before initialize")
	}
}

func TestMessagesOutOfTurn(t *testing.T) {
	s := connect(t)
	s.Open(scratch, "oz", "{Show Nobody}")
	_, err := s.Try(protocol.MethodTextDocumentHover, lsptest.At(scratch, 0, 0))
	wantCode(t, err, jsonrpc2.ServerNotInitialized)

	s.Initialize(nil)
	if got := s.Published(scratch); got != nil {
		t.Errorf("a document opened before initialize has the diagnostics %v", got)
	}
	_, err = s.Try(protocol.MethodInitialize, object{})
	wantCode(t, err, jsonrpc2.InvalidRequest)

	lsptest.Call[any](s.Client, protocol.MethodShutdown, nil)
	_, err = s.Try(protocol.MethodTextDocumentHover, lsptest.At(scratch, 0, 0))
	wantCode(t, err, jsonrpc2.InvalidRequest)
}

func TestMalformedMessagesAreSurvived(t *testing.T) {
	s := connect(t)
	s.Initialize(nil)
	for body, code := range map[string]jsonrpc2.Code{
		`{"jsonrpc":"2.0","id":`:  jsonrpc2.ParseError,
		`{"id":1,"method":"x"}`:   jsonrpc2.InvalidRequest,
		`[{"jsonrpc":"2.0"}]`:     jsonrpc2.InvalidRequest,
		"\xff\x00 is not JSON":    jsonrpc2.ParseError,
		`{"jsonrpc":"2.0"} extra`: jsonrpc2.ParseError,
		"":                        jsonrpc2.ParseError,
	} {
		s.Write(frame(body))
		_, err := s.Await(jsonrpc2.ID{})
		wantCode(t, err, code)
	}
	_, err := s.Try(protocol.MethodTextDocumentHover, object{"position": "here"})
	wantCode(t, err, jsonrpc2.InvalidParams)
	s.Send(jsonrpc2.NewResponse(jsonrpc2.NewNumberID(999), []byte("null"), nil))
	s.Notify(protocol.MethodTextDocumentDidOpen, object{"textDocument": 7})
	s.Notify(protocol.MethodCancelRequest, nil)
	s.Change("untitled:never-opened", 2, object{"text": ""})

	s.Open(scratch, "oz", "{Show Nobody}")
	if len(s.Published(scratch)) != 1 {
		t.Error("the server no longer works")
	}
	if log := s.log.String(); !strings.Contains(log, "malformed parameters") || !strings.Contains(log, "never-opened is not open") {
		t.Errorf("the log is %q", log)
	}
}

func TestBrokenFramingEndsTheSession(t *testing.T) {
	for input, want := range map[string]string{
		"Content-Length: many\r\n\r\n":                 `"many", which is not a number of bytes`,
		"Content-Length: -1\r\n\r\n":                   "not a number of bytes",
		"Content-Length: 1000000000\r\n\r\n":           "at most 128 MiB",
		"Content-Length: 99999999999999999999\r\n\r\n": "at most 128 MiB",
		"Content-Type: text\r\n\r\n{}":                 "has no Content-Length",
		`{"jsonrpc":"2.0"}` + "\n":                     "must start with a header",
		strings.Repeat("x", 1<<20):                     "longer than 4096 bytes",
	} {
		err := lsp.Serve(t.Context(), strings.NewReader(input), io.Discard, lsp.Options{})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: got %v, want %q", input, err, want)
		}
	}
}

func TestAnIDMayBeUsedAgain(t *testing.T) {
	const count = 50
	out, err := transcript(t, append([]string{initialize}, slices.Repeat([]string{`"id":1,"method":"workspace/symbol"`}, count)...)...)
	if got := strings.Count(out, `"id":1,"result":[]`); err != nil || got != count {
		t.Errorf("got %v, and %d answers of %d:\n%s", err, got, count, out)
	}
}

func TestVanishedReaderEndsTheSession(t *testing.T) {
	in, client := io.Pipe()
	defer func() { _ = client.Close() }()
	gone, out := io.Pipe()
	_ = gone.Close()
	go func() { _, _ = io.WriteString(client, frame(`{"jsonrpc":"2.0",`+initialize+`}`)) }()
	if err := lsp.Serve(t.Context(), in, out, lsp.Options{}); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}

// A bare language has none of the optional interfaces. It panics on the text
// "panic", and stops at the text "wait" until it is released.
type bare struct {
	analyses         atomic.Int32
	waiting, release chan struct{}
}

func newBare() *bare { return &bare{waiting: make(chan struct{}), release: make(chan struct{})} }

func (*bare) ID() string           { return "bare" }
func (*bare) Extensions() []string { return []string{".bare"} }

func (b *bare) Analyze(file *analysis.File, _ analysis.Files) analysis.Program {
	b.analyses.Add(1)
	switch file.Text {
	case "panic":
		panic("the cause")
	case "wait":
		b.waiting <- struct{}{}
		<-b.release
	}
	return bareProgram{file}
}

type bareProgram struct{ file *analysis.File }

func (p bareProgram) File() *analysis.File { return p.file }

func (p bareProgram) Diagnostics() []analysis.Diagnostic {
	return []analysis.Diagnostic{{Span: analysis.Span{File: p.file}, Severity: analysis.Warning, Message: p.file.Text}}
}

func (bareProgram) Translate(analysis.Level) analysis.Translation { return analysis.Translation{} }

func TestPanicIsLoggedAndAnswered(t *testing.T) {
	s := connect(t, newBare())
	s.Initialize(nil)
	s.Open(scratch, "bare", "panic")
	_, err := s.Try(protocol.MethodTextDocumentHover, lsptest.At(scratch, 0, 0))
	wantCode(t, err, jsonrpc2.InternalError)
	if log := s.log.String(); !strings.Contains(log, "the cause") || !strings.Contains(log, "goroutine") {
		t.Errorf("the log is %q", log)
	}
	s.Open("untitled:other", "bare", "calm")
	if got := s.Published("untitled:other"); len(got) != 1 {
		t.Errorf("beside a document that panics, another has the diagnostics %v", got)
	}
}

func TestCancelledRequestIsAnswered(t *testing.T) {
	language := newBare()
	s := connect(t, language)
	s.Initialize(nil)
	s.Open(scratch, "bare", "wait")
	<-language.waiting
	cancelled, kept := s.Start(protocol.MethodTextDocumentHover, lsptest.At(scratch, 0, 0)), jsonrpc2.NewStringID("kept")
	s.Notify(protocol.MethodCancelRequest, lsptest.JSON(fmt.Sprintf(`{"id":%v}`, cancelled)))
	s.Send(jsonrpc2.NewCall(kept, protocol.MethodShutdown, nil)) // the pipe takes it only after the cancellation
	close(language.release)
	_, err := s.Await(cancelled)
	wantCode(t, err, protocol.CodeRequestCancelled)
	if _, err := s.Await(kept); err != nil {
		t.Error(err)
	}
}

func TestBurstOfEditsIsAppliedInOrderAndAnalysedOnce(t *testing.T) {
	language := newBare()
	s := connect(t, language)
	s.Initialize(nil)
	s.Open(scratch, "bare", "wait")
	<-language.waiting
	want := "wait"
	for i := range 1000 {
		s.Change(scratch, i+2, lsptest.Replace(lsptest.Range(0, len(want), 0, len(want)), fmt.Sprint(i)))
		want += fmt.Sprint(i)
	}
	s.Notify("$/last", nil) // the pipe takes it only after the last edit
	close(language.release)
	if got := s.Published(scratch); len(got) != 1 || got[0].Message != protocol.String(want) {
		t.Errorf("got %v", got)
	}
	if count := language.analyses.Load(); count != 2 {
		t.Errorf("%d analyses", count)
	}
}

func TestEndOfInputEndsABusyServer(t *testing.T) {
	language := newBare()
	defer close(language.release)
	s := connect(t, language)
	s.Initialize(nil)
	s.Open(scratch, "bare", "wait")
	<-language.waiting
	s.Close()
	if err := s.ended(); err != nil {
		t.Error(err)
	}
}

func TestLanguageWithoutServicesGetsEmptyAnswers(t *testing.T) {
	s := connect(t, newBare())
	s.Initialize(nil)
	s.Open(scratch, "bare", "text")
	for _, method := range slices.Concat(documentRequests, cursorRequests) {
		result, err := s.Try(method, everything(protocol.Position{}))
		switch got := string(result); {
		case strings.HasSuffix(method, "ename"), method == "notional/stages":
			wantCode(t, err, jsonrpc2.Code(protocol.LSPErrorCodesRequestFailed))
		case err != nil, got != "null" && got != "[]" && !strings.HasSuffix(got, ":[]}"):
			t.Errorf("%s: got %s and %v", method, got, err)
		}
	}
}
