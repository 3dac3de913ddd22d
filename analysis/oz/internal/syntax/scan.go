package syntax

// This file cuts a text into tokens. It reports nothing: what is wrong with a
// token shows in its text, and matters only if no `\ifdef` leaves it out.

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/oz/lexicon"
)

// Scan returns the tokens of one file, comments and directives included.
//
// Quotes may span lines. But if one is never closed, the others of its kind
// have paired up wrongly, so the file is read again with each ending on its line.
func Scan(file *analysis.File) []Token { return scanPart(file.Whole()) }

func scanPart(part analysis.Span) []Token {
	file := part.File
	s := scanner{text: file.Text[:part.End], offset: part.Start}
	tokens := make([]Token, 0, min((part.End-part.Start)/2, 1<<16))
	for {
		for s.offset < len(s.text) && isSpace(s.text[s.offset]) {
			s.offset++
		}
		if s.offset == len(s.text) {
			return tokens
		}
		start, oneLine := s.offset, s.oneLineQuotes
		kind := s.token()
		if s.oneLineQuotes != oneLine {
			s.offset, s.afterDot, tokens = part.Start, false, tokens[:0]
			continue
		}
		if kind != CommentToken && kind != OutputToken {
			s.afterDot = s.text[start:s.offset] == "."
		}
		if count := len(tokens); count > 0 && count == cap(tokens) {
			// The rest is likely to be as dense. Growing by steps would cost more than the scan.
			tokens = slices.Grow(tokens, count/8+min(8*count, (part.End-start)/((start-part.Start)/count)))
		}
		tokens = append(tokens, Token{kind, analysis.Span{File: file, Start: start, End: s.offset}})
	}
}

type scanner struct {
	text          string
	offset        int
	afterDot      bool // no float starts here: L.2.1 is (L.2).1
	oneLineQuotes string
}

func (s *scanner) rest() string { return s.text[s.offset:] }

func (s *scanner) take(length int, kind TokenKind) TokenKind {
	s.offset += length
	return kind
}

func (s *scanner) token() TokenKind {
	rest := s.rest()
	r, size := utf8.DecodeRuneInString(rest)
	switch {
	case lexicon.IsDigit(r), r == '~' && len(rest) > 1 && lexicon.IsDigit(rune(rest[1])):
		return s.take(numberLength(rest, !s.afterDot))
	case unicode.IsLetter(r):
		return s.word(r)
	case r == '"':
		return s.quoted(StringToken)
	case r == '\'':
		return s.quoted(AtomToken)
	case r == '`':
		return s.quoted(VariableToken)
	case r == '&' && len(rest) > 1:
		_, length, _ := decodeCharacter(rest[1:])
		return s.take(1+length, CharacterToken)
	case r == '?':
		return s.take(1, OutputToken)
	case r == '\\' && len(rest) > 1 && unicode.IsLetter(rune(rest[1])):
		return s.take(directiveLength(rest), DirectiveToken)
	}
	// The commonest symbols need no search.
	if r == '{' || r == '}' || r == ']' || r == ')' || r == '[' && !strings.HasPrefix(rest, "[]") || r == '(' && !strings.HasPrefix(rest, "(*") {
		return s.take(1, SymbolToken)
	}
	if length := commentLength(rest); length > 0 {
		return s.take(length, CommentToken)
	}
	for length := min(longestSymbol, len(rest)); length > 0; length-- {
		if symbols[rest[:length]] {
			return s.take(length, SymbolToken)
		}
	}
	if closing, ok := curlyQuotes[r]; ok {
		size += curlyLength(rest[size:], closing)
	}
	return s.take(size, InvalidToken)
}

// word reads any letters, so that one that Oz lacks does not split a name.
func (s *scanner) word(first rune) TokenKind {
	rest := s.rest()
	length := prefixLength(rest, func(r rune) bool {
		return lexicon.IsAlphanumeric(r) || r >= utf8.RuneSelf && (unicode.IsLetter(r) || unicode.IsMark(r))
	})
	switch word := rest[:length]; {
	case unicode.IsUpper(first):
		return s.take(length, VariableToken)
	case lexicon.IsKeyword(word):
		return s.take(length, KeywordToken)
	case lexicon.IsName(word):
		return s.take(length, NameToken)
	}
	return s.take(length, AtomToken)
}

