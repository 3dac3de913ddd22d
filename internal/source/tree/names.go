package tree

// This file says which characters make a name.

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// StartsName reports whether a character can be the first of a name.
func StartsName(r rune) bool { return r == '_' || r == '$' || unicode.IsLetter(r) }

// InName reports whether a character can be part of a name.
func InName(r rune) bool {
	return StartsName(r) || unicode.IsDigit(r) || r >= utf8.RuneSelf && unicode.In(r, unicode.Mn, unicode.Mc, unicode.Pc)
}

// NameStart returns the offset of the name that a text ends with, which may be empty.
func NameStart(text string) int { return len(strings.TrimRightFunc(text, InName)) }
