package value

// This file converts strings to and from UTF-8.

import (
	"fmt"
	"iter"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// FromText makes a string of a text.
func FromText(text string) *String {
	units := make([]uint16, 0, len(text))
	for _, r := range text {
		units = utf16.AppendRune(units, r)
	}
	return flat(units)
}

// characters goes through a string. Half of a surrogate pair that lacks the other stands for itself.
func (s *String) characters() iter.Seq[rune] {
	return func(yield func(rune) bool) {
		var half rune // that may be the first of a pair
		for piece := range s.pieces() {
			for _, unit := range piece {
				r := rune(unit)
				if whole := utf16.DecodeRune(half, r); whole != utf8.RuneError {
					r = whole
				} else if half != 0 && !yield(half) {
					return
				}
				if half = 0; utf16.IsSurrogate(r) {
					half = r
				} else if !yield(r) {
					return
				}
			}
		}
		if half != 0 {
			yield(half)
		}
	}
}

// Text converts a string, with U+FFFD for each lone half of a surrogate pair.
func (s *String) Text() string {
	var b strings.Builder
	b.Grow(s.length)
	for r := range s.characters() {
		b.WriteRune(r)
	}
	return b.String()
}

var escapes = [...]string{'"': `\"`, '\\': `\\`, '\n': `\n`, '\r': `\r`, '\t': `\t`, '\b': `\b`, '\f': `\f`}

// quote writes a string as JSON, but stops soon after so many characters.
func (s *String) quote(most int) string {
	var b strings.Builder
	b.WriteByte('"')
	for r := range s.characters() {
		switch {
		case int(r) < len(escapes) && escapes[r] != "":
			b.WriteString(escapes[r])
		case r < ' ' || utf16.IsSurrogate(r):
			fmt.Fprintf(&b, `\u%04x`, r)
		default:
			b.WriteRune(r)
		}
		if most--; most < 0 || b.Len() > longestText {
			break
		}
	}
	b.WriteByte('"')
	return b.String()
}

// width counts the UTF-16 units of a text.
func width(text string) (units int) {
	for _, r := range text {
		units += utf16.RuneLen(r)
	}
	return units
}
