package library

// This file writes one value as a conversion says.

import (
	"math"
	"strconv"
	"strings"

	"github.com/notional-machines/notional/internal/ocaml/format"
	"github.com/notional-machines/notional/internal/ocaml/literal"
	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
)

// A piece is a part of a format.
type piece format.Piece

func parseFormat(text string) []format.Piece {
	pieces, _ := format.Parse(text) // the front end has refused a faulty one
	return pieces
}

func (p piece) arguments() int {
	switch p.Verb {
	case 0:
		return 0
	case 'a':
		return 2
	}
	return 1 + format.Piece(p).Stars()
}

func (p piece) write(m *machine, to *buffer, args []val) error {
	if p.Verb == 0 {
		return to.write(m, p.Text)
	}
	number := func(text string) int64 {
		n, _ := strconv.ParseInt(text, 10, 64) // nothing written is 0
		if text == "*" {
			n, args = args[0].Int(), args[1:]
		}
		return n
	}
	width, precision := number(p.Width), int64(-1)
	if p.Precision != "" {
		precision = number(p.Precision[1:])
	}
	if width < 0 {
		width, p.Flags = -width, p.Flags+"-"
	}
	size := max(width, precision, 0)
	if p.Verb == 'S' { // an escape has up to four bytes
		size = max(size, 4*int64(textLength(args)))
	}
	if err := m.Reserve(size, 2); err != nil {
		return err
	}
	sign, digits, zeros := p.convert(args[0], int(precision))
	room := max(int(width)-len(sign)-len(digits), 0)
	var texts [3]string
	switch {
	case p.has("-"):
		texts = [3]string{sign, digits, strings.Repeat(" ", room)}
	case p.has("0") && zeros:
		texts = [3]string{sign, strings.Repeat("0", room), digits}
	default:
		texts = [3]string{strings.Repeat(" ", room), sign, digits}
	}
	if err := engine.Grow(m, &to.text, room+len(sign)+len(digits)); err != nil {
		return err
	}
	for _, text := range texts {
		to.text = append(to.text, text...)
	}
	return nil
}

func (p piece) has(flag string) bool { return strings.Contains(p.Flags, flag) }

// convert also reports whether zeros may be put between the sign and the rest.
func (p piece) convert(v val, precision int) (sign, rest string, zeros bool) {
	switch p.Verb {
	case 's':
		return "", v.Text(), false
	case 'S':
		return "", `"` + literal.Escaped(v.Text(), '"') + `"`, false
	case 'c':
		return "", string([]byte{v.Char()}), false
	case 'C', 'b', 'B':
		return "", v.String(), false
	case 'd', 'i':
		sign, rest = p.signed(v.String())
	case 'u', 'x', 'X', 'o':
		base := map[byte]int{'u': 10, 'x': 16, 'X': 16, 'o': 8}[p.Verb]
		if rest = strconv.FormatInt(v.Int()&math.MaxInt64, base); p.has("#") && rest != "0" {
			sign = map[byte]string{'x': "0x", 'X': "0X", 'o': "0"}[p.Verb]
		}
		if p.Verb == 'X' {
			rest = strings.ToUpper(rest)
		}
	default:
		sign, rest = p.signed(p.float(v.Float(), precision))
		return sign, rest, rest[0] <= '9'
	}
	return sign, strings.Repeat("0", max(precision-len(rest), 0)) + rest, precision < 0
}

func (p piece) signed(number string) (sign, rest string) {
	switch {
	case number[0] == '-':
		return "-", number[1:]
	case p.has("+"):
		return "+", number
	case p.has(" "):
		return " ", number
	}
	return "", number
}

func (p piece) float(x float64, precision int) string {
	switch {
	case p.Verb == 'F' && (math.IsNaN(x) || math.IsInf(x, 0)):
		return literal.Float(x)
	case p.Verb == 'F' && precision < 0:
		return floatText(x)
	case p.Verb == 'F':
		return literal.WithPoint(floatDigits(x, 'g', precision))
	case p.Verb == 'h' || p.Verb == 'H':
		return hexadecimal(x, p.Verb, precision)
	case precision < 0:
		precision = 6
	}
	return floatDigits(x, p.Verb, precision)
}

// hexadecimal is the conversion %h. Unlike Go's, its exponent has no leading zero.
func hexadecimal(x float64, verb byte, precision int) string {
	text := literal.Float(x)
	if digits, exponent, finite := strings.Cut(strconv.FormatFloat(x, 'x', max(precision, -1), 64), "p"); finite {
		text = digits + "p" + exponent[:1] + strings.TrimPrefix(exponent[1:], "0")
	} else if x < 0 {
		text = "-infinity"
	}
	if verb == 'H' {
		return strings.ToUpper(text)
	}
	return text
}

// floatDigits is C's conversion of a float.
func floatDigits(x float64, verb byte, precision int) string {
	switch {
	case math.IsNaN(x):
		return "nan"
	case math.IsInf(x, 1):
		return "inf"
	case math.IsInf(x, -1):
		return "-inf"
	}
	return strconv.FormatFloat(x, verb, precision, 64)
}
