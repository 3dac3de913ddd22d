package kernel

// This file spells constants so that the scanner reads them back exactly. The
// machine prints its values with the same functions.

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/notional-machines/notional/internal/oz/lexicon"
)

// String gives the atom quotes if it needs them.
func (a Atom) String() string {
	if lexicon.IsBareAtom(string(a)) {
		return string(a)
	}
	return a.Quoted()
}

// Quoted gives the atom quotes whether or not it needs them.
func (a Atom) Quoted() string { return quote(string(a), '\'') }

func (n Name) String() string { return string(n) }

func (i Int) String() string { return strings.Replace(i.Int.String(), "-", "~", 1) }

// String writes the float with a point, and with the fewest digits that give
// the same float back.
// String spells a float so that it reads back, as Shown does not for an infinity.
func (f Float) String() string { return strings.Replace(f.Shown(), "inf", "1.0e999", 1) }

// Shown is a float as Show prints it.
func (f Float) Shown() string {
	x, format := float64(f), byte('f')
	switch size := math.Abs(x); {
	case math.IsNaN(x):
		return "nan"
	case math.IsInf(x, 1):
		return "inf"
	case math.IsInf(x, -1):
		return "~inf"
	case size >= 1e21 || size < 1e-6 && size != 0:
		format = 'e'
	}
	text, exponent, _ := strings.Cut(strconv.FormatFloat(x, format, -1, 64), "e")
	if !strings.Contains(text, ".") {
		text += ".0"
	}
	if power, err := strconv.Atoi(exponent); err == nil {
		text += "e" + strconv.Itoa(power)
	}
	return strings.ReplaceAll(text, "-", "~")
}

func (s String) String() string { return quote(string(s), '"') }

func (i *Identifier) String() string {
	if len(i.Name) >= 2 && i.Name[0] == '`' {
		return quote(i.Name[1:len(i.Name)-1], '`')
	}
	return i.Name
}

func (l *Library) String() string {
	if l.Selected {
		return l.Name + "." + Atom(l.Entry.Field).String()
	}
	return l.Name
}

func quote(text string, mark rune) string {
	var b strings.Builder
	b.WriteRune(mark)
	for _, r := range text {
		switch control := strings.IndexRune("\a\b\f\n\r\t\v", r); {
		case r == mark || r == '\\':
			b.WriteByte('\\')
			b.WriteRune(r)
		case control >= 0:
			b.WriteByte('\\')
			b.WriteByte("abfnrtv"[control])
		case r <= unicode.MaxLatin1 && unicode.IsControl(r):
			fmt.Fprintf(&b, "\\%03o", r)
		default:
			b.WriteRune(r)
		}
	}
	b.WriteRune(mark)
	return b.String()
}
