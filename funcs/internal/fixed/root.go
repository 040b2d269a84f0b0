//go:build !(386 || arm || mips || mipsle)

package fixed

import (
	"math/bits"

	"github.com/lastdigit-go/lastdigit/internal/word"
)

// Rsqrt returns 1/√x, for a positive x.
func (w *Work) Rsqrt(x *Number, prec int) *Result {
	if x.Neg {
		return nil
	}
	return w.root(x, 2, prec, true)
}

// Root returns the real k-th root of x, for k >= 2.
func (w *Work) Root(x *Number, k uint64, prec int) *Result {
	switch {
	case k < 2 || k > maxDegree || x.Neg && k&1 == 0:
		return nil
	case k == 2:
		return w.Sqrt(x, prec)
	}
	r := w.root(x, k, prec, false)
	if r != nil {
		r.Neg = x.Neg
	}
	return r
}

// root returns |x|^(1/k) or its inverse; for k = 2 only the inverse.
//
// With y just under the inverse root and e = 1 - x·y^k, the two are x·y^(k-1)
// and y times (1-e)^(-j/k), for j = k-1 and 1. The series' coefficients are at
// most 1, so past e² it is below 2e³, and y needs a third of the precision.
func (w *Work) root(x *Number, k uint64, prec int, inverse bool) *Result {
	if k == 2 && prec+2 <= shortRootBits {
		scale := even(w.arg[:3], x)
		if !shortRoot(w.first[:3], w.arg[:3], true) {
			return nil
		}
		return w.results[0].set(w.first[:3], 3, 1-scale, false, 2, shortRootBits)
	}
	degreeBits := bits.Len64(k)
	acc, n := accuracy(prec, int64(degreeBits)+2)
	if n == 0 || max(x.Exp, -x.Exp) > maxScale {
		return nil
	}
	var y, base, t Number
	if !w.guess(&y, x, k, max(prec/3, minGain)+degreeBits+6) {
		return nil
	}
	w.power(&t, &y, k-1, n)
	w.mul(&base, w.second[:], x, &t, n)
	w.mul(&t, w.turn[0][:], &base, &y, n)
	j := Word(k - 1)
	if inverse {
		base, j = y, 1
	}
	e := w.arg[:n]
	t.load(e, n, 0)
	word.Neg(e, e)
	gain := min(leading(e, 0), 64*n-1)
	if t.Exp != 0 || 3*gain < max(prec+2, 3*minGain) {
		return nil
	}

	// rise = j·e/k + j(j+k)·e²/(2k²), in the words that are not zero.
	size := n - gain>>6
	rise, square := w.term[:size+1], w.square[:max(2*size-n, 0)]
	rise[size] = word.MulWord(rise[:size], e, 2*j*Word(k))
	if len(square) > 0 {
		word.SqrTop(square, e[:size], w.product[:])
		rest := rise[len(square):]
		word.AddWord(rest, rest, word.AddMulWord(rise[:len(square)], square, j*(j+Word(k))))
	}
	if k == 2 {
		word.Rsh(rise, rise, 3)
	} else {
		word.QuoWord(rise, rise, Word(2*k*k))
	}
	z, step := w.first[:n+1], w.square[:size]
	base.load(z, n, -base.Exp)
	word.MulTop(step, rise[:size], base.Mant)
	word.AddWord(z[size:], z[size:], word.Add(z[:size], z, step))

	// The base and e each carry at most k products' errors, e to at most its own
	// weight and a little; the square, quotient and last product make one more.
	tail := 2 << max(acc-3*gain, 0)
	return w.results[0].set(z, n, base.Exp, false, int(2*k+2)*productError(n)+tail, acc)
}

// guess sets y just under |x|^(-1/k), by about 2^-prec. No bound relies on it.
func (w *Work) guess(y, x *Number, k uint64, prec int) bool {
	var r *Result
	if prec > shortBits-3 || k == 2 {
		r = w.root(x, k, prec+2, true)
	} else {
		r = w.rootByLog(x, k)
	}
	if r == nil {
		return false
	}
	n, length := words(prec), r.length()
	y.Mant, y.Exp = w.seed[:n], r.Exp+int64(length)
	load(y.Mant, r.Words, 64*n-length)
	word.SubWord(y.Mant, y.Mant, 1<<(64*n-prec))
	if y.Mant[n-1]>>63 == 0 {
		word.Lsh(y.Mant, y.Mant, 1)
		y.Exp--
	}
	return true
}

// rootByLog returns |x|^(-1/k) to about shortBits, with no count of its error.
func (w *Work) rootByLog(x *Number, k uint64) *Result {
	// |x| = m·2^(k·q) with 2 <= m < 2^(k+1), which keeps log(m)/k in range.
	q := (x.Exp - 2) / int64(k)
	if q*int64(k) > x.Exp-2 {
		q--
	}
	log := w.logShort(&Number{Mant: x.Mant, Exp: x.Exp - q*int64(k)})
	if log == nil {
		return nil
	}
	word.QuoWord(log.Words, log.Words, Word(k))
	length := log.length()
	load(w.arg[:2], log.Words, 128-length)
	r := w.expShort(&Number{Mant: w.arg[:2], Exp: int64(length) - 128, Neg: true})
	if r != nil {
		r.Exp -= q
	}
	return r
}
