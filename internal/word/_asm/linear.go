package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// Registers of the routines that pass once over their operands.
var (
	zp, xp, yp = RDI, RSI, RBX
	count      = RCX
	carry      = RAX
)

// sweep is a whole routine that runs block over len(z) words and returns carry.
func sweep(name string, block func(words int), pointers ...Register) {
	MOVQ(base("z"), zp)
	MOVQ(base("x"), xp)
	MOVQ(length("z"), count)
	leaveAbove(count, sweepWords, "long")
	blocks(block, pointers...)
	Store(carry, ReturnIndex(0))
	RET()
	endWithPieces(name)
}

// blocks covers count words with straight blocks of 1, 2, 4 and 8. The flags
// do not last from one block to the next.
func blocks(block func(words int), pointers ...Register) {
	step := func(words int) {
		block(words)
		for _, p := range append(pointers, zp, xp) {
			advance(p, words)
		}
	}
	for words := 1; words < 8; words *= 2 {
		TESTB(U8(words), count.As8())
		JEQ(label("past", words))
		step(words)
		mark(label("past", words))
	}
	SHRQ(U8(3), count)
	JEQ(label("done"))
	Label("loop")
	step(8)
	DECQ(count)
	JNE(label("loop"))
	Label("done")
}

func addOrSub(name string, op func(Op, Op)) {
	begin(name, "func(z, x, y []uint) uint")
	MOVQ(base("y"), yp)
	zero(carry)
	sweep(name, func(words int) {
		NEGQ(carry)
		for i := range words {
			MOVQ(at(xp, i), R8)
			op(at(yp, i), R8)
			MOVQ(R8, at(zp, i))
		}
		MOVL(U32(0), carry.As32())
		ADCQ(carry, carry)
	}, yp)
}

// highs returns the registers that hold the high word coming into step i of a
// block and the one going out. They alternate, and a block ends on carry.
func highs(i, words int) (in, out Register) {
	switch {
	case words == 1:
		MOVQ(carry, R9)
		return R9, carry
	case i%2 == 0:
		return carry, R9
	}
	return R9, carry
}

func mulWord() {
	begin("mulWord", "func(z, x []uint, y, carry uint) uint")
	MOVQ(arg("y"), RDX)
	MOVQ(arg("carry"), carry)
	sweep("mulWord", func(words int) {
		op := ADDQ
		for i := range words {
			in, out := highs(i, words)
			MULXQ(at(xp, i), R8, out)
			op(in, R8)
			MOVQ(R8, at(zp, i))
			op = ADCQ
		}
		ADCQ(U8(0), carry)
	})
}

// accumulate adds x·y to z, or subtracts it as ^(^z + x·y).
func accumulate(name string, subtract bool) {
	begin(name, "func(z, x []uint, y uint) uint")
	MOVQ(arg("y"), RDX)
	zero(carry)
	sweep(name, accumulateBlock(subtract))
}

func accumulateBlock(subtract bool) func(words int) {
	return func(words int) {
		zero(R10)
		for i := range words {
			in, out := highs(i, words)
			MULXQ(at(xp, i), R8, out)
			ADCXQ(in, R8)
			if subtract {
				MOVQ(at(zp, i), R11)
				NOTQ(R11)
				ADOXQ(R11, R8)
				NOTQ(R8)
			} else {
				ADOXQ(at(zp, i), R8)
			}
			MOVQ(R8, at(zp, i))
		}
		ADCXQ(R10, carry)
		ADOXQ(R10, carry)
	}
}
