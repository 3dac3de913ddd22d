package syntax

// This file finds the prose that notebooks hold outside comments, and takes it
// for the comment that it should be, so that its `if`s and `end`s upset nothing.

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
)

// A proseFinder follows a file far enough to know where a row of words can be Oz.
type proseFinder struct {
	brackets  int
	inMembers bool // in a class, before its first method
	previous  Token
}

func (f *proseFinder) pass(t Token) {
	f.previous = t
	switch t.Span.Text() {
	case "(", "[", "{":
		f.brackets++
	case ")", "]", "}":
		f.brackets = max(0, f.brackets-1)
	case "class":
		f.inMembers = true
	case "meth":
		f.inMembers = false
	case "declare":
		*f = proseFinder{previous: t}
	}
}

// length counts the tokens of the prose that starts the given ones, if any does.
func (f *proseFinder) length(tokens []Token) int {
	if f.brackets > 0 || f.inMembers || len(tokens) < 2 {
		return 0
	}
	mark := tokens[0].Span.Text()
	isMark := mark == "#" || mark == "--"
	initial, _ := utf8.DecodeRuneInString(mark)
	caseless := initial > unicode.MaxLatin1 && unicode.Is(unicode.Lo, initial) // a script such as Japanese
	if !isMark && !isWord(tokens[0]) || !caseless && !isWord(tokens[1]) && tokens[1].Kind != KeywordToken && !isMark {
		return 0
	}
	first := f.previous.Span.File == nil || !diagnose.OnOneLine(f.previous.Span, tokens[0].Span)
	var isProse bool
	switch mark {
	case "--":
		isProse = first || f.previous.Span.End < tokens[0].Span.Start && tokens[0].Span.End < tokens[1].Span.Start
	case "#":
		previous := token{kind: f.previous.Kind, word: wordOf(f.previous)}
		isProse = first && (f.previous.Span.File == nil || !previous.endsPhrase() || wordsInARow(tokens[1:], 2)) || wordsInARow(tokens[1:], 3)
	default:
		isProse = first && (caseless || wordsInARow(tokens, 3))
	}
	length := 0
	for isProse && length < len(tokens) && tokens[length].Span.Line() == tokens[0].Span.Line() {
		length++
	}
	return length
}

func wordOf(t Token) string {
	if t.Kind == KeywordToken || t.Kind == SymbolToken {
		return t.Span.Text()
	}
	return ""
}

func isWord(t Token) bool {
	return (t.Kind == AtomToken || t.Kind == VariableToken) && !strings.ContainsAny(t.Span.Text()[:1], "'`")
}

// wordsInARow reports whether a line goes on with two or three words that no
// program has in a row: an atom between two phrases is neither a statement nor
// a result, and hardly follows a keyword such as `if` or `for`.
func wordsInARow(tokens []Token, count int) bool {
	if len(tokens) < count || !isWord(tokens[0]) || tokens[count-1].Span.Line() != tokens[0].Span.Line() {
		return false
	}
	second, last := tokens[1], tokens[count-1]
	switch text := second.Span.Text(); {
	case text == "and", text == "or", text == "lazy", last.Span.Text() == "lazy":
		return false
	case second.Kind == KeywordToken:
		return (text == "if" || text == "for") && last.Kind == AtomToken
	}
	return isWord(second) && second.Kind == AtomToken &&
		(last.Kind == AtomToken || last.Kind == VariableToken || last.Kind == KeywordToken && opened(last.Span.Text()) != nowhere)
}

func (r *reporter) reportProse(tokens []Token) {
	first := tokens[0].Span
	if isWord(tokens[0]) {
		r.habit(problem.Prose, first.To(tokens[len(tokens)-1].Span), "this looks like prose, not Oz: start the line with % to make it a comment",
			"Make it a comment", diagnose.Before(first, "% "))
	} else {
		r.foreignComment(first)
	}
}

func (r *reporter) foreignComment(mark analysis.Span) {
	r.habit(problem.ForeignComment, mark, "a comment starts with % in Oz, not with "+mark.Text(), "Write %", diagnose.Replace(mark, "%"))
}
