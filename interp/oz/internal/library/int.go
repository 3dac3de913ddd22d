package library

// This file has what only integers can do.

import (
	"math/big"

	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var intModule = module{name: "Int", doc: "Integers, of any size.", entries: []entry{
	fun("is IsInt", "X:value", "Tests whether X is an integer.", is("int")),
	fun("div", "I:int J:int", "Returns I div J, the quotient rounded towards zero.", quotient),
	fun("mod", "I:int J:int", "Returns I mod J, the remainder, which has the sign of I.", remainder),
	fun("toFloat IntToFloat", "I:int", "Returns the float that is nearest to I.", intToFloat),
	fun("toString IntToString", "I:int", "Returns I written as a string, with ~ if it is negative.", printedString),
	fun("isNat IsNat", "I:int", "Tests whether I is 0 or more.", is("natural")),
	fun("isOdd IsOdd", "I:int", "Tests whether I is odd.", test(isOdd)),
	fun("isEven IsEven", "I:int", "Tests whether I is even.", test(func(i value) bool { return !isOdd(i) })),
	fun("+1", "I:int", "Returns I + 1.", func(m *machine, args []value) (value, error) { return add(m, []value{args[0], one}) }),
	fun("-1", "I:int", "Returns I - 1.", func(m *machine, args []value) (value, error) { return subtract(m, []value{args[0], one}) }),
	missing("toCompactString"),
}}

var zero, one = store.SmallInt(0), store.SmallInt(1)

func divisionByZero(operator string, dividend value) error {
	return store.Raisef(store.KernelError("Integer division: Division by zero"), "division-by-zero",
		"division by zero in %v %s 0", dividend, operator)
}

func isOdd(i value) bool {
	if i.IsSmallInt() {
		return i.Int()&1 == 1
	}
	return i.BigInt().Bit(0) == 1
}

func quotient(m *machine, args []value) (value, error) {
	switch i, j := args[0], args[1]; {
	case j == zero:
		return value{}, divisionByZero("div", i)
	case i.IsSmallInt() && j.IsSmallInt():
		return store.Int(i.Int() / j.Int()), nil
	default:
		return bigOperation(m, (*big.Int).Quo, i, j)
	}
}

func remainder(m *machine, args []value) (value, error) {
	switch i, j := args[0], args[1]; {
	case j == zero:
		return value{}, divisionByZero("mod", i)
	case i.IsSmallInt() && j.IsSmallInt():
		return store.SmallInt(i.Int() % j.Int()), nil
	default:
		return bigOperation(m, (*big.Int).Rem, i, j)
	}
}

func intToFloat(_ *machine, args []value) (value, error) {
	if args[0].IsSmallInt() {
		return store.Float(float64(args[0].Int())), nil
	}
	nearest, _ := args[0].BigInt().Float64()
	return store.Float(nearest), nil
}
