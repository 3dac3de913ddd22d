package resolve_test

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/resolve"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/interp/oz"
)

var number = regexp.MustCompile(`'[0-9]+`)

// Each line of the file is a program whose identifiers are numbered, as in X'2,
// by the order in which their variables first occur. The library's have no number.
func TestBindings(t *testing.T) {
	data, err := os.ReadFile("testdata/bindings.txt")
	if err != nil {
		t.Fatal(err)
	}
	for want := range strings.Lines(string(data)) {
		file := analysis.NewFile("line.oz", number.ReplaceAllString(want, ""))
		tree, diagnostics := syntax.Parse(file, analysis.Disk{})
		if diagnostics = append(diagnostics, resolve.File(tree, oz.Catalog())...); analysis.HasErrors(diagnostics) {
			t.Errorf("%s%s", want, diagnostics[0].Message)
		}
		if got := numbered(t, file, tree); got != want {
			t.Errorf("\nwant %sgot  %s", want, got)
		}
	}
}

func numbered(t *testing.T, file *analysis.File, tree *syntax.File) string {
	symbols := map[int]*syntax.Symbol{}
	syntax.Inspect(tree, func(node syntax.Node) bool {
		if variable, ok := node.(*syntax.Variable); ok && variable.Symbol != nil && variable.Symbol.Kind != syntax.LibraryName {
			symbols[variable.End] = variable.Symbol
			if variable.Declares != (variable.Symbol.Declaration == variable) {
				t.Errorf("%sDeclares is wrong at offset %d", file.Text, variable.Start)
			}
		}
		return true
	})
	var text strings.Builder
	numbers, counts := map[*syntax.Symbol]int{}, map[string]int{}
	for offset, r := range file.Text {
		if symbol := symbols[offset]; symbol != nil {
			if numbers[symbol] == 0 {
				counts[symbol.Name]++
				numbers[symbol] = counts[symbol.Name]
			}
			fmt.Fprintf(&text, "'%d", numbers[symbol])
		}
		text.WriteRune(r)
	}
	return text.String()
}
