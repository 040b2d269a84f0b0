package eval

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/internal/exact"
)

// always adapts a General form that never declines.
func always(f func(c *Call) Value) func(c *Call) (Value, bool) {
	return func(c *Call) (Value, bool) { return f(c), true }
}

// digitsOperator checks the second argument of N. No text can spell it.
const digitsOperator = "n digits"

// operators have no help, which keeps them out of listings and messages.
func operators() []Function {
	return []Function{
		{Name: "+", Args: "x, y", General: always(func(c *Call) Value { return c.sum(c.Args[0], c.Args[1]) })},
		{Name: "-", Args: "x, y", General: always(func(c *Call) Value { return c.sum(c.Args[0], c.Args[1].neg()) })},
		{Name: "-", Args: "x", General: always(func(c *Call) Value { return c.Args[0].neg() })},
		{Name: "*", Args: "x, y", General: always(func(c *Call) Value { return c.product(c.Args[0], c.Args[1]) })},
		{Name: "/", Args: "x, y", Check: nonzeroDivisor, General: always(func(c *Call) Value { return c.quotient(c.Args[0], c.Args[1]) })},
		{Name: "^", Args: "x, y", General: always(func(c *Call) Value { return c.power(c.Args[0], c.Args[1]) })},
		{Name: digitsOperator, Args: "digits", General: always(func(c *Call) Value {
			if n := c.Count(0); n < 1 {
				c.Domain("digits must be from 1 to %d", MaxDigits)
			} else if n > MaxDigits {
				c.Limit("digits must be from 1 to %d", MaxDigits)
			}
			return c.Args[0]
		})},
	}
}

func nonzeroDivisor(c *Call) {
	if c.Args[1].IsZero() {
		c.Domain("division by zero")
	}
}

func constants() []Function {
	return []Function{
		{Name: "pi", Aliases: []string{"π"}, Help: "The circle's circumference over its diameter", Real: Constant(elem.Pi)},
		{Name: "e", Help: "The base of the natural logarithm", Real: Constant(elem.E)},
		{Name: "i", Help: "The imaginary unit; also a suffix, as in 2+3i", General: always(func(*Call) Value { return Value{im: small(1)} })},
		{Name: "ln2", Help: "The natural logarithm of 2", Real: Constant(elem.Ln2)},
		{Name: "ln10", Help: "The natural logarithm of 10", Real: Constant(elem.Ln10)},
		{Name: "euler", Aliases: []string{"EulerGamma"}, Help: "Euler's constant γ = 0.577…", Real: Constant(elem.Euler)},
		{Name: "catalan", Help: "Catalan's constant", Real: Constant(elem.Catalan)},
		{Name: "apery", Help: "Apéry's constant ζ(3)", Real: Constant(elem.Apery)},
	}
}

func arithmetic() []Function {
	return []Function{
		{Name: "abs", Args: "x", Help: "The absolute value", General: always(func(c *Call) Value { return c.abs(c.Args[0]) })},
		{Name: "sign", Aliases: []string{"sgn"}, Args: "x", Help: "x/abs(x), or 0 at 0", General: always(sign)},
		{Name: "min", Args: "x, ...", Help: "The least argument", General: extremum(-1)},
		{Name: "max", Args: "x, ...", Help: "The greatest argument", General: extremum(1)},
		{Name: "floor", Args: "x", Help: "The greatest integer not above x", General: rounding(floorRat, elem.Floor)},
		{Name: "ceil", Aliases: []string{"ceiling"}, Args: "x", Help: "The least integer not below x", General: rounding(ceilRat, elem.Ceil)},
		{Name: "trunc", Args: "x", Help: "x without its fraction", General: rounding(truncRat, elem.Trunc)},
		{Name: "round", Args: "x", Help: "The nearest integer; halves go away from zero", General: rounding(roundRat, elem.Round)},
		{
			Name: "mod", Args: "x, y", Help: "x − y·trunc(x/y), which has the sign of x",
			Discrete: true, Check: nonzeroDivisor, Exact: modRat, General: always(mod),
		},
		{Name: "mul", Args: "x, y", Help: "x*y", General: always(func(c *Call) Value { return c.product(c.Args[0], c.Args[1]) })},
		{
			Name: "quo", Args: "x, y", Help: "x/y", Check: nonzeroDivisor,
			General: always(func(c *Call) Value { return c.quotient(c.Args[0], c.Args[1]) }),
		},
		{Name: "n", Args: "x", Help: "x, printed rounded even if it is an integer", General: always(func(c *Call) Value { return c.Args[0] })},
		{
			Name: "n", Args: "x, digits", Help: "x, printed to that many digits; must be the whole expression",
			Text: func(*Call) string { return "" }, // Bind takes it apart
		},
	}
}

