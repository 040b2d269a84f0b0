//go:build !purego

package word

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

// These are reached from the assembly alone, which analysers do not read.
var (
	_, _, _, _, _, _, _, _, _ = addGo, subGo, mulWordGo, addMulWordGo, subMulWordGo, mulTopGo, sqrGo, hornerGo, quoRemGo
	_, _, _, _, _, _, _       = addInPieces, subInPieces, mulWordInPieces, addMulWordInPieces, subMulWordInPieces, mulTopInPieces, quoRemInPieces
)

// TestAssemblyMatchesTwins runs each routine as it is and again with the CPU
// flag off, which must lead to the twin. Both get the same z, between words
// that have to survive.
func TestAssemblyMatchesTwins(t *testing.T) {
	if !hasADX {
		t.Skip("this CPU has no MULX and ADX")
	}
	defer func() { hasADX = true }()
	r := newSource()
	agree := func(what string, start []Word, f func(z []Word) Word) {
		var got [2][]Word
		for i := range got {
			hasADX = i == 0
			room := slices.Concat([]Word{7}, start, []Word{7})
			out := f(room[1 : len(start)+1])
			got[i] = append(room, out)
		}
		if !slices.Equal(got[0], got[1]) {
			require.Equal(t, got[1], got[0], what)
		}
	}
	for nx := range 27 {
		for ny := 1; ny < 27; ny++ {
			x, y, z, w, c := r.words(nx), r.words(nx), r.words(nx), r.word(), r.word()
			agree("add", z, func(z []Word) Word { return addAsm(z, x, y) })
			agree("sub", z, func(z []Word) Word { return subAsm(z, x, y) })
			agree("mulWord", z, func(z []Word) Word { return mulWordAsm(z, x, w, c) })
			agree("addMulWord", z, func(z []Word) Word { return addMulWordAsm(z, x, w) })
			agree("subMulWord", z, func(z []Word) Word { return subMulWordAsm(z, x, w) })
			agree("subMulWord from above", r.words(nx+1), func(z []Word) Word { return subMulWordAsm(z[:nx], z[1:], w) })

			p := r.polynomial()
			agree("horner", r.words(len(p.x)), func(z []Word) Word {
				hornerAsm(z, p.x, p.coef, p.stride, p.terms, p.bits, p.gain)
				return 0
			})

			u, v := r.division(nx, ny+1)
			agree("quoRem", r.words(nx+len(v)), func(z []Word) Word {
				work := slices.Clone(u)
				quoRemAsm(z[:nx], work, v, reciprocal2(v[ny], v[ny-1]))
				copy(z[nx:], work)
				return 0
			})
			if nx == 0 {
				continue
			}
			agree("sqr", r.words(2*nx), func(z []Word) Word { sqrAsm(z, x); return 0 })
			y = r.words(ny)
			for nz := 1; nz <= nx+ny; nz++ {
				agree("mulTop", r.words(nz), func(z []Word) Word { mulTopAsm(z, x, y); return 0 })
			}
		}
	}
}
