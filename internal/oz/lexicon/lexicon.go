// Package lexicon says what the words of Oz are made of. The scanner reads by
// it and the printers write by it, so that what is printed reads back.
package lexicon

import (
	"slices"
	"strings"
)

// Keywords lists the reserved words, apart from the [Names].
var Keywords = strings.Fields(`andthen at attr case catch choice class cond declare define dis div do
	else elsecase elseif elseof end export fail feat finally for from fun functor if import in local lock
	meth mod not of or orelse prepare proc prop raise require self skip suchthat then thread try`)

// Names lists the reserved words that are values.
var Names = []string{"true", "false", "unit"}

var keywords = func() map[string]bool {
	set := make(map[string]bool, len(Keywords))
	for _, word := range Keywords {
		set[word] = true
	}
	return set
}()

// IsKeyword reports whether a word is one of the [Keywords].
func IsKeyword(word string) bool { return keywords[word] }

// IsName reports whether a word is one of the [Names].
func IsName(word string) bool { return slices.Contains(Names, word) }

// IsBareAtom reports whether an atom can be written without quotes.
func IsBareAtom(text string) bool {
	for i, r := range text {
		if i == 0 && !IsLower(r) || !IsAlphanumeric(r) {
			return false
		}
	}
	return text != "" && !IsKeyword(text) && !IsName(text)
}

// IsUpper reports whether a character can start an identifier. Oz's letters are those of Latin-1.
func IsUpper(r rune) bool { return 'A' <= r && r <= 'Z' || 'À' <= r && r <= 'Þ' && r != '×' }

// IsLower reports whether a character can start an atom that has no quotes.
func IsLower(r rune) bool { return 'a' <= r && r <= 'z' || 'ß' <= r && r <= 'ÿ' && r != '÷' }

// IsDigit reports whether a character is a decimal digit.
func IsDigit(r rune) bool { return '0' <= r && r <= '9' }

// IsAlphanumeric reports whether a character can go on with an identifier or an atom.
func IsAlphanumeric(r rune) bool { return IsLower(r) || IsUpper(r) || IsDigit(r) || r == '_' }
