package oz

// This file translates the statement under a cursor without translating the
// procedures beside it, which in a long file are nearly all of the work.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

// TranslateAt implements [analysis.Explainer].
func (p *Program) TranslateAt(file *analysis.File, offset int, level analysis.Level) (analysis.Excerpt, bool) {
	found, ok := p.excerptAt(file, offset, level)
	return analysis.Excerpt{Source: found.Span, Text: found.Text, Head: found.Procedure, External: found.External}, ok
}

// excerptAt gives what translationAt gives.
func (p *Program) excerptAt(file *analysis.File, offset int, level analysis.Level) (excerpt, bool) {
	f := focus{point: analysis.Span{File: file, Start: offset, End: offset}}
	tree, narrowed := *p.tree, *p
	tree.Blocks, narrowed.tree = nil, &tree
	for _, block := range p.tree.Blocks {
		tree.Blocks = append(tree.Blocks, &syntax.Block{At: block.At, Declare: block.Declare, Body: f.body(block.Body)})
	}
	found, ok := narrowed.translationAt(file, offset, level)
	if ok && f.omitted != nil && f.distorts(found) {
		return p.translationAt(file, offset, level)
	}
	return found, ok
}

type focus struct {
	point analysis.Span
	// whole is the innermost phrase around the point from which nothing is left out.
	whole   syntax.Node
	omitted []syntax.Node
}

// distorts reports whether what was left out matters to an excerpt.
func (f *focus) distorts(found excerpt) bool {
	if !f.whole.Span().Contains(found.Span) {
		return true // a bare declaration, say, belongs to the construct around it
	}
	if _, procedure := f.whole.(*syntax.Procedure); procedure {
		return false
	}
	// Outside a procedure, a new name avoids every name in the block.
	written, generated := variablesIn(found.Span.Text()), map[string]bool{}
	for name := range variablesIn(found.Text) {
		if !written[name] {
			generated[withoutNumber(name)] = true
		}
	}
	clash := false
	syntax.Inspect(&syntax.Body{Phrases: f.omitted}, func(node syntax.Node) bool {
		if variable, ok := node.(*syntax.Variable); ok && generated[withoutNumber(variable.Name)] {
			clash = true
		}
		return !clash
	})
	return clash
}

func variablesIn(text string) map[string]bool {
	names := map[string]bool{}
	for _, token := range syntax.Scan(analysis.NewFile("", text)) {
		if token.Kind == syntax.VariableToken {
			names[token.Span.Text()] = true
		}
	}
	return names
}

func withoutNumber(name string) string { return strings.TrimRight(name, "0123456789") }

// body leaves out the procedures beside the point, if that is in one of the
// body's phrases. What the body declares stays as it is.
func (f *focus) body(body *syntax.Body) *syntax.Body {
	holds := func(phrase syntax.Node) bool { return phrase.Span().Contains(f.point) }
	if !slices.ContainsFunc(body.Declarations, holds) && !slices.ContainsFunc(body.Phrases, holds) {
		return body
	}
	narrow := func(phrases []syntax.Node) (kept []syntax.Node) {
		for i, phrase := range phrases {
			switch _, procedure := phrase.(*syntax.Procedure); {
			case holds(phrase):
				kept = append(kept, f.phrase(phrase))
			case procedure && i < len(phrases)-1:
				f.omitted = append(f.omitted, phrase)
			default:
				kept = append(kept, phrase)
			}
		}
		return kept
	}
	return &syntax.Body{At: body.At, Declarations: narrow(body.Declarations), Phrases: narrow(body.Phrases), Declared: body.Declared}
}

func (f *focus) phrase(phrase syntax.Node) syntax.Node {
	f.whole = phrase
	switch n := phrase.(type) {
	case *syntax.Local:
		return &syntax.Local{At: n.At, Body: f.body(n.Body)}
	case *syntax.Functor:
		functor := *n
		functor.Define = f.body(n.Define)
		return &functor
	}
	return phrase
}
