package format

// This file indents while the user types.

import (
	"slices"
	"sort"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

// Typed indents the lines that a keystroke just before offset may have moved:
// after a line end, the two that it parts, and otherwise the current one, once
// its first word is complete. The other lines count as they stand.
func Typed(file *analysis.File, offset int) []analysis.Edit {
	number := file.LineOf(offset)
	line := file.Line(number)
	typed := strings.TrimLeft(file.Text[line.Start:min(offset, line.End)], " \t")
	first := number
	if word, spaced := strings.CutSuffix(typed, " "); typed == "" {
		first--
	} else if !middles[word] && !slices.Contains([]string{"end", "declare", ")", "]", "}"}, word) && (!spaced || strings.Contains(word, " ")) {
		return nil
	}

	// An empty line is indented for whatever will be typed on it.
	tokens := syntax.Scan(file)
	tokens = tokens[:sort.Search(len(tokens), func(i int) bool { return tokens[i].Span.Start > line.End })]
	if last := len(tokens) - 1; last < 0 || tokens[last].Span.End < line.Start {
		tokens = append(tokens, syntax.Token{Kind: syntax.IntToken, Span: analysis.Span{File: file, Start: line.End, End: line.End}})
	}
	l := newLayout()
	for block := range blocks(tokens) {
		roles, _ := syntax.Nesting(block)
		l.indent(block, roles, first)
	}

	var edits []analysis.Edit
	for n := first; n <= number; n++ {
		if column, ok := l.columns[n]; ok {
			edits = indent(edits, file.Line(n), column)
		}
	}
	return edits
}
