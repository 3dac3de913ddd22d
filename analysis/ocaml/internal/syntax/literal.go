package syntax

// This file reads numbers, characters and strings.

import (
	"errors"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
)

// A boxedInteger is a literal such as 1L.
type boxedInteger struct{}

func (s *scanner) number() token {
	start := s.at
	base, exponent := 10, "eE"
	switch strings.ToLower(s.text[start:min(start+2, len(s.text))]) {
	case "0x":
		base, exponent = 16, "pP"
	case "0o":
		base = 8
	case "0b":
		base = 2
	}
	inNumber := func(b byte) bool { return IsNameByte(b) && b != '\'' }
	s.skip(inNumber)
	if s.has(".") && !s.has("..") {
		s.at++
		s.skip(inNumber)
	}
	if strings.IndexByte(exponent, s.text[s.at-1]) >= 0 && (s.has("+") || s.has("-")) {
		s.at++
		s.skip(inNumber)
	}
	text := strings.ReplaceAll(s.text[start:s.at], "_", "")
	digits := text
	if base != 10 {
		digits = text[2:]
	}
	// As in OCaml, max_int + 1 is min_int, and the other bases reach the negative numbers.
	n, err := strconv.ParseUint(digits, base, 63)
	switch {
	case err == nil && (base != 10 || n <= 1<<62):
		return token{kind: literalToken, value: int64(n) << 1 >> 1}
	case strings.ContainsAny(text, "."+exponent):
		if base == 16 && !strings.ContainsAny(text, exponent) {
			text += "p0"
		}
		if f, err := strconv.ParseFloat(text, 64); err == nil || errors.Is(err, strconv.ErrRange) {
			return token{kind: literalToken, value: f}
		}
	case strings.IndexAny(text, "lLn") == len(text)-1:
		return token{kind: literalToken, value: boxedInteger{}}
	case err == nil || errors.Is(err, strconv.ErrRange):
		s.problems.Add(problem.BadLiteral, s.from(start), "this number is too large for an int: max_int is 4611686018427387903")
		return token{kind: invalidToken}
	}
	s.problems.Add(problem.BadLiteral, s.from(start), "%s is neither a number nor a name: a name cannot start with a digit", diagnose.Excerpt(text))
	return token{kind: invalidToken}
}

// skipString passes over a string, or over the rest of the text if it is not closed.
func (s *scanner) skipString() (closed bool) {
	for s.at++; s.at < len(s.text); s.at++ {
		switch s.text[s.at] {
		case '\\':
			s.at++
		case '"':
			s.at++
			return true
		}
	}
	s.at = len(s.text)
	return false
}

func (s *scanner) quoted() token {
	start := s.at
	closed := s.skipString()
	if s.curlyQuotesClose && (!closed || strings.ContainsAny(s.text[start:s.at], "\r\n")) && s.closedByCurlyQuote(start) {
		return token{kind: invalidToken}
	}
	if !closed {
		s.stringOpen = true
		s.problems.Add(problem.OpenQuote, analysis.Span{File: s.file, Start: start, End: start + 1}, `this string is never closed: end it with "`)
		return token{kind: invalidToken}
	}
	end := s.at
	var value []byte
	for s.at = start + 1; s.at < end-1; {
		switch {
		case s.has("\\\n"), s.has("\\\r"):
			if s.at += 2; s.text[s.at-1] == '\r' && s.has("\n") {
				s.at++
			}
			s.skip(func(b byte) bool { return b == ' ' || b == '\t' })
		case s.has(`\`):
			value = s.escape(value)
		default:
			value = append(value, s.text[s.at])
			s.at++
		}
	}
	s.at = end
	return token{kind: literalToken, value: string(value)}
}

// escape adds what a backslash and its sequel stand for. One that OCaml does
// not know stands for itself.
func (s *scanner) escape(value []byte) []byte {
	start := s.at
	if i := strings.IndexByte(`\"' ntbr`, s.peek(1)); i >= 0 {
		s.at += 2
		return append(value, "\\\"' \n\t\b\r"[i])
	}
	near := s.text[start:min(start+len(`\u{10FFFF}`), len(s.text))]
	if digits, _, closed := strings.Cut(near, "}"); closed && s.has(`\u{`) {
		if code, err := strconv.ParseInt(digits[3:], 16, 32); err == nil && utf8.ValidRune(rune(code)) {
			s.at += len(digits) + 1
			return utf8.AppendRune(value, rune(code))
		}
	}
	first, last, base := 1, 4, 10
	switch s.peek(1) {
	case 'x':
		first, base = 2, 16
	case 'o':
		first, last, base = 2, 5, 8
	}
	if last <= len(near) {
		if code, err := strconv.ParseUint(near[first:last], base, 16); err == nil {
			if s.at += last; code > 255 {
				s.problems.Add(problem.BadLiteral, s.from(start), "a character's code is at most 255")
			}
			return append(value, byte(code))
		}
	}
	s.at++
	return append(value, '\\')
}

// character reads a character, or the quote of a type variable.
func (s *scanner) character() token {
	start := s.at
	s.at++
	if s.has(`\`) {
		if value := s.escape(nil); len(value) == 1 && s.has("'") {
			s.at++
			return token{kind: literalToken, value: value[0]}
		}
		s.skip(IsNameByte)
		s.problems.Add(problem.BadLiteral, s.from(start), `this is not a character: the escapes are \n, \t, \r, \b, \\, \' and codes such as \065`)
		return token{kind: invalidToken}
	}
	if s.peek(1) == '\'' && s.peek(0) != '\'' {
		s.at += 2
		return token{kind: literalToken, value: s.text[start+1]}
	}
	if r, size := utf8.DecodeRuneInString(s.text[s.at:]); size > 1 && s.peek(size) == '\'' {
		s.at += size + 1
		s.problems.Add(problem.BadLiteral, s.from(start), "a char is one byte, and %c takes %d: write it as a string", r, size).Write(`"` + string(r) + `"`)
		return token{kind: invalidToken}
	}
	return token{kind: symbolToken, symbol: "'"}
}

// rawString passes over {id|text|id}, if one starts here.
func (s *scanner) rawString() bool {
	if !s.has("{") {
		return false
	}
	start := s.at
	s.at++
	s.skip(func(b byte) bool { return 'a' <= b && b <= 'z' || b == '_' })
	if s.has("|") && !s.rawStringOpen {
		closing := "|" + s.text[start+1:s.at] + "}"
		if length := strings.Index(s.text[s.at+1:], closing); length >= 0 {
			s.at += 1 + length + len(closing)
			return true
		}
		s.rawStringOpen = true
		s.problems.Add(problem.OpenQuote, s.from(start), "this string is never closed: end it with %s", diagnose.Excerpt(closing))
	}
	s.at = start
	return false
}
