package syntax

// This file reports the characters that come with text pasted from slides.

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"github.com/notional-machines/notional/analysis/source/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
)

// typeset has what slides show for operators that other languages spell differently.
var typeset = map[rune]string{'≠': "!==", '≢': "!==", '≡': "===", '⩶': "===", '⇒': "=>", '∧': "&&", '∨': "||", '¬': "!"}

// longestPastedString bounds the search for a closing curly quote.
const longestPastedString = 500

// scanStray reports a character that is not Source, and reads it as what it looks like.
func (p *parser) scanStray(at int) (_ kind, spelling string, length int) {
	rest := p.text[at:]
	r, length := utf8.DecodeRuneInString(rest)
	like, _ := diagnose.Lookalike(r)
	like = cmp.Or(typeset[r], like)
	plain := like
	switch {
	case like == `"` || like == "'":
		line := rest[length:min(len(rest), longestPastedString)]
		if i, closing := findQuote(line[:lineLength(line)], like); i >= 0 {
			plain, length = like+line[:i]+like, length+i+utf8.RuneLen(closing)
		}
	case !symbols[like]:
		p.fail(problem.BadCharacter, p.span(at, at+length), "%s means nothing in Source outside strings and comments", diagnose.Describe(r))
		return invalid, "", length
	}
	p.pasted(at, length, r, like).Write(plain)
	if symbols[plain] {
		return word, plain, length
	}
	return invalid, "", length
}

func (p *parser) pasted(at, length int, r rune, like string) *diagnose.Report {
	return p.fail(problem.PastedCharacter, p.span(at, at+length), "Source cannot read %s: write the plain %s", diagnose.Describe(r), like)
}

// findQuote returns the first character of a text that is a quote or looks like it, and its index or -1.
func findQuote(text, quote string) (index int, found rune) {
	index = strings.IndexFunc(text, func(r rune) bool {
		if found = r; r < utf8.RuneSelf {
			return r == rune(quote[0])
		}
		like, _ := diagnose.Lookalike(r)
		return like == quote
	})
	return index, found
}

// unclosedString reports a string that has reached the end of its line, and
// returns its length. That is less if a curly quote was meant to close it.
func (p *parser) unclosedString(at, length int) int {
	text := p.text[at : at+length]
	if i, closing := findQuote(text[1:], text[:1]); closing >= utf8.RuneSelf && i >= 0 {
		p.pasted(at+1+i, utf8.RuneLen(closing), closing, text[:1]).Write(text[:1])
		return 1 + i + utf8.RuneLen(closing)
	}
	p.fail(problem.OpenQuote, p.span(at, at+lineLength(text)), "this string is never closed: end it with %c", text[0])
	return length
}

// oddSpace notes a typographic space, which JavaScript takes as a space. A slide
// has them on every line, so one warning stands for all.
func (p *parser) oddSpace(at, size int) {
	if last := len(p.oddSpaces) - 1; last >= 0 && p.oddSpaces[last].Span.End == at {
		p.oddSpaces[last].Span.End += size
	} else {
		p.oddSpaces = append(p.oddSpaces, diagnose.Replace(p.span(at, at+size), ""))
	}
}

func (p *parser) reportOddSpaces() {
	if p.oddSpaces == nil {
		return
	}
	for i, edit := range p.oddSpaces {
		p.oddSpaces[i].Text = strings.Repeat(" ", utf8.RuneCountInString(edit.Span.Text()))
	}
	first := p.oddSpaces[0].Span
	r, _ := utf8.DecodeRuneInString(first.Text())
	report := p.problems.Add(problem.Lookalike, first, "this is %s: write a plain space", diagnose.Describe(r))
	if others := len(p.oddSpaces) - 1; others > 0 {
		report.Help("there are such spaces in %s", diagnose.Count(others, "more place"))
	}
	report.Fix("Write plain spaces", p.oddSpaces...)
}
