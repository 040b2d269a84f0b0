package soak

import (
	"context"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/backend"
	"github.com/lastdigit-go/lastdigit/funcs"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/backends"
)

const goroutines = 64

// disturbed makes one call with random options, and returns what is wrong with its outcome.
func disturbed(random *rand.Rand, each []backend.Backend, c call, want outcome) string {
	opts := []lastdigit.Option{
		lastdigit.WithBackend(each[random.IntN(len(each))]), lastdigit.WithWorkers(random.IntN(4)),
	}
	var cause error
	switch random.IntN(16) {
	case 0:
		lastdigit.FreeCaches()
	case 1:
		reports := 0 // unguarded, so that the race detector sees reports that overlap
		opts = append(opts, lastdigit.WithProgress(func(string, float64) { reports++ }))
	case 2, 3, 4:
		cause = context.Canceled
		opts = append(opts, lastdigit.WithContext(testkit.CancelAfter(random.Int64N(2<<random.IntN(12)))))
	case 5, 6:
		ctx, cancel := context.WithTimeout(context.Background(), time.Duration(random.Int64N(1000<<random.IntN(14))))
		defer cancel()
		cause = context.DeadlineExceeded
		opts = append(opts, lastdigit.WithContext(ctx))
	}
	return fault(c.run(opts...), want, cause)
}

// liveHeap returns the bytes in use once caches and pools are empty.
func liveHeap() uint64 {
	lastdigit.FreeCaches()
	runtime.GC()
	runtime.GC() // a sync.Pool outlasts one collection
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return stats.HeapAlloc
}

func TestSoak(t *testing.T) {
	calls := slices.Concat(catalogue(64, points[:1]), everyNth(at(elementary, points[0], pastKernels), 9))
	rounds, callsEach := 2, 3
	if long() || !testing.Short() {
		parallel := []any{funcs.Pi, funcs.Ln2, funcs.Exp, funcs.Sqrt}
		calls = slices.Concat(calls, catalogue(300, points[1:2]), at(parallel, points[0], 100_000))
		rounds, callsEach = 3, 10
	}
	if long() {
		calls = slices.Concat(calls, catalogue(1500, points[:1]), at(elementary, points[0], 20_000))
		rounds, callsEach = 5, 10
	}
	wants := make([]outcome, len(calls))
	for i, c := range calls {
		wants[i] = c.run(serial)
		require.Empty(t, wants[i].panic, c)
	}

	each := backends.Each(t)
	running := runtime.NumGoroutine()
	var heaps []uint64
	for round := range rounds {
		var group sync.WaitGroup
		for g := range goroutines {
			group.Go(func() {
				random := rand.New(rand.NewPCG(uint64(round), uint64(g)))
				for range callsEach {
					i := random.IntN(len(calls))
					assert.Empty(t, disturbed(random, each, calls[i], wants[i]), calls[i])
				}
			})
		}
		group.Wait()
		heaps = append(heaps, liveHeap())
	}
	runtime.KeepAlive(calls)
	runtime.KeepAlive(wants)

	t.Logf("live heap after each round: %d", heaps)
	assert.Less(t, slices.Max(heaps), heaps[0]+256<<10, "memory grows")
	// A goroutine that has signalled its end may not have exited yet.
	for deadline := time.Now().Add(5 * time.Second); runtime.NumGoroutine() > running && time.Now().Before(deadline); {
		time.Sleep(time.Millisecond)
	}
	assert.LessOrEqual(t, runtime.NumGoroutine(), running, "goroutines leak")
}
