package quick

import "math"

// Exp estimates e^x.
func Exp(x float64) Estimate { return expKernel(x, 0) }

// expKernel estimates e^(x+low), for |low| ≤ u·|x|, to a relative 2^−69.
//
// Write x + low = k·log(2)/256 + ρ, so that the value is a power of two times T·e^ρ,
// with T = 2^(j/256). Then |k| < 2^18 and |ρ| < 2^−9.52.
//
// Exact steps: expStepHi has 34 bits, so k·expStepHi is exact. So is r1, which is x
// if k = 0, and otherwise a multiple of 2^−62 below 2^−9. The number w is 1 + r1
// rounded to 28 bits, and t.hi has 25, so t.hi·w is exact, as is r1 − (w − 1).
//
// The value is t.hi·w + t.lo·w + T·(ρ − (w−1) + P), where P = e^ρ − 1 − ρ < 2^−20.
// The errors, in units of 2^−73·T, which is u·2^−20·T:
//
//	0.13  r1 + r2 against ρ: three roundings on 2^−25, that of expStepLo included
//	6.1   p: r's rounding twice, the square, two sums, the product; the rest under 0.1
//	0.02  the series' tail, below 2^−78.9
//	0.04  rest, which is below 2^−24.8
//	4.2   rest + p, T, their product and the last sum, each on 2^−19.94·T
//	0.1   t.lo·w, below 2^−25: the table, the product and the last sum
//
// That is 10.6 of the 16 allowed, and the value is above 0.998·T. It is also above
// 2^−982, so what scaling loses to underflow is under 0.001 more.
func expKernel(x, low float64) Estimate {
	if !(x >= -680 && x <= 709) {
		return declined()
	}
	const shift = 0x1.8p25
	k, n := nearestInt(x * (256 / math.Ln2))
	r1, r2 := x-k*expStepHi, low-k*expStepLo
	w := (r1 + (shift + 1)) - shift
	r, rest := r1+r2, (r1-(w-1))+r2
	s := r * r
	p := s * ((1.0/2 + r*(1.0/6)) + s*(1.0/24+r*(1.0/120)+s*(1.0/720)))
	t := &expTable[n&255]
	hi, lo := orderedSum(t.hi*w, t.lo*w+(t.hi+t.lo)*(rest+p))
	scale := math.Float64frombits(uint64(n>>8+1023) << 52)
	hi *= scale
	return Estimate{hi, lo * scale, hi * 0x1p-69}
}

// exp uses |e^d − 1| ≤ |d|·(1 + |d|) for a small d.
func (x Estimate) exp() Estimate {
	if !(x.err < narrow) {
		return declined()
	}
	y := expKernel(x.hi, x.lo)
	y.err += y.hi * x.err
	return y
}

// Exp2 estimates 2^x.
func Exp2(x float64) Estimate { return exact(x).mul(constant(ln2)).exp() }

// Expm1 estimates e^x − 1.
//
// Below 2^−6 it is x + x²/2 + x³·q, with q < 0.168. The last term has a relative error
// below 6.1u: three products, two sums, and 1/6 itself with the later terms. The
// series' tail is below 0.001u·|x³|. That is 1.1u·|x³|, and 2 are allowed.
func Expm1(x float64) Estimate {
	if !(math.Abs(x) < 0x1p-6) {
		return Exp(x).add(exact(-1))
	}
	s := x * x
	q := (1.0/6 + x*(1.0/24)) + s*(1.0/120+x*(1.0/720)+s*(1.0/5040+x*(1.0/40320)+s*(1.0/362880)))
	cube := s * x
	return exact(x).add(exact(x).mul(exact(x / 2))).add(Estimate{hi: cube * q, err: 0x1p-52 * math.Abs(cube)})
}
