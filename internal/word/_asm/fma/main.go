// Command fma writes the AVX2 products of package word. Why they are exact is
// told in ../../fma_amd64.go.
package main

import (
	"fmt"
	"math"

	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/ir"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

const (
	maxBlocks   = 128 // fmaWords/3
	vectorBytes = 32
	blockBytes  = 24

	highOrigin, lowOrigin = 0x1p100, 0x1.8p52
)

func main() {
	ConstraintExpr("!purego")
	dispatch()
	product("mulFMA", false)
	product("sqrFMA", true)
	Generate()
}

// dispatch spares short products a call through Go.
func dispatch() {
	TEXT("mulTopAny", NOSPLIT, "func(z, x, y []uint)")
	length := Load(Param("z").Len(), GP64())
	CMPQ(length, NewDataAddr(Symbol{Name: "·fmaFromResult"}, 0))
	JGE(LabelRef("long"))
	jump("mulTopAsm")
	Label("long")
	jump("mulTopLong")
}

func jump(function string) {
	Instruction(&ir.Instruction{Opcode: "JMP", Operands: []Op{NewDataAddr(Symbol{Name: "·" + function}, 0)}, IsTerminal: true})
}

var pool = map[[4]uint64]Mem{}

func constant(lanes [4]uint64) Mem {
	if _, ok := pool[lanes]; !ok {
		pool[lanes] = GLOBL(fmt.Sprintf("constant%d", len(pool)), RODATA|NOPTR)
		for i, w := range lanes {
			DATA(8*i, U64(w))
		}
	}
	return pool[lanes]
}

// patterns returns a double in all lanes.
func patterns(x float64) Mem {
	w := math.Float64bits(x)
	return constant([4]uint64{w, w, w, w})
}

func copied(from Op) GPVirtual {
	r := GP64()
	MOVQ(from, r)
	return r
}

// split writes the digits of an operand of at least four words, a vector for
// each three, and returns the number of vectors. It writes their doubles too
// unless twice is nil.
func split(name string, to Mem, twice *Mem) GPVirtual {
	from, left, offset := Load(Param(name).Base(), GP64()), Load(Param(name).Len(), GP64()), GP64()
	XORQ(offset, offset)
	v, order, inside := Y0, Y1, Y2
	write := func(words Op) {
		VPERMQ(U8(0b10_01_01_00), words, v)
		VPSHUFB(constant([4]uint64{0x8080050403020100, 0x80800b0a09080706, 0x8080090807060504, 0x80800f0e0d0c0b0a}), v, v)
		VPOR(patterns(0x1p52), v, v)
		VSUBPD(patterns(0x1p52), v, v)
		VMOVUPD(v, to.Idx(offset, 1))
		if twice != nil {
			VADDPD(v, v, v)
			VMOVUPD(v, twice.Idx(offset, 1))
		}
		ADDQ(U8(vectorBytes), offset)
	}
	Label(name + "Block")
	write(Mem{Base: from})
	ADDQ(U8(blockBytes), from)
	SUBQ(U8(3), left)
	CMPQ(left, U8(3))
	JGT(LabelRef(name + "Block"))

	// The last one to three words are the top of the operand's last four, moved
	// down. A masked load would not do: it may fault on the words that it leaves out.
	VMOVQ(left, X1)
	VPBROADCASTD(X1, order)
	VPADDD(order, order, order)
	VPCMPGTD(halves(0), order, inside)
	VMOVDQU(halves(8), v)
	VPSUBD(order, v, order)
	VPERMD(Mem{Base: from, Index: left, Scale: 8, Disp: -vectorBytes}, order, v)
	VPAND(inside, v, v)
	write(v)
	SHRQ(U8(5), offset)
	return offset
}

// halves returns eight successive numbers, one in each half of a lane.
func halves(first uint64) Mem {
	var lanes [4]uint64
	for i := range lanes {
		n := first + 2*uint64(i)
		lanes[i] = n | (n+1)<<32
	}
	return constant(lanes)
}

// copyTop moves the top len(z) words of the product, at least four, to z.
func copyTop(out Mem) {
	z, left, from := Load(Param("z").Base(), GP64()), Load(Param("z").Len(), GP64()), Load(Param("x").Len(), GP64())
	ADDQ(Load(Param("y").Len(), GP64()), from)
	SUBQ(left, from)
	LEAQ(out.Idx(from, 8), from)
	move := func(i Register) {
		VMOVDQU(Mem{Base: from, Index: i, Scale: 8}, Y0)
		VMOVDQU(Y0, Mem{Base: z, Index: i, Scale: 8})
	}
	i := GP64()
	XORQ(i, i)
	SUBQ(U8(4), left)
	Label("copy")
	move(i)
	ADDQ(U8(4), i)
	CMPQ(i, left)
	JLT(LabelRef("copy"))
	move(left)
}
