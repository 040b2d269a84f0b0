package special

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/internal/anchor"
)

// The functions here keep each part of a result accurate, and on the right side
// of a short number, however small a part of the argument is.

// realPair returns z and x as real balls if x is on the real axis, and then
// clears the imaginary part of z. Otherwise it returns nil.
func realPair[T ball.Number[T]](z, x T) (zr, xr *ball.Real) {
	if !onRealAxis(x) {
		return nil, nil
	}
	xr, _ = x.Parts()
	zr, im := z.Parts()
	if im != nil {
		im.SetInt64(0)
	}
	return zr, xr
}

// byRealForm sets z to f(x) if x is complex but on the real axis, and reports whether it is.
func byRealForm[T ball.Number[T]](c *ball.Context, z, x T, prec int, f func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real) bool {
	zc, xc := complexPair(z, x)
	if zc == nil || !onRealAxis(x) {
		return false
	}
	f(c, &zc.Re, &xc.Re, prec)
	zc.Im.SetInt64(0)
	return true
}

// height bounds |Im x|.
func height[T ball.Number[T]](x T) ball.Mag {
	if _, im := x.Parts(); im != nil {
		return im.Upper()
	}
	return ball.Mag{}
}

// count returns an upper bound on n ≥ 0.
func count(n int) ball.Mag { return ball.NewMag(uint64(n), 0) }

// addRemainder widens z by a remainder of at most size, whose imaginary part is
// also at most imaginary. A remainder that is real on the real axis has one of
// at most |Im x| times its greatest slope between x and that axis.
func addRemainder[T ball.Number[T]](z T, size, imaginary ball.Mag) T {
	re, im := z.Parts()
	if re.AddError(size); im != nil {
		im.AddError(size.Min(imaginary))
	}
	return z
}

// isNegligible reports whether d is tiny, and small enough for addTail.
func isNegligible[T ball.Number[T]](d T, prec int) bool { return isTiny(d, max(prec, 3)) }

// addTail widens z by the terms of degree k ≥ 1 and up of a series in d, |d| ≤ 1/8,
// whose j-th coefficient is real and at most 2^(j+2). With u = 2|d| ≤ 1/4 they add
// up to at most 4u^k/(1 − u), and their slope to 8k·u^(k−1)/(1 − u)².
func addTail[T ball.Number[T]](z, d T, k int) T {
	u := d.Upper().Mul2Exp(1)
	power := u.Pow(uint64(k - 1))
	return addRemainder(z, power.Mul(u).Mul2Exp(3), power.Mul(count(16*k)).Mul(height(d)))
}

// linear returns a + b·d in a temporary.
func linear[T ball.Number[T]](c *ball.Context, a, b *ball.Real, d T, prec int) T {
	z := ball.Temp[T](c).MulReal(c, d, b, prec)
	return z.AddReal(c, z, a, prec)
}

// laurent sets z to 1/d + a + b·d and a tail as for addTail.
func laurent[T ball.Number[T]](c *ball.Context, z, d T, a, b *ball.Real, prec int) T {
	defer c.Release(c.Mark())
	rest, y := addTail(linear(c, a, b, d, prec), d, 2), ball.Temp[T](c)
	return z.Set(reciprocalPlus(c, y, d, rest, prec))
}

// reciprocalPlus sets z, which is neither d nor g, to 1/d + g.
func reciprocalPlus[T ball.Number[T]](c *ball.Context, z, d, g T, prec int) T {
	z.Inv(c, d, prec).Add(c, z, g, prec)
	return settle(c, z, g, prec, func() (num, den anchor.Complex) { return sparseInt(c, 1), sparse(c, d) })
}

// sparse returns x in a form whose sums and products are never rounded.
func sparse[T ball.Number[T]](c *ball.Context, x T) anchor.Complex {
	return anchor.OfComplex(widened(c, x))
}

func sparseInt(c *ball.Context, n int64) anchor.Complex { return anchor.Complex{Re: anchor.Int(c, n)} }

// settle finds the side of a short number on which each part of z lies,
// given that z holds num/den + g.
func settle[T ball.Number[T]](c *ball.Context, z, g T, prec int, fraction func() (num, den anchor.Complex)) T {
	if !z.IsFinite() {
		return z
	}
	defer c.Release(c.Mark())
	y := widened(c, z)
	anchor.SettleFraction(c, y, prec, func() (anchor.Complex, anchor.Sum) {
		num, den := fraction()
		norm := den.Norm(c)
		return num.Times(c, den.Conj(c)).Plus(c, sparse(c, g).TimesReal(c, norm)), norm
	})
	return narrow(z, y)
}

// logPlus sets z, which is neither x nor g, to log x + g.
func logPlus[T ball.Number[T]](c *ball.Context, z, x, g T, prec int) T {
	elem.Log(c, z, x, prec).Add(c, z, g, prec)
	re, im := x.Parts()
	if im == nil || re.Sign() <= 0 || !im.Upper().Less(re.Lower().Mul2Exp(-int64(prec/2+2))) {
		return z
	}
	// The angle is within |t|⁵ of t − t³/3, for t = Im x/Re x.
	defer c.Release(c.Mark())
	t := c.Real().Quo(c, im, re, prec)
	rest := ball.PowUint(c, c.Real(), t, 3, prec)
	rest.QuoInt64(c, rest, -3, prec).AddError(t.Upper().Pow(5))
	_, gIm := g.Parts()
	_, zIm := z.Parts()
	zIm.Add(c, t, rest.Add(c, rest, gIm, prec), prec)
	return z
}

// leanOn records in z that its number lies strictly on the given side of q, if q
// is exact and z does not show that already.
func leanOn(c *ball.Context, z, q *ball.Real, side int) {
	defer c.Release(c.Mark())
	if gap := c.Real().Sub(c, z, q, slopeBits); q.IsExact() && gap.IsFinite() && gap.Sign() == 0 {
		z.Set(q).AddSignedError(gap.Upper(), side)
	}
}

// aboveInteger reports whether x is exactly n + iε, for an ε ≠ 0 whose square
// is about to vanish at this precision.
func aboveInteger[T ball.Number[T]](x T, prec int) bool {
	re, _ := x.Parts()
	return !onRealAxis(x) && x.IsExact() && re.IsInt() && height(x).Exp() < -int64(prec/4)
}
