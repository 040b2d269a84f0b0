package funcs

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	enclosure "github.com/lastdigit-go/lastdigit/funcs/special"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Erf sets z to the error function of x. Special values:
//
//	Erf(±0) = ±0
//	Erf(±Inf) = ±1
func Erf(z, x *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	return unary("funcs.Erf", z, x, opts, func(x arg) special {
		if x.inf {
			return unit(x.neg)
		}
		return computedWithZero(x.neg)
	}, enclosure.Erf)
}

// Erfc sets z to 1 − erf x. Special values:
//
//	Erfc(±0) = 1
//	Erfc(+Inf) = +0
//	Erfc(−Inf) = 2
func Erfc(z, x *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	return unary("funcs.Erfc", z, x, opts, func(x arg) special {
		switch {
		case x.inf && x.neg:
			return integer(2)
		case x.inf:
			return zero(false)
		}
		return computed()
	}, enclosure.Erfc)
}

// Erfi sets z to the imaginary error function, −i·erf(ix). Special values:
//
//	Erfi(±0) = ±0
//	Erfi(±Inf) = ±Inf
func Erfi(z, x *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	return unary("funcs.Erfi", z, x, opts, oddSpecial, func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real {
		job.Of(c).Saturate()
		return enclosure.Erfi(c, z, x, prec)
	})
}
