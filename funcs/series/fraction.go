package series

import (
	"math/bits"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A ContinuedFraction is
//
//	a(1)/(b(1) + a(2)/(b(2) + … + a(n)/(b(n) + r(n))))
//
// where the remainder r(n) stands for all the levels below the n-th.
//
// The value for the given remainder is proven. That the remainder's ball holds
// the true r(n) is the caller's claim; with it, the result encloses the infinite
// fraction. A crude ball is enough, as the levels above it shrink its effect.
// Two common ones: if all a and b are positive, r(n) lies between 0 and
// a(n+1)/b(n+1); and if 4·|a(k)| ≤ |b(k−1)·b(k)| for all k > n, then
// |r(n)| ≤ |b(n)|/2 (Worpitzky).
type ContinuedFraction[T ball.Number[T]] struct {
	// Level sets a and b to their values at k ≥ 1.
	Level func(k int, a, b T)

	// Remainder sets r, which arrives as 0, to a ball around r(n). If it is nil
	// the fraction ends at level n, and nothing is claimed of the infinite one.
	Remainder func(n int, r T)
}

func (f ContinuedFraction[T]) remainder(n int, r T) T {
	if r.SetInt64(0); f.Remainder != nil {
		f.Remainder(n, r)
	}
	return r
}

// BottomUp sets z to the fraction, from the remainder r(n) upwards, in one
// division a level. It is indeterminate if a divisor may be 0.
func (f ContinuedFraction[T]) BottomUp(c *ball.Context, z T, n, prec int) T {
	defer c.Release(c.Mark())
	n = max(n, 0)
	wp := min(prec, ball.Exact/2) + bits.Len(uint(n)) + 2
	a, b, r := ball.Temp[T](c), ball.Temp[T](c), f.remainder(n, ball.Temp[T](c))
	doubt := detach(r)
	for k := n; k >= 1; k-- {
		if job.Of(c).Stopped() || doubt.IsInf() {
			return z.SetIndeterminate()
		}
		f.Level(k, a, b)
		doubt = divide(c, r, a, b.Add(c, b, r, wp), doubt, wp)
	}
	return z.Round(r.AddError(doubt), prec)
}

// detach sets x to its midpoint, and returns its radius. The recurrences carry
// their errors apart, as discs: a complex ball would grow with every turn.
func detach[T ball.Number[T]](x T) ball.Mag {
	if !x.IsFinite() {
		return ball.InfMag()
	}
	rad := x.Rad()
	x.SetMid(x)
	return rad
}

// divide sets z to a point, and bounds its distance from a/(d + e) for |e| ≤ doubt.
// That differs from a/d by |a/d|·|e|/|d + e|.
func divide[T ball.Number[T]](c *ball.Context, z, a, d T, doubt ball.Mag, prec int) ball.Mag {
	relative := doubt.Quo(d.Lower().SubDown(doubt))
	if z.Quo(c, a, d, prec); relative.IsInf() {
		return relative
	}
	moved := z.Upper().Mul(relative)
	return moved.Add(detach(z))
}

// TopDown sets z to the fraction without knowing its depth beforehand, and
// returns the depth n that it reached. It adds up the differences between
// successive convergents (Steed's method), and stops once the last difference and
// the doubt about the remainder are both below 2^−prec of the sum, or at limit
// levels. Stopping early widens z but cannot make it wrong. It is indeterminate
// if a convergent on the way may be infinite.
func (f ContinuedFraction[T]) TopDown(c *ball.Context, z T, limit, prec int) (n int) {
	defer c.Release(c.Mark())
	limit = max(limit, 1)
	wp := min(prec, ball.Exact/2) + 2*bits.Len(uint(limit)) + 2
	a, b, rest, one := ball.Temp[T](c), ball.Temp[T](c), ball.Temp[T](c), ball.Temp[T](c).SetInt64(1)
	// With denominators B(n) of the convergents, ratio is B(n−1)/B(n). Putting r
	// under level n moves the convergent by −step·r·ratio/(1 + r·ratio).
	f.Level(1, a, b)
	ratio, step := ball.Temp[T](c).Inv(c, b, wp), ball.Temp[T](c).Quo(c, a, b, wp)
	sum := ball.Temp[T](c).Set(step)
	ratioDoubt, stepDoubt := detach(ratio), detach(step)
	for n = 1; sum.IsFinite() && !job.Of(c).Stopped(); n++ {
		short, tolerance := precWithin(step.Upper(), sum.Upper(), wp), sum.Upper().Mul2Exp(-int64(prec))
		if n == limit || !tolerance.Less(step.Upper()) {
			rest.Mul(c, f.remainder(n, rest), a.Set(ratio).AddError(ratioDoubt), short)
			rest.Quo(c, rest, a.Add(c, rest, one, short), short).Mul(c, rest, a.Set(step).AddError(stepDoubt), short)
			if n == limit || !tolerance.Less(rest.Rad()) {
				z.Sub(c, sum, rest, prec)
				return n
			}
		}
		// With u = a·ratio, the next ratio is 1/(b + u), and the step gains a factor −u/(b + u).
		f.Level(n+1, a, b)
		doubt := a.Upper().Mul(ratioDoubt)
		ratioDoubt = divide(c, ratio, one, b.Add(c, b, a.Mul(c, a, ratio, short), short), doubt, short)
		factor := a.AddError(doubt).Mul(c, a, b.Set(ratio).AddError(ratioDoubt), short)
		stepDoubt = stepDoubt.Mul(factor.Upper()).Add(detach(step.Mul(c, step, factor, short).Neg(step)))
		sum.Add(c, sum, step, wp).AddError(stepDoubt)
	}
	z.SetIndeterminate()
	return n
}
