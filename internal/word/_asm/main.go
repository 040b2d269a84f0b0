// Command _asm writes the amd64 routines of package word.
//
// No routine has a frame: each keeps what does not fit in registers in its own
// argument slots, and jumps to its portable twin on a CPU without MULX and ADX.
// Operands that would keep it busy for long go to Go too: see ../pieces_amd64.go.
package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/gotypes"
	"github.com/mmcloughlin/avo/ir"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

func main() {
	ConstraintExpr("!purego")
	addOrSub("add", ADCQ)
	addOrSub("sub", SBBQ)
	mulWord()
	accumulate("addMulWord", false)
	accumulate("subMulWord", true)
	mulTop()
	square()
	horner()
	quoRem()
	Generate()
}

// begin opens the routine nameAsm, whose twin is nameGo.
func begin(name, signature string) {
	TEXT(name+"Asm", NOSPLIT, signature)
	CMPB(NewDataAddr(Symbol{Name: "·hasADX"}, 0), U8(0))
	JEQ(LabelRef("portable"))
}

// The limits of ../pieces.go.
const sweepWords, productWords = 1 << 16, 1 << 11

// leaveAbove jumps to a label if size is past the limit. No argument's slot may
// have changed yet.
func leaveAbove(size Op, limit int, to string) {
	CMPQ(size, U32(limit))
	JHI(LabelRef(to))
}

// end closes what begin opened.
func end(name string) { handOver("portable", name+"Go") }

// endWithPieces is end for a routine that leaves long operands to nameInPieces.
func endWithPieces(name string) {
	end(name)
	handOver("long", name+"InPieces")
}

func handOver(from, function string) {
	Label(from)
	Instruction(&ir.Instruction{Opcode: "JMP", Operands: []Op{NewDataAddr(Symbol{Name: "·" + function}, 0)}, IsTerminal: true})
}

// arg is the slot of a scalar argument.
func arg(name string) Mem { return slot(Param(name).Resolve()) }

// base and length are the slots of a slice argument.
func base(name string) Mem   { return slot(Param(name).Base().Resolve()) }
func length(name string) Mem { return slot(Param(name).Len().Resolve()) }

// spare is a slice argument's capacity slot, which no routine reads.
func spare(name string) Mem { return slot(Param(name).Cap().Resolve()) }

func slot(b *gotypes.Basic, err error) Mem {
	if err != nil {
		panic(err)
	}
	return b.Addr
}

// at is word i from p.
func at(p Register, i int) Mem { return Mem{Base: p, Disp: 8 * i} }

// indexed is word i+n from p.
func indexed(p, n Register, i int) Mem { return Mem{Base: p, Index: n, Scale: 8, Disp: 8 * i} }

// advance moves p by some words and leaves the flags alone.
func advance(p Register, words int) { LEAQ(at(p, words), p) }

// zero clears r, the carry flag and the overflow flag.
func zero(r GPPhysical) { XORL(r.As32(), r.As32()) }

func label(name string, indices ...int) LabelRef {
	for _, n := range indices {
		name += fmt.Sprint("_", n)
	}
	return LabelRef(name)
}

func mark(l LabelRef) { Label(string(l)) }

// choose emits body(n) for each n from first to last, and a search that jumps
// to the one that r holds. No body may fall through.
func choose(name string, r Register, first, last int, body func(n int)) {
	if first == last {
		body(first)
		return
	}
	mid := (first + last) / 2
	upper := label(name, mid+1, last)
	CMPQ(r, U8(mid))
	JHI(upper)
	choose(name, r, first, mid, body)
	mark(upper)
	choose(name, r, mid+1, last, body)
}

// ifCountZero jumps on CX without touching the flags. avo's JCXZQ takes no label.
func ifCountZero(l LabelRef) {
	Instruction(&ir.Instruction{Opcode: "JCXZQ", Operands: []Op{l}, Inputs: []Op{RCX}, IsBranch: true, IsConditional: true})
}
