package elem

import (
	"github.com/lastdigit-go/lastdigit/ball"
)

// Frac sets z to x − ⌊x⌋, which lies in [0, 1). Where x may lie on either side of an
// integer, z holds all of that range.
func Frac(c *ball.Context, z, x *ball.Real, prec int) *ball.Real {
	if refused(c, x, prec) {
		return z.SetIndeterminate()
	}
	defer c.Release(c.Mark())
	// Dropping the midpoint's whole part first keeps the floor short.
	rest, n := c.Real().Set(x), c.Real()
	if x.MidExp() > 0 {
		rest.Sub(c, x, n.Round(x, int(min(x.MidExp(), ball.Exact))).SetMid(n), ball.Exact)
	}
	if !Floor(c, n, rest, guardBits).IsExact() {
		return z.SetFloat64(0.5).AddError(ball.Pow2(-1))
	}
	return z.Sub(c, rest, n, prec)
}
