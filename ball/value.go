package ball

import (
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// RoundValue is [Context.Round] by way of [Real.FloatValue]: it proves the
// rounded value, but not z.Acc. So when rounding to nearest it finishes on a
// number that z holds exactly, such as sin²x + cos²x, though no enclosure is
// exact. A tie, and 0, still need an exact or one-sided enclosure.
func (c *Context) RoundValue(z *big.Float, ceiling int, enclose func(y *Real, prec int)) error {
	return c.round(z, ceiling, enclose, true)
}

// FloatValue is [Real.Float], but needs only that all numbers of x round to one
// value in z's mode. If x is inexact and holds that value, z.Acc means nothing.
// A number that underflows with an unknown sign gives +0.
func (x *Real) FloatValue(c *Context, z *big.Float) bool {
	if x.Float(c, z) {
		return true
	}
	prec := c.floatPrec(z)
	if job.Of(c).Failed() {
		return false
	}
	defer c.Release(c.Mark())
	if x.Upper().Exp() < big.MinExp {
		return c.Real().Float(c, z)
	}
	if x.Sign() == 0 || x.rad.Exp() > x.MidExp() {
		return false
	}
	// Rounding is monotonic, so the ends speak for the ball. A big.Float
	// underflows before it rounds.
	inner, outer := x.ends(c, prec)
	a, b := inner.rounded(c, prec, z.Mode()), outer.rounded(c, prec, z.Mode())
	return a.exp == b.exp && slices.Equal(a.mant, b.mant) && inner.exp >= big.MinExp && inner.Float(c, z)
}

// ends returns, in temporaries, exact numbers that round to prec bits or fewer as
// do those of x nearest to 0 and farthest from it. The sign of x must be known, and
// its radius no longer than its midpoint.
func (x *Real) ends(c *Context, prec int) (inner, outer *Real) {
	// No boundary but the midpoint itself lies within this of the midpoint.
	nudge := Pow2(x.exp - int64(max(x.MidPrec(), prec)) - 3)
	mid, sign := c.Real().SetMid(x), x.MidSign()
	end := func(outward int) *Real {
		step := c.Real().SetMag(x.rad.Max(nudge))
		if int(x.side) == -outward*sign {
			step.SetMag(nudge).Neg(step)
		}
		return step.add(c, mid, step, outward*sign, Exact)
	}
	return end(-1), end(1)
}

// rounded returns, in a temporary, the exact x rounded to prec bits.
func (x *Real) rounded(c *Context, prec int, mode big.RoundingMode) *Real {
	z := c.Real()
	if !z.setMid(x.neg, x.mant, x.exp, prec) {
		return z
	}
	half, more := x.firstBit(prec, 0) == prec+1, x.MidPrec() > prec+1
	if roundsOutward(mode, x.neg, z.MidPrec() == prec, half, more) {
		z.Add(c, z, c.Real().setUint64(x.neg, 1, x.exp-int64(prec)), Exact)
	}
	return z
}

// roundsOutward reports whether a number is rounded away from zero, given the last
// bit kept, the first bit dropped, and whether any later one is set.
func roundsOutward(mode big.RoundingMode, neg, odd, half, more bool) bool {
	switch mode {
	case big.ToNearestEven:
		return half && (more || odd)
	case big.ToNearestAway:
		return half
	case big.ToZero:
		return false
	case big.AwayFromZero:
		return half || more
	}
	return (half || more) && neg == (mode == big.ToNegativeInf)
}