func complexParts() []Function {
	return []Function{
		{Name: "re", Aliases: []string{"real"}, Args: "z", Help: "The real part", General: always(func(c *Call) Value { return Value{re: c.Args[0].re} })},
		{Name: "im", Aliases: []string{"imag"}, Args: "z", Help: "The imaginary part", General: always(func(c *Call) Value { return Value{re: c.Args[0].im} })},
		{Name: "arg", Args: "z", Help: "The angle, in (−π, π]; 0 at 0", General: always(func(c *Call) Value { return Value{re: c.arg(c.Args[0])} })},
		{Name: "conj", Aliases: []string{"conjugate"}, Args: "z", Help: "The conjugate", General: always(func(c *Call) Value { return c.Args[0].conj() })},
	}
}

func (c *Call) abs(x Value) Value {
	switch {
	case x.IsReal():
		return Value{re: x.re.abs()}
	case x.re.isZero():
		return Value{re: x.im.abs()}
	}
	return Value{re: c.power(Value{re: c.norm(x)}, Rational(big.NewRat(1, 2))).re}
}

func sign(c *Call) Value {
	switch x := c.Args[0]; {
	case x.IsZero():
		return x
	case !x.IsReal():
		return c.quotient(x, c.abs(x))
	case x.re.sign() == 0:
		return Enclosed(new(ball.Real).AddError(ball.Pow2(0)))
	}
	return Value{re: small(int64(c.Sign(0)))}
}

// extremum picks the argument that lies furthest in the given direction.
func extremum(direction int) func(c *Call) (Value, bool) {
	return always(func(c *Call) Value {
		best := c.Args[0].re
		for i, x := range c.Args {
			c.requireReal(i)
			switch d := c.sub(x.re, best); {
			case i == 0 || d.isZero() || d.sign() == -direction:
			case d.sign() == direction:
				best = x.re
			default:
				best = c.enclosed(new(ball.Real).Union(c.Context, c.ball(best), c.ball(x.re), c.Prec))
			}
		}
		return Value{re: best}
	})
}

func floorRat(m *machine, x *big.Rat) *big.Int { return exact.Floor(m.Job, new(big.Int), x) }
func truncRat(m *machine, x *big.Rat) *big.Int { return m.Job.Quo(new(big.Int), x.Num(), x.Denom()) }

func ceilRat(m *machine, x *big.Rat) *big.Int {
	n := floorRat(m, new(big.Rat).Neg(x))
	return n.Neg(n)
}

func roundRat(m *machine, x *big.Rat) *big.Int {
	return truncRat(m, exact.AddRat(m.Job, new(big.Rat), x, big.NewRat(int64(x.Sign()), 2)))
}

type (
	ratRounder  func(m *machine, x *big.Rat) *big.Int
	ballRounder func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real
)

func rounding(onRat ratRounder, onBall ballRounder) func(c *Call) (Value, bool) {
	return always(func(c *Call) Value {
		c.requireReal(0)
		return Value{re: c.toInteger(c.Args[0].re, onRat, onBall)}
	})
}

func (c *Call) toInteger(x scalar, onRat ratRounder, onBall ballRounder) scalar {
	if c.isInt(x) {
		return x
	}
	if r := c.rat(x); r != nil {
		return integer(onRat(&c.machine, r))
	}
	if x.log2() > WholeDigits*bitsPerDigit+float64(c.Prec) {
		return c.add(x, scalar{ball: new(ball.Real).AddError(ball.Pow2(0))})
	}
	// An integer prints whole, so it is worth finding exactly.
	n := c.apply(onBall, x)
	if !n.isExact() && x.log2() <= WholeDigits*bitsPerDigit && c.Prec < c.run.ceiling() {
		c.Retry()
	}
	return n
}

func modRat(c *Call, x []*big.Rat) *big.Rat {
	j := c.Job
	num, divisor := j.Mul(new(big.Int), x[0].Num(), x[1].Denom()), j.Mul(new(big.Int), x[1].Num(), x[0].Denom())
	j.QuoRem(new(big.Int), num, num, divisor)
	return exact.SetFrac(j, new(big.Rat), num, j.Mul(divisor, x[0].Denom(), x[1].Denom()))
}

func mod(c *Call) Value {
	c.requireReal(0)
	c.requireReal(1)
	x, y := c.Args[0].re, c.Args[1].re
	q := c.quo(x, y)
	if q.sign() != 0 {
		c.Need(q.log2(), "the quotient's whole part")
	}
	if !q.isFinite() || c.Job.Failed() {
		return Indeterminate()
	}
	return Value{re: c.sub(x, c.mul(y, c.toInteger(q, truncRat, elem.Trunc)))}
}
