package job

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
)

func TestStepsShareTheBudget(t *testing.T) {
	limit := []lastdigit.Option{lastdigit.WithMaxMemory(1000)}
	outer := New(limit)
	require.True(t, outer.Hold(900))
	outer.Drop(300)
	assert.True(t, New(limit).Hold(1000), "each call has a budget of its own")
	inner := New([]lastdigit.Option{outer.AsOption()})
	assert.EqualValues(t, 1000, inner.MaxMemory())
	assert.True(t, inner.Hold(400))
	assert.False(t, inner.Hold(1))
	require.ErrorIs(t, inner.Err(), lastdigit.ErrLimit)
	assert.True(t, New(nil).Hold(1<<50))
}
