// Package anchor settles results that lie astronomically close to a short binary
// number, their anchor.
//
// One-sided balls do that unaided while every small term pushes the same way.
// In a part of a complex result they often push both ways, and no precision
// short of the gap would tell. So the ball names the anchor, and the exact sign
// of a [Sum] says on which side of it the result lies.
package anchor

import (
	"github.com/lastdigit-go/lastdigit/ball"
)

// Nearest returns, in a temporary, the number of the given length nearest to
// x's midpoint, or nil if x surely holds no number so short.
func Nearest(c *ball.Context, x *ball.Real, length int) *ball.Real {
	if length < 1 || x.MidSign() == 0 || x.Decides(length) && x.MidExp() == int64(int32(x.MidExp())) {
		return nil
	}
	t := c.Real().SetInt64(int64(x.MidSign()))
	t.Mul2Exp(t, x.MidExp()-int64(length)-1).Add(c, t, x, ball.Exact).Round(t, length)
	return t.SetMid(t)
}

// In returns, in a temporary, the number of at most prec bits that an inexact x
// singles out and may equal, or nil if there is none, as when the radius is over
// an eighth of the midpoint.
func In(c *ball.Context, x *ball.Real, prec int) *ball.Real {
	if q := Nearest(c, x, min(prec, x.Accuracy()-2)); q != nil && x.Cmp(c, q) == 0 {
		return q
	}
	return nil
}

// Settle makes z exact or one-sided, if it holds an anchor q and excess(q), which
// must have the sign of z's number minus q, has a known sign.
func Settle(c *ball.Context, z *ball.Real, prec int, excess func(q *ball.Real) Sum) {
	defer c.Release(c.Mark())
	q := In(c, z, prec)
	if q == nil {
		return
	}
	if sign, known := excess(q).Sign(c); known {
		distance := z.Sub(c, z, q, 64).Upper()
		if z.Set(q); sign != 0 {
			z.AddSignedError(distance, sign)
		}
	}
}

// SettleFraction settles both parts of z, whose number is num/den with den > 0, and
// restores a part that has lost most of its bits to cancellation. It calls
// fraction only if there is such work to do.
func SettleFraction(c *ball.Context, z *ball.Complex, prec int, fraction func() (num Complex, den Sum)) {
	defer c.Release(c.Mark())
	lost := func(x *ball.Real) bool { return x.Accuracy() < prec/2 }
	if !lost(&z.Re) && !lost(&z.Im) && In(c, &z.Re, prec) == nil && In(c, &z.Im, prec) == nil {
		return
	}
	num, den := fraction()
	settle := func(part *ball.Real, num Sum) {
		if lost(part) {
			if value := num.Value(c, prec); !lost(value.Quo(c, value, den.Value(c, prec), prec)) {
				part.Set(value)
			}
		}
		Settle(c, part, prec, func(q *ball.Real) Sum { return num.Minus(c, den.Times(c, Of(q))) })
	}
	settle(&z.Re, num.Re)
	settle(&z.Im, num.Im)
}

// Lopsided reports whether x has two nonzero parts, and the square of one is
// below 2^−prec times that of the other.
func Lopsided(x *ball.Complex, prec int) bool {
	gap := x.Re.MidExp() - x.Im.MidExp()
	return x.Re.MidSign() != 0 && x.Im.MidSign() != 0 && max(gap, -gap) > max(2, int64(prec/2))
}
