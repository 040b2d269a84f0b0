package ball_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
)

func TestRoundNamesAProvenCause(t *testing.T) {
	c, z := ball.NewContext(), big.NewFloat(7)
	err := c.Round(z, 500, func(y *ball.Real, prec int) {
		c.Fork(func(*ball.Context) {}, func(c *ball.Context) { y.Inv(c, c.Real(), prec) })
		assert.NoError(t, c.Err())
	})
	require.EqualError(t, err, "outside the domain: division by zero")
	require.ErrorIs(t, err, lastdigit.ErrDomain)
	require.ErrorIs(t, err, lastdigit.ErrUndecided)
	assert.Equal(t, "7", z.String())
}

func TestRoundNamesNoCauseThatIsNotTheReason(t *testing.T) {
	rootOfMinusOne := func(c *ball.Context) { c.Real().Sqrt(c, c.Real().SetInt64(-1), 64) }
	aroundZero := func(c *ball.Context) *ball.Real { return c.Real().AddError(ball.Pow2(-10)) }
	for name, enclose := range map[string]func(c *ball.Context, y *ball.Real, prec int){
		"a divisor that only may be 0": func(c *ball.Context, y *ball.Real, prec int) { y.Inv(c, aroundZero(c), prec) },
		"a step that was made good": func(c *ball.Context, y *ball.Real, _ int) {
			rootOfMinusOne(c)
			y.Set(aroundZero(c))
		},
		"an earlier attempt": func(c *ball.Context, y *ball.Real, prec int) {
			if y.SetIndeterminate(); prec < 500 {
				rootOfMinusOne(c)
			}
		},
		"an inner loop that succeeded": func(c *ball.Context, y *ball.Real, _ int) {
			require.NoError(t, c.Refine(10, 500, func(prec int) bool {
				rootOfMinusOne(c)
				return prec > 100
			}))
			y.SetIndeterminate()
		},
		"the complex root of 0": func(c *ball.Context, y *ball.Real, prec int) {
			c.Complex().Sqrt(c, c.Complex(), prec)
			y.SetIndeterminate()
		},
	} {
		c := ball.NewContext()
		rootOfMinusOne(c)
		err := c.Round(new(big.Float), 500, func(y *ball.Real, prec int) { enclose(c, y, prec) })
		require.ErrorIs(t, err, lastdigit.ErrUndecided, name)
		assert.NotErrorIs(t, err, lastdigit.ErrDomain, name)
	}
}

func TestRoundGoesOnPastACause(t *testing.T) {
	c, z := ball.NewContext(), new(big.Float)
	require.NoError(t, c.Round(z, 500, func(y *ball.Real, prec int) {
		if y.Inv(c, c.Real(), prec); prec >= 500 {
			y.SetInt64(3)
		}
	}))
	assert.Equal(t, "3", z.String())
}
