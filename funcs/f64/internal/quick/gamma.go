package quick

import "math"

// stirlingFrom is where Stirling's series is good to 2^−69.
const stirlingFrom = 16

// stirling estimates log Γ(x), for an exact x ≥ stirlingFrom.
//
// The series' terms after 1/12x sum to w³·q, with w = 1/x and |q| ≤ 1/360. That has 11.2
// roundings: two in w, three times over, three products and 2.2 in q. The tail is below
// its first term, 1.4·w^19, which is 0.25 more. So the error is under 11.5u·w³/360,
// or 2^−57.9·w³.
func stirling(x Estimate) Estimate {
	w := 1 / x.hi
	s := w * w
	q := -1.0/360 + s*(1.0/1260+s*(-1.0/1680+s*(1.0/1188+s*(-691.0/360360+s*(1.0/156+s*(-3617.0/122400+s*(43867.0/244188)))))))
	cube := s * w
	series := constant(twelfth).quo(x).add(Estimate{hi: cube * q, err: 0x1p-57 * cube})
	return x.add(exact(-0.5)).mul(x.log()).add(series.add(constant(logRootTau)).add(x.neg()))
}

// shifted estimates Γ(x), for x > 0, as e^log/divisor.
func shifted(x float64) (log, divisor Estimate) {
	if x >= stirlingFrom {
		return stirling(exact(x)), exact(1)
	}
	// Factors from both ends pair up: (x + k)·(x + n − 1 − k) = ends + k·(n − 1 − k).
	n := float64((stirlingFrom + 1 - int(x)) &^ 1)
	ends := exact(x).mul(sum(x, n-1))
	divisor = ends
	for k := 1.0; 2*k < n; k++ {
		divisor = divisor.mul(ends.add(exact(k * (n - 1 - k))))
	}
	return stirling(sum(x, n)), divisor
}

// reflection estimates Γ(x)·Γ(−x) = −π/(x·sin πx), for |x| < 2^30.
func reflection(x float64) Estimate {
	k, n := nearestInt(x)
	pi := constant(halfPi).times(2)
	sin, _ := pi.mul(exact(x - k)).sincos()
	return pi.quo(sin.mul(exact(x))).times(float64(2*(n&1) - 1))
}

// Gamma estimates Γ(x).
func Gamma(x float64) Estimate {
	size := math.Abs(x)
	if !(size > 0x1p-300 && size < 172) {
		return declined()
	}
	log, divisor := shifted(size)
	if x > 0 {
		return log.exp().quo(divisor)
	}
	return reflection(x).mul(divisor).mul(log.neg().exp())
}

// Lgamma estimates log |Γ(x)|.
func Lgamma(x float64) Estimate {
	size := math.Abs(x)
	if !(size > 0x1p-300 && x < 0x1p300 && x > -0x1p30) {
		return declined()
	}
	log, divisor := shifted(size)
	switch {
	case x >= stirlingFrom:
		return log
	case x > 0:
		return log.add(divisor.log().neg())
	}
	factor := reflection(x).mul(divisor)
	return factor.signed(factor.hi).log().add(log.neg())
}
