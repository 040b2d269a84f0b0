// Package factor splits integers into primes: by trial division, Pollard's rho
// and p − 1 methods, elliptic curves and the quadratic sieve.
package factor

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"sync/atomic"

	"github.com/lastdigit-go/lastdigit/internal/exact/prime"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/numtheory/internal/quadsieve"
)

// A Power is a prime and its exponent.
type Power struct {
	Prime    *big.Int
	Exponent uint64
}

// A part is a divisor still to be factored, and the first level worth trying.
type part struct {
	n     *big.Int
	level int
}

// Of returns the prime factors of |n| ≠ 0 in order, and what is left: 1, unless
// the job has failed. Even then the factors are right, and with the rest they
// multiply to |n|.
func Of(j *job.Job, n *big.Int) (factors []Power, rest *big.Int) {
	factors, rest, _ = find(j, n, false)
	return factors, rest
}

// Moebius returns μ(n) for n ≠ 0. It stops at the first square that it meets.
func Moebius(j *job.Job, n *big.Int) int {
	factors, _, metSquare := find(j, n, true)
	if metSquare {
		return 0
	}
	return 1 - 2*(len(factors)%2)
}

func find(j *job.Job, n *big.Int, stopAtSquare bool) (factors []Power, rest *big.Int, done bool) {
	rest = new(big.Int).Abs(n)
	record := func(p *big.Int) {
		if f := (Power{p, prime.Remove(j, rest, p)}); f.Exponent > 0 {
			factors = append(factors, f)
			done = stopAtSquare && f.Exponent > 1
		}
	}
	for p := range prime.SmallDivisors(j, rest, max(prime.TrialLimit(rest), trialFloor)) {
		if record(big.NewInt(int64(p))); done {
			break
		}
	}
	for parts := []part{{n: rest}}; len(parts) > 0 && !done && !j.Stopped(); {
		last := parts[len(parts)-1]
		parts = parts[:len(parts)-1]
		m := j.GCD(new(big.Int), last.n, rest) // drops the primes recorded meanwhile
		if isOne(m) {
			continue
		}
		m, exponent := prime.PerfectPower(j, m)
		if stopAtSquare && exponent > 1 {
			return factors, rest, true
		}
		if prime.Is(j, m) {
			record(m)
		} else if d, level := split(j, m, last.level); d != nil {
			parts = append(parts, part{j.Quo(new(big.Int), m, d), level}, part{d, 0})
		}
	}
	slices.SortFunc(factors, func(a, b Power) int { return a.Prime.Cmp(b.Prime) })
	return factors, rest, done
}

func isOne(x *big.Int) bool { return x.BitLen() == 1 }

// A search is the hunt for one proper divisor of n.
type search struct {
	job   *job.Job
	n     *big.Int
	found atomic.Pointer[big.Int]
}

func (s *search) stopped() bool { return s.found.Load() != nil || s.job.Stopped() }

// offer keeps d if it is a proper divisor.
func (s *search) offer(d *big.Int) {
	if d != nil && !isOne(d) && d.Cmp(s.n) != 0 {
		s.found.Store(d)
	}
}

// split returns a proper divisor of n and the level that found it, or nil if
// the job fails. n is odd, composite and not a power.
func split(j *job.Job, n *big.Int, level int) (*big.Int, int) {
	s := &search{job: j, n: n}
	for c := int64(1); n.BitLen() <= rhoOnlyBits && !s.stopped(); c++ {
		s.offer(s.rho(c, math.MaxInt32/2))
	}
	if level == 0 && !s.stopped() {
		s.offer(s.rho(1, rhoSteps))
	}
	sieved := n.BitLen() < quadsieve.MinBits || n.BitLen() > quadsieve.MaxBits
	for ; !s.stopped(); level++ {
		if !sieved && (level >= len(levels) || n.BitLen() < levels[level].sieveBelowBits) {
			s.offer(quadsieve.Split(j, n))
			sieved = true
		}
		if s.tryLevel(level); s.stopped() {
			break
		}
	}
	return s.found.Load(), level
}

// tryLevel runs p − 1 and one level's curves, on all cores.
func (s *search) tryLevel(index int) {
	const sigmasPerLevel = 10_000
	if s.stopped() {
		return
	}
	j, l := s.job, levels[min(index, len(levels)-1)]
	// A curve's stage 2 keeps its points, and a third number for each to normalize
	// them. The two plans have about a byte for each unit of their bounds.
	const points = len(babySet{})*64 + giantBatch
	if !j.Affords(job.ListBytes(3*points, float64(s.n.BitLen())) + (2+minusOneRatio)*int64(l.bound)) {
		return
	}
	var meter *job.Meter
	if l.bound >= reportFromBound {
		meter = j.Begin(fmt.Sprintf("factors of about %d digits", l.digits), float64(l.curves))
	}
	curves := newPlan(j, l.bound)
	j.Pool().For(l.curves+1, func(i int) {
		switch {
		case s.stopped():
		case i > 0:
			s.offer(s.tryCurve(int64(index)*sigmasPerLevel+int64(i)+5, curves))
			meter.Add(1)
		case index < len(levels):
			s.offer(s.tryMinusOne(newPlan(j, l.bound*minusOneRatio)))
		}
	})
	meter.End()
}
