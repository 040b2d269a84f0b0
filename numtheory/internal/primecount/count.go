// Package primecount counts the primes up to a bound without listing them, and
// finds the n-th.
package primecount

import (
	"math"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// MaxBound is the largest bound. It is below 2^53, so that the floor of a float64
// quotient or square root is the true one.
const MaxBound = 1_000_000_000_000_000

// pollSteps is the most steps of an inner loop between polls.
const pollSteps = 1 << 20

// A sieve is Eratosthenes' on counts. Let S(v) count the odd numbers from 3 to v that
// are prime, or that no prime struck so far divides. Striking the next prime p, with
// k odd primes before it, takes S(v/p) − k from each S(v) with v ≥ p². Only two kinds
// of v ever matter: those up to √n, and the n/r for r ≤ √n with no factor struck.
type sieve struct {
	j      *job.Job
	n      float64
	root   uint32   // ⌊√n⌋
	struck uint32   // k
	small  []uint32 // S(2i + 1)
	rough  []uint32 // the r, in order from 1; so r is at index S(r) − k
	large  []int64  // S(n/r)
}

// UpTo returns the number of primes up to n ≤ MaxBound.
func UpTo(j *job.Job, n int64) int64 {
	if n < 2 {
		return 0
	}
	root := uint32(math.Sqrt(float64(n)))
	odd := (root + 1) / 2
	bytes := int64(odd) * (4 + 4 + 8)
	defer j.Drop(bytes)
	if !j.Hold(bytes) || !j.Fits(int64(odd)*64) {
		return 0
	}
	s := sieve{j: j, n: float64(n), root: root, small: make([]uint32, odd), rough: make([]uint32, odd), large: make([]int64, odd)}
	for i := range odd {
		if i%pollSteps == pollSteps-1 && j.Stopped() {
			return 0
		}
		s.small[i], s.rough[i], s.large[i] = i, 2*i+1, (s.over(float64(2*i+1))-1)/2
	}
	for len(s.rough) > 1 && s.rough[1] <= root/s.rough[1] {
		if !s.strike(s.rough[1]) {
			return 0
		}
	}
	return 1 + s.finish()
}

// over returns ⌊n/d⌋.
func (s *sieve) over(d float64) int64 { return int64(s.n / d) }

// at returns S(v) for 1 ≤ v ≤ √n.
func (s *sieve) at(v int64) uint32 { return s.small[(v-1)>>1] }

// strike takes the next prime, p ≤ n^(1/4), and reports whether the job goes on.
func (s *sieve) strike(p uint32) bool {
	// Multiples of p come in order, as p times the numbers of the old list. The new list
	// overwrites that, so they are found from S, which steps at each of them.
	kept, factor, multiple := 0, uint32(1), p
	for i, r := range s.rough {
		if i%pollSteps == 0 && s.j.Stopped() {
			return false
		}
		if r == multiple {
			for factor = max(factor+2, p); s.at(int64(factor)) == s.at(int64(factor-2)); {
				factor += 2
			}
			multiple = factor * p
			continue
		}
		var below int64
		if d := int64(r) * int64(p); d <= int64(s.root) {
			below = s.large[s.at(d)-s.struck]
		} else {
			below = int64(s.at(s.over(float64(d))))
		}
		s.rough[kept], s.large[kept] = r, s.large[i]-below+int64(s.struck)
		kept++
	}
	s.rough, s.large = s.rough[:kept], s.large[:kept]

	// The odd v from q·p up to (q + 2)·p share S(v/p) = S(q).
	end := len(s.small)
	for q := (s.root/p - 1) | 1; q >= p; q -= 2 {
		start, lost := int(q*p/2), s.at(int64(q))-s.struck
		for i := start; i < end; i++ {
			s.small[i] -= lost
		}
		end = start
	}
	s.struck++
	return true
}

// finish returns the count of odd primes, once those up to n^(1/4) are struck. The
// list then holds 1 and the other primes up to √n, and S is final up to √n. Striking
// each q of them takes S(n/q), less the primes before q, from S(n); by then every
// earlier p with p²·q ≤ n has taken S(n/pq), less the primes before p, from S(n/q).
func (s *sieve) finish() int64 {
	count := s.large[0]
	for i := 1; i < len(s.rough); i++ {
		before, p := int64(s.struck)+int64(i-1), int64(s.rough[i])
		count -= s.large[i] - before
		last := s.over(float64(p * p))
		if last <= p {
			continue
		}
		if s.j.Stopped() {
			return 0
		}
		for _, q := range s.rough[i+1 : s.at(last)-s.struck+1] {
			count += int64(s.at(s.over(float64(p*int64(q))))) - before
		}
	}
	return count
}
