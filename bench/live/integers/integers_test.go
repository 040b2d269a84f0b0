// Package integers checks the exact functions against FLINT and Arb at sizes
// too large to record.
package integers

import (
	"math/rand"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/bench/peer/arb"
	"github.com/lastdigit-go/lastdigit/funcs/ints"
	"github.com/lastdigit-go/lastdigit/internal/testkit/backends"
)

// onEachBackend runs test with each backend's option, from empty caches.
func onEachBackend(t *testing.T, test func(t *testing.T, on lastdigit.Option)) {
	for _, b := range backends.Each(t) {
		lastdigit.FreeCaches()
		t.Run(b.Name(), func(t *testing.T) { test(t, lastdigit.WithBackend(b)) })
	}
}

func TestFactorial(t *testing.T) {
	onEachBackend(t, func(t *testing.T, on lastdigit.Option) {
		got, err := ints.Factorial(nil, 1e6, on)
		require.NoError(t, err)
		require.Zero(t, got.Cmp(arb.Factorial(1e6)))
	})
}

func TestPartitions(t *testing.T) {
	onEachBackend(t, func(t *testing.T, on lastdigit.Option) {
		random := rand.New(rand.NewSource(1))
		cases := []int64{1e10}
		for size := int64(500); size < 1e8; size += size / 10 {
			cases = append(cases, size+random.Int63n(size))
		}
		for _, n := range cases {
			got, err := ints.Partitions(nil, n, on)
			require.NoError(t, err)
			require.Zero(t, got.Cmp(arb.Partitions(uint64(n))), "n = %d", n)
		}
	})
}

func TestBernoulli(t *testing.T) {
	onEachBackend(t, func(t *testing.T, on lastdigit.Option) {
		const last = 6000
		for _, workers := range []int{1, 0} {
			lastdigit.FreeCaches()
			_, err := ints.BernoulliTable(last, on, lastdigit.WithWorkers(workers))
			require.NoError(t, err)
			// The ones past the table are computed singly.
			for n := int64(0); n < 4*last; n += 2 + n/8*2 {
				got, err := ints.Bernoulli(nil, n, on, lastdigit.WithWorkers(workers))
				require.NoError(t, err)
				num, den := arb.Bernoulli(uint64(n))
				require.Zero(t, got.Num().Cmp(num), "n = %d", n)
				require.Zero(t, got.Denom().Cmp(den), "n = %d", n)
			}
		}
	})
}
