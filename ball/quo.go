package ball

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// Quo sets z to x/y, which is indeterminate if y may be 0.
func (z *Real) Quo(c *Context, x, y *Real, prec int) *Real {
	n := c.plainLength(prec, max(len(x.mant), len(y.mant)))
	if !x.isNarrow(n) || !y.isNarrow(n) || n > shortWords && len(y.mant) >= backendQuoWords {
		return z.quoAny(c, x, y, prec)
	}
	var rad spread
	if x.rad.man|y.rad.man != 0 {
		rad = quotientSpread(x, y)
	}
	z.exp, z.neg = x.exp-y.exp, x.neg != y.neg
	var shift int64
	var lost uint
	if n <= shortWords {
		shift, lost = z.quoWords(int(n), x.mant, y.mant)
	} else {
		shift, lost = z.quoInLoops(c, int(n), x.mant, y.mant)
	}
	z.exp += shift
	return z.settle(rad, lost, prec)
}

// quoInLoops is quoWords at any length.
func (z *Real) quoInLoops(c *Context, n int, x, y []big.Word) (shift int64, lost uint) {
	both := min(len(x), len(y))
	if order := word.Cmp(top(x, both), top(y, both)); order > 0 || order == 0 && len(x) >= len(y) {
		shift = 1
	}
	buf := c.scratch(2*n + len(y))
	u, q := buf[n:], buf[:n]
	place(u, x, 0, uint(shift))
	if len(y) == 1 {
		lost = uint(word.QuoWord(u, u, y[0]))
		q = u[:n]
	} else if word.QuoRem(q, u, y); !word.IsZero(u[:len(y)]) {
		lost = 1
	}
	z.setWords(q)
	return shift, lost
}

func (z *Real) quoAny(c *Context, x, y *Real, prec int) *Real {
	least := y.Lower()
	if least.IsZero() || !x.IsFinite() {
		if y.IsZero() {
			job.Of(c).NoteCause("division by zero")
		}
		return z.SetIndeterminate()
	}
	// With midpoints a, b and errors s, t: x/y − a/b = (s − t·a/b)/y.
	rad, side := x.rad, unknown
	if !y.IsExact() {
		rad = rad.Add(y.rad.Quo(y.midLower()).Mul(x.midUpper()))
	}
	if !rad.IsZero() {
		rad = rad.Quo(least)
	}
	if x.side != unknown || y.side != unknown {
		side = x.lean().plus(y.lean().timesMid(x).times(-y.MidSign())).times(y.MidSign())
	}
	if len(x.mant) == 0 {
		return z.setZero().finish(rad, side, false, prec)
	}
	sign := lean(x.Sign() * y.MidSign())

	// The ratio of the mantissas lies in (1/2, 2), and is formed to n words past
	// the point, which is at least four bits past the precision. Cutting the
	// divisor to n words moves it by under 4 units of the last word, and cutting
	// the dividend and the quotient by under 1: in all, less than an ulp.
	n := wordsFor(min(prec, Exact) + 4)
	v := top(y.mant, n)
	length := n + len(v)
	if !c.fits(length) {
		return z.SetIndeterminate()
	}
	buf := c.scratch(length + 1 + n + 1)
	u, q := buf[:length+1], buf[length+1:]
	cut := place(u, x.mant, 1, 0) || len(v) < len(y.mant)
	var exact bool
	switch {
	case len(v) == 1:
		exact = word.QuoWord(q, u[:length], v[0]) == 0
	case len(v) < backendQuoWords:
		word.QuoRem(q, u, v)
		exact = word.IsZero(u[:len(v)])
	default:
		exact = c.longQuotient(q, u, v, cut)
	}
	inexact := z.setMid(x.neg != y.neg, q, x.exp-y.exp+word.Bits, prec)
	return z.finish(rad, side, inexact || cut || !exact, prec).keepSign(sign)
}

// longQuotient sets q to ⌊u/v⌋ and reports whether nothing remains, which it
// does not look into if an operand was cut.
func (c *Context) longQuotient(q, u, v []big.Word, cut bool) (exact bool) {
	defer c.dropViews()
	j := job.Of(c)
	j.Quo(&c.long, c.viewX.SetBits(u), c.viewY.SetBits(v))
	clear(q[copy(q, c.long.Bits()):])
	return !cut && mayBeProduct(u, q, v) && j.Mul(&c.rest, &c.long, &c.viewY).Cmp(&c.viewX) == 0
}

// mayBeProduct tests the low words of u = x·y, for nonzero x and y. That spares
// nearly every inexact quotient and root the whole product.
func mayBeProduct(u, x, y []big.Word) bool {
	i, k := 0, 0
	for x[i] == 0 {
		i++
	}
	for y[k] == 0 {
		k++
	}
	return x[i]*y[k] == u[i+k] && word.IsZero(u[:i+k])
}

// Inv sets z to 1/x.
func (z *Real) Inv(c *Context, x *Real, prec int) *Real {
	return z.Quo(c, c.operand.SetInt64(1), x, prec)
}

// QuoInt64 sets z to x/n.
func (z *Real) QuoInt64(c *Context, x *Real, n int64, prec int) *Real {
	return z.Quo(c, x, c.operand.SetInt64(n), prec)
}

// QuoInt sets z to x/n.
func (z *Real) QuoInt(c *Context, x *Real, n *big.Int, prec int) *Real {
	return z.Quo(c, x, c.operand.SetInt(n), prec)
}

// QuoReal is Quo, under the name that [Complex] shares.
func (z *Real) QuoReal(c *Context, x, y *Real, prec int) *Real { return z.Quo(c, x, y, prec) }
