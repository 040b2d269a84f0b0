package builtin

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
)

// onAstronomical is the General form f for a real argument past 2^(2^scaleBits).
func onAstronomical(f func(c *call, x scalar) scalar) form {
	return func(c *call) (value, bool) {
		if !c.IsHuge(c.Args[0].Re) {
			return value{}, false
		}
		return onReals(f)(c)
	}
}

// saturatedTanh uses 0 < 1 − tanh |x| < 1/|x|.
func saturatedTanh(c *call, x scalar) scalar {
	return c.Add(number.Small(int64(x.Sign())), number.Negligible(-x.Sign()))
}

// logOfTwice encloses asinh |x| and acosh |x|, which are within 1/|x| of log 2|x|.
func logOfTwice(c *call, x scalar) scalar {
	return c.Add(c.LogReal(c.Mul(number.Small(2), x.Abs())), number.Negligible(0))
}

// nearIdentity is the General form for a tiny x with a scale, which it keeps,
// of a function x ± a·x^power + … with 0 < a ≤ 1/2. For |x| < 1/4 each of them
// is x·(1 + t), where |t| < |x|^(power−1) has the sign of ±x^(power−1): the later
// coefficients are at most a, so their terms add up to under a third of the first.
func nearIdentity(power uint64, sign int) form {
	return func(c *call) (value, bool) {
		x := c.Args[0].Re
		if !c.Args[0].IsReal() || !x.HasScale() || x.Sign() == 0 || x.Log2()*float64(power-1) > -float64(max(c.Prec, 16)) {
			return value{}, false
		}
		// The estimate above is no bound.
		size, side := c.AsBall(x).Upper(), sign
		if size.Exp() > -2 {
			return value{}, false
		}
		if power%2 == 0 {
			side *= x.Sign()
		}
		factor := new(ball.Real).SetInt64(1).AddSignedError(size.Pow(power-1), side)
		return value{Re: c.Mul(x, number.FromBall(factor))}, true
	}
}

// nearOne is the General form for a vanishing real x, as [number.Machine.NearOne] has it.
func nearOne(f func(c *ball.Context, z, x realBall, prec int) realBall, power, divisor int64) form {
	return func(c *call) (value, bool) {
		if !c.Args[0].IsReal() {
			return value{}, false
		}
		z, ok := c.NearOne(f, c.Args[0].Re, power, divisor)
		return number.Real(z), ok
	}
}
