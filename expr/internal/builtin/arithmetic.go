package builtin

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/internal/exact"
)

func arithmetic() []eval.Function {
	return []eval.Function{
		{
			Name: "abs", Aliases: []string{"fabs"}, Args: "x", Help: "The absolute value", General: of(abs), Direct: anySize,
			Real:    func(_ *ball.Context, z realBall, x []realBall, _ int) { z.Abs(x[0]) },
			Complex: realValued(func(c *ball.Context, z realBall, x complexBall, prec int) { elem.Hypot(c, z, &x.Re, &x.Im, prec) }),
		},
		{Name: "sign", Aliases: []string{"sgn"}, Args: "x", Help: "x/abs(x), or 0 at 0", General: of(sign), Real: signOfBall, Direct: anySize},
		{Name: "min", Args: "x, ...", Help: "The least argument", General: extremum(-1), Real: extremumOfBalls(-1), Direct: anySize},
		{Name: "max", Args: "x, ...", Help: "The greatest argument", General: extremum(1), Real: extremumOfBalls(1), Direct: anySize},
		rounding(eval.Function{Name: "floor", Help: "The greatest integer not above x"}, big.ToNegativeInf, elem.Floor),
		rounding(eval.Function{Name: "ceil", Aliases: []string{"ceiling"}, Help: "The least integer not below x"}, big.ToPositiveInf, elem.Ceil),
		rounding(eval.Function{Name: "trunc", Help: "x without its fraction"}, big.ToZero, elem.Trunc),
		rounding(eval.Function{Name: "round", Help: "The nearest integer; halves go away from zero"}, big.ToNearestAway, elem.Round),
		{Name: "round", Args: "x, n", Help: "x to n places after the point, likewise; n may be negative", General: of(roundToPlaces)},
		{
			Name: "frac", Args: "x", Help: "x − floor(x)", Real: eval.Unary(elem.Frac), Direct: elementary,
			General: of(func(c *call, x value) value {
				c.RequireReal(0)
				return number.Real(c.Sub(x.Re, toInteger(c, x.Re, big.ToNegativeInf)))
			}),
		},
		{
			Name: "mod", Aliases: []string{"fmod", "Rem"}, Args: "x, y", Help: "x − y·trunc(x/y), which has the sign of x",
			Discrete: true, Check: nonzeroDivisor, Exact: modRat, Real: eval.Binary(elem.Mod), Direct: elementary,
			General: ofTwo(func(c *call, x, y value) value { return c.Difference(x, c.Product(y, wholeQuotient(c, x, y))) }),
		},
		{Name: "div", Args: "x, y", Help: "trunc(x/y)", Discrete: true, Check: nonzeroDivisor, General: ofTwo(wholeQuotient)},
		{Name: "mul", Args: "x, y", Help: "x*y", General: ofTwo((*call).Product)},
		{Name: "quo", Args: "x, y", Help: "x/y", Check: nonzeroDivisor, General: ofTwo((*call).Quotient)},
		{Name: "n", Args: "x", Help: "x, printed rounded even if it is an integer", General: of(func(_ *call, x value) value { return x })},
		{
			Name: "n", Args: "x, digits", Help: "x, printed to that many digits; must be the whole expression",
			Text: func(*call) string { return "" }, // binding takes it apart
		},
	}
}

func complexParts() []eval.Function {
	itself := func(_ *ball.Context, z realBall, x []realBall, _ int) { z.Set(x[0]) }
	return []eval.Function{
		{
			Name: "re", Aliases: []string{"real"}, Args: "z", Help: "The real part", Direct: anySize, Real: itself,
			General: of(func(_ *call, x value) value { return number.Real(x.Re) }),
			Complex: realValued(func(_ *ball.Context, z realBall, x complexBall, _ int) { z.Set(&x.Re) }),
		},
		{
			Name: "im", Aliases: []string{"imag"}, Args: "z", Help: "The imaginary part", Direct: anySize,
			General: of(func(_ *call, x value) value { return number.Real(x.Im) }),
			Complex: realValued(func(_ *ball.Context, z realBall, x complexBall, _ int) { z.Set(&x.Im) }),
		},
		{
			Name: "arg", Args: "z", Help: "The angle, in (−π, π]; 0 at 0", Direct: anySize,
			General: of(func(c *call, x value) value { return number.Real(c.Arg(x)) }),
			Complex: realValued(func(c *ball.Context, z realBall, x complexBall, prec int) { elem.Atan2(c, z, &x.Im, &x.Re, prec) }),
		},
		{
			Name: "conj", Aliases: []string{"conjugate"}, Args: "z", Help: "The conjugate", Direct: anySize,
			General: of(func(_ *call, x value) value { return x.Conj() }),
			Complex: func(_ *ball.Context, z complexBall, x []complexBall, _ int) { z.Conj(x[0]) },
		},
	}
}

