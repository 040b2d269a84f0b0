package numtheory

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// GuessRational sets z to the fraction that x most likely stands for, given
// that x is good to so many significant decimal digits: the first convergent
// within |x|/10^digits of x. To recover p/q, digits should exceed the digits of
// p and q together, and fall short of those that x has right.
func GuessRational(z, x *big.Rat, digits int, opts ...lastdigit.Option) (*big.Rat, error) {
	c := job.NewCall("numtheory.GuessRational", opts).Rats(x).Require(digits > 0, "the digits must be positive")
	return c.Rat(z, func(j *job.Job) *big.Rat {
		// Another convergent is at least 1/den² from x, so |x|/(|num|·den) away.
		if int64(digits) > int64(x.Num().BitLen())+int64(x.Denom().BitLen()) {
			return new(big.Rat).Set(x)
		}
		scale := j.Pow(new(big.Int), big.NewInt(10), uint64(digits))
		far, rest := noTerms().extendWhile(j, expand(j, x), func(c convergent) bool {
			gap, size := c.gap(j, x), j.Mul(new(big.Int), x.Num(), c.q)
			return j.Mul(gap, gap, scale).CmpAbs(size) > 0
		})
		if j.Failed() {
			return nil
		}
		return far.then(j, rest[0]).value()
	})
}

// gap returns x − p/q times both denominators.
func (c convergent) gap(j *job.Job, x *big.Rat) *big.Int {
	gap := j.Mul(new(big.Int), x.Num(), c.q)
	return gap.Sub(gap, j.Mul(new(big.Int), c.p, x.Denom()))
}

// SimplestRational sets z to the fraction from lo to hi, both included, that
// has the least denominator and the numerator nearest to zero.
func SimplestRational(z, lo, hi *big.Rat, opts ...lastdigit.Option) (*big.Rat, error) {
	return job.NewCall("numtheory.SimplestRational", opts).Rats(lo, hi).Rat(z, func(j *job.Job) *big.Rat {
		switch {
		case exact.CmpRat(j, lo, hi) > 0:
			j.FailDomain("the interval is empty")
			return nil
		case lo.Sign() > 0:
			return simplestBetween(j, lo, hi)
		case hi.Sign() < 0:
			simplest := simplestBetween(j, new(big.Rat).Neg(lo), new(big.Rat).Neg(hi))
			return simplest.Neg(simplest)
		}
		return new(big.Rat)
	})
}

// simplestBetween takes positive ends in either order. It keeps the terms that
// they share, and ends with the least term that lies between what is left.
func simplestBetween(j *job.Job, x, y *big.Rat) *big.Rat {
	a, b := expand(j, x), expand(j, y)
	k := 0
	for k+1 < min(len(a), len(b)) && a[k].Cmp(b[k]) == 0 {
		k++
	}
	if order := a[k].Cmp(b[k]); order > 0 || (order == 0 && len(b) < len(a)) {
		a = b
	}
	if k+1 < len(a) {
		a[k].Add(a[k], big.NewInt(1))
	}
	return collapse(j, a[:k+1]).value()
}

// BestRational sets z to the fraction nearest to x among those with a
// denominator of at most maxDenom ≥ 1. It need not be a convergent. Of two
// equally near, it is the one with the smaller denominator, or else the lower.
func BestRational(z, x *big.Rat, maxDenom *big.Int, opts ...lastdigit.Option) (*big.Rat, error) {
	return beginBounded("numtheory.BestRational", opts, x, maxDenom).Rat(z, func(j *job.Job) *big.Rat {
		near, other := neighbours(j, x, maxDenom)
		nearGap, otherGap := near.gap(j, x), other.gap(j, x)
		if j.Mul(nearGap, nearGap, other.q).CmpAbs(j.Mul(otherGap, otherGap, near.q)) > 0 {
			return other.value()
		}
		return near.value()
	})
}

// BracketRational returns the greatest fraction lo ≤ x and the least hi ≥ x
// among those with a denominator of at most maxDenom ≥ 1, as new numbers.
func BracketRational(x *big.Rat, maxDenom *big.Int, opts ...lastdigit.Option) (lo, hi *big.Rat, err error) {
	ends, err := job.Value(beginBounded("numtheory.BracketRational", opts, x, maxDenom), func(j *job.Job) [2]*big.Rat {
		below, above := neighbours(j, x, maxDenom)
		if below.gap(j, x).Sign() < 0 {
			below, above = above, below
		}
		return [2]*big.Rat{below.value(), above.value()}
	})
	return ends[0], ends[1], err
}

func beginBounded(name string, opts []lastdigit.Option, x *big.Rat, maxDenom *big.Int) job.Call {
	return job.NewCall(name, opts, maxDenom).Rats(x).
		Require(maxDenom == nil || maxDenom.Sign() > 0, "the bound on the denominator must be positive")
}

// neighbours returns the fractions on either side of x under the bound: the
// last convergent within it, and the next with its last term lowered to fit.
// Both are x if x is within the bound.
func neighbours(j *job.Job, x *big.Rat, maxDenom *big.Int) (last, lowered convergent) {
	terms := expand(j, x)
	last, rest := collapse(j, terms[:1]).extendWhile(j, terms[1:], func(c convergent) bool { return c.q.Cmp(maxDenom) <= 0 })
	if len(rest) == 0 || j.Failed() {
		return last, last
	}
	room := new(big.Int).Sub(maxDenom, last.qBefore)
	return last, last.then(j, j.Quo(room, room, last.q))
}
