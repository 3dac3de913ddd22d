package lsp_test

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/internal/lsptest"
)

// These tests give the server texts at and past the limits, and requests that make no sense.

func TestEveryRequestOnExtremeTexts(t *testing.T) {
	nested := func(before, open, middle, closer, after string) string {
		const depth = 1000
		return before + strings.Repeat(open, depth) + middle + strings.Repeat(closer, depth) + after
	}
	brackets, binary := strings.Repeat("[", 20_000), strings.Repeat("\x7fELF\x00\x01", 100)
	for _, c := range []struct{ name, language, text, want string }{
		{"brackets", "oz", brackets, "5000"},
		{"brackets", "source", brackets, "5000"},
		{"brackets", "ocaml", brackets, "5000"},
		{"nesting", "oz", nested("{Show ", "fun {$ X} ", "X", " end", "}"), ""},
		{"nesting", "source", nested("display(", "x => (", "x", ")", ");"), ""},
		{"nesting", "ocaml", nested("let x = ", "let x = 1 in (", "x", ")", ""), ""},
		{"binary", "oz", binary, "U+007F"},
		{"binary", "source", binary, "U+007F"},
		{"binary", "ocaml", binary, "U+007F"},
		{"integer", "oz", "{Show " + strings.Repeat("9", 100_001) + "}", "100000 digits"},
		{"folder", "oz", fmt.Sprintf(`\insert '%s'`, filepath.ToSlash(t.TempDir())), "it is a folder"},
	} {
		t.Run(c.name+" in "+c.language, func(t *testing.T) {
			s := start(t, nil)
			s.Open(scratch, c.language, c.text)
			var errors string
			for _, d := range s.Published(scratch) {
				if d.Severity == protocol.DiagnosticSeverityError {
					errors += fmt.Sprintln(d.Message)
				}
			}
			if !strings.Contains(strings.ReplaceAll(errors, "5,000", "5000"), c.want) || c.want == "" && errors != "" {
				t.Errorf("got the errors %.300q, want %q", errors, c.want)
			}
			askEverything(t, s, everything(protocol.Position{Character: uint32(len(c.text) / 2)}))
		})
	}
}

// askEverything allows a request to be refused, but not to meet a fault.
func askEverything(t *testing.T, s *session, params object) {
	for _, method := range slices.Concat(documentRequests, cursorRequests) {
		if _, err := s.Try(method, params); err != nil && !strings.HasSuffix(method, "ename") && !strings.Contains(err.Error(), "has no stages") {
			t.Errorf("%s: %v", method, err)
		}
	}
}

func TestPositionsOutsideTheText(t *testing.T) {
	for language, text := range map[string]string{"oz": "{Show 'é😀'}\r\n", "source": "display('é😀');\r\n", "ocaml": "print_string \"é😀\"\r\n"} {
		s := start(t, nil)
		s.Open(scratch, language, text)
		for _, at := range []protocol.Position{{Line: math.MaxInt32}, {Character: math.MaxInt32}, {Line: 1, Character: 1}} {
			askEverything(t, s, everything(at))
		}
	}
}

func TestParametersOfTheWrongType(t *testing.T) {
	s := start(t, nil)
	deep := strings.Repeat("[", 100_000) + strings.Repeat("]", 100_000)
	for _, params := range []string{`[1]`, `{"textDocument":7,"item":7,"query":7}`, `{"textDocument":` + deep + `,"item":7,"query":7}`} {
		for _, method := range slices.Concat(documentRequests, cursorRequests) {
			id := jsonrpc2.NewStringID(method)
			s.Send(jsonrpc2.NewCall(id, method, []byte(params)))
			_, err := s.Await(id)
			wantCode(t, err, jsonrpc2.InvalidParams)
		}
	}
}

func TestTooManyDiagnostics(t *testing.T) {
	s := start(t, nil)
	s.Open(scratch, "oz", strings.Repeat("{Show}{Show 1 2}\ndeclare\n", 149)+"skip")
	got := s.Published(scratch)
	if len(got) != 100 || !strings.Contains(fmt.Sprint(got[99].Message), "49 more diagnostics are not shown") {
		t.Errorf("%d diagnostics: %v", len(got), got)
	}
}

func TestTextOverTheLimit(t *testing.T) {
	s := start(t, nil)
	s.Open(scratch, "oz", strings.Repeat(" ", 16<<20+1))
	_, err := s.Try(protocol.MethodTextDocumentHover, lsptest.At(scratch, 0, 0))
	if got := s.Published(scratch); len(got) != 1 || !strings.Contains(fmt.Sprint(got[0].Message), "16 MiB") || err == nil {
		t.Errorf("got %v and %v", got, err)
	}
}
