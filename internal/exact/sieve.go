package exact

import (
	"iter"
	"math"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/run"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// segmentLen is the count of odd numbers sieved at once, a byte each, so that
// a segment stays in the first-level cache.
const segmentLen = 1 << 15

// doubledPrimesTo is how far the table grows ahead of need: about a megabyte.
const doubledPrimesTo = 1 << 22

var table run.Cache[[]uint32]

// PrimesUpTo returns the primes up to n in order. The slice is cached and shared: the
// caller must not change it. Use PrimesBetween to walk a long range once.
// No memory limit sees it, so n must be bounded by a few million.
func PrimesUpTo(n int) []uint32 { return primesUpTo(nil, n) }

// PrimesFor is PrimesUpTo within the job's memory, for any n. Once the job has
// failed there may be none.
func PrimesFor(j *job.Job, n int) []uint32 {
	if _, limit := table.Load(); limit < n && n >= 2 && !j.Affords(4*mostPrimes(n)) {
		return nil
	}
	return primesUpTo(j.Budget(), n)
}

// mostPrimes is Dusart's bound on the number of primes up to n ≥ 2.
func mostPrimes(n int) int64 {
	log := math.Log(float64(n))
	return int64(float64(n)/log*(1+1.2762/log)) + 1
}

func primesUpTo(b *run.Budget, n int) []uint32 {
	if n < 2 {
		return nil
	}
	primes, limit := table.Load()
	if limit < n {
		limit = max(n, int(min(2*int64(limit), doubledPrimesTo)))
		primes = make([]uint32, 0, mostPrimes(limit))
		for p := range PrimesBetween(2, uint64(limit)) {
			primes = append(primes, uint32(p))
		}
		table.Grow(b, primes, limit, 4*int64(cap(primes)))
	}
	count, found := slices.BinarySearch(primes, uint32(n))
	if found {
		count++
	}
	return primes[:count:count]
}

// PrimesBetween yields the primes from lo to hi inclusive, in order. It keeps the
// primes up to the square root of the point reached, which must stay below 2^62.
func PrimesBetween(lo, hi uint64) iter.Seq[uint64] {
	return func(yield func(uint64) bool) {
		if lo <= 2 && hi >= 2 && !yield(2) {
			return
		}
		first := max(lo, 3) | 1
		if first > hi {
			return
		}
		struck := make([]bool, min(segmentLen, (hi-first)/2+1))
		for ; first <= hi; first += 2 * segmentLen {
			segment := struck[:min(segmentLen, (hi-first)/2+1)]
			strike(segment, first)
			for i, composite := range segment {
				if !composite && !yield(first+2*uint64(i)) {
					return
				}
			}
		}
	}
}

// strike sets segment[i] to whether the odd number first + 2i is composite.
func strike(segment []bool, first uint64) {
	clear(segment)
	last := first + 2*uint64(len(segment)-1)
	if last < 9 {
		return
	}
	// One more than the rounded root is at least the true root.
	for _, prime := range PrimesUpTo(int(math.Sqrt(float64(last))) + 1)[1:] {
		p := uint64(prime)
		multiple := max(p, (first+p-1)/p|1) * p
		for i := (multiple - first) / 2; i < uint64(len(segment)); i += p {
			segment[i] = true
		}
	}
}

// LeastFactors returns the least prime factor of each number from 0 to n, with
// 0 for 0 and 1.
func LeastFactors(n int) []uint32 {
	least := make([]uint32, n+1)
	primes := PrimesUpTo(n)
	for k := 2; k <= n; k++ {
		if least[k] == 0 {
			least[k] = uint32(k)
		}
		for _, p := range primes {
			if p > least[k] || uint64(p)*uint64(k) > uint64(n) {
				break
			}
			least[int(p)*k] = p
		}
	}
	return least
}
