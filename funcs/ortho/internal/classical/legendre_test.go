package classical

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

// With few terms at high precision, nothing but a tail bound covers the error.
func TestTailBoundsOfTheAsymptoticSeries(t *testing.T) {
	c := ball.NewContext()
	testkit.Check(t, func(t *rapid.T) {
		n, few := rapid.Int64Range(60, 200).Draw(t, "n"), rapid.Int64Range(1, 8).Draw(t, "terms")
		x := new(ball.Real).SetInt64(rapid.Int64Range(0, 4095).Draw(t, "x"))
		want := Exact(c, Series{Family: Family{Kind: Legendre}, Degree: uint64(n)}, balls.Mid(x.Mul2Exp(x, -12)))
		for _, terms := range [][2]int64{{few, 50}, {50, few}} {
			y := new(ball.Real)
			stieltjes(c, y, n, x, terms[0], terms[1], 300)
			require.True(t, y.IsFinite() && balls.Contains(y, want), terms)
		}
	})
}

// ₂F₁(−m, 1; 1; u) is (1 − u)^m. For a short u the steps are exact, and the tail is
// the only error.
func TestTailBoundOfTheTerminatingSeries(t *testing.T) {
	c := ball.NewContext()
	for _, u := range []float64{1, -1, 0.5, -0.5, 0.75, 0.125, -0.125, 0x1p-9, -0x1p-9, 0x1p-40} {
		base, want := new(big.Rat).SetFloat64(1-u), big.NewRat(1, 1)
		for m := int64(1); m < 30; m++ {
			want.Mul(want, base)
			for prec := 1; prec < 70; prec++ {
				y := new(ball.Real)
				terminating(c, y, m, 2, 2, new(ball.Real).SetFloat64(u), prec)
				require.True(t, balls.Contains(y, want), "m = %d, u = %g, %d bits", m, u, prec)
			}
		}
	}
}

// The slope is greatest at 1.
func TestLegendreOfABallBesideOne(t *testing.T) {
	c := ball.NewContext()
	for n := uint64(2); n < 40; n++ {
		s, x := Series{Family: Family{Kind: Legendre}, Degree: n}, new(ball.Real).SetFloat64(1-0x1p-20)
		y := Enclose(c, new(ball.Real), s, x.AddError(ball.Pow2(-21)), 100)
		require.True(t, balls.Contains(y, Exact(c, s, new(big.Rat).SetFloat64(1-0x1p-21))), n)
	}
}

// T_n(x) is at most (x + √(x² − 1))^n, so no degree up to this may count as an overflow.
func TestOverflowIsNotClaimedEarly(t *testing.T) {
	c := ball.NewContext()
	for _, x := range []float64{1 + 0x1p-40, 1.01, 2, 3, 17, 1e30} {
		n := uint64(0x1p33 * math.Ln2 / math.Acosh(x))
		require.False(t, overflows(c, n, new(ball.Real).SetFloat64(x)), x)
		require.True(t, overflows(c, 8*n, new(ball.Real).SetFloat64(-x)), x)
	}
}
