//go:build !(386 || arm || mips || mipsle)

package fixed

import "math/bits"

// A pair is a fraction of two words, in registers. Arithmetic is modulo 1.
type pair struct{ hi, lo Word }

func topPair(x []Word) pair {
	if len(x) == 1 {
		return pair{x[0], 0}
	}
	return pair{x[len(x)-1], x[len(x)-2]}
}

func product(x, y Word) pair {
	hi, lo := bits.Mul(uint(x), uint(y))
	return pair{Word(hi), Word(lo)}
}

func (x pair) add(y pair) pair {
	lo, carry := bits.Add(uint(x.lo), uint(y.lo), 0)
	hi, _ := bits.Add(uint(x.hi), uint(y.hi), carry)
	return pair{Word(hi), Word(lo)}
}

func (x pair) sub(y pair) pair {
	lo, borrow := bits.Sub(uint(x.lo), uint(y.lo), 0)
	hi, _ := bits.Sub(uint(x.hi), uint(y.hi), borrow)
	return pair{Word(hi), Word(lo)}
}

// flip returns x, or -x less an ulp if mask is all ones.
func (x pair) flip(mask Word) pair { return pair{x.hi ^ mask, x.lo ^ mask} }

func (x pair) times(k Word) pair {
	p := product(x.lo, k)
	return pair{p.hi + x.hi*k, p.lo}
}

// shift returns x·2^s, for |s| < 64, cut to a pair.
func (x pair) shift(s int64) pair {
	if s >= 0 {
		return pair{x.hi<<(s&63) | x.lo>>1>>(^s&63), x.lo << (s & 63)}
	}
	return pair{x.hi >> (-s & 63), x.lo>>(-s&63) | x.hi<<(s&63)}
}

// quo returns x / d as a natural number.
func (x pair) quo(d Word) pair {
	lo, _ := bits.Div(uint(x.hi%d), uint(x.lo), uint(d))
	return pair{x.hi / d, Word(lo)}
}

// A triple is a fraction of three words, from 1/2 to 1.
type triple struct{ hi, mid, lo Word }

// times returns x·y·2^lift, where lift is 0 or 1. The product is short by under 6 ulps:
// three low halves, two products below an ulp each, and one far below. It
// includes that of the top words, so it is at least 1/4.
func (x triple) times(y triple) (z triple, lift int64) {
	a, b, top := product(x.hi, y.mid), product(x.mid, y.hi), product(x.hi, y.hi)
	// A product is at most (B − 1)², so it has room for two more words.
	a = a.add(pair{0, mulHi(x.hi, y.lo)})
	b = b.add(pair{0, mulHi(x.lo, y.hi)}).add(pair{0, mulHi(x.mid, y.mid)})
	lo, carry := bits.Add(uint(a.lo), uint(b.lo), 0)
	mid, carry := bits.Add(uint(a.hi), uint(b.hi), carry)
	top = top.add(pair{Word(carry), Word(mid)})
	s := top.hi>>63 ^ 1
	return triple{top.hi<<s | top.lo>>63&s, top.lo<<s | Word(lo)>>63&s, Word(lo) << s}, int64(s)
}
