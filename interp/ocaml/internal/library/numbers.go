package library

// This file has the arithmetic of integers and of floats.

import (
	"math"
	"slices"

	"github.com/notional-machines/notional/interp/internal/precise"
	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

const maxInt int64 = 1<<62 - 1

func onInt(name, doc string, f func(n int64) int64) entry {
	return pure(name, "int -> int", doc, func(_ *machine, args []val) (val, error) { return value.Int(f(args[0].Int())), nil })
}

func onInts(name, doc string, f func(a, b int64) int64) entry {
	return pure(name, "int -> int -> int", doc, func(_ *machine, args []val) (val, error) { return value.Int(f(args[0].Int(), args[1].Int())), nil })
}

func dividing(name, doc string, f func(a, b int64) int64) entry {
	return pure(name, "int -> int -> int", doc+" Raises `Division_by_zero` if the second is 0.", func(_ *machine, args []val) (val, error) {
		if args[1].Int() == 0 {
			return unit, engine.Raise("Division_by_zero")
		}
		return value.Int(f(args[0].Int(), args[1].Int())), nil
	})
}

func integers() []entry {
	return []entry{
		onInts("+", "The sum of two integers. Integers have 63 bits, and wrap around.", func(a, b int64) int64 { return a + b }),
		onInts("-", "The difference of two integers.", func(a, b int64) int64 { return a - b }),
		onInts("*", "The product of two integers.", func(a, b int64) int64 { return a * b }),
		dividing("/", "The quotient of two integers, rounded towards zero.", func(a, b int64) int64 { return a / b }),
		dividing("mod", "The remainder of two integers, with the sign of the first.", func(a, b int64) int64 { return a % b }),
		onInt("~-", "The negation of an integer, written `-n`.", func(n int64) int64 { return -n }),
		onInt("~+", "An integer as it is, written `+n`.", func(n int64) int64 { return n }),
		onInt("succ", "One more than an integer.", func(n int64) int64 { return n + 1 }),
		onInt("pred", "One less than an integer.", func(n int64) int64 { return n - 1 }),
		onInt("abs", "An integer without its sign.", func(n int64) int64 { return max(n, -n) }),
		onInts("land", "The bits that both integers have.", func(a, b int64) int64 { return a & b }),
		onInts("lor", "The bits that either integer has.", func(a, b int64) int64 { return a | b }),
		onInts("lxor", "The bits that just one of two integers has.", func(a, b int64) int64 { return a ^ b }),
		onInt("lnot", "The bits that an integer lacks.", func(n int64) int64 { return ^n }),
		onInts("lsl", "Shifts an integer left by some bits.", func(a, b int64) int64 { return a << (b & 63) }),
		onInts("lsr", "Shifts an integer right by some bits, filling with zeros.", func(a, b int64) int64 { return (a & math.MaxInt64) >> (b & 63) }),
		onInts("asr", "Shifts an integer right by some bits, keeping its sign.", func(a, b int64) int64 { return a >> (b & 63) }),
		constant("max_int", "int", "The largest integer.", value.Int(maxInt)),
		constant("min_int", "int", "The smallest integer.", value.Int(-maxInt-1)),
	}
}

func intModule() module {
	return module{"Int", "Integers.", "type t = int", slices.Concat(ordered("int"),
		aliases("add=+ sub=- mul=* div=/ rem=mod neg=~- succ pred abs max_int min_int logand=land logor=lor logxor=lxor lognot=lnot"),
		aliases("shift_left=lsl shift_right=asr shift_right_logical=lsr to_float=float_of_int of_float=int_of_float to_string=string_of_int"),
		[]entry{
			alias("min", "min", "int -> int -> int"), alias("max", "max", "int -> int -> int"),
			constant("zero", "int", "The integer 0.", value.Int(0)),
			constant("one", "int", "The integer 1.", value.Int(1)),
			constant("minus_one", "int", "The integer -1.", value.Int(-1)),
		})}
}

func onFloat(name, doc string, f func(float64) float64) entry {
	return total(name, "float -> float", doc, func(args []val) val { return value.Float(f(args[0].Float())) })
}

func onFloats(name, doc string, f func(a, b float64) float64) entry {
	return pure(name, "float -> float -> float", doc, func(_ *machine, args []val) (val, error) {
		return value.Float(f(args[0].Float(), args[1].Float())), nil
	})
}

func floats() []entry {
	return []entry{
		onFloats("+.", "The sum of two floats.", func(a, b float64) float64 { return a + b }),
		onFloats("-.", "The difference of two floats.", func(a, b float64) float64 { return a - b }),
		onFloats("*.", "The product of two floats.", func(a, b float64) float64 { return a * b }),
		onFloats("/.", "The quotient of two floats.", func(a, b float64) float64 { return a / b }),
		onFloats("**", "The first float to the power of the second.", precise.Pow),
		onFloats("mod_float", "The remainder of two floats, with the sign of the first.", math.Mod),
		onFloats("atan2", "The angle of the point whose y and x are given, in that order.", math.Atan2),
		onFloats("hypot", "The hypotenuse of a right triangle with the given sides.", math.Hypot),
		onFloats("copysign", "The first float with the sign of the second.", math.Copysign),
		onFloat("~-.", "The negation of a float, written `-.x`.", func(x float64) float64 { return -x }),
		onFloat("~+.", "A float as it is, written `+.x`.", func(x float64) float64 { return x }),
		onFloat("abs_float", "A float without its sign.", math.Abs),
		onFloat("floor", "Rounds down to a whole float.", math.Floor),
		onFloat("ceil", "Rounds up to a whole float.", math.Ceil),
		onFloat("sqrt", "The square root.", math.Sqrt),
		onFloat("exp", "The number e to a power.", precise.Exp),
		onFloat("log", "The natural logarithm.", precise.Logarithm(math.E)),
		onFloat("log10", "The logarithm to base 10.", precise.Logarithm(10)),
		onFloat("sin", "The sine of an angle in radians.", precise.Circular(0, false)),
		onFloat("cos", "The cosine of an angle in radians.", precise.Circular(1, false)),
		onFloat("tan", "The tangent of an angle in radians.", precise.Circular(0, true)),
		onFloat("asin", "The angle that has a sine.", math.Asin),
		onFloat("acos", "The angle that has a cosine.", math.Acos),
		onFloat("atan", "The angle that has a tangent.", math.Atan),
		onFloat("sinh", "The hyperbolic sine.", math.Sinh),
		onFloat("cosh", "The hyperbolic cosine.", math.Cosh),
		onFloat("tanh", "The hyperbolic tangent.", math.Tanh),
		total("modf", "float -> float * float", "The fraction and the whole part of a float.", func(args []val) val {
			whole, fraction := math.Modf(args[0].Float())
			return value.Tuple(value.Float(fraction), value.Float(whole))
		}),
		constant("infinity", "float", "Positive infinity.", value.Float(math.Inf(1))),
		constant("neg_infinity", "float", "Negative infinity.", value.Float(math.Inf(-1))),
		constant("nan", "float", "The float that is not a number, and equals nothing.", value.Float(math.NaN())),
		constant("max_float", "float", "The largest finite float.", value.Float(math.MaxFloat64)),
		constant("min_float", "float", "The smallest positive float that has full precision.", value.Float(0x1p-1022)),
		constant("epsilon_float", "float", "The gap between 1.0 and the next float.", value.Float(0x1p-52)),
	}
}

func floatModule() module {
	test := func(name, doc string, f func(float64) bool) entry {
		return total(name, "float -> bool", doc, func(args []val) val { return value.Bool(f(args[0].Float())) })
	}
	finite := func(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }
	return module{"Float", "Floats.", "type t = float", slices.Concat(ordered("Float.t"),
		aliases("add=+. sub=-. mul=*. div=/. rem=mod_float pow=** neg=~-. abs=abs_float floor ceil sqrt exp log log10 modf copy_sign=copysign"),
		aliases("sin cos tan asin acos atan atan2 hypot sinh cosh tanh infinity neg_infinity nan max_float min_float epsilon=epsilon_float"),
		aliases("of_int=float_of_int to_int=int_of_float of_string=float_of_string of_string_opt=float_of_string_opt to_string=string_of_float"),
		[]entry{
			onFloat("round", "Rounds to the nearest whole float, and a half away from zero.", math.Round),
			onFloat("trunc", "Rounds towards zero to a whole float.", math.Trunc),
			onFloat("cbrt", "The cube root.", math.Cbrt),
			onFloat("log2", "The logarithm to base 2.", precise.Logarithm(2)),
			onFloats("min", "The smaller of two floats, or nan if either is.", math.Min),
			onFloats("max", "The larger of two floats, or nan if either is.", math.Max),
			test("is_nan", "Whether a float is nan.", math.IsNaN),
			test("is_finite", "Whether a float is neither infinite nor nan.", finite),
			test("is_integer", "Whether a float is a whole number.", func(x float64) bool { return finite(x) && x == math.Trunc(x) }),
			constant("pi", "float", "The number π.", value.Float(math.Pi)),
			constant("zero", "float", "The float 0.", value.Float(0)),
			constant("one", "float", "The float 1.", value.Float(1)),
			constant("minus_one", "float", "The float -1.", value.Float(-1)),
		})}
}
