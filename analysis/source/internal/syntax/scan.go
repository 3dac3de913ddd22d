package syntax

// This file splits a text into tokens, and pairs its brackets.

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/notional-machines/notional/analysis/source/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/source/tree"
)

// IsName reports whether a text can be the name of a variable.
func IsName(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return tree.StartsName(first) && nameLength(text) == len(text) && !keywords[text] && text != "arguments"
}

func nameLength(text string) int { return len(text) - len(strings.TrimLeftFunc(text, tree.InName)) }

func lineLength(text string) int {
	if end := strings.IndexAny(text, "\r\n"); end >= 0 {
		return end
	}
	return len(text)
}

// scan stops where more brackets are open than the parser would ever accept.
func (p *parser) scan() {
	var open []int // the indices of those brackets
	at, next := p.piece.Start, token{startsLine: true}
	for at < len(p.text) && len(open) <= maxNesting {
		faults := p.faults
		if length := p.scanSpace(at); length > 0 {
			next.startsLine = next.startsLine || lineLength(p.text[at:at+length]) < length
			at += length
			continue
		}
		kind, spelling, length := p.scanToken(at)
		next.kind, next.spelling, next.faulty = kind, spellingOf[spelling], p.faults > faults
		next.start, next.end = int32(at), int32(at+length)
		switch last := len(open) - 1; spelling {
		case "(", "[", "{":
			open = append(open, len(p.tokens))
		case ")", "]", "}":
			if last >= 0 && spelling == closers[p.tokens[open[last]].word()] {
				p.tokens[open[last]].partner, open = int32(len(p.tokens)), open[:last]
			}
		}
		at, p.tokens, next = at+length, append(p.tokens, next), token{}
	}
	p.tokens = append(p.tokens, token{start: int32(at), end: int32(at), startsLine: true})
	p.reportOddSpaces()
}

// scanSpace returns the length of the comment or white space at an offset, or 0.
func (p *parser) scanSpace(at int) (length int) {
	rest := p.text[at:]
	switch r, size := utf8.DecodeRuneInString(rest); {
	case unicode.IsSpace(r) || r == '\ufeff':
		if size > 1 {
			p.oddSpace(at, size)
		}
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
	case tree.StartsName(r):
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
	last := p.tokens[len(p.tokens)-1].word()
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
