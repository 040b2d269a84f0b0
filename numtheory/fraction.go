package numtheory

import (
	"iter"
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// ContinuedFraction returns the terms of x = a[0] + 1/(a[1] + 1/(a[2] + …)).
// The first is ⌊x⌋, the others are positive, and the last of those is not 1.
// Long fractions take subquadratic time. For a [big.Float], pass its Rat.
func ContinuedFraction(x *big.Rat, opts ...lastdigit.Option) ([]*big.Int, error) {
	return job.Value(job.NewCall("numtheory.ContinuedFraction", opts).Rats(x), func(j *job.Job) []*big.Int {
		return expand(j, x)
	})
}

// FromContinuedFraction sets z to the value of a regular continued fraction: at
// least one term, all but the first positive.
func FromContinuedFraction(z *big.Rat, terms []*big.Int, opts ...lastdigit.Option) (*big.Rat, error) {
	c := job.NewCall("numtheory.FromContinuedFraction", opts, terms...).Require(len(terms) > 0, "no terms")
	return c.Rat(z, func(j *job.Job) *big.Rat {
		if slices.ContainsFunc(terms[1:], func(a *big.Int) bool { return a.Sign() <= 0 }) {
			j.FailDomain("a term after the first is not positive")
			return nil
		}
		return collapse(j, terms).value()
	})
}

// Convergents yields the values of x's continued fraction cut after each term,
// ending with x. Each is a new number. An error comes with nil, and is last.
func Convergents(x *big.Rat, opts ...lastdigit.Option) iter.Seq2[*big.Rat, error] {
	begin := func() job.Call { return job.NewCall("numtheory.Convergents", opts).Rats(x) }
	return sequence(begin, func(j *job.Job) iter.Seq[*big.Rat] {
		return func(yield func(*big.Rat) bool) {
			c := noTerms()
			for _, a := range expand(j, x) {
				if c = c.then(j, a); !yield(c.value()) {
					return
				}
			}
		}
	})
}

func expand(j *job.Job, x *big.Rat) []*big.Int {
	terms := []*big.Int{exact.Floor(j, new(big.Int), x)}
	if x.IsInt() {
		return terms
	}
	// Euclid's steps on one side add up to one term. They stop a subtraction
	// short of zero.
	current := 1
	j.Euclid(x.Denom(), j.Mod(new(big.Int), x.Num(), x.Denom()), func(side int, q *big.Int) {
		if side != current {
			j.Hold(2 * job.IntBytes(terms[len(terms)-1])) // twice, for the list's growth
			terms, current = append(terms, new(big.Int)), side
		}
		last := terms[len(terms)-1]
		last.Add(last, q)
	})
	last := terms[len(terms)-1]
	last.Add(last, big.NewInt(1))
	return terms
}

// A convergent is p/q, the value of some terms, with the value before the last.
// As a matrix it is the product of [a 1; 1 0] over the terms.
type convergent struct{ p, pBefore, q, qBefore *big.Int }

func noTerms() convergent {
	return convergent{big.NewInt(1), new(big.Int), new(big.Int), big.NewInt(1)}
}

func (c convergent) value() *big.Rat { return exact.SetCoprime(new(big.Rat), c.p, c.q) }

// then appends the term a.
func (c convergent) then(j *job.Job, a *big.Int) convergent {
	p, q := j.Mul(new(big.Int), c.p, a), j.Mul(new(big.Int), c.q, a)
	return convergent{p.Add(p, c.pBefore), c.p, q.Add(q, c.qBefore), c.q}
}

// join appends the terms of d.
func (c convergent) join(j *job.Job, d convergent) convergent {
	if !j.Fits(int64(max(c.p.BitLen(), c.q.BitLen())) + int64(d.p.BitLen()) - 1) {
		return c
	}
	var t big.Int
	dot := func(a, b, x, y *big.Int) *big.Int {
		z := j.Mul(new(big.Int), a, x)
		return z.Add(z, j.Mul(&t, b, y))
	}
	return convergent{
		dot(c.p, c.pBefore, d.p, d.q), dot(c.p, c.pBefore, d.pBefore, d.qBefore),
		dot(c.q, c.qBefore, d.p, d.q), dot(c.q, c.qBefore, d.pBefore, d.qBefore),
	}
}

// collapse multiplies out one or more terms in a balanced tree.
func collapse(j *job.Job, terms []*big.Int) convergent {
	if len(terms) == 1 || j.Failed() {
		return convergent{terms[0], big.NewInt(1), big.NewInt(1), new(big.Int)}
	}
	half := len(terms) / 2
	return collapse(j, terms[:half]).join(j, collapse(j, terms[half:]))
}

// extendWhile appends to c as many of the terms as keep ok true, by bisection,
// and returns those left. Once false, ok must stay so for every later convergent.
func (c convergent) extendWhile(j *job.Job, terms []*big.Int, ok func(convergent) bool) (convergent, []*big.Int) {
	for most := len(terms); most > 0 && !j.Stopped(); {
		half := (most + 1) / 2
		if next := c.join(j, collapse(j, terms[:half])); ok(next) {
			c, terms, most = next, terms[half:], most-half
		} else {
			most = half - 1
		}
	}
	return c, terms
}
