//go:build !purego

package word

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/internal/testkit/fence"
)

// fenced runs f on its operands and on copies of them that touch unreadable
// pages. Both runs must leave the same words.
func fenced(t *testing.T, yard *fence.Yard, what string, f func(v [][]Word) Word, operands ...[]Word) {
	var plain, copies [][]Word
	for _, x := range operands {
		plain, copies = append(plain, slices.Clone(x)), append(copies, fence.Copy(yard, x))
	}
	var got Word
	require.NotPanics(t, func() { got = f(copies) }, what)
	if want := f(plain); got != want || !slices.EqualFunc(plain, copies, slices.Equal) {
		require.Fail(t, "the fences change the result", what)
	}
}

func TestFencedWordAssembly(t *testing.T) {
	if !hasADX {
		t.Skip("this CPU has no MULX and ADX")
	}
	fence.EachSide(t, 4096, func(t *testing.T, yard *fence.Yard) {
		r := newSource()
		for nx := range 27 {
			x, y, z, w := r.words(nx), r.words(nx), r.words(nx), r.word()
			fenced(t, yard, "add", func(v [][]Word) Word { return addAsm(v[0], v[1], v[2]) }, z, x, y)
			fenced(t, yard, "sub", func(v [][]Word) Word { return subAsm(v[0], v[1], v[2]) }, z, x, y)
			fenced(t, yard, "mulWord", func(v [][]Word) Word { return mulWordAsm(v[0], v[1], w, 1) }, z, x)
			fenced(t, yard, "addMulWord", func(v [][]Word) Word { return addMulWordAsm(v[0], v[1], w) }, z, x)
			fenced(t, yard, "subMulWord", func(v [][]Word) Word { return subMulWordAsm(v[0], v[1], w) }, z, x)
			if nx > 0 {
				fenced(t, yard, "sqr", func(v [][]Word) Word { sqrAsm(v[0], v[1]); return 0 }, r.words(2*nx), x)
			}
			for ny := 1; ny < 27; ny++ {
				p := r.polynomial()
				fenced(t, yard, "horner", func(v [][]Word) Word {
					Horner(v[0], v[1], v[2], p.stride, p.terms, p.bits, p.gain)
					return 0
				}, r.words(len(p.x)), p.x, p.coef[:(p.terms-1)*p.stride+len(p.x)])

				u, d := r.division(nx, ny+1)
				fenced(t, yard, "quoRem", func(v [][]Word) Word { QuoRem(v[0], v[1], v[2]); return 0 }, z, u, d)

				for nz := 1; nx > 0 && nz <= nx+ny; nz++ {
					fenced(t, yard, "mulTop", func(v [][]Word) Word { mulTopAny(v[0], v[1], v[2]); return 0 }, r.words(nz), x, r.words(ny))
					fenced(t, yard, "mulTop", func(v [][]Word) Word { mulTopAsm(v[0], v[1], v[2]); return 0 }, r.words(nz), x, r.words(ny))
				}
			}
		}
	})
}

func TestFencedProductsInDoubles(t *testing.T) {
	if fmaFromResult == math.MaxInt {
		t.Skip("needs AVX2")
	}
	fence.EachSide(t, 2*fmaWords*Bits/8, func(t *testing.T, yard *fence.Yard) {
		r := newSource()
		// Every remainder modulo a block and a vector, at both ends of the range.
		for i := range 12 {
			for _, n := range []int{fmaTopWords + i, fmaWords - i} {
				x, y := r.words(n), r.words(fmaTopWords+r.IntN(12))
				for _, dropped := range []int{0, 1, 2, 3, fmaTopWords} {
					z := r.words(n + len(y) - dropped)
					fenced(t, yard, "product", func(v [][]Word) Word { require.True(t, tryFMA(v[0], v[1], v[2])); return 0 }, z, x, y)
					fenced(t, yard, "product", func(v [][]Word) Word { require.True(t, tryFMA(v[0], v[2], v[1])); return 0 }, z, x, y)
					fenced(t, yard, "square", func(v [][]Word) Word { require.True(t, tryFMA(v[0], v[1], v[1])); return 0 }, r.words(2*n-dropped), x)
				}
			}
		}
	})
}
