package eval

import (
	"cmp"
	"context"
	"errors"
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/funcs/ints"
)

func integers() []Function {
	return []Function{
		{
			Name: "binomial", Aliases: []string{"Bin", "choose"}, Args: "x, k",
			Help: "x·(x − 1)·…·(x − k + 1)/k! for rational x, and 0 for negative k", Exact: exactBinomial,
		},
		{Name: "partialfactorial", Args: "a, b", Help: "a·(a + 1)·…·b", Exact: ofTwoInts(ints.PartialFactorial)},
		{Name: "harmonic", Args: "n", Help: "1 + 1/2 + … + 1/n", Exact: ofCount(ints.Harmonic)},
		{Name: "bernoulli", Args: "n", Help: "the Bernoulli number, with bernoulli(1) = −1/2", Exact: ofCount(ints.Bernoulli)},
		{Name: "bernoulli", Args: "n, x", Help: "the Bernoulli polynomial at a rational x", Exact: exactBernoulliPoly},
		{Name: "partitions", Aliases: []string{"PartitionsP"}, Args: "n", Help: "the number of partitions of n", Exact: exactPartitions},
		{Name: "intsqrt", Aliases: []string{"isqrt"}, Args: "n", Help: "the square root, rounded down", Exact: ofInt(ints.Sqrt)},
		{Name: "introot", Aliases: []string{"IntNthRoot"}, Args: "x, n", Help: "the nth root, rounded towards zero", Exact: exactIntRoot},
		{Name: "intlog", Args: "n, base", Help: "the logarithm, rounded down", Exact: exactIntLog},
		{Name: "modpow", Aliases: []string{"powmod"}, Args: "x, n, m", Help: "x^n modulo m; n may be negative", Exact: exactModPow},
	}
}

type exactForm = func(c *Call, x []*big.Rat) *big.Rat

// pass makes the error of a public function the call's own, and reports whether
// all is well. The table's name for the function replaces the library's.
func (c *Call) pass(err error) bool {
	if err != nil && !c.Job.Stopped() {
		cause := cmp.Or(errors.Unwrap(err), err)
		c.fail(cause, "%v", cause)
	}
	return !c.Job.Failed()
}

// options returns the call's settings for a public function. It comes after
// the arguments are read: if one was refused, the function does no work.
func (c *Call) options() lastdigit.Option {
	if !c.Job.Failed() {
		return c.Job.AsOption()
	}
	ended, cancel := context.WithCancel(context.Background())
	cancel()
	return lastdigit.WithContext(ended)
}

func (c *Call) fraction(x *big.Rat, err error) *big.Rat {
	if !c.pass(err) {
		return nil
	}
	return x
}

func (c *Call) integer(n *big.Int, err error) *big.Rat {
	if !c.pass(err) {
		return nil
	}
	return new(big.Rat).SetInt(n)
}

func ofInt(f func(z, n *big.Int, opts ...lastdigit.Option) (*big.Int, error)) exactForm {
	return func(c *Call, _ []*big.Rat) *big.Rat { return c.integer(f(nil, c.Int(0), c.options())) }
}

func ofTwoInts(f func(z, x, y *big.Int, opts ...lastdigit.Option) (*big.Int, error)) exactForm {
	return func(c *Call, _ []*big.Rat) *big.Rat { return c.integer(f(nil, c.Int(0), c.Int(1), c.options())) }
}

func ofCount(f func(z *big.Rat, n int64, opts ...lastdigit.Option) (*big.Rat, error)) exactForm {
	return func(c *Call, _ []*big.Rat) *big.Rat { return c.fraction(f(nil, int64(c.Count(0)), c.options())) }
}

func exactBinomial(c *Call, x []*big.Rat) *big.Rat {
	if x[0].IsInt() {
		return ofTwoInts(ints.Binomial)(c, x)
	}
	if c.Int(1).Sign() < 0 {
		return new(big.Rat)
	}
	return c.fraction(ints.BinomialRat(nil, x[0], int64(c.Count(1)), c.options()))
}

func exactBernoulliPoly(c *Call, x []*big.Rat) *big.Rat {
	return c.fraction(ints.BernoulliPoly(nil, int64(c.Count(0)), x[1], c.options()))
}

func exactPartitions(c *Call, _ []*big.Rat) *big.Rat {
	if c.Int(0).Sign() < 0 {
		return new(big.Rat)
	}
	return c.integer(ints.Partitions(nil, int64(c.Count(0)), c.options()))
}

func exactIntRoot(c *Call, _ []*big.Rat) *big.Rat {
	// Past x's length only the degree's parity matters.
	x, n := c.Int(0), c.Count(1)
	return c.integer(ints.Root(nil, x, uint(min(n, 2*uint64(x.BitLen())+2+n%2)), c.options()))
}

func exactIntLog(c *Call, _ []*big.Rat) *big.Rat {
	log, err := ints.Log(c.Int(0), c.Int(1), c.options())
	return c.integer(big.NewInt(log), err)
}

func exactModPow(c *Call, _ []*big.Rat) *big.Rat {
	return c.integer(ints.ModPow(nil, c.Int(0), c.Int(1), c.Int(2), c.options()))
}
