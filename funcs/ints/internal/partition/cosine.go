package partition

import (
	"math/bits"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
)

// cosineSum sets z to the sum of ±cos(πx/6k) over the roots x.
func cosineSum(c *ball.Context, z *ball.Real, roots []uint64, k int64, prec int) *ball.Real {
	defer c.Release(c.Mark())
	cos := c.Real()
	z.SetInt64(0)
	for _, x := range roots {
		if cosine(c, cos, int64(x), k, prec); x%12 == 5 || x%12 == 7 {
			cos.Neg(cos)
		}
		z.Add(c, z, cos, prec)
	}
	return z
}

// cosine sets z to cos θ, θ = πx/6k, for odd x between 0 and 6k.
func cosine(c *ball.Context, z *ball.Real, x, k int64, prec int) *ball.Real {
	defer c.Release(c.Mark())
	degreeBits := bits.Len64(uint64(3 * k))
	if prec < chebyshevBitsPerStep*degreeBits {
		return elem.CosPi(c, z, z.QuoInt64(c, z.SetInt64(x), 6*k, prec), prec)
	}
	return refineCosine(c, z, cosine(c, c.Real(), x, k, prec/3+6*degreeBits), x, k, prec)
}

// refineCosine triples the accuracy of a rough ball around cos θ, which it spoils.
//
// It corrects the midpoint y = cos φ, with φ from 0 to π, by the Chebyshev
// polynomial T of degree m = 3k. As mθ is an odd multiple of π/2,
// T(y) = cos mφ = σ·sin mδ, for δ = θ − φ and σ = sin mθ = ±1. The midpoint is
// close enough that |mδ| < π/2, so mδ = asin σT, within |T|³ of σT.
func refineCosine(c *ball.Context, z, rough *ball.Real, x, k int64, prec int) *ball.Real {
	defer c.Release(c.Mark())
	m := 3 * k
	guard := 3 * bits.Len64(uint64(m))
	// Within 2^−guard < 1/m³ of cos θ, where sin θ ≥ 1/m, φ is well within 1/m of θ.
	if !rough.Rad().Less(ball.Pow2(-int64(guard))) {
		return z.SetIndeterminate()
	}
	y, work := rough.SetMid(rough), prec+guard
	delta := chebyshev(c, c.Real(), y, m, work)
	if x%4 == 3 {
		delta.Neg(delta)
	}
	short := work - prec/3
	delta.AddError(delta.Upper().Pow(3)).QuoInt64(c, delta, m, short)

	// cos(φ + δ) is within |δ|³ of y − δ·(sin φ + y·δ/2).
	slope := c.Real().Mul(c, y, y, work)
	slope.AddInt64(c, slope.Neg(slope), 1, work).Sqrt(c, slope, short)
	slope.AddMul(c, y, c.Real().Mul2Exp(delta, -1), short)
	return z.Sub(c, y, slope.Mul(c, slope, delta, short), prec).AddError(delta.Upper().Pow(3))
}

// chebyshev sets z to T(m) at y, by T(a + b) = 2·T(a)·T(b) − T(a − b).
func chebyshev(c *ball.Context, z, y *ball.Real, m int64, prec int) *ball.Real {
	defer c.Release(c.Mark())
	one := c.Real().SetInt64(1)
	step := func(z, a, b, difference *ball.Real) {
		z.Sub(c, z.Mul2Exp(z.Mul(c, a, b, prec), 1), difference, prec)
	}
	twos := bits.TrailingZeros64(uint64(m))
	pair := [2]*ball.Real{z.SetInt64(1), c.Real().Set(y)} // T(i) and T(i + 1)
	for at := bits.Len64(uint64(m)) - 1; at >= 0; at-- {
		bit := m >> at & 1
		if bit == 1 || at > twos {
			step(pair[1-bit], pair[0], pair[1], y)
		}
		if bit == 0 || at > twos {
			step(pair[bit], pair[bit], pair[bit], one)
		}
	}
	return z
}
