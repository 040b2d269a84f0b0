package exact

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/internal/run"
)

func TestPrimeCounts(t *testing.T) {
	for n, want := range map[int]int{-1: 0, 1: 0, 2: 1, 3: 2, 8: 4, 9: 4, 25: 9, 1000: 168, 65537: 6543, 1e6: 78498} {
		run.FreeCaches()
		require.Len(t, PrimesUpTo(n), want, "n = %d", n)
	}
}

func TestBetweenAgreesWithPrimalityTest(t *testing.T) {
	for _, r := range [][2]uint64{{0, 0}, {0, 2}, {3, 3}, {4, 4}, {9, 2}, {0, 300}, {1<<32 - 300, 1<<32 + 300}} {
		var want []uint64
		for n := r[0]; n <= r[1]; n++ {
			if new(big.Int).SetUint64(n).ProbablyPrime(0) {
				want = append(want, n)
			}
		}
		require.Equal(t, want, slices.Collect(PrimesBetween(r[0], r[1])), "range %v", r)
	}
}

func TestLeastFactors(t *testing.T) {
	for k, least := range LeastFactors(1000)[2:] {
		want := 2
		for (k+2)%want != 0 {
			want++
		}
		require.EqualValues(t, want, least)
	}
}
