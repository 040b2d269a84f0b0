package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// firstWidth sets hi to the width that leaves whole strips of n words.
func firstWidth(n Register) {
	LEAQ(Mem{Base: n, Disp: -1}, hi)
	ANDL(U8(stripWords-1), hi.As32())
	INCL(hi.As32())
}

func mulTop() {
	begin("mulTop", "func(z, x, y []uint)")
	nz, nx, ny, cut := R8, R9, R10, RDX
	MOVQ(base("z"), zp)
	MOVQ(base("x"), xp)
	MOVQ(base("y"), yp)
	MOVQ(length("z"), nz)
	MOVQ(length("x"), nx)
	MOVQ(length("y"), ny)
	leaveAbove(nz, productWords, "long")

	Comment("Only the top len(z) words of an operand count. Let x be the shorter.")
	LEAQ(indexed(xp, nx, 0), xp)
	LEAQ(indexed(yp, ny, 0), yp)
	CMPQ(nx, ny)
	JLS(label("ordered"))
	XCHGQ(xp, yp)
	XCHGQ(nx, ny)
	Label("ordered")
	for _, n := range []Register{nx, ny} {
		CMPQ(n, nz)
		CMOVQHI(nz, n)
	}
	LEAQ(Mem{Base: nx, Index: ny, Scale: 1}, cut)
	SUBQ(nz, cut)
	JCS(label("portable"))
	TESTQ(nx, nx)
	JEQ(label("portable"))

	xEnd, yEnd, yStart, cutLeft, zStart := spare("x"), spare("y"), base("y"), spare("z"), base("z")
	MOVQ(xp, xEnd)
	MOVQ(yp, yEnd)
	firstWidth(nx)
	NEGQ(nx)
	NEGQ(ny)
	LEAQ(indexed(xp, nx, 0), xp)
	LEAQ(indexed(yp, ny, 0), yp)
	MOVQ(yp, yStart)

	// strip begins with cut, the number of columns from the strip's first up to z[0].
	strip := func(name string, width int, onto bool) {
		row := func(t int) LabelRef { return label(name+"_row", width, t) }
		partial := label(name+"_partial", width)
		LEAQ(Mem{Base: cut, Disp: -width}, lo)
		MOVQ(lo, cutLeft)
		LEAQ(indexed(yp, cut, 0), yp)
		TESTQ(lo, lo)
		JLT(partial)
		for t := range width {
			mark(row(t))
			growingRow(t, at(yp, t-width), at(xp, width-1-t))
		}
		mark(row(width))
		slidingRows(name, width, yEnd, onto)
		advance(xp, width)
		CMPQ(xp, xEnd)
		JNE(label("next"))
		RET()

		Comment("y begins inside the triangle, or past it.")
		mark(partial)
		clearWindow(width)
		for t := 1; t < width; t++ {
			if t == 1 {
				TESTQ(cut, cut)
				JLE(label(name+"_past", width))
			}
			CMPQ(cut, U8(width-t))
			JEQ(row(t))
		}
		mark(label(name+"_past", width))
		NEGQ(cut)
		LEAQ(indexed(yp, cut, 0), yp)
		LEAQ(indexed(zp, cut, 0), zp)
		JMP(row(width))
	}
	choose("width", hi, 1, stripWords, func(width int) { strip("first", width, false) })
	Label("next")
	MOVQ(cutLeft, cut)
	MOVQ(yStart, yp)
	MOVQ(zStart, zp)
	strip("later", stripWords, true)
	endWithPieces("mulTop")
}

// square sums the products x[i]·x[j] for i < j, doubles them and adds the
// squares of the words.
func square() {
	begin("sqr", "func(z, x []uint)")
	xEnd, zNext := spare("x"), spare("z")
	MOVQ(base("z"), zp)
	MOVQ(base("x"), xp)
	MOVQ(length("x"), RDX)
	leaveAbove(RDX, productWords/2, "portable")
	LEAQ(indexed(xp, RDX, 0), lo)
	MOVQ(lo, xEnd)
	MOVQ(U32(0), at(zp, 0))
	firstWidth(RDX)

	strip := func(name string, width int, onto bool) {
		LEAQ(at(zp, 2*width), lo)
		MOVQ(lo, zNext)
		clearWindow(width)
		for t := 1; t < width; t++ {
			slidingRow(t, at(xp, t), at(zp, t), onto)
		}
		advance(zp, width)
		LEAQ(at(xp, width), yp)
		slidingRows(name, width, xEnd, onto)
		advance(xp, width)
		JMP(label("next"))
	}
	choose("width", hi, 1, stripWords, func(width int) { strip("first", width, false) })
	Label("next")
	CMPQ(xp, xEnd)
	JEQ(label("diagonal"))
	MOVQ(zNext, zp)
	strip("later", stripWords, true)

	Label("diagonal")
	MOVQ(base("z"), zp)
	MOVQ(base("x"), xp)
	MOVQ(length("x"), count)
	zero(lo)
	Label("loop")
	MOVQ(at(xp, 0), RDX)
	MULXQ(RDX, window[0], window[1])
	for i, r := range window[:2] {
		MOVQ(at(zp, i), lo)
		ADCXQ(lo, lo)
		ADOXQ(r, lo)
		MOVQ(lo, at(zp, i))
	}
	advance(xp, 1)
	advance(zp, 2)
	LEAQ(Mem{Base: count, Disp: -1}, count)
	ifCountZero(label("done"))
	JMP(label("loop"))
	Label("done")
	RET()
	end("sqr")
}

// horner has one straight step for each word count, and moves to the next as
// the bits wanted outgrow it. zp, xp and yp point past the top words of the
// sum, the argument and the coefficient.
func horner() {
	begin("horner", "func(z, x, coef []uint, stride, terms, bits, gain int)")
	need, stride, terms, gain := arg("bits"), arg("stride"), arg("terms"), arg("gain")
	leaveAbove(terms, productWords, "portable")
	MOVQ(length("z"), hi)
	MOVQ(base("z"), zp)
	MOVQ(base("x"), xp)
	MOVQ(base("coef"), yp)
	MOVQ(length("coef"), lo)
	LEAQ(indexed(zp, hi, 0), zp)
	LEAQ(indexed(xp, hi, 0), xp)
	LEAQ(indexed(yp, lo, 0), yp)
	SHLQ(U8(3), stride)
	MOVQ(terms, lo)
	DECQ(lo)
	IMULQ(gain, lo)
	SUBQ(lo, need)
	for width := 1; width <= stripWords; width++ {
		step, wider := label("step", width), label("wider", width)
		word := func(i int) Mem { return at(zp, i-width) }
		MOVQ(U32(0), word(0))
		CMPQ(need, U32(64*width))
		JGT(wider)
		mark(step)
		for t := range width {
			growingRow(t, word(t), at(xp, -1-t))
		}
		op := SUBQ
		for i, r := range window[:width] {
			MOVQ(at(yp, i-width), lo)
			op(r, lo)
			MOVQ(lo, word(i))
			op = SBBQ
		}
		DECQ(terms)
		JEQ(label("done"))
		SUBQ(stride, yp)
		MOVQ(need, lo)
		ADDQ(gain, lo)
		MOVQ(lo, need)
		CMPQ(lo, U32(64*width))
		JLE(step)
		mark(wider)
	}
	Label("done")
	RET()
	end("horner")
}
