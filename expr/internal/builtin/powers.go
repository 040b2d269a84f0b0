package builtin

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/internal/exact"
)

func powers() []eval.Function {
	power := func(base int64) form {
		return of(func(c *call, x value) value { return c.Power(number.Real(number.Small(base)), x) })
	}
	return []eval.Function{
		{
			Name: "sqrt", Args: "x", Help: "The principal square root; also √x", General: squareRoot, Direct: anySize,
			Real:    func(c *ball.Context, z realBall, x []realBall, prec int) { z.Sqrt(c, x[0], prec) },
			Complex: func(c *ball.Context, z complexBall, x []complexBall, prec int) { z.Sqrt(c, x[0], prec) },
		},
		{
			Name: "rsqrt", Args: "x", Help: "1/sqrt(x)", Check: poleAt(0), Real: eval.Unary(elem.Rsqrt), Direct: anySize,
			General: of(func(c *call, x value) value { return c.Power(x, number.Real(half().Neg())) }),
		},
		{
			Name: "cbrt", Args: "x", Help: "root(x, 3)", Real: eval.Unary(elem.Cbrt), Direct: anySize,
			General: of(func(c *call, x value) value { return nthRoot(c, x, big.NewInt(3)) }),
		},
		{
			Name: "root", Aliases: []string{"NthRoot"}, Args: "x, n", Help: "The n-th root: real if there is one, else principal",
			General: of(func(c *call, x value) value { return nthRoot(c, x, c.Int(1)) }), Real: rootOfBall, Direct: anySize,
		},
		powerEntry(eval.Function{Name: "pow", Aliases: []string{"PowInt", "Power"}, Help: "The principal value of x^y; 0^0 is 1"}),
		{
			Name: "hypot", Args: "x, y", Help: "sqrt(abs(x)^2 + abs(y)^2)", Real: eval.Binary(elem.Hypot), Direct: anySize,
			General: ofTwo(func(c *call, x, y value) value { return abs(c, number.Complex(abs(c, x).Re, abs(c, y).Re)) }),
		},
		{
			Name: "exp", Args: "x", Help: "e^x", General: of((*call).Exp),
			Real: eval.Unary(elem.Exp[realBall]), Complex: eval.Unary(elem.Exp[complexBall]), Direct: elementary,
		},
		{Name: "exp2", Args: "x", Help: "2^x", General: power(2), Real: eval.Unary(elem.Exp2), Direct: elementary},
		{Name: "exp10", Args: "x", Help: "10^x", General: power(10), Real: eval.Unary(elem.Exp10), Direct: elementary},
		{
			Name: "expm1", Args: "x", Help: "e^x − 1", Real: eval.Unary(elem.Expm1), Direct: elementary, Closed: when(isModerate, expMinusOne),
			General: either(nearIdentity(2, 1), when(func(_ *call, x value) bool { return !x.IsReal() || number.HugeArgument(x.Re) }, expMinusOne)),
		},
		{
			Name: "log", Aliases: []string{"Ln", "LnNum"}, Args: "x", Help: "The natural logarithm", Check: poleAt(0), General: of((*call).Log),
			Real: eval.Unary(elem.Log[realBall]), Complex: eval.Unary(elem.Log[complexBall]), Direct: anySize,
		},
		{
			Name: "log", Aliases: []string{"LogBase"}, Args: "x, base", Help: "The logarithm to a base", Check: checkLogBase,
			General: ofTwo(logBase), Real: eval.Binary(elem.LogBase), Direct: elementary,
		},
		{Name: "log2", Args: "x", Help: "The logarithm to base 2", Check: poleAt(0), General: logTo(2, elem.Ln2), Real: eval.Unary(elem.Log2), Direct: elementary},
		{Name: "log10", Args: "x", Help: "The logarithm to base 10", Check: poleAt(0), General: logTo(10, elem.Ln10), Real: eval.Unary(elem.Log10), Direct: elementary},
		{
			Name: "log1p", Args: "x", Help: "log(1 + x)", Check: poleAt(-1), Real: eval.Unary(elem.Log1p), Direct: anySize, Closed: of(logOfSuccessor),
			General: either(nearIdentity(2, -1), when(func(_ *call, x value) bool { return !x.IsReal() || x.Re.Log2() >= 0 }, logOfSuccessor)),
		},
		{
			Name: "agm", Args: "x, y", Help: "The arithmetic-geometric mean", General: exactMean,
			Real: eval.Binary(elem.AGM[realBall]), Complex: eval.Binary(elem.AGM[complexBall]), Direct: elementary,
		},
	}
}

