//go:build !purego

package ntt

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/internal/testkit/fence"
)

// fencedKernels hands each kernel copies of just the memory that it may touch,
// against unreadable pages.
type fencedKernels struct {
	*avx
	yard    *fence.Yard
	ran     map[string]bool
	leaf    map[int]bool
	longest int // the most coefficients that one call worked on
}

func (k *fencedKernels) note(name string, coefficients int) *avx {
	k.ran[name], k.longest = true, max(k.longest, coefficients)
	return &fence.Copy(k.yard, []avx{*k.avx})[0]
}

func (k *fencedKernels) onPair(a, b []vector, kernel func(a, b []vector)) {
	fencedA, fencedB := fence.Copy(k.yard, a), fence.Copy(k.yard, b[:len(a)])
	kernel(fencedA, fencedB)
	copy(b, fencedB)
	copy(a, fencedA)
}

func (k *fencedKernels) onPass(name string, radix int, a, twiddles []vector, p pass, kernel func(k *avx, a, twiddles []vector, p pass)) {
	a = a[:(p.blocks*radix-1)*p.stride+p.columns]
	fenced := fence.Copy(k.yard, a)
	kernel(k.note(name, p.blocks*radix*p.columns), fenced, fence.Copy(k.yard, twiddles[:(p.index+p.blocks)*radix/2]), p)
	copy(a, fenced)
}

func (k *fencedKernels) load(a, twin []vector, x []big.Word, digitBytes int) {
	x = fence.Copy(k.yard, x[:len(a)*digitBytes/wordBytes])
	k.onPair(a, twin, func(a, twin []vector) { k.note("load", len(a)).load(a, twin, x, digitBytes) })
}

func (k *fencedKernels) sumDiff(a, b []vector) { k.onPair(a, b, k.note("sumDiff", 2*len(a)).sumDiff) }

func (k *fencedKernels) forward2(a, twiddles []vector, p pass) {
	k.onPass("forward2", 2, a, twiddles, p, (*avx).forward2)
}

func (k *fencedKernels) forward4(a, twiddles []vector, p pass, reduce bool) {
	name := map[bool]string{false: "forward4", true: "forward4Reduce"}[reduce]
	k.onPass(name, 4, a, twiddles, p, func(k *avx, a, twiddles []vector, p pass) { k.forward4(a, twiddles, p, reduce) })
}

func (k *fencedKernels) inverse2(a, twiddles []vector, p pass) {
	k.onPass("inverse2", 2, a, twiddles, p, (*avx).inverse2)
}

func (k *fencedKernels) inverse4(a, twiddles []vector, p pass) {
	k.onPass("inverse4", 4, a, twiddles, p, (*avx).inverse4)
}

func (k *fencedKernels) leaves(a, b, twiddles []vector, leaf int) {
	k.leaf[leaf], twiddles = true, fence.Copy(k.yard, twiddles[:len(a)/leaf/2])
	k.onPair(a, b, func(a, b []vector) { k.note("leaves", len(a)).leaves(a, b, twiddles, leaf) })
}

func (k *fencedKernels) joinHalves(a, b []vector, levels int) {
	k.onPair(a, b, func(a, b []vector) { k.note("joinHalves", 2*len(a)).joinHalves(a, b, levels) })
}

func (k *fencedKernels) store(z []big.Word, a []vector, p plan, carry vector) vector {
	fenced := fence.Copy(k.yard, z[:p.wordsIn(len(a))])
	carry = k.note("store", len(a)).store(fenced, fence.Copy(k.yard, a), p, carry)
	copy(z, fenced)
	return carry
}

func TestFencedKernels(t *testing.T) {
	if !HasVector() {
		t.Skip("needs AVX2")
	}
	const mostLevels = 13 // enough for a pass in several strips
	fence.EachSide(t, 5<<mostLevels*lanes*8, func(t *testing.T, yard *fence.Yard) {
		v := Vector()
		k := &fencedKernels{avx: v.kernels.(*avx), yard: yard, ran: map[string]bool{}, leaf: map[int]bool{}}
		e := &Engine{kernels: k, primes: v.primes, roots: v.roots}
		plans := []plan{{leaf: 5, levels: mostLevels, digitBytes: avxDigitBytes}}
		for _, leaf := range v.leafSizes {
			for levels := minLevels; levels <= 8; levels++ {
				plans = append(plans, plan{leaf, levels, avxDigitBytes}, plan{leaf, levels, avxDigitBytes - 1})
			}
		}
		for _, p := range plans {
			x, y := random(1, p.words()*2/3), random(2, p.words()/4)
			z, f := make([]big.Word, len(x)+len(y)), e.newFactor(p, y)
			require.NotPanics(t, func() { f.Mul(z, x, nil) }, "%+v", p)
			f.Release()
			requireChecksum(t, z, x, y)
		}
		require.Len(t, k.ran, 10, "a kernel did not run")
		require.False(t, slices.ContainsFunc(v.leafSizes, func(leaf int) bool { return !k.leaf[leaf] }), "a leaf kernel did not run")
		require.Equal(t, 4*stripLength, k.longest, "a call is at most one strip of each row")
	})
}
