package syntax_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/oztest"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

// FuzzParse checks what a parse promises of any text.
func FuzzParse(f *testing.F) {
	for _, text := range oztest.Seeds(f, "../problem/testdata/*.txtar") {
		f.Add(text)
	}
	f.Add("{Show 1}\n\\insert a.oz\n\\insert 'b'\nlocal\n\\insert c.oz\nin skip end\n\\insert d.oz\n")
	f.Fuzz(func(t *testing.T, text string) {
		file := analysis.NewFile("test.oz", strings.ToValidUTF8(text, "?"))
		checkTokens(t, file)
		tree, errors := syntax.Parse(file, oztest.Files{})
		oztest.CheckDiagnostics(t, errors)
		syntax.Inspect(tree, func(node syntax.Node) bool {
			oztest.CheckSpan(t, fmt.Sprintf("%T", node), node.Span())
			if _, bad := node.(*syntax.Bad); bad && len(errors) == 0 {
				t.Fatal("there is an unreadable phrase, and no error")
			}
			return true
		})
		checkFaultyBlocks(t, tree, errors)
		checkLineEnds(t, file, errors)
	})
}

func checkTokens(t *testing.T, file *analysis.File) {
	done := 0
	for _, token := range syntax.Scan(file) {
		oztest.CheckSpan(t, "a token", token.Span)
		if strings.TrimSpace(file.Text[done:token.Span.Start]) != "" || token.Span.End == token.Span.Start {
			t.Fatalf("the tokens do not cover the text at %d", done)
		}
		done = token.Span.End
	}
	if strings.TrimSpace(file.Text[done:]) != "" {
		t.Fatalf("the tokens stop at %d", done)
	}
}

// A block with an error must not run, and no other may be held back without a message.
func checkFaultyBlocks(t *testing.T, tree *syntax.File, errors []analysis.Diagnostic) {
	faulty := slices.ContainsFunc(tree.Blocks, func(block *syntax.Block) bool { return block.Faulty })
	if len(tree.Blocks) > 0 && faulty != (len(errors) > 0) {
		t.Fatalf("there are %d errors, and it is %t that a block is faulty", len(errors), faulty)
	}
	for _, block := range tree.Blocks {
		for _, d := range errors {
			if !block.Faulty && block.File == d.Span.File && block.Start < d.Span.Start && d.Span.End < block.End {
				t.Fatalf("the block on line %d is not faulty, but has the error %s", block.Span().Line(), d.Code)
			}
		}
	}
}

// The kind of line end plays no part in which errors there are.
func checkLineEnds(t *testing.T, file *analysis.File, errors []analysis.Diagnostic) {
	if strings.Contains(file.Text, "\r") {
		return
	}
	places := func(errors []analysis.Diagnostic) (places []string) {
		for _, d := range errors {
			places = append(places, fmt.Sprint(d.Span.Line(), " ", d.Code))
		}
		return places
	}
	for _, end := range []string{"\r\n", "\r"} {
		_, others := syntax.Parse(analysis.NewFile(file.Path, strings.ReplaceAll(file.Text, "\n", end)), oztest.Files{})
		if want, got := places(errors), places(others); !slices.Equal(got, want) {
			t.Fatalf("the errors are %v, but with %q they are %v", want, end, got)
		}
	}
}
