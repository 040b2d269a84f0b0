package main

import (
	"math"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// genJoinHalves sets a, b to (a+b)·scale, (a−b)·scale.
func genJoinHalves() {
	TEXT("joinHalvesAVX", NOSPLIT, "func(a, b *[4]uint64, n int, scale *[4]uint64, "+constantsType+")")
	f, scale := fieldByLane(param("c")), loaded(row(param("scale"), 0))
	a, b := param("a"), param("b")
	repeat("next", param("n"), func() {
		sum, diff := sumDiff(loaded(row(a, 0)), loaded(row(b, 0)))
		zip(f.mul(sum, scale), f.mul(diff, scale))
		VMOVUPD(sum, row(a, 0))
		VMOVUPD(diff, row(b, 0))
		advance(a, vectorBytes)
		advance(b, vectorBytes)
	})
	finish()
}

// The rows of a basis.
const (
	cofactorsRow       = 0
	modulusRow         = 16
	laneReciprocalsRow = 21
	biasRow            = 25
	originRow          = 26
	patternsRow        = 27
)

// genStore turns 4·quads coefficients into digits. The columns of four are
// summed in vectors while those of the four before go through the carry chain.
func genStore() {
	TEXT("storeAVX", NOSPLIT, "func(z *uint64, a *[4]uint64, quads, digitBytes int, carry *[3]int64, basis *[28][4]uint64)")
	a, basis, quads := param("a"), param("basis"), param("quads") // at least two
	ahead, ready := alignedFrames(5)
	out := digitWriter{z: param("z"), size: param("digitBytes"), half: GP64(), excess: GP64()}
	IMUL3Q(U8(4), out.size, out.half)
	LEAQ(Mem{Base: out.half, Disp: -32}, out.excess)
	from := param("carry")
	for i := range out.carry {
		out.carry[i] = GP64()
		MOVQ(Mem{Base: from, Disp: 8 * i}, out.carry[i])
	}

	sum := func(between func(i int)) {
		sumColumns(ahead, a, basis, between)
		advance(a, 4*vectorBytes)
		XCHGQ(ahead, ready)
	}
	write := func(lane int) { out.write(func(j int) Mem { return row(ready, j).Offset(8 * lane) }) }
	sum(func(int) {})
	DECQ(quads)
	repeat("quad", quads, func() { sum(write) })
	for lane := range 4 {
		write(lane)
	}

	to := param("carry")
	for i, column := range out.carry {
		MOVQ(column, Mem{Base: to, Disp: 8 * i})
	}
	finish()
}

// transposed loads four vectors so that each result holds one prime's residues.
func transposed(a Register) (rows [4]VecVirtual) {
	for half := range 2 {
		var pairs [2]VecVirtual
		for i := range pairs {
			pairs[i] = YMM()
			VBROADCASTF128(row(a, i).Offset(16*half), pairs[i])
			VINSERTF128(U8(1), row(a, i+2).Offset(16*half), pairs[i], pairs[i])
		}
		rows[2*half], rows[2*half+1] = YMM(), YMM()
		VUNPCKLPD(pairs[1], pairs[0], rows[2*half])
		VUNPCKHPD(pairs[1], pairs[0], rows[2*half+1])
	}
	return rows
}

// sumColumns writes five columns of integers for the four coefficients at a.
// It calls between after each prime.
func sumColumns(to, a, basis Register, between func(i int)) {
	var columns [4]dot
	k := loaded(row(basis, biasRow))
	for i, y := range transposed(a) {
		VFMADD231PD(row(basis, laneReciprocalsRow+i), y, k)
		if i == 3 {
			VROUNDPD(U8(8), k, k) // to nearest
		}
		for j := range columns {
			zip(columns[j].add(y, row(basis, cofactorsRow+4*i+j), row(basis, originRow)))
		}
		between(i)
	}
	for j, column := range columns {
		VFNMADD231PD(row(basis, modulusRow+j), k, column.low)
		VADDPD(doubles(rounder), column.low, column.low)
		if j == 0 {
			VPSUBQ(patterns(math.Float64bits(rounder)), column.low, column.low)
		} else {
			VPSUBQ(row(basis, patternsRow), columns[j-1].high, columns[j-1].high)
			VPADDQ(columns[j-1].high, column.low, column.low)
		}
		VMOVUPD(column.low, row(to, j))
	}
	last := columns[3].high
	VFNMADD231PD(row(basis, modulusRow+4), k, last)
	VPSUBQ(row(basis, originRow), last, last)
	VMOVUPD(last, row(to, 4))
}

// A digitWriter carries along columns of half bits, two to a digit of size bytes.
type digitWriter struct {
	z, size      Register
	half, excess GPVirtual // excess is half − 32
	carry        [3]GPVirtual
}

func (w digitWriter) write(column func(j int) Mem) {
	low, high, t := w.carry[0], w.carry[1], GP64()
	ADDQ(column(0), low)
	ADDQ(column(1), high)
	ADDQ(column(2), w.carry[2])
	SARXQ(w.half, low, t)
	ADDQ(t, high)

	// The digit's first eight bytes, then its last four.
	BZHIQ(w.half, low, low)
	SHLXQ(w.half, high, t)
	ORQ(t, low)
	MOVQ(low, Mem{Base: w.z})
	ADDQ(w.size, w.z)
	SHRXQ(w.excess, high, t)
	MOVL(t.As32(), Mem{Base: w.z, Disp: -4})

	SARXQ(w.half, high, w.carry[0])
	ADDQ(w.carry[2], w.carry[0])
	MOVQ(column(3), w.carry[1])
	MOVQ(column(4), w.carry[2])
}
