package library

// This file has the functions of JavaScript's Math.

import (
	"math"
	"math/bits"
	"strconv"
	"strings"

	"github.com/notional-machines/notional/interp/internal/precise"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

func mathematics() []Entry {
	return []Entry{
		unary("abs", "the absolute value of a", math.Abs),
		unary("sign", "-1, 0 or 1, as a is negative, zero or positive", sign),
		unary("floor", "the greatest integer that is at most a", math.Floor),
		unary("ceil", "the least integer that is at least a", math.Ceil),
		unary("round", "the integer nearest to a, a half going up", round),
		unary("trunc", "a without its fraction", math.Trunc),
		unary("fround", "the 32-bit float nearest to a", func(x float64) float64 { return float64(float32(x)) }),
		folding("max", "the greatest of the values", math.Inf(-1), func(a, b float64) float64 { return max(a, b) }),
		folding("min", "the least of the values", math.Inf(1), func(a, b float64) float64 { return min(a, b) }),
		unary("sqrt", "the square root of a", math.Sqrt),
		unary("cbrt", "the cube root of a", math.Cbrt),
		binary("pow", "a to the power b", pow),
		binary("hypot", "the square root of a * a + b * b", hypot),
		unary("exp", "e to the power a", precise.Exp),
		unary("expm1", "math_exp(a) - 1, precisely also near 0", math.Expm1),
		unary("log", "the natural logarithm of a", precise.Logarithm(math.E)),
		unary("log1p", "math_log(1 + a), precisely also near 0", math.Log1p),
		unary("log2", "the logarithm of a to base 2", precise.Logarithm(2)),
		unary("log10", "the logarithm of a to base 10", precise.Logarithm(10)),
		unary("sin", "the sine of a radians", precise.Circular(0, false)),
		unary("cos", "the cosine of a radians", precise.Circular(1, false)),
		unary("tan", "the tangent of a radians", precise.Circular(0, true)),
		unary("asin", "the angle whose sine is a", math.Asin),
		unary("acos", "the angle whose cosine is a", math.Acos),
		unary("atan", "the angle whose tangent is a", math.Atan),
		binary("atan2", "the angle from the x axis to the point (b, a)", math.Atan2),
		unary("sinh", "the hyperbolic sine of a", math.Sinh),
		unary("cosh", "the hyperbolic cosine of a", math.Cosh),
		unary("tanh", "the hyperbolic tangent of a", math.Tanh),
		unary("asinh", "the inverse hyperbolic sine of a", math.Asinh),
		unary("acosh", "the inverse hyperbolic cosine of a", math.Acosh),
		unary("atanh", "the inverse hyperbolic tangent of a", math.Atanh),
		unary("clz32", "the number of leading zero bits of a as a 32-bit integer", func(x float64) float64 { return float64(bits.LeadingZeros32(low32(x))) }),
		binary("imul", "the product of a and b as 32-bit integers", func(a, b float64) float64 { return float64(int32(low32(a) * low32(b))) }),
		primitive("math_random()", "Returns a number from 0 up to but not including 1, which the seed decides.",
			func(m Machine, _ []value.Value) (value.Value, error) { return m.Random() }),
		constant("math_PI", "The ratio of a circle's circumference to its diameter.", math.Pi),
		constant("math_E", "The base of natural logarithms.", math.E),
		constant("math_LN2", "The natural logarithm of 2.", math.Ln2),
		constant("math_LN10", "The natural logarithm of 10.", math.Ln10),
		constant("math_LOG2E", "The logarithm of e to base 2.", math.Log2E),
		constant("math_LOG10E", "The logarithm of e to base 10.", math.Log10E),
		constant("math_SQRT2", "The square root of 2.", math.Sqrt2),
		constant("math_SQRT1_2", "The square root of 1/2.", math.Sqrt2/2),
	}
}

func unary(name, result string, f func(float64) float64) Entry {
	return primitive("math_"+name+"(a)", "Returns "+result+".", func(m Machine, a []value.Value) (value.Value, error) {
		return f(toNumber(m, a[0])), nil
	})
}

func binary(name, result string, f func(a, b float64) float64) Entry {
	return primitive("math_"+name+"(a, b)", "Returns "+result+".", func(m Machine, a []value.Value) (value.Value, error) {
		return f(toNumber(m, a[0]), toNumber(m, a[1])), nil
	})
}

func folding(name, result string, initial float64, f func(a, b float64) float64) Entry {
	return primitive("math_"+name+"(...values)", "Returns "+result+".", func(m Machine, a []value.Value) (value.Value, error) {
		x := initial
		for _, v := range a {
			x = f(x, toNumber(m, v))
		}
		return x, nil
	})
}

// toNumber converts as JavaScript does, since js-slang does not check these arguments.
func toNumber(m Machine, v value.Value) float64 {
	switch v := v.(type) {
	case float64:
		return v
	case *value.String:
		m.Spend(16 * v.Len())
		text, err := value.Raw(v)
		if err != nil {
			return math.NaN()
		}
		text = strings.TrimSpace(text)
		if x, err := strconv.ParseFloat(text, 64); err == nil || text == "" {
			return x
		}
	}
	switch v {
	case true:
		return 1
	case false, value.Null:
		return 0
	}
	return math.NaN()
}

func sign(x float64) float64 {
	if x == 0 || math.IsNaN(x) {
		return x
	}
	return math.Copysign(1, x)
}

func round(x float64) float64 {
	nearest := math.Floor(x)
	if x-nearest >= 0.5 {
		nearest++
	}
	return math.Copysign(nearest, x)
}

func low32(x float64) uint32 {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return 0
	}
	return uint32(int64(math.Mod(x, 1<<32)))
}

// hypot scales by the larger argument, which is how Node rounds it.
func hypot(a, b float64) float64 {
	larger := max(math.Abs(a), math.Abs(b))
	if larger == 0 || math.IsNaN(larger) || math.IsInf(larger, 0) {
		return math.Hypot(a, b)
	}
	a, b = a/larger, b/larger
	return math.Sqrt(float64(a*a)+float64(b*b)) * larger
}

// pow differs from C's in giving no 1 for a power that is not a finite number.
func pow(a, b float64) float64 {
	if math.IsNaN(b) || math.Abs(a) == 1 && math.IsInf(b, 0) {
		return math.NaN()
	}
	return precise.Pow(a, b)
}
