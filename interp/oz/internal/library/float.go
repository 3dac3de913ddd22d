package library

// This file has what only floats can do.

import (
	"math"
	"math/big"

	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var floatModule = module{name: "Float", doc: "Floating-point numbers of 64 bits. Angles are in radians.", entries: []entry{
	fun("is IsFloat", "X:value", "Tests whether X is a float.", is("float")),
	fun("/", "X:number Y:number", "Returns X / Y for two floats.", divide),
	fun("mod", "X:float Y:float", "Returns the remainder of X / Y, which has the sign of X.", ofTwoFloats(math.Mod)),
	fun("sqrt Sqrt", "X:float", "Returns the square root of X.", ofFloat(math.Sqrt)),
	fun("exp Exp", "X:float", "Returns e to the power X.", ofFloat(math.Exp)),
	fun("log Log", "X:float", "Returns the natural logarithm of X.", ofFloat(math.Log)),
	fun("ceil Ceil", "X:float", "Returns the least whole float that is at least X.", ofFloat(math.Ceil)),
	fun("floor Floor", "X:float", "Returns the greatest whole float that is at most X.", ofFloat(math.Floor)),
	fun("round Round", "X:float", "Returns the whole float that is nearest to X; a half goes away from zero.", ofFloat(math.Round)),
	fun("sin Sin", "X:float", "Returns the sine of X.", ofFloat(math.Sin)),
	fun("cos Cos", "X:float", "Returns the cosine of X.", ofFloat(math.Cos)),
	fun("tan Tan", "X:float", "Returns the tangent of X.", ofFloat(math.Tan)),
	fun("asin Asin", "X:float", "Returns the angle whose sine is X.", ofFloat(math.Asin)),
	fun("acos Acos", "X:float", "Returns the angle whose cosine is X.", ofFloat(math.Acos)),
	fun("atan Atan", "X:float", "Returns the angle whose tangent is X.", ofFloat(math.Atan)),
	fun("atan2 Atan2", "Y:float X:float", "Returns the angle from the x-axis to the point (X, Y).", ofTwoFloats(math.Atan2)),
	fun("sinh", "X:float", "Returns the hyperbolic sine of X.", ofFloat(math.Sinh)),
	fun("cosh", "X:float", "Returns the hyperbolic cosine of X.", ofFloat(math.Cosh)),
	fun("tanh", "X:float", "Returns the hyperbolic tangent of X.", ofFloat(math.Tanh)),
	fun("asinh", "X:float", "Returns the float whose hyperbolic sine is X.", ofFloat(math.Asinh)),
	fun("acosh", "X:float", "Returns the float whose hyperbolic cosine is X.", ofFloat(math.Acosh)),
	fun("atanh", "X:float", "Returns the float whose hyperbolic tangent is X.", ofFloat(math.Atanh)),
	fun("toInt FloatToInt", "X:float", "Returns the integer that is nearest to X; a half goes to the even one.", floatToInt),
	fun("toString FloatToString", "X:float", "Returns X written as a string, with ~ if it is negative.", printedString),
	missing("toCompactString"),
}}

func ofFloat(f func(float64) float64) native {
	return func(_ *machine, args []value) (value, error) { return store.Float(f(args[0].Float())), nil }
}

func ofTwoFloats(f func(float64, float64) float64) native {
	return func(_ *machine, args []value) (value, error) {
		return store.Float(f(args[0].Float(), args[1].Float())), nil
	}
}

func divide(_ *machine, args []value) (value, error) {
	x, y := args[0], args[1]
	if x.IsFloat() && y.IsFloat() {
		return store.Float(x.Float() / y.Float()), nil
	}
	integer := x
	if x.IsFloat() {
		integer = y
	}
	return value{}, store.Raisef(store.TypeError("`/`", "a float", integer).Value, "type-error",
		"`/` needs two floats, but got %v and %v: divide integers with `div`, or convert them with IntToFloat", x, y)
}

func floatToInt(_ *machine, args []value) (value, error) {
	switch x := math.RoundToEven(args[0].Float()); {
	case math.Abs(x) < 1<<62:
		return store.Int(int64(x)), nil
	case math.IsNaN(x) || math.IsInf(x, 0):
		return value{}, store.TypeError("FloatToInt", "a finite float", args[0])
	default:
		whole, _ := big.NewFloat(x).Int(nil)
		return store.BigInt(whole), nil
	}
}
