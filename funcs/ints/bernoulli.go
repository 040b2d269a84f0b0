package ints

import (
	"math"
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/bernoulli"
	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

func beginBernoulli(name string, c *ball.Context, n int64) job.Call {
	return job.CallOn(name, job.Of(c)).Require(n >= 0, "negative index")
}

// Bernoulli sets z to the Bernoulli number B(n) for n ≥ 0, with B(1) = −1/2. For
// many numbers at once, [BernoulliTable] is much faster.
func Bernoulli(z *big.Rat, n int64, opts ...lastdigit.Option) (*big.Rat, error) {
	c := ball.NewContext(opts...)
	defer c.Close()
	return beginBernoulli("ints.Bernoulli", c, n).Rat(z, func(*job.Job) *big.Rat { return bernoulli.Number(c, n) })
}

// BernoulliTable returns B(0) to B(n) as new numbers. The table stays cached
// until [lastdigit.FreeCaches].
func BernoulliTable(n int64, opts ...lastdigit.Option) ([]*big.Rat, error) {
	c := ball.NewContext(opts...)
	defer c.Close()
	return job.Value(beginBernoulli("ints.BernoulliTable", c, n), func(*job.Job) []*big.Rat { return table(c, n) })
}

// BernoulliPolyCoefficients returns the coefficients of the Bernoulli polynomial
// of degree n ≥ 0, the constant first.
func BernoulliPolyCoefficients(n int64, opts ...lastdigit.Option) ([]*big.Rat, error) {
	c := ball.NewContext(opts...)
	defer c.Close()
	return job.Value(beginBernoulli("ints.BernoulliPolyCoefficients", c, n), func(*job.Job) []*big.Rat {
		return coefficients(c, n)
	})
}

// BernoulliPoly sets z to the Bernoulli polynomial of degree n ≥ 0 at x.
func BernoulliPoly(z *big.Rat, n int64, x *big.Rat, opts ...lastdigit.Option) (*big.Rat, error) {
	c := ball.NewContext(opts...)
	defer c.Close()
	return beginBernoulli("ints.BernoulliPoly", c, n).Rats(x).Rat(z, func(j *job.Job) *big.Rat {
		if !j.FitsEstimate(float64(n) * float64(max(x.Num().BitLen(), x.Denom().BitLen())-1)) {
			return nil
		}
		// A round's terms have the length of the result in all, and so has the power of x.
		j.Hold(job.Bytes(2 * float64(n) * float64(x.Num().BitLen()+x.Denom().BitLen()) / 8))
		return evaluate(j, coefficients(c, n), x)
	})
}

// table returns nil if the context fails.
func table(c *ball.Context, n int64) []*big.Rat {
	last := int(min(n/2, math.MaxInt32))
	if !job.Of(c).Hold(bernoulli.TableBytes(last) + job.ListBytes(last, 0)) {
		return nil
	}
	even := bernoulli.Even(c, last)
	if even == nil {
		return nil
	}
	all := make([]*big.Rat, n+1)
	for i := range all {
		if i%2 == 0 {
			all[i] = new(big.Rat).Set(even[i/2])
		} else {
			all[i] = bernoulli.Number(c, int64(i))
		}
	}
	return all
}

// coefficients returns binomial(n, k)·B(n − k) for each k.
func coefficients(c *ball.Context, n int64) []*big.Rat {
	j := job.Of(c)
	j.Hold(job.Bytes(float64(n/2) * float64(n) / 8)) // a binomial has under n bits
	terms := table(c, n)
	slices.Reverse(terms)
	binomial := big.NewInt(1)
	for k := int64(0); k < int64(len(terms)) && !j.Stopped(); k++ {
		exact.MulRat(j, terms[k], terms[k], new(big.Rat).SetInt(binomial))
		binomial.Quo(binomial.Mul(binomial, big.NewInt(n-k)), big.NewInt(k+1))
	}
	return terms
}

// evaluate sums a polynomial by joining neighbouring terms, with x squared at
// each round, so that long numbers meet only a few times. It spoils the terms.
func evaluate(j *job.Job, terms []*big.Rat, x *big.Rat) *big.Rat {
	for len(terms) > 1 && !j.Stopped() {
		joined := terms[:0]
		for pair := range slices.Chunk(terms, 2) {
			if len(pair) == 2 {
				exact.AddRat(j, pair[0], pair[0], exact.MulRat(j, pair[1], pair[1], x))
			}
			joined = append(joined, pair[0])
		}
		clear(terms[len(joined):]) // for the collector
		if terms = joined; len(terms) > 1 {
			x = exact.PowRat(j, new(big.Rat), x, 2)
		}
	}
	if j.Failed() {
		return nil
	}
	return terms[0]
}
