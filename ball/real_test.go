package ball_test

import (
	"context"
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

// trials multiplies the cases of each property, since one case is so cheap.
func trials(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	rounds := 10
	if testing.Short() {
		rounds = 1
	}
	testkit.Check(t, func(t *rapid.T) {
		for range rounds {
			property(t)
		}
	})
}

func drawBall(t *rapid.T) (x *ball.Real, point *big.Rat) {
	mid := new(ball.Real)
	if rapid.IntRange(0, 9).Draw(t, "zero") < 9 {
		mid = balls.Exact(t, 400, -200, 200)
	}
	x, p := balls.Around(t, mid)
	return x, balls.Mid(p)
}

func drawPrec(t *rapid.T) int { return rapid.IntRange(1, 450).Draw(t, "prec") }

type binaryOp struct {
	name  string
	ball  func(z *ball.Real, c *ball.Context, x, y *ball.Real, prec int) *ball.Real
	exact func(z, x, y *big.Rat) *big.Rat
}

var binaryOps = []binaryOp{
	{"Add", (*ball.Real).Add, (*big.Rat).Add},
	{"Sub", (*ball.Real).Sub, (*big.Rat).Sub},
	{"Mul", (*ball.Real).Mul, (*big.Rat).Mul},
	{"Quo", (*ball.Real).Quo, (*big.Rat).Quo},
	{"Union/first", (*ball.Real).Union, func(_, x, _ *big.Rat) *big.Rat { return x }},
	{"Union/second", (*ball.Real).Union, func(_, _, y *big.Rat) *big.Rat { return y }},
}

// onBothPaths runs a test on the word kernels, and with every operation sent to the
// backend. For that it makes *c the zero Context, which takes no short path.
func onBothPaths(t *testing.T, name string, c **ball.Context, property func(*rapid.T)) {
	*c = ball.NewContext()
	t.Run(name+"/words", func(t *testing.T) { trials(t, property) })
	*c = new(ball.Context)
	t.Run(name+"/backend", func(t *testing.T) {
		defer ball.SetBackendWords(1)()
		trials(t, property)
	})
}

func TestArithmeticContainsTheTruth(t *testing.T) {
	var c *ball.Context
	for _, op := range binaryOps {
		onBothPaths(t, op.name, &c, func(t *rapid.T) {
			x, a := drawBall(t)
			y, b := drawBall(t)
			z := new(ball.Real)
			switch rapid.IntRange(0, 4).Draw(t, "shape") {
			case 0:
				z = x
			case 1:
				z = y
			case 2:
				y, b = x, a
			case 3: // nearly equal operands cancel
				y.Mul2Exp(y, -300).Add(c, y, x, ball.Exact)
				b.Mul(b, balls.Mag(ball.Pow2(-300))).Add(b, a)
			}
			prec := drawPrec(t)
			op.ball(z, c, x, y, prec)
			if op.name == "Quo" && b.Sign() == 0 {
				require.False(t, z.IsFinite())
				return
			}
			require.True(t, balls.Contains(z, op.exact(new(big.Rat), a, b)), "%v", z)
			require.LessOrEqual(t, z.MidPrec(), prec)
		})
	}
}

func TestExactOperandsGiveFullAccuracy(t *testing.T) {
	var c *ball.Context
	for _, op := range binaryOps[:4] {
		onBothPaths(t, op.name, &c, func(t *rapid.T) {
			x, y, prec := balls.Exact(t, 400, -200, 200), balls.Exact(t, 400, -200, 200), drawPrec(t)
			require.GreaterOrEqual(t, op.ball(new(ball.Real), c, x, y, prec).Accuracy(), prec-3)
		})
	}
}

func TestExactResultsHaveNoRadius(t *testing.T) {
	var c *ball.Context
	onBothPaths(t, "inverses", &c, func(t *rapid.T) {
		x, y := balls.Exact(t, 300, -200, 200), balls.Exact(t, 300, -200, 200)
		z := new(ball.Real).Mul(c, x, y, x.MidPrec()+y.MidPrec())
		require.Equal(t, x.String(), z.Quo(c, z, y, z.MidPrec()).String())
		z.Add(c, x, y, 1000)
		require.Equal(t, x.String(), z.Sub(c, z, y, 1000).String())
		z.Mul(c, x, x, ball.Exact)
		require.Equal(t, x.Abs(x).String(), z.Sqrt(c, z, x.MidPrec()).String())
	})
}

func TestSqrtContainsTheTruth(t *testing.T) {
	var c *ball.Context
	onBothPaths(t, "Sqrt", &c, func(t *rapid.T) {
		x, a := drawBall(t)
		exact, prec := x.IsExact(), drawPrec(t)
		z := x.Sqrt(c, x, prec)
		if a.Sign() < 0 || !z.IsFinite() {
			require.False(t, z.IsFinite())
			require.False(t, exact && a.Sign() >= 0)
			return
		}
		mid, rad := balls.Mid(z), balls.Mag(z.Rad())
		low, high := new(big.Rat).Sub(mid, rad), new(big.Rat).Add(mid, rad)
		require.True(t, low.Sign() <= 0 || low.Mul(low, low).Cmp(a) <= 0)
		require.GreaterOrEqual(t, high.Mul(high, high).Cmp(a), 0)
		if side := balls.Side(z); side != 0 {
			require.Equal(t, side, a.Cmp(mid.Mul(mid, mid)))
		}
		require.True(t, !exact || z.Accuracy() >= prec-3)
	})
}

func TestUnaryOperationsAndBounds(t *testing.T) {
	c := ball.NewContext()
	trials(t, func(t *rapid.T) {
		x, a := drawBall(t)
		size := new(big.Rat).Abs(a)
		require.True(t, balls.Contains(new(ball.Real).Round(x, drawPrec(t)), a))
		require.True(t, balls.Contains(new(ball.Real).SetRat(c, new(big.Rat).Quo(a, big.NewRat(3, 1)), drawPrec(t)), new(big.Rat).Quo(a, big.NewRat(3, 1))))
		require.True(t, balls.Contains(new(ball.Real).Neg(x), new(big.Rat).Neg(a)))
		require.True(t, balls.Contains(new(ball.Real).Abs(x), size))
		require.LessOrEqual(t, balls.Mag(x.Lower()).Cmp(size), 0)
		require.GreaterOrEqual(t, balls.Mag(x.Upper()).Cmp(size), 0)
		require.Contains(t, []int{0, a.Sign()}, x.Sign())

		shift := rapid.Int64Range(-300, 300).Draw(t, "shift")
		scaled := balls.Mid(new(ball.Real).Mul2Exp(x, shift))
		require.Zero(t, x.MidInt(c, new(big.Int), shift).Cmp(new(big.Int).Quo(scaled.Num(), scaled.Denom())))
	})
}

func TestIntegersSurviveTheRoundTrip(t *testing.T) {
	trials(t, func(t *rapid.T) {
		n := rapid.Int64Min(math.MinInt64+1).Draw(t, "n")
		got, ok := new(ball.Real).SetInt64(n).Int64()
		require.True(t, ok)
		require.Equal(t, n, got)
	})
	_, ok := new(ball.Real).SetFloat64(2.5).Int64()
	assert.False(t, ok)
}

func TestExponentRangeIsGuarded(t *testing.T) {
	c := ball.NewContext()
	huge, tiny := new(ball.Real).SetInt64(3), new(ball.Real).SetInt64(-3)
	tiny.Inv(c, tiny, 64)
	for range 70 {
		huge.Mul(c, huge, huge, 200)
		tiny.Mul(c, tiny, new(ball.Real).Abs(tiny), 200)
	}
	assert.False(t, huge.IsFinite())
	assert.False(t, huge.MulInt64(c, huge, 0, 64).IsFinite())
	assert.False(t, huge.SetInt64(1).Mul2Exp(huge, math.MaxInt64).IsFinite())
	assert.Equal(t, -1, huge.SetInt64(-1).Mul2Exp(huge, math.MinInt64).Sign())
	assert.Less(t, tiny.Upper().Exp(), int64(-1)<<58)
}

func TestLimitsAndCancellationStopLongOperations(t *testing.T) {
	c := ball.NewContext(lastdigit.WithMaxBits(1000))
	assert.False(t, c.Real().QuoInt64(c, c.Real().SetInt64(1), 3, 5000).IsFinite())
	require.ErrorIs(t, c.Err(), lastdigit.ErrLimit)

	c = ball.NewContext()
	one := c.Real().SetInt64(1)
	assert.False(t, c.Real().Sqrt(c, one, math.MaxInt).IsFinite())
	require.ErrorIs(t, c.Err(), lastdigit.ErrLimit)

	ctx, cancel := context.WithCancel(t.Context())
	c = ball.NewContext(lastdigit.WithContext(ctx))
	cancel()
	assert.False(t, c.Real().Sqrt(c, c.Real().SetInt64(2), 1<<24).IsFinite())
	require.ErrorIs(t, c.Err(), context.Canceled)
}