func (s *scanner) quoted(kind TokenKind) TokenKind {
	rest := s.rest()
	quote := rest[:1]
	// An apostrophe in a word, as in X' or don't, hardly opens an atom of several lines.
	oneLine := strings.Contains(s.oneLineQuotes, quote) || quote == "'" && s.offset > 0 && lexicon.IsAlphanumeric(rune(s.text[s.offset-1]))
	length, closed := quotedLength(rest, oneLine)
	switch {
	case closed && (oneLine || !opensAnother(rest, length)):
	case oneLine:
		length = 1 + unclosedLength(rest[1:length])
	default:
		s.oneLineQuotes += quote
	}
	return s.take(length, kind)
}

// opensAnother reports whether a quotation of several lines ends at what looks
// like the start of another, so that its own closing quote must be missing.
func opensAnother(text string, length int) bool {
	return length < len(text) && strings.ContainsAny(text[length-2:length-1], " \t#([") &&
		!strings.ContainsAny(text[length:length+1], " \t\r\n#|=\\)]}%") && lineLength(text[:length]) < length
}

// quotedLength measures the quotation that starts a text.
func quotedLength(text string, oneLine bool) (length int, closed bool) {
	escaped := false
	for i := 1; i < len(text); i++ {
		switch c := text[i]; {
		case oneLine && (c == '\n' || c == '\r'):
			return i, false
		case c == text[0] && !escaped:
			return i + 1, true
		default:
			escaped = c == '\\' && !escaped
		}
	}
	return len(text), false
}

// unclosedLength guesses how much of the rest of a line was meant to be in
// quotes: not a comment, nor what closes something that was opened before.
func unclosedLength(line string) int {
	line, _, _ = strings.Cut(line, " %")
	depth := 0
	for i, c := range line {
		if strings.ContainsRune("([{", c) {
			depth++
		} else if strings.ContainsRune(")]}", c) {
			if depth--; depth < 0 {
				return i
			}
		}
	}
	line = strings.TrimRight(line, " \t")
	for strings.HasSuffix(line, " end") {
		line = strings.TrimRight(strings.TrimSuffix(line, "end"), " \t")
	}
	return len(line)
}

// curlyQuotes gives the quotes that may close each typographic one.
var curlyQuotes = map[rune]string{
	'“': `”“"`, '”': `”"`, '„': `“”"`, '«': "»", '‘': "’‘'", '’': "’'", '´': "´'",
}

// curlyLength measures a short text up to its closing quote, or is 0.
func curlyLength(text, closing string) int {
	const longest = 400
	text = text[:min(len(text), longest)]
	end := strings.IndexAny(text[:lineLength(text)], closing)
	if end < 0 {
		return 0
	}
	_, size := utf8.DecodeRuneInString(text[end:])
	return end + size
}

// commentLength measures the comment that starts a text, or is 0.
func commentLength(text string) int {
	switch {
	case text[0] == '%', strings.HasPrefix(text, "//") && !strings.HasPrefix(text, "//*"):
		return lineLength(text)
	case strings.HasPrefix(text, "/*"):
		length, _ := blockCommentLength(text)
		return length
	case strings.HasPrefix(text, "(*"):
		if end := strings.Index(text[2:], "*"); end >= 0 && strings.HasPrefix(text[2+end:], "*)") {
			return end + len("(**)")
		}
	}
	return 0
}

func blockCommentLength(text string) (length int, closed bool) {
	depth := 0
	for i := 0; i+1 < len(text); i++ {
		switch text[i : i+2] {
		case "/*":
			depth++
			i++
		case "*/":
			if depth--; depth == 0 {
				return i + 2, true
			}
			i++
		}
	}
	return len(text), false
}

// directiveLength measures a directive up to its line's end or a comment.
func directiveLength(text string) int {
	length := 0
	for length < len(text) && !strings.ContainsRune("\r\n%", rune(text[length])) && !strings.HasPrefix(text[length:], "/*") {
		step := 1
		if text[length] == '\'' {
			step, _ = quotedLength(text[length:], true)
		}
		length += step
	}
	return len(strings.TrimRight(text[:length], " \t"))
}

func lineLength(text string) int {
	return prefixLength(text, func(r rune) bool { return r != '\n' && r != '\r' })
}

func prefixLength(text string, belongs func(rune) bool) int {
	for i, r := range text {
		if !belongs(r) {
			return i
		}
	}
	return len(text)
}
