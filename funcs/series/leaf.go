package series

import (
	"math/big"
	"slices"
	"sync"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// An integer is a short exact number, without the cost of a ball.
type integer struct {
	words []big.Word // the top one is not zero
	neg   bool
}

func (z *integer) resize(n int) []big.Word {
	z.words = slices.Grow(z.words[:0], n)[:n]
	return z.words
}

func (z *integer) trim() {
	for len(z.words) > 0 && z.words[len(z.words)-1] == 0 {
		z.words = z.words[:len(z.words)-1]
	}
}

func (z *integer) setWord(w big.Word) {
	z.resize(1)[0], z.neg = w, false
	z.trim()
}

// set sets z to x·2^shift, and reports false unless that is a short integer.
func (z *integer) set(x *ball.Real, shift int64) bool {
	w, e := x.MidBits()
	length := x.MidExp() + shift
	z.neg = x.MidSign() < 0
	switch {
	case !x.IsExact() || length > maxFactorBits || (len(w) > 0 && int64(x.MidPrec()) > length):
		return false
	case len(w) == 0:
		z.words = z.words[:0]
	case length <= word.Bits:
		z.resize(1)[0] = w[0] >> uint(-e-shift)
	default:
		out := z.resize(int(length-1)/word.Bits + 1)
		low := len(out) - len(w)
		clear(out[:low])
		copy(out[low:], w)
		word.Rsh(out, out, uint(-length)%word.Bits)
	}
	return true
}

// mul multiplies z by y, and destroys spare.
func (z *integer) mul(y, spare *integer) {
	z.neg = z.neg != y.neg
	switch {
	case len(z.words) == 0 || len(y.words) == 0:
		z.words = z.words[:0]
	case len(y.words) > 1:
		word.Mul(spare.resize(len(z.words)+len(y.words)), z.words, y.words)
		z.words, spare.words = spare.words, z.words
		z.trim()
	case y.words[0] != 1:
		if carry := word.MulWord(z.words, z.words, y.words[0]); carry != 0 {
			z.words = append(z.words, carry)
		}
	}
}

// lsh multiplies z by 2^n.
func (z *integer) lsh(n int) {
	whole, length := n/word.Bits, len(z.words)
	z.words = slices.Grow(z.words, whole+1)[:length+whole+1]
	moved := z.words[whole : whole+length]
	copy(moved, z.words)
	z.words[whole+length] = word.Lsh(moved, moved, uint(n)%word.Bits)
	clear(z.words[:whole])
	z.trim()
}

// addMul adds x·y to z.
func (z *integer) addMul(x, y *integer) {
	// One word more than either number leaves room for a carry, or for the sign
	// of a difference in two's complement.
	for n := max(len(z.words), len(x.words)+len(y.words)) + 1; len(z.words) < n; {
		z.words = append(z.words, 0)
	}
	adding := z.neg == (x.neg != y.neg)
	for i, w := range y.words {
		low, high := z.words[i:i+len(x.words)], z.words[i+len(x.words):]
		if adding {
			word.AddWord(high, high, word.AddMulWord(low, x.words, w))
		} else {
			word.SubWord(high, high, word.SubMulWord(low, x.words, w))
		}
	}
	if z.words[len(z.words)-1] == ^big.Word(0) {
		word.Neg(z.words, z.words)
		z.neg = !z.neg
	}
	z.trim()
}

// A run sums consecutive terms one by one, exactly. With x = m·2^−s and j terms
// after the first, link is p·m^j, and t and dt are the node's times 2^(s·j).
type run struct {
	p, q, t, dq, dt, link integer
	term                  struct{ a, p, q, r integer }
	spare                 integer
}

var runs = sync.Pool{New: func() any { return new(run) }}

// planRuns sets how many terms a run takes, judging by the last term. That is
// none unless the series is real, and made of short integers and a short x.
func (t *tree[T]) planRuns(c *ball.Context, z node[T]) {
	if _, im := z.t.Parts(); im != nil || t.n < 2 {
		return
	}
	length := 0
	if t.X != nil {
		x := realPart(t.X)
		shift := int64(x.MidPrec()) - min(x.MidExp(), int64(x.MidPrec()))
		if shift > maxFactorBits || !t.x.set(x, shift) {
			return
		}
		t.shift, length = int(shift), int(max(shift, x.MidExp()))
	}
	r := runs.Get().(*run)
	defer runs.Put(r)
	if t.read(c, r, z, t.n-1) {
		t.runTerms = runBits / (length + int(max(realPart(z.p).MidExp(), realPart(z.q).MidExp(), 1)))
	}
}

func realPart[T ball.Number[T]](x T) *ball.Real {
	re, _ := x.Parts()
	return re
}

// read sets r.term to term k, by way of z, and reports whether it fits.
func (t *tree[T]) read(c *ball.Context, r *run, z node[T], k int) bool {
	defer c.Release(c.Mark())
	a, p, q := realPart(z.t).SetInt64(1), realPart(z.p).SetInt64(1), realPart(z.q).SetInt64(1)
	if t.Term(c, k, z.t, z.p, z.q); t.inner != nil {
		if t.inner(c, k, z.dq); !r.term.r.set(realPart(z.dq), 0) {
			return false
		}
	}
	return r.term.a.set(a, 0) && r.term.p.set(p, 0) && r.term.q.set(q, 0)
}

// sumRun sets z for the terms from start up to end, unless one does not fit.
func (t *tree[T]) sumRun(c *ball.Context, z node[T], start, end int) bool {
	r := runs.Get().(*run)
	defer runs.Put(r)
	for _, one := range []*integer{&r.p, &r.q, &r.link} {
		one.setWord(1)
	}
	for _, zero := range []*integer{&r.t, &r.dq, &r.dt} {
		zero.setWord(0)
	}
	for k := start; k < end; k++ {
		if !t.read(c, r, z, k) {
			return false
		}
		link := &r.p
		if t.X != nil {
			link = &r.link
			if link.mul(&r.term.p, &r.spare); k > start {
				link.mul(&t.x, &r.spare)
				r.t.lsh(t.shift)
				r.dt.lsh(t.shift)
			}
		}
		if t.inner != nil {
			r.dt.mul(&r.term.q, &r.spare)
			r.dt.addMul(&r.t, &r.term.r)
			r.dq.mul(&r.term.q, &r.spare)
			r.dq.addMul(&r.q, &r.term.r)
		}
		r.p.mul(&r.term.p, &r.spare)
		r.q.mul(&r.term.q, &r.spare)
		r.t.mul(&r.term.q, &r.spare)
		r.t.addMul(link, &r.term.a)
	}
	prec, scale := t.precAt(start), -int64(t.shift*(end-start-1))
	store := func(z T, x *integer, scale int64) { realPart(z).SetBits(x.neg, x.words, scale, prec) }
	store(z.p, &r.p, 0)
	store(z.q, &r.q, 0)
	if store(z.t, &r.t, scale); t.inner != nil {
		store(z.dq, &r.dq, 0)
		store(z.dt, &r.dt, scale)
	}
	return true
}
