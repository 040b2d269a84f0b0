package ball_test

import (
	"errors"
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

var allModes = []big.RoundingMode{
	big.ToNearestEven, big.ToNearestAway, big.ToZero, big.AwayFromZero, big.ToNegativeInf, big.ToPositiveInf,
}

// endsOf returns the least and greatest numbers of x, or for an open end one a hair inside.
func endsOf(x *ball.Real) (lo, hi *big.Rat) {
	mid, rad := balls.Mid(x), balls.Mag(x.Rad())
	lo, hi = new(big.Rat).Sub(mid, rad), new(big.Rat).Add(mid, rad)
	switch hair := balls.Mag(x.Rad().Mul2Exp(-1000)); balls.Side(x) {
	case 1:
		lo.Add(mid, hair)
	case -1:
		hi.Sub(mid, hair)
	}
	return lo, hi
}

// drawNearGrid draws a ball whose midpoint is often at or beside a number of few bits.
func drawNearGrid(t *rapid.T, c *ball.Context, bits int, minExp, maxExp int64) *ball.Real {
	mid := balls.Exact(t, bits+2, minExp, maxExp)
	if rapid.Bool().Draw(t, "moved") {
		mid.Add(c, mid, balls.Exact(t, 60, mid.MidExp()-250, mid.MidExp()-int64(bits)), ball.Exact)
	}
	x, _ := balls.Around(t, mid)
	return x
}

func TestFloatValueDecidesJustWhenTheEndsAgree(t *testing.T) {
	c, onlyValue := ball.NewContext(), 0
	trials(t, func(t *rapid.T) {
		prec := rapid.IntRange(1, 140).Draw(t, "prec")
		x := drawNearGrid(t, c, prec, -200, 200)
		lo, hi := endsOf(x)
		for _, mode := range allModes {
			fresh := func() *big.Float { return new(big.Float).SetPrec(uint(prec)).SetMode(mode) }
			a, b, z := fresh().SetRat(lo), fresh().SetRat(hi), fresh().SetInt64(-4)
			decided := x.FloatValue(c, z)
			require.Equal(t, a.Cmp(b) == 0, decided, "%v %v", x, mode)
			if !decided {
				require.Zero(t, z.Cmp(big.NewFloat(-4)))
				continue
			}
			require.Zero(t, z.Cmp(a))
			if a.Acc() == b.Acc() {
				require.Equal(t, a.Acc(), z.Acc())
			} else {
				onlyValue++
			}
		}
	})
	assert.Positive(t, onlyValue)
}

func TestFloatValueAtTheEndsOfTheRange(t *testing.T) {
	c, z := ball.NewContext(), new(big.Float).SetPrec(10)
	require.True(t, new(ball.Real).AddError(ball.Pow2(big.MinExp-3)).FloatValue(c, z.SetInt64(-1)))
	assert.Equal(t, "0", z.String())
	assert.False(t, new(ball.Real).AddError(ball.Pow2(-1000)).FloatValue(c, z))
	assert.False(t, dyadic(1, big.MinExp-1).AddError(ball.Pow2(big.MinExp-100)).FloatValue(c, z), "half of it underflows")
	assert.False(t, dyadic(1, 0).AddSignedError(ball.Pow2(1<<40), 1).FloatValue(c, z))
	assert.False(t, new(ball.Real).SetIndeterminate().FloatValue(c, z))
	require.True(t, dyadic(-1, big.MaxExp).AddError(ball.Pow2(0)).FloatValue(c, z))
	assert.Equal(t, "-Inf", z.String())
	require.NoError(t, c.Err())
}

func TestRoundValueFinishesOnAnInexactOne(t *testing.T) {
	for _, mode := range allModes {
		c, z := ball.NewContext(), new(big.Float).SetPrec(100).SetMode(mode)
		err := c.RoundValue(z, 1000, func(y *ball.Real, prec int) {
			y.SetInt64(1).QuoInt64(c, y, 3, prec).MulInt64(c, y, 3, prec)
		})
		if mode > big.ToNearestAway {
			require.ErrorIs(t, err, lastdigit.ErrUndecided)
		} else if assert.NoError(t, err) {
			assert.Zero(t, z.Cmp(big.NewFloat(1)))
		}
	}
}

// directed rounds r in any mode, from math/big's nearest value and its neighbours.
func directed[F float32 | float64](r *big.Rat, mode big.RoundingMode, nearest func(*big.Rat) (F, bool), next func(F, F) F) F {
	size := new(big.Rat).Abs(r)
	f, _ := nearest(size)
	value := func(f F) *big.Rat { return new(big.Rat).SetFloat64(float64(f)) }
	down := f
	if math.IsInf(float64(f), 0) || value(f).Cmp(size) > 0 {
		down = next(f, 0)
	}
	up := next(down, F(math.Inf(1)))
	switch {
	case value(down).Cmp(size) == 0 || mode == big.ToNearestEven:
	case mode == big.ToNearestAway:
		if twice := new(big.Rat).Add(size, size); value(up) != nil && twice.Sub(twice, value(up)).Cmp(value(down)) == 0 {
			f = up
		}
	case mode == big.ToZero || (mode != big.AwayFromZero && (mode == big.ToNegativeInf) == (r.Sign() > 0)):
		f = down
	default:
		f = up
	}
	if r.Sign() < 0 {
		return -f
	}
	return f
}

func checkIEEE[F float32 | float64](t *testing.T, bits int, edges []int64,
	convert func(*ball.Real, *ball.Context, big.RoundingMode) (F, bool), nearest func(*big.Rat) (F, bool), next func(F, F) F,
) {
	c := ball.NewContext()
	trials(t, func(t *rapid.T) {
		edge := rapid.SampledFrom(edges).Draw(t, "edge")
		x := drawNearGrid(t, c, rapid.SampledFrom([]int{2, bits}).Draw(t, "bits"), edge-3, edge+3)
		lo, hi := endsOf(x)
		for _, mode := range allModes {
			a, b := directed(lo, mode, nearest, next), directed(hi, mode, nearest, next)
			got, decided := convert(x, c, mode)
			if decided || x.Accuracy() > 2 {
				require.Equal(t, a == b, decided, "%v %v", x, mode)
			}
			if decided {
				require.Equal(t, a, got, "%v %v", x, mode)
				require.Equal(t, x.Sign() < 0, math.Signbit(float64(got)))
			}
		}
	})
}

func TestFloat64AndFloat32RoundAsIEEE(t *testing.T) {
	checkIEEE(t, 53, []int64{0, 1024, -1021, -1050, -1074}, (*ball.Real).Float64, (*big.Rat).Float64, math.Nextafter)
	checkIEEE(t, 24, []int64{0, 128, -125, -140, -149}, (*ball.Real).Float32, (*big.Rat).Float32, math.Nextafter32)
}

func TestFloat64FarOutOfRange(t *testing.T) {
	const least, most, undecided = math.SmallestNonzeroFloat64, math.MaxFloat64, 7
	inf, minusZero := math.Inf(1), math.Copysign(0, -1)
	for _, test := range []struct {
		x    *ball.Real
		want [6]float64 // by mode
	}{
		{dyadic(0, 0), [6]float64{}},
		{dyadic(3, 1<<58).AddError(ball.Pow2(1 << 58)), [6]float64{inf, inf, most, inf, most, inf}},
		{dyadic(-1, 5000).AddSignedError(ball.Pow2(1<<50), -1), [6]float64{-inf, -inf, -most, -inf, -inf, -most}},
		{dyadic(3, -1<<58), [6]float64{0, 0, 0, least, 0, least}},
		{dyadic(0, 0).AddSignedError(ball.Pow2(-1<<58), -1), [6]float64{minusZero, minusZero, minusZero, -least, -least, minusZero}},
		{dyadic(0, 0).AddError(ball.Pow2(-1076)), [6]float64{0, 0, 0, undecided, undecided, undecided}},
		{dyadic(0, 0).AddError(ball.NewMag(3, -1076)), [6]float64{undecided, undecided, 0, undecided, undecided, undecided}},
		{dyadic(1, 0).AddSignedError(ball.Pow2(-1<<58), -1), [6]float64{1, 1, 1 - 0x1p-53, 1, 1 - 0x1p-53, 1}},
		{dyadic(1, 0).AddError(ball.Pow2(-1 << 58)), [6]float64{1, 1, undecided, undecided, undecided, undecided}},
		{new(ball.Real).SetIndeterminate(), [6]float64{undecided, undecided, undecided, undecided, undecided, undecided}},
	} {
		for _, mode := range allModes {
			got, decided := test.x.Float64(ball.NewContext(), mode)
			if !decided {
				got = undecided
			}
			assert.Equal(t, math.Float64bits(test.want[mode]), math.Float64bits(got), "%v %v", test.x, mode)
		}
	}
}

func TestFloat64NeedsAValidModeAndContext(t *testing.T) {
	c := ball.NewContext()
	_, decided := dyadic(1, 0).Float64(c, 6)
	assert.False(t, decided)
	require.ErrorIs(t, c.Err(), lastdigit.ErrDomain)

	c = ball.NewContext()
	c.Fail(errors.ErrUnsupported)
	_, decided = dyadic(1, 0).Float32(c, big.ToZero)
	assert.False(t, decided)
}

func TestComplex128NeedsBothParts(t *testing.T) {
	c := ball.NewContext()
	x := balls.Complex(dyadic(3, -1).AddError(ball.Pow2(-60)), dyadic(-5, 0))
	got, decided := x.Complex128(c)
	assert.True(t, decided)
	assert.Equal(t, 1.5-5i, got)
	x.Im.AddError(ball.Pow2(-40))
	_, decided = x.Complex128(c)
	assert.False(t, decided)
}

// nearTie is too near a boundary for the leading word to decide.
func nearTie(c *ball.Context) *ball.Real {
	x := dyadic(1<<53+1, 0)
	return x.Add(c, x, dyadic(1, -40), ball.Exact).AddError(ball.Pow2(-50))
}

func TestValuesAllocateNothing(t *testing.T) {
	c, z := ball.NewContext(), new(big.Float).SetPrec(53)
	for _, x := range []*ball.Real{dyadic(1, 0).AddError(ball.Pow2(-70)), nearTie(c)} {
		assert.Zero(t, testing.AllocsPerRun(10, func() {
			if _, decided := x.Float64(c, big.ToNearestEven); !decided || !x.FloatValue(c, z) {
				t.Error("undecided")
			}
		}))
	}
}

func BenchmarkFloat64(b *testing.B) {
	c := ball.NewContext()
	for name, x := range map[string]*ball.Real{"usual": c.Real().QuoInt64(c, dyadic(1, 0), 3, 64), "near a tie": nearTie(c)} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				x.Float64(c, big.ToNearestEven)
			}
		})
	}
}

