// Package format indents Oz as the Oz mode of Emacs does. It changes the white
// space at the start and end of lines, and nothing else.
package format

import (
	"iter"
	"slices"
	"sort"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

// File lays a file out. It skips each block in which an `end` or a bracket is
// missing or astray, for there the indentation is the only record of what was meant.
func File(file *analysis.File) (edits []analysis.Edit, skipped []analysis.Span) {
	tokens := syntax.Scan(file)
	columns := map[int]int{} // by line
	for block := range blocks(tokens) {
		roles, balanced := syntax.Nesting(block)
		if !balanced {
			skipped = append(skipped, block[0].Span.To(block[len(block)-1].Span))
			continue
		}
		l := newLayout(block, roles, columns)
		l.run(func(int) bool { return true })
		l.carryComments()
	}

	next := 0 // the first token that does not end before the line does
	for number := 1; number <= file.LineCount(); number++ {
		line := file.Line(number)
		if column, ok := columns[number]; ok {
			edits = indent(edits, line, column)
		}
		for next < len(tokens) && tokens[next].Span.End <= line.End {
			next++
		}
		space := line
		if next > 0 {
			space.Start = max(line.Start, tokens[next-1].Span.End)
		}
		inToken := next < len(tokens) && tokens[next].Span.Start < line.End
		// Without the space between them, a CR and an LF would be one line end.
		parts := strings.HasSuffix(file.Text[:space.Start], "\r") && strings.HasPrefix(file.Text[space.End:], "\n")
		if !inToken && !parts && space.Start < space.End && strings.Trim(space.Text(), " \t") == "" {
			edits = append(edits, analysis.Edit{Span: space})
		}
	}
	return edits, skipped
}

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
		tokens = append(tokens, syntax.Token{Kind: syntax.VariableToken, Span: analysis.Span{File: file, Start: line.End, End: line.End}})
	}
	columns := map[int]int{}
	for block := range blocks(tokens) {
		roles, _ := syntax.Nesting(block)
		newLayout(block, roles, columns).run(func(line int) bool { return line >= first })
	}

	var edits []analysis.Edit
	for n := first; n <= number; n++ {
		if column, ok := columns[n]; ok {
			edits = indent(edits, file.Line(n), column)
		}
	}
	return edits
}

// blocks cuts tokens before each `declare`, which closes whatever is open.
func blocks(tokens []syntax.Token) iter.Seq[[]syntax.Token] {
	return func(yield func([]syntax.Token) bool) {
		for len(tokens) > 0 {
			length := 1
			for length < len(tokens) && wordOf(tokens[length]) != "declare" {
				length++
			}
			if !yield(tokens[:length]) {
				return
			}
			tokens = tokens[length:]
		}
	}
}

func indent(edits []analysis.Edit, line analysis.Span, column int) []analysis.Edit {
	line.End -= len(strings.TrimLeft(line.Text(), " \t"))
	if spaces := strings.Repeat(" ", column); spaces != line.Text() {
		edits = append(edits, analysis.Edit{Span: line, Text: spaces})
	}
	return edits
}
