package numtheory_test

import (
	"context"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
	nt "github.com/lastdigit-go/lastdigit/numtheory"
)

func ofFractions(f func(z, x, y *big.Rat, opts ...option) (*big.Rat, error)) vectors.Exact {
	return func(a args) (string, error) {
		z := new(big.Rat).Set(a.Rats[0])
		return vectors.Text(f(z, z, a.Rats[1], a.Opts...))
	}
}

var counting = map[string]vectors.Exact{
	"PrimePi":  unary(nt.PrimePi),
	"Prime":    unary(nt.Prime),
	"Divisors": query(nt.Divisors),
	"GCDRat":   ofFractions(nt.GCDRat),
	"LCMRat":   ofFractions(nt.LCMRat),
}

func TestCountingAgainstPARI(t *testing.T) { vectors.ReplayExact(t, "counting", counting) }

func TestCountingFailsCleanly(t *testing.T) { vectors.InterruptExact(t, "counting", counting) }

func TestPrimePiAndPrimeFollowTheList(t *testing.T) {
	count := new(big.Int)
	for p, err := range nt.Primes(big.NewInt(0), big.NewInt(20_000)) {
		require.NoError(t, err)
		before, err := nt.PrimePi(nil, new(big.Int).Sub(p, big.NewInt(1)))
		require.NoError(t, err)
		require.Zero(t, before.Cmp(count), p)
		nth, err := nt.Prime(nil, count.Add(count, big.NewInt(1)))
		require.NoError(t, err)
		require.Zero(t, nth.Cmp(p), p)
	}
	assert.EqualValues(t, 2262, count.Int64())
}

func TestCountingLimits(t *testing.T) {
	_, err := nt.PrimePi(nil, big.NewInt(1e15+1))
	require.ErrorIs(t, err, lastdigit.ErrLimit)
	_, err = nt.Prime(nil, big.NewInt(1e13+1))
	require.ErrorIs(t, err, lastdigit.ErrLimit)
	_, err = nt.PrimePi(nil, big.NewInt(1e14), lastdigit.WithMaxMemory(1<<24))
	require.ErrorIs(t, err, lastdigit.ErrLimit)
	_, err = nt.Prime(nil, big.NewInt(1e11), lastdigit.WithContext(testkit.CancelAfter(20)))
	require.ErrorIs(t, err, context.Canceled)

	factorial := func(n int64) *big.Int { return new(big.Int).MulRange(1, n) }
	_, err = nt.Divisors(factorial(50))
	require.ErrorIs(t, err, lastdigit.ErrLimit)
	_, err = nt.Divisors(factorial(25), lastdigit.WithMaxMemory(1<<24))
	require.ErrorIs(t, err, lastdigit.ErrLimit)
	_, err = nt.Divisors(new(big.Int).Lsh(big.NewInt(1), 200_000))
	require.ErrorIs(t, err, lastdigit.ErrLimit)
}

func BenchmarkPrimePi(b *testing.B) {
	for b.Loop() {
		count, err := nt.PrimePi(nil, big.NewInt(1e12))
		require.NoError(b, err)
		require.Equal(b, int64(37_607_912_018), count.Int64())
	}
}
