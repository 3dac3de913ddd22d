package lsp_test

// This file sends every request at every position of programs that are cut
// short, and checks what clients insist on in the answers.

import (
	"flag"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"unicode/utf16"

	"go.lsp.dev/protocol"
	"golang.org/x/tools/txtar"

	"github.com/notional-machines/notional/internal/lsptest"
)

var (
	programs = flag.String("programs", "", "a `pattern` of Oz files to truncate in place of the project's own")
	cuts     = flag.Int("cuts", 2, "in how many places to cut each program")
)

var (
	documentRequests = []string{
		"textDocument/documentSymbol", "textDocument/documentLink", "textDocument/semanticTokens/full",
		"textDocument/semanticTokens/range", "textDocument/foldingRange", "textDocument/inlayHint", "textDocument/codeLens",
		"textDocument/formatting", "textDocument/rangeFormatting", "workspace/symbol", "notional/kernel",
	}
	cursorRequests = []string{
		"textDocument/hover", "textDocument/definition", "textDocument/declaration", "textDocument/references",
		"textDocument/documentHighlight", "textDocument/completion", "textDocument/signatureHelp", "textDocument/codeAction",
		"textDocument/prepareRename", "textDocument/rename", "textDocument/onTypeFormatting", "textDocument/selectionRange",
		"textDocument/inlineValue", "textDocument/prepareCallHierarchy", "callHierarchy/incomingCalls", "callHierarchy/outgoingCalls",
		"notional/stages",
	}
)

// everything has the parameters of all requests about the scratch document at once.
func everything(at protocol.Position) object {
	cursor := &protocol.Range{Start: at, End: at}
	return object{
		"textDocument": object{"uri": scratch},
		"position":     &at, "positions": []protocol.Position{at},
		"range":   &protocol.Range{Start: at, End: protocol.Position{Line: 1 << 20}},
		"context": object{"includeDeclaration": true, "stoppedLocation": cursor},
		"item":    object{"uri": scratch, "kind": 12, "selectionRange": cursor},
		"newName": "Renamed", "query": "",
	}
}

func positionsIn(text string) []protocol.Position {
	positions := []protocol.Position{{}}
	for offset, r := range text {
		switch last := positions[len(positions)-1]; {
		case strings.HasPrefix(text[offset:], "\r\n"):
		case r == '\n' || r == '\r':
			positions = append(positions, protocol.Position{Line: last.Line + 1})
		default:
			positions = append(positions, protocol.Position{Line: last.Line, Character: last.Character + uint32(utf16.RuneLen(r))})
		}
	}
	return positions
}

// samples gives the programs of the marker tests, or those of the flag.
func samples(t *testing.T) map[string]string {
	texts := map[string]string{}
	if *programs != "" {
		paths, _ := filepath.Glob(*programs)
		for _, path := range paths {
			text, _ := os.ReadFile(path)
			texts[filepath.Base(path)] = strings.ToValidUTF8(string(text), "?")
		}
		return texts
	}
	paths, _ := filepath.Glob("testdata/*/*.txtar")
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if file := archive.Files[0]; strings.Contains(file.Name, ".oz") {
			texts[filepath.Base(filepath.Dir(path))+"_"+filepath.Base(path)] = regexp.MustCompile(` %@ .*`).ReplaceAllString(string(file.Data), "")
		}
	}
	return texts
}

func TestEveryRequestAtEveryPosition(t *testing.T) {
	texts := samples(t)
	if len(texts) == 0 {
		t.Fatal("no programs")
	}
	for name, whole := range texts {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := start(t, object{"initializationOptions": lsptest.JSON(
				`{"commands": ["notional.showKernel"], "inlayHints": {"lastCalls": true, "capturedVariables": true}}`)})
			random, runes := rand.New(rand.NewPCG(1, uint64(len(whole)))), []rune(whole)
			for range *cuts {
				text := string(runes[:random.IntN(len(runes)+1)])
				s.Open(scratch, "oz", text)
				for _, method := range documentRequests {
					check(t, s, text, method, protocol.Position{})
				}
				for _, at := range positionsIn(text) {
					for _, method := range cursorRequests {
						check(t, s, text, method, at)
					}
				}
			}
		})
	}
}

func check(t *testing.T, s *session, text, method string, at protocol.Position) {
	result, err := s.Try(method, everything(at))
	if err != nil {
		if refusal := strings.HasSuffix(method, "ename") && !strings.Contains(err.Error(), "a fault in Notional"); !refusal {
			t.Fatalf("%s at %v of %q: %v\n%s", method, at, text, err, s.log.String())
		}
		return
	}
	before := func(a, b protocol.Position) bool {
		return a.Line < b.Line || a.Line == b.Line && a.Character <= b.Character
	}
	within := func(inner, outer protocol.Range) bool {
		return before(outer.Start, inner.Start) && before(inner.End, outer.End)
	}
	ok := true
	switch method {
	case "textDocument/documentSymbol":
		for symbols := lsptest.Decode[[]protocol.DocumentSymbol](s.Client, result); len(symbols) > 0; symbols = append(symbols[1:], symbols[0].Children...) {
			ok = ok && strings.TrimSpace(symbols[0].Name) != "" && within(symbols[0].SelectionRange, symbols[0].Range)
		}
	case "textDocument/completion":
		// All items share one range, and there are too many to decode at every position.
		if _, item, found := strings.Cut(string(result), `"textEdit":{"range":`); found {
			word := lsptest.Decode[protocol.Range](s.Client, []byte(item[:strings.Index(item, "}}")+2]))
			ok = word.Start.Line == word.End.Line && within(protocol.Range{Start: at, End: at}, word)
		}
	case "textDocument/selectionRange":
		selection := lsptest.Decode[[]protocol.SelectionRange](s.Client, result)[0]
		for ok = within(protocol.Range{Start: at, End: at}, selection.Range); selection.Parent != nil; selection = *selection.Parent {
			ok = ok && within(selection.Range, selection.Parent.Range)
		}
	case "textDocument/formatting", "textDocument/onTypeFormatting":
		edited := applied(t, text, lsptest.Decode[[]protocol.TextEdit](s.Client, result))
		ok = strings.Join(strings.Fields(edited), " ") == strings.Join(strings.Fields(text), " ")
	}
	if !ok {
		t.Fatalf("%s at %v of %q: got %s", method, at, text, result)
	}
}
