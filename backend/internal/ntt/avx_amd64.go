//go:build !purego

package ntt

import (
	"math"
	"math/big"

	"golang.org/x/sys/cpu"
)

// The AVX2 kernels hold residues as signed integers in doubles, modulo primes
// p < 2^49. Bounds below are in units of p, and constants are at most 1/2.
//
// Rounding. For |t/p| ≤ 2^51, one fused t·(1/p) + 1.5·2^52 rounds to an integer
// q, and t − q·p is an integer that a second fused step gives exactly. If t
// stands for a true value T with one rounding, that and the rounding of 1/p make
// |T − q·p| ≤ p/2 + |T|·2^−52·(1 + 2^−53). The last factor is covered by p being
// short of 2^49 by over a thousandth.
//
// Product. x·w is the rounded product h plus an error that a fused step gives
// exactly. For |x| ≤ 8 the quotient is in range, every sum is an integer below
// 2^53, and the result is at most 1/2 + |x|/16. Reducing x gives 1/2 + 2^−48.
//
// Forward. A digit loads as at most 0.503, and the top level doubles that. Each
// further level takes a bound B to 17B/16 + 1/2. At most five, one of radix 2
// and two pairs, come before a pass that reduces. From B ≤ 5 that pass multiplies
// nothing above 5.9 and leaves 2.18, and two more pairs leave 5 again.
//
// Sums of products. Each product is added to a total that starts at 1.5·2^101.
// While the true sum stays within 2^100, that total is rounded to a multiple of
// 2^49, so the step it made is exact, and so is the product less that step, at
// most 2^48. Those errors add up exactly. A sum of at most S·p², S ≤ 4, has its
// quotient in range and a residue of at most 1/2 + S/8.
//
// Leaves. Both sides are reduced, except that the terms that wrap around have
// one side multiplied by a twiddle instead, to at most 0.82. Nine products make
// S ≤ 3.6, and a residue of at most 0.95.
//
// Inverse. From B ≤ 4/3 a pass multiplies nothing above 4B. It reduces the sum of
// all four, and its other results are at most 1 + B/4 ≤ 4/3. The top level
// leaves 8/3, which scaling brings to 2/3. The rest is told at basis.
//
// TestVectorBounds replays these figures.
type avx struct {
	constants [2]vector // the primes and their reciprocals
	scales    scales
	bases     [2]basis // for long and short digits
}

const avxDigitBytes = 11

var avxEngine = lazyEngine(newAVX,
	vector{0x1ff5000000001, 0x1fe7000000001, 0x1fe0000000001, 0x1fd7000000001},
	avxDigitBytes, 4, 5, 6, 7, 8, 9)

// HasVector reports whether this CPU and build have the engine in assembly.
func HasVector() bool { return cpu.X86.HasAVX2 && cpu.X86.HasFMA && cpu.X86.HasBMI2 }

// Vector returns the engine in assembly. It needs HasVector.
func Vector() *Engine { return avxEngine() }

func newAVX(e *Engine) kernels {
	k := new(avx)
	for i, p := range e.primes {
		k.constants[0][i] = math.Float64bits(float64(p))
		k.constants[1][i] = math.Float64bits(1 / float64(p))
	}
	k.scales = newScales(e.primes, k.encode, func(i int) *big.Int { return cofactor(e.primes, i) })
	for i := range k.bases {
		k.bases[i] = newBasis(e.primes, avxDigitBytes-i)
	}
	return k
}

func (*avx) encode(w, p uint64) uint64 {
	if w > p/2 {
		w -= p
	}
	return math.Float64bits(float64(int64(w)))
}

func (k *avx) load(a, twin []vector, x []big.Word, digitBytes int) {
	_, _ = twin[len(a)-1], x[len(a)*digitBytes/wordBytes-1]
	loadAVX(&a[0], &twin[0], len(a), &x[0], digitBytes, &k.constants)
}

func (*avx) sumDiff(a, b []vector) { sumDiffAVX(&a[0], &b[:len(a)][0], len(a)) }

func (k *avx) forward2(a, twiddles []vector, p pass) {
	forward2AVX(&a[0], p.stride, p.columns, p.blocks, &twiddles[0], p.index, &k.constants)
}

func (k *avx) forward4(a, twiddles []vector, p pass, reduce bool) {
	if reduce {
		forward4ReduceAVX(&a[0], p.stride, p.columns, p.blocks, &twiddles[0], p.index, &k.constants)
		return
	}
	forward4AVX(&a[0], p.stride, p.columns, p.blocks, &twiddles[0], p.index, &k.constants)
}

func (k *avx) inverse2(a, twiddles []vector, p pass) {
	inverse2AVX(&a[0], p.stride, p.columns, p.blocks, &twiddles[0], p.index, &k.constants)
}

func (k *avx) inverse4(a, twiddles []vector, p pass) {
	inverse4AVX(&a[0], p.stride, p.columns, p.blocks, &twiddles[0], p.index, &k.constants)
}

var leafKernels = [...]func(a, b *vector, blocks int, table *vector, c *[2]vector){
	4: leaves4AVX, 5: leaves5AVX, 6: leaves6AVX, 7: leaves7AVX, 8: leaves8AVX, 9: leaves9AVX,
}

func (k *avx) leaves(a, b, twiddles []vector, leaf int) {
	leafKernels[leaf](&a[0], &b[0], len(a)/leaf, &twiddles[0], &k.constants)
}

func (k *avx) joinHalves(a, b []vector, levels int) {
	joinHalvesAVX(&a[0], &b[:len(a)][0], len(a), &k.scales[levels], &k.constants)
}
