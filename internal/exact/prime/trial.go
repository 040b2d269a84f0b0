package prime

import (
	"iter"
	"math/big"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// TrialLimit returns the bound to which trial division of n costs less than it
// saves in modular powers.
func TrialLimit(n *big.Int) int {
	size := int64(min(n.BitLen(), 1<<16))
	return int(min(64+size*size/256, 1<<22))
}

// SmallDivisors yields the primes up to limit that divide n > 0. The caller may
// divide n by those yielded.
func SmallDivisors(j *job.Job, n *big.Int, limit int) iter.Seq[uint32] {
	return func(yield func(uint32) bool) {
		// One pass over n serves as many primes as fit in a word.
		for primes := exact.PrimesFor(j, limit); len(primes) > 0 && n.BitLen() > 1 && !j.Stopped(); {
			product, count := uint(1), 0
			for ; count < len(primes); count++ {
				high, low := bits.Mul(product, uint(primes[count]))
				if high != 0 {
					break
				}
				product = low
			}
			rem := word.Mod(n, product)
			for _, p := range primes[:count] {
				if rem%uint(p) == 0 && !yield(p) {
					return
				}
			}
			primes = primes[count:]
		}
	}
}

// Remove divides n ≠ 0 by d > 1 as often as it can, and returns how often.
func Remove(j *job.Job, n, d *big.Int) uint64 {
	divide := func(x, d *big.Int) (*big.Int, bool) {
		if j.Stopped() {
			return x, false
		}
		q, r := j.QuoRem(new(big.Int), new(big.Int), x, d)
		return q, r.Sign() == 0
	}
	rest, count := word.RemovePowers(n, d, divide, func(d *big.Int) *big.Int { return j.Mul(new(big.Int), d, d) })
	n.Set(rest)
	return count
}
