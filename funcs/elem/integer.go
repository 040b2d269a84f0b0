package elem

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/domain"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Floor sets z to the greatest integer not above x. Where x may lie on either
// side of a step, z is inexact and holds both values; so too for Ceil, Trunc,
// Round and Mod.
func Floor(c *ball.Context, z, x *ball.Real, prec int) *ball.Real {
	if x.IsInt() {
		return z.Round(x, prec)
	}
	defer c.Release(c.Mark())
	// n is the midpoint, truncated.
	n := c.Real()
	if x.MidExp() > 0 {
		n.Round(x, int(min(x.MidExp(), ball.Exact))).SetMid(n)
	}
	d := c.Real().Sub(c, x, n, ball.Exact)
	switch {
	case d.Sign() > 0 && (d.IsExact() || d.CmpInt64(c, 1) < 0):
		return z.Round(n, prec)
	case d.Sign() < 0 && (d.IsExact() || d.CmpInt64(c, -1) > 0):
		return z.AddInt64(c, n, -1, prec)
	}
	return z.Round(x, prec).AddError(ball.Pow2(0))
}

// Ceil sets z to the least integer not below x.
func Ceil(c *ball.Context, z, x *ball.Real, prec int) *ball.Real {
	return z.Neg(Floor(c, z, z.Neg(x), prec))
}

// Trunc sets z to x rounded to an integer towards zero.
func Trunc(c *ball.Context, z, x *ball.Real, prec int) *ball.Real {
	switch {
	case x.Upper().Exp() <= 0:
		return z.SetInt64(0)
	case x.Sign() > 0:
		return Floor(c, z, x, prec)
	case x.Sign() < 0:
		return Ceil(c, z, x, prec)
	}
	return z.Round(x, prec).AddError(ball.Pow2(0))
}

// Round sets z to the integer nearest to x, with halves going away from zero.
func Round(c *ball.Context, z, x *ball.Real, prec int) *ball.Real {
	switch {
	case x.IsInt():
		return z.Round(x, prec)
	case x.Upper().Exp() < 0:
		return z.SetInt64(0)
	case x.ContainsZero():
		return z.Round(x, prec).AddError(ball.Pow2(0))
	}
	defer c.Release(c.Mark())
	half := c.Real().SetInt64(int64(x.Sign()))
	length := x.MidPrec() + 4
	if !x.IsExact() {
		length = max(length, min(x.Accuracy(), prec+x.MidPrec())+4)
	}
	return Trunc(c, z, z.Add(c, x, half.Mul2Exp(half, -1), length), prec)
}

// Mod sets z to x − n·y, where n is x/y truncated; the result has the sign of x.
func Mod(c *ball.Context, z, x, y *ball.Real, prec int) *ball.Real {
	if refused(c, x, prec) || y.ContainsZero() {
		return domain.Reject(c, z, y.IsZero(), "division by zero")
	}
	if x.Upper().Less(y.Lower()) {
		return z.Round(x, prec)
	}
	if x.IsExact() && y.IsExact() {
		return modExact(c, z, x, y, prec)
	}
	defer c.Release(c.Mark())
	wp := prec + guardBits + int(max(0, min(x.MidExp()-y.MidExp(), int64(min(x.Accuracy(), y.Accuracy())))))
	n := c.Real().Quo(c, x, y, wp)
	return z.Sub(c, x, Trunc(c, n, n, wp).Mul(c, n, y, wp), prec)
}

// modExact is Mod for exact operands with |x| not far below |y|.
func modExact(c *ball.Context, z, x, y *ball.Real, prec int) *ball.Real {
	j := job.Of(c)
	lowX, lowY := x.MidExp()-int64(x.MidPrec()), y.MidExp()-int64(y.MidPrec())
	unit := min(lowX, lowY)
	// A wide gap in the exponents is bridged by a modular power.
	gap := lowX - unit
	if gap <= int64(4*y.MidPrec())+256 {
		gap = 0
	}
	r, modulus := x.MidInt(c, new(big.Int), -unit-gap), y.MidInt(c, new(big.Int), -unit)
	if j.Failed() {
		return z.SetIndeterminate()
	}
	if modulus.Abs(modulus); gap > 0 {
		j.Mul(r, r, j.ModPow(new(big.Int), big.NewInt(2), big.NewInt(gap), modulus))
	}
	j.QuoRem(new(big.Int), r, r, modulus)
	return z.SetBits(r.Sign() < 0, r.Bits(), unit, prec)
}
