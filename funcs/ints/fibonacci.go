package ints

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Fibonacci sets z to the Fibonacci number F(n), where F(0) = 0, F(1) = 1, and each
// is the sum of the two before it. The index may be negative.
func Fibonacci(z *big.Int, n int64, opts ...lastdigit.Option) (*big.Int, error) {
	return job.NewCall("ints.Fibonacci", opts).Int(z, func(j *job.Job) *big.Int {
		// F(−n) = (−1)^(n+1)·F(n)
		return withIndexSign(j, n, n%2 == 0, fibonacci)
	})
}

// Lucas sets z to the Lucas number L(n), where L(0) = 2, L(1) = 1, and each is the
// sum of the two before it. The index may be negative.
func Lucas(z *big.Int, n int64, opts ...lastdigit.Option) (*big.Int, error) {
	return job.NewCall("ints.Lucas", opts).Int(z, func(j *job.Job) *big.Int {
		// L(−n) = (−1)^n·L(n)
		return withIndexSign(j, n, n%2 != 0, lucas)
	})
}

// withIndexSign returns term |n| of a sequence that grows as the powers of the golden
// ratio, negated if n is negative and flips is set.
func withIndexSign(j *job.Job, n int64, flips bool, term func(*job.Job, uint64) *big.Int) *big.Int {
	if !j.FitsEstimate(math.Abs(float64(n))*math.Log2(math.Phi) - 2) {
		return nil
	}
	z := term(j, uint64(max(n, -n)))
	if j.Fits(int64(z.BitLen())); n < 0 && flips {
		z.Neg(z)
	}
	return z
}

// addAlternating adds (−1)^k·n to z.
func addAlternating(z *big.Int, k uint64, n int64) *big.Int {
	return z.Add(z, big.NewInt(n*(1-2*int64(k&1))))
}

// fibonacciPair returns F(n) and F(n − 1), at two squarings for each bit of n:
//
//	F(2k − 1) = F(k)² + F(k − 1)²
//	F(2k + 1) = 4·F(k)² − F(k − 1)² + 2·(−1)^k
func fibonacciPair(j *job.Job, n uint64) (last, before *big.Int) {
	// Indices of six bits have numbers of one word.
	rest := max(0, bits.Len64(n)-6)
	a, b := uint64(0), uint64(1)
	for range n >> rest {
		a, b = a+b, a
	}
	last, before = new(big.Int).SetUint64(a), new(big.Int).SetUint64(b)
	square, other := new(big.Int), new(big.Int)
	for ; rest > 0 && !j.Stopped(); rest-- {
		j.Mul(square, last, last)
		j.Mul(other, before, before)
		before.Add(square, other)
		addAlternating(j.Lsh(last, square, 2).Sub(last, other), n>>rest, 2)
		if n>>(rest-1)&1 == 0 {
			last.Sub(last, before)
		} else {
			before.Sub(last, before)
		}
	}
	return last, before
}

// fibonacci takes the last doubling in one product:
//
//	F(2k)     = F(k)·(F(k) + 2·F(k − 1))
//	F(2k + 1) = (2·F(k) + F(k − 1))·(2·F(k) − F(k − 1)) + 2·(−1)^k
func fibonacci(j *job.Job, n uint64) *big.Int {
	a, b := fibonacciPair(j, n/2)
	if n%2 == 0 {
		return j.Mul(new(big.Int), a, j.Lsh(b, b, 1).Add(b, a))
	}
	sum := new(big.Int).Add(j.Lsh(a, a, 1), b)
	return addAlternating(j.Mul(new(big.Int), sum, a.Sub(a, b)), n/2, 2)
}

// lucas takes one product for the odd part of n, and one squaring for each two:
//
//	L(2k + 1) = 5·F(k − 1)·(2·F(k) + F(k − 1)) − 4·(−1)^k
//	L(2k)     = L(k)² − 2·(−1)^k
func lucas(j *job.Job, n uint64) *big.Int {
	if n == 0 {
		return big.NewInt(2)
	}
	k := n >> bits.TrailingZeros64(n)
	a, b := fibonacciPair(j, k/2)
	j.Lsh(a, a, 1).Add(a, b)
	z := addAlternating(j.Mul(new(big.Int), a, b.Mul(b, big.NewInt(5))), k/2, -4)
	for ; k < n && !j.Stopped(); k *= 2 {
		z = addAlternating(j.Mul(new(big.Int), z, z), k, -2)
	}
	return z
}
