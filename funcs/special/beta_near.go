package special

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/internal/anchor"
)

// poleDistance returns a lower bound on the distance from x to the poles of Γ.
func poleDistance[T ball.Number[T]](c *ball.Context, x T) ball.Mag {
	defer c.Release(c.Mark())
	m := ball.Temp[T](c).SetMid(x)
	if re, _ := m.Parts(); re.MidSign() < 0 {
		re.Sub(c, re, elem.Round(c, c.Real(), re, re.MidPrec()+2), slopeBits)
	}
	return m.Lower().SubDown(x.Rad())
}

// meanDigamma returns (log Γ(x + y) − log Γ(x))/y in a temporary, for an x that is at
// least ρ from every pole, and |y| ≤ ρ/16.
//
// By the midpoint rule that is ψ(x + y/2) + E, with |E| ≤ |y|²·max|ψ″|/24. At a distance
// d from the poles, |ψ″| ≤ 2·Σ|w + k|^−3 ≤ 4/d³ + 4/d². Moving x by ρ/4 and y by |y| leaves
// d ≥ ρ/2, and so |E| ≤ 6·|y|²·(1 + ρ)/ρ³, from which Cauchy's estimate gives the slopes.
// On the way to the real axis ρ holds only if Im x is small.
func meanDigamma[T ball.Number[T]](c *ball.Context, x, y T, rho ball.Mag, prec int) T {
	z := ball.Temp[T](c).Mul2Exp(y, -1)
	if rho.Exp() < 64 {
		prec += midLength(x) // x may be beside a pole
	}
	if re, _ := x.Parts(); isLeft(x) && height(x).Less(count(prec).Mul2Exp(1)) {
		prec += bitsAbovePoint(re, maxWholeBits) // for the cotangent
	}
	Digamma(c, z, z.Add(c, z, x, prec), prec)
	inverse := count(1).Quo(rho)
	slope := y.Upper().Mul(inverse.Pow(2)).Mul(inverse.Add(count(1))).Mul(count(6))
	size, imaginary := slope.Mul(y.Upper()), ball.InfMag()
	if height(x).Less(rho.Mul2Exp(-4)) {
		imaginary = slope.Mul(height(y)).Add(size.Mul(height(x)).Mul(inverse).Mul2Exp(2))
	}
	return addRemainder(z, size, imaginary)
}

// betaBesidePole sets z to B(x, y) for a y far below 1 and below x's distance ρ from
// the poles. With D the difference of the means of ψ from 1 and from x, that is
//
//	e^(yD)/y = 1/y + D·(1 + yD/2 + …).
func betaBesidePole[T ball.Number[T]](c *ball.Context, z, x, y T, rho ball.Mag, prec int) {
	d := meanDigamma(c, ball.Temp[T](c).SetInt64(1), y, count(1), prec)
	d.Sub(c, d, meanDigamma(c, x, y, rho, prec), prec)
	t := ball.Temp[T](c).Mul(c, y, d, prec)
	if !isNegligible(t, 0) {
		z.SetIndeterminate()
		return
	}
	factor := addTail(linear(c, c.Real().SetInt64(1), c.Real().SetFloat64(0.5), t, prec), t, 2)
	reciprocalPlus(c, z, y, d.Mul(c, d, factor, prec), prec)
}

// betaBesideOrigin sets z to B(x, y), for u = |x| + |y| ≤ 1/16.
//
// That is (x + y)/(xy) times Γ(1 + x)·Γ(1 + y)/Γ(1 + x + y) = e^(−xy·m) = 1 − xy·F, where m is a
// mean of ψ′ within u of 1. As |ψ″| < 6 within 1/4 of 1, |F − ζ(2)| ≤ 2 for u ≤ 1/4. So by
// Cauchy's estimate F = ζ(2) − ζ(3)·(x + y) + r, with |r| ≤ 64u² for u ≤ 1/8, and the slope of
// r in x or y is at most 256u.
func betaBesideOrigin[T ball.Number[T]](c *ball.Context, z, x, y T, prec int) {
	sum, u, wp := ball.Temp[T](c).Add(c, x, y, prec), x.Upper().Add(y.Upper()), max(constantBits(x, prec), constantBits(y, prec))
	rest := linear(c, c.Real().Neg(zetaOfTwo(c, wp)), elem.Apery(c, c.Real(), wp), sum, prec)
	addRemainder(rest, u.Pow(2).Mul2Exp(6), height(x).Add(height(y)).Mul(u).Mul2Exp(8)).Mul(c, rest, sum, prec)
	z.Quo(c, sum, z.Mul(c, x, y, prec), prec).Add(c, z, rest, prec)
	settle(c, z, rest, prec, func() (num, den anchor.Complex) {
		a, b := sparse(c, x), sparse(c, y)
		return a.Plus(c, b), a.Times(c, b)
	})
}
