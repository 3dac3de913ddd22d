package syntax

// This file reads numbers and strings.

import (
	"math/big"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/notional-machines/notional/analysis/source/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/lazy"
)

func isDigit(text string, i int) bool { return i < len(text) && '0' <= text[i] && text[i] <= '9' }

var number = lazy.Regexp(`^(?i:0x[0-9a-f]+|0o[0-7]+|0b[01]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)`)

func (p *parser) scanNumber(at int) int {
	rest := p.text[at:]
	length := 0
	for isDigit(rest, length) {
		length++
	}
	if length < len(rest) && strings.IndexByte(".eExXoObB", rest[length]) >= 0 {
		length = len(number().FindString(rest))
	}
	switch stuck := nameLength(rest[length:]); {
	case stuck > 0:
		length += stuck
		p.fail(problem.BadNumber, p.span(at, at+length), "%s is not a number, and a name cannot start with a digit", diagnose.Excerpt(rest[:length])).
			Help("a product needs its *, as in 2 * x")
	case rest[0] == '0' && isDigit(rest, 1):
		plain := strings.TrimLeft(rest[:length], "0")
		if !isDigit(plain, 0) {
			plain = "0" + plain
		}
		p.fail(problem.BadNumber, p.span(at, at+length), "a number cannot start with a zero: write %s", diagnose.Excerpt(plain)).Write(plain)
	}
	return length
}

// numberValue gives Infinity for a number that is too large.
func numberValue(text string) float64 {
	if len(text) > 2 && strings.ContainsAny(text[1:2], "xXoObB") {
		const enough = 1100 // digits to pass the largest number in any base
		digits := strings.TrimLeft(text[2:], "0")
		integer, _ := new(big.Int).SetString(text[:2]+"0"+digits[:min(len(digits), enough)], 0)
		value, _ := integer.Float64()
		return value
	}
	value, _ := strconv.ParseFloat(text, 64)
	return value
}

func (p *parser) scanString(at int) int {
	rest := p.text[at:]
	quote, i := rest[0], 1
	for i < len(rest) && (quote == '`' || rest[i] != '\n' && rest[i] != '\r') {
		switch {
		case rest[i] == quote:
			return i + 1
		case rest[i] == '\\':
			_, length, ok := escape(rest[i:])
			if !ok {
				p.fail(problem.BadEscape, p.span(at+i, at+i+1), `this backslash starts no escape: write \\ for a backslash itself`).Write(`\\`)
			}
			i += length
			continue
		case quote == '`' && strings.HasPrefix(rest[i:], "${"):
			p.fail(problem.Construct, p.span(at+i, at+i+2), `Source has no ${...} in a string: join the parts, as in "n is " + stringify(n)`)
		}
		i++
	}
	p.unfinished = p.unfinished || quote == '`'
	return p.unclosedString(at, i)
}

// noCharacter is what a backslash before a line end stands for.
const noCharacter = -1

var (
	simpleEscapes = map[rune]rune{'n': '\n', 't': '\t', 'r': '\r', 'b': '\b', 'f': '\f', 'v': '\v', '0': 0, '\n': noCharacter, '\r': noCharacter}
	codeEscape    = lazy.Regexp(`^\\(?:x[[:xdigit:]]{2}|u[[:xdigit:]]{4}|u\{[[:xdigit:]]{1,8}\})`)
)

// escape decodes the escape that a text starts with.
func escape(text string) (r rune, length int, ok bool) {
	r, size := utf8.DecodeRuneInString(text[1:])
	switch simple, isSimple := simpleEscapes[r]; {
	case size == 0, isDigit(text, 1) && (r != '0' || isDigit(text, 2)):
		return 0, 1, false
	case strings.HasPrefix(text, "\\\r\n"):
		return noCharacter, 3, true
	case isSimple:
		return simple, 2, true
	case r == 'x' || r == 'u':
		written := codeEscape().FindString(text)
		code, err := strconv.ParseUint(strings.Trim(written, `\xu{}`), 16, 32)
		if err != nil || code > unicode.MaxRune {
			return 0, 1, false
		}
		return rune(code), len(written), true
	}
	return r, 1 + size, true
}

// stringValue decodes a well-formed string with its quotes.
func stringValue(text string) []uint16 {
	units := []uint16{}
	for text = text[1 : len(text)-1]; text != ""; {
		r, length := utf8.DecodeRuneInString(text)
		switch {
		case r == '\\':
			r, length, _ = escape(text)
		case strings.HasPrefix(text, "\r\n"):
			r = noCharacter
		case r == '\r':
			r = '\n'
		}
		if text = text[length:]; r > 0xffff {
			units = utf16.AppendRune(units, r)
		} else if r != noCharacter {
			units = append(units, uint16(r))
		}
	}
	return units
}
