package ball

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/word"
)

// Add sets z to x + y.
func (z *Real) Add(c *Context, x, y *Real, prec int) *Real { return z.add(c, x, y, 1, prec) }

// Sub sets z to x − y.
func (z *Real) Sub(c *Context, x, y *Real, prec int) *Real { return z.add(c, x, y, -1, prec) }

// AddInt64 sets z to x + n.
func (z *Real) AddInt64(c *Context, x *Real, n int64, prec int) *Real {
	return z.add(c, x, c.operand.SetInt64(n), 1, prec)
}

// AddReal is Add, under the name that [Complex] shares.
func (z *Real) AddReal(c *Context, x, y *Real, prec int) *Real { return z.add(c, x, y, 1, prec) }

// add sets z to x + signY·y.
func (z *Real) add(c *Context, x, y *Real, signY, prec int) *Real {
	n, gap := c.plainLength(prec, max(len(x.mant), len(y.mant))), x.exp-y.exp
	if !x.isPlain(n) || !y.isPlain(n) {
		return z.addAny(c, x, y, signY, prec)
	}
	large, small, neg, negSmall := x, y, x.neg, y.neg != (signY < 0)
	if gap < 0 {
		large, small, neg, negSmall, gap = y, x, negSmall, neg, -gap
	}
	subtract := neg != negSmall
	if gap > int64(prec)+1 || n > shortWords && (uint(len(large.mant)) < n || subtract && gap < 2) {
		return z.addAny(c, x, y, signY, prec)
	}
	z.exp, z.neg = large.exp, neg
	var shift int64
	var flipped, lost uint
	if n <= shortWords {
		shift, flipped, lost = z.addWords(int(n), large.mant, small.mant, uint(gap), subtract)
	} else {
		shift, lost = z.addInLoops(c, large.mant, small.mant, uint(gap), subtract)
	}
	var rad spread
	if x.rad.man|y.rad.man != 0 {
		rad = x.rad.spread().plus(y.rad.spread())
	}
	if len(z.mant) == 0 {
		return z.cancelled(rad)
	}
	z.exp, z.neg = z.exp+shift, z.neg != (flipped != 0)
	return z.settle(rad, lost, prec)
}

// addInLoops is addWords at the length of x, which y does not exceed. A difference
// needs a gap of 2 or more, so that it cancels at most one bit.
func (z *Real) addInLoops(c *Context, x, y []big.Word, gap uint, subtract bool) (shift int64, lost uint) {
	n := len(x)
	moved := c.scratch(n + 1)
	if place(moved, y, int(gap/word.Bits), gap%word.Bits) {
		lost = 1
	}
	m, guard := z.room(n), moved[0]
	if !subtract {
		if word.Add(m, x, moved[1:]) != 0 {
			shift, guard = 1, guard|word.Rsh(m, m, 1)
			m[n-1] |= 1 << (word.Bits - 1)
		}
		return shift, lost | uint(guard)
	}
	if word.Sub(m, x, moved[1:]); guard != 0 {
		word.SubWord(m, m, 1)
	}
	if guard = -guard; m[n-1]>>(word.Bits-1) == 0 {
		word.Add(m, m, m)
		m[0] |= guard >> (word.Bits - 1)
		shift, guard = -1, guard<<1
	}
	return shift, lost | uint(guard)
}

func (z *Real) addAny(c *Context, x, y *Real, signY, prec int) *Real {
	switch {
	case y.IsZero():
		return z.Round(x, prec)
	case x.IsZero() && signY > 0:
		return z.Round(y, prec)
	}
	signX := 1
	if x.MidExp() < y.MidExp() {
		x, y, signX, signY = y, x, signY, signX
	}
	neg, negY := x.neg != (signX < 0), y.neg != (signY < 0)
	gap := x.exp - y.exp

	if len(y.mant) == 0 || gap-1 > int64(max(prec, 1)) {
		// All of y joins the radius, and its sign says on which side.
		rad, side := x.rad, x.lean().times(signX)
		if !y.IsZero() {
			rad, side = rad.Add(y.Upper()), side.plus(above.times(signY*y.Sign()))
		}
		return z.finish(rad, side, z.setMid(neg, x.mant, x.exp, prec), prec)
	}
	rad, side := x.rad.Add(y.rad), unknown
	if x.side != unknown || y.side != unknown {
		side = x.lean().times(signX).plus(y.lean().times(signY))
	}

	// The sum is formed in a window of n words below 2^x.exp. If the operands
	// can cancel it holds all of both. Otherwise the sum exceeds 2^(x.exp−2)
	// and the window ends two words past the precision, so what falls outside,
	// under one unit from each operand, is far less than an ulp.
	gapWords, gapBits := int(gap/word.Bits), uint(gap%word.Bits)
	n := max(len(x.mant), gapWords+len(y.mant)+1)
	if neg == negY || gap > 1 {
		n = min(n, wordsFor(prec)+2)
	}
	if !c.fits(n) {
		return z.SetIndeterminate()
	}
	sum := c.scratch(n + 1)
	cut := place(sum[:n], y.mant, gapWords, gapBits) || len(x.mant) > n
	kept := top(x.mant, n)
	under := sum[n-len(kept) : n]
	sum[n] = 0
	switch {
	case neg == negY:
		sum[n] = word.Add(under, under, kept)
	case word.Sub(under, under, kept) != 0: // |y| − |x|, which leaves y's low words be
		word.Neg(sum[:n], sum[:n])
	default:
		neg = negY
	}
	inexact := z.setMid(neg, sum, x.exp+word.Bits, prec)
	return z.finish(rad, side, inexact || cut, prec)
}

// place fills window with the mantissa m, moved down from the top by the given
// words and bits, and reports whether any of m fell off the bottom. At least
// one word of the window must lie below the gap.
func place(window, m []big.Word, gapWords int, gapBits uint) (cut bool) {
	if len(window) <= loopWords {
		return placeShort(window, m, gapWords, gapBits)
	}
	end := len(window) - gapWords
	kept := top(m, end)
	start := end - len(kept)
	if gapWords > 0 {
		clear(window[end:])
	}
	if start > 1 || gapBits == 0 {
		clear(window[:start])
	}
	if gapBits == 0 {
		copy(window[start:end], kept)
		return len(kept) < len(m)
	}
	out := word.Rsh(window[start:end], kept, gapBits)
	if start > 0 {
		window[start-1] = out
		return false
	}
	return out != 0 || len(kept) < len(m)
}

// placeShort is place in one loop.
func placeShort(window, m []big.Word, gapWords int, gapBits uint) (cut bool) {
	stays := ^big.Word(0) >> (gapBits % word.Bits)
	next := len(m) + gapWords
	var incoming big.Word
	for i := len(window) - 1; i >= 0; i-- {
		var v big.Word
		if next--; uint(next) < uint(len(m)) {
			v = rotate(m[next], -int(gapBits))
		}
		window[i], incoming = v&stays|incoming, v&^stays
	}
	return incoming != 0 || next > 0
}
