package syntax_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/source/internal/problem"
	"github.com/notional-machines/notional/analysis/source/internal/syntax"
	"github.com/notional-machines/notional/internal/source/tree"
)

// FuzzParse checks the tree and the diagnostics of any text, and that a tree
// without errors is printed as a text that has the same tree.
func FuzzParse(f *testing.F) {
	for _, text := range seeds(f) {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		program, diagnostics := parse(text)
		checkDiagnostics(t, program.Body.Span(), diagnostics)
		checkSpans(t, program.Body, !analysis.HasErrors(diagnostics))
		if analysis.HasErrors(diagnostics) {
			return
		}
		if len(program.Faulty) > 0 || syntax.Unfinished(text) {
			t.Fatal("a text without errors is faulty or unfinished")
		}
		printed := tree.Style{}.Translate(program).Text
		again, diagnostics := parse(printed)
		if analysis.HasErrors(diagnostics) {
			t.Fatalf("%s in:\n%s", diagnostics[0].Message, printed)
		}
		if !slices.Equal(shape(program.Body), shape(again.Body)) {
			t.Fatalf("this has another tree:\n%s", printed)
		}
	})
}

// seeds returns the programs of the machine's tests, and those with mistakes.
func seeds(f *testing.F) (texts []string) {
	programs, _ := filepath.Glob("../../../../testdata/source/*/*.sjs")
	archives, _ := filepath.Glob("../../testdata/*.txtar")
	if programs == nil || archives == nil {
		f.Fatal("the seeds are missing")
	}
	for _, path := range slices.Concat(programs, archives) {
		data, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		archive := txtar.Parse(data) // a program is an archive's comment
		texts = append(texts, string(archive.Comment))
		for _, file := range archive.Files {
			if strings.HasSuffix(file.Name, ".sjs") {
				texts = append(texts, string(file.Data))
			}
		}
	}
	return texts
}

func parse(text string) (*tree.Program, []analysis.Diagnostic) {
	var problems problem.List
	program := syntax.Parse(analysis.NewFile("fuzz.sjs", text).Whole(), false, &problems)
	return program, problems.Diagnostics()
}

func within(inner, outer analysis.Span) bool {
	return inner.Start <= inner.End && outer.Contains(inner)
}

func checkDiagnostics(t *testing.T, whole analysis.Span, diagnostics []analysis.Diagnostic) {
	for _, d := range diagnostics {
		if !within(d.Span, whole) || strings.ContainsAny(d.Message, "\r\n") {
			t.Fatalf("%q is outside the file, or not one line", d.Message)
		}
		for _, fix := range d.Fixes {
			rest := whole
			for _, edit := range fix.Edits {
				if !within(edit.Span, rest) {
					t.Fatalf("the edits of %q overlap, or are outside the file", fix.Title)
				}
				rest.Start = edit.Span.End
			}
		}
	}
}

// checkSpans wants every node in the file. In a sound tree, a node's parts also lie in it, in order.
func checkSpans(t *testing.T, root tree.Node, sound bool) {
	tree.Inspect(root, func(node tree.Node) bool {
		if _, bad := node.(*tree.Bad); !within(node.Span(), root.Span()) || bad && sound {
			t.Fatalf("the %T at %d is outside the file, or has no diagnostic", node, node.Span().Start)
		}
		rest := node.Span()
		for _, child := range tree.Children(node) {
			if lambda, ok := child.(*tree.Lambda); !sound || ok && lambda.Declared {
				continue // it has the span of the whole declaration
			}
			if !within(child.Span(), rest) {
				t.Fatalf("%q is out of place in %q", child.Span().Text(), node.Span().Text())
			}
			rest.Start = child.Span().End
		}
		return true
	})
}

// A mark is what matters of one node.
type mark struct {
	text  string
	parts int
}

func shape(root tree.Node) (marks []mark) {
	tree.Inspect(root, func(node tree.Node) bool {
		m := mark{parts: len(tree.Children(node))}
		switch n := node.(type) {
		case *tree.Name, *tree.Literal:
			m.text = n.Span().Text()
		case *tree.Unary:
			m.text = n.Operator
		case *tree.Binary:
			m.text = n.Operator
		case *tree.Declaration:
			m.text = n.Keyword
		case *tree.Command:
			m.text = n.Keyword
		}
		marks = append(marks, m)
		return true
	})
	return marks
}
