package reals

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// nearBoundary reports whether c's result is inexact, yet agrees with a
// rounding boundary to the given number of further bits.
func nearBoundary(f Function, c vectors.Case, extra uint) bool {
	r, err := f.reference.Round(c.Prec+extra, big.ToNearestEven, c.Args...)
	return err == nil && r.Acc != big.Exact && regular(r.Value) && r.Value.MinPrec() <= c.Prec+1
}

// Were the root finder to fail quietly, the comparison would pass on easy cases.
func TestHardCasesAreHard(t *testing.T) {
	const count = 40
	for _, f := range Functions() {
		if f.Arity == 0 || slices.Contains([]string{"Floor", "Ceil", "Round", "Trunc"}, f.Name) {
			continue
		}
		f.kinds = []kind{hard(f.ordinary, 0)}
		cases, err := f.Random(sample.New(f.Name), count)
		require.NoError(t, err)
		found := 0
		for _, c := range cases {
			if nearBoundary(f, c, 100) {
				found++
			}
		}
		assert.Greater(t, found, count/5, f.Name)
	}
}

func TestRationalLogarithms(t *testing.T) {
	for _, c := range []struct{ x, base, want float64 }{{9, 3, 2}, {2, 4, 0.5}, {3.375, 2.25, 1.5}, {0.125, 16, -0.75}} {
		r, err := logBase{}.Round(5, big.ToZero, big.NewFloat(c.x), big.NewFloat(c.base))
		require.NoError(t, err)
		assert.Equal(t, vectors.ResultOf(big.NewFloat(c.want)).String(), r.String())
	}
	for _, c := range [][2]float64{{18, 3}, {3, 2}, {2, 3}, {15, 3}} {
		_, _, ok := rationalLog(big.NewFloat(c[0]), big.NewFloat(c[1]))
		assert.False(t, ok, c)
	}
}
