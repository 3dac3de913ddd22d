package syntax

// This file splits a text into tokens. It knows all of JavaScript's, so that
// the parser can say what Source writes for them.

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/notional-machines/notional/analysis/source/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
)

type kind uint8

const (
	endOfFile kind = iota
	name
	word // a keyword or a symbol
	literal
	invalid
)

type token struct {
	// word is empty unless that is the kind.
	word       string
	start, end int32
	kind       kind
	startsLine bool
	// faulty says that the scanner has reported the token.
	faulty bool
}

func set(words string) map[string]bool {
	all := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		all[word] = true
	}
	return all
}

var keywords = set(`await break case catch class const continue debugger default delete do else enum eval export
	extends false finally for function if implements import in instanceof interface let new null package private
	protected public return static super switch this throw true try typeof var void while with yield`)

var symbols = set(`( ) [ ] { } , ; : ? . ... => = == === ! != !== < > <= >= + - * / % && || ++ -- ** ~ & | ^ << >> >>> ??
	+= -= *= /= %= **= &= |= ^= <<= >>=`)

// IsName reports whether a text can be the name of a variable.
func IsName(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return startsName(first) && nameLength(text) == len(text) && !keywords[text] && text != "arguments"
}

// InName reports whether a character can be part of a name.
func InName(r rune) bool {
	return startsName(r) || unicode.In(r, unicode.Nd, unicode.Mn, unicode.Mc, unicode.Pc)
}

func startsName(r rune) bool { return r == '_' || r == '$' || unicode.IsLetter(r) }

func nameLength(text string) int { return len(text) - len(strings.TrimLeftFunc(text, InName)) }

func lineLength(text string) int {
	if end := strings.IndexAny(text, "\r\n"); end >= 0 {
		return end
	}
	return len(text)
}

func (p *parser) scan() {
	text := p.text
	next := token{startsLine: true}
	for at := p.piece.Start; at < len(text); {
		faults := p.faults
		length := p.scanSpace(at)
		if length > 0 {
			next.startsLine = next.startsLine || lineLength(text[at:at+length]) < length
		} else {
			next.kind, next.word, length = p.scanToken(at)
			next.start, next.end, next.faulty = int32(at), int32(at+length), p.faults > faults
			p.tokens, next = append(p.tokens, next), token{}
		}
		at += length
	}
	p.tokens = append(p.tokens, token{start: int32(len(text)), end: int32(len(text)), startsLine: true})
}

// scanSpace returns the length of the comment or white space at an offset, or 0.
func (p *parser) scanSpace(at int) (length int) {
	rest := p.text[at:]
	switch r, size := utf8.DecodeRuneInString(rest); {
	case unicode.IsSpace(r) || r == '\ufeff':
		return size
	case strings.HasPrefix(rest, "//"), at == 0 && strings.HasPrefix(rest, "#!"):
		length = lineLength(rest)
	case strings.HasPrefix(rest, "/*"):
		if length = strings.Index(rest[2:], "*/") + 4; length < 4 {
			length, p.unfinished = len(rest), true
			p.fail(problem.OpenComment, p.span(at, at+2), "this comment is never closed: end it with */")
		}
	case r == '#':
		length = lineLength(rest)
		p.fail(problem.BadCharacter, p.span(at, at+1), "Source starts a comment with //").Write("//")
	case unicode.Is(unicode.Cf, r):
		p.fail(problem.PastedCharacter, p.span(at, at+size), "Source cannot read %s: delete it", diagnose.Describe(r)).
			Fix("Delete the character", diagnose.Replace(p.span(at, at+size), ""))
		return size
	default:
		return 0
	}
	p.comments = append(p.comments, p.span(at, at+length))
	return length
}

func (p *parser) scanToken(at int) (_ kind, spelling string, length int) {
	rest := p.text[at:]
	switch r, _ := utf8.DecodeRuneInString(rest); {
	case startsName(r):
		if length = nameLength(rest); keywords[rest[:length]] {
			return word, rest[:length], length
		}
		return name, "", length
	case isDigit(rest, 0), r == '.' && isDigit(rest, 1):
		return literal, "", p.scanNumber(at)
	case r == '"' || r == '\'' || r == '`':
		return literal, "", p.scanString(at)
	case r == '/' && p.expectsOperand():
		if length = patternLength(rest); length > 0 {
			p.fail(problem.Construct, p.span(at, at+length), "Source has no regular expressions: look at a string with char_at")
			return invalid, "", length
		}
	}
	for length = min(3, len(rest)); length > 0; length-- {
		if symbols[rest[:length]] {
			return word, rest[:length], length
		}
	}
	return p.scanStray(at)
}

func (p *parser) expectsOperand() bool {
	if len(p.tokens) == 0 {
		return true
	}
	last := p.tokens[len(p.tokens)-1].word
	return last == "(" || last == "," || last == "=" || last == "return"
}

// patternLength is the length of the regular expression that a text starts with, or 0.
func patternLength(text string) int {
	for i := 1; i < len(text) && text[i] != '\n' && text[i] != '\r'; i++ {
		if text[i] == '/' && text[i-1] != '\\' {
			return i + 1 + nameLength(text[i+1:])
		}
	}
	return 0
}

// longestPastedString bounds the search for a closing curly quote.
const longestPastedString = 500

// scanStray reports a character that is not Source, and reads it as what it looks like.
func (p *parser) scanStray(at int) (_ kind, spelling string, length int) {
	rest := p.text[at:]
	r, length := utf8.DecodeRuneInString(rest)
	like, ok := diagnose.Lookalike(r)
	if !ok {
		p.fail(problem.BadCharacter, p.span(at, at+length), "%s means nothing in Source outside strings and comments", diagnose.Describe(r))
		return invalid, "", length
	}
	if like == "!=" {
		like = "!=="
	}
	plain := like
	if like == `"` || like == "'" {
		line := rest[length:min(len(rest), longestPastedString)]
		for i, closing := range line[:lineLength(line)] {
			if quote, _ := diagnose.Lookalike(closing); quote == like || string(closing) == like {
				plain, length = like+line[:i]+like, length+i+utf8.RuneLen(closing)
				break
			}
		}
	}
	p.fail(problem.PastedCharacter, p.span(at, at+length), "Source cannot read %s: write the plain %s", diagnose.Describe(r), like).Write(plain)
	if symbols[plain] {
		return word, plain, length
	}
	return invalid, "", length
}
