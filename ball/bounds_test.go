package ball_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

func TestBoundsAreTheEndsRoundedOutwards(t *testing.T) {
	c := ball.NewContext()
	trials(t, func(t *rapid.T) {
		x, _ := drawBall(t)
		lo, hi := new(big.Float).SetPrec(uint(drawPrec(t))), new(big.Float).SetPrec(uint(drawPrec(t))).SetMode(big.ToZero)
		require.True(t, x.Bounds(c, lo, hi))
		a, b := endsOf(x)
		if side := balls.Side(x); side > 0 {
			a = balls.Mid(x)
		} else if side < 0 {
			b = balls.Mid(x)
		}
		require.Zero(t, lo.Cmp(new(big.Float).SetPrec(lo.Prec()).SetMode(big.ToNegativeInf).SetRat(a)))
		require.Zero(t, hi.Cmp(new(big.Float).SetPrec(hi.Prec()).SetMode(big.ToPositiveInf).SetRat(b)))
		require.Equal(t, big.ToZero, hi.Mode())
	})
}

func TestBoundsOutOfRange(t *testing.T) {
	const least, most = "0x.8p-2147483648", "0x.fp+2147483647"
	c := ball.NewContext(lastdigit.WithMaxBits(1 << 12))
	for want, xs := range map[string][]*ball.Real{
		"-Inf +Inf":               {new(ball.Real).SetIndeterminate(), dyadic(1, 0).AddError(ball.Pow2(1 << 40))},
		most + " +Inf":            {dyadic(1, 1<<58), dyadic(1, big.MaxExp), dyadic(31, big.MaxExp-5)},
		"-Inf -" + most:           {dyadic(-1, 1<<58).AddError(ball.Pow2(0))},
		"0 " + least:              {dyadic(3, -1<<58), dyadic(1<<40-1, big.MinExp-41), dyadic(3, -1<<60)},
		"-" + least + " 0":        {dyadic(-3, -1<<58)},
		"-" + least + " " + least: {dyadic(0, 0).AddError(ball.Pow2(-1 << 59))},
		"0x.fp+0 0x.9p+1":         {dyadic(1, 0).AddError(ball.Pow2(-1 << 58))},
		"-0x.8p+1 0x.9p+1":        {dyadic(1, -1<<58).AddError(ball.Pow2(0))},
	} {
		for _, x := range xs {
			lo, hi := new(big.Float).SetPrec(4), new(big.Float).SetPrec(4)
			require.True(t, x.Bounds(c, lo, hi), x)
			assert.Equal(t, want, lo.Text('p', 0)+" "+hi.Text('p', 0), x)
		}
	}
	z := big.NewFloat(7)
	assert.False(t, dyadic(1, 0).Bounds(c, z, z))
	require.ErrorIs(t, c.Err(), lastdigit.ErrDomain)
	assert.Equal(t, "7", z.String())
}

func TestUniqueIntCountsTheIntegersInside(t *testing.T) {
	c, unique := ball.NewContext(), 0
	trials(t, func(t *rapid.T) {
		x := balls.Exact(t, rapid.SampledFrom([]int{4, 100}).Draw(t, "bits"), -3, rapid.SampledFrom([]int64{3, 90}).Draw(t, "size"))
		x.AddSignedError(ball.NewMag(rapid.Uint64Range(0, 18).Draw(t, "rad"), -3), rapid.IntRange(-1, 1).Draw(t, "side"))
		var inside []*big.Int
		for k := range int64(9) {
			mid := balls.Mid(x)
			n := new(big.Int).Quo(mid.Num(), mid.Denom())
			if n.Add(n, big.NewInt(k-4)); balls.Contains(x, new(big.Rat).SetInt(n)) {
				inside = append(inside, n)
			}
		}
		n, want := big.NewInt(77), big.NewInt(77)
		if len(inside) == 1 {
			want, unique = inside[0], unique+1
		}
		require.Equal(t, len(inside) == 1, x.UniqueInt(c, n), x)
		require.Zero(t, n.Cmp(want))
	})
	assert.Positive(t, unique)
}

func TestUniqueIntAtAnyExponent(t *testing.T) {
	c, n := ball.NewContext(lastdigit.WithMaxBits(1<<12)), new(big.Int)
	assert.True(t, dyadic(5, 0).AddError(ball.Pow2(-1<<58)).UniqueInt(c, n) && n.Int64() == 5)
	assert.True(t, dyadic(1, -1<<58).AddError(ball.Pow2(-1)).UniqueInt(c, n) && n.Sign() == 0)
	assert.False(t, dyadic(1, -1<<58).UniqueInt(c, n))
	assert.False(t, new(ball.Real).SetIndeterminate().UniqueInt(c, n))
	require.NoError(t, c.Err())
	assert.False(t, dyadic(1, 1<<58).UniqueInt(c, n))
	require.ErrorIs(t, c.Err(), lastdigit.ErrLimit)
}
