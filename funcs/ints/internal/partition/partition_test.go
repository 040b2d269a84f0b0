package partition

import (
	"encoding/binary"
	"fmt"
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

func TestSeriesAgreesWithRecurrence(t *testing.T) {
	c := ball.NewContext()
	for n := 100; n < 700; n += 7 {
		words := rademacher(c, int64(n)).FillBytes(make([]byte, 16))
		require.Equal(t, pentagonal(n), binary.BigEndian.Uint64(words[8:]), "n = %d", n)
	}
	require.NoError(t, c.Err())
}

func TestRootsAreAllFound(t *testing.T) {
	const lastK = 130
	for _, n := range []int64{500, 599, 2301, 14974, 1e16} { // 5⁴ divides 1 − 24·599
		table := newRootTable(n, lastK, func() bool { return false })
		for k := int64(1); k <= lastK; k++ {
			var want []uint64
			for x := range 6 * k {
				if (x*x+24*n-1)%(24*k) == 0 {
					want = append(want, uint64(x))
				}
			}
			require.ElementsMatch(t, want, table.below(int(k), uint64(6*k)), "n = %d, k = %d", n, k)
		}
	}
}

func cosPi(c *ball.Context, x, k int64, prec int) *ball.Real {
	z := new(ball.Real).SetInt64(x)
	return elem.CosPi(c, z, z.QuoInt64(c, z, 6*k, prec), prec)
}

func TestRefinedCosineIsTightAndContainsTheTruth(t *testing.T) {
	const prec = 10 * chebyshevBitsPerStep
	c := ball.NewContext()
	for _, k := range []int64{1, 2, 5, 8, 12, 85} {
		for _, x := range []int64{1, 3*k | 1, 3, 6*k - 1} {
			got := cosine(c, new(ball.Real), x, k, prec)
			require.Less(t, got.Rad().Exp(), int64(8-prec), "x = %d, k = %d", x, k)
			require.True(t, got.Sub(c, got, cosPi(c, x, k, prec+100), prec).ContainsZero(), "x = %d, k = %d", x, k)
		}
	}
}

func TestRefinedCosineOfACrudeValue(t *testing.T) {
	const prec = 300
	c := ball.NewContext()
	for k := int64(1); k < 12; k++ {
		for x := int64(1); x < 6*k; x += 2 {
			for _, off := range []float64{0.3, -0.1, 0x1p-6, -0x1p-9, 0x1p-20} {
				rough := cosPi(c, x, k, prec)
				rough.Add(c, rough, new(ball.Real).SetFloat64(off), prec).AddError(new(ball.Real).SetFloat64(off).Upper())
				got := refineCosine(c, new(ball.Real), rough, x, k, prec)
				require.True(t, got.IsFinite() || off != 0x1p-20)
				require.True(t, got.Sub(c, got, cosPi(c, x, k, 2*prec), prec).ContainsZero(), "x = %d, k = %d, off by %g", x, k, off)
			}
		}
	}
}

// With few terms nothing but the remainder covers the error.
func TestShortSeriesContainsTheCount(t *testing.T) {
	c := ball.NewContext()
	for n := int64(2); n <= lastInWord; n += 1 + n/8 {
		count := new(big.Rat).SetUint64(pentagonal(int(n)))
		for terms := 1; terms < 12; terms++ {
			got := (&series{n: n}).enclose(c, terms)
			require.True(t, got.IsFinite() && balls.Contains(got, count), "n = %d, %d terms", n, terms)
		}
	}
}

// The true error is far smaller, so the bound is held against Rademacher's formula.
func TestRemainderIsAtLeastRademachers(t *testing.T) {
	c := ball.NewContext()
	for _, n := range []float64{2, 30, 1000} {
		s := &series{n: int64(n)}
		s.enclose(c, 1)
		for _, N := range []float64{1, 5, 200} {
			want := 44*math.Pi*math.Pi/(225*math.Sqrt(3*N)) + math.Pi*math.Sqrt(2*N/(n-1))/75*math.Sinh(math.Pi*math.Sqrt(2*n/3)/N)
			require.Greater(t, s.remainder(c, int(N)).Log2(), math.Log2(want))
		}
	}
}

func BenchmarkCount(b *testing.B) {
	for _, n := range []int64{lastInWord, lastInWord + 1, 1e6, 1e8, 1e10} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				Count(ball.NewContext(), n)
			}
		})
	}
}

func BenchmarkCosine(b *testing.B) {
	const k, degreeBits = 61, 8
	c := ball.NewContext()
	for _, prec := range []int{degreeBits*chebyshevBitsPerStep - 1, degreeBits * chebyshevBitsPerStep} {
		b.Run(fmt.Sprint(prec), func(b *testing.B) {
			for b.Loop() {
				cosine(c, new(ball.Real), 77, k, prec)
			}
		})
	}
}
