package ints_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/funcs/ints"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

var sequences = map[string]vectors.Exact{
	"Fibonacci": ofIndex(ints.Fibonacci),
	"Lucas":     ofIndex(ints.Lucas),
	"Perm":      binary(ints.Perm),
}

func TestSequencesAgainstPARI(t *testing.T) { vectors.ReplayExact(t, "sequences", sequences) }

func TestSequencesFailCleanly(t *testing.T) { vectors.InterruptExact(t, "sequences", sequences) }

func TestSequencesRefuse(t *testing.T) {
	for _, n := range []int64{math.MaxInt64, math.MinInt64, 1e10} {
		require.ErrorIs(t, errorOf(ints.Fibonacci(nil, n)), lastdigit.ErrLimit)
		require.ErrorIs(t, errorOf(ints.Lucas(nil, n)), lastdigit.ErrLimit)
	}
	huge := new(big.Int).Lsh(big.NewInt(1), 100)
	require.ErrorIs(t, errorOf(ints.Perm(nil, huge, huge)), lastdigit.ErrLimit)
	require.ErrorIs(t, errorOf(ints.Perm(nil, big.NewInt(-1), huge)), lastdigit.ErrLimit)
	require.ErrorIs(t, errorOf(ints.Perm(nil, huge, nil)), lastdigit.ErrDomain)
}
