package eval

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/internal/exact"
)

func powers() []Function {
	return []Function{
		{
			Name: "sqrt", Args: "x", Help: "The principal square root; also √x", General: squareRoot,
			Real: func(c *ball.Context, z *ball.Real, x []*ball.Real, prec int) { z.Sqrt(c, x[0], prec) },
		},
		{
			Name: "rsqrt", Args: "x", Help: "1/sqrt(x)", Check: poleAt(0),
			General: always(func(c *Call) Value { return c.power(c.Args[0], Rational(big.NewRat(-1, 2))) }),
		},
		{Name: "cbrt", Args: "x", Help: "root(x, 3)", General: always(func(c *Call) Value { return c.root(c.Args[0], big.NewInt(3)) })},
		{
			Name: "root", Aliases: []string{"NthRoot"}, Args: "x, n", Help: "The n-th root: real if there is one, else principal",
			General: always(func(c *Call) Value { return c.root(c.Args[0], c.Int(1)) }),
		},
		{
			Name: "pow", Aliases: []string{"PowInt", "Power"}, Args: "x, y", Help: "The principal value of x^y; 0^0 is 1",
			General: always(func(c *Call) Value { return c.power(c.Args[0], c.Args[1]) }),
		},
		{Name: "hypot", Args: "x, y", Help: "sqrt(abs(x)^2 + abs(y)^2)", General: always(func(c *Call) Value {
			return c.abs(Value{c.abs(c.Args[0]).re, c.abs(c.Args[1]).re})
		})},
		{
			Name: "exp", Args: "x", Help: "e^x", Real: Unary(elem.Exp[*ball.Real]),
			General: either(nearOne(elem.Exp, 1, 1), unless(func(x Value) bool { return x.IsReal() && !hugeArgument(x.re) }, (*Call).exp)),
		},
		{Name: "exp2", Args: "x", Help: "2^x", General: always(func(c *Call) Value { return c.power(Value{re: small(2)}, c.Args[0]) })},
		{Name: "exp10", Args: "x", Help: "10^x", General: always(func(c *Call) Value { return c.power(Value{re: small(10)}, c.Args[0]) })},
		{
			Name: "expm1", Args: "x", Help: "e^x − 1", Real: Unary(elem.Expm1),
			General: either(nearIdentity(2, 1), unless(
				func(x Value) bool { return x.IsReal() && !hugeArgument(x.re) },
				func(c *Call, x Value) Value { return c.sum(c.exp(x), one().neg()) })),
		},
		{
			Name: "log", Aliases: []string{"Ln"}, Args: "x", Help: "The natural logarithm", Check: poleAt(0), Real: Unary(elem.Log[*ball.Real]),
			General: unless(isOrdinaryPositive, func(c *Call, x Value) Value { return c.log(x) }),
		},
		{
			Name: "log", Aliases: []string{"LogBase"}, Args: "x, base", Help: "The logarithm to a base", Check: checkLogBase,
			General: always(func(c *Call) Value { return c.logBase(c.Args[0], c.Args[1]) }),
		},
		{Name: "log2", Args: "x", Help: "The logarithm to base 2", Check: poleAt(0), General: logTo(2, elem.Ln2)},
		{Name: "log10", Args: "x", Help: "The logarithm to base 10", Check: poleAt(0), General: logTo(10, elem.Ln10)},
		{
			Name: "log1p", Args: "x", Help: "log(1 + x)", Check: poleAt(-1), Real: Unary(elem.Log1p),
			General: either(nearIdentity(2, -1), unless(
				func(x Value) bool { return x.IsReal() && x.re.log2() < 0 },
				func(c *Call, x Value) Value { return c.log(c.sum(x, one())) })),
		},
		{
			Name: "agm", Args: "x, y", Help: "The arithmetic-geometric mean", General: exactMean,
			Real: Binary(elem.AGM[*ball.Real]), Complex: Binary(elem.AGM[*ball.Complex]),
		},
	}
}

// unless is the General form f for the arguments that are not left to the ball forms.
func unless(ordinary func(x Value) bool, f func(c *Call, x Value) Value) func(c *Call) (Value, bool) {
	return func(c *Call) (Value, bool) {
		if ordinary(c.Args[0]) {
			return Value{}, false
		}
		return f(c, c.Args[0]), true
	}
}

func either(first, second func(c *Call) (Value, bool)) func(c *Call) (Value, bool) {
	return func(c *Call) (Value, bool) {
		if v, ok := first(c); ok {
			return v, true
		}
		return second(c)
	}
}

// poleAt is the Check for poles of the first argument.
func poleAt(places ...int64) func(c *Call) {
	return func(c *Call) {
		for _, n := range places {
			if c.Equals(0, n) {
				c.Pole(big.NewInt(n).String())
			}
		}
	}
}

