package eval

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
)

type (
	realBall    = *ball.Real
	complexBall = *ball.Complex
)

func trigonometric() []Function {
	return []Function{
		{
			Name: "sin", Args: "x", Help: "The sine of x radians", Check: periodic, General: either(nearIdentity(3, -1), fromImaginaryExp(-1)),
			Real: Unary(elem.Sin[realBall]), Complex: Unary(elem.Sin[complexBall]),
		},
		{
			Name: "cos", Args: "x", Help: "The cosine", Check: periodic, General: either(nearOne(elem.Cos, 2, -2), fromImaginaryExp(1)),
			Real: Unary(elem.Cos[realBall]), Complex: Unary(elem.Cos[complexBall]),
		},
		{
			Name: "tan", Args: "x", Help: "The tangent", Check: periodic, General: nearIdentity(3, 1),
			Real: Unary(elem.Tan[realBall]), Complex: Unary(elem.Tan[complexBall]),
		},
		{Name: "sec", Args: "x", Help: "1/cos(x)", Check: periodic, Real: Unary(elem.Sec), Complex: reciprocal(elem.Cos)},
		{Name: "csc", Args: "x", Help: "1/sin(x)", Check: periodicWithPole, Real: Unary(elem.Csc), Complex: reciprocal(elem.Sin)},
		{Name: "cot", Args: "x", Help: "1/tan(x)", Check: periodicWithPole, Real: Unary(elem.Cot), Complex: reciprocal(elem.Tan)},
		{
			Name: "sinpi", Args: "x", Help: "sin(pi*x), exact where that is rational", Complex: Unary(elem.SinPi[complexBall]),
			General: onReals(func(c *Call, x scalar) scalar { return c.sinPi(x, 0) }),
		},
		{
			Name: "cospi", Args: "x", Help: "cos(pi*x), exact where that is rational", Complex: Unary(elem.CosPi[complexBall]),
			General: onReals(func(c *Call, x scalar) scalar { return c.sinPi(x, 1) }),
		},
		{Name: "tanpi", Args: "x", Help: "tan(pi*x), exact where that is rational", General: onReals((*Call).tanPi), Complex: tanPiComplex},
		{
			Name: "asin", Aliases: []string{"ArcSin"}, Args: "x", Help: "The inverse sine", General: nearIdentity(3, 1),
			Real: Unary(elem.Asin[realBall]), Complex: Unary(elem.Asin[complexBall]),
		},
		{
			Name: "acos", Aliases: []string{"ArcCos"}, Args: "x", Help: "The inverse cosine",
			Real: Unary(elem.Acos[realBall]), Complex: Unary(elem.Acos[complexBall]),
		},
		{
			Name: "atan", Aliases: []string{"ArcTan"}, Args: "x", Help: "The inverse tangent", Check: poleAtI,
			General: either(nearIdentity(3, -1), onAstronomical(func(c *Call, x scalar) scalar { return c.arg(Value{small(1), x}) })),
			Real:    Unary(elem.Atan[realBall]), Complex: Unary(elem.Atan[complexBall]),
		},
		{Name: "atan2", Args: "y, x", Help: "The angle of the point (x, y), in (−π, π]", General: always(func(c *Call) Value {
			c.requireReal(0)
			c.requireReal(1)
			return Value{re: c.arg(Value{c.Args[1].re, c.Args[0].re})}
		})},
	}
}

