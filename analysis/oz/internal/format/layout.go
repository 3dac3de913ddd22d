// This file finds the column of each line of a block, from the top down, with a
// stack of the constructs that are open. Everything is measured from the column
// of an opening word, wherever in its line that stands.

package format

import (
	"iter"
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

const (
	step    = 3
	tabStop = 8
	// maxColumn keeps the output in proportion to the input.
	maxColumn = 300
)

// middles are the words that line up with the word that opens their construct.
var middles = map[string]bool{
	"in": true, "then": true, "else": true, "of": true, "elseof": true, "elsecase": true, "elseif": true, "[]": true,
	"catch": true, "finally": true, "do": true,
	"require": true, "prepare": true, "import": true, "export": true, "define": true,
}

// sections are the words that start the parts of a class, apart from its methods.
var sections = map[string]bool{"from": true, "prop": true, "attr": true, "feat": true}

// A construct is an opening word or bracket that has not been closed yet.
type construct struct {
	word string
	// edge is the column of its middle words and its closer, and inner that of its other lines.
	edge, inner int
	// section is the column of the lines under `attr` and its like, or 0.
	section int
	// leads says that it is the first thing on its line, and not a field's value.
	leads bool
}

type layout struct {
	// columns has the indentation of the lines that get one.
	columns map[int]int
	// column is that of offset, as it will be. A block may start in mid-line.
	column, offset int

	// These are of the current block.
	tokens []syntax.Token
	roles  []syntax.Role
	at     []int // the column of each token so far, as it will be
	open   []construct
}

func newLayout() *layout { return &layout{columns: map[int]int{}} }

// indent finds the columns of a block's lines, from a given line on.
func (l *layout) indent(block []syntax.Token, roles []syntax.Role, firstLine int) {
	l.tokens, l.roles, l.at, l.open = block, roles, make([]int, len(block)), []construct{{}}
	before, last := -1, -1 // the two tokens before this one, comments aside
	for i, token := range block {
		l.column, l.offset = advance(l.column, token.Span.File.Text[l.offset:token.Span.Start]), token.Span.Start
		isValue := before >= 0 && wordOf(l.tokens[last]) == ":" && isLabel(l.tokens[before])
		leads := startsLine(token)
		if leads && token.Span.Line() >= firstLine && !staysPut(token) {
			column := l.columnOf(i)
			if isValue && !isFlushLeft(token) {
				column = l.at[before] + step
			}
			l.column = min(column, maxColumn)
			l.columns[token.Span.Line()] = l.column
		}
		l.at[i] = l.column
		l.nest(i, leads && !isValue)
		if token.Kind != syntax.CommentToken && token.Kind != syntax.OutputToken {
			before, last = last, i
		}
	}
}

// columnOf gives the column of a token that starts a line.
func (l *layout) columnOf(i int) int {
	around := l.open[len(l.open)-1]
	switch word := wordOf(l.tokens[i]); {
	case isFlushLeft(l.tokens[i]):
		return 0
	case middles[word], l.roles[i] == syntax.Closer:
		return around.edge
	case around.section > 0 && !sections[word] && word != "meth":
		return around.section
	}
	return around.inner
}

// nest takes note of what a token opens or closes.
func (l *layout) nest(i int, leads bool) {
	token, column, word := l.tokens[i], l.at[i], wordOf(l.tokens[i])
	around := &l.open[len(l.open)-1]
	switch {
	case l.roles[i] == syntax.Opener && token.Kind == syntax.KeywordToken:
		around.section = 0
		l.open = append(l.open, construct{word: word, edge: column, inner: column + step, leads: leads})
	case l.roles[i] == syntax.Opener:
		l.open = append(l.open, l.bracket(i))
	case l.roles[i] == syntax.Closer && len(l.open) > 1:
		closed := *around
		if l.open = l.open[:len(l.open)-1]; closed.leads {
			// This is where it is anyway, unless an `end` is missing further up.
			l.open[len(l.open)-1].inner = closed.edge
		}
	case sections[word] && around.word == "class":
		around.section = column + step
	case middles[word] && len(l.open) > 1:
		around.inner = around.edge + step
	}
}

// bracket lines the items up under the first. If that is on a later line, the
// fields of a record go a step in from its label.
func (l *layout) bracket(i int) construct {
	token, column := l.tokens[i], l.at[i]
	opened := construct{word: wordOf(token), edge: column, inner: column + 1}
	rest := token.Span.File.Text[token.Span.End:]
	item := strings.TrimLeft(rest, " \t")
	switch {
	case item != "" && !strings.ContainsRune("\r\n%", rune(item[0])):
		opened.inner = advance(column+1, rest[:len(rest)-len(item)])
	case opened.word == "(" && i > 0 && isLabel(l.tokens[i-1]) && l.tokens[i-1].Span.End == token.Span.Start:
		opened.edge, opened.inner = l.at[i-1]+step, l.at[i-1]+step
	}
	return opened
}

// carryComments moves each comment that stays put, but was lined up with the
// code below or above it, along with that code.
func (l *layout) carryComments() {
	carry := func(tokens iter.Seq2[int, syntax.Token]) {
		var code syntax.Token
		for _, token := range tokens {
			if !startsLine(token) {
				continue
			}
			if token.Kind != syntax.CommentToken {
				code = token
				continue
			}
			_, placed := l.columns[token.Span.Line()]
			if column, ok := l.columns[code.Span.Line()]; ok && !placed && token.Span.Text()[0] == '%' && indentation(token) == indentation(code) {
				l.columns[token.Span.Line()] = column
			}
		}
	}
	carry(slices.Backward(l.tokens))
	carry(slices.All(l.tokens))
}

func wordOf(token syntax.Token) string {
	if token.Kind != syntax.KeywordToken && token.Kind != syntax.SymbolToken {
		return ""
	}
	return token.Span.Text()
}

func isLabel(token syntax.Token) bool {
	return token.Kind == syntax.AtomToken || token.Kind == syntax.VariableToken || token.Kind == syntax.NameToken || token.Kind == syntax.IntToken
}

func isFlushLeft(token syntax.Token) bool {
	text := token.Span.Text()
	return wordOf(token) == "declare" || strings.HasPrefix(text, "%%%") ||
		token.Kind == syntax.DirectiveToken && !strings.HasPrefix(text, `\insert`) && !strings.HasPrefix(text, `\line`)
}

// staysPut is true of a comment with one `%`, which may be code that is put
// aside or go on from the end of the line above, and of a comment of several
// lines, whose later lines cannot move.
func staysPut(token syntax.Token) bool {
	text := token.Span.Text()
	return token.Kind == syntax.CommentToken && (text[0] == '%' && !strings.HasPrefix(text, "%%") || strings.ContainsAny(text, "\r\n"))
}

func startsLine(token syntax.Token) bool {
	before := strings.TrimRight(token.Span.File.Text[:token.Span.Start], " \t")
	return before == "" || strings.HasSuffix(before, "\n") || strings.HasSuffix(before, "\r")
}

// indentation is the column of a token that starts its line, as it is now.
func indentation(token syntax.Token) int {
	file := token.Span.File
	return advance(0, file.Text[file.Line(token.Span.Line()).Start:token.Span.Start])
}

// advance gives the column after a text.
func advance(column int, text string) int {
	for _, r := range text {
		switch r {
		case '\n', '\r':
			column = 0
		case '\t':
			column += tabStop - column%tabStop
		default:
			column++
		}
	}
	return column
}
