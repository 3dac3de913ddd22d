package oz

// This file cuts the tree down to what matters at one place, so that hover need
// not translate the rest, which in a long file is nearly all of the work.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

// A focus cuts the blocks that are away from a point down to what they declare.
type focus struct {
	program *Program
	point   analysis.Span
	// narrow also leaves out the procedures beside the point.
	narrow bool

	// whole is the innermost phrase around the point from which nothing is left out.
	whole   syntax.Node
	omitted []syntax.Node
}

func (f *focus) tree() *syntax.File {
	var file syntax.File
	mayHold := func(phrase syntax.Node) bool { return f.program.mayHold(phrase, f.point) }
	for _, block := range f.program.tree.Blocks {
		switch body := block.Body; {
		case !block.Span().Contains(f.point) && !slices.ContainsFunc(body.Declarations, mayHold) && !slices.ContainsFunc(body.Phrases, mayHold):
			block = &syntax.Block{Declare: true, Body: &syntax.Body{Declared: body.Declared}}
		case f.narrow:
			block = &syntax.Block{At: block.At, Declare: block.Declare, Body: f.body(body)}
		}
		file.Blocks = append(file.Blocks, block)
	}
	return &file
}

// mayHold reports whether a place could be among a node's parts. An inserted
// text may be anywhere, and the span of a row of phrases stops where one begins.
func (p *Program) mayHold(node syntax.Node, place analysis.Span) bool {
	switch node.(type) {
	case *syntax.File, *syntax.Block, *syntax.Body:
		return true
	}
	return place.File != p.file || node.Span().Contains(place)
}

// distorts reports whether the procedures that were left out matter to an excerpt.
func (f *focus) distorts(found analysis.Excerpt) bool {
	if f.omitted == nil {
		return false
	}
	if !f.whole.Span().Contains(found.Source) {
		return true // a bare declaration, say, belongs to the construct around it
	}
	if _, procedure := f.whole.(*syntax.Procedure); procedure {
		return false
	}
	// Outside a procedure, a new name avoids every name in the block.
	written, generated := variablesIn(found.Source.Text()), map[string]bool{}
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
			switch {
			case holds(phrase):
				kept = append(kept, f.phrase(phrase))
			case isNamedProcedure(phrase) && i < len(phrases)-1:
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

func isNamedProcedure(node syntax.Node) bool {
	procedure, ok := node.(*syntax.Procedure)
	if ok {
		_, ok = procedure.Name.(*syntax.Variable)
	}
	return ok
}
