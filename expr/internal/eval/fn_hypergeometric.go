package eval

import (
	"math"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/special"
)

func integrals() []Function {
	return []Function{
		{
			Name: "erf", Args: "x", Help: "The error function",
			Real: Unary(special.Erf[realBall]), Complex: Unary(special.Erf[complexBall]),
		},
		{
			Name: "erfc", Args: "x", Help: "1 − erf(x)", General: farOut(farErfc),
			Real: Unary(special.Erfc[realBall]), Complex: Unary(special.Erfc[complexBall]),
		},
		{
			Name: "erfi", Args: "x", Help: "The imaginary error function, −i·erf(i·x)", General: farOut(farErfi),
			Real: Unary(special.Erfi[realBall]), Complex: Unary(special.Erfi[complexBall]),
		},
		{
			Name: "ei", Args: "x", Help: "The exponential integral; its principal value for a real x", Check: poleAt(0),
			General: farOut(farEi),
			Real:    Unary(special.Ei[realBall]), Complex: complexEi,
		},
		{
			Name: "li2", Aliases: []string{"dilog"}, Args: "x", Help: "The dilogarithm", General: nearIdentity(2, 1),
			Real: Unary(special.Li2[realBall]), Complex: Unary(special.Li2[complexBall]),
		},
		{
			Name: "gammaupper", Args: "a, x", Help: "The upper incomplete gamma function", Check: checkIncomplete,
			General: farOut(farGammaUpper),
			Real:    Binary(special.GammaUpper[realBall]), Complex: Binary(special.GammaUpper[complexBall]),
		},
		{
			Name: "gammalower", Args: "a, x", Help: "The lower incomplete gamma function",
			Check: func(c *Call) {
				if c.IsInt(0) && (c.Sign(0) < 0 || c.Equals(0, 0)) {
					c.Pole("a = 0 and each negative integer")
				}
				checkIncomplete(c)
			},
			Real: Binary(special.GammaLower[realBall]), Complex: Binary(special.GammaLower[complexBall]),
		},
	}
}

// complexEi keeps to the principal value on the real axis.
func complexEi(c *ball.Context, z complexBall, x []complexBall, prec int) {
	if special.Ei(c, z, x[0], prec); x[0].Im.IsZero() {
		z.Im.SetInt64(0)
	}
}

func checkIncomplete(c *Call) {
	if re := c.Args[0].re; c.Equals(1, 0) && (re.sign() < 0 || re.isZero()) {
		c.Pole("x = 0, unless the real part of a is positive")
	}
}

func besselFunctions() []Function {
	firstKind := func(c *Call) bool { return !c.IsInt(0) && c.Sign(0) < 0 && c.Args[0].IsExact() }
	return []Function{
		besselEntry("besselj", "The Bessel function of the first kind", firstKind, nil, special.BesselJ, special.BesselJ),
		besselEntry("bessely", "The Bessel function of the second kind", func(c *Call) bool {
			nu := c.Rat(0)
			return nu == nil || nu.Sign() >= 0 || nu.Denom().BitLen() != 2 || nu.Denom().Bit(0) != 0
		}, nil, special.BesselY, special.BesselY),
		besselEntry("besseli", "The modified Bessel function of the first kind", firstKind, farBessel(1), special.BesselI, special.BesselI),
		besselEntry("besselk", "The modified Bessel function of the second kind", func(*Call) bool { return true },
			farBessel(-1), special.BesselK, special.BesselK),
		{
			Name: "airyai", Args: "x", Help: "The Airy function Ai", General: farOut(farAiry(-1)),
			Real: Unary(special.AiryAi[realBall]), Complex: Unary(special.AiryAi[complexBall]),
		},
		{
			Name: "airybi", Args: "x", Help: "The Airy function Bi", General: farOut(farAiry(1)),
			Real: Unary(special.AiryBi[realBall]), Complex: Unary(special.AiryBi[complexBall]),
		},
	}
}

type besselForm[T ball.Number[T]] = func(c *ball.Context, z T, nu realBall, x T, prec int) T

// besselEntry takes a function that tells whether the order has a pole at x = 0.
// The far form is nil for a function that oscillates.
func besselEntry(name, help string, singular func(c *Call) bool, far farForm, onReal besselForm[realBall], onComplex besselForm[complexBall]) Function {
	return Function{
		Name: name, Args: "nu, x", Help: help + ", of real order nu",
		Check: func(c *Call) {
			if c.requireReal(0); c.Equals(1, 0) && singular(c) {
				c.Pole("x = 0")
			}
		},
		General: func(c *Call) (Value, bool) {
			if far != nil {
				if v, ok := farOut(far)(c); ok {
					return v, true
				}
			}
			c.lengthenOrder()
			return Value{}, false
		},
		Real: Binary(onReal),
		Complex: func(c *ball.Context, z complexBall, x []complexBall, prec int) {
			onComplex(c, z, &x[0].Re, x[1], prec)
		},
	}
}

// lengthenOrder encloses a fractional order with the bits that may cancel in the
// series, since its radius goes through them: a few times min(|x|, ν²/|x|).
func (c *Call) lengthenOrder() {
	const leastLossBits, mostLossBits = 6, 18
	nu, size := c.Args[0].re, c.Args[1].larger().log2()
	if lossBits := 2 + min(size, 2*nu.log2()-size); lossBits > leastLossBits && nu.isExact() {
		longer := c.machine
		longer.Prec += int(math.Exp2(min(lossBits, mostLossBits)))
		c.Args[0].re = scalar{ball: longer.ball(nu)}
	}
}
