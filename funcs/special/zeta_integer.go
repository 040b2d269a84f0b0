package special

import (
	"math"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/internal/bernoulli"
	"github.com/lastdigit-go/lastdigit/funcs/series"
)

// zetaOfInteger sets z to ζ(s) for an integer s ≠ 1, if a method for integers is the
// best, and reports whether one is.
func zetaOfInteger(c *ball.Context, z, s *ball.Real, prec int) bool {
	n, ok := s.Int64()
	if s.MidSign() < 0 && s.MidExp() > int64(s.MidPrec()) {
		z.SetInt64(0)
		return true
	}
	if _, short := eulerCutoff(complex(float64(max(n, 1-n)), 0), prec); !ok || short || max(n, -n) > int64(prec) {
		return false
	}
	switch {
	case n == 0:
		z.SetFloat64(-0.5)
	case n < 0:
		// ζ(n) = B(1 − n)/(n − 1) (DLMF 25.6.3)
		z.SetRat(c, bernoulli.Number(c, 1-n), prec).QuoInt64(c, z, n-1, prec)
	case n%2 == 0:
		// ζ(n) = |B(n)|·(2π)^n/(2·n!) (DLMF 25.6.2)
		wp := prec + bits.Len64(uint64(n))
		t := elem.Pi(c, c.Real(), wp)
		z.SetRat(c, bernoulli.Number(c, n), wp).Abs(z).Mul(c, z, ball.PowUint(c, t, t, uint64(n), wp), wp)
		z.Quo(c, z, factorial(c, t, n, wp), prec).Mul2Exp(z, n-1)
	case n == 3:
		elem.Apery(c, z, prec)
	case int64(prec) < int64(borweinBits)+int64(borweinBitsPerUnit)*n:
		return false
	default:
		zetaByBorwein(c, z, n, prec)
	}
	return true
}

// zetaByBorwein sets z to ζ(s) for an integer s > 1, by binary splitting.
func zetaByBorwein(c *ball.Context, z *ball.Real, s int64, prec int) {
	borweinSum(c, z, s, int64(float64(prec)/math.Log2(3+math.Sqrt(8)))+2, prec)
}

// borweinSum is zetaByBorwein with n terms.
//
// Let e(i) be the size of the coefficient of x^i in the Chebyshev polynomial Tₙ(1 − 2x),
// and d = Σ e(i) = Tₙ(3). The mean of the partial sums of (1 − 2^(1−s))·ζ(s) = 1 − 2^−s + …,
// with weights e(i)/d, is within 1/d of it. For the terms are the moments of a positive
// measure μ on [0, 1], so the error is ∫ Tₙ(1 − 2x)/(1 + x) dμ/d, and |Tₙ| ≤ 1 (Cohen et al.,
// "Convergence acceleration of alternating series", 2000).
func borweinSum(c *ball.Context, z *ball.Real, s, n int64, prec int) {
	pair := func(c *ball.Context, z *ball.Real, a, b int64) *ball.Real {
		return z.SetInt64(a).MulInt64(c, z, b, ball.Exact)
	}
	d := c.Real()
	// Both p and q have a factor i^s, so that r/q can be ±1/i^s.
	series.Split[*ball.Real]{Stage: "zeta", Term: func(c *ball.Context, k int, _, p, q *ball.Real) {
		if i := int64(k); i > 0 {
			power := ball.PowUint(c, c.Real(), c.Real().SetInt64(i), uint64(s), 2*prec)
			pair(c, p, 2*(n+i-1), n-i+1).Mul(c, p, power, ball.Exact)
			pair(c, q, i, 2*i-1).Mul(c, q, power, ball.Exact)
		}
	}}.SumWithInner(c, d, z, func(c *ball.Context, k int, r *ball.Real) {
		i := int64(k)
		pair(c, r, i*(i%2*2-1), 2*i-1)
	}, int(n)+1, prec)
	factor := takeFrom(c, c.Real(), 1, c.Real().SetMag(ball.Pow2(1-s)), prec)
	z.AddError(count(1)).Quo(c, z, d.Mul(c, d, factor, prec), prec)
}
