package builtin

import (
	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
)

func hyperbolic() []eval.Function {
	return []eval.Function{
		{
			Name: "sinh", Args: "x", Help: "The hyperbolic sine", Check: periodicInImaginary, Closed: when(isModerate, sinh),
			General: either(nearIdentity(3, 1), when(isHuge, sinh)), Real: eval.Unary(elem.Sinh[realBall]), Complex: eval.Unary(elem.Sinh[complexBall]), Direct: elementary,
		},
		{
			Name: "cosh", Args: "x", Help: "The hyperbolic cosine", Check: periodicInImaginary, Closed: when(isModerate, cosh),
			General: either(nearOne(elem.Cosh, 2, 2), when(isHuge, cosh)), Real: eval.Unary(elem.Cosh[realBall]), Complex: eval.Unary(elem.Cosh[complexBall]), Direct: elementary,
		},
		{
			Name: "tanh", Args: "x", Help: "The hyperbolic tangent", Check: periodicInImaginary, Closed: when(isModerate, tanh),
			General: either(nearIdentity(3, -1), onAstronomical(saturatedTanh), when(isHugeOffAxis, tanh)), Real: eval.Unary(elem.Tanh[realBall]), Complex: eval.Unary(elem.Tanh[complexBall]), Direct: elementary,
		},
		{
			Name: "sech", Args: "x", Help: "1/cosh(x)", Check: periodicInImaginary, Closed: when(isModerate, over(cosh)),
			General: when(isHuge, over(cosh)), Real: eval.Unary(elem.Sech[realBall]), Complex: eval.Unary(elem.Sech[complexBall]), Direct: elementary,
		},
		{
			Name: "csch", Args: "x", Help: "1/sinh(x)", Check: both(poleAt(0), periodicInImaginary), Closed: when(isModerate, over(sinh)),
			General: when(isHuge, over(sinh)), Real: eval.Unary(elem.Csch[realBall]), Complex: eval.Unary(elem.Csch[complexBall]), Direct: elementary,
		},
		{
			Name: "coth", Args: "x", Help: "1/tanh(x)", Check: both(poleAt(0), periodicInImaginary), Closed: when(isModerate, over(tanh)),
			General: when(isHuge, over(tanh)), Real: eval.Unary(elem.Coth[realBall]), Complex: eval.Unary(elem.Coth[complexBall]), Direct: elementary,
		},
		{
			Name: "asinh", Aliases: []string{"ArcSinh", "arsinh"}, Args: "x", Help: "The inverse hyperbolic sine", Closed: when(isAlgebraic, logOfLeg(1)),
			General: either(nearIdentity(3, -1), onAstronomical(func(c *call, x scalar) scalar { return c.Mul(number.Small(int64(x.Sign())), logOfTwice(c, x)) })),
			Real:    eval.Unary(elem.Asinh[realBall]), Complex: eval.Unary(elem.Asinh[complexBall]), Direct: elementary,
		},
		{
			Name: "acosh", Aliases: []string{"ArcCosh", "arcosh"}, Args: "x", Help: "The inverse hyperbolic cosine",
			Closed: when(func(c *call, x value) bool { return c.IsAlgebraic(x.Re) && c.Sub(x.Re, number.Small(1)).Sign() > 0 }, logOfLeg(-1)),
			General: func(c *call) (value, bool) {
				v, ok := onAstronomical(logOfTwice)(c)
				if ok {
					v.Im = c.Arg(c.Args[0])
				}
				return v, ok
			},
			Real: eval.Unary(elem.Acosh[realBall]), Complex: eval.Unary(elem.Acosh[complexBall]), Direct: elementary,
		},
		{
			Name: "atanh", Aliases: []string{"ArcTanh", "artanh"}, Args: "x", Help: "The inverse hyperbolic tangent", Check: poleAt(-1, 1),
			Closed: when(func(c *call, x value) bool {
				return c.IsAlgebraic(x.Re) && c.Sub(x.Re.Abs(), number.Small(1)).Sign() < 0
			}, realOf(atanh)),
			General: nearIdentity(3, 1), Real: eval.Unary(elem.Atanh[realBall]), Complex: eval.Unary(elem.Atanh[complexBall]), Direct: elementary,
		},
		{Name: "asech", Aliases: []string{"ArcSech", "arsech"}, Args: "x", Help: "acosh(1/x)", Check: poleAt(0), General: ofReciprocal("acosh"), Real: eval.Unary(elem.Asech[realBall]), Complex: eval.Unary(elem.Asech[complexBall]), Direct: elementary},
		{
			Name: "acsch", Aliases: []string{"ArcCsch", "arcsch"}, Args: "x", Help: "asinh(1/x)", Check: poleAt(0),
			General: ofReciprocal("asinh"), Real: eval.Unary(elem.Acsch[realBall]), Complex: eval.Unary(elem.Acsch[complexBall]), Direct: elementary,
		},
		{
			Name: "acoth", Aliases: []string{"ArcCoth", "arcoth"}, Args: "x", Help: "atanh(1/x), and i*pi/2 at 0", Check: poleAt(-1, 1),
			General: either(when(isZero, func(c *call, x value) value { return quarterTurn(c, x).TimesI() }), ofReciprocal("atanh")), Real: eval.Unary(elem.Acoth[realBall]), Complex: eval.Unary(elem.Acoth[complexBall]), Direct: elementary,
		},
	}
}

func periodicInImaginary(c *call) { c.Args[0].Im = c.Angle(c.Args[0].Im) }

// isHuge reports whether e^2x may be past a ball's range.
func isHuge(c *call, x value) bool { return growsHuge(c, x.TimesI()) }

func isHugeOffAxis(c *call, x value) bool { return !x.IsReal() && isHuge(c, x) }

func sinh(c *call, x value) value {
	return c.Product(number.Real(half()), c.Difference(c.Exp(x), c.Exp(x.Neg())))
}
func cosh(c *call, x value) value {
	return c.Product(number.Real(half()), c.Sum(c.Exp(x), c.Exp(x.Neg())))
}

// tanh is 1 − 2w/(1 + w) with w = e^−2x, which keeps the digits of a vanishing imaginary part.
func tanh(c *call, x value) value {
	if x.Re.Sign() < 0 {
		return tanh(c, x.Neg()).Neg()
	}
	w := c.Exp(c.Product(x, number.Real(number.Small(-2))))
	return c.Difference(number.One(), c.Quotient(c.Sum(w, w), c.Sum(number.One(), w)))
}

// logOfLeg is log(x + √(x² + shift)): asinh x for 1, and acosh x, where x > 1, for −1.
func logOfLeg(shift int64) function {
	return func(c *call, x value) value {
		return c.Log(c.Sum(x, sqrt(c, number.Real(c.Add(c.Mul(x.Re, x.Re), number.Small(shift))))))
	}
}

// atanh is for |x| < 1.
func atanh(c *call, x scalar) scalar {
	return c.Mul(half(), c.LogReal(c.Quo(c.Add(number.Small(1), x), c.Sub(number.Small(1), x))))
}
