package special

import (
	"math"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/internal/hypgeom"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// complexPair returns z and x as complex balls, or nil if they are real.
func complexPair[T ball.Number[T]](z, x T) (zc, xc *ball.Complex) {
	zc, _ = any(z).(*ball.Complex)
	xc, _ = any(x).(*ball.Complex)
	return zc, xc
}

// widened returns x as a complex ball, in a temporary.
func widened[T ball.Number[T]](c *ball.Context, x T) *ball.Complex {
	z := c.Complex()
	re, im := x.Parts()
	if z.Re.Set(re); im != nil {
		z.Im.Set(im)
	}
	return z
}

// narrow sets z to x, or to its real part if z is real.
func narrow[T ball.Number[T]](z T, x *ball.Complex) T {
	re, im := z.Parts()
	if re.Set(&x.Re); im != nil {
		im.Set(&x.Im)
	}
	return z
}

// onRealAxis reports whether x is real, or has an imaginary part of exactly 0.
func onRealAxis[T ball.Number[T]](x T) bool {
	_, im := x.Parts()
	return im == nil || im.IsZero()
}

// straddlesCut reports whether x may have points on both sides of the negative axis.
func straddlesCut[T ball.Number[T]](x T) bool {
	re, im := x.Parts()
	return !onRealAxis(x) && im.Sign() == 0 && re.Sign() <= 0
}

// onBothSides sets z to the union of f over the two halves of an x that
// straddles a cut on the real axis. Continuity from above covers the axis itself.
func onBothSides[T ball.Number[T]](c *ball.Context, z, x T, prec int, f func(z, x T)) T {
	re, im := x.Parts()
	if re.Sign() == 0 {
		return z.SetIndeterminate()
	}
	half := func(sign int) T {
		y := ball.Temp[T](c).SetReal(re)
		_, yIm := y.Parts()
		yIm.AddSignedError(im.Upper(), sign)
		f(y, y)
		return y
	}
	return z.Union(c, half(1), half(-1), prec)
}

// besideOrigin reports whether x reaches 0, or nearly so, and has no point at which a
// real power would be undefined.
func besideOrigin[T ball.Number[T]](x T) bool {
	re, im := x.Parts()
	return (im != nil || re.Sign() > 0) && (x.Lower().IsZero() || x.Accuracy() < leastBitsBesideZero && x.Upper().Exp() < 0)
}

// originBound bounds |x^a|·e^growth, for Re a > 0.
func originBound[T ball.Number[T]](c *ball.Context, x, a T, growth ball.Mag) ball.Mag {
	defer c.Release(c.Mark())
	return elem.Pow(c, ball.Temp[T](c), x, a, slopeBits).Upper().Mul(hypgeom.ExpBound(growth))
}

// signedBy sets z to x, negated if sign is negative.
func signedBy[T ball.Number[T]](z, x T, sign int) T {
	if sign < 0 {
		return z.Neg(x)
	}
	return z.Set(x)
}

// turn returns e^(iπ·a·2^shift) in a temporary. It is exact on the axes.
func turn(c *ball.Context, a *ball.Real, shift int64, prec int) *ball.Complex {
	z := c.Complex()
	elem.SinCosPi(c, &z.Im, &z.Re, c.Real().Mul2Exp(a, shift), prec)
	return z
}

// phaseFits reports whether the angle x may be reduced, and fails the context if not.
func phaseFits(c *ball.Context, x *ball.Real) bool {
	if x.MidExp() > maxPhaseBits && x.Accuracy() > 0 {
		job.Of(c).FailLimit("the function oscillates, and the argument is past 2^(2^24)")
	}
	return !job.Of(c).Failed()
}

// plusInt returns x + n in a temporary, with enough bits that its distance from
// the nearest integer is as accurate as that of x, unless x is tiny.
func plusInt[T ball.Number[T]](c *ball.Context, x T, n int64, prec int) T {
	re, im := x.Parts()
	length := re.MidPrec()
	if im != nil {
		length = max(length, im.MidPrec())
	}
	return ball.Temp[T](c).AddInt64(c, x, n, min(prec+length+64, ball.Exact))
}

// nearestInt returns the integer n nearest to x, and x − n in a temporary. It
// reports false if n has more than orderBits bits.
func nearestInt[T ball.Number[T]](c *ball.Context, x T) (n int64, rest T, ok bool) {
	re, _ := x.Parts()
	if re.MidExp() > orderBits {
		return 0, nil, false
	}
	n = int64(math.Round(re.MidFloat64()))
	return n, ball.Temp[T](c).AddInt64(c, x, -n, slopeBits), true
}

// orderBits bounds the length of an integer parameter that a series can take.
const orderBits = 43

// cauchyRadius returns a power of two R ≤ 1/8 with |x^ε| and |(x/2)^ε| at most e
// for all complex |ε| ≤ R, since |log x| and |log(x/2)| are below |log₂|x|| + 6.
func cauchyRadius[T ball.Number[T]](x T) ball.Mag {
	size := max(x.Upper().Exp(), 1-x.Lower().Exp())
	return ball.Pow2(-int64(bits.Len64(uint64(size + 6))))
}

// cauchyError bounds |f(n+δ) − f(n)| for an f that is analytic for |δ| ≤ R, and
// at most size/R on that circle: by Cauchy's estimate, (size/R)·|δ|/(R − |δ|).
func cauchyError(size, radius, delta ball.Mag) ball.Mag {
	return size.Quo(radius).Mul(delta).Quo(radius.SubDown(delta))
}
