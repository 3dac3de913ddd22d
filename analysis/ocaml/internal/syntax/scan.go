package syntax

// This file cuts a text into tokens.

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/ocaml/operator"
)

type tokenKind uint8

const (
	endToken     tokenKind = iota
	lowerToken             // a name that starts with a small letter or _
	upperToken             // a name that starts with a capital
	symbolToken            // a keyword, an operator or punctuation
	literalToken           // a number, a character or a string
	invalidToken           // something that has been reported
)

type token struct {
	kind       tokenKind
	start, end int
	// indent is the column, from 0, of the first token of a line. It is -1 for the others.
	indent int
	// symbol is the text of a symbol token.
	symbol string
	value  any
}

var keywords = strings.Fields(`and as asr assert begin class constraint do done downto else end exception external false
	for fun function functor if in include inherit initializer land lazy let lor lsl lsr lxor match method mod module mutable
	new nonrec object of open or private rec sig struct then to true try type val virtual when while with`)

// IsKeyword reports whether a word is reserved.
func IsKeyword(word string) bool {
	_, found := slices.BinarySearch(keywords, word)
	return found
}

// IsNameByte reports whether a byte can be part of a name.
func IsNameByte(b byte) bool {
	return 'a' <= b && b <= 'z' || isUpper(b) || isDigit(b) || b == '_' || b == '\''
}

func isUpper(b byte) bool    { return 'A' <= b && b <= 'Z' }
func isDigit(b byte) bool    { return '0' <= b && b <= '9' }
func isOperator(b byte) bool { return strings.IndexByte("!$%&*+-./:<=>?@^|~", b) >= 0 }

type scanner struct {
	file     *analysis.File
	text     string // the file's, up to the end of the piece
	at       int
	tokens   []token
	comments []analysis.Span
	// rawStringOpen saves searching the rest of the text again and again.
	rawStringOpen bool
	problems      diagnose.List
}

func scan(piece analysis.Span) *scanner {
	s := &scanner{file: piece.File, text: piece.File.Text[:piece.End], at: piece.Start}
	if strings.HasPrefix(s.text, "#!") && s.at == 0 {
		s.skip(func(b byte) bool { return b != '\n' && b != '\r' })
	}
	lineStart, attributes := s.at, 0
	for s.at < len(s.text) {
		start := s.at
		switch b := s.text[s.at]; {
		case b == '\n' || b == '\r':
			s.at++
			lineStart = s.at
		case b == ' ' || b == '\t' || b == '\f':
			s.at++
		case s.has("(*"):
			s.comment()
		default:
			t := s.token()
			t.start, t.end, t.indent = start, s.at, -1
			if lineStart >= 0 {
				t.indent, lineStart = start-lineStart, -1
			}
			// Attributes, such as [@@deriving show], mean nothing to the machine.
			switch {
			case t.symbol == "[@" || attributes > 0 && strings.HasPrefix(t.symbol, "["):
				attributes++
			case attributes > 0 && strings.HasSuffix(t.symbol, "]"):
				attributes--
			case attributes == 0:
				s.tokens = append(s.tokens, t)
			}
		}
	}
	if attributes > 0 {
		s.problems.Add(problem.Unclosed, s.from(s.at), "an attribute that starts with [@ is never closed: end it with ]")
	}
	s.tokens = append(s.tokens, token{start: s.at, end: s.at})
	return s
}

func (s *scanner) has(prefix string) bool { return strings.HasPrefix(s.text[s.at:], prefix) }

func (s *scanner) peek(ahead int) byte {
	if s.at+ahead < len(s.text) {
		return s.text[s.at+ahead]
	}
	return 0
}

func (s *scanner) skip(wanted func(byte) bool) {
	for s.at < len(s.text) && wanted(s.text[s.at]) {
		s.at++
	}
}

func (s *scanner) from(start int) analysis.Span {
	return analysis.Span{File: s.file, Start: start, End: s.at}
}

