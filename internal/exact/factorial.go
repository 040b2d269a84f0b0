package exact

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// log2Factorial estimates log₂(n!).
func log2Factorial(n float64) float64 {
	logGamma, _ := math.Lgamma(n + 1)
	return logGamma / math.Ln2
}

// legendre returns the exponent of the prime p in n!.
func legendre(n, p uint64) (e uint64) {
	for n >= p {
		n /= p
		e += n
	}
	return e
}

// progression returns first·(first + step)·…, with count factors.
func progression(j *job.Job, first, step, count uint64) *big.Int {
	f := Factors{packed: make([]uint64, 0, count/4+1)}
	for i := range count {
		f.Add(first + i*step)
	}
	return f.Product(j)
}

// Factorial returns n!.
func Factorial(j *job.Job, n uint64) *big.Int {
	const lastInWord = 20
	switch {
	case n <= lastInWord:
		product := uint64(1)
		for ; n > 1; n-- {
			product *= n
		}
		z := new(big.Int).SetUint64(product)
		j.Fits(int64(z.BitLen()))
		return z
	case !j.FitsEstimate(log2Factorial(float64(n))):
		return big.NewInt(1)
	case n < primePowersFrom:
		return progression(j, 1, 1, n)
	}
	return primePowers(j, n, func(p uint64) uint64 { return legendre(n, p) })
}

// DoubleFactorial returns n·(n − 2)·(n − 4)·…, down to 1 or 2.
func DoubleFactorial(j *job.Job, n uint64) *big.Int {
	half := n / 2
	switch {
	case !j.FitsEstimate(log2Factorial(float64(n)/2) + float64(half)):
		return big.NewInt(1)
	case half < primePowersFrom:
		return progression(j, 2-n%2, 2, n-half)
	case n%2 == 0:
		z := Factorial(j, half)
		return j.Lsh(z, z, uint(half))
	}
	return primePowers(j, n, func(p uint64) uint64 {
		if p == 2 {
			return 0
		}
		return legendre(n, p) - legendre(half, p)
	})
}

// worthSieving reports whether the k numbers from n down are best multiplied
// through their prime powers.
func worthSieving(n *big.Int, k uint64) bool {
	return k >= primePowersFrom && n.IsUint64() && n.Uint64()/sieveReach <= k
}

// log2Falling estimates log₂(n!/(n − k)!) for n ≥ k.
func log2Falling(n *big.Int, k uint64) float64 {
	// The difference of two logarithms would cancel when k is far below n.
	if size := Log2(n); size > math.Log2(float64(k))+20 {
		return float64(k) * size
	}
	top, _ := n.Float64()
	return log2Factorial(top) - log2Factorial(top-float64(k))
}

// Falling returns n·(n − 1)·…·(n − k + 1), for any integer n.
func Falling(j *job.Job, n *big.Int, k uint64) *big.Int {
	return reflected(j, n, k, falling)
}

// Binomial returns n·(n − 1)·…·(n − k + 1)/k!, for any integer n.
func Binomial(j *job.Job, n *big.Int, k uint64) *big.Int {
	return reflected(j, n, k, binomial)
}

// reflected extends f, a multiple of the falling factorial, from n ≥ k > 0 to
// all n and k.
func reflected(j *job.Job, n *big.Int, k uint64, f func(*job.Job, *big.Int, uint64) *big.Int) *big.Int {
	switch {
	case k == 0:
		return big.NewInt(1)
	case n.Sign() < 0:
		top := new(big.Int).SetUint64(k - 1)
		z := f(j, top.Sub(top, n), k)
		if k%2 == 1 {
			z.Neg(z)
		}
		return z
	case n.IsUint64() && n.Uint64() < k:
		return new(big.Int)
	}
	return f(j, n, k)
}

func falling(j *job.Job, n *big.Int, k uint64) *big.Int {
	top := n.Uint64()
	switch {
	case !j.FitsEstimate(log2Falling(n, k)):
		return big.NewInt(1)
	case worthSieving(n, k):
		return primePowers(j, top, func(p uint64) uint64 { return legendre(top, p) - legendre(top-k, p) })
	case n.IsUint64() && k <= unpolledFactors:
		return progression(j, top-k+1, 1, k)
	}
	return Descending(j, n, big.NewInt(1), k)
}

// Descending returns n·(n − step)·…, with k factors. The caller checks the size.
func Descending(j *job.Job, n, step *big.Int, k uint64) *big.Int {
	words := max(len(n.Bits()), len(step.Bits()))
	return tree(j, 0, k, words, func(z *big.Int, i uint64) { z.Sub(n, z.Mul(step, new(big.Int).SetUint64(i))) })
}

func binomial(j *job.Job, n *big.Int, k uint64) *big.Int {
	if rest := new(big.Int).SetUint64(k); rest.Sub(n, rest).IsUint64() {
		k = min(k, rest.Uint64())
	}
	switch {
	case k == 0 || !j.FitsEstimate(log2Falling(n, k)-log2Factorial(float64(k))):
		return big.NewInt(1)
	case worthSieving(n, k):
		top := n.Uint64()
		return primePowers(j, top, func(p uint64) uint64 {
			return legendre(top, p) - legendre(top-k, p) - legendre(k, p)
		})
	}
	z := falling(j, n, k)
	if divisor := Factorial(j, k); !j.Failed() {
		j.Quo(z, z, divisor)
	}
	return z
}
