package library

import (
	"unicode/utf8"

	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var virtualStringModule = module{name: "VirtualString", doc: "Virtual strings: strings, atoms, numbers and byte strings, and any of those joined by #. A float has five digits there, and FloatToString gives them all.", entries: []entry{
	fun("is IsVirtualString", "X", "Tests whether X is a virtual string.", func(m *machine, args []value) (value, error) {
		_, ok, err := readText(m, args[0])
		return store.Bool(ok), err
	}),
	fun("toString", "V", "Returns the text of V as a string.", ofText("VirtualString.toString",
		func(m *machine, text string, _ []value) (value, error) { return newString(m, text, store.Nil) })),
	fun("toStringWithTail", "V Tail", "Returns the text of V as a list of characters that ends in Tail.", ofText("VirtualString.toStringWithTail",
		func(m *machine, text string, args []value) (value, error) { return newString(m, text, args[1]) })),
	fun("toAtom", "V", "Returns the text of V as an atom.", ofText("VirtualString.toAtom",
		func(_ *machine, text string, _ []value) (value, error) { return store.Atom(text), nil })),
	fun("toByteString", "V", "Returns the text of V as a byte string.", ofText("VirtualString.toByteString", encodeBytes)),
	fun("length", "V", "Returns the number of characters in the text of V.", ofText("VirtualString.length",
		func(_ *machine, text string, _ []value) (value, error) {
			return store.Int(utf8.RuneCountInString(text)), nil
		})),
	fun("changeSign", "V Sign", "Returns a virtual string like V, in which numbers are written with the virtual string Sign for minus.", changeSign),
	missing("toCompactString"),
}}

// ofText returns a function whose first argument is a virtual string.
func ofText(who string, run func(m *machine, text string, args []value) (value, error)) native {
	return func(m *machine, args []value) (value, error) {
		text, err := textOf(m, who, args[0])
		if err != nil {
			return value{}, err
		}
		return run(m, text, args)
	}
}

func changeSign(m *machine, args []value) (value, error) {
	sign, err := textOf(m, "the sign for VirtualString.changeSign", args[1])
	if err != nil {
		return value{}, err
	}
	text, err := (&textReader{m: m, minus: &sign}).require("VirtualString.changeSign", args[0])
	if err != nil {
		return value{}, err
	}
	return newString(m, text, store.Nil)
}
