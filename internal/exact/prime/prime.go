// Package prime tests integers for being prime or a power. A result is
// meaningless once the job has failed.
package prime

import (
	"iter"
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/exact/montgomery"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// Is reports whether n passes the Baillie–PSW test. No composite below 2^64
// does, by the complete list of strong pseudoprimes to base 2 up to there, and
// none is known above.
func Is(j *job.Job, n *big.Int) bool {
	if n.Sign() <= 0 || n.BitLen() == 1 {
		return false
	}
	limit := TrialLimit(n)
	for p := range SmallDivisors(j, n, limit) {
		return n.IsUint64() && n.Uint64() == uint64(p)
	}
	if n.IsUint64() && n.Uint64() <= uint64(limit)*uint64(limit) {
		return true
	}
	return Strong(j, n, big.NewInt(2)) && extraStrongLucas(j, n)
}

// Strong reports whether odd n > 1 is a strong probable prime to the base.
func Strong(j *job.Job, n, base *big.Int) bool {
	if !j.Fits(2 * int64(n.BitLen())) {
		return false
	}
	minusOne := new(big.Int).Sub(n, big.NewInt(1))
	twos := minusOne.TrailingZeroBits()
	x := j.ModPow(new(big.Int), base, j.Rsh(new(big.Int), minusOne, twos), n)
	if x.BitLen() == 1 {
		return true
	}
	for ; twos > 1 && x.Cmp(minusOne) != 0 && !j.Stopped(); twos-- {
		j.Mod(x, j.Mul(x, x, x), n)
	}
	return x.Cmp(minusOne) == 0
}

// extraStrongLucas tests odd n with Q = 1 and the least P ≥ 3 for which P² − 4
// has Jacobi symbol −1. With n + 1 = s·2^r, a prime has U(s) = 0 and V(s) = ±2,
// or V(s·2^t) = 0 for some t < r − 1.
func extraStrongLucas(j *job.Job, n *big.Int) bool {
	const squareCheckAt = 8 // a square has no such P
	P := int64(3)
	for ; ; P++ {
		symbol := Jacobi(j, big.NewInt(P*P-4), n)
		if symbol < 0 {
			break
		}
		if symbol == 0 { // P + 2 is the first number to share a factor with n
			return n.Cmp(big.NewInt(P+2)) == 0
		}
		if P == squareCheckAt {
			if _, isSquare := exact.Root(j, n, 2); isSquare {
				return false
			}
		}
	}
	s := new(big.Int).Add(n, big.NewInt(1))
	twos := s.TrailingZeroBits()
	ring := montgomery.New(j, n)
	group, start := montgomery.Lucas(ring), &montgomery.Point{X: ring.Of(P)}
	v, next := montgomery.Ladder(group, start, j.Rsh(s, s, twos), j.Stopped)

	// (P² − 4)·U(s) = 2·V(s + 1) − P·V(s).
	if slices.Equal(v.X, ring.Of(2)) && slices.Equal(next.X, start.X) ||
		slices.Equal(v.X, ring.Of(-2)) && slices.Equal(next.X, ring.Of(-P)) {
		return true
	}
	for ; twos > 1 && !j.Stopped(); twos-- {
		if word.IsZero(v.X) {
			return true
		}
		group.Double(v, v)
	}
	return false
}

// Beyond returns the nearest prime above n for direction 1, or below n > 2 for
// direction −1.
func Beyond(j *job.Job, n *big.Int, direction int64) *big.Int {
	step := big.NewInt(direction)
	p := new(big.Int).Add(n, step)
	if p.Cmp(big.NewInt(2)) <= 0 {
		return p.SetInt64(2)
	}
	if p.Bit(0) == 0 {
		p.Add(p, step)
	}
	for step.Lsh(step, 1); !Is(j, p) && !j.Stopped(); {
		p.Add(p, step)
	}
	return p
}

// Between yields the primes from lo to hi inclusive; a nil hi means no end.
func Between(j *job.Job, lo, hi *big.Int) iter.Seq[*big.Int] {
	const sieveTo = 1 << 42 // past here the sieve's primes outnumber a segment's
	clamp := func(x *big.Int) uint64 {
		switch {
		case x == nil || x.Cmp(big.NewInt(sieveTo)) > 0:
			return sieveTo
		case x.Sign() < 0:
			return 0
		}
		return x.Uint64()
	}
	first, last, tested := clamp(lo), clamp(hi), big.NewInt(sieveTo)
	if lo.Cmp(tested) > 0 {
		tested.Set(lo)
	}
	if hi != nil {
		hi = new(big.Int).Set(hi)
	}
	return func(yield func(*big.Int) bool) {
		for p := range exact.PrimesBetween(first, last) {
			if !yield(new(big.Int).SetUint64(p)) {
				return
			}
		}
		for n := new(big.Int).Set(tested); (hi == nil || n.Cmp(hi) <= 0) && !j.Stopped(); n.Add(n, big.NewInt(1)) {
			if Is(j, n) && !yield(new(big.Int).Set(n)) {
				return
			}
		}
	}
}