func hyperbolic() []Function {
	return []Function{
		{
			Name: "sinh", Args: "x", Help: "The hyperbolic sine", Check: periodicInImaginary, General: either(nearIdentity(3, 1), fromExp(-1)),
			Real: Unary(elem.Sinh[realBall]), Complex: Unary(elem.Sinh[complexBall]),
		},
		{
			Name: "cosh", Args: "x", Help: "The hyperbolic cosine", Check: periodicInImaginary, General: either(nearOne(elem.Cosh, 2, 2), fromExp(1)),
			Real: Unary(elem.Cosh[realBall]), Complex: Unary(elem.Cosh[complexBall]),
		},
		{
			Name: "tanh", Args: "x", Help: "The hyperbolic tangent", Check: periodicInImaginary,
			General: either(nearIdentity(3, -1), onAstronomical(saturatedTanh)),
			Real:    Unary(elem.Tanh[realBall]), Complex: Unary(elem.Tanh[complexBall]),
		},
		{
			Name: "asinh", Aliases: []string{"ArcSinh", "arsinh"}, Args: "x", Help: "The inverse hyperbolic sine",
			General: either(nearIdentity(3, -1), onAstronomical(func(c *Call, x scalar) scalar { return c.mul(small(int64(x.sign())), c.logOfTwice(x)) })),
			Real:    Unary(elem.Asinh[realBall]), Complex: Unary(elem.Asinh[complexBall]),
		},
		{
			Name: "acosh", Aliases: []string{"ArcCosh", "arcosh"}, Args: "x", Help: "The inverse hyperbolic cosine",
			General: func(c *Call) (Value, bool) {
				v, ok := onAstronomical((*Call).logOfTwice)(c)
				if ok {
					v.im = c.arg(c.Args[0])
				}
				return v, ok
			},
			Real: Unary(elem.Acosh[realBall]), Complex: Unary(elem.Acosh[complexBall]),
		},
		{
			Name: "atanh", Aliases: []string{"ArcTanh", "artanh"}, Args: "x", Help: "The inverse hyperbolic tangent", Check: poleAt(-1, 1),
			General: nearIdentity(3, 1), Real: Unary(elem.Atanh[realBall]), Complex: Unary(elem.Atanh[complexBall]),
		},
	}
}

func periodic(c *Call)            { c.Args[0].re = c.angle(c.Args[0].re) }
func periodicInImaginary(c *Call) { c.Args[0].im = c.angle(c.Args[0].im) }

func periodicWithPole(c *Call) {
	poleAt(0)(c)
	periodic(c)
}

func poleAtI(c *Call) {
	if x := c.Args[0]; x.re.isZero() && x.IsExact() && c.sub(x.im.abs(), small(1)).isZero() {
		c.Pole("i and at -i")
	}
}

func reciprocal(f func(c *ball.Context, z, x complexBall, prec int) complexBall) ComplexForm {
	return func(c *ball.Context, z complexBall, x []complexBall, prec int) { z.Inv(c, f(c, z, x[0], prec), prec) }
}

// onReals is the General form f for a real argument.
func onReals(f func(c *Call, x scalar) scalar) func(c *Call) (Value, bool) {
	return unless(func(x Value) bool { return !x.IsReal() }, func(c *Call, x Value) Value { return Value{re: f(c, x.re)} })
}

// onAstronomical is the General form f for a real argument past 2^(2^scaleBits).
func onAstronomical(f func(c *Call, x scalar) scalar) func(c *Call) (Value, bool) {
	return func(c *Call) (Value, bool) {
		if !c.isHuge(c.Args[0].re) {
			return Value{}, false
		}
		return onReals(f)(c)
	}
}

// negligible returns a number of the given sign and below 2^−(2^scaleBits).
func negligible(sign int) scalar {
	return scalar{ball: new(ball.Real).AddSignedError(ball.Pow2(-1<<scaleBits), sign)}
}

// saturatedTanh uses 0 < 1 − tanh |x| < 1/|x|.
func saturatedTanh(c *Call, x scalar) scalar {
	return c.add(small(int64(x.sign())), negligible(-x.sign()))
}

// logOfTwice encloses asinh |x| and acosh |x|, which are within 1/|x| of log 2|x|.
func (c *Call) logOfTwice(x scalar) scalar {
	return c.add(c.logReal(c.mul(small(2), x.abs())), negligible(0))
}