// The open end of a ball is not one of its numbers, though the closed end is.
func TestFloatValueLeavesOutAnOpenEnd(t *testing.T) {
	c, z := ball.NewContext(), new(big.Float).SetPrec(10).SetMode(big.AwayFromZero)
	require.True(t, dyadic(-1, 0).AddSignedError(ball.Pow2(-9), -1).FloatValue(c, z))
	assert.Zero(t, z.Cmp(big.NewFloat(-1-0x1p-9)))
	assert.False(t, dyadic(1, 0).AddSignedError(ball.Pow2(-9), -1).FloatValue(c, z.SetMode(big.ToNearestEven)))
}

func TestFloat64SeesEveryBitBesideATie(t *testing.T) {
	c := ball.NewContext()
	for _, tie := range []struct {
		x            *ball.Real
		below, above float64
	}{
		{dyadic(1<<53+1, -53), 1, 1 + 0x1p-52},
		{dyadic(1<<53+3, -53), 1 + 0x1p-52, 1 + 0x1p-51},
		{dyadic(1, -1075), 0, math.SmallestNonzeroFloat64},
		{dyadic(1<<53-1, -1075), 0x1p-1022 - math.SmallestNonzeroFloat64, 0x1p-1022},
		{dyadic(1<<54-1, 970), math.MaxFloat64, math.Inf(1)},
	} {
		for depth := int64(55); depth < 140; depth++ {
			for sign, want := range map[int64]float64{-1: tie.below, 1: tie.above} {
				x := new(ball.Real).Add(c, tie.x, dyadic(sign, tie.x.MidExp()-depth), ball.Exact)
				got, decided := x.Float64(c, big.ToNearestEven)
				require.True(t, decided, x)
				require.Equal(t, math.Float64bits(want), math.Float64bits(got), x)
			}
		}
	}
}

func TestRoundValueNamesAProvenCause(t *testing.T) {
	c := ball.NewContext()
	err := c.RoundValue(new(big.Float), 200, func(y *ball.Real, prec int) { y.Inv(c, c.Real(), prec) })
	require.ErrorIs(t, err, lastdigit.ErrDomain)
	require.ErrorContains(t, err, "division by zero")
}
