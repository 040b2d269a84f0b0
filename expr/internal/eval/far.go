package eval

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/special"
)

// farBits is below log₂|x| wherever an exponent of at most x² is past a ball's range.
const farBits = ballExpBits/2 - 2

// A farForm returns a real function, whose last argument x is large, as
// factor·e^exponent. The factor is indeterminate where the form does not hold.
// The formulas are those of funcs/special, which has no room for such an exponential.
type farForm func(c *Call, x scalar) (factor, exponent scalar)

// farOut returns the General form that serves where the exponential is huge.
func farOut(form farForm) func(c *Call) (Value, bool) {
	return func(c *Call) (Value, bool) {
		x := c.Args[len(c.Args)-1]
		if !x.IsReal() || !c.Args[0].IsReal() || x.re.sign() == 0 || x.re.log2() < farBits {
			return Value{}, false
		}
		factor, exponent := form(c, x.re)
		if !factor.isFinite() || !exponent.isFinite() || !hugeArgument(exponent) {
			return Value{}, false
		}
		return Value{re: c.mul(factor, c.expReal(exponent))}, true
	}
}

// tricomi returns w^a·U(a, b, w), or its real part for w < 0. It is
// indeterminate if the asymptotic series falls short.
func (c *Call) tricomi(a, b, w scalar) scalar {
	return c.enclosed(special.AsymptoticU(c.Context, new(ball.Real), c.ball(a), c.ball(b), c.ball(w), c.Prec))
}

func smallFraction(num, den int64) scalar { return rational(big.NewRat(num, den)) }

// rootPiTimes returns √(πx), which is indeterminate for x < 0.
func (c *Call) rootPiTimes(x scalar) scalar {
	return c.squareRoot(c.mul(c.constant(elem.Pi), x))
}

func (c *Call) squareRoot(x scalar) scalar {
	return c.enclosed(new(ball.Real).Sqrt(c.Context, c.ball(x), c.Prec))
}

func farErfc(c *Call, x scalar) (factor, exponent scalar) {
	if x.sign() < 0 {
		return indeterminate(), x
	}
	return c.gaussTail(x, c.mul(x, x))
}

func farErfi(c *Call, x scalar) (factor, exponent scalar) { return c.gaussTail(x, c.mul(x, x).neg()) }

// gaussTail is erfc x for w = x², and erfi x for w = −x².
func (c *Call) gaussTail(x, w scalar) (factor, exponent scalar) {
	return c.quo(c.tricomi(smallFraction(1, 2), smallFraction(1, 2), w), c.mul(x, c.rootPiTimes(small(1)))), w.neg()
}

func farEi(c *Call, x scalar) (factor, exponent scalar) {
	return c.quo(c.tricomi(small(1), small(1), x.neg()), x), x
}

func farGammaUpper(c *Call, x scalar) (factor, exponent scalar) {
	a := c.sub(small(1), c.Args[0].re)
	return c.tricomi(a, a, x), c.add(x, c.mul(a, c.logReal(x))).neg()
}

// farAiry is Ai for a growth of −1, and Bi for 1.
func farAiry(growth int64) farForm {
	return func(c *Call, x scalar) (factor, exponent scalar) {
		if x.sign() < 0 {
			return indeterminate(), x
		}
		root := c.squareRoot(x)
		exponent = c.mul(c.mul(x, root), smallFraction(2*growth, 3))
		factor = c.quo(c.tricomi(smallFraction(1, 6), smallFraction(1, 3), c.mul(exponent, small(-2))), c.rootPiTimes(root))
		return c.mul(factor, smallFraction(3+growth, 4)), exponent
	}
}

// farBessel is K for a growth of −1, and I for 1.
func farBessel(growth int64) farForm {
	return func(c *Call, x scalar) (factor, exponent scalar) {
		nu, sign := c.Args[0].re, int64(1)
		if x.sign() < 0 && growth > 0 && c.IsInt(0) {
			// I(n, −x) = cos πn·I(n, x)
			x = x.neg()
			sign = int64(c.apply(elem.CosPi, nu).sign())
		}
		if x.sign() < 0 || sign == 0 || !hugeArgument(x) {
			return indeterminate(), x
		}
		a, b, w := c.add(smallFraction(1, 2), nu), c.add(small(1), c.mul(small(2), nu)), c.mul(x, small(2))
		falling := c.tricomi(a, b, w)
		if growth < 0 {
			return c.quo(c.mul(falling, c.constant(elem.Pi)), c.rootPiTimes(w)), x.neg()
		}
		// I also has sin πν·e^−2x times the falling series.
		rest := new(ball.Real).AddError(c.ball(falling).Upper().Mul(elem.Exp(c.Context, new(ball.Real), c.ball(w.neg()), 2).Upper()))
		return c.quo(c.mul(c.add(c.tricomi(a, b, w.neg()), c.enclosed(rest)), small(sign)), c.rootPiTimes(w)), x
	}
}
