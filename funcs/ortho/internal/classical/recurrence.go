package classical

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A rule is the recurrence den·q_(k+1) = (slope·x + shift)·q_k + back·q_(k−1) of
// a family, with q_0 = 1 and q_(−1) = 0. Rational parameters give whole numbers.
type rule struct {
	c                       *ball.Context
	kind                    Kind
	prec                    int
	s                       *ball.Real   // the parameters' denominator
	p                       []*ball.Real // their numerators
	eq                      equation[*ball.Real]
	slope, shift, back, den *ball.Real
}

func newRule(c *ball.Context, f Family, prec int) *rule {
	f = f.ultraspherical()
	whole := func(n *big.Int) *ball.Real { return c.Real().SetInt(n) }
	numerators, s := intpoly.OverCommonDenominator(job.Of(c), f.Parameters)
	r := &rule{c: c, kind: f.Kind, prec: prec, s: whole(s), p: f.Balls,
		slope: c.Real(), shift: c.Real(), back: c.Real(), den: c.Real()}
	for _, n := range numerators {
		r.p = append(r.p, whole(n))
	}
	switch {
	case f.Kind == Jacobi && f.Balls != nil:
		d := c.Real().Add(c, r.p[0], r.p[1], prec)
		r.eq = equation[*ball.Real]{r.s, c.Real(), c.Real().SetInt64(-1), d.AddInt64(c, d, 2, prec), c.Real().Sub(c, r.p[0], r.p[1], prec)}
	case f.Kind == Jacobi || f.Kind == Pearson:
		eq, _ := f.equation(job.Of(c))
		r.eq = equation[*ball.Real]{whole(eq.a), whole(eq.b), whole(eq.c), whole(eq.d), whole(eq.e)}
	}
	return r
}

// line sets z to k·step + start.
func (r *rule) line(z *ball.Real, k int64, step, start *ball.Real) *ball.Real {
	return z.Add(r.c, z.MulInt64(r.c, step, k, r.prec), start, r.prec)
}

// at sets the four coefficients for step k (DLMF 18.9).
func (r *rule) at(k int64) {
	c, prec := r.c, r.prec
	switch r.kind {
	case monomials:
		r.slope.SetInt64(1)
		r.den.SetInt64(1)
	case ChebyshevT:
		r.slope.SetInt64(min(k+1, 2))
		r.back.SetInt64(-1)
		r.den.SetInt64(1)
	case Hermite:
		r.slope.SetInt64(2)
		r.back.SetInt64(-2 * k)
		r.den.SetInt64(1)
	case Laguerre:
		r.slope.Neg(r.s)
		r.line(r.shift, 2*k+1, r.s, r.p[0])
		r.back.Neg(r.line(r.back, k, r.s, r.p[0]))
		r.den.MulInt64(c, r.s, k+1, prec)
	case Gegenbauer:
		r.slope.Mul2Exp(r.line(r.slope, k, r.s, r.p[0]), 1)
		r.den.MulInt64(c, r.s, k+1, prec)
		r.back.Sub(c, r.den, r.slope, prec)
	default:
		r.general(k)
	}
}

// general is the recurrence of Rodrigues' formula for any equation. With
// g = e + (k−1)·b and t = t_(2k−2), and before normalising,
//
//	t_(k−1)·t·q_(k+1) = t_(2k−1)·(t_(2k)·t·x + 2k·b·t_(k−1) + e·t_(−2))·q_k
//	                    + k·t_(2k)·(a·g² − b·g·t + c·t²)·q_(k−1)
func (r *rule) general(k int64) {
	c, eq := r.c, r.eq
	defer c.Release(c.Mark())
	t := func(j int64) *ball.Real { return r.line(c.Real(), j, eq.a, eq.d) }
	whole := func(n int64) *ball.Real { return c.Real().SetInt64(n) }
	product := func(z, x *ball.Real, factors ...*ball.Real) *ball.Real {
		for _, y := range factors {
			x = z.Mul(c, x, y, r.prec)
		}
		return z
	}
	// Step k divides by norm(k), on top of the steps before it.
	norm := func(k int64) *ball.Real {
		if r.kind == Jacobi {
			return c.Real().MulInt64(c, r.s, 2*(k+1), r.prec)
		}
		return r.s
	}
	if k == 0 {
		r.slope.Set(eq.d)
		r.shift.Set(eq.e)
		r.den.Set(norm(0))
		return
	}
	low, middle, high, g := t(k-1), t(2*k-2), t(2*k), r.line(c.Real(), k-1, eq.b, eq.e)
	outer := product(c.Real(), t(2*k-1), norm(k-1))
	product(r.slope, outer, high, middle)
	product(r.shift, product(r.shift, whole(2*k), eq.b, low).AddMul(c, eq.e, t(-2), r.prec), outer)
	product(r.back, product(r.back, eq.a, g).SubMul(c, eq.b, middle, r.prec), g)
	r.back.AddMul(c, product(c.Real(), eq.c, middle), middle, r.prec)
	product(r.back, r.back, high, whole(k))
	product(r.den, low, middle, norm(k), norm(k-1))
}
