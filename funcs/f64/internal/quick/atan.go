package quick

import "math"

// Atan estimates arctan x.
//
// For t = |x| the value is A + arctan z, with z = n/D and |z| ≤ 2^−7:
//
//	t < 2^−7  A = 0         n = t      D = 1
//	t > 2^7   A = π/2       n = −1     D = t
//	else      A = arctan c  n = t − c  D = 1 + t·c
//
// where c is t rounded to 6 bits, so that |n| ≤ 2^−6·min(t, c). Always |z| < 1.01·|value|.
//
// Exact steps: n, and the products of c by the two parts of t. The head dHi is a
// multiple of 2^−25 within 2^−24·D of D, so 1 − dHi is exact, as is the sum with
// head(t)·c, a multiple of 2^−44 below 2^−9. So dHi + dLo is D but for one rounding on
// 2^−25·D. The heads' product zHi·dHi is exact and close to n, so the difference is
// exact too. Last, A is 0 or larger than zHi.
//
// The rounded z is off by 4u: two roundings in d, the inverse and the product. So
// cube·q, with |q| ≤ 1/3, has 18.2 roundings: 12 from z, three products, 2.1 in q, the
// last sum and 0.1 for the series' tail. That is 6.1u·|z³|, and 8 are allowed.
//
// In units of 2^−78·|z|, zLo is off by 1 for dLo, 1 for zHi·dLo, and 5.1 for the
// difference, the inverse and the product, and the two sums after it add 2.1. The table
// and the sums on its low part cost under 2^−100·|value|. 16·2^−78·|value| is allowed.
func Atan(x float64) Estimate {
	var (
		t              = math.Abs(x)
		base           pair
		n, d, dHi, dLo float64
	)
	switch {
	case t >= 0x1p-7 && t <= 0x1p7:
		index := (math.Float64bits(t) + 1<<46) >> 47
		c, a := math.Float64frombits(index<<47), head(t)
		base, n, d = atanTable[index-(1023-7)<<5], t-c, 1+t*c
		dHi = head(d)
		dLo = ((1 - dHi) + a*c) + (t-a)*c
	case t > 0x1p7 && t < 0x1p300:
		base, n, d, dHi = halfPi, -1, t, head(t)
		dLo = t - dHi
	case t < 0x1p-7 && t > 0x1p-300:
		n, d, dHi = t, 1, 1
	default:
		return declined()
	}
	inverse := 1 / d
	z := n * inverse
	zHi, s := head(z), z*z
	zLo := ((n - zHi*dHi) - zHi*dLo) * inverse
	cube, q := s*z, -1.0/3+s*(1.0/5-s*(1.0/7-s*(1.0/9)))
	hi, lo := orderedSum(base.hi, zHi)
	hi, lo = orderedSum(hi, ((lo+base.lo)+zLo)+cube*q)
	sign := math.Copysign(1, x)
	return Estimate{hi * sign, lo * sign, 0x1p-50*math.Abs(cube) + 0x1p-74*hi}
}

// atan corrects by the slope at hi. Across a narrow x the slope changes by a relative
// 2^−43 at most, and across lo by 2.1u, to which its use adds four roundings.
func (x Estimate) atan() Estimate {
	if !x.isNarrow() {
		return declined()
	}
	slope := 1 / (1 + x.hi*x.hi)
	step := x.lo * slope
	return Atan(x.hi).add(Estimate{hi: step, err: 0x1p-50*math.Abs(step) + x.err*slope})
}

// Asin estimates arcsin x.
func Asin(x float64) Estimate { return exact(x).quo(sum(1, -x).mul(sum(1, x)).sqrt()).atan() }

// Acos estimates arccos x.
func Acos(x float64) Estimate { return sum(1, -x).quo(sum(1, x)).sqrt().atan().times(2) }

// Atan2 estimates the angle of the point (x, y).
func Atan2(y, x float64) Estimate {
	angle := exact(y).quo(exact(x)).atan()
	if x < 0 {
		return angle.add(constant(halfPi).times(math.Copysign(2, y)))
	}
	return angle
}
