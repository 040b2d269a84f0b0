package intpoly

import (
	"fmt"
	"math/big"
	"math/bits"
	"math/rand/v2"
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
