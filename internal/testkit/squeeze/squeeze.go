// Package squeeze checks the promise of lastdigit.WithMaxMemory against the kernel's
// count. Its functions are for a test that is testkit.Alone.
package squeeze

import (
	"context"
	"errors"
	"maps"
	"os"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
)

const (
	// peakSlack is the "few megabytes" of WithMaxMemory: the collector's least heap,
	// the pools of short buffers, and code that is paged in.
	peakSlack = 10 << 20
	// leftSlack is what a failed call may leave in caches: tables too short to count.
	leftSlack = 2 << 20
)

// A Hostile prepares a call whose need of memory grows with n without bound.
type Hostile func(n int64) func(opts ...lastdigit.Option) error

// Limit returns the limit that the checks set, and how long Edge waits for a
// call. LASTDIGIT_TEST_MB raises both.
func Limit() (bytes int64, patience time.Duration) {
	if mb, err := strconv.Atoi(os.Getenv("LASTDIGIT_TEST_MB")); err == nil {
		return int64(mb) << 20, time.Duration(mb) * time.Second / 8
	}
	return 8 << 20, 100 * time.Millisecond
}

// Sample returns the names of the cases to run, in order: every fourth, or with
// LASTDIGIT_LONG all.
func Sample[T any](cases map[string]T) (names []string) {
	stride := 4
	if os.Getenv("LASTDIGIT_LONG") == "1" {
		stride = 1
	} else if testing.Short() {
		stride = 16
	}
	for chunk := range slices.Chunk(slices.Sorted(maps.Keys(cases)), stride) {
		names = append(names, chunk[0])
	}
	return names
}

// Edge checks calls on both sides of the limit. The one of size n must be refused for
// its memory. The size then falls until a call ends or runs out of time instead.
func Edge(t *testing.T, n int64, hostile Hostile) {
	t.Helper()
	limit, patience := Limit()
	worst, outOfReach := int64(0), false
	for first := true; ; first, n = false, n*2/3 {
		if n == 0 {
			// An asymptotic method refuses the small sizes too, for want of convergence.
			require.True(t, outOfReach, "every size is refused for its memory")
			return
		}
		if call := hostile(n); first {
			peak, err := Once(t, time.Minute, call)
			require.ErrorIs(t, err, lastdigit.ErrLimit)
			require.ErrorContains(t, err, "of memory")
			worst = peak
		} else {
			peak, err := Once(t, patience, call)
			outOfReach = err != nil && !strings.Contains(err.Error(), "of memory")
			if worst = max(worst, peak); !errors.Is(err, lastdigit.ErrLimit) {
				require.True(t, err == nil || errors.Is(err, context.DeadlineExceeded), "size %d: %v", n, err)
				t.Logf("%s: peak %.2f of the limit; at size %d, %.2f and error %v", t.Name()[strings.Index(t.Name(), "/")+1:],
					float64(worst)/float64(limit), n, float64(peak)/float64(limit), err != nil)
				return
			}
		}
	}
}

// Once makes one call from empty caches under Limit. It checks the peak, and
// that a failure leaves nothing large behind.
func Once(t *testing.T, patience time.Duration, call func(opts ...lastdigit.Option) error) (peak int64, err error) {
	t.Helper()
	limit, _ := Limit()
	lastdigit.FreeCaches()
	before := LiveBytes()
	peak = testkit.Peak(t, func() {
		ctx, cancel := context.WithTimeout(t.Context(), patience)
		defer cancel()
		err = call(lastdigit.WithMaxMemory(limit), lastdigit.WithContext(ctx))
	})
	// The collector lets garbage grow as large as what the caller holds, too.
	assert.LessOrEqual(t, peak, 2*limit+peakSlack+before, "the peak, with error %v", err)
	if err != nil {
		assert.LessOrEqual(t, LiveBytes()-before, int64(leftSlack), "left behind by %v", err)
	}
	runtime.KeepAlive(call)
	return peak, err
}

// LiveBytes returns the size of what the heap still holds.
func LiveBytes() int64 {
	runtime.GC()
	runtime.GC() // a sync.Pool lasts for two
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}
