package poly

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/poly/internal/realroot"
)

// A Root is one real root of a polynomial, from [RealRoots]. It never changes,
// so any number of goroutines may use it.
type Root struct{ root realroot.Root }

// RealRoots returns the distinct real roots of a nonzero p, in rising order.
func RealRoots(p *Poly, opts ...lastdigit.Option) ([]Root, error) {
	c := ball.NewContext(opts...)
	defer c.Close()
	var roots []Root
	if readyNonzero(job.Of(c), p) {
		for _, r := range realroot.Find(c, p.num) {
			roots = append(roots, Root{r})
		}
	}
	if err := job.Of(c).ErrIn("poly.RealRoots"); err != nil {
		return nil, err
	}
	return roots, nil
}

// Multiplicity returns how many times the root repeats.
func (r Root) Multiplicity() int { return r.root.Multiplicity }

func (r Root) ready(c *ball.Context) bool {
	if r.Multiplicity() == 0 {
		job.Of(c).FailDomain("the root is not from RealRoots")
	}
	return c.Err() == nil
}

// Interval returns bounds with lo ≤ root ≤ hi. The intervals of a polynomial's
// roots are disjoint. For the zero Root both are nil.
func (r Root) Interval() (lo, hi *big.Rat) {
	if r.Multiplicity() == 0 {
		return nil, nil
	}
	return r.root.Interval()
}

// Rat returns the root if it is rational, and nil if it is not.
func (r Root) Rat(opts ...lastdigit.Option) (*big.Rat, error) {
	c := ball.NewContext(opts...)
	defer c.Close()
	if r.ready(c) {
		if x := r.root.Rat(c); !job.Of(c).Failed() {
			return x, nil
		}
	}
	return nil, job.Of(c).ErrIn("poly.Root.Rat")
}

// Float sets z to the root, rounded to z's precision (64 if that is 0) in z's
// mode, with z.Acc true. A nil z is allocated.
func (r Root) Float(z *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	c := ball.NewContext(opts...)
	defer c.Close()
	result := z
	if result == nil {
		result = new(big.Float)
	}
	if !r.ready(c) || c.Round(result, 0, func(y *ball.Real, prec int) { r.root.StandIn(c, y, prec) }) != nil {
		return nil, job.Of(c).ErrIn("poly.Root.Float")
	}
	return result, nil
}

// Ball sets z to a ball around the root with about prec right bits, and returns it.
func (r Root) Ball(c *ball.Context, z *ball.Real, prec int) *ball.Real {
	if !r.ready(c) {
		return z.SetIndeterminate()
	}
	z.AddError(r.root.StandIn(c, z, max(1, min(prec, ball.Exact))))
	return z.Round(z, prec)
}

// CountRoots returns the number of distinct real roots x of a nonzero p with
// lo ≤ x ≤ hi. A nil bound is infinite.
func CountRoots(p *Poly, lo, hi *big.Rat, opts ...lastdigit.Option) (int, error) {
	j, count := job.New(opts), 0
	if lo != nil && hi != nil && exact.CmpRat(j, lo, hi) > 0 {
		j.FailDomain("the lower bound is above the upper")
	}
	if readyNonzero(j, p) {
		for _, r := range realroot.Isolate(j, p.num) {
			if (lo == nil || r.Cmp(j, lo) >= 0) && (hi == nil || r.Cmp(j, hi) <= 0) {
				count++
			}
		}
	}
	if j.Failed() {
		return 0, j.ErrIn("poly.CountRoots")
	}
	return count, nil
}

// RootBounds returns powers of two with lo < |x| < hi for every nonzero complex
// root x of a nonzero p.
func RootBounds(p *Poly, opts ...lastdigit.Option) (lo, hi *big.Rat, err error) {
	j := job.New(opts)
	if readyNonzero(j, p) {
		// Reversing the coefficients inverts the roots.
		reversed := p.num.Map(func(z, _ *big.Int, i int) { z.Set(p.num[p.Degree()-i]) })
		lo = exact.PowRat(j, new(big.Rat), big.NewRat(1, 2), realroot.BoundExp(reversed))
		hi = exact.PowRat(j, new(big.Rat), big.NewRat(2, 1), realroot.BoundExp(p.num))
	}
	if j.Failed() {
		return nil, nil, j.ErrIn("poly.RootBounds")
	}
	return lo, hi, nil
}

// Sturm returns the Sturm sequence of a nonzero p: p, p′ and the negated
// remainders of Euclid's algorithm, each scaled by a positive number to coprime
// integer coefficients. If neither a nor b > a is a root, the sign changes along
// the sequence at a, less those at b, count the distinct roots between them.
func Sturm(p *Poly, opts ...lastdigit.Option) ([]*Poly, error) {
	j := job.New(opts)
	if !readyNonzero(j, p) {
		return nil, j.ErrIn("poly.Sturm")
	}
	var sequence []*Poly
	for a, b := p.num, intpoly.Derivative(p.num); len(a) > 0 && !j.Stopped(); {
		a = intpoly.Shrink(j, a, intpoly.Content(j, a))
		sequence = append(sequence, &Poly{num: a})
		j.Hold(job.ListBytes(len(a), float64(a.Bits())))
		var rem intpoly.Poly
		if len(b) > 0 {
			b = intpoly.Shrink(j, b, intpoly.Content(j, b))
			_, _, rem = intpoly.PseudoDivide(j, a, b)
		}
		a, b = b, intpoly.Neg(rem)
	}
	if j.Failed() {
		return nil, j.ErrIn("poly.Sturm")
	}
	return sequence, nil
}
