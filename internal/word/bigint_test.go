package word_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/internal/word"
)

func TestOverlap(t *testing.T) {
	w := make([]big.Word, 6)
	require.True(t, word.Overlap(w[:3:3], w[2:]))
	require.True(t, word.Overlap(w[2:3], w))
	require.False(t, word.Overlap(w[:3], w[3:]))
	require.False(t, word.Overlap(w, nil))
}

// An operand may be a view into the spare capacity of the result.
func TestResultKeepsClearOfOperands(t *testing.T) {
	for _, n := range []int{4, 100_000} {
		room := make([]big.Word, n)
		z, x := new(big.Int).SetBits(room[:0]), room[n-1:]
		result := word.NewResult(z, n, nil, x)
		require.False(t, word.Overlap(result.Words, x))
		clear(result.Words)
		result.Words[0] = 5
		require.Equal(t, "-5", result.Store(z, true).String())
	}
}
