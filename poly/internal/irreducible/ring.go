package irreducible

import (
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A ring is the integers modulo a prime power.
type ring struct {
	job     *job.Job
	modulus *big.Int
	reducer *intpoly.Reducer
}

// newRing returns a ring for one goroutine.
func newRing(j *job.Job, modulus *big.Int) ring {
	return ring{j, modulus, intpoly.NewReducer(j, modulus)}
}

// fork returns the same ring for another goroutine.
func (r ring) fork() ring { return newRing(r.job, r.modulus) }

func (r ring) reduce(a intpoly.Poly) intpoly.Poly { return r.reducer.Reduce(a) }

func (r ring) mul(a, b intpoly.Poly) intpoly.Poly { return r.reduce(intpoly.Mul(r.job, a, b)) }

// product multiplies one polynomial or more, in two halves of like degree.
func (r ring) product(factors []intpoly.Poly) intpoly.Poly {
	if len(factors) == 1 {
		return factors[0]
	}
	cut := 1
	for left := degree(factors) - 2*factors[0].Degree(); cut < len(factors)-1 && left > factors[cut].Degree(); cut++ {
		left -= 2 * factors[cut].Degree()
	}
	return r.mul(r.product(factors[:cut]), r.product(factors[cut:]))
}

func degree(factors []intpoly.Poly) (sum int) {
	for _, g := range factors {
		sum += g.Degree()
	}
	return sum
}

// above returns ⌊a/x^n⌋.
func above(a intpoly.Poly, n int) intpoly.Poly { return a[min(n, len(a)):] }

// reciprocal returns the k highest terms of 1/monic, as ⌊x^(deg+k−1)/monic⌋. It
// is Newton's iteration in 1/x, and only the top k terms of monic take part.
func (r ring) reciprocal(monic intpoly.Poly, k int) intpoly.Poly {
	if k == 1 {
		return intpoly.Of(1)
	}
	monic = above(monic, max(0, len(monic)-k))
	h := (k + 1) / 2
	y := r.reciprocal(monic, h)
	// monic·y is x^(deg+h−1) plus terms below x^deg, of which the top k−h count.
	excess := r.reduce(above(intpoly.Mul(r.job, monic, y).Truncate(monic.Degree()), monic.Degree()-(k-h)))
	return intpoly.Sub(intpoly.Inflate(y, 1, k-h), r.reduce(above(intpoly.Mul(r.job, y, excess), h-1)))
}

// A divisor is a monic polynomial over a ring.
type divisor struct {
	ring
	monic intpoly.Poly
	// reciprocal gives as many terms of a quotient as it has, by one product. It
	// is nil where long division is faster.
	reciprocal intpoly.Poly
}

func (r ring) divisor(monic intpoly.Poly) divisor {
	d := divisor{ring: r, monic: monic}
	if monic.Degree() >= reciprocalFromDegree {
		d.reciprocal = r.reciprocal(monic, monic.Degree())
	}
	return d
}

// modulo returns the divisor over a ring whose modulus divides its own.
func (d divisor) modulo(r ring) divisor { return divisor{r, r.reduce(d.monic), r.reduce(d.reciprocal)} }

func (d divisor) quoRem(a intpoly.Poly) (quo, rem intpoly.Poly) {
	j, n := d.job, d.monic.Degree()
	if len(d.reciprocal) == 0 || len(a)-n < reciprocalFromDegree {
		quo, rem, _ = intpoly.LongDivide(j, a, d.monic, d.reducer.Digit)
		return quo, d.reduce(rem)
	}
	// Each round brings down k more coefficients, and finds k of the quotient.
	quo, rem = intpoly.Make(len(a)-n), a[len(a)-n:]
	for end := len(quo); end > 0 && !j.Stopped(); end -= n {
		k := min(end, n)
		window := slices.Concat(a[end-k:end], rem).Trim()
		block := d.reduce(above(intpoly.Mul(j, d.reduce(above(window, n)), above(d.reciprocal, n-k)), k-1))
		copy(quo[end-k:], block)
		rem = d.reduce(intpoly.Sub(window.Truncate(n), intpoly.Mul(j, block, d.monic).Truncate(n)))
	}
	return quo.Trim(), rem
}

func (d divisor) rem(a intpoly.Poly) intpoly.Poly {
	_, rem := d.quoRem(a)
	return rem
}

func (d divisor) mulMod(a, b intpoly.Poly) intpoly.Poly { return d.rem(intpoly.Mul(d.job, a, b)) }
