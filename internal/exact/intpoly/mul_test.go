package intpoly

import (
	"fmt"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
)

// drawPoly favours zeros and runs of ones, where signed digits carry furthest.
func drawPoly(t *rapid.T) Poly {
	size := uint(rapid.IntRange(0, 130).Draw(t, "size"))
	a := Make(rapid.IntRange(0, 24).Draw(t, "length")).Map(func(z, _ *big.Int, _ int) {
		z.Lsh(big.NewInt(rapid.Int64Range(-1, 1).Draw(t, "top")), size)
		z.Add(z, big.NewInt(rapid.Int64Range(-1, 1).Draw(t, "bottom")))
	})
	return append(a, new(big.Int).Lsh(big.NewInt(rapid.SampledFrom([]int64{-1, 1}).Draw(t, "lead")), size))
}

func TestProductsAndQuotients(t *testing.T) {
	j := job.New(nil)
	testkit.Check(t, func(t *rapid.T) {
		a, b := drawPoly(t), drawPoly(t)
		product := mulByTerms(j, a, b)
		require.Zero(t, Compare(product, Mul(j, a, b)))
		require.Zero(t, Compare(mulByTerms(j, a, a), Mul(j, a, a)))
		quo, ok := Divide(j, product, b)
		require.True(t, ok)
		require.Zero(t, Compare(a, quo))
		require.Zero(t, Compare(Primitive(j, b), GCD(j, product, Mul(j, b, Add(a, Of(1))))))
	})
}

func TestPackedDivision(t *testing.T) {
	j, random := job.New(nil), rand.New(rand.NewPCG(1, 2))
	for size := 8; size <= 136; size += 8 {
		a, b := randomPoly(random, 20, size), randomPoly(random, 17, size)
		quo, divides, decided := dividePacked(j, Mul(j, a, b), b)
		require.True(t, divides && decided)
		require.Zero(t, Compare(a, quo))
		_, divides, decided = dividePacked(j, Add(Mul(j, a, b), Of(0, 1)), b)
		require.True(t, !divides && decided)
	}

	// The quotient's coefficients are far longer than the dividend's.
	quo, b := Pow(j, slices.Repeat(Of(1), 16), 20), Pow(j, Of(1, -1), 20)
	got, ok := Divide(j, Mul(j, quo, b), b)
	require.True(t, ok)
	require.Zero(t, Compare(quo, got))

	// At 2^W the values divide, and the polynomials do not: 2·2^(W−1) carries into x.
	b = Scale(j, slices.Repeat(Of(1), 17), big.NewInt(2))
	a := Mul(j, slices.Repeat(Of(1), 17), Inflate(slices.Repeat(Of(1), 18), 1, 1))
	require.Zero(t, new(big.Int).Rem(pack(a, 1), pack(b, 1)).Sign())
	_, ok = Divide(j, a, b)
	require.False(t, ok)
}

func TestResiduesAreLeast(t *testing.T) {
	for modulus := int64(1); modulus < 36; modulus += 2 {
		r := NewReducer(job.New(nil), big.NewInt(modulus))
		for c := -3 * modulus; c <= 3*modulus; c++ {
			residue := r.Residue(big.NewInt(c)).Int64()
			require.True(t, (c-residue)%modulus == 0 && 2*max(residue, -residue) < modulus, "%d modulo %d", c, modulus)
		}
	}
}

func TestGCDPassesOverUnluckyPrimes(t *testing.T) {
	const first, second = 268435399, 268435367 // the largest primes below 2^28
	j, common := job.New(nil), Of(1<<40, 3)
	for _, other := range []Poly{Of(first, 1), Of(second, 1), Of(first*second, 1), Of(1, first)} {
		require.Zero(t, Compare(common, GCD(j, Mul(j, common, Of(0, 1)), Mul(j, common, other))))
	}
}

func BenchmarkMul(b *testing.B) {
	j := job.New(nil)
	for _, words := range []int{1, 4, 32} {
		for _, length := range []int{4, 8, 16, 32} {
			draw := func(z, _ *big.Int, _ int) {
				for range words {
					z.Lsh(z, bits.UintSize).Add(z, big.NewInt(int64(rand.Int())))
				}
			}
			x, y := Make(length).Map(draw), Make(length).Map(draw)
			for name, mul := range map[string]func(){
				"terms": func() { mulByTerms(j, x, y) }, "packed": func() { mulKronecker(j, x, y, 2*words+1) },
			} {
				b.Run(fmt.Sprintf("%dx%d/%s", length, words, name), func(b *testing.B) {
					for b.Loop() {
						mul()
					}
				})
			}
		}
	}
}

func BenchmarkDivide(b *testing.B) {
	j, random := job.New(nil), rand.New(rand.NewPCG(1, 2))
	for _, size := range []int{32, 256, 4096, 100_000} {
		for _, length := range []int{16, 32, 64} {
			y := randomPoly(random, length, size)
			x := Mul(j, y, randomPoly(random, length, size))
			for name, divide := range map[string]func(){
				"long": func() { LongDivide(j, x, y, exactDigits(j, y.Lead(), j.MaxBits())) }, "packed": func() { dividePacked(j, x, y) },
			} {
				b.Run(fmt.Sprintf("%dx%d/%s", length, size, name), func(b *testing.B) {
					for b.Loop() {
						divide()
					}
				})
			}
		}
	}
}

// randomPoly returns a polynomial whose coefficients have exactly the given size.
func randomPoly(random *rand.Rand, length, size int) Poly {
	return Make(length).Map(func(z, _ *big.Int, _ int) {
		digits := make([]byte, size/8)
		for i := range digits {
			digits[i] = byte(random.Uint32())
		}
		if z.SetBytes(digits).SetBit(z, size-1, 1); random.IntN(2) == 0 {
			z.Neg(z)
		}
	})
}
