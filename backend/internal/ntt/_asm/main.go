// Command _asm writes the AVX2 kernels of package ntt. The bounds that make
// them exact are in ../avx_amd64.go.
package main

//go:generate go run . -out ../avx_gen_amd64.s -pkg ntt

import (
	"fmt"
	"math"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

const vectorBytes = 32

// The rows of the constants that every kernel is passed.
const (
	primesRow = iota
	reciprocalsRow
)

const constantsType = "c *[2][4]uint64"

func main() {
	ConstraintExpr("!purego")
	genLoad()
	genSumDiff()
	genPass("forward2AVX", forward2)
	genPass("forward4AVX", forward4(false))
	genPass("forward4ReduceAVX", forward4(true))
	genPass("inverse2AVX", inverse2)
	genPass("inverse4AVX", inverse4)
	for _, m := range []int{4, 5, 6, 7, 8, 9} {
		genLeaves(m)
	}
	genJoinHalves()
	genStore()
	Generate()
}

func param(name string) Register { return Load(Param(name), GP64()) }

func row(base Register, i int) Mem { return Mem{Base: base, Disp: i * vectorBytes} }

func loaded(from Op) VecVirtual {
	v := YMM()
	VMOVUPD(from, v)
	return v
}

func broadcast(from Mem) VecVirtual {
	v := YMM()
	VBROADCASTSD(from, v)
	return v
}

// spread copies a register to all four lanes.
func spread(from Register) VecVirtual {
	narrow, v := XMM(), YMM()
	VMOVQ(from, narrow)
	VPBROADCASTQ(narrow, v)
	return v
}

// alignedFrames returns two areas on the stack, of n vectors each.
func alignedFrames(n int) (first, second GPVirtual) {
	first, second = GP64(), GP64()
	LEAQ(AllocLocal((2*n+1)*vectorBytes).Offset(vectorBytes-1), first)
	ANDQ(I8(-vectorBytes), first)
	LEAQ(row(first, n), second)
	return first, second
}

var pool = map[uint64]Mem{}

// patterns returns four copies of a word in memory.
func patterns(word uint64) Mem {
	if _, ok := pool[word]; !ok {
		pool[word] = GLOBL(fmt.Sprintf("x%016x", word), RODATA|NOPTR)
		for i := range 4 {
			DATA(8*i, U64(word))
		}
	}
	return pool[word]
}

func doubles(x float64) Mem { return patterns(math.Float64bits(x)) }

// repeat runs body count times, at least once, and uses up count.
func repeat(label string, count Register, body func()) {
	Label(label)
	body()
	DECQ(count)
	JNZ(LabelRef(label))
}

func advance(pointer Register, bytes int) { ADDQ(U32(bytes), pointer) }

func finish() {
	VZEROUPPER()
	RET()
}
