package funcs

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	enclosure "github.com/lastdigit-go/lastdigit/funcs/special"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Zeta sets z to Riemann's ζ(x). Special values:
//
//	Zeta(±0) = −1/2
//	Zeta(1) = +Inf
//	Zeta(x) = +0 for a negative even integer
//	Zeta(+Inf) = 1
//	Zeta(−Inf) = ErrDomain
func Zeta(z, x *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	return unary("funcs.Zeta", z, x, opts, func(x arg) special {
		switch {
		case x.inf && x.neg:
			return undefined(noLimitBelow)
		case x.inf:
			return integer(1)
		case x.one():
			return infinity(false)
		}
		return computed()
	}, func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real {
		job.Of(c).Saturate()
		return enclosure.Zeta(c, z, x, prec)
	})
}
