package builtin

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
)

func trigonometric() []eval.Function {
	return []eval.Function{
		{
			Name: "sin", Args: "x", Help: "The sine of x radians", Check: periodic, Closed: when(isAngle, sin),
			General: either(nearIdentity(3, -1), when(growsHuge, sin)), Real: eval.Unary(elem.Sin[realBall]), Complex: eval.Unary(elem.Sin[complexBall]), Direct: elementary,
		},
		{
			Name: "cos", Args: "x", Help: "The cosine", Check: periodic, Closed: when(isAngle, cos),
			General: either(nearOne(elem.Cos, 2, -2), when(growsHuge, cos)), Real: eval.Unary(elem.Cos[realBall]), Complex: eval.Unary(elem.Cos[complexBall]), Direct: elementary,
		},
		{
			Name: "tan", Args: "x", Help: "The tangent", Check: periodic, Closed: when(isAngle, ratio(sin, cos, oddQuarters)),
			General: either(nearIdentity(3, 1), when(growsHuge, tanFar)), Real: eval.Unary(elem.Tan[realBall]), Complex: eval.Unary(elem.Tan[complexBall]), Direct: elementary,
		},
		{
			Name: "sec", Args: "x", Help: "1/cos(x)", Check: periodic, Closed: when(isAngle, ratio(one, cos, oddQuarters)),
			General: when(growsHuge, over(cos)), Real: eval.Unary(elem.Sec), Complex: reciprocal(elem.Cos), Direct: elementary,
		},
		{
			Name: "csc", Args: "x", Help: "1/sin(x)", Check: both(poleAt(0), periodic), Closed: when(isAngle, ratio(one, sin, halfTurns)),
			General: when(growsHuge, over(sin)), Real: eval.Unary(elem.Csc), Complex: reciprocal(elem.Sin), Direct: elementary,
		},
		{
			Name: "cot", Args: "x", Help: "1/tan(x)", Check: both(poleAt(0), periodic), Closed: when(isAngle, ratio(cos, sin, halfTurns)),
			General: when(growsHuge, over(tanFar)), Real: eval.Unary(elem.Cot), Complex: reciprocal(elem.Tan), Direct: elementary,
		},
		{
			Name: "sinc", Args: "x", Help: "sin(x)/x, and 1 at 0", Check: periodic, Closed: when(isNonzeroAngle, sinc),
			General: either(nearOne(elem.Cos, 2, -6), when(growsHuge, sinc)), Real: eval.Unary(elem.Sinc[realBall]), Complex: eval.Unary(elem.Sinc[complexBall]), Direct: elementary,
		},
		{
			Name: "sinpi", Args: "x", Help: "sin(pi*x), exact where that is rational",
			General: either(onReals(func(c *call, x scalar) scalar { return c.SinPi(x, 0) }), when(growsHuge, ofTurns(sin))), Real: eval.Unary(elem.SinPi[realBall]), Complex: eval.Unary(elem.SinPi[complexBall]), Direct: elementary,
		},
		{
			Name: "cospi", Args: "x", Help: "cos(pi*x), exact where that is rational",
			General: either(onReals(func(c *call, x scalar) scalar { return c.SinPi(x, 1) }), when(growsHuge, ofTurns(cos))), Real: eval.Unary(elem.CosPi[realBall]), Complex: eval.Unary(elem.CosPi[complexBall]), Direct: elementary,
		},
		{
			Name: "tanpi", Args: "x", Help: "tan(pi*x), exact where that is rational", Closed: when(isFraction, ofTurns(ratio(sin, cos, "each odd multiple of 1/2"))),
			General: either(onReals(tanPi), when(growsHuge, ofTurns(tanFar))), Real: eval.Unary(elem.TanPi), Complex: tanPiComplex, Direct: elementary,
		},
		{
			Name: "asin", Aliases: []string{"ArcSin"}, Args: "x", Help: "The inverse sine", Closed: onCircle(asin),
			General: nearIdentity(3, 1), Real: eval.Unary(elem.Asin[realBall]), Complex: eval.Unary(elem.Asin[complexBall]), Direct: elementary,
		},
		{Name: "acos", Aliases: []string{"ArcCos"}, Args: "x", Help: "The inverse cosine", Closed: onCircle(acos), Real: eval.Unary(elem.Acos[realBall]), Complex: eval.Unary(elem.Acos[complexBall]), Direct: elementary},
		{
			Name: "atan", Aliases: []string{"ArcTan"}, Args: "x", Help: "The inverse tangent", Check: poleAtI, Closed: when(isAlgebraic, realOf(atan)),
			General: either(nearIdentity(3, -1), onAstronomical(atan)), Real: eval.Unary(elem.Atan[realBall]), Complex: eval.Unary(elem.Atan[complexBall]), Direct: elementary,
		},
		{
			Name: "atan2", Args: "y, x", Help: "The angle of the point (x, y), in (−π, π]", Real: eval.Binary(elem.Atan2), Direct: anySize,
			General: ofTwo(func(c *call, y, x value) value {
				c.RequireReal(0)
				c.RequireReal(1)
				return number.Real(c.Arg(number.Complex(x.Re, y.Re)))
			}),
		},
		{Name: "asec", Aliases: []string{"ArcSec"}, Args: "x", Help: "acos(1/x)", Check: poleAt(0), General: ofReciprocal("acos"), Real: eval.Unary(elem.Asec[realBall]), Complex: eval.Unary(elem.Asec[complexBall]), Direct: elementary},
		{Name: "acsc", Aliases: []string{"ArcCsc"}, Args: "x", Help: "asin(1/x)", Check: poleAt(0), General: ofReciprocal("asin"), Real: eval.Unary(elem.Acsc[realBall]), Complex: eval.Unary(elem.Acsc[complexBall]), Direct: elementary},
		{
			Name: "acot", Aliases: []string{"ArcCot"}, Args: "x", Help: "atan(1/x), and pi/2 at 0", Check: poleAtI,
			General: either(when(isZero, quarterTurn), ofReciprocal("atan")), Real: eval.Unary(elem.Acot[realBall]), Complex: eval.Unary(elem.Acot[complexBall]), Direct: elementary,
		},
	}
}

