package library

// This file reads formats, and writes one value as a conversion says.

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// A piece is a conversion, such as %-5.2f, or else plain text.
type piece struct {
	text                    string
	flags, width, precision string // the last with its point
	verb                    byte
}

var conversion = regexp.MustCompile(`^%([-+ #0]*)(\*|[0-9]*)(\.\*|\.[0-9]*|)(.)`)

func parseFormat(format string) (pieces []piece) {
	for {
		start := strings.IndexByte(format, '%')
		found := conversion.FindStringSubmatch(format[max(start, 0):])
		if found == nil {
			return append(pieces, piece{text: format})
		}
		pieces, format = append(pieces, piece{text: format[:start]}), format[start+len(found[0]):]
		switch verb := found[4]; verb {
		case "%", "@":
			pieces = append(pieces, piece{text: verb})
		case "!", ",":
		default:
			pieces = append(pieces, piece{flags: found[1], width: found[2], precision: found[3], verb: verb[0]})
		}
	}
}

func (p piece) arguments() int {
	switch p.verb {
	case 0:
		return 0
	case 'a':
		return 2
	}
	return 1 + strings.Count(p.width+p.precision, "*")
}

func (p piece) write(m *machine, to *buffer, args []val) error {
	if p.verb == 0 {
		return to.write(m, p.text)
	}
	number := func(text string) int64 {
		n, _ := strconv.ParseInt(text, 10, 64) // nothing written is 0
		if text == "*" {
			n, args = args[0].Int(), args[1:]
		}
		return n
	}
	width, precision := number(p.width), int64(-1)
	if p.precision != "" {
		precision = number(p.precision[1:])
	}
	if width < 0 {
		width, p.flags = -width, p.flags+"-"
	}
	if err := m.Reserve(max(width, precision, 0), 2); err != nil {
		return err
	}
	sign, digits, zeros := p.convert(args[0], int(precision))
	room := max(int(width)-len(sign)-len(digits), 0)
	switch {
	case p.has("-"):
		return to.write(m, sign+digits+strings.Repeat(" ", room))
	case p.has("0") && zeros:
		return to.write(m, sign+strings.Repeat("0", room)+digits)
	}
	return to.write(m, strings.Repeat(" ", room)+sign+digits)
}

func (p piece) has(flag string) bool { return strings.Contains(p.flags, flag) }

// convert also reports whether zeros may be put between the sign and the rest.
func (p piece) convert(v val, precision int) (sign, rest string, zeros bool) {
	switch p.verb {
	case 's':
		return "", v.Text(), false
	case 'S':
		return "", `"` + value.Escape(v.Text(), '"', false) + `"`, false
	case 'c':
		return "", string([]byte{v.Char()}), false
	case 'C', 'b', 'B':
		return "", v.String(), false
	case 'd', 'i':
		sign, rest = p.signed(v.String())
	case 'u', 'x', 'X', 'o':
		base := map[byte]int{'u': 10, 'x': 16, 'X': 16, 'o': 8}[p.verb]
		if rest = strconv.FormatInt(v.Int()&math.MaxInt64, base); p.has("#") && rest != "0" {
			sign = map[byte]string{'x': "0x", 'X': "0X", 'o': "0"}[p.verb]
		}
		if p.verb == 'X' {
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
	case p.verb == 'F' && (math.IsNaN(x) || math.IsInf(x, 0)):
		return value.FloatLiteral(x)
	case p.verb == 'F' && precision < 0:
		return floatText(x)
	case p.verb == 'F':
		return value.WithPoint(floatDigits(x, 'g', precision))
	case precision < 0:
		precision = 6
	}
	return floatDigits(x, p.verb, precision)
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
