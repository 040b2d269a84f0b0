package elem

import (
	"github.com/lastdigit-go/lastdigit/ball"
)

// Tau sets z to 2π.
func Tau(c *ball.Context, z *ball.Real, prec int) *ball.Real { return Pi(c, z, prec).Mul2Exp(z, 1) }

// Phi sets z to the golden ratio, (1 + √5)/2.
func Phi(c *ball.Context, z *ball.Real, prec int) *ball.Real {
	return z.SetInt64(5).Sqrt(c, z, prec+guardBits).AddInt64(c, z, 1, prec).Mul2Exp(z, -1)
}
