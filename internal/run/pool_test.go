package run_test

import (
	"runtime"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit/internal/run"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
)

func TestNestedStepsRunOnceWithinTheLimit(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	testkit.Check(t, func(t *rapid.T) {
		limit, n := rapid.IntRange(1, 4).Draw(t, "limit"), rapid.IntRange(0, 9).Draw(t, "n")
		var p run.Pool
		p.SetLimit(limit)
		var running atomic.Int64
		runs := make([]int, n*n)
		p.For(n, func(i int) {
			p.For(n, func(k int) {
				assert.LessOrEqual(t, running.Add(1), int64(limit))
				runtime.Gosched()
				runs[i*n+k]++
				running.Add(-1)
			})
		})
		for _, count := range runs {
			assert.Equal(t, 1, count)
		}
		assert.Equal(t, min(limit, runtime.GOMAXPROCS(0)) > 1, p.Idle())
	})
}

func TestNilPoolRunsInOrder(t *testing.T) {
	var p *run.Pool
	var order []int
	p.For(3, func(i int) { order = append(order, i) })
	assert.Equal(t, []int{0, 1, 2}, order)
}
