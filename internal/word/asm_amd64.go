//go:build !purego

package word

import "golang.org/x/sys/cpu"

//go:generate go run -C _asm . -out ../word_gen_amd64.s

// hasADX is read by every assembly routine, which without it jumps to its twin.
var hasADX = cpu.X86.HasADX && cpu.X86.HasBMI2

// The routines trust their lengths, which the exported functions check.

//go:noescape
func addAsm(z, x, y []Word) Word

//go:noescape
func subAsm(z, x, y []Word) Word

//go:noescape
func mulWordAsm(z, x []Word, y, carry Word) Word

//go:noescape
func addMulWordAsm(z, x []Word, y Word) Word

//go:noescape
func subMulWordAsm(z, x []Word, y Word) Word

//go:noescape
func mulTopAsm(z, x, y []Word)

//go:noescape
func sqrAsm(z, x []Word)

//go:noescape
func hornerAsm(z, x, coef []Word, stride, terms, bits, gain int)

//go:noescape
func quoRemAsm(q, u, v []Word, inverse Word)

// shiftByProduct says that multiplying by a power of two beats shifting in Go.
const shiftByProduct = true
