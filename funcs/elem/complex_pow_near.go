package elem

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/anchor"
)

// binomialTerms is the degree to which settle expands a power. A part's anchor
// has degree 2 at most, and its first correction at most two more; this leaves room
// for one of them to cancel. Anything deeper is left to a higher precision.
const binomialTerms = 6

// settle settles z = x^e, for exact arguments that are astronomically near simpler
// ones. Let x = base·(1 + it) with base on an axis, or t = 0, and let y = u + η with
// u real. Then
//
//	x^(y/n) = base^(u/n) · (1 + it)^(y/n) · exp(η/n · log base),
//
// where only the first factor is not close to 1. The function power sets z to
// x^(u/n) for a u > 0, exactly if it can.
func (e exponent) settle(c *ball.Context, z, x *ball.Complex, prec int, power func(z, x *ball.Complex, u *ball.Real)) {
	tinyRe, lopsided := !e.y.Re.IsZero() && negligible(&e.y.Re, 2, prec), anchor.Lopsided(x, prec)
	if !lopsided && !tinyRe && (e.y.Im.IsZero() || !negligible(&e.y.Im, 2, prec)) {
		return
	}
	if x.Im.MidSign() < 0 {
		// A base on the cut counts as above it, so x must be there too.
		e.y = c.Complex().Conj(e.y)
		e.settle(c, z.Conj(z), c.Complex().Conj(x), prec, power)
		z.Conj(z)
		return
	}
	anchor.SettleFraction(c, z, prec, func() (num anchor.Complex, den anchor.Sum) {
		base, u, eta := c.Complex().Set(x), c.Real(), c.Complex().Set(e.y)
		if !tinyRe {
			u.Swap(&eta.Re)
		}
		num, den = anchor.Complex{Re: anchor.Int(c, 1)}, anchor.Int(c, 1)
		if lopsided {
			num, den = e.binomial(c, base)
		}
		if !u.IsZero() {
			t := c.Complex()
			power(t, base, c.Real().Abs(u))
			w := anchor.OfComplex(t)
			if u.MidSign() < 0 {
				w, den = w.Conj(c), den.Times(c, w.Norm(c))
			}
			num = num.Times(c, w)
		}
		if !eta.IsZero() {
			eta.Mul(c, eta, logComplex(c, base, base, prec), prec).QuoReal(c, eta, e.n, prec)
			num = num.Plus(c, num.Times(c, anchor.OfComplex(expm1Complex(c, eta, prec))))
		}
		return num, den
	})
}

// binomial drops the smaller part of x, which divides x by some 1 + it, and returns
// (1 + it)^e as a fraction with a positive denominator.
func (e exponent) binomial(c *ball.Context, x *ball.Complex) (num anchor.Complex, den anchor.Sum) {
	large, small, sign := &x.Re, &x.Im, 1
	if large.MidExp() < small.MidExp() {
		large, small, sign = small, large, -1
	}
	rise := anchor.Complex{Im: anchor.Of(withSign(c.Real(), small, sign*large.MidSign()))}
	run, n := anchor.Of(c.Real().Abs(large)), anchor.Of(e.n)

	// Each term is the last times (e − k + 1)·it/k, which is at most ρ = (|y| + 1)·|t|.
	// If ρ ≤ 1/2, those left out add up to at most 2ρ times the last one kept.
	rho, rest := e.y.Upper().Add(ball.Pow2(0)).Mul(small.Upper()).Quo(large.Lower()), c.Complex()
	if rest.AddError(rho.Mul2Exp(1)); rho.Exp() >= 0 {
		rest.SetIndeterminate()
	}
	small.SetInt64(0)
	den = anchor.Int(c, 1)
	num = anchor.OfComplex(rest).Plus(c, anchor.Complex{Re: den})
	for k := int64(binomialTerms); k > 0; k-- {
		factor := anchor.OfComplex(e.y).Plus(c, anchor.Complex{Re: n.Scaled(c, 1-k)})
		den = den.Times(c, run).Times(c, n).Scaled(c, k)
		num = num.Times(c, factor.Times(c, rise)).Plus(c, anchor.Complex{Re: den})
	}
	return num, den
}

// angleBesideUnit sets z to the angle of (1 + it)^y, if x is ±1 or ±i times 1 + it
// for a negligible t of the given sign. For y = u + iv that is
//
//	u·atan t + v·log(1 + t²)/2 = t·(u + vt/2 − t²·(u/3 + vt/4) + r),
//
// where |r| ≤ t⁴·(|u| + |vt|), as both series alternate. If u + vt/2 cancels, which
// it does here without rounding, the next term cannot.
func angleBesideUnit(c *ball.Context, z *ball.Real, x, y *ball.Complex, sign, prec int) {
	large, t := reflected(c, &x.Re), reflected(c, &x.Im)
	if large.MidExp() < t.MidExp() {
		large, t = t, large
	}
	if n, _ := large.Int64(); n != 1 || !t.IsExact() || !anchor.Lopsided(x, max(prec, axialBits)) {
		return
	}
	half := c.Real().Mul(c, &y.Im, withSign(t, t, sign), ball.Exact)
	rest := t.Upper().Pow(4).Mul(y.Re.Upper().Add(half.Upper()))
	z.Add(c, &y.Re, half.Mul2Exp(half, -1), prec)
	next := c.Real().QuoInt64(c, &y.Re, 3, prec)
	next.Add(c, next, half.Mul2Exp(half, -1), prec).Mul(c, next, t, prec)
	z.SubMul(c, next, t, prec).AddError(rest).Mul(c, z, t, prec)
}

// expm1Complex returns e^x − 1 in a temporary, with each part accurate for a small x:
// e^(a+ib) − 1 = (e^a − 1)·cos b − 2·sin²(b/2) + i·e^a·sin b.
func expm1Complex(c *ball.Context, x *ball.Complex, prec int) *ball.Complex {
	z, half, growth := c.Complex(), c.Real().Mul2Exp(&x.Im, -1), Expm1(c, c.Real(), &x.Re, prec)
	sinCosReal(c, &z.Im, &z.Re, &x.Im, prec)
	sinCosReal(c, half, nil, half, prec)
	z.Re.Mul(c, &z.Re, growth, prec).SubMul(c, half, c.Real().Mul2Exp(half, 1), prec)
	z.Im.AddMul(c, &z.Im, growth, prec)
	return z
}
