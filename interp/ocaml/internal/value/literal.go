package value

// This file spells numbers, characters and strings.

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"
)

// FloatLiteral spells a float with enough digits to read back exactly.
func FloatLiteral(f float64) string {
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

// CharLiteral spells a character, with its quotes.
func CharLiteral(c byte) string { return "'" + Escape(string([]byte{c}), '\'', false) + "'" }

// Escape spells the inside of a literal that has a quote around it. With
// unicode, well-formed UTF-8 stays as it is.
func Escape(s string, quote byte, unicode bool) string {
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
			fmt.Fprintf(&b, `\%03d`, c)
		}
	}
	return b.String()
}