func (s *scanner) token() token {
	start, b := s.at, s.text[s.at]
	switch {
	case isDigit(b):
		return s.number()
	case b == '"':
		return s.quoted()
	case b == '\'':
		return s.character()
	case IsNameByte(b):
		return s.word()
	case s.rawString():
		text := s.text[start:s.at]
		opening := strings.IndexByte(text, '|') + 1
		return token{kind: literalToken, value: text[opening : len(text)-opening]}
	case s.has(";;"), s.has("[|"), s.has("|]"), s.has("::"), s.has(":="), s.has(":>"), s.has(".."), s.has("[@"), s.has("[%"):
		s.at += 2
	case strings.IndexByte("()[]{},;:.#`", b) >= 0:
		s.at++
	case isOperator(b):
		s.skip(isOperator)
	default:
		return s.stray()
	}
	return token{kind: symbolToken, symbol: s.text[start:s.at]}
}

func (s *scanner) word() token {
	start := s.at
	s.skip(IsNameByte)
	if s.at-start == 3 && s.at < len(s.text) && operator.Binding(s.text[start:s.at+1]) {
		s.skip(isOperator)
	}
	switch text := s.text[start:s.at]; {
	case text == "_" || IsKeyword(text) || operator.Binding(text):
		return token{kind: symbolToken, symbol: text}
	case isUpper(text[0]):
		return token{kind: upperToken}
	}
	return token{kind: lowerToken}
}

// comment skips a comment. Comments nest, and strings within them count.
func (s *scanner) comment() {
	start, quote := s.at, -1
	for depth := 0; s.at < len(s.text); {
		switch {
		case s.has("(*"):
			depth++
			s.at += 2
		case s.has("*)"):
			s.at += 2
			if depth--; depth == 0 {
				s.comments = append(s.comments, s.from(start))
				return
			}
		case s.has(`'"'`):
			s.at += 3
		case s.has(`'\"'`):
			s.at += 4
		case s.has(`"`):
			if opening := s.at; !s.skipString() {
				quote = opening
			}
		default:
			s.at++
		}
	}
	s.comments = append(s.comments, s.from(start))
	report := s.problems.Add(problem.OpenComment, analysis.Span{File: s.file, Start: start, End: start + 2}, "this comment is never closed: end it with *)")
	switch {
	case strings.HasPrefix(s.text[start:], "(*)"):
		report.Span.End++
		report.Help("(* starts a comment, so the multiplication function needs spaces").Write("( * )")
	case quote >= 0:
		report.Note(analysis.Span{File: s.file, Start: quote, End: quote + 1}, "this quote opens a string even in a comment, and needs its partner")
	}
	s.tokens = append(s.tokens, token{kind: invalidToken, start: start, end: s.at, indent: -1})
}

// stray reports a character that is not OCaml's.
func (s *scanner) stray() token {
	start := s.at
	r, size := utf8.DecodeRuneInString(s.text[start:])
	s.at += size
	plain, pasted := diagnose.Lookalike(r)
	if !pasted {
		s.skip(func(b byte) bool { return b >= utf8.RuneSelf || b == s.text[start] })
		s.problems.Add(problem.BadCharacter, s.from(start), "%s is not part of OCaml: it can stand only in a string or a comment", diagnose.Describe(r))
		return token{kind: invalidToken}
	}
	if plain == `"` || plain == "'" {
		plain += s.restOfQuotation(plain)
	}
	report := s.problems.Add(problem.PastedCharacter, s.from(start), "%s only looks like what OCaml wants: type it again", diagnose.Describe(r))
	report.Fix("Write the plain character", diagnose.Replace(report.Span, strings.Replace(plain, "!=", "<>", 1)))
	return token{kind: invalidToken}
}

// restOfQuotation takes in the text up to a curly quote's partner, if that is near.
func (s *scanner) restOfQuotation(quote string) string {
	const farthest = 400
	for i, r := range s.text[s.at:min(s.at+farthest, len(s.text))] {
		if r == '\n' {
			break
		}
		if plain, _ := diagnose.Lookalike(r); plain == quote || string(r) == quote {
			inner := s.text[s.at : s.at+i]
			s.at += i + utf8.RuneLen(r)
			return inner + quote
		}
	}
	return ""
}
