package syntax

// This file reports the characters that are not OCaml's, most of which are pasted from slides.

import (
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
)

// typeset has what slides on OCaml print for its symbols, where other languages differ.
var typeset = map[rune]string{'→': "->", '⟶': "->", '≠': "<>", '∷': "::", 'ˆ': "^", '∧': "&&", '∨': "||"}

// lookalike returns the plain text that a character stands for, which may be empty.
func lookalike(r rune) (plain string, ok bool) {
	switch {
	case r < utf8.RuneSelf:
		return "", false
	case typeset[r] != "":
		return typeset[r], true
	case 'ﬀ' <= r && r <= 'ﬆ':
		return norm.NFKC.String(string(r)), true
	}
	return diagnose.Lookalike(r)
}

// pasted reports a character, with a fix that writes some plain text in place of a span.
func (s *scanner) pasted(r rune, span analysis.Span, plain string) {
	title := "Write the plain character"
	if plain == "" {
		title = "Remove it"
	}
	s.problems.Add(problem.PastedCharacter, span, "%s only looks like what OCaml wants: type it again", diagnose.Describe(r)).
		Fix(title, diagnose.Replace(span, plain))
}

// skipPasted passes over plain bytes that are wanted, and over the characters that stand
// for such. It reports the first of those, so that a whole run of them gets one message.
func (s *scanner) skipPasted(wanted func(byte) bool) (found bool) {
	start := s.at
	if s.skip(wanted); s.peek(0) < utf8.RuneSelf {
		return false
	}
	var first rune
	text := []byte(s.text[start:s.at])
	for {
		r, size := utf8.DecodeRuneInString(s.text[s.at:])
		plain, ok := lookalike(r)
		if !ok || plain != "" && !wanted(plain[0]) {
			break
		}
		if first == 0 {
			first = r
		}
		s.at += size
		rest := s.at
		s.skip(wanted)
		text = append(append(text, plain...), s.text[rest:s.at]...)
	}
	if first != 0 {
		s.pasted(first, s.from(start), string(text))
	}
	return first != 0
}

// stray reports a character that starts no token.
func (s *scanner) stray() token {
	start := s.at
	r, size := utf8.DecodeRuneInString(s.text[start:])
	plain, pasted := lookalike(r)
	if pasted && plain != "'" && plain != "" && IsNameByte(plain[0]) {
		return s.word()
	}
	if s.at += size; !pasted {
		s.skip(func(b byte) bool { return b >= utf8.RuneSelf || b == s.text[start] })
		s.problems.Add(problem.BadCharacter, s.from(start), "%s is not part of OCaml: it can stand only in a string or a comment", diagnose.Describe(r))
		return token{kind: invalidToken}
	}
	if plain == `"` || plain == "'" {
		if partner, size := s.partner(s.at, plain); size > 0 {
			plain, s.at = plain+s.text[s.at:partner]+plain, partner+size
		}
	}
	s.pasted(r, s.from(start), plain)
	return token{kind: invalidToken}
}

// partner finds the first quote of a kind from an offset on, curly or not. Its size is 0 unless it is near.
func (s *scanner) partner(from int, quote string) (offset, size int) {
	const farthest = 400
	for i, r := range s.text[from:min(from+farthest, len(s.text))] {
		if r == '\n' || r == '\r' {
			break
		}
		if plain, _ := lookalike(r); plain == quote || string(r) == quote {
			return from + i, utf8.RuneLen(r)
		}
	}
	return 0, 0
}

// closedByCurlyQuote reports the quote that was meant to end a string which starts at an
// offset, and goes on after that.
func (s *scanner) closedByCurlyQuote(start int) bool {
	partner, size := s.partner(start+1, `"`)
	if size <= 1 {
		return false
	}
	r, _ := utf8.DecodeRuneInString(s.text[partner:])
	s.at = partner + size
	s.pasted(r, s.from(partner), `"`)
	return true
}
