package sugar

// This file translates the piece of sugar at a cursor.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
)

// At reports whether an offset is at the sugar of a node, and not at one of its
// parts. The span is what is worth translating.
func At(node syntax.Node, offset int) (span analysis.Span, ok bool) {
	span = node.Span()
	has := func(s analysis.Span) bool { return s.Start <= offset && offset < s.End }
	switch n := node.(type) {
	case *syntax.Fun:
		if n.Name.File != nil {
			return n.Name.To(span), has(n.Name)
		}
		return span, span.Start <= offset && offset < n.Parameters[0].Span().Start
	case *syntax.Cases:
		return span, has(n.Keyword.Span())
	case *syntax.List:
		return span, offset == span.Start || offset == span.End-1 || slices.ContainsFunc(n.Semicolons, has)
	}
	return span, false
}

// Excerpt is the translation of a phrase, without the indentation of its first line.
func (r *Rewriting) Excerpt(span analysis.Span) string {
	line := span.File.Line(span.Line()).Text()
	indentation := line[:len(line)-len(strings.TrimLeft(line, " \t"))]
	return strings.NewReplacer("\r\n"+indentation, "\n", "\n"+indentation, "\n").Replace(r.text(span))
}
