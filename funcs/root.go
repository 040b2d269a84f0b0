package funcs

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/internal/fixed"
)

// Sqrt sets z to √x. Special values:
//
//	Sqrt(±0) = ±0
//	Sqrt(+Inf) = +Inf
//	Sqrt(x < 0) = ErrDomain
func Sqrt(z, x *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	if attempt(z, x, opts, (*fixed.Work).Sqrt) {
		return z, nil
	}
	return unary("funcs.Sqrt", z, x, opts, sqrtSpecial, func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real {
		return z.Sqrt(c, x, prec)
	})
}

func sqrtSpecial(x arg) special {
	if x.negative() {
		return undefined("square root of a negative number")
	}
	return oddSpecial(x)
}

// Rsqrt sets z to 1/√x. Special values:
//
//	Rsqrt(±0) = +Inf
//	Rsqrt(+Inf) = +0
//	Rsqrt(x < 0) = ErrDomain
func Rsqrt(z, x *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	if attempt(z, x, opts, (*fixed.Work).Rsqrt) {
		return z, nil
	}
	return unary("funcs.Rsqrt", z, x, opts, rsqrtSpecial, elem.Rsqrt)
}

func rsqrtSpecial(x arg) special {
	switch {
	case x.zero():
		return infinity(false)
	case x.inf && !x.neg:
		return zero(false)
	}
	return sqrtSpecial(x)
}

// Cbrt sets z to the real cube root of x. Special values:
//
//	Cbrt(±0) = ±0
//	Cbrt(±Inf) = ±Inf
func Cbrt(z, x *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	if attemptRoot(z, x, 3, opts) {
		return z, nil
	}
	return unary("funcs.Cbrt", z, x, opts, oddSpecial, elem.Cbrt)
}

// Root sets z to the real n-th root of x. Special values:
//
//	Root(x, 0) = ErrDomain
//	Root(x < 0, even n) = ErrDomain
//	Root(±0, n) = ±0 for odd n, and +0 for even n
//	Root(±Inf, n) = ±Inf
func Root(z, x *big.Float, n uint, opts ...lastdigit.Option) (*big.Float, error) {
	if attemptRoot(z, x, n, opts) {
		return z, nil
	}
	return unary("funcs.Root", z, x, opts, func(x arg) special {
		switch {
		case n == 0:
			return undefined("root of degree zero")
		case n%2 == 0 && x.negative():
			return undefined("even root of a negative number")
		case n%2 == 0 && x.zero():
			return zero(false)
		}
		return oddSpecial(x)
	}, func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real { return elem.Root(c, z, x, n, prec) })
}

// Hypot sets z to √(x² + y²), which is +Inf if either argument is infinite.
func Hypot(z, x, y *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	if attempt2(z, x, y, opts, (*fixed.Work).Hypot) {
		return z, nil
	}
	return binary("funcs.Hypot", z, x, y, opts, hypotSpecial, elem.Hypot)
}

func hypotSpecial(x, y arg) special {
	if x.inf || y.inf {
		return infinity(false)
	}
	return computed()
}

// AGM sets z to the arithmetic-geometric mean of x and y, in either order. Special values:
//
//	AGM(±0, finite y) = +0
//	AGM(+Inf, y > 0) = +Inf
//	AGM(±Inf, ±0) = ErrDomain
//	AGM(x < 0, y ≠ 0) = ErrDomain
func AGM(z, x, y *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	if attempt2(z, x, y, opts, (*fixed.Work).AGM) {
		return z, nil
	}
	return binary("funcs.AGM", z, x, y, opts, agmSpecial, elem.AGM)
}

func agmSpecial(x, y arg) special {
	switch infinite := x.inf || y.inf; {
	case (x.zero() || y.zero()) && infinite:
		return undefined("mean of zero and infinity")
	case x.zero() || y.zero():
		return zero(false)
	case x.neg || y.neg:
		return undefined("mean of a negative number")
	case infinite:
		return infinity(false)
	}
	return computed()
}
