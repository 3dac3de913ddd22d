package library

// This file makes strings, and reads atoms and numbers from them.

import (
	"errors"
	"math/big"
	"strconv"
	"strings"

	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var stringModule = module{name: "String", doc: "Strings, which are lists of characters, so that all of List works on them.", entries: []entry{
	fun("is IsString", "X:value", "Tests whether X is a list of characters.", isString),
	fun("toAtom StringToAtom", "S:value", "Returns the atom that has the characters of S.", stringToAtom),
	fun("toInt StringToInt", "S", "Returns the integer that S spells, with ~ or - for its sign; 0x, 0b and 0 begin other bases.",
		reading("StringToInt", "stringNoInt", "an integer", parseInt)),
	fun("toFloat StringToFloat", "S", "Returns the float that S spells, with ~ or - for its signs.",
		reading("StringToFloat", "stringNoFloat", "a float", parseFloat)),
	fun("isAtom", "S", "Tests whether StringToAtom accepts the string S, as it does every string.", test(func(value) bool { return true })),
	fun("isInt", "S", "Tests whether StringToInt accepts S.", readable(parseInt)),
	fun("isFloat", "S", "Tests whether StringToFloat accepts S.", readable(parseFloat)),
}}

// newString returns the characters of a text, followed by a tail.
func newString(m *machine, text string, tail value) (list value, err error) {
	if err := m.Reserve(int64(len(text)) * consBytes); err != nil {
		return value{}, err
	}
	end := &list
	for _, c := range text {
		pair := &store.Cons{Head: store.Int(c)}
		*end, end = pair.Value(), &pair.Tail
	}
	*end = tail
	return list, nil
}

// printedString returns what Show prints for its argument.
func printedString(m *machine, args []value) (value, error) {
	text, err := m.Print(args[0])
	if err != nil {
		return value{}, err
	}
	return newString(m, text, store.Nil)
}

func isString(m *machine, args []value) (value, error) {
	count, rest := walk(args[0], func(c value) bool { return isCharacter(c.Deref()) })
	if !rest.IsDetermined() || rest.Is(store.KindCons) && !rest.Cons().Head.Deref().IsDetermined() {
		return value{}, continueIn(m, "isStringFrom", rest)
	}
	return store.Bool(rest == store.Nil), m.Reserve(int64(count) * valueBytes)
}

func stringToAtom(m *machine, args []value) (value, error) {
	if args[0] != store.Nil && !args[0].Is(store.KindCons) {
		return value{}, store.TypeError("StringToAtom", "a string", args[0])
	}
	text, err := textOf(m, "StringToAtom", args[0])
	return store.Atom(text), err
}

type parser = func(text string) (number value, ok bool)

// reading returns the function that parses its argument, or raises kernel(kind Argument).
func reading(who, kind, expected string, parse parser) native {
	return func(m *machine, args []value) (value, error) {
		text, err := textOf(m, who, args[0])
		if err != nil {
			return value{}, err
		}
		number, ok := parse(text)
		if !ok {
			return value{}, store.Raisef(store.KernelError(kind, args[0]), "not-a-number", "%s cannot read %.60q as %s", who, text, expected)
		}
		return number, nil
	}
}

func readable(parse parser) native {
	return func(m *machine, args []value) (value, error) {
		text, ok, err := readText(m, args[0])
		if ok {
			_, ok = parse(text)
		}
		return store.Bool(ok), err
	}
}

func parseInt(text string) (value, bool) {
	text = strings.Replace(text, "~", "-", 1)
	// Go's syntax has these too, and Oz's has not.
	if strings.ContainsAny(text, "+_oO") {
		return value{}, false
	}
	if small, err := strconv.ParseInt(text, 0, 64); err == nil {
		return store.Int(small), true
	}
	large, ok := new(big.Int).SetString(text, 0)
	if !ok {
		return value{}, false
	}
	return store.BigInt(large), true
}

func parseFloat(text string) (value, bool) {
	x, err := strconv.ParseFloat(strings.ReplaceAll(strings.TrimLeft(text, " \t\r\n"), "~", "-"), 64)
	return store.Float(x), (err == nil || errors.Is(err, strconv.ErrRange)) && !strings.Contains(text, "_")
}
