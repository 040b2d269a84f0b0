package main

import (
	"math"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// All sixteen registers are in use. Index r holds the products of each block's
// digit r with a whole block, so its lanes lie r columns up.
var (
	high, low     = [4]VecPhysical{Y0, Y1, Y2, Y3}, [4]VecPhysical{Y4, Y5, Y6, Y7}
	digits, rests = [2]VecPhysical{Y8, Y9}, [2]VecPhysical{Y10, Y11}
	block, zero   = Y12, Y13
	columns, next = Y14, Y15 // the integer sums for this block and the next
)

// product writes one block of the result at a time, from number skip up. A
// square takes each pair of blocks once, with one side doubled.
func product(name string, square bool) {
	TEXT(name, 0, "func(z, x, y []uint, skip int)")
	frame := GP64()
	LEAQ(AllocLocal(maxBlocks*2*(vectorBytes+blockBytes)+3*vectorBytes).Offset(vectorBytes-1), frame)
	ANDQ(I8(-vectorBytes), frame)
	xs := Mem{Base: frame}
	ys := xs.Offset(maxBlocks * vectorBytes)
	out := ys.Offset(maxBlocks * vectorBytes)

	var xBlocks, yBlocks GPVirtual
	run := 16
	if square {
		yBlocks = split("y", ys, &xs)
		xBlocks, run = yBlocks, 7
	} else {
		xBlocks, yBlocks = split("x", xs, nil), split("y", ys, nil)
	}

	k, carry := Load(Param("skip"), GP64()), GP64()
	XORQ(carry, carry)
	for _, v := range []VecPhysical{zero, columns, next} {
		VPXOR(v, v, v)
	}
	Label("block")
	// Blocks first to end−1 of x meet blocks k−first downwards of y.
	first, count, x, y := GP64(), GP64(), GP64(), copied(k)
	LEAQ(Mem{Base: k, Disp: 1}, count)
	MOVQ(count, first)
	XORQ(x, x)
	SUBQ(yBlocks, first)
	CMOVQLT(x, first)
	if square {
		SHRQ(U8(1), count)
	} else {
		CMPQ(count, xBlocks)
		CMOVQGT(xBlocks, count)
	}
	SUBQ(first, count)
	SUBQ(first, y)
	SHLQ(U8(5), first)
	SHLQ(U8(5), y)
	LEAQ(xs.Idx(first, 1), x)
	LEAQ(ys.Idx(y, 1), y)

	startRun()
	if square {
		TESTQ(U32(1), k)
		JNZ(LabelRef("run"))
		middle := copied(k)
		SHLQ(U8(4), middle)
		step(ys.Idx(middle, 1), ys.Idx(middle, 1))
	}
	Label("run")
	steps := copied(U32(run))
	CMPQ(count, steps)
	CMOVQLT(count, steps)
	TESTQ(steps, steps)
	JLE(LabelRef("ran"))
	Label("step")
	step(Mem{Base: x}, Mem{Base: y})
	ADDQ(U8(vectorBytes), x)
	SUBQ(U8(vectorBytes), y)
	DECQ(steps)
	JNZ(LabelRef("step"))
	Label("ran")
	endRun()
	SUBQ(U8(run), count)
	JLE(LabelRef("summed"))
	startRun()
	JMP(LabelRef("run"))

	Label("summed")
	at := GP64()
	LEAQ(Mem{Base: k, Index: k, Scale: 2}, at)
	writeBlock(out.Idx(at, 8), out.Offset(2*maxBlocks*blockBytes+vectorBytes), carry)
	INCQ(k)
	LEAQ(Mem{Base: xBlocks, Index: yBlocks, Scale: 1}, at)
	CMPQ(k, at)
	JLT(LabelRef("block"))

	copyTop(out)
	VZEROUPPER()
	RET()
}

func startRun() {
	VMOVUPD(patterns(highOrigin), high[0])
	VMOVUPD(patterns(lowOrigin), low[0])
	for r := 1; r < 4; r++ {
		VMOVAPD(high[0], high[r])
		VMOVAPD(low[0], low[r])
	}
}

// step adds the sixteen products of two blocks, in two interleaved streams.
func step(x, y Mem) {
	VMOVUPD(y, block)
	for pair := 0; pair < 4; pair += 2 {
		for _, emit := range []func(r int, digit, rest VecPhysical){
			func(r int, digit, rest VecPhysical) { VBROADCASTSD(x.Offset(8*r), digit); VMOVAPD(high[r], rest) },
			func(r int, digit, _ VecPhysical) { VFMADD231PD(digit, block, high[r]) },
			func(r int, _, rest VecPhysical) { VSUBPD(high[r], rest, rest) },
			func(_ int, digit, rest VecPhysical) { VFMADD231PD(digit, block, rest) },
			func(r int, _, rest VecPhysical) { VADDPD(rest, low[r], low[r]) },
		} {
			for i := range 2 {
				emit(pair+i, digits[i], rests[i])
			}
		}
	}
}

// endRun reads the totals as integers and adds them to their columns. A high
// part lies one column up.
func endRun() {
	var columnOrigins, nextOrigins [4]uint64
	for lane := range uint64(4) {
		lowBits, highBits := math.Float64bits(lowOrigin), math.Float64bits(highOrigin)
		columnOrigins[lane] = lowBits + lane*(lowBits+highBits)
		nextOrigins[lane] = highBits + (3-lane)*(lowBits+highBits)
	}
	VPSUBQ(constant(columnOrigins), columns, columns)
	VPSUBQ(constant(nextOrigins), next, next)
	VPADDQ(low[0], columns, columns)
	for r := 1; r < 4; r++ {
		order := 0
		for lane := range 4 {
			order |= (lane - r) & 3 << (2 * lane)
		}
		sum, wrapped, lanesBelowR := low[r], high[r-1], U8(1<<(2*r)-1)
		VPADDQ(high[r-1], sum, sum)
		if r == 2 {
			VPERM2I128(U8(0x81), sum, sum, wrapped)
			VPERM2I128(U8(0x08), sum, sum, sum)
		} else {
			VPERMQ(U8(order), sum, sum)
			VPBLENDD(lanesBelowR, sum, zero, wrapped)
			VPBLENDD(lanesBelowR, zero, sum, sum)
		}
		VPADDQ(wrapped, next, next)
		VPADDQ(sum, columns, columns)
	}
	VPADDQ(high[3], next, next)
}

// writeBlock carries through four columns. It writes two bytes too many.
func writeBlock(to, spill Mem, carry Register) {
	VMOVDQU(columns, spill)
	VMOVDQA(next, columns)
	VPXOR(next, next, next)
	for lane := range 4 {
		ADDQ(spill.Offset(8*lane), carry)
		MOVQ(carry, to.Offset(6*lane))
		SARQ(U8(48), carry)
	}
}
