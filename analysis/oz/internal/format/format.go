// Package format indents Oz as the Oz mode of Emacs does. It changes the white
// space at the start and end of lines, and nothing else.
package format

import (
	"iter"
	"reflect"
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

// File lays a file out. It skips each block in which an `end` or a bracket is
// missing or astray, for there the indentation is the only record of what was meant.
func File(file *analysis.File) (edits []analysis.Edit, skipped []analysis.Span) {
	edits, skipped = layOut(file, nil)
	if len(edits) == 0 {
		return nil, skipped
	}
	// The parser may go by indentation after other mistakes too.
	tree, faults := syntax.Parse(file, emptyFiles{})
	if len(faults) > 0 {
		if after, _ := syntax.Parse(file.Apply(edits), emptyFiles{}); !slices.Equal(shape(tree), shape(after)) {
			return layOut(file, faults)
		}
	}
	return edits, skipped
}

// Generated lays out a text that no person has indented, so that there is no
// meaning in its indentation to keep.
func Generated(text string) string {
	file := analysis.NewFile("", text)
	edits, _ := layOut(file, nil)
	return file.Apply(edits).Text
}

type emptyFiles struct{}

func (emptyFiles) Open(path string) (*analysis.File, error) { return analysis.NewFile(path, ""), nil }

// A phrase is what layout must not change about a node.
type phrase struct {
	kind        reflect.Type
	first, last int // lines
}

func shape(tree *syntax.File) (phrases []phrase) {
	syntax.Inspect(tree, func(node syntax.Node) bool {
		phrases = append(phrases, phrase{reflect.TypeOf(node), node.Span().Line(), tree.File.LineOf(node.Span().End)})
		return true
	})
	return phrases
}

// layOut also skips the blocks that hold any of the given faults.
func layOut(file *analysis.File, faults []analysis.Diagnostic) (edits []analysis.Edit, skipped []analysis.Span) {
	slices.SortFunc(faults, func(a, b analysis.Diagnostic) int { return a.Span.Start - b.Span.Start })
	tokens := syntax.Scan(file)
	l, broken := newLayout(), false
	for block := range blocks(tokens) {
		span := block[0].Span.To(block[len(block)-1].Span)
		roles, sound := syntax.Nesting(block)
		for ; len(faults) > 0 && faults[0].Span.Start <= span.End; faults = faults[1:] {
			sound = false
		}
		switch {
		case broken && span.Start != file.Line(span.Line()).Start:
			// This `declare` may be meant as a part of what is still open.
			skipped[len(skipped)-1].End = span.End
		case !sound:
			skipped, broken = append(skipped, span), true
		default:
			l.indent(block, roles, 1)
			l.carryComments()
			broken = false
		}
	}

	next := 0 // the first token that does not end before the line does
	for number := 1; number <= file.LineCount(); number++ {
		line := file.Line(number)
		if column, ok := l.columns[number]; ok {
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
