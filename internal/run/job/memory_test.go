package job

import (
	"math"
	"runtime"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/run"
)

// withRoom returns a job that may count the given bytes.
func withRoom(bytes int64) *Job {
	return New([]lastdigit.Option{lastdigit.WithMaxMemory(run.LimitFor(bytes))})
}

func stepOf(j *Job) *Job { return New([]lastdigit.Option{j.AsOption()}) }

func TestStepsShareTheBudget(t *testing.T) {
	outer := withRoom(900)
	require.True(t, outer.Hold(800))
	outer.Drop(300)
	for range 3 {
		inner := stepOf(stepOf(outer))
		assert.EqualValues(t, 1500, inner.MaxMemory())
		assert.True(t, inner.Hold(400), "what an earlier step held has gone with it")
		assert.False(t, inner.Affords(100))
		require.ErrorIs(t, inner.Err(), lastdigit.ErrLimit)
		require.ErrorContains(t, inner.Err(), "needs at least 1667 bytes of memory, and the limit is 1500 bytes")
	}
	require.NoError(t, outer.Err())
}

func TestEachCallHasItsOwnBudget(t *testing.T) {
	limit := []lastdigit.Option{lastdigit.WithMaxMemory(1000)}
	assert.True(t, New(limit).Hold(600))
	assert.True(t, New(limit).Hold(600))
	assert.True(t, New(append(limit, lastdigit.WithMaxMemory(0))).Hold(math.MaxInt64))
}

func TestHugeCountsDoNotOverflow(t *testing.T) {
	j := New([]lastdigit.Option{lastdigit.WithMaxMemory(math.MaxInt64)})
	assert.True(t, j.Hold(1<<40))
	assert.False(t, j.Hold(math.MaxInt64))
	assert.False(t, j.Affords(Bytes(math.Inf(1))))
}

func TestWorkersAreKeptToTheirWorkSpace(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(8))
	if runtime.GOMAXPROCS(0) < 8 {
		t.Skip("this target has no threads")
	}
	j := withRoom(18_000)
	assert.Equal(t, 8, j.Pool().Size())
	require.True(t, j.Affords(2000))
	assert.Equal(t, 4, j.Pool().Size())
	require.True(t, stepOf(j).Hold(3000))
	assert.Equal(t, 3, j.Pool().Size())
	require.True(t, j.Hold(14_000))
	assert.Equal(t, 1, j.Pool().Size())
	assert.Equal(t, 8, j.Pool().ForBackend().Size())
}

func TestAFailedCallTakesBackWhatItCached(t *testing.T) {
	const mega = 1 << 20
	var cache run.Cache[string]
	held := func() string { value, _ := cache.Load(); return value }
	cache.Store("before", 1)

	j := withRoom(9 * mega)
	step := stepOf(j)
	cache.Grow(step.Budget(), "first", 2, mega)
	cache.Grow(j.Budget(), "second", 3, 3*mega)
	assert.True(t, j.Affords(6*mega), "only the last version counts")
	assert.False(t, step.Affords(6*mega+1))
	assert.Equal(t, "second", held(), "the call may carry on after a step")
	j.FailDomain("any cause")
	assert.Equal(t, "before", held())
	cache.Grow(step.Budget(), "late", 4, mega)
	assert.Equal(t, "before", held())

	j = withRoom(9 * mega)
	cache.Grow(j.Budget(), "first", 2, mega)
	cache.Store("another call's", 3)
	cache.Grow(j.Budget(), "second", 4, mega)
	j.FailDomain("any cause")
	assert.Equal(t, "another call's", held())

	j = withRoom(9 * mega)
	cache.Grow(j.Budget(), "first", 5, mega)
	run.FreeCaches()
	j.FailDomain("any cause")
	assert.Empty(t, held())
}
