package library

// This file has the arithmetic that integers and floats share. Oz never mixes the two.

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"

	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var numberModule = module{name: "Number", doc: "Arithmetic on two integers or on two floats.", entries: []entry{
	fun("is IsNumber", "X:value", "Tests whether X is an integer or a float.", is("number")),
	fun("+", "X:number Y:number", "Returns X + Y.", add),
	fun("-", "X:number Y:number", "Returns X - Y.", subtract),
	fun("*", "X:number Y:number", "Returns X * Y.", multiply),
	fun("~", "X:number", "Returns ~X, the negative of X.", negate),
	fun("abs Abs", "X:number", "Returns the absolute value of X.", absolute),
	fun("pow Pow", "X:number Y:number", "Returns X to the power Y; an integer's power must not be negative.", power),
}}

// mixed returns the exception for an integer and a float, or nil if x and y are of one sort.
func mixed(who string, x, y value) error {
	if x.IsFloat() == y.IsFloat() {
		return nil
	}
	expected := "an integer"
	if x.IsFloat() {
		expected = "a float"
	}
	return store.Raisef(store.TypeError(who, expected, y).Value, "type-error",
		"%s needs two integers or two floats, but got %v and %v: convert one with IntToFloat or FloatToInt", who, x, y)
}

// bigOperation applies an operation whose result is no longer than its operands together.
func bigOperation(m *machine, operation func(z, x, y *big.Int) *big.Int, x, y value) (value, error) {
	a, b := x.BigInt(), y.BigInt()
	if err := m.Reserve(int64(a.BitLen()+b.BitLen()) / 8); err != nil {
		return value{}, err
	}
	return store.BigInt(operation(new(big.Int), a, b)), nil
}

func add(m *machine, args []value) (value, error) {
	switch x, y := args[0], args[1]; {
	case x.IsSmallInt() && y.IsSmallInt():
		return store.Int(x.Int() + y.Int()), nil
	case x.IsFloat() || y.IsFloat():
		return store.Float(x.Float() + y.Float()), mixed("`+`", x, y)
	default:
		return bigOperation(m, (*big.Int).Add, x, y)
	}
}

func subtract(m *machine, args []value) (value, error) {
	switch x, y := args[0], args[1]; {
	case x.IsSmallInt() && y.IsSmallInt():
		return store.Int(x.Int() - y.Int()), nil
	case x.IsFloat() || y.IsFloat():
		return store.Float(x.Float() - y.Float()), mixed("`-`", x, y)
	default:
		return bigOperation(m, (*big.Int).Sub, x, y)
	}
}

func multiply(m *machine, args []value) (value, error) {
	switch x, y := args[0], args[1]; {
	case x.IsSmallInt() && y.IsSmallInt() && magnitude(x.Int())+magnitude(y.Int()) < 64:
		return store.Int(x.Int() * y.Int()), nil
	case x.IsFloat() || y.IsFloat():
		return store.Float(x.Float() * y.Float()), mixed("`*`", x, y)
	default:
		if err := checkSize(m, "`*`", float64(x.BigInt().BitLen()+y.BigInt().BitLen())); err != nil {
			return value{}, err
		}
		return bigOperation(m, (*big.Int).Mul, x, y)
	}
}

// checkSize refuses an integer that would take long to work out, since nothing
// can interrupt that. The default memory allows ten million digits.
func checkSize(m *machine, who string, bitCount float64) error {
	if most := float64(m.MaxMemory / 32); bitCount > most {
		return engine.LimitError(fmt.Sprintf(
			"%s would give an integer of more than %.0f digits, which is the most that --max-memory allows", who, most*math.Log10(2)))
	}
	return m.Reserve(int64(bitCount / 8))
}

// magnitude is the number of bits in the absolute value of a small integer.
func magnitude(n int64) int { return bits.Len64(uint64(max(n, -n))) }

func negate(m *machine, args []value) (value, error) {
	if args[0].IsFloat() {
		return store.Float(-args[0].Float()), nil
	}
	return subtract(m, []value{zero, args[0]})
}

func absolute(m *machine, args []value) (value, error) {
	switch x := args[0]; {
	case x.IsFloat():
		return store.Float(math.Abs(x.Float())), nil
	case isNegative(x):
		return negate(m, args)
	}
	return args[0], nil
}

func isNegative(integer value) bool {
	if integer.IsSmallInt() {
		return integer.Int() < 0
	}
	return integer.BigInt().Sign() < 0
}

func power(m *machine, args []value) (value, error) {
	x, y := args[0], args[1]
	switch {
	case x.IsFloat() || y.IsFloat():
		return store.Float(math.Pow(x.Float(), y.Float())), mixed("Pow", x, y)
	case isNegative(y):
		return value{}, store.TypeError("Pow", "an integer that is not negative as the power of an integer", y)
	}
	base, exponent := x.BigInt(), y.BigInt()
	if base.BitLen() > 1 {
		times, _ := exponent.Float64()
		if err := checkSize(m, "Pow", times*float64(base.BitLen()-1)); err != nil {
			return value{}, err
		}
	}
	return store.BigInt(new(big.Int).Exp(base, exponent, nil)), nil
}
