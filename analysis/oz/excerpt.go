package oz

// This file translates the statement under a cursor.

import (
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/analysis/oz/internal/translate"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

// TranslateAt implements [analysis.Explainer]. It gives nothing if the statement has a syntax error.
func (p *Program) TranslateAt(file *analysis.File, offset int, level analysis.Level) (analysis.Excerpt, bool) {
	point := analysis.Span{File: file, Start: offset, End: offset}
	narrow := focus{program: p, point: point, narrow: true}
	found, ok := p.excerptOf(narrow.tree(), point, level)
	if ok && narrow.distorts(found) {
		wide := focus{program: p, point: point}
		return p.excerptOf(wide.tree(), point, level)
	}
	return found, ok
}

// excerptOf translates a tree, and picks out the innermost statement around a point.
func (p *Program) excerptOf(tree *syntax.File, point analysis.Span, level analysis.Level) (analysis.Excerpt, bool) {
	head := p.definitionHeadedAt(point)
	var found analysis.Excerpt
	var statements []kernel.Statement
	consider := func(siblings []kernel.Statement) {
		whole := siblings[0].From().Whole
		if found.Head || !whole.Contains(point) || found.Source.File != nil && (whole == found.Source || !found.Source.Contains(whole)) {
			return
		}
		end := slices.IndexFunc(siblings, func(s kernel.Statement) bool { return !whole.Contains(s.From().Span) })
		if end < 0 {
			end = len(siblings)
		}
		found.Source, statements = whole, siblings[:max(end, 1)]
	}
	for _, block := range translate.File(tree, p.catalog, level).Blocks {
		kernel.Walk(block.Body, func(statement kernel.Statement) {
			consider([]kernel.Statement{statement})
			switch s := statement.(type) {
			case *kernel.Sequence:
				for i := range s.Statements {
					consider(s.Statements[i:])
				}
			case *kernel.Procedure:
				if s.Span == head && s.Role <= kernel.Method {
					found, statements = analysis.Excerpt{Source: head, Head: true, External: names(s.Free)}, []kernel.Statement{s}
				}
			}
		})
	}
	if statements == nil || p.unreadable(found.Source) {
		return analysis.Excerpt{}, false
	}
	found.Text = kernel.Text(statements...)
	return found, true
}

// definitionHeadedAt returns the span of the procedure or method whose head holds a point.
func (p *Program) definitionHeadedAt(point analysis.Span) (span analysis.Span) {
	syntax.Inspect(p.tree, func(node syntax.Node) bool {
		switch n := node.(type) {
		case *syntax.Procedure:
			if n.Head.Span().Contains(point) {
				span = n.Span()
			}
		case *syntax.Method:
			if n.Head.Span().Contains(point) {
				span = n.Span()
			}
		}
		return p.mayHold(node, point)
	})
	return span
}

// unreadable reports whether a phrase is missing within a span.
func (p *Program) unreadable(span analysis.Span) (bad bool) {
	syntax.Inspect(p.tree, func(node syntax.Node) bool {
		_, missing := node.(*syntax.Bad)
		bad = bad || missing && span.Contains(node.Span())
		return !bad && (p.mayHold(node, span) || span.Contains(node.Span()))
	})
	return bad
}

func names(identifiers []*kernel.Identifier) []string {
	names := make([]string, len(identifiers))
	for i, identifier := range identifiers {
		names[i] = identifier.String()
	}
	return names
}
