package realroot

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
)

// Enclose sets z, which may be x, to a ball around a(x), by Horner's rule.
func Enclose(c *ball.Context, z *ball.Real, a intpoly.Poly, x *ball.Real, prec int) *ball.Real {
	defer c.Release(c.Mark())
	sum, coefficient := c.Real(), c.Real()
	for i := a.Degree(); i >= 0; i-- {
		if i%256 == 255 && c.Err() != nil {
			return z.SetIndeterminate()
		}
		if i < a.Degree() {
			sum.Mul(c, sum, x, prec)
		}
		if a[i].Sign() != 0 {
			sum.Add(c, sum, coefficient.SetInt(a[i]), prec)
		}
	}
	return z.Set(sum)
}
