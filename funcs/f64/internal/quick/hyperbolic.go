package quick

import "math"

// Sinh estimates sinh x, as (E + E/(E + 1))/2 with E = e^|x| − 1 where terms would cancel.
func Sinh(x float64) Estimate {
	size := math.Abs(x)
	if size < 0x1p-5 {
		e := Expm1(size)
		return e.add(e.quo(e.add(exact(1)))).times(math.Copysign(0.5, x))
	}
	return Exp(size).add(decay(size).neg()).times(math.Copysign(0.5, x))
}

// Cosh estimates cosh x.
func Cosh(x float64) Estimate {
	size := math.Abs(x)
	return Exp(size).add(decay(size)).times(0.5)
}

// decay estimates e^−x, to stand beside e^x.
func decay(x float64) Estimate {
	if x > 28 {
		return Estimate{err: 0x1p-40}
	}
	return Exp(-x)
}

// Tanh estimates tanh x.
func Tanh(x float64) Estimate {
	e := Expm1(2 * math.Abs(x))
	return e.quo(e.add(exact(2))).signed(x)
}

// Asinh estimates the inverse of sinh.
func Asinh(x float64) Estimate {
	size := exact(math.Abs(x))
	return size.mul(size).add(exact(1)).sqrt().add(size).log().signed(x)
}

// Acosh estimates the inverse of cosh. Below −1 the logarithm declines.
func Acosh(x float64) Estimate { return sum(x, -1).mul(sum(x, 1)).sqrt().add(exact(x)).log() }

// Atanh estimates the inverse of tanh.
func Atanh(x float64) Estimate { return sum(1, x).quo(sum(1, -x)).log().times(0.5) }
