package value

// This file has strings, which are sequences of UTF-16 units as in JavaScript.

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// A String has each UTF-16 unit encoded by itself in the manner of UTF-8, so that
// Go joins and orders strings as JavaScript does.
type String string

// surrogateLead is the first byte of any half of a surrogate pair.
const surrogateLead = 0xed

// FromUnits makes a string.
func FromUnits(units []uint16) String {
	var bytes []byte
	for _, unit := range units {
		if utf16.IsSurrogate(rune(unit)) {
			bytes = append(bytes, surrogateLead, 0x80|byte(unit>>6)&0x3f, 0x80|byte(unit)&0x3f)
		} else {
			bytes = utf8.AppendRune(bytes, rune(unit))
		}
	}
	return String(bytes)
}

// FromText makes a string of a text in UTF-8.
func FromText(text string) String { return FromUnits(utf16.Encode([]rune(text))) }

// Units goes through a string.
func (s String) Units() iter.Seq[uint16] {
	return func(yield func(uint16) bool) {
		for rest := string(s); rest != ""; {
			r, size := utf8.DecodeRuneInString(rest)
			if size == 1 && rest[0] == surrogateLead {
				r, size = 0xd000|rune(rest[1]&0x3f)<<6|rune(rest[2]&0x3f), 3
			}
			if rest = rest[size:]; !yield(uint16(r)) {
				return
			}
		}
	}
}

// Text converts a string to UTF-8.
func (s String) Text() string {
	if strings.IndexByte(string(s), surrogateLead) < 0 {
		return string(s)
	}
	return string(utf16.Decode(slices.Collect(s.Units())))
}

var escapes = map[rune]string{'"': `\"`, '\\': `\\`, '\n': `\n`, '\r': `\r`, '\t': `\t`, '\b': `\b`, '\f': `\f`}

// quote writes a string as JSON, or at least so many units of it.
func (s String) quote(most int) string {
	var units []uint16
	for unit := range s.Units() {
		if units = append(units, unit); len(units) > most {
			break
		}
	}
	var b strings.Builder
	b.WriteByte('"')
	for i := 0; i < len(units); i++ {
		r := rune(units[i])
		if i+1 < len(units) && utf16.DecodeRune(r, rune(units[i+1])) != utf8.RuneError {
			i++
			r = utf16.DecodeRune(r, rune(units[i]))
		}
		switch {
		case r <= '\\' && escapes[r] != "":
			b.WriteString(escapes[r])
		case r < ' ' || utf16.IsSurrogate(r):
			fmt.Fprintf(&b, `\u%04x`, r)
		default:
			b.WriteRune(r)
		}
	}
	return b.String() + `"`
}

// width counts the UTF-16 units of a text.
func width(text string) (units int) {
	for _, r := range text {
		units += utf16.RuneLen(r)
	}
	return units
}

// At returns the unit at an index as a string, or else undefined.
func (s String) At(index int) Value {
	for start := 0; start < len(s); index-- {
		end := start + 1
		for end < len(s) && !utf8.RuneStart(s[end]) {
			end++
		}
		if index == 0 {
			return s[start:end]
		}
		start = end
	}
	return Undefined
}
