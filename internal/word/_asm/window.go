package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// A product is built in strips: up to eight words of x against every word of
// y in turn, with the running sum in a window of registers.
var (
	window = []GPPhysical{R8, R9, R10, R11, R12, R13, R14, R15}
	lo, hi = RAX, RCX
)

const stripWords = 8

func clearWindow(width int) {
	for _, r := range window[:width] {
		zero(r)
	}
}

func storeWindow(width int, word func(i int) Mem) {
	for i, r := range window[:width] {
		MOVQ(r, word(i))
	}
}

// absorb adds both pending carries to r, which has room for them.
func absorb(r Register) {
	MOVL(U32(0), lo.As32())
	ADOXQ(lo, r)
	ADCXQ(lo, r)
}

// slidingRow adds y times the strip's first words to the window, along with
// out's old value if onto is set, and slides the lowest word off into out.
func slidingRow(width int, y, out Mem, onto bool) {
	MOVQ(y, RDX)
	zero(lo)
	MOVQ(window[0], hi)
	if onto {
		ADOXQ(out, hi)
	}
	for i, r := range window[:width] {
		MULXQ(at(xp, i), lo, r)
		if i == 0 {
			ADCXQ(lo, hi)
			MOVQ(hi, out)
		} else {
			ADCXQ(lo, window[i-1])
		}
		if i+1 < width {
			ADOXQ(window[i+1], r)
		}
	}
	absorb(window[width-1])
}

// slidingRows runs slidingRow until yp reaches stop, then stores the window.
func slidingRows(name string, width int, stop Mem, onto bool) {
	loop, done := label(name+"_loop", width), label(name+"_done", width)
	CMPQ(yp, stop)
	JEQ(done)
	mark(loop)
	slidingRow(width, at(yp, 0), at(zp, 0), onto)
	advance(yp, 1)
	advance(zp, 1)
	CMPQ(yp, stop)
	JNE(loop)
	mark(done)
	storeWindow(width, func(i int) Mem { return at(zp, i) })
}

// growingRow is row t of a truncated product's triangle. It adds the product
// of y and the t+1 words from x, without its lowest word, to a window of t
// words, which grows by one.
func growingRow(t int, y, x Mem) {
	MOVQ(y, RDX)
	if t == 0 {
		MULXQ(x, lo, window[0])
		return
	}
	zero(lo)
	MULXQ(x, lo, hi)
	for i := 1; i <= t; i++ {
		ADOXQ(hi, window[i-1])
		next := hi
		if i == t {
			next = window[t]
		}
		MULXQ(x.Offset(8*i), lo, next)
		ADCXQ(lo, window[i-1])
	}
	absorb(window[t])
}
