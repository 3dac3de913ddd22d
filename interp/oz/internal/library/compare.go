package library

// This file compares values: any two for equality, and numbers or atoms for order.

import "github.com/notional-machines/notional/interp/oz/internal/store"

var comparisons = module{name: "Value", entries: []entry{
	fun("==", "X Y", "Tests whether X and Y are equal, waiting until enough of them is bound to tell.", equality(true)),
	fun(`\=`, "X Y", "Tests whether X and Y differ, waiting until enough of them is bound to tell.", equality(false)),
	fun("<", "X:value Y:value", "Tests whether X is less than Y; both are integers, floats or atoms.",
		func(_ *machine, args []value) (value, error) { return boolean(less("`<`", args, 0, 1)) }),
	fun(">", "X:value Y:value", "Tests whether X is greater than Y; both are integers, floats or atoms.",
		func(_ *machine, args []value) (value, error) { return boolean(less("`>`", args, 1, 0)) }),
	fun("=<", "X:value Y:value", "Tests whether X is at most Y; both are integers, floats or atoms.",
		func(_ *machine, args []value) (value, error) { return opposite(less("`=<`", args, 1, 0)) }),
	fun(">=", "X:value Y:value", "Tests whether X is at least Y; both are integers, floats or atoms.",
		func(_ *machine, args []value) (value, error) { return opposite(less("`>=`", args, 0, 1)) }),
	fun("max Max", "X:value Y:value", "Returns the greater of two integers, floats or atoms.", choice("Max", 1)),
	fun("min Min", "X:value Y:value", "Returns the lesser of two integers, floats or atoms.", choice("Min", 0)),
}}

func boolean(b bool, err error) (value, error) { return store.Bool(b), err }

func opposite(b bool, err error) (value, error) { return store.Bool(!b), err }

func equality(wanted bool) native {
	return func(_ *machine, args []value) (value, error) {
		equal, err := store.Equal(args[0], args[1])
		return store.Bool(equal == wanted), err
	}
}

// less reports whether one of two arguments, args[i], is less than the other, args[j].
func less(who string, args []value, i, j int) (bool, error) {
	switch x, y := args[i], args[j]; {
	case x.IsFloat() && y.IsFloat():
		return x.Float() < y.Float(), nil
	case x.IsInt() && y.IsInt(), x.Is(store.KindAtom) && y.Is(store.KindAtom):
		return store.CompareFeatures(x, y) < 0, nil
	case types["number"].Has(x) && types["number"].Has(y):
		return false, mixed(who, args[0], args[1])
	}
	const expected = "two integers, two floats or two atoms"
	return false, store.Raisef(store.TypeError(who, expected, args[1]).Value, "type-error",
		"%s needs %s, but got %v and %v", who, expected, args[0], args[1])
}

// choice returns the function that gives args[ifLess] if its first argument is
// less than its second, and otherwise the other.
func choice(who string, ifLess int) native {
	return func(_ *machine, args []value) (value, error) {
		isLess, err := less(who, args, 0, 1)
		if isLess {
			return args[ifLess], err
		}
		return args[1-ifLess], err
	}
}
