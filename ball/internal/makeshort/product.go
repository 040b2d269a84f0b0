package main

// product declares and returns the top n+1 words of x·y, and notes in lost if there are more.
//
// Of the word products below them, the n−1 in the nearest column give their high halves
// and lose under one unit each. The next column has n−2, each under one unit, and all
// further ones are under one together: less than 2n in all. If the operands have
// n+1 words between them, each of those products has a factor that is padding.
func (w *writer) product(n int) []string {
	p := names("p", 0, n)
	w.load("x", n)
	if n == 1 {
		w.line("p1, p0 := bits.Mul(x1, uint(y[0]))")
		return p
	}
	w.line("var %s uint\nif len(y) == 1 {", commas(p))
	w.line("%s = %s", commas(p), commas(w.row("t", names("x", 1, n), "uint(y[0])")))
	w.line("} else {")
	w.load("y", n)
	w.line("lost |= uint(max(len(x)+len(y)-%d, 0))\nvar hi, lo uint", n+1)
	w.line("p0, _ = bits.Mul(x1, y%d)", n-1)
	for i := 2; i < n; i++ {
		w.line("hi, _ = bits.Mul(x%d, y%d)", i, n-i)
		w.chain("Add", p[:2], p, []string{"hi", "0"}, "0", "_")
	}
	for column := range n {
		for i := column + 1; i <= n; i++ {
			w.line("hi, lo = bits.Mul(x%d, y%d)", i, n+1+column-i)
			w.chain("Add", p[column:min(column+3, n+1)], p[column:], []string{"lo", "hi", "0"}, "0", "_")
		}
	}
	w.line("}")
	return p
}

// mul writes the whole operation: a short product is so cheap that each call would count.
func (w *writer) mul() {
	w.function(`// mul is Mul. On the short path, n words of the product are short by less than one unit
// of the last, and 4n of the word after it.
func (z *Real) mul(ctx *Context, a, b *Real, prec int) (_ *Real)`, `x, y := a.mant, b.mant
n := ctx.shortLength(prec, max(len(x), len(y)))
if !a.isNarrow(n) || !b.isNarrow(n) {
return z.mulAny(ctx, a, b, prec)
}
var rad spread
if a.rad.man|b.rad.man != 0 {
rad = productSpread(a, b)
}
z.exp, z.neg = a.exp+b.exp, a.neg != b.neg
var lost uint
`, func(n int) {
		p, again := w.product(n), names("d", 0, n)
		w.line("shift := int(p%d>>(word.Bits-1)) - 1\nz.exp += int64(shift)", n)
		w.line("%s := %s", commas(again), commas(each("%s & uint(shift)", p)))
		w.chain("Add", p, p, again, "0", "_")
		w.line("lost |= p0")
		w.line("if kept := cutWord(p1, prec); kept != 0 && prec > %d*word.Bits && cap(z.mant) >= %d {", n-1, n)
		w.line("z.mant = z.mant[:%d]", n)
		w.line("%s = %s", commas(each("z.mant[%s]", names("", 0, n-1))), commas(each("big.Word(%s)", append([]string{"kept"}, p[2:]...))))
		w.line("if lost |= p1 ^ kept; rad.man == 0 {\nreturn z.setRounding(lost, prec)\n}\nreturn z.setRadius(rad, lost, prec)\n}")
		w.store(p[1:])
		w.line("return z.settle(rad, lost, prec)")
	})
}
