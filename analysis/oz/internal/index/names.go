// This file says which texts are names.

package index

import (
	"fmt"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/lexicon"
)

// CheckName says why a symbol cannot be spelled in a given way.
func CheckName(symbol *analysis.Symbol, name string) error {
	_, isVariable := parseName(name).(*syntax.Variable)
	_, isAtom := parseName(name).(*syntax.Atom)
	switch {
	case !symbol.Member && !isVariable:
		return fmt.Errorf("%q cannot name a variable: start with a capital letter, and go on with letters, digits and _", name)
	case symbol.Member && lexicon.IsKeyword(name):
		return fmt.Errorf("%s is a keyword: write '%[1]s' in quotes", name)
	case symbol.Member && !isAtom:
		return fmt.Errorf("%q cannot name a field: start with a small letter, and go on with letters, digits and _", name)
	}
	return nil
}

// parseName returns the phrase of a text that is one faultless token, or nil.
func parseName(text string) syntax.Node {
	file := analysis.NewFile("", text)
	if tokens := syntax.Scan(file); len(tokens) != 1 || tokens[0].Span.Text() != text ||
		tokens[0].Kind != syntax.VariableToken && tokens[0].Kind != syntax.AtomToken || strings.ContainsAny(text, "\r\n") {
		return nil
	}
	tree, faults := syntax.Parse(file, nil)
	if len(faults) > 0 {
		return nil
	}
	return last(tree.Blocks[0].Body)
}
