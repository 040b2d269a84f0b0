package quick

import "math"

// A logEntry has c = inverse/512, near 1/m for its range of mantissas m, and −log c.
type logEntry struct {
	inverse uint64
	pair
}

// Log estimates log x, for a positive normal x.
//
// Write x = 2^e·m with m in [1, 2). Then log x = e·log 2 − log c + log(1 + r), where
// r = m·c − 1. The entry is that of the multiple of 2^−8 nearest to m, and c is within
// 2^−10 of its inverse, so |r| < 2^−8.4. The first entry has c = 1, and the last has
// c = 1/2 and the same two parts as log 2. So if x is within 2^−10 of 1, base and low
// are exactly 0, and otherwise |log x| > 2^−10.01. Always |r| < 4·|log x|.
//
// Exact steps: r is a multiple of 2^−61, so it fits. Both logTwoHi and t.hi are
// multiples of 2^−42, so base is exact, and is a multiple of the last place of near.
// The square of the head a is exact, and r²/2 = a²/2 + (r − a)·(r + a)/2.
//
// The errors that scale with |r³|, in units of u·|r³|:
//
//	2.8  cube·q with q < 0.335: three products, q's two sums, 1/3 itself, the
//	     last sum, and under 1.1 for the later terms of q
//	0.7  the series' tail, below |r|^9/8.9
//
// That is 3.5 of the 4 allowed. The others, in units of 2^−83·|log x|:
//
//	2    the cross term: five roundings on 2^−25·r² < 2^−31.4·|log x|
//	0.1  lo1 + lo2: three roundings on 6u·|log x|
//	1.7  low: six roundings, the tables' included, on (|e| + 1)·2^−43 < 2^−31.9·|log x|
//
// That is 3.8 of the 8 allowed.
func Log(x float64) Estimate {
	bits := math.Float64bits(x)
	if bits>>52-1 >= 0x7fe {
		return declined()
	}
	e, fraction := float64(int64(bits>>52)-1023), bits&(1<<52-1)
	t := &logTable[(fraction+1<<43)>>44]
	r := float64(int64((fraction|1<<52)*t.inverse-1<<61)) * 0x1p-61
	base, low := e*logTwoHi+t.hi, e*logTwoLo+t.lo
	a, s := head(r), r*r
	near, lo1 := orderedSum(r, -0.5*a*a)
	hi, lo2 := orderedSum(base, near)
	q := (1.0/3 - r*(1.0/4)) + s*((1.0/5-r*(1.0/6))+s*(1.0/7-r*(1.0/8)))
	cube := s * r
	return estimate(hi, ((lo1+lo2)+(low-0.5*(r-a)*(r+a)))+cube*q, 0x1p-51*math.Abs(cube)+0x1p-80*math.Abs(hi))
}

// log uses log(hi + lo) = log hi + q − θ·q²/2, with q = lo/hi and θ near 1. As
// |q| ≤ u, the last term and q's rounding are below 2u² together.
func (x Estimate) log() Estimate {
	if !x.isNarrow() {
		return declined()
	}
	return Log(x.hi).add(Estimate{hi: x.lo / x.hi, err: 0x1p-105 + x.err/math.Abs(x.hi)})
}

// Log2 estimates the binary logarithm of x.
func Log2(x float64) Estimate { return Log(x).mul(constant(log2E)) }

// Log10 estimates the decimal logarithm of x.
func Log10(x float64) Estimate { return Log(x).mul(constant(log10E)) }

// Log1p estimates log(1 + x). For a tiny x that is x − x²/2, off by the square's
// rounding and by under |x|³/2.
func Log1p(x float64) Estimate {
	if size := math.Abs(x); size < 0x1p-30 {
		return estimate(x, -0.5*x*x, x*x*(0x1p-53+size)+underflow)
	}
	return sum(1, x).log()
}
