package funcs

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/internal/fixed"
)

// Mul sets z to x·y. Special values:
//
//	Mul(±0, ±Inf) = ErrDomain
//	zeros and infinities take the product of the signs
func Mul(z, x, y *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	if attemptProduct(z, x, y, opts) {
		return z, nil
	}
	return binary("funcs.Mul", z, x, y, opts, mulSpecial, func(c *ball.Context, z, x, y *ball.Real, prec int) *ball.Real {
		return z.Mul(c, x, y, prec)
	})
}

func mulSpecial(x, y arg) special {
	switch {
	case (x.inf && y.zero()) || (x.zero() && y.inf):
		return undefined("zero times infinity")
	case x.inf || y.inf:
		return infinity(x.neg != y.neg)
	}
	return computedWithZero(x.neg != y.neg)
}

// Quo sets z to x/y. Special values:
//
//	Quo(±0, ±0) = Quo(±Inf, ±Inf) = ErrDomain
//	Quo(x, ±0) = ±Inf and Quo(x, ±Inf) = ±0, with the product of the signs
func Quo(z, x, y *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	if attempt2(z, x, y, opts, (*fixed.Work).Quo) {
		return z, nil
	}
	return binary("funcs.Quo", z, x, y, opts, quoSpecial, func(c *ball.Context, z, x, y *ball.Real, prec int) *ball.Real {
		return z.Quo(c, x, y, prec)
	})
}

func quoSpecial(x, y arg) special {
	switch {
	case x.zero() && y.zero():
		return undefined("zero divided by zero")
	case x.inf && y.inf:
		return undefined("infinity divided by infinity")
	case x.inf || y.zero():
		return infinity(x.neg != y.neg)
	case x.zero() || y.inf:
		return zero(x.neg != y.neg)
	}
	return computed()
}

// Mod sets z to x − n·y, where n is x/y truncated to an integer. The result
// has the sign of x, even when it is zero. Special values:
//
//	Mod(±Inf, y) = Mod(x, ±0) = ErrDomain
//	Mod(x, ±Inf) = x
func Mod(z, x, y *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	if attempt2(z, x, y, opts, modKernel) {
		return z, nil
	}
	return binary("funcs.Mod", z, x, y, opts, modSpecial, func(c *ball.Context, z, x, y *ball.Real, prec int) *ball.Real {
		if !y.IsFinite() {
			return z.Set(x)
		}
		return elem.Mod(c, z, x, y, prec)
	})
}

func modSpecial(x, y arg) special {
	switch {
	case x.inf:
		return undefined("remainder of infinity")
	case y.zero():
		return undefined("division by zero")
	}
	return computedWithZero(x.neg)
}

// Floor sets z to the greatest integer not above x. Like Ceil, Round and Trunc,
// it then rounds that integer to z's precision, and z.Acc compares z with the
// integer. Infinities stay as they are, and a zero has the sign of x.
func Floor(z, x *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	if attemptInteger(z, x, opts, big.ToNegativeInf) {
		return z, nil
	}
	return unary("funcs.Floor", z, x, opts, oddSpecial, elem.Floor)
}

// Ceil sets z to the least integer not below x. Special values are as for [Floor].
func Ceil(z, x *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	if attemptInteger(z, x, opts, big.ToPositiveInf) {
		return z, nil
	}
	return unary("funcs.Ceil", z, x, opts, oddSpecial, elem.Ceil)
}

// Round sets z to the integer nearest to x, with halves going away from zero.
// Special values are as for [Floor].
func Round(z, x *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	if attemptInteger(z, x, opts, big.ToNearestAway) {
		return z, nil
	}
	return unary("funcs.Round", z, x, opts, oddSpecial, elem.Round)
}

// Trunc sets z to the integer part of x. Special values are as for [Floor].
func Trunc(z, x *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	if attemptInteger(z, x, opts, big.ToZero) {
		return z, nil
	}
	return unary("funcs.Trunc", z, x, opts, oddSpecial, elem.Trunc)
}
