package library

// This file has what can be done with any variable: waiting for it, asking
// about it without waiting, and computing it when it is needed.

import (
	"strings"

	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var valueModule = module{name: "Value", doc: "Variables and values of any type: waiting, laziness, comparing and selecting.", entries: []entry{
	proc("=", "X Y", "Unifies X and Y, as X = Y does.", func(_ *machine, args []value) error { return store.Unify(args[0], args[1]) }),
	proc("wait Wait", "X:value", "Waits until X is bound, and makes it needed.", nothing),
	proc("waitQuiet", "X", "Waits until X is bound, without making it needed.", waitQuietly),
	proc("waitOr WaitOr", "X Y", "Waits until X or Y is bound.", func(_ *machine, args []value) error {
		_, err := firstBound(args)
		return err
	}),
	proc("waitNeeded WaitNeeded", "X", "Waits until X is needed: bound, or waited for by some thread.",
		func(_ *machine, args []value) error { return waitUntilNeeded(args) }),
	proc("makeNeeded", "X", "Makes X needed, which starts any lazy computation of it, and does not wait.",
		func(_ *machine, args []value) error {
			args[0].Need()
			return nil
		}),
	proc("byNeed ByNeed", "P ?X", "Calls {P X} in a new thread once X is needed.", func(m *machine, args []value) error {
		m.ByNeed(args[0], args[1])
		return nil
	}),
	fun("!!", "X", "Returns !!X, a view of X through which it can be read but not bound.",
		func(m *machine, args []value) (value, error) { return m.Store.View(args[0]), nil }),
	fun("failed", "E", "Returns a failed value, which raises E in any thread that needs it.", failedValue),
	fun("byNeedFail", "E", "Is an older name for Value.failed.", failedValue),
	fun("isDet IsDet", "X", "Tests whether X is bound to a value, without waiting.", test(func(x value) bool { return x.Deref().IsDetermined() })),
	fun("isFree IsFree", "X", "Tests whether X is unbound and not read-only, without waiting.",
		test(func(x value) bool { return x.Deref().IsReference() && !x.IsReadOnly() })),
	fun("isFuture IsFuture", "X", "Tests whether X is unbound and read-only, without waiting.", test(value.IsReadOnly)),
	fun("isFailed IsFailed", "X", "Tests whether X is a failed value, without waiting.",
		test(func(x value) bool { return x.Deref().Is(store.KindFailed) })),
	fun("isKinded IsKinded", "X", "Tests whether X is unbound but constrained, which is never so in Notional.",
		test(func(value) bool { return false })),
	fun("isNeeded IsNeeded", "X", "Tests whether X is needed, without waiting.", test(value.IsNeeded)),
	fun("status", "X", "Returns free, future, failed, or det(T) where T is the type of X, without waiting.", status),
	fun("type", "X:value", "Returns the type of X as an atom, such as int, atom, tuple, record or procedure.",
		func(_ *machine, args []value) (value, error) { return store.Atom(typeOf(args[0])), nil }),
	fun("toVirtualString", "X Depth:int Width:int", "Returns the text that Show prints for X, all of it whatever Depth and Width are.", printedVirtualString),
}}

func waitQuietly(_ *machine, args []value) error {
	if x := args[0].Deref(); x.IsReference() {
		return &store.Suspension{Variables: []value{x}, Quiet: true}
	}
	return nil
}

// firstBound returns the index of the first of some variables that is bound, or waits for one to be.
func firstBound(variables []value) (int, error) {
	for i, v := range variables {
		if !v.Deref().IsReference() {
			return i, nil
		}
	}
	return 0, store.WaitFor(dereferenced(variables)...)
}

func waitUntilNeeded(variables []value) error {
	for _, v := range variables {
		if v.IsNeeded() {
			return nil
		}
	}
	return &store.Suspension{Variables: dereferenced(variables), Event: store.Needed}
}

func dereferenced(values []value) []value {
	all := make([]value, len(values))
	for i, v := range values {
		all[i] = v.Deref()
	}
	return all
}

func failedValue(_ *machine, args []value) (value, error) { return store.Failed(args[0]), nil }

func status(_ *machine, args []value) (value, error) {
	switch x := args[0].Deref(); {
	case x.IsReadOnly():
		return store.Atom("future"), nil
	case x.IsReference():
		return store.Atom("free"), nil
	case x.Is(store.KindFailed):
		return store.Atom("failed"), nil
	default:
		return store.Tuple(store.Atom("det"), store.Atom(typeOf(x))), nil
	}
}

func typeOf(x value) string {
	for _, name := range [...]string{"int", "float", "atom", "name", "tuple", "record", "procedure", "cell"} {
		if types[name].Has(x) {
			return name
		}
	}
	if isEntity[*functor](x) {
		return "chunk"
	}
	name := entity[store.Entity](x).Type()
	return strings.ToLower(name[:1]) + name[1:]
}

func printedVirtualString(m *machine, args []value) (value, error) {
	text, err := m.Print(args[0])
	if text == "nil" { // as an atom it would stand for no text
		return store.String(text), err
	}
	return store.Atom(text), err
}
