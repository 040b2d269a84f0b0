package quadsieve

import (
	"fmt"
	"math/big"
	"math/rand"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/exact/prime"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

func semiprime(r *rand.Rand, size int) (n, p, q *big.Int) {
	draw := func(size int) *big.Int {
		x := new(big.Int).Rand(r, new(big.Int).Lsh(big.NewInt(1), uint(size-2)))
		return prime.Beyond(job.New(nil), x.SetBit(x.SetBit(x, size-1, 1), size-2, 1), 1)
	}
	p, q = draw(size/2), draw(size-size/2)
	return new(big.Int).Mul(p, q), p, q
}

func TestSplitsSemiprimes(t *testing.T) {
	r, largest := rand.New(rand.NewSource(1)), 135
	if testing.Short() {
		largest = 90
	}
	for size := MinBits; size <= largest; size += 1 + (size-MinBits)/10 {
		n, p, q := semiprime(r, size)
		require.Contains(t, []*big.Int{p, q}, Split(job.New(nil), n), "%d bits", size)
	}
}

// The largest sizes take too long to finish here, but their relations must hold.
func TestRelationsHoldAtTheLargestSize(t *testing.T) {
	if testing.Short() {
		t.Skip("sieves for some tenths of a second")
	}
	n, _, _ := semiprime(rand.New(rand.NewSource(2)), MaxBits)
	b := newBase(n)
	values := []int64{signColumn: -1, twoColumn: 2}
	for _, p := range b.primes {
		values = append(values, int64(p))
	}
	checked := 0
	newSiever(b).sieveFamily(newChooser(b).next(), func(found []relation) bool {
		for _, r := range found {
			product := new(big.Int).SetUint64(r.large)
			for _, c := range r.columns {
				product.Mul(product, big.NewInt(values[c]))
			}
			require.Zero(t, product.Add(product, b.kn).Cmp(r.y.Mul(r.y, r.y)))
			checked++
		}
		return checked < 5
	})
	require.GreaterOrEqual(t, checked, 5)
}

func BenchmarkSplit(b *testing.B) {
	for _, size := range []int{MinBits, 100, 132, 166, 200} {
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			r := rand.New(rand.NewSource(3))
			for b.Loop() {
				n, _, _ := semiprime(r, size)
				require.NotNil(b, Split(job.New([]lastdigit.Option{lastdigit.WithWorkers(1)}), n))
			}
		})
	}
}

func TestRelationsCountAgainstTheMemoryLimit(t *testing.T) {
	n, p, q := semiprime(rand.New(rand.NewSource(3)), 130)
	within := func(bytes int64) *job.Job { return job.New([]lastdigit.Option{lastdigit.WithMaxMemory(bytes)}) }
	j := within(500_000) // enough to start
	require.Nil(t, Split(j, n))
	require.ErrorIs(t, j.Err(), lastdigit.ErrLimit)

	j = within(4 << 20)
	free := j.Budget().Free()
	require.Contains(t, []*big.Int{p, q}, Split(j, n))
	require.Equal(t, free, j.Budget().Free())
}
