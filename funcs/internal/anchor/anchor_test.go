package anchor_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/anchor"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

func drawSum(t *rapid.T) (x anchor.Sum, value *big.Rat) {
	value = new(big.Rat)
	for range rapid.IntRange(0, 4).Draw(t, "terms") {
		term := balls.Exact(t, 100, -600, 600)
		x = append(x, term)
		value.Add(value, balls.Mid(term))
	}
	return x, value
}

// In (x + y)(x − y) − x² + y² + z, everything but z cancels.
func TestExactTermsSettleTheSign(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		c := ball.NewContext()
		defer c.Close()
		x, _ := drawSum(t)
		y, _ := drawSum(t)
		z, want := drawSum(t)
		sum := x.Plus(c, y).Times(c, x.Minus(c, y)).Plus(c, z).Minus(c, x.Times(c, x)).Plus(c, y.Times(c, y))
		sign, known := sum.Sign(c)
		require.True(t, known)
		require.Equal(t, want.Sign(), sign)
		value := sum.Value(c, 100)
		require.True(t, balls.Contains(value, want))
		require.GreaterOrEqual(t, value.Accuracy(), 100)
	})
}

func TestSettle(t *testing.T) {
	c := ball.NewContext()
	one, tiny := c.Real().SetInt64(1), c.Real().SetInt64(-1)
	tiny.Mul2Exp(tiny, -1e9)
	settled := func(truth ...*ball.Real) *ball.Real {
		z := c.Real().Set(one).AddError(ball.Pow2(-70))
		anchor.Settle(c, z, 64, func(q *ball.Real) anchor.Sum { return anchor.Of(truth...).Minus(c, anchor.Of(q)) })
		return z
	}
	assert.True(t, settled(one).IsExact())
	assert.Equal(t, -1, balls.Side(settled(one, tiny)))
	assert.False(t, settled(one, tiny, c.Real().AddError(ball.Pow2(-1e8))).Decides(53))
}
