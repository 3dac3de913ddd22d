package syntax_test

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

var update = flag.Bool("update", false, "rewrite the results in testdata")

// checkResults reads a file of one-line programs, each followed by an indented result.
func checkResults(t *testing.T, name string, result func(*analysis.File) string) {
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	var got strings.Builder
	for line := range strings.Lines(string(data)) {
		if !strings.HasPrefix(line, "\t") {
			got.WriteString(line)
		}
		if !strings.ContainsAny(line[:1], "\t\n%") {
			fmt.Fprintf(&got, "\t%s\n", result(analysis.NewFile("line.oz", line)))
		}
	}
	if *update {
		if err := os.WriteFile(name, []byte(got.String()), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if diff := cmp.Diff(string(data), got.String()); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

func TestTokens(t *testing.T) {
	kinds := strings.Fields("invalid comment output directive keyword symbol variable atom name int float character string")
	checkResults(t, "testdata/tokens.txt", func(file *analysis.File) string {
		var words []string
		for _, token := range syntax.Scan(file) {
			words = append(words, kinds[token.Kind]+"«"+token.Span.Text()+"»")
		}
		return strings.Join(words, " ")
	})
}

func TestTrees(t *testing.T) {
	checkResults(t, "testdata/trees.txt", func(file *analysis.File) string {
		tree, diagnostics := syntax.Parse(file, analysis.Disk{})
		var words []string
		for _, block := range tree.Blocks {
			words = append(words, outline(block.Body))
		}
		for _, d := range diagnostics {
			words = append(words, "["+d.Code+"]")
		}
		return strings.Join(words, " ; ")
	})
}

// outline writes a tree with each node in parentheses, and constants by their values.
func outline(node syntax.Node) string {
	var parts []string
	syntax.Inspect(node, func(part syntax.Node) bool {
		if part != node {
			parts = append(parts, outline(part))
		}
		return part == node
	})
	name := strings.TrimPrefix(fmt.Sprintf("%T", node), "*syntax.")
	switch n := node.(type) {
	case *syntax.Variable:
		return n.Name
	case *syntax.Atom:
		return n.Value
	case *syntax.Int:
		return n.Value.String()
	case *syntax.Float:
		return fmt.Sprintf("%gf", n.Value)
	case *syntax.String:
		return fmt.Sprintf("%q", n.Value)
	case *syntax.Unary:
		name = n.Operator
	case *syntax.Binary:
		name = n.Operator
	case *syntax.List:
		if n.Tail != nil {
			name = "|"
		}
	case *syntax.Generator:
		name = []string{"OverList", "OverRange", "OverSteps", "OverCalls", "OverRecord"}[n.Kind]
	case *syntax.Body:
		if count := len(n.Declarations); count > 0 {
			parts[count-1] += " in"
		} else if len(parts) == 1 {
			return parts[0]
		}
	}
	if len(parts) == 0 {
		return name
	}
	return "(" + name + " " + strings.Join(parts, " ") + ")"
}
