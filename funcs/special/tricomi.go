package special

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/hypgeom"
)

// AsymptoticU sets z to x^a·U(a, b, x) for a large |x|, where U is Tricomi's
// function. This factor, which tends to 1, is what remains of erfc, Ei, the upper
// gamma function and the Airy and Bessel functions without their exponential, so
// it serves where that is past the range of a ball.
//
// On the negative axis z holds the values of both sides, or their real part if it
// is a real ball. It is indeterminate if |x| is too small for the asymptotic series
// (DLMF 13.7.3) to come within 2^−prec of its largest term.
func AsymptoticU[T ball.Number[T]](c *ball.Context, z, a, b, x T, prec int) T {
	defer c.Release(c.Mark())
	if !a.IsFinite() || !b.IsFinite() || !x.IsFinite() {
		return z.SetIndeterminate()
	}
	prec = max(2, min(prec, ball.Exact/2))
	other, sum := ball.Temp[T](c), ball.Temp[T](c).SetIndeterminate()
	other.Sub(c, a, b, prec+64).AddInt64(c, other, 1, prec+64)
	hypgeom.Asymptotic(c, sum, hypgeom.Of(a), hypgeom.Of(other), x, prec)
	return z.Set(sum)
}
