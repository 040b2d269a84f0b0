package series

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/domain"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// An Equation is f(x) = 0. It sets d[0] to f(x), and any further d[i] to the i-th
// derivative, in balls that hold their values at every point of x. An
// indeterminate ball is always a safe answer.
//
// The solvers take two points a and b, the midpoints of their balls, at which f
// has opposite signs. They check that, and give an indeterminate result if they
// cannot confirm it; [ball.Context.Round] then reports equal signs as its error's
// cause. Otherwise the result is proven to hold a root between a and b. That rests
// on the caller's enclosures, and on f being continuous from a to b: a pole changes
// sign too. Where a derivative that is asked for does not exist, its ball must be
// indeterminate.
//
// The result has about prec bits, or fewer if f's own balls are too wide for that.
// A root too near 0 to show its sign is found to prec bits of the larger of a and b.
type Equation func(c *ball.Context, d []*ball.Real, x *ball.Real, prec int)

// Bisect sets z to a root between a and b, one bit a step. It asks for no derivative.
func (f Equation) Bisect(c *ball.Context, z, a, b *ball.Real, prec int) *ball.Real {
	return f.solve(c, z, a, b, 1, prec)
}

// Newton sets z to a root between a and b, doubling the bits and the working
// precision at each step. Where Newton's step gains nothing, as far from the root
// or at a multiple one, it bisects. It asks for one derivative.
func (f Equation) Newton(c *ball.Context, z, a, b *ball.Real, prec int) *ball.Real {
	return f.solve(c, z, a, b, 2, prec)
}

// Halley is [Equation.Newton] with two derivatives, which triple the bits.
func (f Equation) Halley(c *ball.Context, z, a, b *ball.Real, prec int) *ball.Real {
	return f.solve(c, z, a, b, 3, prec)
}

// A bracket holds a root: f(lo) is 0 or has the sign loSign, and f(hi) is 0 or has the other.
type bracket struct {
	lo, hi *ball.Real // exact
	loSign int
}

func (f Equation) solve(c *ball.Context, z, a, b *ball.Real, order, prec int) *ball.Real {
	if !a.IsFinite() || !b.IsFinite() || !job.Of(c).Fits(int64(prec)) {
		return z.SetIndeterminate()
	}
	defer c.Release(c.Mark())
	prec = max(1, min(prec, ball.Exact/8))
	in := bracket{lo: c.Real().SetMid(a), hi: c.Real().SetMid(b)}
	if in.lo.Cmp(c, in.hi) > 0 {
		in.lo.Swap(in.hi)
	}
	switch atLo, atHi := f.signed(c, in.lo, prec), f.signed(c, in.hi, prec); {
	case atLo.IsZero():
		return z.Round(in.lo, prec)
	case atHi.IsZero():
		return z.Round(in.hi, prec)
	case atLo.Sign()*atHi.Sign() >= 0:
		return domain.Reject(c, z, atLo.Sign()*atHi.Sign() > 0, "the function has the same sign at both ends of the bracket")
	default:
		in.loSign = atLo.Sign()
	}
	// A step that has no value only leaves the work to bisection.
	defer job.Of(c).RestoreCause(job.Of(c).Cause())

	x, width, value, scale := c.Real(), c.Real().Sub(c, in.hi, in.lo, leastBits), c.Real(), in.exp()
	// A step that gains nothing is tried again with more bits, and off the centre,
	// which may be the root itself.
	for extra, eighths := leastBits/2, int64(4); extra <= 2*prec+4*leastBits; {
		if job.Of(c).Stopped() {
			return z.SetIndeterminate()
		}
		if in.lo.MidSign() == in.hi.MidSign() {
			scale = in.exp()
		}
		have := int(max(0, min(scale-width.MidExp(), int64(prec)+1)))
		if have > prec || width.IsZero() {
			break
		}
		x.MulInt64(c, width, eighths, leastBits).Mul2Exp(x, -3).Add(c, x, in.lo, have+8).SetMid(x)
		if f.narrow(c, in, value, x, order, have, goal(order, have, prec)+extra); value.IsZero() {
			return z.Round(x, prec)
		}
		enough := width.Upper().Mul(ball.NewMag(3, -2))
		if width.Sub(c, in.hi, in.lo, leastBits); enough.Less(width.Upper()) {
			extra, eighths = 2*extra, 7-eighths
		}
	}
	return z.Union(c, in.lo, in.hi, prec+2)
}

