package bernoulli

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// ByZeta returns B(n) for even n > 0 through ζ(n), whatever the table holds.
func ByZeta(c *ball.Context, n int64) *big.Rat {
	if !job.Of(c).FitsEstimate(workingBits(n)) {
		return new(big.Rat)
	}
	return byEulerProduct(c, n)
}

// FromBall returns B(n) for even n > 0, given a way to enclose it.
func FromBall(c *ball.Context, n int64, enclose func(z *ball.Real, prec int)) *big.Rat {
	if !job.Of(c).FitsEstimate(workingBits(n)) {
		return new(big.Rat)
	}
	defer c.Release(c.Mark())
	z, prec := c.Real(), int(workingBits(n))
	enclose(z, prec)
	return fromSize(c, z.Abs(z), n, prec)
}
