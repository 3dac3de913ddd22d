package library

// This file sorts characters into classes, by Unicode's tables.

import (
	"unicode"
	"unicode/utf8"

	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var charModule = module{name: "Char", doc: "Characters, which are the integers that are Unicode code points.", entries: []entry{
	fun("is IsChar", "X:value", "Tests whether X is a character.", is("char")),
	fun("isAlpha", "C:int", "Tests whether C is a letter.", inClass(unicode.IsLetter)),
	fun("isUpper", "C:int", "Tests whether C is an upper-case letter.", inClass(unicode.IsUpper)),
	fun("isLower", "C:int", "Tests whether C is a lower-case letter.", inClass(unicode.IsLower)),
	fun("isDigit", "C:int", "Tests whether C is one of the digits 0 to 9.", inClass(isDigit)),
	fun("isXDigit", "C:int", "Tests whether C is a hexadecimal digit.", inClass(func(c rune) bool { return unicode.Is(unicode.ASCII_Hex_Digit, c) })),
	fun("isAlNum", "C:int", "Tests whether C is a letter or a digit.", inClass(func(c rune) bool { return unicode.IsLetter(c) || isDigit(c) })),
	fun("isSpace", "C:int", "Tests whether C is white space.", inClass(unicode.IsSpace)),
	fun("isPunct", "C:int", "Tests whether C is visible, but neither a letter nor a digit.", inClass(isPunctuation)),
	fun("isGraph", "C:int", "Tests whether C is visible.", inClass(isVisible)),
	fun("isPrint", "C:int", "Tests whether C is visible or a space.", inClass(unicode.IsGraphic)),
	fun("isCntrl", "C:int", "Tests whether C is a control character.", inClass(unicode.IsControl)),
	fun("type", "C:int", "Returns upper, lower, digit, space, punct or other.", characterType),
	fun("toUpper", "C:int", "Returns C in upper case, or C itself if it has no such form.", inCase(unicode.ToUpper)),
	fun("toLower", "C:int", "Returns C in lower case, or C itself if it has no such form.", inCase(unicode.ToLower)),
	fun("toAtom", "C:char", "Returns the atom that has just the character C, or '' for 0.", func(_ *machine, args []value) (value, error) {
		if args[0] == zero {
			return store.Atom(""), nil
		}
		return store.Atom(string(runeOf(args[0]))), nil
	}),
}}

func isCharacter(v value) bool {
	return v.IsSmallInt() && 0 <= v.Int() && v.Int() <= unicode.MaxRune && utf8.ValidRune(runeOf(v))
}

func runeOf(character value) rune { return rune(character.Int()) }

func isDigit(c rune) bool { return '0' <= c && c <= '9' }

func isVisible(c rune) bool { return unicode.IsGraphic(c) && !unicode.IsSpace(c) }

func isPunctuation(c rune) bool { return isVisible(c) && !unicode.IsLetter(c) && !isDigit(c) }

func inClass(has func(rune) bool) native {
	return test(func(c value) bool { return isCharacter(c) && has(runeOf(c)) })
}

func inCase(convert func(rune) rune) native {
	return func(_ *machine, args []value) (value, error) {
		if !isCharacter(args[0]) {
			return args[0], nil
		}
		return store.Int(convert(runeOf(args[0]))), nil
	}
}

var characterTypes = []struct {
	name string
	has  func(rune) bool
}{{"upper", unicode.IsUpper}, {"lower", unicode.IsLower}, {"digit", isDigit}, {"space", unicode.IsSpace}, {"punct", isPunctuation}}

func characterType(_ *machine, args []value) (value, error) {
	for _, t := range characterTypes {
		if isCharacter(args[0]) && t.has(runeOf(args[0])) {
			return store.Atom(t.name), nil
		}
	}
	return store.Atom("other"), nil
}
