package syntax

// This file finds what is wrong inside a token: an open quotation, a bad
// escape, or a character pasted from slides.

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/oz/lexicon"
)

// check turns a token into one for the parser, unless it means nothing.
func (r *reporter) check(t Token) (checked token, keep bool) {
	checked = token{span: t.Span, kind: t.Kind}
	text := t.Span.Text()
	switch t.Kind {
	case OutputToken:
		return checked, false
	case CommentToken:
		r.checkComment(t.Span)
		return checked, false
	case InvalidToken:
		return r.invalid(t.Span)
	case KeywordToken, SymbolToken:
		if checked.word = text; text == "declare" {
			r.startBlock()
		}
	case CharacterToken:
		checked.faulty = !r.checkEscapes(analysis.Span{File: t.Span.File, Start: t.Span.Start + 1, End: t.Span.End})
	case StringToken, AtomToken, VariableToken:
		if _, quoted := quotations[text[0]]; quoted {
			checked.faulty = !r.checkQuotation(t.Span)
		} else {
			checked.faulty = !r.checkLetters(t.Span)
		}
	default:
	}
	return checked, true
}

func (r *reporter) checkComment(span analysis.Span) {
	text := span.Text()
	opening := analysis.Span{File: span.File, Start: span.Start, End: span.Start + 2}
	switch {
	case strings.HasPrefix(text, "/*"):
		if _, closed := blockCommentLength(text); !closed {
			r.report(problem.OpenComment, opening, "this comment is never closed: end it with */").
				Help("comments nest, so each /* inside it needs its own */")
		}
	case strings.HasPrefix(text, "//"):
		if isRemainder("%"+text[2:]) && len(strings.Fields(text[2:])) == 1 && strings.TrimSpace(span.File.Text[span.File.Line(span.Line()).Start:span.Start]) != "" {
			r.report(problem.ForeignOperator, opening, "Oz has no //: the quotient of integers is A div B, and a comment starts with %%")
		} else {
			r.foreignComment(opening)
		}
	case strings.HasPrefix(text, "(*"):
		r.report(problem.ForeignComment, span, "Oz writes a comment as /* ... */, or after %%").Write("/" + text[1:len(text)-1] + "/")
	}
}

var quotations = map[byte]string{'"': "string", '\'': "quoted atom", '`': "backquoted identifier"}

func (r *reporter) checkQuotation(span analysis.Span) bool {
	text := span.Text()
	if _, closed := quotedLength(text, false); closed {
		return r.checkEscapes(span)
	}
	before, _ := utf8.DecodeLastRuneInString(span.File.Text[:span.Start])
	if text[0] == '\'' && lexicon.IsAlphanumeric(before) {
		r.report(problem.OpenQuote, span, "this apostrophe opens a quoted atom that is never closed").
			Help("an identifier cannot have a prime: write X1 for X'. If the line is prose, start it with %%")
		return false
	}
	r.report(problem.OpenQuote, span, "this %s is never closed: end it with %c", quotations[text[0]], text[0]).
		Fix("Close the "+quotations[text[0]], diagnose.After(span, text[:1]))
	return false
}

func (r *reporter) checkEscapes(span analysis.Span) bool {
	for offset := span.Start; offset < span.End; {
		_, length, ok := decodeCharacter(span.File.Text[offset:span.End])
		if !ok {
			backslash := analysis.Span{File: span.File, Start: offset, End: offset + 1}
			r.report(problem.BadEscape, backslash, `this backslash starts no escape: write \\ for a backslash itself`).
				Help(`the escapes are \n, \t, \r, \a, \b, \f, \v, a quote, \&, \x41 and \101`).Write(`\\`)
			return false
		}
		offset += length
	}
	return true
}

// checkLetters looks for a letter outside Latin-1 in an unquoted name.
func (r *reporter) checkLetters(span analysis.Span) bool {
	text := span.Text()
	good := prefixLength(text, lexicon.IsAlphanumeric)
	if good == len(text) {
		return true
	}
	letter, _ := utf8.DecodeRuneInString(text[good:])
	if plain := norm.NFKC.String(text); prefixLength(plain, lexicon.IsAlphanumeric) == len(plain) {
		r.report(problem.PastedCharacter, span, "this word has %s in place of plain letters: write %s", diagnose.Describe(letter), diagnose.Excerpt(plain)).
			Write(plain)
	} else {
		r.report(problem.BadCharacter, span, "a name without quotes cannot have %s", diagnose.Describe(letter))
	}
	return false
}

// spellings has what Oz writes for the signs that languages spell differently.
var spellings = map[string]string{"<=": "=<", "!=": `\=`}

// lookalikeOf returns the text of Oz that a character was meant to be.
func lookalikeOf(r rune) (plain string, ok bool) {
	plain, ok = diagnose.Lookalike(r)
	return cmp.Or(spellings[plain], plain), ok
}

// invalid reports characters that are not Oz, and reads them as what they look like.
func (r *reporter) invalid(span analysis.Span) (meant token, keep bool) {
	text := span.Text()
	first, size := utf8.DecodeRuneInString(text)
	like, ok := lookalikeOf(first)
	meant = token{span: span, faulty: true}
	switch {
	case !ok:
		r.report(problem.BadCharacter, span, "%s means nothing in Oz outside quotes and comments", diagnose.Describe(first))
		return meant, true
	case strings.TrimSpace(like) == "":
		r.report(problem.PastedCharacter, span, "%s is not white space to Oz: write a plain space", diagnose.Describe(first)).
			Fix("Write a plain space", diagnose.Replace(span, " "))
		return meant, false
	}
	plain := like
	if len(text) > size {
		_, last := utf8.DecodeLastRuneInString(text)
		plain += text[size:len(text)-last] + like
	}
	r.report(problem.PastedCharacter, span, "Oz cannot read %s: write the plain %s", diagnose.Describe(first), like).Write(plain)
	if symbols[plain] {
		meant.kind, meant.word = SymbolToken, plain
	}
	return meant, true
}
