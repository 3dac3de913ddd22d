// Package literal spells floats, characters and strings as OCaml's top level does.
package literal

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Float spells a float with enough digits to read back exactly.
func Float(f float64) string {
	switch {
	case math.IsNaN(f):
		return "nan"
	case math.IsInf(f, 1):
		return "infinity"
	case math.IsInf(f, -1):
		return "neg_infinity"
	}
	var text string
	for _, digits := range []int{12, 15, 18} {
		text = strconv.FormatFloat(f, 'g', digits, 64)
		if back, _ := strconv.ParseFloat(text, 64); back == f {
			break
		}
	}
	return WithPoint(text)
}

// WithPoint adds a point to a float's text that would read as an integer.
func WithPoint(text string) string {
	if strings.Trim(text, "+- 0123456789") == "" {
		return text + "."
	}
	return text
}

// Char spells a character, with its quotes.
func Char(c byte) string { return "'" + Escaped(string([]byte{c}), '\'') + "'" }

// String spells a string, with its quotes. Well-formed UTF-8 stays as it is.
func String(s string) string { return `"` + escape(s, '"', true) + `"` }

// Escaped spells the inside of a literal that has a quote around it, in ASCII.
func Escaped(s string, quote byte) string { return escape(s, quote, false) }

func escape(s string, quote byte, unicode bool) string {
	var b strings.Builder
	for i := 0; i < len(s); i++ {
		c := s[i]
		_, size := utf8.DecodeRuneInString(s[i:])
		switch named := strings.IndexByte("\n\t\r\b", c); {
		case named >= 0:
			b.Write([]byte{'\\', "ntrb"[named]})
		case c == quote || c == '\\':
			b.Write([]byte{'\\', c})
		case c >= ' ' && c <= '~':
			b.WriteByte(c)
		case unicode && size > 1:
			b.WriteString(s[i : i+size])
			i += size - 1
		default:
			b.Write([]byte{'\\', '0' + c/100, '0' + c/10%10, '0' + c%10})
		}
	}
	return b.String()
}