// goal returns the bits for a step to aim at, such that the last step ends at prec.
func goal(order, have, prec int) int {
	if order == 1 {
		return have
	}
	for prec += 4; prec > max(order*(have-2), leastBits); {
		prec = prec/order + 6
	}
	return prec
}

// signed returns f(x), in a temporary, at the first precision that shows its sign.
func (f Equation) signed(c *ball.Context, x *ball.Real, prec int) *ball.Real {
	d := reals(c, 1)
	for wp := 2 * leastBits; ; wp *= 2 {
		if f(c, d, x, wp); d[0].Sign() != 0 || d[0].IsZero() || wp > 2*prec+x.MidPrec() || job.Of(c).Stopped() {
			return d[0]
		}
	}
}

// narrow sets value to f(x), for an x in the bracket, and cuts off what that rules out.
func (f Equation) narrow(c *ball.Context, in bracket, value, x *ball.Real, order, have, prec int) {
	defer c.Release(c.Mark())
	at := reals(c, max(order-1, 1))
	f(c, at, x, prec)
	value.Set(at[0])
	if order > 1 {
		whole, over, short := c.Real().Union(c, in.lo, in.hi, prec), reals(c, order), max(prec-have, 0)+leastBits
		f(c, over, whole, max(prec/order, have)+leastBits)
		// By Taylor's theorem any root x − h in the bracket has h = f(x)/f′(ξ), and
		// also h = f(x)/(f′(x) − h·f″(ξ)/2), each for some ξ in the bracket.
		h := c.Real()
		if order == 2 {
			h.Quo(c, value, over[1], short)
		} else {
			h.Sub(c, x, whole, short)
			for _, wp := range [...]int{short/2 + leastBits, short} {
				h.Mul(c, h, over[2], wp).Mul2Exp(h, -1).Sub(c, at[1], h, wp).Quo(c, value, h, wp)
			}
		}
		in.intersect(c, h.Sub(c, x, h, prec), prec)
	}
	switch value.Sign() {
	case in.loSign:
		in.raise(c, x)
	case -in.loSign:
		in.lower(c, x)
	}
}

func (b bracket) exp() int64 { return max(b.lo.MidExp(), b.hi.MidExp()) }

func (b bracket) raise(c *ball.Context, x *ball.Real) {
	if x.Cmp(c, b.lo) > 0 && x.Cmp(c, b.hi) <= 0 {
		b.lo.Set(x)
	}
}

func (b bracket) lower(c *ball.Context, x *ball.Real) {
	if x.Cmp(c, b.hi) < 0 && x.Cmp(c, b.lo) >= 0 {
		b.hi.Set(x)
	}
}

// intersect narrows b to a ball that holds all its roots. An end passes no root
// on the way, and so keeps its sign.
func (b bracket) intersect(c *ball.Context, roots *ball.Real, prec int) {
	// An end that overflowed would have the midpoint 0.
	if roots.Upper().Mul2Exp(3).IsInf() {
		return
	}
	// The added quarter outweighs the rounding of an end to prec + 8 bits.
	reach := c.Real().SetMag(roots.Rad().Add(roots.Upper().Mul2Exp(-int64(prec))).Mul(ball.NewMag(5, -2)))
	mid, end := c.Real().SetMid(roots), c.Real()
	b.raise(c, end.Sub(c, mid, reach, prec+8).SetMid(end))
	b.lower(c, end.Add(c, mid, reach, prec+8).SetMid(end))
}

// reals returns n temporaries.
func reals(c *ball.Context, n int) []*ball.Real {
	x := make([]*ball.Real, n)
	for i := range x {
		x[i] = c.Real()
	}
	return x
}
