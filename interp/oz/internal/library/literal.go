package library

// This file has atoms and names, true, false and unit among them.

import "github.com/notional-machines/notional/interp/oz/internal/store"

var literalModule = module{name: "Literal", doc: "Atoms and names.", entries: []entry{
	fun("is IsLiteral", "X:value", "Tests whether X is an atom or a name.", is("literal")),
}}

var atomModule = module{name: "Atom", doc: "Atoms, the constants that are written as words.", entries: []entry{
	fun("is IsAtom", "X:value", "Tests whether X is an atom.", is("atom")),
	fun("toString AtomToString", "A:atom", "Returns the characters of A as a string.",
		func(m *machine, args []value) (value, error) { return newString(m, args[0].Text(), store.Nil) }),
	missing("toCompactString"),
}}

var nameModule = module{name: "Name", doc: "Names, the constants that can be neither written nor guessed.", entries: []entry{
	fun("is IsName", "X:value", "Tests whether X is a name; true, false and unit are names.", is("name")),
	fun("new NewName", "", "Returns a name that differs from all others.", func(m *machine, _ []value) (value, error) { return m.Store.NewName(), nil }),
}}

var boolModule = module{name: "Bool", doc: "The truth values.", entries: []entry{
	fun("is IsBool", "X:value", "Tests whether X is true or false.", is("bool")),
	fun("not Not", "B:bool", "Returns false for true, and true for false.", test(func(b value) bool { return b == store.False })),
	fun("and And", "A:bool B", "Returns true if A and B are; unlike with `andthen`, both have been worked out.", decidedBy(store.False)),
	fun("or Or", "A:bool B", "Returns true if A or B is; unlike with `orelse`, both have been worked out.", decidedBy(store.True)),
	fixed("true", "The value true.", store.True),
	fixed("false", "The value false.", store.False),
}}

var unitModule = module{name: "Unit", doc: "The value unit, which stands where no value matters.", entries: []entry{
	fun("is IsUnit", "X:value", "Tests whether X is unit.", test(func(x value) bool { return x == store.Unit })),
	fixed("unit", "The value unit.", store.Unit),
}}

// decidedBy returns the function that gives its first argument if that is decisive, and otherwise its second.
func decidedBy(decisive value) native {
	return func(_ *machine, args []value) (value, error) {
		if args[0] == decisive {
			return decisive, nil
		}
		return args[1], nil
	}
}
