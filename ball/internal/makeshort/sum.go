package main

// difference sets x to |x − y|, and flipped to 1 if y is larger.
func (w *writer) difference(x, y []string) {
	w.chain("Sub", x, x, y, "0", "flipped")
	w.line("if flipped != 0 {")
	w.chain("Sub", x, zeros(len(x)), x, "0", "_")
	w.line("}")
}

// takeCarry moves the carry c, if there is one, into the top of the words.
func (w *writer) takeCarry(v []string) {
	w.line("if c != 0 {\nshift = 1\nlost |= %s & 1", v[0])
	for i, above := range append(v[1:len(v):len(v)], "c") {
		w.line("%s = %[1]s>>1 | %s<<(word.Bits-1)", v[i], above)
	}
	w.line("}")
}

func (w *writer) add() {
	w.function(`// addWords sets z's mantissa to the top n words of |x ± y·2^−gap|·2^−shift, or to none
// for 0. It forms n+1 words, which hold all of y unless gap exceeds a word; then y
// loses under one unit of the last, and shift ≥ −1. flipped is 1 if the difference is
// negative, and lost is 0 only if the result is exact.
func (z *Real) addWords(n int, x, y []big.Word, gap uint, subtract bool) (shift int64, flipped, lost uint)`, "", func(n int) {
		x, y := names("x", 0, n), names("y", 0, n)
		w.load("x", n)
		w.load("y", n)
		w.line("var x0, y0 uint")
		w.shiftDown(y)
		w.line("if subtract {")
		w.difference(x, y)
		w.normalise(x)
		w.line("lost |= x0\n} else {\nlost |= y0")
		w.chain("Add", x[1:], x[1:], y[1:], "0", "c")
		w.takeCarry(x[1:])
		w.line("}")
		w.store(x[1:])
	})
}

func (w *writer) fuse() {
	w.function(`// fuseWords is addWords for the mantissas' products a·b and u·v. Each is short by less than
// 2n units of word n+1, and the gap and a carry lose under two more.
func (z *Real) fuseWords(n int, a, b, u, v *Real, gap uint, subtract bool) (shift int64, flipped, lost uint)`, "", func(n int) {
		s := names("s", 0, n)
		w.line("var %s uint\n{\nx, y := a.mant, b.mant", commas(s))
		w.line("%s = %s\n}\nx, y := u.mant, v.mant", commas(s), commas(w.product(n)))
		p := w.product(n)
		w.shiftDown(p)
		w.line("if subtract {")
		w.difference(s, p)
		w.line("} else {")
		w.chain("Add", s, s, p, "0", "c")
		w.takeCarry(s)
		w.line("}")
		w.normalise(s)
		w.line("lost |= s0")
		w.store(s[1:])
	})
}

func (w *writer) accumulate() {
	w.function(`// add adds a·b to the sum, or subtracts it. The product is short by less than 2n units of
// the last word, and the gap below the top loses under one more.
func (s *productSum) add(a, b *Real, subtract bool)`, `x, y, n := a.mant, b.mant, s.n
if len(x) == 0 || len(y) == 0 {
return
}
var negate uint
if a.neg != b.neg != subtract {
negate = 1
}
gap, lost := uint(min(s.top-a.exp-b.exp, (shortWords+1)*word.Bits)), s.lost
`, func(n int) {
		p, sum := w.product(n), each("s.words[%s]", names("", 0, n))
		w.shiftDown(p)
		for _, name := range p {
			w.line("%s ^= -negate", name)
		}
		w.chain("Add", sum, sum, p, "negate", "_")
		w.line("s.lost = lost")
	})
}

func (w *writer) takeSum() {
	w.function(`// takeSum sets z's mantissa to the top n words of |sum|·2^−shift, or to none for 0.
// The n+1 words of sum are in two's complement. lost is 0 only if the result is exact.
func (z *Real) takeSum(n int, sum *sumWords) (shift int64, negative, lost uint)`, "", func(n int) {
		s := names("s", 0, n)
		w.line("%s := %s", commas(s), commas(each("sum[%s]", names("", 0, n))))
		w.line("negative = s%d >> (word.Bits - 1)", n)
		w.negateIf("negative", s)
		w.normalise(s)
		w.line("lost = s0")
		w.store(s[1:])
	})
}
