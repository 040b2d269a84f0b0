package lastdigit_test

import (
	"context"
	"math/big"
	"runtime"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/backend"
	"github.com/lastdigit-go/lastdigit/funcs"
)

type constant = func(z *big.Float, opts ...lastdigit.Option) (*big.Float, error)

var constants = map[string]constant{
	"Pi": funcs.Pi, "E": funcs.E, "Ln2": funcs.Ln2, "Ln10": funcs.Ln10,
	"Euler": funcs.Euler, "Catalan": funcs.Catalan, "Apery": funcs.Apery,
}

func ofPrec(prec uint) *big.Float { return new(big.Float).SetPrec(prec) }

// A spy is a backend that runs a hook around each product.
type spy struct {
	backend.Backend
	around func(multiply func())
}

func (s spy) Mul(z, x, y *big.Int) *big.Int {
	s.around(func() { s.Backend.Mul(z, x, y) })
	return z
}

func withSpy(around func(multiply func())) lastdigit.Option {
	return lastdigit.WithBackend(spy{backend.Default(), around})
}

func TestWorkersCapConcurrentProducts(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	var results []*big.Float
	for _, workers := range []int{1, 3} {
		var running, products atomic.Int64
		lastdigit.FreeCaches()
		z, err := funcs.Pi(ofPrec(150_000), nil, lastdigit.WithWorkers(workers), withSpy(func(multiply func()) {
			assert.LessOrEqual(t, running.Add(1), int64(workers))
			runtime.Gosched()
			multiply()
			products.Add(1)
			running.Add(-1)
		}))
		require.NoError(t, err)
		assert.Positive(t, products.Load())
		results = append(results, z)
	}
	assert.Zero(t, results[0].Cmp(results[1]))
}

func TestCancellingLeavesNoTrace(t *testing.T) {
	for name, f := range constants {
		lastdigit.FreeCaches()
		var total atomic.Int64
		want, err := f(ofPrec(40_000), withSpy(func(multiply func()) { multiply(); total.Add(1) }))
		require.NoError(t, err)
		for _, allowed := range []int64{1, (total.Load() + 1) / 2} {
			lastdigit.FreeCaches()
			ctx, cancel := context.WithCancel(t.Context())
			var count atomic.Int64
			z := ofPrec(40_000).SetInt64(7)
			_, err = f(z, lastdigit.WithContext(ctx), withSpy(func(multiply func()) {
				if multiply(); count.Add(1) == allowed {
					cancel()
				}
			}))
			cancel()
			require.ErrorIs(t, err, context.Canceled, name)
			require.Zero(t, z.Cmp(big.NewFloat(7)), name)
		}
		got, err := f(ofPrec(40_000))
		require.NoError(t, err)
		require.Zero(t, want.Cmp(got), name)
		if testing.Short() {
			break
		}
	}
}

func TestGoroutinesRaiseOneConstantAtOnce(t *testing.T) {
	for name, f := range constants {
		longest, err := f(ofPrec(9000).SetMode(big.ToZero))
		require.NoError(t, err)
		lastdigit.FreeCaches()
		var group sync.WaitGroup
		for i := range uint(4) {
			group.Go(func() {
				for prec := 100 + 300*i; prec < 9000; prec *= 3 {
					z, err := f(ofPrec(prec).SetMode(big.ToZero))
					if assert.NoError(t, err) {
						assert.Zero(t, z.Cmp(ofPrec(prec).SetMode(big.ToZero).Set(longest)), name)
						z.Neg(z) // a result shares nothing with the cache
					}
				}
			})
		}
		group.Wait()
	}
}

func TestSizeLimit(t *testing.T) {
	one, small := big.NewFloat(1), lastdigit.WithMaxBits(10_000)
	z := ofPrec(20_000).SetInt64(7)
	_, err := funcs.Exp(z, one, small)
	require.ErrorIs(t, err, lastdigit.ErrLimit)
	require.ErrorContains(t, err, "funcs.Exp")
	assert.Zero(t, z.Cmp(big.NewFloat(7)))

	_, err = funcs.Sin(nil, new(big.Float).SetMantExp(one, 20_000), small)
	require.ErrorIs(t, err, lastdigit.ErrLimit)
	_, err = funcs.Pi(ofPrec(big.MaxPrec))
	require.ErrorIs(t, err, lastdigit.ErrLimit)
	_, err = funcs.Exp(ofPrec(2000), one, small)
	require.NoError(t, err)
}

func TestMemoryLimit(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	x, err := funcs.Sqrt(ofPrec(150_000), big.NewFloat(2))
	require.NoError(t, err)
	want, err := funcs.Sin(nil, x)
	require.NoError(t, err)

	lastdigit.FreeCaches()
	z := ofPrec(150_000).SetInt64(7)
	_, err = funcs.Sin(z, x, lastdigit.WithMaxMemory(1<<20))
	require.ErrorIs(t, err, lastdigit.ErrLimit)
	require.ErrorContains(t, err, "of memory, and the limit is 1048576 bytes")
	assert.Zero(t, z.Cmp(big.NewFloat(7)))
	// The first leaves room for one worker, and the second for all.
	for _, bytes := range []int64{4 << 20, 32 << 20} {
		_, err = funcs.Sin(z, x, lastdigit.WithMaxMemory(bytes))
		require.NoError(t, err)
		assert.Zero(t, z.Cmp(want))
	}
}

func TestProgressRisesToOne(t *testing.T) {
	lastdigit.FreeCaches()
	var reports []float64
	listen := lastdigit.WithProgress(func(stage string, done float64) {
		assert.Equal(t, "pi", stage)
		reports = append(reports, done)
	})
	_, err := funcs.Pi(ofPrec(1000), listen)
	require.NoError(t, err)
	require.Empty(t, reports)

	_, err = funcs.Pi(ofPrec(150_000), listen)
	require.NoError(t, err)
	require.Greater(t, len(reports), 10)
	assert.IsIncreasing(t, reports)
	assert.InDelta(t, 1, reports[len(reports)-1], 0)
}
