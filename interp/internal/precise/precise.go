// Package precise computes the commonest functions with about twice a float's
// digits, and rounds once. Go's own are often off in the last digit, which a
// student would see as the logarithm of 1000 being 2.9999999999999996.
package precise

import "math"

// A wide is the sum of two floats, the low one below the last digit of the high one.
type wide struct{ high, low float64 }

var (
	wideLn2    = wide{math.Ln2, 2.3190468138462996e-17}
	wideHalfPi = wide{math.Pi / 2, 6.123233995736766e-17}
)

func sum(a, b float64) wide {
	s := a + b
	part := s - a
	return wide{s, (a - (s - part)) + (b - part)}
}

func (a wide) plus(b wide) wide {
	s := sum(a.high, b.high)
	return sum(s.high, s.low+a.low+b.low)
}

func (a wide) times(b wide) wide {
	product := float64(a.high * b.high)
	return sum(product, math.FMA(a.high, b.high, -product)+a.high*b.low+a.low*b.high)
}

func (a wide) scaled(x float64) wide { return a.times(wide{high: x}) }

func (a wide) over(b wide) wide {
	quotient := a.high / b.high
	return sum(quotient, a.plus(b.scaled(-quotient)).high/b.high)
}

// terms is enough of a Taylor series for an argument below 1.
const terms = 24

// exponential returns a fraction, and the power of 2 that it is to be multiplied by.
func (a wide) exponential() (fraction wide, power int) {
	doublings := math.Round(a.high / math.Ln2)
	rest := a.plus(wideLn2.scaled(-doublings))
	fraction = wide{high: 1}
	for n := float64(terms); n > 0; n-- {
		fraction = fraction.times(rest).over(wide{high: n}).plus(wide{high: 1})
	}
	return fraction, int(doublings)
}

// wideLog improves Go's logarithm of a positive number by one step of Newton's method.
func wideLog(x float64) wide {
	guess := math.Log(x)
	fraction, power := wide{high: -guess}.exponential()
	return fraction.scaled(math.Ldexp(x, power)).plus(wide{high: -1}).plus(wide{high: guess})
}

// ordinary reports whether a number is positive, and far from the limits of floats.
func ordinary(x float64) bool { return 1e-300 < x && x < math.MaxFloat64 }

// Exp is e to a power.
func Exp(x float64) float64 {
	if rough := math.Exp(x); !ordinary(rough) {
		return rough
	}
	fraction, power := wide{high: x}.exponential()
	return math.Ldexp(fraction.high, power)
}

// Logarithm makes the logarithm to a base.
func Logarithm(base float64) func(float64) float64 {
	divisor := wide{high: 1}
	if base != math.E {
		divisor = wideLog(base)
	}
	return func(x float64) float64 {
		if !ordinary(x) {
			return math.Log(x) / divisor.high
		}
		return wideLog(x).over(divisor).high
	}
}

// Pow is a to the power b.
func Pow(a, b float64) float64 {
	rough := math.Pow(a, b)
	switch {
	case b == 2:
		return a * a
	case !ordinary(math.Abs(rough)) || !ordinary(math.Abs(a)) || math.Abs(a) == 1,
		a == math.Trunc(a) && b == math.Trunc(b) && b >= 0 && math.Abs(rough) < 1<<53: // it is exact
		return rough
	}
	fraction, power := wideLog(math.Abs(a)).scaled(b).exponential()
	return math.Copysign(math.Ldexp(fraction.high, power), rough)
}

// wideSine is the sine of an angle plus some quarter turns.
func wideSine(x float64, quarters int) wide {
	turned := math.Round(x / (math.Pi / 2))
	rest := wide{high: x}.plus(wide{high: wideHalfPi.high}.scaled(-turned)).plus(wide{high: wideHalfPi.low}.scaled(-turned))
	quarters += int(turned)
	square, series, odd := rest.times(rest), wide{high: 1}, float64(1-quarters&1)
	for n := terms + odd; n > 1; n -= 2 {
		series = series.times(square).over(wide{high: -n * (n - 1)}).plus(wide{high: 1})
	}
	if odd == 1 {
		series = series.times(rest)
	}
	return series.scaled(float64(1 - quarters&2))
}

// Circular makes the sine, shifted by some quarter turns, or the tangent.
func Circular(quarters int, tangent bool) func(float64) float64 {
	return func(x float64) float64 {
		switch precise := x != 0 && math.Abs(x) < 1e9; {
		case precise && tangent:
			return wideSine(x, 0).over(wideSine(x, 1)).high
		case precise:
			return wideSine(x, quarters).high
		case tangent:
			return math.Tan(x)
		case quarters == 1:
			return math.Cos(x)
		}
		return math.Sin(x)
	}
}