const (
	oddQuarters = "each odd multiple of pi/2"
	halfTurns   = "each multiple of pi"
)

func periodic(c *call) { c.Args[0].Re = c.Angle(c.Args[0].Re) }

func isAngle(c *call, x value) bool        { return c.IsAngle(x.Re) }
func isNonzeroAngle(c *call, x value) bool { return c.IsAngle(x.Re) && x.Re.Sign() != 0 }
func isAlgebraic(c *call, x value) bool    { return c.IsAlgebraic(x.Re) }
func isFraction(c *call, x value) bool     { return x.IsExact() && c.IsAlgebraic(x.Re) }
func isZero(_ *call, x value) bool         { return x.IsZero() }

// growsHuge reports whether sin x may be too large for a ball, with room for a factor of 2π.
func growsHuge(c *call, x value) bool { return number.HugeArgument(c.Mul(x.Im, number.Small(8))) }

func one(*call, value) value { return number.One() }

func quarterTurn(c *call, _ value) value { return number.Real(c.Mul(c.Pi(), half())) }

func sin(c *call, x value) value {
	if !x.IsReal() {
		return sinh(c, x.TimesI()).OverI()
	}
	sine, _ := c.SinCos(x.Re)
	return number.Real(sine)
}

func cos(c *call, x value) value {
	if !x.IsReal() {
		return cosh(c, x.TimesI())
	}
	_, cosine := c.SinCos(x.Re)
	return number.Real(cosine)
}

func sinc(c *call, x value) value   { return c.Quotient(sin(c, x), x) }
func tanFar(c *call, x value) value { return tanh(c, x.TimesI()).OverI() }

type function = func(c *call, x value) value

// ratio returns f/g, which has its poles at the places described.
func ratio(f, g function, poles string) function {
	return func(c *call, x value) value {
		divisor := g(c, x)
		if divisor.IsZero() {
			c.Pole(poles)
			return divisor
		}
		return c.Quotient(f(c, x), divisor)
	}
}

// over returns 1/f, where f is not 0.
func over(f function) function {
	return func(c *call, x value) value { return c.Quotient(number.One(), f(c, x)) }
}

func ofTurns(f function) function {
	return func(c *call, x value) value { return f(c, c.Product(x, number.Real(c.Pi()))) }
}

func realOf(f func(c *call, x scalar) scalar) function {
	return func(c *call, x value) value { return number.Real(f(c, x.Re)) }
}

func atan(c *call, x scalar) scalar      { return c.Arg(number.Complex(number.Small(1), x)) }
func asin(c *call, x, leg scalar) scalar { return c.Arg(number.Complex(leg, x)) }
func acos(c *call, x, leg scalar) scalar { return c.Arg(number.Complex(x, leg)) }

// onCircle is the Closed form for an algebraic x from −1 to 1; f also gets √(1 − x²).
func onCircle(f func(c *call, x, leg scalar) scalar) form {
	return func(c *call) (value, bool) {
		x := c.Args[0].Re
		if !c.IsAlgebraic(x) {
			return value{}, false
		}
		leg := sqrt(c, number.Real(c.Sub(number.Small(1), c.Mul(x, x))))
		if !leg.IsReal() || !leg.IsFinite() {
			return value{}, false
		}
		return number.Real(f(c, x, leg.Re)), true
	}
}

// ofReciprocal is the form that takes the named function at 1/x, and so knows all that that one does.
func ofReciprocal(name string) form {
	return of(func(c *call, x value) value { return c.Delegate(Table().Find(name, 1), c.Quotient(number.One(), x)) })
}

func poleAtI(c *call) {
	if x := c.Args[0]; x.Re.IsZero() && x.IsExact() && c.Sub(x.Im.Abs(), number.Small(1)).IsZero() {
		c.Pole("i and at -i")
	}
}

func reciprocal(f func(c *ball.Context, z, x complexBall, prec int) complexBall) eval.ComplexForm {
	return func(c *ball.Context, z complexBall, x []complexBall, prec int) { z.Inv(c, f(c, z, x[0], prec), prec) }
}

func tanPi(c *call, x scalar) scalar {
	k, ok := c.Turns(x, 4)
	switch {
	case !ok:
		return c.Apply(elem.TanPi, c.Angle(x))
	case k%4 == 2:
		c.Pole("each odd multiple of 1/2")
	}
	return number.Small([...]int64{0, 1, 0, -1}[k%4])
}

func tanPiComplex(c *ball.Context, z complexBall, x []complexBall, prec int) {
	cos := c.Complex()
	elem.SinCosPi(c, z, cos, x[0], prec)
	z.Quo(c, z, cos, prec)
}
