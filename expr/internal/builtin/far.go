package builtin

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/special"
)

// farBits is below log₂|x| wherever an exponent of at most x² is past a ball's range.
const farBits = number.BallExpBits/2 - 2

// A farForm returns a real function, whose last argument x is large, as
// factor·e^exponent. The factor is indeterminate where the form does not hold.
// The formulas are those of funcs/special, which has no room for such an exponential.
type farForm func(c *call, x scalar) (factor, exponent scalar)

// farOut returns the General form that serves where the exponential is huge.
func farOut(f farForm) form {
	return func(c *call) (value, bool) {
		x := c.Args[len(c.Args)-1]
		if !x.IsReal() || !c.Args[0].IsReal() || x.Re.Sign() == 0 || x.Re.Log2() < farBits {
			return value{}, false
		}
		factor, exponent := f(c, x.Re)
		if !factor.IsFinite() || !exponent.IsFinite() || !number.HugeArgument(exponent) {
			return value{}, false
		}
		return value{Re: c.Mul(factor, c.ExpReal(exponent))}, true
	}
}

// tricomi returns w^a·U(a, b, w), or its real part for w < 0. It is
// indeterminate if the asymptotic series falls short.
func tricomi(c *call, a, b, w scalar) scalar {
	return c.Enclosed(special.AsymptoticU(c.Context, new(ball.Real), c.AsBall(a), c.AsBall(b), c.AsBall(w), c.Prec))
}

// rootPiTimes returns √(πx), which is indeterminate for x < 0.
func rootPiTimes(c *call, x scalar) scalar {
	return ballRoot(c, c.Mul(c.Constant(elem.Pi), x))
}

func ballRoot(c *call, x scalar) scalar {
	return c.Enclosed(new(ball.Real).Sqrt(c.Context, c.AsBall(x), c.Prec))
}

func farErfc(c *call, x scalar) (factor, exponent scalar) {
	if x.Sign() < 0 {
		return number.Unknown(), x
	}
	return gaussTail(c, x, c.Mul(x, x))
}

func farErfi(c *call, x scalar) (factor, exponent scalar) { return gaussTail(c, x, c.Mul(x, x).Neg()) }

// gaussTail is erfc x for w = x², and erfi x for w = −x².
func gaussTail(c *call, x, w scalar) (factor, exponent scalar) {
	return c.Quo(tricomi(c, number.Fraction(1, 2), number.Fraction(1, 2), w), c.Mul(x, rootPiTimes(c, number.Small(1)))), w.Neg()
}

func farEi(c *call, x scalar) (factor, exponent scalar) {
	return c.Quo(tricomi(c, number.Small(1), number.Small(1), x.Neg()), x), x
}

func farGammaUpper(c *call, x scalar) (factor, exponent scalar) {
	a := c.Sub(number.Small(1), c.Args[0].Re)
	return tricomi(c, a, a, x), c.Add(x, c.Mul(a, c.LogReal(x))).Neg()
}

// farAiry is Ai for a growth of −1, and Bi for 1.
func farAiry(growth int64) farForm {
	return func(c *call, x scalar) (factor, exponent scalar) {
		if x.Sign() < 0 {
			return number.Unknown(), x
		}
		root := ballRoot(c, x)
		exponent = c.Mul(c.Mul(x, root), number.Fraction(2*growth, 3))
		factor = c.Quo(tricomi(c, number.Fraction(1, 6), number.Fraction(1, 3), c.Mul(exponent, number.Small(-2))), rootPiTimes(c, root))
		return c.Mul(factor, number.Fraction(3+growth, 4)), exponent
	}
}

// farBessel is K for a growth of −1, and I for 1.
func farBessel(growth int64) farForm {
	return func(c *call, x scalar) (factor, exponent scalar) {
		nu, sign := c.Args[0].Re, int64(1)
		if x.Sign() < 0 && growth > 0 && c.IsInt(0) {
			// I(n, −x) = cos πn·I(n, x)
			x = x.Neg()
			sign = int64(c.Apply(elem.CosPi, nu).Sign())
		}
		if x.Sign() < 0 || sign == 0 || !number.HugeArgument(x) {
			return number.Unknown(), x
		}
		a, b, w := c.Add(number.Fraction(1, 2), nu), c.Add(number.Small(1), c.Mul(number.Small(2), nu)), c.Mul(x, number.Small(2))
		falling := tricomi(c, a, b, w)
		if growth < 0 {
			return c.Quo(c.Mul(falling, c.Constant(elem.Pi)), rootPiTimes(c, w)), x.Neg()
		}
		// I also has sin πν·e^−2x times the falling series.
		rest := new(ball.Real).AddError(c.AsBall(falling).Upper().Mul(elem.Exp(c.Context, new(ball.Real), c.AsBall(w.Neg()), 2).Upper()))
		return c.Quo(c.Mul(c.Add(tricomi(c, a, b, w.Neg()), c.Enclosed(rest)), number.Small(sign)), rootPiTimes(c, w)), x
	}
}
