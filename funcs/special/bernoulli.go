package special

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
)

// Bernoulli sets z to the Bernoulli number B(n) for n ≥ 0, with B(1) = −1/2. It
// builds the exact fraction only where that is the faster way to prec bits.
func Bernoulli(c *ball.Context, z *ball.Real, n *big.Int, prec int) *ball.Real {
	switch {
	case n.Sign() < 0:
		return z.SetIndeterminate()
	case n.Sign() == 0:
		return z.SetInt64(1)
	case n.BitLen() == 1:
		return z.SetFloat64(-0.5)
	case n.Bit(0) == 1:
		return z.SetInt64(0)
	case n.BitLen() > rangeBits:
		return z.SetIndeterminate()
	}
	// B(n) = −n·ζ(1 − n) (DLMF 25.6.3)
	return Zeta(c, z, z.SetInt64(1-n.Int64()), prec+gammaGuardBits).MulInt64(c, z, -n.Int64(), prec)
}
