package prime

import (
	"math/big"
	"math/rand"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// The composites that pass are the extra strong Lucas pseudoprimes, OEIS A217719.
func TestLucasTestPassesPrimesAndItsKnownPseudoprimes(t *testing.T) {
	j := job.New(nil)
	var wrong []int
	for n, least := range exact.LeastFactors(31000) {
		if n > 5 && n%2 == 1 && extraStrongLucas(j, big.NewInt(int64(n))) != (int(least) == n) {
			wrong = append(wrong, n)
		}
	}
	require.Equal(t, []int{989, 3239, 5777, 10877, 27971, 29681, 30739}, wrong)
}

func TestIsAgreesWithTheSieve(t *testing.T) {
	j := job.New(nil)
	for n, least := range exact.LeastFactors(20000) {
		if Is(j, big.NewInt(int64(n))) != (n > 1 && int(least) == n) {
			t.Errorf("wrong at %d", n)
		}
	}
}

// These have no small factor and pass to base 2, the last to every base up to 31.
func TestWorstStrongPseudoprimesAreRefused(t *testing.T) {
	j := job.New(nil)
	for _, n := range []int64{1093 * 1093, 829 * 1657, 2251 * 11251, 151 * 751 * 28351, 149491 * 747451 * 34233211} {
		require.True(t, Strong(j, big.NewInt(n), big.NewInt(2)), n)
		require.False(t, Is(j, big.NewInt(n)), n)
	}
}

func TestJacobiAgreesWithMathBig(t *testing.T) {
	j, r := job.New(nil), rand.New(rand.NewSource(1))
	for i := range 2000 {
		size := uint(1 + i%200)
		if i%100 == 0 {
			size = 5000
		}
		bound := new(big.Int).Lsh(big.NewInt(1), size)
		x, n := new(big.Int).Rand(r, bound), new(big.Int).Rand(r, bound)
		x.Sub(x, bound.Rsh(bound, 1))
		n.SetBit(n, 0, 1)
		require.Equal(t, big.Jacobi(x, n), Jacobi(j, x, n), "(%v/%v)", x, n)
	}
}
