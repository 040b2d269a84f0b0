package classical

import (
	"math"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// legendre sets z to P_n(x), on [−1, 1] in a time that hardly depends on n. It
// declines an x close to zero at low degree, where only the recurrence keeps the
// relative accuracy.
func legendre(c *ball.Context, z *ball.Real, n int64, x *ball.Real, prec int) bool {
	defer c.Release(c.Mark())
	prec += 12 + 2*bits.Len64(uint64(n))
	degree := ball.NewMag(uint64(n), 0)
	if x.Upper().Mul(degree).Less(ball.Pow2(0)) {
		return legendreNearZero(c, z, n, x, prec)
	}
	at, slack := c.Real().Set(x), ball.Mag{}
	if x.MidSign() < 0 {
		at.Neg(at)
	}
	negate := n%2 == 1 && x.MidSign() < 0
	inside := at.CmpInt64(c, 1) < 0 && at.Rad().Less(ball.Pow2(0))
	switch {
	case inside: // there |P_n′| ≤ n(n+1)/2
		slack = at.Rad().Mul(degree).Mul(degree)
		at.SetMid(at)
	case !x.Rad().Mul(degree).Less(x.Lower()):
		z.SetIndeterminate()
		return true
	}
	var terms, gammaTerms int64
	if inside {
		terms = asymptoticTerms(n, -1-sineSquared(c, at, 64).Lower().Log2()/2, prec)
	}
	if terms > 0 {
		gammaTerms = asymptoticTerms(n, 0, prec)
	}
	if gammaTerms > 0 {
		stieltjes(c, z, n, at, terms, gammaTerms, prec)
	} else {
		legendreNearOne(c, z, n, at, prec)
	}
	if z.AddError(slack); negate {
		z.Neg(z)
	}
	return true
}

// scaleByRatio multiplies z by a·b/(p·q), where only a may be negative.
func scaleByRatio[T ball.Number[T]](c *ball.Context, z T, a, b, p, q int64, prec int) {
	if max(a, -a, b, p, q) <= math.MaxInt32 {
		z.MulInt64(c, z, a*b, prec).QuoInt64(c, z, p*q, prec)
	} else {
		z.MulInt64(c, z, a, prec).MulInt64(c, z, b, prec).QuoInt64(c, z, p, prec).QuoInt64(c, z, q, prec)
	}
}

// terminating sets z to ₂F₁(−m, b/2; d/2; u), for b ≥ d > 0. The ratio of its
// terms falls in magnitude, so once that is at most ½ the tail is at most the
// last term.
func terminating(c *ball.Context, z *ball.Real, m, b, d int64, u *ball.Real, prec int) {
	defer c.Release(c.Mark())
	term, sum, size := c.Real().SetInt64(1), c.Real().SetInt64(1), u.Upper()
	for k := int64(0); k < m && (k%64 != 63 || c.Err() == nil); k++ {
		if term.Upper().Exp() < max(0, sum.MidExp())-int64(prec) {
			rise := size.Mul(ball.NewMag(uint64(m-k), 1)).Mul(ball.NewMag(uint64(b+2*k), 0))
			if rise.Less(ball.NewMagDown(uint64(k+1), 0).MulDown(ball.NewMagDown(uint64(d+2*k), 0))) {
				sum.AddError(term.Upper())
				break
			}
		}
		scaleByRatio(c, term.Mul(c, term, u, prec), k-m, b+2*k, k+1, d+2*k, prec)
		sum.Add(c, sum, term, prec)
	}
	z.Swap(sum)
}

// legendreNearOne sums ₂F₁(−n, n+1; 1; u) with u = (1−x)/2. Below 1 its terms
// alternate and reach about exp(2n·√u). Dyadic x gives dyadic terms, so at some
// precision the sum is exact.
func legendreNearOne(c *ball.Context, z *ball.Real, n int64, x *ball.Real, prec int) {
	u := c.Real().SetInt64(1)
	reach := min(2*float64(n)*math.Exp2((c.Real().Sub(c, u, x, 64).Upper().Log2()-1)/2), 2*float64(n))
	if min(reach, float64(n)) > maxSteps {
		failDegree(job.Of(c))
		return
	}
	if x.CmpInt64(c, 1) <= 0 {
		prec += int(reach * math.Log2E)
	}
	terminating(c, z, n, 2*n+2, 2, u.Mul2Exp(u.Sub(c, u, x, prec), -1), prec)
}

// legendreNearZero uses, with m = ⌊n/2⌋, r = n mod 2 and g = Γ(m+1)/Γ(m+3/2),
//
//	P_n(x) = (−1)^m·2/((2m+1)·g·√π)·(n·x)^r·₂F₁(−m, m+r+½; r+½; x²).
func legendreNearZero(c *ball.Context, z *ball.Real, n int64, x *ball.Real, prec int) bool {
	m, r := n/2, n%2
	terms := asymptoticTerms(m, 0, prec)
	if terms == 0 {
		return false
	}
	sum, scale := c.Real().Mul(c, x, x, prec), gammaRatioSquared(c, m, terms, prec)
	terminating(c, sum, m, 2*(m+r)+1, 2*r+1, sum, prec)
	if r == 1 {
		sum.Mul(c, sum, x, prec).MulInt64(c, sum, n, prec)
	}
	scale.Mul(c, scale, elem.Pi(c, c.Real(), prec), prec).Sqrt(c, scale, prec).MulInt64(c, scale, 2*m+1, prec)
	z.Quo(c, sum.MulInt64(c, sum, 2-4*(m%2), prec), scale, prec)
	return true
}

// asymptoticTerms guesses how many terms of ₂F₁(½, ½; n+3/2; w) give prec bits,
// where log₂|w| = size. It returns 0 if they are too many or never small enough.
func asymptoticTerms(n int64, size float64, prec int) int64 {
	term := 0.0
	for k := 1.0; k*degreesPerTerm < float64(n) && k < maxSteps; k++ {
		ratio := size + math.Log2((k-0.5)*(k-0.5)/(k*(float64(n)+k+0.5)))
		if term += ratio; ratio >= 0 {
			break
		}
		if term < -float64(prec) {
			return int64(k)
		}
	}
	return 0
}

// halves sets z to the first terms of ₂F₁(½, ½; d/2; w), and bounds the size of the next.
func halves[T ball.Number[T]](c *ball.Context, z T, d int64, w T, terms int64, prec int) ball.Mag {
	next, size := ball.Pow2(0), w.Upper()
	z.SetInt64(0)
	for k := terms - 1; k >= 0 && (k%64 != 63 || c.Err() == nil); k-- {
		scaleByRatio(c, z.Mul(c, z, w, prec), 2*k+1, 2*k+1, 2*k+2, d+2*k, prec)
		z.AddInt64(c, z, 1, prec)
		next = next.Mul(size).Mul(ball.NewMag(uint64((2*k+1)*(2*k+1)), 0)).Quo(ball.NewMagDown(uint64(2*k+2), 0).MulDown(ball.NewMagDown(uint64(d+2*k), 0)))
	}
	return next
}

// gammaRatioSquared returns (Γ(n+1)/Γ(n+3/2))², which by Gauss's sum is
// ₂F₁(½, ½; n+2; 1)/(n+1). The ratio of terms k+1 and k is below (k+1)/(k+n+2),
// so by the same sum the tail from term K is at most (K+n+1)/n of that term: under
// twice, as K < n − 1.
func gammaRatioSquared(c *ball.Context, n, terms int64, prec int) *ball.Real {
	z := c.Real()
	z.AddError(halves(c, z, 2*n+4, c.Real().SetInt64(1), terms, prec).Mul2Exp(1))
	return z.QuoInt64(c, z, n+1, prec)
}

// stieltjes sums Stieltjes's series for P_n. With
// x = cos θ, y = sin θ and w = (1 − i·x/y)/2, of modulus 1/(2y),
//
//	P_n(x) = 2/√π·Γ(n+1)/Γ(n+3/2)·Re((x + i·y)^n·√w·₂F₁(½, ½; n+3/2; w)).
//
// By Euler's integral, and 1/√(1 − v) being the mean of 1/(1 − v·sin²φ), that ₂F₁
// is a mean of 1/(1 − s·w) over s in [0, 1], and its terms are the means of (s·w)^k.
// K terms leave (s·w)^K/(1 − s·w), and Re w = ½. So for 0 < θ < π, whether or not
// the series converges, the error is at most twice the first term left out.
func stieltjes(c *ball.Context, z *ball.Real, n int64, x *ball.Real, terms, gammaTerms int64, prec int) {
	y, scale := sineSquared(c, x, prec), c.Real()
	y.Sqrt(c, y, prec)
	w, sum, turn, power := c.Complex().SetInt64(1), c.Complex(), c.Complex(), c.Complex()
	w.Im.Neg(w.Im.Quo(c, x, y, prec))
	w.Mul2Exp(w, -1)
	tail := halves(c, sum, 2*n+3, w, terms, prec).Mul2Exp(1).Mul(w.Upper().Sqrt())
	turn.Re.Set(x)
	turn.Im.Set(y)
	ball.PowUint(c, power, turn, uint64(n), prec)
	sum.Mul(c, sum, power, prec).Mul(c, sum, w.Sqrt(c, w, prec), prec)
	scale.Quo(c, gammaRatioSquared(c, n, gammaTerms, prec), elem.Pi(c, scale, prec), prec).Sqrt(c, scale, prec)
	z.Mul2Exp(z.Mul(c, sum.Re.AddError(tail), scale, prec), 1)
}

// sineSquared returns 1 − x², with no cancellation near 1.
func sineSquared(c *ball.Context, x *ball.Real, prec int) *ball.Real {
	y := c.Real().SetInt64(1)
	return y.Sub(c, y, x, prec).Mul(c, y, c.Real().AddInt64(c, x, 1, prec), prec)
}
