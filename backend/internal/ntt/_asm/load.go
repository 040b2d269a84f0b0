package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
)

// lowBits is where a digit is cut in two, so that each part fits a double.
const lowBits = 40

// genLoad writes the residues of n digits to both a and twin.
func genLoad() {
	TEXT("loadAVX", NOSPLIT, "func(a, twin *[4]uint64, n int, x *uint64, digitBytes int, "+constantsType+")")
	f := fieldByLane(param("c"))
	a, twin, x, size := param("a"), param("twin"), param("x"), param("digitBytes")

	// The high part is the top of the digit's last eight bytes.
	excess := GP64()
	IMUL3Q(I8(-8), size, excess)
	ADDQ(U8(64+lowBits), excess)
	shift := spread(excess)

	mask := loaded(patterns(1<<lowBits - 1))
	lowUnit, highUnit := loaded(doubles(0x1p52)), loaded(doubles(0x1p52*(1<<lowBits)))
	repeat("digit", param("n"), func() {
		high, low := broadcast(Mem{Base: x, Index: size, Scale: 1, Disp: -8}), broadcast(Mem{Base: x})
		VPSRLVQ(shift, high, high)
		VPAND(mask, low, low)
		VPOR(highUnit, high, high)
		VPOR(lowUnit, low, low)
		VSUBPD(highUnit, high, high)
		VSUBPD(lowUnit, low, low)
		zip(f.reduce(high))
		VADDPD(low, high, high)
		VMOVUPD(high, row(a, 0))
		VMOVUPD(high, row(twin, 0))
		ADDQ(size, x)
		advance(a, vectorBytes)
		advance(twin, vectorBytes)
	})
	finish()
}
