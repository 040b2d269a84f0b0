package quick

import "math"

// A piece is a function's Taylor polynomial at one centre, in the distance h from it.
type piece struct {
	leading [4]pair
	rest    [10]float64

	// bound·h⁴ is the most by which h⁴ times the rest, summed by Horner's rule in
	// float64, differs from the whole series after the leading terms. See maketables.
	bound float64
}

// taylor estimates a function from its pieces at first/density, (first + 1)/density
// and so on. The density is a power of two, so h is exact. The caller sees to it that
// x is in the table's range.
//
// Each step of Horner's rule on the leading terms leaves its two rounding errors, found
// exactly, in lo. With size the same rule on absolute values, step j makes
// |lo| ≤ 2j·u·size, and its four roundings cost (4j + 1)·u²·size. With the table's
// own, that is 45u²·size in all, and 64 are allowed.
func taylor(pieces []piece, first int32, density, x float64) Estimate {
	k, n := nearestInt(x * density)
	p, h := &pieces[n-first], x-k/density
	r := &p.rest
	hi := r[0] + h*(r[1]+h*(r[2]+h*(r[3]+h*(r[4]+h*(r[5]+h*(r[6]+h*(r[7]+h*(r[8]+h*r[9]))))))))
	lo, size := 0.0, math.Abs(hi)
	for j := len(p.leading) - 1; j >= 0; j-- {
		a, product := p.leading[j], float64(hi*h)
		s := sum(a.hi, product)
		hi, lo = s.hi, lo*h+((math.FMA(hi, h, -product)+a.lo)+s.lo)
		size = size*math.Abs(h) + math.Abs(a.hi)
	}
	y := sum(hi, lo)
	y.err = p.bound*(h*h)*(h*h) + (0x1p-100*size + underflow)
	return y
}
