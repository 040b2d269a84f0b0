//go:build !(386 || arm || mips || mipsle)

package fixed

import "github.com/lastdigit-go/lastdigit/internal/word"

// AGM returns the arithmetic-geometric mean of positive x and y.
//
// The mean is monotonic and homogeneous, so each step's relative error simply
// adds to the result's. The product a·b never falls, which keeps it above
// 2^-(gap+2), and there the extra bits make a step's ulps less than a relative
// unit. The root adds two.
func (w *Work) AGM(x, y *Number, prec int) *Result {
	scale, gap := max(x.Exp, y.Exp), max(x.Exp-y.Exp, y.Exp-x.Exp)
	acc, n := rootAccuracy(prec, 7, gap+4)
	if n == 0 || x.Neg || y.Neg {
		return nil
	}
	a, b, t, p := w.first[:n], w.second[:n], w.arg[:n], w.square[:n]
	x.load(a, n, -scale)
	y.load(b, n, -scale)
	for err := 1; ; err += 3 {
		run := -word.Sub(t, a, b)
		word.MulTop(p, a, b)
		carry := word.Add(a, a, b)
		word.Rsh(a, a, 1)
		a[n-1] |= carry << 63

		// d = |a-b|/(a+b) is at most 2^-near. The mean of a and b is their average
		// times 1 - d²/4, to within a relative d⁴/4 (DLMF 19.8.5, 19.5.1).
		zeros := leading(a, 0)
		if near := leading(t, run) - zeros; 4*near >= acc {
			w.lastMean(a, t, run, zeros)
			return w.results[0].set(a, n, scale, false, err+3, acc+zeros)
		}
		half := leading(p, 0) >> 1
		load(t, p, 2*half)
		w.sqrt(p, t, acc)
		load(b, p, -half)
	}
}

// lastMean subtracts t²/(16·a) from a, which has so many leading zeros. t is
// negative, in two's complement, if run is all ones. The error is under the
// square's, over 16·a, and 4 ulps.
func (w *Work) lastMean(a, t []Word, run Word, zeros int) {
	n := len(a)
	if run != 0 {
		word.Neg(t, t)
	}
	square, divisor := w.square[:n], w.term[:n]
	word.SqrTop(square, t, w.product[:])
	size := n - max(leading(square, 0)-zeros, 0)>>6
	if size == 0 {
		return
	}
	q, dividend := t[:size], w.wide[:n+size]
	load(divisor, a, zeros)
	load(dividend, square, 64*n+zeros-4)
	word.QuoTop(q, dividend, divisor)
	word.SubWord(a[size:], a[size:], word.Sub(q, a, q))
	copy(a, q)
}
