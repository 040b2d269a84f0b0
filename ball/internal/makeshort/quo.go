package main

import "fmt"

// digit sets q to a word that is no less than the next digit of a quotient, and at most 2
// more (Knuth, 4.3.1, Theorems A and B). u is the top three words of the dividend and
// d the top two of the divisor, from the top; the second of d may be "".
func (w *writer) digit(q string, u [3]string, d [2]string) {
	w.line("%s := ^uint(0)\nif lead := %s; lead < %s {", q, u[0], d[0])
	if d[1] == "" {
		w.line("%s, _ = bits.Div(lead, %s, %s)\n}", q, u[1], d[0])
		return
	}
	w.line("guess, rest := bits.Div(lead, %s, %s)", u[1], d[0])
	w.line("hi, lo := bits.Mul(guess, %s)\nthird := %s", d[1], u[2])
	w.chain("Sub", []string{"_", "_"}, []string{"third", "rest"}, []string{"lo", "hi"}, "0", "c")
	w.line("%s = guess - c\n}", q)
}

func (w *writer) quo() {
	w.function(`// quoWords sets z's mantissa to x/y·2^−shift, cut to n words. lost is 0 if that is exact.
func (z *Real) quoWords(n int, x, y []big.Word) (shift int64, lost uint)`, "", func(n int) {
		x, y := names("x", 0, n), names("y", 1, n)
		w.load("x", n)
		w.load("y", n)
		w.chain("Sub", each("_%.0s", y), x[1:], y, "0", "c")
		w.line("half := (c ^ 1) & 1 // halving x unless it is less than y leaves a quotient in [1/2, 1)")
		w.line("shift = int64(half)\nx0 := x1 & half << (word.Bits - 1)")
		for i := 1; i < n; i++ {
			w.line("x%d = x%[1]d>>half | x%d&half<<(word.Bits-1)", i, i+1)
		}
		w.line("x%d >>= half", n)
		w.line("byWord := len(y) == 1\nm := z.room(%d)\nif byWord {\nvar q uint\nlost = x%[1]d", n)
		for i := n - 1; i >= 0; i-- {
			w.line("q, lost = bits.Div(lost, x%d, y%d)\nm[%[1]d] = big.Word(q)", i, n)
		}
		w.line("return\n}")
		if n == 1 {
			return
		}
		w.line("for i := %d; i >= 0; i-- {", n-1)
		w.digit("q", [3]string{x[n], x[n-1], x[n-2]}, [2]string{y[n-1], y[n-2]})
		w.chain("Sub", x, x, w.row("t", y, "q"), "0", "_")
		w.line("for ; x%d != 0; q-- {", n)
		w.chain("Add", x, x, append(y, "0"), "0", "_")
		w.line("}\nm[i] = big.Word(q)\n%s = 0, %s\n}", commas(x), commas(x[:n]))
		w.line("lost = %s", union(x[1:]))
	})
}

// sqrt finds one word at a time. With the root s so far and its remainder r ≤ 2s, two more
// words make the remainder R, and the next word is the largest q with q·(2sB + q) ≤ R. It
// is at most R/(2sB), and less by at most 1, so the guess is at most 3 too large. Then
// R − q·(2sB + q) is within 8 times the new root's range, and one signed word more holds it.
func (w *writer) sqrt() {
	w.line(`
// sqrtWords sets z's mantissa to the root of x·2^−odd, cut to n words, of which it returns
// the first. lost is 0 if the root is exact.
func (z *Real) sqrtWords(n int, x []big.Word, odd uint) (first, lost uint) {
var c uint
s0, r1, r0 := word.SqrtPair(halved(x, 0, odd), halved(x, 1, odd))`)
	root, rest := []string{"s0"}, names("r", 0, 1) // both from the low end
	for k := 1; ; k++ {
		if k < longest {
			w.line("if n == %d {", k)
		}
		w.store(root)
		w.line("return s0, %s\n}", union(rest))
		if k == longest {
			return
		}
		q, next := fmt.Sprint("s", k), names("r", 2*k, 2*k+1)
		w.line("%s := halved(x, %d, odd), halved(x, %d, odd)", commas(next), 2*k+1, 2*k)
		rest = append(next, rest...)
		half := func(i int) string { return fmt.Sprintf("%s<<(word.Bits-1) | %s>>1", rest[i+1], rest[i]) }
		divisor := [2]string{"s0", ""}
		if k > 1 {
			divisor[1] = "s1"
		}
		w.digit(q, [3]string{half(k + 1), half(k), half(k - 1)}, divisor)
		rest = rest[:k+2]

		// These are the words of 2s, less its top bit.
		twice := names(fmt.Sprintf("d%d", k), 0, k-1)
		w.line("%s := %s << 1", twice[0], root[0])
		for i := 1; i < k; i++ {
			w.line("%s := %s<<1 | %s>>(word.Bits-1)", twice[i], root[i], root[i-1])
		}
		w.chain("Sub", rest, rest, w.row(fmt.Sprintf("t%d", k), append([]string{q}, twice...), q), "0", "_")
		w.line("for %s -= %s; int(%[1]s) < 0; {\n%[2]s--", rest[k+1], q)
		w.line("e0, e1 := %s<<1|1, %s|%[1]s>>(word.Bits-1)", q, twice[0])
		w.chain("Add", rest, rest, append(append([]string{"e0", "e1"}, twice[1:]...), "1"), "0", "_")
		w.line("}")
		root = append([]string{q}, root...)
	}
}
