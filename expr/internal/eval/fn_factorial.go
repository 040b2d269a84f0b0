package eval

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/ints"
)

func factorials() []Function {
	return []Function{
		{
			Name: "factorial", Args: "n", Help: "n!, which is Γ(n + 1) for any n", Check: checkFactorial, Exact: exactFactorial,
			General: func(c *Call) (Value, bool) { return c.gamma(c.sum(c.Args[0], Value{re: small(1)})), true },
		},
		{
			Name: "doublefactorial", Args: "n", Help: "n!! = n·(n − 2)·(n − 4)·…",
			Discrete: true, Exact: exactDoubleFactorial, General: doubleFactorial,
		},
	}
}

func checkFactorial(c *Call) {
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

func exactFactorial(c *Call, x []*big.Rat) *big.Rat {
	if n, ok := countOf(x[0]); ok && c.Affords(factorialBits(n)) {
		return c.integer(ints.Factorial(nil, int64(n), c.options()))
	}
	return nil
}

func exactDoubleFactorial(c *Call, x []*big.Rat) *big.Rat {
	if c.Equals(0, -1) {
		return big.NewRat(1, 1)
	}
	if n, ok := countOf(x[0]); ok && c.Affords(factorialBits(n)/2) {
		return c.integer(ints.DoubleFactorial(nil, int64(n), c.options()))
	}
	return nil
}

// doubleFactorial is 2^(n/2)·Γ(n/2 + 1), times √(2/π) for an odd n.
func doubleFactorial(c *Call) (Value, bool) {
	n := c.Int(0)
	if n.Sign() < 0 {
		c.Domain("n must not be below -1")
	}
	if c.Job.Failed() {
		return Value{}, true
	}
	half := c.quo(integer(n), small(2))
	value := c.mul(c.gamma(Value{re: c.add(half, small(1))}).re, c.expReal(c.mul(half, c.constant(elem.Ln2))))
	if n.Bit(0) == 1 {
		value = c.mul(value, c.apply(elem.Rsqrt, c.quo(c.constant(elem.Pi), small(2))))
	}
	return Value{re: value}, true
}
