package cmplx

import (
	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	enclosure "github.com/lastdigit-go/lastdigit/funcs/special"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// GammaUpper sets z to the upper incomplete gamma function Γ(a, x), for finite
// arguments. Unless a is a positive integer, the cut is the negative real axis of
// x. A zero x is ErrDomain unless Re a > 0.
func GammaUpper(z, a, x *Complex, opts ...lastdigit.Option) (*Complex, error) {
	return withParameter("cmplx.GammaUpper", z, a, x, opts, incompleteSpecial, overflowingInX(enclosure.GammaUpper))
}

// GammaLower sets z to the lower incomplete gamma function Γ(a) − Γ(a, x), with
// the domain and cut of [GammaUpper]. The poles of Γ(a) are ErrDomain.
func GammaLower(z, a, x *Complex, opts ...lastdigit.Option) (*Complex, error) {
	return withParameter("cmplx.GammaLower", z, a, x, opts, func(a, x arg) special {
		if a.im.zero() && !a.re.inf && a.re.ball.IsInt() && a.re.ball.Sign() <= 0 {
			return undefined("a is 0 or a negative integer")
		}
		return incompleteSpecial(a, x)
	}, overflowingInX(enclosure.GammaLower))
}

func incompleteSpecial(a, x arg) special {
	switch {
	case a.infinite():
		return finiteOnly(a)
	case x.zero() && a.re.ball.Sign() <= 0:
		return undefined("x is zero and the real part of a is not positive")
	}
	return finiteOnly(x)
}

// saturateBeside lets an exponential factor saturate, unless a parameter is so
// large that its powers and gamma function could rival that.
func saturateBeside(c *ball.Context, parameter ball.Mag) {
	const rivalBits = 22 // a power of a big.Float to 2^22 is within 2^(2^53)
	if parameter.Exp() <= rivalBits {
		job.Of(c).Saturate()
	}
}

// overflowingInX is [overflowing] for a function with a parameter.
func overflowingInX(f binaryEnclosure) binaryEnclosure {
	return func(c *ball.Context, z, a, x *ball.Complex, prec int) *ball.Complex {
		saturateBeside(c, a.Upper())
		return f(c, z, a, x, prec)
	}
}
