package main

import (
	"fmt"
	"slices"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// A frame holds one leaf's operands, reduced: a, then w·b[1:], then b.
type frame struct {
	base Register
	m    int
}

func (f frame) left(i int) Mem { return row(f.base, i) }

// right takes i from 1−m, since x^−k wraps around to x^(m−k) times w.
func (f frame) right(i int) Mem { return row(f.base, 2*f.m+i) }

// genLeaves multiplies pairs of blocks of a by those of b, modulo x^m − w and
// x^m + w for successive twiddles w. Each block is prepared one turn ahead, so
// that its products need not wait.
func genLeaves(m int) {
	TEXT(fmt.Sprintf("leaves%dAVX", m), 0, "func(a, b *[4]uint64, blocks int, table *[4]uint64, "+constantsType+")")
	a, b, blocks, table, c := param("a"), param("b"), param("blocks"), param("table"), param("c")
	one, other := alignedFrames(3 * m)
	ahead, ready := frame{one, m}, frame{other, m}
	first := GP64()
	MOVQ(blocks, first)

	Label("prepare")
	prepareLeaf(ahead, fieldByLane(c), a, b, nextTwiddle(table, blocks))
	advance(b, m*vectorBytes)
	CMPQ(blocks, first)
	JEQ(LabelRef("swap"))
	Label("multiply")
	multiplyLeaf(ready, c, row(a, -m))
	Label("swap")
	XCHGQ(ahead.base, ready.base)
	advance(a, m*vectorBytes)
	DECQ(blocks)
	JGT(LabelRef("prepare"))
	JEQ(LabelRef("multiply"))
	finish()
}

// nextTwiddle returns w for the first block of a pair, or −w and moves on for
// the second, which an odd count of blocks left marks.
func nextTwiddle(table, blocks Register) VecVirtual {
	odd, w := GP64(), YMM()
	MOVQ(blocks, odd)
	SHLQ(U8(63), odd)
	VXORPD(row(table, 0), spread(odd), w)
	SHRQ(U8(63-5), odd)
	ADDQ(odd, table)
	return w
}

func prepareLeaf(to frame, f field, a, b Register, w VecVirtual) {
	for i := range to.m {
		x, y, wrapped := loaded(row(a, i)), loaded(row(b, i)), YMM()
		var wrap chain
		if i > 0 {
			VMOVAPD(y, wrapped)
			wrap = append(f.mul(wrapped, w), func() { VMOVUPD(wrapped, to.right(i-to.m)) })
		}
		zip(wrap,
			append(f.reduce(y), func() { VMOVUPD(y, to.right(i)) }),
			append(f.reduce(x), func() { VMOVUPD(x, to.left(i)) }))
	}
}

// The registers hold sumsAtOnce sums, and the temporaries of residuesAtOnce.
const sumsAtOnce, residuesAtOnce = 6, 3

func multiplyLeaf(from frame, c Register, to Mem) {
	m := from.m
	for first, groups := 0, (m+sumsAtOnce-1)/sumsAtOnce; first < m; groups-- {
		dots := make([]dot, (m-first+groups-1)/groups)
		for i := range m {
			x := loaded(from.left(i))
			for k := range dots {
				zip(dots[k].add(x, from.right(first+k-i), doubles(anchor)))
			}
		}
		f := fieldInMemory(c)
		var chains []chain
		for k := range dots {
			chains = append(chains, append(f.residue(&dots[k]), func() { VMOVUPD(dots[k].high, to.Offset((first+k)*vectorBytes)) }))
		}
		for batch := range slices.Chunk(chains, residuesAtOnce) {
			zip(batch...)
		}
		first += len(dots)
	}
}
