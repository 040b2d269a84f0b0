package methods

import (
	"math"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/internal/frame"
	"github.com/lastdigit-go/lastdigit/funcs/series"
	"github.com/lastdigit-go/lastdigit/funcs/special"
)

func gammaMethods() []algorithm {
	return []algorithm{
		byDefault("stirling; sweeney-brent for a short fraction at high precision", unary(special.Gamma[*ball.Real])),
		method("spouge", "Spouge's sum of partial fractions", 2*powersBits, gammaBy(gammaBySpouge)),
		method("stirling", "Stirling's series at a shifted argument", anyBits, gammaBy(frame.Special.Stirling)),
		method("sweeney-brent", "Sweeney and Brent's series for the integral up to a cutoff", linearBits, gammaBy(gammaBySweeney)),
	}
}

// maxGammaArgument is the exponent of x past which Γ(x) nears the end of the range of balls.
const maxGammaArgument = 50

func checkGamma(c *ball.Context, x []*ball.Real) {
	undefinedIf(c, x[0].IsInt() && x[0].Sign() <= 0, "a pole at 0 and each negative integer")
	unreachableIf(c, x[0].Lower().Exp() > maxGammaArgument, "the result is beyond the exponent range")
}

// gammaBy reflects x to the right of 1/2. The kernel gets an exact number there.
func gammaBy(k kernel) enclosure {
	right := func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real {
		// For t > 1/4, |Γ′/Γ| < 5 + log₂ max(t, 1); and e^d − 1 ≤ 2d for d ≤ 1.
		change := x.Rad().Mul(ball.NewMag(uint64(5+max(0, x.Upper().Exp())), 0))
		if change.Exp() > 0 {
			return z.SetIndeterminate()
		}
		k(c, z, c.Real().SetMid(x), prec)
		return z.AddError(z.Upper().Mul(change).Mul2Exp(1))
	}
	return unary(func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real {
		n := x.MidFloat64()
		switch log, _ := math.Lgamma(n); {
		case negligible(x, 1, prec) || x.IsInt() && log/math.Ln2-n < float64(prec):
			return special.Gamma(c, z, x, prec) // 1/x − γ, or a factorial that prec may hold
		case wide(x):
			return z.SetIndeterminate()
		case n >= 0.5:
			return right(c, z, x, prec)
		}
		// Γ(x) = π/(sin πx·Γ(1 − x))
		t := c.Real().Neg(x)
		right(c, z, t.AddInt64(c, t, 1, prec+2*maxGammaArgument), prec)
		z.Mul(c, z, elem.SinPi(c, t, x, prec), prec)
		return z.Quo(c, elem.Pi(c, t, prec), z, prec)
	})
}

// gammaBySpouge has, for an integer a > 2 and within a relative (2π)^−a (Spouge, 1994),
//
//	x·Γ(x) = (x + a)^(x + 1/2)·e^−(x + a)·(√(2π) + Σ c(k)/(x + k)), over 0 < k < a,
//	c(k) = (−1)^(k−1)·(a − k)^(k − 1/2)·e^(a − k)/(k − 1)!.
//
// The largest c(k) is near 2^1.85a, and that much cancels.
func gammaBySpouge(c *ball.Context, z, x *ball.Real, prec int) *ball.Real {
	a := int64(aim(prec))*100/265 + 3
	wp := prec + int(a*185/100) + 3*bits.Len64(uint64(a)) + int(max(0, x.MidExp()))
	e, term, t := elem.E(c, c.Real(), wp), c.Real(), c.Real()
	factor := ball.PowUint(c, c.Real(), e, uint64(a-1), wp) // ±e^(a − k)/(k − 1)!
	elem.Pi(c, z, wp).Mul2Exp(z, 1).Sqrt(c, z, wp)
	e.Inv(c, e, wp)
	for k := int64(1); k < a && c.Err() == nil; k++ {
		ball.PowUint(c, term, t.SetInt64(a-k), uint64(k-1), wp).Mul(c, term, t.Sqrt(c, t, wp), wp)
		z.AddMul(c, factor, term.Quo(c, term, t.AddInt64(c, x, k, wp), wp), wp)
		factor.Mul(c, factor, e, wp).QuoInt64(c, factor, -k, wp)
	}
	wp = prec + 2*bits.Len64(uint64(a)) + 2*int(max(0, x.MidExp()))
	elem.Log(c, term, t.AddInt64(c, x, a, wp), wp).Mul(c, term, e.SetFloat64(0.5).Add(c, e, x, wp), wp)
	z.Mul(c, z, elem.Exp(c, term, term.Sub(c, term, t, wp), prec), prec).Quo(c, z, x, prec)
	// 2π > 2^2.65
	return z.AddError(z.Upper().Mul2Exp(1 - a*265/100))
}

// gammaBySweeney steps to an s from 1/2 to 2, and cuts the integral for Γ(s) at m. The first
// part is m^s·e^−m·Σ m^k/(s·(s + 1)·…·(s + k)) (DLMF 8.7.1), whose terms are below 2·m^k/k!.
// The second is at most ∫ u·e^−u du = (m + 1)·e^−m.
func gammaBySweeney(c *ball.Context, z, x *ball.Real, prec int) *ball.Real {
	steps := max(0, math.Floor(x.MidFloat64())-1)
	if unreachableIf(c, steps > min(maxTerms, maxWork/float64(prec)), "x is too large to step down to 2") {
		return z
	}
	s, wp := c.Real().AddInt64(c, x, -int64(steps), ball.Exact), prec+2*bits.Len(uint(prec))
	m := int64(float64(aim(wp))*math.Ln2) + 1
	n, rest := expSeries().terms(ball.NewMag(uint64(m), 0), ball.Pow2(0))
	series.Split[*ball.Real]{Term: func(c *ball.Context, k int, _, p, q *ball.Real) {
		if q.AddInt64(c, s, int64(k), wp); k > 0 {
			p.SetInt64(m)
		}
	}}.Sum(c, z, n, wp).AddError(rest.Mul2Exp(1))
	t := c.Real().SetInt64(m)
	z.Mul(c, z, elem.Pow(c, t, t, s, wp), wp).AddError(ball.NewMag(uint64(m+1), 0))
	z.Mul(c, z, elem.Exp(c, t, t.SetInt64(-m), wp), wp)
	return z.Mul(c, z, frame.Special.Rising(c, t, s, int(steps), wp), prec)
}
