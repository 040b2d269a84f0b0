package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// A butterfly transforms one column x of a block with twiddles w, in two stages.
// The first stage of the next column is emitted inside the second of this one,
// as a whole butterfly is too long for the CPU to overlap with the next.
type butterfly struct {
	radix int
	// begin fills the registers that are handed on.
	begin func(f field, x []Mem, w []VecVirtual, handed [4]VecVirtual)
	// end calls next once it has read them.
	end func(f field, x []Mem, w []VecVirtual, handed [4]VecVirtual, next func())
}

func genPass(name string, b butterfly) {
	radix := b.radix
	TEXT(name, NOSPLIT, "func(a *[4]uint64, stride, columns, blocks int, table *[4]uint64, index int, "+constantsType+")")
	f := fieldByLane(param("c"))
	block, stride, blocks := param("a"), param("stride"), param("blocks")
	table, index := param("table"), param("index")
	SHLQ(U8(5), stride)
	SHLQ(U8(5), index)
	stride3 := GP64()
	LEAQ(Mem{Base: stride, Index: stride, Scale: 2}, stride3)
	repeat("block", blocks, func() {
		w := []VecVirtual{loaded(Mem{Base: table, Index: index, Scale: 1})}
		if radix == 4 {
			children := Mem{Base: table, Index: index, Scale: 2}
			w = append(w, loaded(children), loaded(children.Offset(vectorBytes)))
		}
		a := GP64()
		MOVQ(block, a)
		x := []Mem{{Base: a}, {Base: a, Index: stride, Scale: 1}, {Base: a, Index: stride, Scale: 2}, {Base: a, Index: stride3, Scale: 1}}
		var following []Mem
		for _, m := range x {
			following = append(following, m.Offset(vectorBytes))
		}
		handed := [4]VecVirtual{YMM(), YMM(), YMM(), YMM()}
		b.begin(f, x, w, handed)
		columns := param("columns") // at least two
		DECQ(columns)
		repeat("column", columns, func() {
			b.end(f, x, w, handed, func() { b.begin(f, following, w, handed) })
			advance(a, vectorBytes)
		})
		b.end(f, x, w, handed, func() {})
		LEAQ(Mem{Base: block, Index: stride, Scale: uint8(radix)}, block)
		advance(index, vectorBytes)
	})
	finish()
}

func storeSumDiff(x, y VecVirtual, sumTo, diffTo Mem) {
	sum, diff := sumDiff(x, y)
	VMOVUPD(sum, sumTo)
	VMOVUPD(diff, diffTo)
}

func genSumDiff() {
	TEXT("sumDiffAVX", NOSPLIT, "func(a, b *[4]uint64, n int)")
	a, b := param("a"), param("b")
	repeat("next", param("n"), func() {
		storeSumDiff(loaded(row(a, 0)), loaded(row(b, 0)), row(a, 0), row(b, 0))
		advance(a, vectorBytes)
		advance(b, vectorBytes)
	})
	finish()
}

var forward2 = butterfly{2,
	func(f field, x []Mem, w []VecVirtual, h [4]VecVirtual) {
		VMOVUPD(x[1], h[0])
		zip(f.mul(h[0], w[0]))
	},
	func(_ field, x []Mem, _ []VecVirtual, h [4]VecVirtual, next func()) {
		y0, y1 := sumDiff(loaded(x[0]), h[0])
		next()
		VMOVUPD(y0, x[0])
		VMOVUPD(y1, x[1])
	},
}

func forward4(reduce bool) butterfly {
	return butterfly{4,
		func(f field, x []Mem, w []VecVirtual, h [4]VecVirtual) {
			VMOVUPD(x[3], h[3])
			VMOVUPD(x[2], h[2])
			zip(f.mul(h[3], w[0]), f.mul(h[2], w[0]))
		},
		func(f field, x []Mem, w []VecVirtual, h [4]VecVirtual, next func()) {
			x0 := loaded(x[0])
			if reduce {
				zip(f.reduce(x0))
			}
			y1, y3 := sumDiff(loaded(x[1]), h[3])
			y0, y2 := sumDiff(x0, h[2])
			next()
			zip(f.mul(y1, w[1]), f.mul(y3, w[2]))
			storeSumDiff(y0, y1, x[0], x[1])
			storeSumDiff(y2, y3, x[2], x[3])
		},
	}
}

// sumDiffInto sets sum and diff from the vectors at x and y.
func sumDiffInto(sum, diff VecVirtual, x, y Mem) {
	first, second := loaded(x), loaded(y)
	VSUBPD(second, first, diff)
	VADDPD(second, first, sum)
}

var inverse2 = butterfly{2,
	func(f field, x []Mem, w []VecVirtual, h [4]VecVirtual) { sumDiffInto(h[0], h[1], x[0], x[1]) },
	func(f field, x []Mem, w []VecVirtual, h [4]VecVirtual, next func()) {
		zip(f.mul(h[1], w[0]), f.reduce(h[0]))
		VMOVUPD(h[0], x[0])
		VMOVUPD(h[1], x[1])
		next()
	},
}

var inverse4 = butterfly{4,
	func(f field, x []Mem, w []VecVirtual, h [4]VecVirtual) {
		sumDiffInto(h[0], h[1], x[0], x[1])
		sumDiffInto(h[2], h[3], x[2], x[3])
		z0, z2 := sumDiff(h[0], h[2])
		zip(f.mul(h[1], w[1]), f.mul(h[3], w[2]))
		zip(f.mul(z2, w[0]), f.reduce(z0))
		VMOVUPD(z0, x[0])
		VMOVUPD(z2, x[2])
	},
	func(f field, x []Mem, w []VecVirtual, h [4]VecVirtual, next func()) {
		z1, z3 := sumDiff(h[1], h[3])
		VMOVUPD(z1, x[1])
		next()
		zip(f.mul(z3, w[0]))
		VMOVUPD(z3, x[3])
	},
}
