package native

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/word"
)

// divide sets q, of len(u)−len(d) words, to ⌊u/d⌋. The top bit of d is set, and
// d exceeds as many top words of u. The remainder, if wanted, is left in
// u[:len(d)]; the rest of u is destroyed.
func (a *arithmetic) divide(q, u, d []big.Word, wantRemainder bool) {
	short := min(len(q), len(d))
	if !wantRemainder && short < a.newtonQuo && a.tryQuoTop(q, u, d) {
		return
	}
	// math/big would pass over all of a long divisor in one call to its assembly.
	if short < a.newtonDivide && (short < a.bigDivide || len(d) <= word.SweepWords) {
		a.divideShort(q, u, d)
		return
	}
	a.divideByReciprocal(q, u, d, wantRemainder)
}

// tryQuoTop finds the quotient from the top words alone, unless it is all but exact.
func (a *arithmetic) tryQuoTop(q, u, d []big.Word) bool {
	k := len(q)
	if min(k, len(d)) < a.truncatedQuo || k > len(d)+1 {
		return false
	}
	// With a word after the point, word.QuoTop is within 2 units, and cutting both
	// numbers to k+2 words moves their ratio by less than 1.
	const slack = 3
	scratch := word.NewScratch(k + 1 + 2*k + 3 + k + 2)
	guess, work, v := scratch.Cut(k+1), scratch.Cut(2*k+3), scratch.Cut(k+2)
	clear(work)
	clear(v)
	copy(top(work, min(k+2, len(u))), top(u, min(k+2, len(u))))
	copy(top(v, min(k+2, len(d))), top(d, min(k+2, len(d))))
	sure := word.Cmp(top(work, k+2), v) < 0
	if sure {
		word.QuoTop(guess, work, v)
		sure = guess[0] >= slack && !doubtful(guess[0], slack)
		copy(q, guess[1:])
	}
	scratch.Release()
	return sure
}

// divideShort is divide with the remainder, at any length but fast only when short.
func (a *arithmetic) divideShort(q, u, d []big.Word) {
	if min(len(q), len(d)) < a.bigDivide {
		word.QuoRem(q, u, d)
		return
	}
	var quo, rem, x, y big.Int
	block := bigQuotientRatio * len(d)
	for end := len(q); end > 0; end -= block {
		start := max(end-block, 0)
		window := u[start : end+len(d)]
		quo.QuoRem(x.SetBits(window), y.SetBits(d), &rem)
		fill(q[start:end], quo.Bits())
		fill(window[:len(d)], rem.Bits())
	}
}

// blockLength returns how many words of a quotient to find at a time: fewer
// than the divisor has. In words transformed, b blocks cost about
// 10q/b + (2b+1)·(2q/b + d), which is least at b² = 6q/d.
func blockLength(quotient, divisor int) int {
	blocks := int(math.Sqrt(6*float64(quotient)/float64(divisor)) + 0.45)
	blocks = max(blocks, (quotient+divisor-2)/(divisor-1))
	return (quotient + blocks - 1) / blocks
}

// divideByReciprocal is Barrett's division. Each block's estimate is right or
// one short, which its remainder shows. The last needs none if its fraction
// leaves no doubt.
func (a *arithmetic) divideByReciprocal(q, u, d []big.Word, wantRemainder bool) {
	n := len(d)
	block := blockLength(len(q), n)
	p := block + 1
	scratch := word.NewScratch(2 * (p + 1))
	y, room := scratch.Cut(p+1), scratch.Cut(p+1)
	a.reciprocal(y, top(d, p))
	inverse, divisor := a.newFactor(y, p, 2*p+1), a.newFactor(d, block, n+1)

	for end := len(q); end > 0; end -= block {
		start := max(end-block, 0)
		digits, window := q[start:end], u[start:end+n]
		guess := estimate(room, window[n-1:], inverse)
		copy(digits, guess[1:])
		if start == 0 && !wantRemainder && !doubtful(guess[0], estimateShortfall) {
			break
		}
		r := window[:n+1]
		divisor.residual(r, window, digits)
		if r[n] != 0 || word.Cmp(r[:n], d) >= 0 {
			word.SubFrom(r, d)
			word.AddWord(digits, digits, 1)
		}
	}
	inverse.release()
	divisor.release()
	scratch.Release()
}
