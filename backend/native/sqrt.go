package native

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/word"
)

// Newton's method runs on the root and the inverse root together, the inverse
// one step behind. So the last step needs it to half the length only, as Karp
// and Markstein showed.

// sqrt sets s, of n words, to ⌊√u⌋. u has 2n words, and one of its top two bits set.
func (a *arithmetic) sqrt(s, u []big.Word) {
	n := len(s)
	if n < a.newtonSqrt {
		sqrtShort(s, u)
		return
	}
	scratch := word.NewScratch(half(n) + 1)
	sure := a.nearRoot(s, scratch.Words, u)
	scratch.Release()
	if !sure {
		r := word.NewScratch(n + 1)
		a.settleRoot(s, r.Words, u)
		r.Release()
	}
}

func sqrtShort(s, u []big.Word) {
	scratch := word.NewScratch(2*len(u) + 2)
	work := scratch.Cut(len(u))
	copy(work, u)
	word.SqrtRem(s, work, scratch.Cut(len(u)+2))
	scratch.Release()
}

// nearRoot sets s to ⌊√u⌋ or one less, and reports whether it is surely the
// former. It sets y to the inverse root: the reciprocal of the top h = half(n)
// words of ⌊√u⌋.
//
// Those words are v, the root of the top 2h words of u. With l = n − h < h, write
// √u = v·B^l + t, so 0 ≤ t < B^l. Then w = (u − v²·B^2l)/(2B^l) is
// t·(v + t/(2B^l)), and t lies between w/(v+1) and w/v. The estimate is at most
// the first, as y is at most B^2h/(v+1), and short of the second by less than
// estimateShortfall/B.
func (a *arithmetic) nearRoot(s, y, u []big.Word) (sure bool) {
	n := len(s)
	h := half(n)
	l := n - h
	scratch := word.NewScratch(h + 1 + 2*(l+2))
	r, lead, room := scratch.Cut(h+1), scratch.Cut(l+2), scratch.Cut(l+2)

	v, upper := s[l:], u[2*l:]
	if h < a.newtonReciprocal {
		a.sqrt(v, upper)
		a.settleRoot(v, r, upper)
		a.reciprocal(y, v)
	} else {
		a.nearRoot(v, top(y, half(h)+1), upper)
		a.settleRoot(v, r, upper)
		a.refineReciprocal(y, v)
	}

	// 2w is r·B^l and a part of B^l, so the top of r gives the top l+1 words of w.
	// As r ≤ 2v, they stand for at most v·B^l.
	word.Rsh(lead, top(r, l+2), 1)
	inverse := a.newFactor(y, l+1, n+2)
	guess := estimate(room, lead[:l+1], inverse)
	inverse.release()
	copy(s[:l], guess[1:])
	sure = !doubtful(guess[0], estimateShortfall)
	scratch.Release()
	return sure
}

// settleRoot raises s, of n words, to ⌊√u⌋ if it is one short, and sets r, of
// n+1 words, to u − s².
func (a *arithmetic) settleRoot(s, r, u []big.Word) {
	n := len(s)
	root := a.newFactor(s, n, n+1)
	root.residual(r, u, s)
	root.release()

	scratch := word.NewScratch(n + 1)
	step := scratch.Words // 2s + 1
	step[n] = word.Add(step[:n], s, s)
	step[0]++
	if word.Cmp(r, step) >= 0 {
		word.Sub(r, r, step)
		word.AddWord(s, s, 1)
	}
	scratch.Release()
}
