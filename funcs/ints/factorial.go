package ints

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/ints/internal/partition"
	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

const negativeArgument = "negative argument"

// Factorial sets z to n! for n ≥ 0.
func Factorial(z *big.Int, n int64, opts ...lastdigit.Option) (*big.Int, error) {
	return job.NewCall("ints.Factorial", opts).Require(n >= 0, negativeArgument).Int(z, func(j *job.Job) *big.Int {
		return exact.Factorial(j, uint64(n))
	})
}

// DoubleFactorial sets z to n!! = n·(n − 2)·(n − 4)·…, for n ≥ −1. Both 0!! and
// (−1)!! are 1.
func DoubleFactorial(z *big.Int, n int64, opts ...lastdigit.Option) (*big.Int, error) {
	return job.NewCall("ints.DoubleFactorial", opts).Require(n >= -1, "argument below -1").Int(z, func(j *job.Job) *big.Int {
		return exact.DoubleFactorial(j, uint64(max(n, 0)))
	})
}

// PartialFactorial sets z to the product of the integers from a to b inclusive,
// which is 1 if a > b.
func PartialFactorial(z, a, b *big.Int, opts ...lastdigit.Option) (*big.Int, error) {
	return job.NewCall("ints.PartialFactorial", opts, a, b).Int(z, func(j *job.Job) *big.Int {
		if a.Sign() <= 0 && b.Sign() >= 0 {
			return new(big.Int)
		}
		count := new(big.Int).Sub(b, a)
		return exact.Falling(j, b, uint64(max(clamp(count.Add(count, big.NewInt(1))), 0)))
	})
}

// Binomial sets z to the binomial coefficient of any two integers. For k ≥ 0 it
// is n·(n − 1)·…·(n − k + 1)/k!, and for k < 0 it is 0.
func Binomial(z, n, k *big.Int, opts ...lastdigit.Option) (*big.Int, error) {
	return job.NewCall("ints.Binomial", opts, n, k).Int(z, func(j *job.Job) *big.Int { return binomial(j, n, k) })
}

func binomial(j *job.Job, n, k *big.Int) *big.Int {
	// Up to sign it is (k + rest)!/(k!·rest!), and the smaller part counts the factors.
	rest := new(big.Int).Sub(n, k)
	if n.Sign() < 0 {
		rest.Not(n)
	}
	if k.Sign() < 0 || rest.Sign() < 0 {
		return new(big.Int)
	}
	value := exact.Binomial(j, new(big.Int).Add(k, rest), uint64(min(clamp(k), clamp(rest))))
	if n.Sign() < 0 && k.Bit(0) == 1 {
		value.Neg(value)
	}
	return value
}

// Harmonic sets z to 1 + 1/2 + … + 1/n, for n ≥ 0.
func Harmonic(z *big.Rat, n int64, opts ...lastdigit.Option) (*big.Rat, error) {
	return job.NewCall("ints.Harmonic", opts).Require(n >= 0, negativeArgument).Rat(z, func(j *job.Job) *big.Rat {
		return exact.Harmonic(j, uint64(n))
	})
}

// Partitions sets z to the number of ways to write n as a sum of positive
// integers, order aside. It is 0 for negative n, and n may be at most 10^16.
func Partitions(z *big.Int, n int64, opts ...lastdigit.Option) (*big.Int, error) {
	c := ball.NewContext(opts...)
	defer c.Close()
	return job.CallOn("ints.Partitions", job.Of(c)).Int(z, func(*job.Job) *big.Int { return partition.Count(c, n) })
}

// BinomialRat sets z to x·(x − 1)·…·(x − k + 1)/k!, which is 0 for a negative k.
func BinomialRat(z, x *big.Rat, k int64, opts ...lastdigit.Option) (*big.Rat, error) {
	return job.NewCall("ints.BinomialRat", opts).Rats(x).Rat(z, func(j *job.Job) *big.Rat {
		num, den, count := x.Num(), x.Denom(), uint64(k)
		switch {
		case x.IsInt():
			return new(big.Rat).SetInt(binomial(j, num, big.NewInt(k)))
		case k < 0 || !j.FitsEstimate(float64(k)*(max(exact.Log2(num), exact.Log2(den))+math.Log2(float64(count+1))+1)):
			return new(big.Rat)
		}
		bottom := j.Pow(new(big.Int), den, count)
		j.Mul(bottom, bottom, exact.Factorial(j, count))
		return exact.SetFrac(j, new(big.Rat), exact.Descending(j, num, den, count), bottom)
	})
}
