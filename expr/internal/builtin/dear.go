package builtin

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/ints"
	"github.com/lastdigit-go/lastdigit/funcs/special"
	"github.com/lastdigit-go/lastdigit/internal/exact"
)

// The functions here have rational values that can be far longer than any digits
// asked for. They are exact where the call affords that, and balls otherwise.

func integerAt(i int) func(c *call) {
	return func(c *call) {
		if !c.IsInt(i) {
			c.Int(i)
		}
	}
}

func naturalAt0(c *call) {
	if integerAt(0)(c); c.Sign(0) < 0 {
		c.Domain("n must not be negative")
	}
}

// dearCount takes an estimate of the bits of f(n).
func dearCount(f func(z *big.Rat, n int64, opts ...lastdigit.Option) (*big.Rat, error), bits func(n float64) float64) exactForm {
	return func(c *call, x []*big.Rat) *big.Rat {
		if n, ok := countOf(x[0]); ok && c.AffordsDearly(bits(float64(n))) {
			return ratResult(c)(f(nil, int64(n), c.Options()))
		}
		return nil
	}
}

func exactBernoulli(c *call, x []*big.Rat) *big.Rat {
	if n := x[0].Num(); n.Bit(0) == 1 && n.BitLen() > 1 {
		return new(big.Rat)
	}
	return dearCount(ints.Bernoulli, func(n float64) float64 { return n * max(0, math.Log2(n+1)-4) })(c, x)
}

// bernoulli is for an even n > 0. Past a ball's range it is ±2·n!·ζ(n)/(2π)^n, where 0 < ζ(n) − 1 < 2^(1−n).
func bernoulli(c *call) value {
	const withinBallRange = 40 // bits of n
	n := c.Int(0)
	if n.BitLen() <= withinBallRange {
		return number.Real(c.Enclosed(special.Bernoulli(c.Context, new(ball.Real), n, c.Prec)))
	}
	twiceZeta := number.FromBall(new(ball.Real).SetInt64(2).AddError(ball.Pow2(-1 << (withinBallRange - 1))))
	if n.Bit(1) == 0 {
		twiceZeta = twiceZeta.Neg()
	}
	power := c.Power(number.Real(c.Add(c.Pi(), c.Pi())), c.Args[0])
	return c.Product(number.Real(twiceZeta), c.Quotient(gamma(c, c.Sum(c.Args[0], number.One())), power))
}

func exactBinomial(c *call, x []*big.Rat) *big.Rat {
	top, k := x[0], x[1].Num()
	factors := k
	if top.IsInt() {
		// Up to sign it is (k + rest)!/(k!·rest!), and the smaller part counts the factors.
		rest := new(big.Int).Sub(top.Num(), k)
		if top.Sign() < 0 {
			rest.Not(top.Num())
		}
		if rest.Cmp(k) < 0 {
			factors = rest
		}
	}
	if factors.Sign() < 0 {
		return new(big.Rat)
	}
	// Each factor over k! gains about the bits of e·max(top, k)/k, and of the denominator twice.
	count := math.Exp2(exact.Log2(factors))
	gain := max(0, max(exact.Log2(top.Num()), exact.Log2(k))-math.Log2(count+1)) + 2 + 3*exact.Log2(top.Denom())
	switch {
	case factors.Sign() > 0 && !c.AffordsDearly(count*gain/2):
		return nil
	case top.IsInt():
		return intResult(c)(ints.Binomial(nil, top.Num(), k, c.Options()))
	}
	return ratResult(c)(ints.BinomialRat(nil, top, k.Int64(), c.Options()))
}

// logBinomial is for 0 < k < x.
func logBinomial(c *ball.Context, z realBall, x []realBall, prec int) {
	k, rest := new(ball.Real).AddInt64(c, x[1], 1, prec), new(ball.Real).Sub(c, x[0], x[1], prec)
	logBeta(c, z, []realBall{k, rest.AddInt64(c, rest, 1, prec)}, prec)
	z.Add(c, z, elem.Log1p(c, k, x[0], prec), prec).Neg(z)
}

func exactRecurrence(f func(z *big.Int, n int64, opts ...lastdigit.Option) (*big.Int, error)) exactForm {
	return func(c *call, x []*big.Rat) *big.Rat {
		const bitsPerStep = 0.7
		if n := x[0].Num(); n.BitLen() < 63 && c.Affords(bitsPerStep*math.Abs(float64(n.Int64()))) {
			return intResult(c)(f(nil, n.Int64(), c.Options()))
		}
		return nil
	}
}

// binet is φ^n + sign·(−φ)^−n, over √5 for the sign −1.
func binet(sign int64) form {
	return of(func(c *call, n value) value {
		phi := number.Real(c.Constant(elem.Phi))
		sum := c.Sum(c.Power(phi, n), c.Product(whole(sign), c.Power(phi.Neg(), n.Neg())))
		if sign < 0 {
			return c.Quotient(sum, sqrt(c, whole(5)))
		}
		return sum
	})
}
