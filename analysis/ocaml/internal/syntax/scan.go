package syntax

// This file cuts a text into tokens.

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/lazy"
	"github.com/notional-machines/notional/internal/ocaml/operator"
)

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
func isBlank(b byte) bool    { return b == ' ' || b == '\t' || b == '\f' }
func isInLine(b byte) bool   { return b != '\n' && b != '\r' }
func isDigit(b byte) bool    { return '0' <= b && b <= '9' }
func isOperator(b byte) bool { return strings.IndexByte("!$%&*+-./:<=>?@^|~", b) >= 0 }

// A lineDirective says where generated code came from. Places stay those of the file itself.
var lineDirective = lazy.Regexp(`^#[ \t]*[0-9]+[ \t]*"[^"\r\n]*"`)

type scanner struct {
	tokens
	text     string // the file's, up to the end of the piece
	at       int
	comments []analysis.Span
	// rawStringOpen saves searching the rest of the text again and again.
	rawStringOpen bool
	// stringOpen says that the last string has no end. The likeliest reason is that a
	// curly quote was meant to close one, perhaps far earlier: see curlyQuotesClose.
	stringOpen bool
	// curlyQuotesClose lets such a quote end a string that would run past its line.
	curlyQuotesClose bool
	problems         diagnose.List
}

func scan(piece analysis.Span) *scanner {
	s := scanWith(piece, false)
	if s.stringOpen {
		return scanWith(piece, true)
	}
	return s
}

func scanWith(piece analysis.Span, curlyQuotesClose bool) *scanner {
	s := &scanner{tokens: tokens{file: piece.File}, text: piece.File.Text[:piece.End], at: piece.Start, curlyQuotesClose: curlyQuotesClose}
	if strings.HasPrefix(s.text, "#!") && s.at == 0 {
		s.skip(isInLine)
	}
	lineStart, attributes := s.at, 0
	for s.at < len(s.text) {
		start := s.at
		switch b := s.text[s.at]; {
		case b == '\n' || b == '\r':
			s.at++
			lineStart = s.at
		case isBlank(b):
			s.at++
		case b >= utf8.RuneSelf && s.skipPasted(isBlank):
		case b == '#' && start == lineStart && lineDirective().MatchString(s.text[start:]):
			s.skip(isInLine)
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
				s.add(t)
			}
		}
	}
	if attributes > 0 {
		s.problems.Add(problem.Unclosed, s.from(s.at), "an attribute that starts with [@ is never closed: end it with ]")
	}
	s.add(token{start: s.at, end: s.at})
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
	if s.skipPasted(IsNameByte) {
		return token{kind: invalidToken}
	}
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
	s.add(token{kind: invalidToken, start: start, end: s.at, indent: -1})
}