func isOrdinaryPositive(x Value) bool {
	return x.IsReal() && x.re.sign() > 0 && !x.isAstronomical() && x.re.split == nil
}

func squareRoot(c *Call) (Value, bool) {
	if x := c.Args[0]; isOrdinaryPositive(x) {
		return c.exactRoot(x, 2)
	}
	return c.power(c.Args[0], Rational(big.NewRat(1, 2))), true
}

func (c *Call) root(x Value, n *big.Int) Value {
	if n.Sign() <= 0 {
		c.Domain("n must be positive")
		return x
	}
	y := Rational(exact.SetCoprime(new(big.Rat), big.NewInt(1), n))
	switch {
	case !x.IsReal() || n.Bit(0) == 0 || x.re.sign() > 0:
		return c.power(x, y)
	case x.re.sign() < 0:
		return c.power(x.neg(), y).neg()
	}
	return Value{re: c.power(x, y).re}
}

func exactMean(c *Call) (Value, bool) {
	x, y := c.Args[0], c.Args[1]
	if x.IsZero() || y.IsZero() || c.sum(x, y).IsZero() {
		return Value{}, true
	}
	return x, c.sum(x, y.neg()).IsZero()
}

func checkLogBase(c *Call) {
	if poleAt(0)(c); c.Equals(1, 0) || c.Equals(1, 1) {
		c.Domain("the base must not be 0 or 1")
	}
}

func logTo(base int64, logOfBase func(c *ball.Context, z *ball.Real, prec int) *ball.Real) func(c *Call) (Value, bool) {
	return always(func(c *Call) Value {
		// The real part may be exact even where there is an imaginary one.
		x, divisor := c.Args[0], c.constant(logOfBase)
		if x.IsReal() {
			if r := c.exactLog(x.re.abs(), small(base)); r != nil {
				return Value{rational(r), c.quo(c.arg(x), divisor)}
			}
		}
		return c.quotient(c.log(x), Value{re: divisor})
	})
}

func (c *Call) logBase(x, base Value) Value {
	if x.IsReal() && base.IsReal() {
		if r := c.exactLog(x.re, base.re); r != nil {
			return Rational(r)
		}
	}
	if c.sum(x, base.neg()).IsZero() {
		return one()
	}
	return c.quotient(c.log(x), c.log(base))
}

// exactLog returns the logarithm of x to a base other than 1, if it is rational.
func (m *machine) exactLog(x, base scalar) *big.Rat {
	if !x.isExact() || !base.isExact() || x.sign() <= 0 || base.sign() <= 0 {
		return nil
	}
	a, aTens := m.withoutTens(x)
	b, bTens := m.withoutTens(base)
	if isOne := func(r *big.Rat) bool { return r.IsInt() && r.Num().BitLen() == 1 }; isOne(a) && isOne(b) {
		return exact.SetFrac(m.Job, new(big.Rat), aTens, bTens)
	}
	if a, b = m.rat(x), m.rat(base); a == nil || b == nil {
		return nil
	}
	// Turn both to be at least 1. Then numerators and denominators must be the
	// same power of each other.
	sign := int64(1)
	upright := func(r *big.Rat) (num, den *big.Int) {
		if r.Num().Cmp(r.Denom()) < 0 {
			sign = -sign
			return r.Denom(), r.Num()
		}
		return r.Num(), r.Denom()
	}
	aNum, aDen := upright(a)
	bNum, bDen := upright(b)
	log := m.integerLog(aNum, bNum)
	switch {
	case log == nil || bDen.BitLen() == 1 && aDen.BitLen() > 1:
		return nil
	case bDen.BitLen() > 1:
		if other := m.integerLog(aDen, bDen); other == nil || other.Cmp(log) != 0 {
			return nil
		}
	}
	return log.Mul(log, big.NewRat(sign, 1))
}

// integerLog is exactLog for x ≥ 1 and base ≥ 2: Euclid's algorithm on the
// exponents, of which both must be powers of one number.
func (m *machine) integerLog(x, base *big.Int) *big.Rat {
	whole, isExact := exact.Log(m.Job, x, base)
	log := new(big.Rat).SetUint64(whole)
	if isExact || m.Job.Failed() {
		return log
	}
	rest, remainder := m.Job.QuoRem(new(big.Int), new(big.Int), x, m.Job.Pow(new(big.Int), base, whole))
	if remainder.Sign() != 0 || m.Job.Failed() {
		return nil
	}
	inverse := m.integerLog(base, rest)
	if inverse == nil || m.Job.Failed() {
		return nil
	}
	return log.Add(log, inverse.Inv(inverse))
}
