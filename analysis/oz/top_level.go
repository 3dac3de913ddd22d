package oz

// This file analyses a program that comes a piece at a time.

import (
	"maps"
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/resolve"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/analysis/oz/internal/translate"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

// A TopLevel is the environment that the pieces fed so far have declared.
type TopLevel struct {
	language   *Language
	declared   map[string]*syntax.Symbol
	translator *translate.TopLevel
}

// TopLevel returns an empty top level.
func (l *Language) TopLevel(level analysis.Level) *TopLevel {
	return &TopLevel{l, map[string]*syntax.Symbol{}, translate.NewTopLevel(l.catalog, level)}
}

// Feed translates a piece of a file. If it has an error, the translation is
// nil and the environment stays as it was.
//
// There are none of the warnings about what will surely happen, since a later
// piece can change that.
func (t *TopLevel) Feed(piece analysis.Span, files analysis.Files) (*kernel.Program, []analysis.Diagnostic) {
	tree, diagnostics := t.read(piece, files, false)
	if analysis.HasErrors(diagnostics) {
		shown, ofShown := t.read(piece, files, true)
		if analysis.HasErrors(ofShown) {
			return nil, diagnostics
		}
		tree, diagnostics = shown, ofShown
	}
	for _, block := range tree.Blocks {
		for _, symbol := range block.Body.Declared {
			t.declared[symbol.Name] = symbol
		}
	}
	return t.translator.Piece(tree), diagnostics
}

// read resolves a piece, perhaps with its last phrase as an expression to be shown.
func (t *TopLevel) read(piece analysis.Span, files analysis.Files, show bool) (*syntax.File, []analysis.Diagnostic) {
	tree, diagnostics := syntax.ParsePart(piece, files)
	if show && len(tree.Blocks) > 0 {
		if phrases := tree.Blocks[len(tree.Blocks)-1].Body.Phrases; len(phrases) > 0 {
			last := &phrases[len(phrases)-1]
			at := syntax.At((*last).Span())
			*last = &syntax.Call{At: at, Callee: &syntax.Variable{At: at, Name: "`Show`"}, Arguments: []syntax.Node{*last}}
		}
	}
	earlier := slices.SortedFunc(maps.Values(t.declared), func(a, b *syntax.Symbol) int { return strings.Compare(a.Name, b.Name) })
	diagnostics = append(diagnostics, resolve.File(tree, t.language.catalog, earlier...)...)
	diagnose.SortInTextOrder(diagnostics, piece.File, tree.Inclusions())
	return tree, diagnostics
}

// Unfinished reports whether some whole lines typed at a prompt are to be
// continued. A paragraph that begins with a lone `declare` ends with an empty line.
func (*Language) Unfinished(lines string) bool {
	first, _, _ := strings.Cut(strings.TrimSpace(lines), "\n")
	last := lines[strings.LastIndexByte(strings.TrimSuffix(lines, "\n"), '\n')+1:]
	return syntax.Unfinished(lines) || strings.TrimSpace(first) == "declare" && strings.TrimSpace(last) != ""
}
