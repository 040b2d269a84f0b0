package exact

import (
	"fmt"
	"math/big"
	"math/rand"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

func TestProductsAgreeWithMathBig(t *testing.T) {
	j := job.New(nil)
	for _, n := range []int64{0, 1, 2, 21, primePowersFrom - 1, primePowersFrom, 2*primePowersFrom + 1, 2000, 20001} {
		factorial := Factorial(j, uint64(n))
		require.Zero(t, new(big.Int).MulRange(1, n).Cmp(factorial), "%d!", n)
		both := DoubleFactorial(j, uint64(n))
		require.Zero(t, both.Mul(both, DoubleFactorial(j, uint64(max(n-1, 0)))).Cmp(factorial), "%d!!", n)
		for _, top := range []int64{-n - 3, -1, 0, n, n + 1, 3 * n, 1000 * n} {
			if n > 2000 {
				break
			}
			want := new(big.Int).MulRange(top-n+1, top)
			require.Zero(t, want.Cmp(Falling(j, big.NewInt(top), uint64(n))), "%d, %d", top, n)
			require.Zero(t, want.Quo(want, factorial).Cmp(Binomial(j, big.NewInt(top), uint64(n))), "%d, %d", top, n)
		}
	}
	require.NoError(t, j.Err())
}

func TestRootAndLogAroundExactPowers(t *testing.T) {
	j := job.New(nil)
	r := rand.New(rand.NewSource(1))
	for _, n := range []uint64{2, 3, 5, 64, 101} {
		for _, size := range []uint{1, 5, 39, 40, 41, 42, 64, 81, 500} {
			base := new(big.Int).Rand(r, new(big.Int).Lsh(big.NewInt(1), size))
			base.Add(base, big.NewInt(2))
			for offset := int64(-1); offset <= 1; offset++ {
				x := new(big.Int).Exp(base, new(big.Int).SetUint64(n), nil)
				x.Add(x, big.NewInt(offset))
				root, isExact := Root(j, x, n)
				require.Equal(t, min(offset, 0), root.Sub(root, base).Int64())
				require.Equal(t, offset == 0, isExact)
				log, isExact := Log(j, x, base)
				require.Equal(t, min(offset, 0), int64(log-n))
				require.Equal(t, offset == 0, isExact)
			}
		}
	}
}

func BenchmarkFactorial(b *testing.B) {
	j := job.New(nil)
	for _, n := range []uint64{150, 300, 600, 1200, 2400} {
		b.Run(fmt.Sprint("tree/", n), func(b *testing.B) {
			for b.Loop() {
				progression(j, 1, 1, n)
			}
		})
		b.Run(fmt.Sprint("primes/", n), func(b *testing.B) {
			for b.Loop() {
				primePowers(j, n, func(p uint64) uint64 { return legendre(n, p) })
			}
		})
	}
}

func BenchmarkBinomial(b *testing.B) {
	const k = 20000
	for _, ratio := range []int64{sieveReach, sieveReach + 1} {
		b.Run(fmt.Sprint(ratio), func(b *testing.B) {
			for b.Loop() {
				Binomial(job.New(nil), big.NewInt(ratio*k), k)
			}
		})
	}
}
