//go:build !purego

package ntt

import (
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

// The generator's allocator falls back on registers that only AVX-512 has.
func TestAssemblyKeepsToSixteenRegisters(t *testing.T) {
	source, err := os.ReadFile("avx_gen_amd64.s")
	require.NoError(t, err)
	require.NotRegexp(t, `\b[XYZ](1[6-9]|[23][0-9])\b`, string(source))
}

// Bounds in units of the prime, as the comment on avx derives them.
const (
	loadedBound, reducedBound  = 0.503, 0.5 + 0x1p-48
	productLimit, sumLimit     = 8.0, 4.0
	forwardBound, inverseBound = 5.0, 4.0 / 3
)

func productBound(x float64) float64 { return 0.5 + x/16 }

func TestVectorBounds(t *testing.T) {
	e := Vector()
	require.Less(t, float64(slices.Max(e.primes[:])), 0.999*0x1p49)
	require.LessOrEqual(t, 0.5+(0x1p88*0x1p-51+0x1p40)/float64(slices.Min(e.primes[:])), loadedBound)
	for levels := minLevels; levels <= rootLevels; levels++ {
		f := Factor{plan: plan{leaf: slices.Max(e.leafSizes), levels: levels}}
		bound := 2 * loadedBound
		for size := f.length() / 2; size > f.leaf; size /= f.radixOf(size) {
			require.LessOrEqual(t, bound, forwardBound)
			kept, moved := bound, productBound(bound)
			if f.radixOf(size) == 4 {
				require.LessOrEqual(t, bound+moved, productLimit)
				if f.reduces(size / 4) {
					kept = reducedBound
				}
				moved += productBound(bound + moved)
			}
			bound = kept + moved
		}
		sum := reducedBound * (reducedBound + float64(f.leaf-1)*productBound(bound))
		require.LessOrEqual(t, sum, sumLimit)
		require.LessOrEqual(t, 0.5+sum/8, inverseBound)
	}
	require.LessOrEqual(t, 4*inverseBound, productLimit)
	require.InDelta(t, inverseBound, 2*productBound(2*inverseBound), 1e-15)
}

func integerAt(v vector, lane int) *big.Int { return big.NewInt(int64(math.Float64frombits(v[lane]))) }

// extremes returns values just inside ±bound·p, or all positive.
func extremes(rng *rand.Rand, n int, bound float64, signed bool) []vector {
	a := alignedVectors(n)
	for i := range a {
		for lane, p := range Vector().primes {
			x := math.Floor(bound*float64(p)) - float64(rng.IntN(1<<20))
			if signed && rng.IntN(2) == 0 {
				x = -x
			}
			a[i][lane] = math.Float64bits(x)
		}
	}
	return a
}

func requireCongruent(t *testing.T, want *big.Int, got vector, lane int, bound float64) {
	p := Vector().primes[lane]
	require.Equal(t, residue(want, p), residue(integerAt(got, lane), p))
	require.LessOrEqual(t, math.Abs(math.Float64frombits(got[lane])), bound*float64(p))
}

// No real product comes near the bounds, so the kernels are driven there directly.
func TestKernelsAtTheirBounds(t *testing.T) {
	if !HasVector() {
		t.Skip("needs AVX2")
	}
	e, rng := Vector(), rand.New(rand.NewPCG(1, 2))
	for round := range 40 {
		signed := round%2 == 1
		table := extremes(rng, 1, 0.5, signed)

		a := extremes(rng, 16, productLimit, signed)
		clear(a[:8])
		before := slices.Clone(a)
		e.forward2(a, table, pass{8, 8, 1, 0})
		for i := range 8 * lanes {
			want := integerAt(before[8+i/lanes], i%lanes)
			requireCongruent(t, want.Mul(want, integerAt(table[0], i%lanes)), a[i/lanes], i%lanes, productBound(productLimit))
		}

		m := slices.Max(e.leafSizes)
		a, b := extremes(rng, 2*m, forwardBound, signed), extremes(rng, 2*m, forwardBound, signed)
		before = slices.Clone(a)
		e.leaves(a, b, table, m)
		for i := range m * lanes {
			k, lane, want := i/lanes, i%lanes, new(big.Int)
			for j := range m {
				term := integerAt(before[j], lane)
				if term.Mul(term, integerAt(b[(k-j+m)%m], lane)); j > k {
					term.Mul(term, integerAt(table[0], lane))
				}
				want.Add(want, term)
			}
			requireCongruent(t, want, a[k], lane, 0.95)
		}
	}
}

func TestStoreAtBothEndsOfTheRange(t *testing.T) {
	if !HasVector() {
		t.Skip("needs AVX2")
	}
	e := Vector()
	for _, digitBytes := range []int{avxDigitBytes, avxDigitBytes - 1} {
		largest := new(big.Int).Lsh(big.NewInt(e.capacity(avxDigitBytes)), 16*avxDigitBytes)
		a, want := alignedVectors(4*groupDigits), new(big.Int)
		for i := range a {
			c := big.NewInt(int64(i / 2))
			if i%2 == 1 {
				c.Sub(largest, c)
			}
			want.Add(want, new(big.Int).Lsh(c, uint(8*digitBytes*i)))
			for lane, p := range e.primes {
				a[i][lane] = e.encode(mulMod(residue(c, p), invMod(residue(cofactor(e.primes, lane), p), p), p), p)
			}
		}
		p := plan{digitBytes: digitBytes}
		z := make([]big.Word, p.wordsIn(len(a)))
		carry := e.store(z, a[:groupDigits], p, vector{})
		carry = e.store(z[p.wordsIn(groupDigits):], a[groupDigits:], p, carry)
		require.Zero(t, want.Cmp(number(append(z, big.Word(carry[0]), big.Word(carry[1])))))
	}
}
