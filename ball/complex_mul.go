package ball

import "github.com/lastdigit-go/lastdigit/internal/word"

// likeSizeBits is the most by which the parts of a factor may differ in exponent
// for a product of sums to leave both parts of the result accurate.
const likeSizeBits = 12

// Mul sets z to x·y. Passing one pointer for both squares, which is faster.
func (z *Complex) Mul(c *Context, x, y *Complex, prec int) *Complex {
	n := c.shortLength(prec, max(len(x.Re.mant), len(x.Im.mant), len(y.Re.mant), len(y.Im.mant)))
	if !x.Re.isNarrow(n) || !x.Im.isNarrow(n) || !y.Re.isNarrow(n) || !y.Im.isNarrow(n) {
		return z.mulAny(c, x, y, prec)
	}
	// A product that may be negligible beside the other is for the general path, which finds a side.
	xGap, yGap := x.Re.exp-x.Im.exp, y.Re.exp-y.Im.exp
	if max(xGap, -xGap)+max(yGap, -yGap) > int64(prec) {
		return z.mulAny(c, x, y, prec)
	}
	re := &z.Re
	if z == x || z == y {
		re = &c.operand
	}
	re.fuse(&x.Re, &y.Re, &x.Im, &y.Im, true, n, prec)
	z.Im.fuse(&x.Re, &y.Im, &x.Im, &y.Re, false, n, prec)
	z.Re.Set(re)
	return z
}

// fuse sets z to a·b ± u·v with one rounding, for narrow balls of at most n ≤ shortWords words.
func (z *Real) fuse(a, b, u, v *Real, subtract bool, n uint, prec int) {
	rad := Mag{}.spread()
	if a.rad.man|b.rad.man|u.rad.man|v.rad.man != 0 {
		rad = productSpread(a, b).plus(productSpread(u, v))
	}
	exp, gap := a.exp+b.exp, a.exp+b.exp-u.exp-v.exp
	neg, negSmall := a.neg != b.neg, u.neg != v.neg != subtract
	if gap < 0 {
		a, b, u, v, neg, negSmall, exp, gap = u, v, a, b, negSmall, neg, exp-gap, -gap
	}
	shift, flipped, lost := z.fuseWords(int(n), a, b, u, v, uint(gap), neg != negSmall)

	// The sum is off by less than 4n+2 < 2^5 units of word n+1. Unless half a word has
	// cancelled, that is a small part of a unit of z's last word, which settle allows for.
	if lost != 0 && (shift < -word.Bits/2 || len(z.mant) == 0) {
		rad = rad.plus(spread{1 << spreadBits, exp - int64((n+1)*word.Bits) + 5})
	}
	if len(z.mant) == 0 {
		z.cancelled(rad)
		return
	}
	z.exp, z.neg = exp+shift, neg != (flipped != 0)
	z.settle(rad, lost, prec)
}

func (z *Complex) mulAny(c *Context, x, y *Complex, prec int) *Complex {
	defer c.Release(c.Mark())
	if x.longAndEven() && y.longAndEven() && wordsFor(prec) >= threeProductWords {
		return z.mulBySums(c, x, y, prec)
	}
	re, im := c.Real(), c.Real()
	re.Mul(c, &x.Re, &y.Re, prec).SubMul(c, &x.Im, &y.Im, prec)
	if im.Mul(c, &x.Re, &y.Im, prec); x == y {
		im.Mul2Exp(im, 1)
	} else {
		im.AddMul(c, &x.Im, &y.Re, prec)
	}
	return z.take(re, im)
}

// longAndEven reports whether x's parts are long and of like size, and have no side to lose.
func (x *Complex) longAndEven() bool {
	return min(len(x.Re.mant), len(x.Im.mant)) >= threeProductWords && x.Re.side == unknown && x.Im.side == unknown &&
		max(x.Re.exp-x.Im.exp, x.Im.exp-x.Re.exp) <= likeSizeBits
}

// mulBySums is Mul in three real products, or two for a square. It works on the
// midpoints, since sums of balls would count each radius several times.
func (z *Complex) mulBySums(c *Context, x, y *Complex, prec int) *Complex {
	// With midpoints a, b and errors s, t: |xy − ab| ≤ |x|·|t| + |s|·|y|.
	moved := func(x, y *Real) Mag { return x.Upper().Mul(y.rad).Add(x.rad.Mul(y.Upper())) }
	reRad, imRad := moved(&x.Re, &y.Re).Add(moved(&x.Im, &y.Im)), moved(&x.Re, &y.Im).Add(moved(&x.Im, &y.Re))

	wp := min(prec, Exact) + 2*likeSizeBits + 4
	p, re, im := c.Complex().SetMid(x), c.Real(), c.Real()
	if x == y {
		re.Add(c, &p.Re, &p.Im, wp).Mul(c, re, im.Sub(c, &p.Re, &p.Im, wp), prec)
		im.Mul(c, &p.Re, &p.Im, prec).Mul2Exp(im, 1)
	} else {
		q := c.Complex().SetMid(y)
		im.Add(c, &p.Re, &p.Im, wp).Mul(c, im, re.Add(c, &q.Re, &q.Im, wp), wp)
		p.Re.Mul(c, &p.Re, &q.Re, wp)
		p.Im.Mul(c, &p.Im, &q.Im, wp)
		re.Sub(c, &p.Re, &p.Im, prec)
		im.Sub(c, im, &p.Re, wp).Sub(c, im, &p.Im, prec)
	}
	return z.take(re.AddError(reRad), im.AddError(imRad))
}
