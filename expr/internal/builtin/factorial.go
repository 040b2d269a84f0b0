package builtin

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
	"github.com/lastdigit-go/lastdigit/funcs/special"

	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/ints"
)

func factorials() []eval.Function {
	return []eval.Function{
		{
			Name: "factorial", Aliases: []string{"fac", "fact"}, Args: "n", Rational: lastIsInteger, Real: factorialOfBall, Direct: moderate,
			Help: "n!, which is Γ(n + 1) for any n", Check: checkFactorial, Exact: exactFactorial,
			General: func(c *call) (value, bool) { return gamma(c, c.Sum(c.Args[0], value{Re: number.Small(1)})), true },
		},
		{
			Name: "doublefactorial", Args: "n", Help: "n!! = n·(n − 2)·(n − 4)·…",
			Discrete: true, Rational: lastIsInteger, Exact: exactDoubleFactorial, General: doubleFactorial,
		},
	}
}

func factorialOfBall(c *ball.Context, z realBall, x []realBall, prec int) {
	special.Gamma(c, z, z.AddInt64(c, x[0], 1, prec), prec)
}

func checkFactorial(c *call) {
	if c.Sign(0) < 0 && c.IsInt(0) {
		c.Pole("each negative integer")
	}
}

// countOf returns x, if it is an integer from 0 to 2^62.
func countOf(x *big.Rat) (n uint64, ok bool) {
	return x.Num().Uint64(), x.IsInt() && x.Sign() >= 0 && x.Num().BitLen() <= 62
}

// factorialBits estimates log₂ n!.
func factorialBits(n uint64) float64 {
	log, _ := math.Lgamma(float64(n) + 1)
	return log / math.Ln2
}

func exactFactorial(c *call, x []*big.Rat) *big.Rat {
	if n, ok := countOf(x[0]); ok && c.Affords(factorialBits(n)) {
		return intResult(c)(ints.Factorial(nil, int64(n), c.Options()))
	}
	return nil
}

func exactDoubleFactorial(c *call, x []*big.Rat) *big.Rat {
	if c.Equals(0, -1) {
		return big.NewRat(1, 1)
	}
	if n, ok := countOf(x[0]); ok && c.Affords(factorialBits(n)/2) {
		return intResult(c)(ints.DoubleFactorial(nil, int64(n), c.Options()))
	}
	return nil
}

// doubleFactorial is 2^(n/2)·Γ(n/2 + 1), times √(2/π) for an odd n.
func doubleFactorial(c *call) (value, bool) {
	n := c.Int(0)
	if n.Sign() < 0 {
		c.Domain("n must not be below -1")
	}
	if c.Job.Failed() {
		return value{}, true
	}
	half := c.Quo(number.FromInt(n), number.Small(2))
	size := c.Mul(gamma(c, value{Re: c.Add(half, number.Small(1))}).Re, c.ExpReal(c.Mul(half, c.Constant(elem.Ln2))))
	if n.Bit(0) == 1 {
		size = c.Mul(size, c.Apply(elem.Rsqrt, c.Quo(c.Constant(elem.Pi), number.Small(2))))
	}
	return value{Re: size}, true
}
