package ball

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// Mul sets z to x·y. Passing one pointer for both squares, which is faster.
func (z *Real) Mul(c *Context, x, y *Real, prec int) *Real { return z.mul(c, x, y, prec) }

func (z *Real) mulAny(c *Context, x, y *Real, prec int) *Real {
	if !x.IsFinite() || !y.IsFinite() {
		return z.SetIndeterminate()
	}
	if x.IsZero() || y.IsZero() {
		return z.setZero()
	}
	rad, side := Mag{}, unknown
	if !x.IsExact() || !y.IsExact() {
		rad = productRadius(x, y)
	}
	// With midpoints a, b and errors s, t: xy − ab = a·t + s·y.
	if x.side != unknown || y.side != unknown {
		side = y.lean().timesMid(x).plus(x.lean().times(y.Sign()))
	}
	if len(x.mant) == 0 || len(y.mant) == 0 {
		sign := lean(x.Sign() * y.Sign())
		return z.setZero().finish(rad, side, false, prec).keepSign(sign)
	}
	exp, sign := x.exp+y.exp, unknown
	if exp <= -maxExp {
		sign = lean(x.Sign() * y.Sign())
	}

	// The mantissas lie in [1/2, 1), and their product is formed to n words, one
	// past the precision. Cutting each operand to n words and skipping the low
	// half cost at most 2n+6 units of that word, far less than an ulp.
	// A longer product cannot be exact, as neither mantissa has a zero low word.
	n := wordsFor(prec) + 1
	a, b := top(x.mant, n), top(y.mant, n)
	full := len(a) + len(b)
	if !c.fits(full) {
		return z.SetIndeterminate()
	}
	var product []big.Word
	switch {
	case min(len(a), len(b)) >= backendMulWords:
		product = c.scratch(min(full, n))
		job.Of(c).MulHigh(product, a, b)
	case full <= n || n > 2*backendMulWords:
		product = c.scratch(full)
		word.Mul(product, a, b)
	case x == y:
		buf := c.scratch(2*n + 1)
		product = buf[:n]
		word.SqrTop(product, a, buf[n:])
	default:
		product = c.scratch(n)
		word.MulTop(product, a, b)
	}
	inexact := z.setMid(x.neg != y.neg, product, exp, prec)
	return z.finish(rad, side, inexact || full > n, prec).keepSign(sign)
}

// productRadius bounds |a·t| + |s·b| + |s·t|, for finite balls with midpoints
// a, b and errors s, t. The terms are summed unnormalised, in 2^−60ths of the
// largest one's power of two; a factor of 0 has an exponent too low to count.
func productRadius(x, y *Real) Mag {
	a, b, s, t := x.headUpper(), y.headUpper(), x.rad.Exp(), y.rad.Exp()
	at, sb, st := x.MidExp()+t, s+y.MidExp(), s+t
	e := max(at, sb, st)
	return magUp(shiftUp(a*y.rad.man, e-at)+shiftUp(x.rad.man*b, e-sb)+shiftUp(x.rad.man*y.rad.man, e-st), e-2*magBits)
}

func (c *Context) dropViews() { c.viewX, c.viewY = big.Int{}, big.Int{} }

// MulInt64 sets z to x·n.
func (z *Real) MulInt64(c *Context, x *Real, n int64, prec int) *Real {
	return z.Mul(c, x, c.operand.SetInt64(n), prec)
}

// MulInt sets z to x·n.
func (z *Real) MulInt(c *Context, x *Real, n *big.Int, prec int) *Real {
	return z.Mul(c, x, c.operand.SetInt(n), prec)
}

// MulReal is Mul, under the name that [Complex] shares.
func (z *Real) MulReal(c *Context, x, y *Real, prec int) *Real { return z.Mul(c, x, y, prec) }

// AddMul sets z to z + x·y.
func (z *Real) AddMul(c *Context, x, y *Real, prec int) *Real {
	return z.add(c, z, c.operand.Mul(c, x, y, prec), 1, prec)
}

// SubMul sets z to z − x·y.
func (z *Real) SubMul(c *Context, x, y *Real, prec int) *Real {
	return z.add(c, z, c.operand.Mul(c, x, y, prec), -1, prec)
}
