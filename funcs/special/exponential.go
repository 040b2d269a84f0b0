package special

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// timesExp sets z to f·e^t. The size of e^t comes last, so that each part of a
// product that underflows keeps its sign.
func timesExp[T ball.Number[T]](c *ball.Context, z, f, t T, prec int) T {
	defer c.Release(c.Mark())
	re, im := t.Parts()
	size, saturated := saturatedExp(c, re, prec)
	if !onRealAxis(t) {
		if !size.IsFinite() || !phaseFits(c, im) {
			return z.SetIndeterminate()
		}
		phase := ball.Temp[T](c)
		cos, sin := phase.Parts()
		elem.SinCos(c, sin, cos, im, prec)
		f = phase.Mul(c, phase, f, prec)
	}
	if fRe, fIm := f.Parts(); saturated && (isRival(fRe) || isRival(fIm)) {
		job.Of(c).FailLimit(beyondRange)
		return z.SetIndeterminate()
	}
	return z.MulReal(c, f, size, prec)
}

// saturatedExp returns e^x in a temporary. A saturating job first clamps x to ±T,
// for T = 2^saturationBits, and the second result tells whether that changed x.
//
// The ball that such a job returns does not hold the truth, but rounds to the same
// big.Float. Call a ball modest if it is 0, or its upper bound is within
// 2^(±2^rivalBits). Each part of the result must have the form
//
//	A·E + B + C/E
//
// with modest balls A, B and C, and with one true E > e^T. The first of them that
// is not 0 then dwarfs the rest, for the true E and for e^T alike. If it may be 0,
// nothing is decided. Otherwise its sign alone settles an overflow, an underflow,
// or the side of B. The saturating functions have that form:
//
//   - Gamma, Beta and Zeta add up all their logarithms, and end in one timesExp,
//     which checks that its factor is modest.
//   - Erf, Erfc, Erfi and Ei have one exponential, and B is 0, ±1, 2 or π.
//   - Airy's D and G have e^∓ζ for one ζ. A Bessel function, with those it is
//     reflected to and its slope, has e^±w for one Re w. Beyond T they use no
//     series at 0, and their other factors are phases and π.
//   - An incomplete gamma function has one x^a·e^−x, and B comes from Γ(a). Its
//     caller, like a Bessel function's, saturates only for a parameter below 2^22,
//     so Γ(a) and any power x^a are modest. besideRealParameter allows for moving a.
//
// Beside an axis, expand takes one exponential at a point and another over a box.
// Their real exponents, and so their clamped ones, differ by far less than 2^−prec,
// which the radius added here covers.
func saturatedExp(c *ball.Context, x *ball.Real, prec int) (size *ball.Real, saturated bool) {
	size = c.Real()
	if sign := x.MidSign(); x.MidExp() > saturationBits && job.Of(c).Saturates() {
		if size.SetInt64(int64(sign) << saturationBits); x.Cmp(c, size) == sign {
			elem.Exp(c, size, size, prec)
			return size.AddError(size.Upper().Mul2Exp(-int64(prec))), true
		}
	}
	return elem.Exp(c, size, x, prec), false
}

// isRival reports whether x is a finite ball that is not modest.
func isRival(x *ball.Real) bool {
	if x == nil || x.IsZero() || !x.IsFinite() {
		return false
	}
	e := x.Upper().Exp()
	return max(e, -e) > 1<<rivalBits
}
