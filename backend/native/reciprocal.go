package native

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/word"
)

// The reciprocal of d, of n words with the top bit set, is a y of n+1 words with
//
//	y ≤ B^2n/(d+1)  and  B^2n/d < y + 6.
//
// So it serves every longer number that begins with d. The two quotients differ
// by less than 4, which is taken from a value that is under 2 short of the second.
const reciprocalMargin = 4

// half returns the length from which one Newton step reaches n words, with a
// word to spare that makes the step's own error negligible.
func half(n int) int { return n/2 + 1 }

// reciprocal sets y to the reciprocal of d.
func (a *arithmetic) reciprocal(y, d []big.Word) {
	n := len(d)
	if n >= a.newtonReciprocal {
		a.reciprocal(top(y, half(n)+1), top(d, half(n)))
		a.refineReciprocal(y, d)
		return
	}
	scratch := word.NewScratch(2*n + 1)
	u := scratch.Words
	for i := range u {
		u[i] = ^big.Word(0)
	}
	u[2*n] = 0
	a.divideShort(y, u, d)
	word.SubWord(y, y, reciprocalMargin)
	scratch.Release()
}

// refineReciprocal completes y, whose top words v are the reciprocal of the top
// h = half(n) words of d.
//
// The residual e = B^(n+h) − d·v lies in [0, 6d), and B^2n/d = B^(n−h)·(v + e/d).
// Taking v/B^(n+h) for 1/d falls short by less than 36·B^(n−2h) ≤ 36/B, dropping
// h−1 words of e by less than 2/B, the high product, which keeps a word after
// the point, by less than 2/B, and the floor by less than 1.
func (a *arithmetic) refineReciprocal(y, d []big.Word) {
	n := len(d)
	h := half(n)
	scratch := word.NewScratch(n + h + 1 + n - h + 3)
	power, step := scratch.Cut(n+h+1), scratch.Cut(n-h+3)
	clear(power)
	power[n+h] = 1

	v := a.newFactor(top(y, h+1), h, n+3)
	e := power[:n+1]
	v.residual(e, power, d)
	v.high(step, e[h-1:])
	v.release()

	clear(y[:n-h])
	word.AddTo(y, step[1:])
	word.SubWord(y, y, reciprocalMargin)
	scratch.Release()
}

// estimateShortfall bounds the error of estimate, in units of 1/B.
const estimateShortfall = 10

// estimate returns, in k+1 words with one after the point, a value at most u/d
// and short of it by less than estimateShortfall/B. Here d has n words, u has n+k,
// and t, the top k+1 of them, is at most d·B^(k+1−n). y is the reciprocal of p > k leading
// words of d, and room has k+2 words.
//
// Dropping the rest of u loses under B^(n−1)/d ≤ 2/B. The reciprocal loses under
// 6t/B^(p+1) ≤ 6/B, and the high product under 2/B.
func estimate(room, t []big.Word, y factor) []big.Word {
	y.high(room[:len(t)+1], t)
	return room[:len(t)]
}

// doubtful reports whether adding less than margin to a word may carry.
func doubtful(fraction, margin big.Word) bool { return fraction > ^margin }