func realValued(f func(c *ball.Context, z realBall, x complexBall, prec int)) eval.ComplexForm {
	return func(c *ball.Context, z complexBall, x []complexBall, prec int) {
		f(c, &z.Re, x[0], prec)
		z.Im.SetInt64(0)
	}
}

func abs(c *call, x value) value {
	switch {
	case x.IsReal():
		return value{Re: x.Re.Abs()}
	case x.Re.IsZero():
		return value{Re: x.Im.Abs()}
	}
	return value{Re: sqrt(c, number.Real(c.Norm(x))).Re}
}

func sign(c *call, x value) value {
	switch {
	case x.IsZero():
		return x
	case !x.IsReal():
		return c.Quotient(x, abs(c, x))
	case x.Re.Sign() == 0:
		return number.Enclosed(new(ball.Real).AddError(ball.Pow2(0)))
	}
	return value{Re: number.Small(int64(c.Sign(0)))}
}

// extremum picks the argument that lies furthest in the given direction.
func extremum(direction int) func(c *call) (value, bool) {
	return always(func(c *call) value {
		best := c.Args[0].Re
		for i, x := range c.Args {
			c.RequireReal(i)
			switch d := c.Sub(x.Re, best); {
			case i == 0 || d.IsZero() || d.Sign() == -direction:
			case d.Sign() == direction:
				best = x.Re
			default:
				best = c.Enclosed(new(ball.Real).Union(c.Context, c.AsBall(best), c.AsBall(x.Re), c.Prec))
			}
		}
		return value{Re: best}
	})
}

func modRat(c *call, x []*big.Rat) *big.Rat {
	j := c.Job
	num, divisor := j.Mul(new(big.Int), x[0].Num(), x[1].Denom()), j.Mul(new(big.Int), x[1].Num(), x[0].Denom())
	j.QuoRem(new(big.Int), num, num, divisor)
	return exact.SetFrac(j, new(big.Rat), num, j.Mul(divisor, x[0].Denom(), x[1].Denom()))
}

func signOfBall(_ *ball.Context, z realBall, x []realBall, _ int) {
	if z.SetInt64(int64(x[0].Sign())); x[0].ContainsZero() && !x[0].IsZero() {
		z.SetIndeterminate()
	}
}

func extremumOfBalls(direction int) eval.RealForm {
	return func(c *ball.Context, z realBall, x []realBall, prec int) {
		z.Set(x[0])
		for _, next := range x[1:] {
			if order := next.Cmp(c, z); order == direction {
				z.Set(next)
			} else if order == 0 {
				z.Union(c, z, next, prec)
			}
		}
	}
}

// rounding completes the entry of a function that rounds to an integer.
func rounding(f eval.Function, mode big.RoundingMode, onBall func(c *ball.Context, z, x realBall, prec int) realBall) eval.Function {
	f.Args, f.Real, f.Direct = "x", eval.Unary(onBall), elementary
	f.General = of(func(c *call, x value) value {
		c.RequireReal(0)
		return number.Real(toInteger(c, x.Re, mode))
	})
	return f
}

func toInteger(c *call, x scalar, mode big.RoundingMode) scalar {
	// An integer prints whole, so it is worth finding exactly.
	n := c.RoundToInteger(x, mode)
	if !n.IsExact() && x.Log2() <= number.WholeDigits*number.BitsPerDigit && !c.IsLastAttempt() {
		c.Retry()
	}
	return n
}

func roundToPlaces(c *call, x value) value {
	c.RequireReal(0)
	places := c.Int(1)
	if c.Abandoned() {
		return value{}
	}
	n := toInteger(c, c.TimesPower(x.Re, 10, places), big.ToNearestAway)
	return number.Real(c.TimesPower(n, 10, new(big.Int).Neg(places)))
}

func wholeQuotient(c *call, x, y value) value {
	c.RequireReal(0)
	c.RequireReal(1)
	q := c.Quo(x.Re, y.Re)
	if q.Sign() != 0 {
		c.Need(q.Log2(), "the quotient's whole part")
	}
	if !q.IsFinite() || c.Job.Failed() {
		return number.Indeterminate()
	}
	return number.Real(toInteger(c, q, big.ToZero))
}
