package special

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/hypgeom"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A series that cancels would blow up its argument's radius, and its tail bound
// would drown a part of the result that is tiny because the argument hugs an
// axis. In both cases the function is evaluated at an exact point m nearby, and
//
//	f(x) ∈ f(m) + (x − m)·f′(box)
//
// for a box that holds the open segment from m to x: the mean of f′ along the
// segment lies in any rectangle that holds its values.

// needsExpansion reports whether x is inexact, or hugs an axis.
func needsExpansion[T ball.Number[T]](x T, prec int) bool {
	return !x.IsExact() || hugsAxis(x, prec)
}

func hugsAxis[T ball.Number[T]](x T, prec int) bool {
	re, im := x.Parts()
	return im != nil && (vanishesBeside(im, re, prec) || vanishesBeside(re, im, prec))
}

// vanishesBeside reports whether small, though not 0, is below 2^−prec times both
// large and its reciprocal.
func vanishesBeside(small, large *ball.Real, prec int) bool {
	e := large.MidExp()
	return !small.IsZero() && large.Sign() != 0 && small.Upper().Exp() < -int64(prec)-max(e, -e)
}

// slopeBits is the precision of a derivative that only scales a radius.
const slopeBits = 32

// expand sets z to f(x). The function value sets its z to f(m), and slope sets
// its z to f′ over the box, given f(m). A part that vanishes becomes 0 in m, and
// keeps its sign in the box.
func expand[T ball.Number[T]](c *ball.Context, z, x T, prec int, value func(z, m T), slope func(z, box, m, f T, prec int)) T {
	defer c.Release(c.Mark())
	defer job.Of(c).RestoreCause(job.Of(c).Cause()) // m may be a pole that x leaves out
	m, box, slopePrec := ball.Temp[T](c).SetMid(x), ball.Temp[T](c).SetMid(x), slopeBits
	re, im := x.Parts()
	mRe, mIm := m.Parts()
	boxRe, boxIm := box.Parts()
	widen := func(box, m, part, other *ball.Real) {
		if other != nil && vanishesBeside(part, other, prec) {
			m.SetInt64(0)
			box.SetInt64(0).AddSignedError(part.Upper(), part.Sign())
			slopePrec = max(slopePrec, prec)
		} else if sign := part.Sign(); part.MidSign() == 0 {
			box.AddSignedError(part.Rad(), sign)
		} else {
			box.AddError(part.Rad())
		}
	}
	if widen(boxRe, mRe, re, im); im != nil {
		widen(boxIm, mIm, im, re)
	}
	f, d := ball.Temp[T](c), ball.Temp[T](c)
	value(f, m)
	slope(d, box, m, f, slopePrec)
	return z.Add(c, f, d.Mul(c, d, m.Sub(c, x, m, slopePrec), slopePrec), prec)
}

// spreadSlope widens slope from y′(m) to y′ over the box, for a solution of
// y″ = p·y′ + q·y with y(m) in value, given bounds on |p| and |q| in the box.
//
// With L = |p| + √|q| and u = |y′| + |q·y|/L, both |y″| and the growth of u along
// a segment are at most L·u. So y′ moves by at most u(m)·(e^(L·r) − 1) within r of m.
func spreadSlope[T ball.Number[T]](c *ball.Context, slope, value, box, m T, p, q ball.Mag) {
	defer c.Release(c.Mark())
	rate, r := p.Add(q.Sqrt()), ball.Temp[T](c).Sub(c, box, m, slopeBits).Upper()
	// L·u(m) = L·|y′| + |q·y|, and e^t − 1 ≤ t·e^t.
	slope.AddError(rate.Mul(slope.Upper()).Add(q.Mul(value.Upper())).Mul(r).Mul(hypgeom.ExpBound(rate.Mul(r))))
}
