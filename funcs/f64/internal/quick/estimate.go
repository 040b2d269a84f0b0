// Package quick makes the first attempts of package f64: each function's value as
// a sum of two float64s, with a proven bound on its error. It declines special
// cases and extreme arguments, by an estimate that never rounds.
//
// The kernels for exp, log, sine, arctangent and Taylor pieces have their bounds derived
// in their comments. Most other functions are formulas in those and in the arithmetic
// of [Estimate], which carries the bound along.
//
// The proofs write u for 2^−53, the relative error of one rounding. They hold whether
// or not the compiler fuses x*y + z: a fused product is one rounding fewer than counted,
// a product that is exact is the same either way, and a product that must be rounded
// stands in a conversion, which forbids fusing. The first four kernels get their exact
// products from short factors. The rest use math.FMA, which is correctly rounded on
// every CPU, though slow on one without the instruction.
package quick

import "math"

//go:generate go run ./maketables

// An Estimate stands for a number within err·slack of hi + lo, where |lo| ≤ u·|hi|.
// An overflow leaves an infinity or NaN in it, which every later step passes on.
type Estimate struct{ hi, lo, err float64 }

const (
	// slack lets each step understate err by a factor of 1 + 2^−40, which covers the
	// roundings in err itself and the terms of second order. No chain has 2^10 steps.
	slack = 1 + 0x1p-20

	// narrow is the relative error up to which second-order terms are that small.
	narrow = 0x1p-45

	// underflow is more than all that one step can lose to subnormal results.
	underflow = 0x1p-1022
)

func declined() Estimate { return Estimate{err: math.Inf(1)} }

// Round returns the float64 nearest to x's number, if the estimate decides it.
//
// Rounding is monotonic, so the ends speak for the interval. The inner sums are off
// by at most u·(|lo| + reach), for which reach has room.
func (x Estimate) Round() (float64, bool) {
	reach := x.err*(slack*slack) + math.Abs(x.lo)*0x1p-52
	above := x.hi + (x.lo + reach)
	return above, above == x.hi+(x.lo-reach)
}

// isNarrow is false for NaN, and for 0.
func (x Estimate) isNarrow() bool { return x.err < narrow*math.Abs(x.hi) }

func exact(x float64) Estimate { return Estimate{hi: x} }

// orderedSum returns a + b and its rounding error, exactly if |a| ≥ |b| or a is a
// multiple of b's last place.
func orderedSum(a, b float64) (hi, lo float64) {
	a, b = float64(a), float64(b)
	hi = a + b
	return hi, b - (hi - a)
}

// sum returns a + b exactly.
func sum(a, b float64) Estimate {
	a, b = float64(a), float64(b)
	hi := a + b
	part := hi - a
	return Estimate{hi: hi, lo: (a - (hi - part)) + (b - part)}
}

// estimate takes hi and lo as orderedSum does.
func estimate(hi, lo, err float64) Estimate {
	hi, lo = orderedSum(hi, lo)
	return Estimate{hi, lo, err}
}

// head cuts x to 26 bits. The rest, x − head(x), is exact and below 2^−25·|x|.
func head(x float64) float64 { return math.Float64frombits(math.Float64bits(x) &^ (1<<27 - 1)) }

// nearestInt returns the integer nearest to x, for |x| < 2^31, in both types.
func nearestInt(x float64) (float64, int32) {
	const shift = 0x1.8p52
	shifted := float64(x) + shift
	return shifted - shift, int32(math.Float64bits(shifted))
}

// times returns x·p for p = ±2^k, where that does not underflow.
func (x Estimate) times(p float64) Estimate {
	return Estimate{x.hi * p, x.lo * p, x.err * math.Abs(p)}
}

func (x Estimate) neg() Estimate { return Estimate{-x.hi, -x.lo, x.err} }

// signed returns x, negated if s is negative.
func (x Estimate) signed(s float64) Estimate { return x.times(math.Copysign(1, s)) }

// add rounds twice, on at most u and 2u times |x.hi| + |y.hi|: 3u² of that in all.
func (x Estimate) add(y Estimate) Estimate {
	s := sum(x.hi, y.hi)
	s = sum(s.hi, s.lo+(x.lo+y.lo))
	s.err = x.err + y.err + 0x1p-104*(math.Abs(x.hi)+math.Abs(y.hi))
	return s
}

// mul drops x.lo·y.lo, at most u²·|p|, and rounds four times, on at most u, u, 2u
// and 3u times |p|: 8u²·|p| in all, and 16 are allowed.
func (x Estimate) mul(y Estimate) Estimate {
	p := float64(x.hi * y.hi)
	return estimate(p, math.FMA(x.hi, y.hi, -p)+(x.hi*y.lo+x.lo*y.hi),
		x.err*(math.Abs(y.hi)+y.err)+y.err*math.Abs(x.hi)+(0x1p-102*math.Abs(p)+underflow))
}

// quo uses x/y = q + (x − q·y)/y. The remainder has three terms of at most u·|x.hi|,
// the first exact, and its three roundings cost 6u²·|q|. Dividing it by y.hi for y,
// with two roundings, costs 3u of 3u·|q|: 15u²·|q| in all, and 32 are allowed. A
// divisor so large that its inverse is subnormal takes that to 24.
func (x Estimate) quo(y Estimate) Estimate {
	if !y.isNarrow() {
		return declined()
	}
	q, inverse := x.hi/y.hi, 1/y.hi
	rest := math.FMA(-q, y.hi, x.hi) + x.lo - q*y.lo
	return estimate(q, rest*inverse,
		(x.err+math.Abs(q)*y.err+underflow)*math.Abs(inverse)+(0x1p-101*math.Abs(q)+underflow))
}

// sqrt uses √(s² + d) = s + d/2s − θ·d²/8s³ with θ near 1. Here |d| ≤ 3u·s², so the
// last term is below 1.2u²·s, and the two roundings cost 3u²·s. 16 are allowed.
func (x Estimate) sqrt() Estimate {
	if !x.isNarrow() || x.hi < 0x1p-900 {
		return declined()
	}
	s := math.Sqrt(x.hi)
	return estimate(s, (math.FMA(-s, s, x.hi)+x.lo)/(2*s), x.err/(2*s)+0x1p-102*s)
}

// A pair is a tabled number, hi + lo, where lo is the rest rounded to nearest.
type pair struct{ hi, lo float64 }

// constant takes a pair whose hi is rounded to nearest, so that it is off by u²·|hi|.
func constant(p pair) Estimate { return Estimate{p.hi, p.lo, 0x1p-106 * math.Abs(p.hi)} }
