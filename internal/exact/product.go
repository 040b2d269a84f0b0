// Package exact holds the job-level forms of the exact integer functions. Each
// returns a fresh number and checks an estimate of its size first. Once the job has
// failed a result is meaningless, but a product is never zero by accident, so
// it is safe to divide by.
package exact

import (
	"math/big"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Factors collects the factors of a product, several to a word. The zero value
// is the empty product.
type Factors struct{ packed []uint64 }

// Add includes the factor x.
func (f *Factors) Add(x uint64) {
	if last := len(f.packed) - 1; last >= 0 {
		if high, low := bits.Mul64(f.packed[last], x); high == 0 {
			f.packed[last] = low
			return
		}
	}
	f.packed = append(f.packed, x)
}

// Product multiplies the factors. The caller checks the size.
func (f *Factors) Product(j *job.Job) *big.Int {
	return tree(j, 0, uint64(len(f.packed)), 1, func(z *big.Int, i uint64) { z.SetUint64(f.packed[i]) })
}

// Product multiplies numbers of like length. The caller checks the size.
func Product(j *job.Job, factors []*big.Int) *big.Int {
	if len(factors) == 0 {
		return big.NewInt(1)
	}
	words := max(len(factors[len(factors)-1].Bits()), 1)
	return tree(j, 0, uint64(len(factors)), words, func(z *big.Int, i uint64) { z.Set(factors[i]) })
}

// tree multiplies the factors numbered lo to hi − 1, of about the given length
// each, in a balanced tree.
func tree(j *job.Job, lo, hi uint64, words int, factor func(z *big.Int, i uint64)) *big.Int {
	total := (hi - lo) * uint64(words)
	if hi-lo <= 1 || total <= leafWords {
		z := new(big.Int).SetBits(append(make([]big.Word, 0, total+2), 1))
		var x big.Int
		for i := lo; i < hi; i++ {
			factor(&x, i)
			z.Mul(z, &x)
		}
		return z
	}
	mid := lo + (hi-lo)/2
	if total < forkFromWords {
		return j.Mul(new(big.Int), tree(j, lo, mid, words, factor), tree(j, mid, hi, words, factor))
	}
	if j.Stopped() {
		return big.NewInt(1)
	}
	var left, right *big.Int
	j.Pool().Fork(func() { left = tree(j, lo, mid, words, factor) }, func() { right = tree(j, mid, hi, words, factor) })
	if j.Stopped() {
		return left
	}
	return j.Mul(new(big.Int), left, right)
}

// primePowers returns the product of p^exponent(p) over the primes up to limit.
// With P[k] the product of the primes whose exponent has bit k set, that is
// P[0]·(P[1]·(P[2]·…)²)², so most of the length comes from squarings.
func primePowers(j *job.Job, limit uint64, exponent func(p uint64) uint64) *big.Int {
	const pollEvery = 1 << 16
	var byBit [64]Factors
	var used uint64
	count := 0
	for p := range PrimesBetween(3, limit) {
		e := exponent(p)
		for used |= e; e != 0; e &= e - 1 {
			byBit[bits.TrailingZeros64(e)].Add(p)
		}
		if count++; count%pollEvery == 0 && j.Stopped() {
			return big.NewInt(1)
		}
	}
	z := horner(j, byBit[:bits.Len64(used)])
	return j.Lsh(z, z, uint(exponent(2)))
}

func horner(j *job.Job, byBit []Factors) *big.Int {
	if len(byBit) == 0 {
		return big.NewInt(1)
	}
	var square, rest *big.Int
	high := func() {
		if square = horner(j, byBit[1:]); !j.Stopped() {
			square = j.Mul(new(big.Int), square, square)
		}
	}
	low := func() { rest = byBit[0].Product(j) }
	both(j, len(byBit[0].packed) >= forkFromWords/4, high, low)
	if j.Stopped() {
		return square
	}
	return j.Mul(new(big.Int), square, rest)
}

// both runs a and b, on two cores if they are long enough to repay that.
func both(j *job.Job, long bool, a, b func()) {
	if long {
		j.Pool().Fork(a, b)
		return
	}
	a()
	b()
}
