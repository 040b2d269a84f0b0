package frame

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
)

func TestIntegerTakesOnlyANarrowBall(t *testing.T) {
	c := ball.NewContext()
	for mid, want := range map[float64]int64{0: 0, 0.3: 0, -0.3: 0, 2.7: 3, -2.7: -3, -7.25: -7} {
		x := new(ball.Real).SetFloat64(mid).AddError(ball.NewMag(3, -3))
		require.Equal(t, want, Integer(c, x).Int64())
	}
	require.NoError(t, c.Err())
	Integer(c, new(ball.Real).SetFloat64(2.5).AddError(ball.Pow2(-1)))
	require.ErrorIs(t, c.Err(), lastdigit.ErrUndecided)
}
