package quick

import "math"

// maxAngle is the size up to which reduce is exact.
const maxAngle = 0x1p20

// quarterTurn is π/2 in steps of the table.
const quarterTurn = 128

// reduce writes x + low, where |low| ≤ u·|x|, as n·π/256 + r + d, with |r + d| < 2^−7.34.
//
// The first two parts of the step have 26 bits and |k| < 2^27, so their products
// are exact. If k is not 0, the differences are multiples of 2^−60 below 2^−7 in the
// end, and the first is no longer than x, so r is exact. The third part is below 2^−60
// and |k| < 2^7.35·|x|, so the terms of d come to less than 2^−51.8·|x|, and d is off by
// three roundings on that.
func reduce(x, low float64) (n int32, r, d float64) {
	k, n := nearestInt(x * (256 / math.Pi))
	return n, x - k*angleStepHi - k*angleStepMid, low - k*angleStepLo
}

// sinKernel estimates the sine of an angle of the given size, from its reduction.
//
// With S and C the sine and cosine of n·π/256, and ρ = r + d, the value is
//
//	S + C·ρ + C·(sin ρ − ρ) + S·(cos ρ − 1).
//
// Exact steps: c.hi and a have 26 bits, so their product is exact. It is below
// sin(π/256), so s.hi is larger or 0, and the first sum is exact. So is the last.
//
// The errors:
//
//	2^−65.6·|S|     S·even, below 2^−15.68·|S|, has 8.1 roundings: ρ's twice, the square,
//	                1.1 in the polynomial, two products, S and the last sum
//	2^−66.4·|ρ|     C·odd, below 2^−17.26·|ρ|, has 14.1: ρ's three times, the square, 2.1 in
//	                the polynomial, three products, C and four sums at most
//	2^−73·|S|       the tail of the cosine's series, 2^−74, and five roundings on s.lo
//	2^−73·|ρ|       the tail of the sine's, 2^−77, and 12 roundings on r − a and c.lo·a
//	2^−101·|angle|  the three roundings in d, and seven more on it here
//
// 2^−65·(|S| + |ρ|) + 2^−100·|angle| is allowed.
func sinKernel(n int32, r, d, size float64) Estimate {
	s, c := &sinTable[n&511], &sinTable[(n+quarterTurn)&511]
	rho, a := r+d, head(r)
	square := rho * rho
	odd := square * rho * (-1.0/6 + square*(1.0/120-square*(1.0/5040)))
	even := square * (-1.0/2 + square*(1.0/24-square*(1.0/720)))
	hi, lo := orderedSum(s.hi, c.hi*a)
	y := sum(hi, ((lo+(s.lo+c.lo*a))+(c.hi+c.lo)*(((r-a)+d)+odd))+(s.hi+s.lo)*even)
	y.err = 0x1p-65*(math.Abs(s.hi)+math.Abs(rho)) + (0x1p-100*size + underflow)
	return y
}

// Sin estimates sin x.
func Sin(x float64) Estimate {
	size := math.Abs(x)
	if !(size <= maxAngle) {
		return declined()
	}
	n, r, d := reduce(x, 0)
	return sinKernel(n, r, d, size)
}

// Cos estimates cos x.
func Cos(x float64) Estimate {
	size := math.Abs(x)
	if !(size <= maxAngle) {
		return declined()
	}
	n, r, d := reduce(x, 0)
	return sinKernel(n+quarterTurn, r, d, size)
}

// Sincos estimates sin x and cos x.
func Sincos(x float64) (sin, cos Estimate) { return exact(x).sincos() }

// sincos uses that neither slope passes 1.
func (x Estimate) sincos() (sin, cos Estimate) {
	size := math.Abs(x.hi)
	if !(size <= maxAngle) {
		return declined(), declined()
	}
	n, r, d := reduce(x.hi, x.lo)
	sin, cos = sinKernel(n, r, d, size), sinKernel(n+quarterTurn, r, d, size)
	sin.err += x.err
	cos.err += x.err
	return sin, cos
}

// Tan estimates tan x.
func Tan(x float64) Estimate {
	sin, cos := Sincos(x)
	return sin.quo(cos)
}
