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
func (z *Real) addWords(n int, x, y []big.Word, gap uint, subtract bool) (shift int64, flipped, lost uint)`, func(n int) {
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
func (z *Real) fuseWords(n int, a, b, u, v *Real, gap uint, subtract bool) (shift int64, flipped, lost uint)`, func(n int) {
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
	w.function(`// accumulate adds 2^−gap times the mantissas' product to the n+1 words of sum, or subtracts
// it if negate is 1. It is short by less than 2n units of the last word, and the gap
// loses under one more. lost is 0 only if the term is exact.
func accumulate(n int, sum *sumWords, a, b *Real, gap, negate uint) (lost uint)`, func(n int) {
		w.line("x, y := a.mant, b.mant")
		p, sum := w.product(n), each("sum[%s]", names("", 0, n))
		w.shiftDown(p)
		for _, name := range p {
			w.line("%s ^= -negate", name)
		}
		w.chain("Add", sum, sum, p, "negate", "_")
	})
}

func (w *writer) takeSum() {
	w.function(`// takeSum sets z's mantissa to the top n words of |sum|·2^−shift, or to none for 0.
// The n+1 words of sum are in two's complement. lost is 0 only if the result is exact.
func (z *Real) takeSum(n int, sum *sumWords) (shift int64, negative, lost uint)`, func(n int) {
		s := names("s", 0, n)
		w.line("%s := %s", commas(s), commas(each("sum[%s]", names("", 0, n))))
		w.line("negative = s%d >> (word.Bits - 1)", n)
		w.negateIf("negative", s)
		w.normalise(s)
		w.line("lost = s0")
		w.store(s[1:])
	})
}
