package syntax

// This file holds the stream of tokens that the passes of a parse hand on:
// directives, then characters, then brackets, then the grammar.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
)

// A token is a [Token] as the parser reads it, which after a reported mistake
// may be as what the student meant.
type token struct {
	span analysis.Span
	// word is the keyword or symbol; it is empty for other kinds.
	word string
	// closer is the index of the token that closes this one, or 0.
	closer int32
	kind   TokenKind
	// faulty marks a token at which a mistake was reported.
	faulty bool
}

// touches reports whether next follows t with no space between.
func (t *token) touches(next *token) bool {
	return t.span.File == next.span.File && t.span.End == next.span.Start
}

func sameLine(a, b *token) bool { return a.span.File == b.span.File && a.span.Line() == b.span.Line() }

// end is the empty span after a token.
func (t *token) end() analysis.Span {
	return analysis.Span{File: t.span.File, Start: t.span.End, End: t.span.End}
}

// A reporter gives one syntax error a line: a second is mostly an echo of the first.
type reporter struct {
	list  problem.List
	lines map[fileLine]bool
}

type fileLine struct {
	file *analysis.File
	line int
}

func (r *reporter) report(kind *problem.Kind, span analysis.Span, format string, arguments ...any) *problem.Report {
	line := fileLine{span.File, span.Line()}
	if r.lines[line] {
		return nil
	}
	r.lines[line] = true
	return r.list.Add(kind, span, format, arguments...)
}