// powerEntry completes an entry for x^y.
func powerEntry(f eval.Function) eval.Function {
	f.Args, f.Rational, f.General = "x, y", lastIsInteger, ofTwo((*call).Power)
	f.Real, f.Complex, f.Direct = powerOfBalls[realBall], powerOfBalls[complexBall], elementary
	return f
}

// powerOfBalls leaves the conventions at 0 to the General form.
func powerOfBalls[T ball.Number[T]](c *ball.Context, z T, x []T, prec int) {
	if x[0].ContainsZero() || x[1].Upper().Exp() > moderate {
		z.SetIndeterminate()
		return
	}
	elem.Pow(c, z, x[0], x[1], prec)
}

func rootOfBall(c *ball.Context, z realBall, x []realBall, prec int) {
	if n, ok := x[1].Int64(); ok && n > 0 && n < 1<<moderate && x[0].Sign() > 0 {
		elem.Root(c, z, x[0], uint(n), prec)
	} else {
		z.SetIndeterminate()
	}
}

func isModerate(_ *call, x value) bool { return x.Re.Log2() < moderate }

func expMinusOne(c *call, x value) value    { return c.Difference(c.Exp(x), number.One()) }
func logOfSuccessor(c *call, x value) value { return c.Log(c.Sum(x, number.One())) }
func sqrt(c *call, x value) value           { return c.Power(x, number.Real(half())) }

// squareRoot leaves an ordinary positive x without a rational root to the Real form.
func squareRoot(c *call) (value, bool) {
	x := c.Args[0]
	if x.IsReal() && x.Re.Sign() > 0 && !x.IsAstronomical() && c.Prover == nil {
		return c.ExactRoot(x, 2)
	}
	return sqrt(c, x), true
}

func nthRoot(c *call, x value, n *big.Int) value {
	if n.Sign() <= 0 {
		c.Domain("n must be positive")
		return x
	}
	y := number.Rational(exact.SetCoprime(new(big.Rat), big.NewInt(1), n))
	switch {
	case !x.IsReal() && x.MayBeReal() && x.Re.Sign() < 0 && n.Bit(0) == 1 && n.BitLen() > 1:
		c.RetryFor("whether x is real")
		return x
	case !x.IsReal() || n.Bit(0) == 0 || x.Re.Sign() > 0:
		return c.Power(x, y)
	case x.Re.Sign() < 0:
		return c.Power(x.Neg(), y).Neg()
	}
	return value{Re: c.Power(x, y).Re}
}

func exactMean(c *call) (value, bool) {
	x, y := c.Args[0], c.Args[1]
	if x.IsZero() || y.IsZero() || c.Sum(x, y).IsZero() {
		return value{}, true
	}
	return x, c.Sum(x, y.Neg()).IsZero()
}

func checkLogBase(c *call) {
	if poleAt(0)(c); c.Equals(1, 0) || c.Equals(1, 1) {
		c.Domain("the base must not be 0 or 1")
	}
}

func logTo(base int64, logOfBase func(c *ball.Context, z *ball.Real, prec int) *ball.Real) form {
	return always(func(c *call) value {
		// The real part may be exact even where there is an imaginary one.
		x, divisor := c.Args[0], c.LogOfInt(base, logOfBase)
		if x.IsReal() {
			if r := c.ExactLog(x.Re.Abs(), number.Small(base)); r != nil {
				return number.Complex(number.FromRat(r), c.Quo(c.Arg(x), divisor))
			}
		}
		return c.Quotient(c.Log(x), value{Re: divisor})
	})
}

func logBase(c *call, x, base value) value {
	if x.IsReal() && base.IsReal() {
		if r := c.ExactLog(x.Re, base.Re); r != nil {
			return number.Rational(r)
		}
	}
	if base.IsExact() && c.Difference(x, base).IsZero() {
		return number.One()
	}
	return c.Quotient(c.Log(x), c.Log(base))
}
