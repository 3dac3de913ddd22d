package resolve

// This file finds the name that a misspelt one was meant to be.

import (
	"unicode"
	"unicode/utf8"
)

func lowerFirst(name string) string {
	first, size := utf8.DecodeRuneInString(name)
	return string(unicode.ToLower(first)) + name[size:]
}
