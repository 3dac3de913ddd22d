package library

// This file makes and raises exceptions, for programs and for the library's own Oz code.

import "github.com/notional-machines/notional/interp/oz/internal/store"

var exceptionModule = module{name: "Exception", doc: "Raising exceptions, and making ones of the form that Oz's own have.", entries: []entry{
	proc("raise Raise", "E", "Raises E, as `raise E end` does.", func(_ *machine, args []value) error { return store.Raise(args[0]) }),
	proc("raiseError", "E", "Raises error(E debug:unit).", func(_ *machine, args []value) error { return store.Raise(store.Wrap("error", args[0])) }),
	fun("error", "E", "Returns error(E debug:unit), the form of an exception for a mistake in a program.", wrapping("error")),
	fun("system", "E", "Returns system(E debug:unit), the form of an exception for trouble outside a program.", wrapping("system")),
	fun("failure", "Info", "Returns an exception of the form that a failed unification raises, which carries Info.",
		func(_ *machine, args []value) (value, error) {
			label := store.Atom("failure")
			return recordOf(label, field("debug", recordOf(label, field("info", store.List(args[0]))))), nil
		}),
}}

var errorHelpers = module{name: internal, entries: []entry{
	proc("typeError", "Who:atom Expected:atom Got", "", func(_ *machine, args []value) error {
		return store.TypeError(args[0].Text(), args[1].Text(), args[2])
	}),
	fun("checked", "Who:atom Type:atom X", "", func(_ *machine, args []value) (value, error) {
		return checked(args[0].Text(), args[1].Text(), args[2])
	}),
	// It is a function, so that it can stand where a value is needed.
	fun("explain", "Exception Code:atom Message", "", func(m *machine, args []value) (value, error) {
		message, err := textOf(m, "an explanation", args[2])
		if err != nil {
			return value{}, err
		}
		return value{}, store.Raisef(args[0], args[1].Text(), "%s", message)
	}),
}}

func wrapping(label string) native {
	return func(_ *machine, args []value) (value, error) { return store.Wrap(label, args[0]), nil }
}