// nearIdentity is the General form for a tiny x with a scale, which it keeps,
// of a function x ± a·x^power + … with 0 < a ≤ 1/2. For |x| < 1/4 each of them
// is x·(1 + t), where |t| < |x|^(power−1) has the sign of ±x^(power−1): the later
// coefficients are at most a, so their terms add up to under a third of the first.
func nearIdentity(power uint64, sign int) func(c *Call) (Value, bool) {
	return func(c *Call) (Value, bool) {
		x := c.Args[0].re
		if !c.Args[0].IsReal() || x.scale == nil || x.sign() == 0 || x.log2()*float64(power-1) > -float64(max(c.Prec, 16)) {
			return Value{}, false
		}
		// The estimate above is no bound.
		size, side := c.ball(x).Upper(), sign
		if size.Exp() > -2 {
			return Value{}, false
		}
		if power%2 == 0 {
			side *= x.sign()
		}
		factor := new(ball.Real).SetInt64(1).AddSignedError(size.Pow(power-1), side)
		return Value{re: c.mul(x, scalar{ball: factor})}, true
	}
}

// halfSum returns (e^x + sign·e^−x)/2.
func (c *Call) halfSum(x Value, sign int64) Value {
	twice := c.sum(c.exp(x), c.product(Value{re: small(sign)}, c.exp(x.neg())))
	return c.quotient(twice, Value{re: small(2)})
}

// fromExp is cosh (sign 1) or sinh (−1), where that is too large for a ball.
func fromExp(sign int64) func(c *Call) (Value, bool) {
	return unless(func(x Value) bool { return !hugeArgument(x.re) }, func(c *Call, x Value) Value { return c.halfSum(x, sign) })
}

// fromImaginaryExp is the same for cos x = cosh ix and sin x = −i·sinh ix.
func fromImaginaryExp(sign int64) func(c *Call) (Value, bool) {
	return unless(func(x Value) bool { return !hugeArgument(x.im) }, func(c *Call, x Value) Value {
		z := c.halfSum(Value{x.im.neg(), x.re}, sign)
		if sign < 0 {
			return Value{z.im, z.re.neg()}
		}
		return z
	})
}

// turns returns x·parts modulo 12, if that product is an integer.
func (m *machine) turns(x scalar, parts int64) (int, bool) {
	if x = m.mul(x, small(parts)); !x.isExact() || !m.isInt(x) {
		return 0, false
	}
	if x.isZero() {
		return 0, true
	}
	// Once the denominator is cleared, 10² ≡ 10³ ≡ … modulo 12.
	tens := big.NewInt(int64(x.rat.Denom().BitLen()) + 2)
	if x.tens().Cmp(tens) < 0 {
		tens = x.tens()
	}
	return int(new(big.Int).Mod(m.timesTen(x.rat, tens.Int64()).Num(), big.NewInt(12)).Int64()), true
}

// sinPi returns sin(πx + quarters·π/2), for 0 or 1 quarters. By Niven's theorem
// it is rational only at multiples of π/6.
func (c *Call) sinPi(x scalar, quarters int) scalar {
	if k, ok := c.turns(x, 6); ok {
		if k += 3 * quarters; k%2 == 1 || k%6 == 0 {
			halves := [...]int64{0, 1, 0, 2, 0, 1}[k%6] * int64(1-k/6%2*2)
			return rational(big.NewRat(halves, 2))
		}
	}
	if quarters == 0 {
		return c.apply(elem.SinPi, c.angle(x))
	}
	return c.apply(elem.CosPi, c.angle(x))
}

func (c *Call) tanPi(x scalar) scalar {
	k, ok := c.turns(x, 4)
	switch {
	case !ok:
		return c.apply(elem.TanPi, c.angle(x))
	case k%4 == 2:
		c.Pole("each odd multiple of 1/2")
	}
	return small([...]int64{0, 1, 0, -1}[k%4])
}

func tanPiComplex(c *ball.Context, z complexBall, x []complexBall, prec int) {
	cos := c.Complex()
	elem.SinCosPi(c, z, cos, x[0], prec)
	z.Quo(c, z, cos, prec)
}
