// Package bernoulli computes the Bernoulli numbers, with B(1) = −1/2.
//
// For even n > 0, |B(n)| = 2·n!·ζ(n)/(2π)^n, and by the theorem of von Staudt
// and Clausen B(n) + Σ 1/p is an integer, over the primes with p − 1 dividing n.
// So a ball of radius below 1/2 determines B(n).
package bernoulli

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/internal/frame"
	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/exact/prime"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Number returns B(n) for n ≥ 0 as a fresh number, which is meaningless once the
// context has failed.
func Number(c *ball.Context, n int64) *big.Rat {
	cached, _ := table.Load()
	switch {
	case n == 1:
		return big.NewRat(-1, 2)
	case n%2 == 1:
		return new(big.Rat)
	case n/2 <= tangentCount || n/2 < int64(len(cached)):
		if even := Even(c, int(n/2)); even != nil {
			return new(big.Rat).Set(even[n/2])
		}
	case job.Of(c).FitsEstimate(workingBits(n)):
		return byEulerProduct(c, n)
	}
	return new(big.Rat)
}

// workingBits is the length of B(n)'s integer part, and room for the rounding
// errors of some n² operations. The ball itself shows whether that was enough.
func workingBits(n int64) float64 {
	logFactorial, _ := math.Lgamma(float64(n) + 1)
	size := (logFactorial - float64(n)*math.Log(2*math.Pi)) / math.Ln2
	return max(size, 0) + float64(2*bits.Len64(uint64(n))+16)
}

// zetaCutoff returns a k for which ζ(n)'s terms from k on are negligible.
func zetaCutoff(n int64, prec int) int64 { return int64(math.Exp2(float64(prec)/float64(n))) + 1 }

// zetaTail bounds the sum of i^−n over i ≥ k by its first term and an integral:
// k^−n·(1 + k/(n − 1)).
func zetaTail(n, k int64) ball.Mag {
	first := ball.NewMag(1, 0).Quo(ball.NewMagDown(uint64(k), 0)).Pow(uint64(n))
	return first.Mul(ball.NewMag(uint64(2+k/(n-1)), 0))
}

// prefactor sets z to 2·n!/(2π)^n.
func prefactor(c *ball.Context, z *ball.Real, n int64, prec int) *ball.Real {
	defer c.Release(c.Mark())
	power := elem.Pi(c, c.Real(), prec)
	elem.PowInt(c, power, power, big.NewInt(n), prec)
	z.Round(z.SetInt(exact.Factorial(job.Of(c), uint64(n))), prec)
	return z.Mul2Exp(z.Quo(c, z, power, prec), 1-n)
}

// fromSize returns B(n), for even n, from a ball around |B(n)|, which it spoils.
func fromSize(c *ball.Context, size *ball.Real, n int64, prec int) *big.Rat {
	defer c.Release(c.Mark())
	j := job.Of(c)
	num, den := new(big.Int), big.NewInt(1) // Σ 1/p
	var p big.Int
	include := func(divisor int64) {
		if prime.Is(j, p.SetInt64(divisor+1)) {
			num.Add(num.Mul(num, &p), den)
			den.Mul(den, &p)
		}
	}
	for d := int64(1); d*d <= n; d++ {
		if n%d != 0 {
			continue
		}
		if include(d); d*d != n {
			include(n / d)
		}
	}
	if n%4 == 0 {
		size.Neg(size)
	}
	const fractionBits = 32
	fraction := c.Real().SetInt(num)
	whole := frame.Integer(c, size.Add(c, size, fraction.QuoInt(c, fraction, den, fractionBits), prec))
	return exact.SetCoprime(new(big.Rat), num.Sub(j.Mul(whole, whole, den), num), den)
}

// byEulerProduct returns B(n) for even n.
func byEulerProduct(c *ball.Context, n int64) *big.Rat {
	defer c.Release(c.Mark())
	prec := int(workingBits(n))
	return fromSize(c, eulerSize(c, n, zetaCutoff(n, prec), prec), n, prec)
}

// eulerSize returns a temporary ball around |B(n)| from 1/ζ(n) = ∏ (1 − p^−n). Each
// prime below the cutoff needs n·log₂ p bits fewer than the result.
func eulerSize(c *ball.Context, n, cutoff int64, prec int) *ball.Real {
	j := job.Of(c)
	j.Affords(job.WorkSpace(2 * int64(prec))) // before the workers are counted
	primes := exact.PrimesFor(j, int(cutoff)-1)
	precOf := func(p uint32) int { return max(prec-int(float64(n)*math.Log2(float64(p))), 0) + 32 }
	var meter *job.Meter
	if prec >= reportFromBits {
		total := 0.0
		for _, p := range primes {
			total += float64(precOf(p))
		}
		meter = j.Begin("Bernoulli number", total)
	}

	// Part 0 is the prefactor. The others share the primes, and are enough to
	// keep every core busy to the end.
	products := 1
	if cores := j.Pool().Size(); prec >= shareFromBits && cores > 1 {
		products = 3 * cores
	}
	parts, bytes := make([]ball.Real, 1+products), job.ListBytes(1+products, float64(prec))
	defer j.Drop(bytes)
	j.Hold(bytes)
	frame.For(c, len(parts), func(c *ball.Context, part int) {
		z := &parts[part]
		if part == 0 {
			prefactor(c, z, n, prec)
			return
		}
		power, term := c.Real(), c.Real()
		z.SetInt64(1)
		for i := part - 1; i < len(primes) && c.Err() == nil; i += products {
			short := precOf(primes[i])
			elem.PowInt(c, power, power.SetInt64(int64(primes[i])), big.NewInt(n), short)
			z.Sub(c, z, term.Quo(c, term.Round(z, short), power, short), prec)
			meter.Add(float64(short))
		}
	})
	// The factors left out multiply to between 1 and 1 − Σ p^−n.
	inverse := c.Real().SetInt64(1).AddError(zetaTail(n, cutoff))
	for i := range products {
		inverse.Mul(c, inverse, &parts[1+i], prec)
	}
	meter.End()
	return inverse.Quo(c, &parts[0], inverse, prec)
}
