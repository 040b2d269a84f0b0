package funcs_test

import (
	"context"
	"errors"
	"math/big"
	"runtime"
	"slices"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/backends"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors/calls"
)

// elementaryVectors returns the cases that keep accepts; a short run has none of the longest.
func elementaryVectors(t *testing.T, keep func(vectors.Case) bool) []vectors.Case {
	cases := slices.DeleteFunc(vectors.ReadCases(t, "elementary"), func(c vectors.Case) bool {
		return !keep(c) || (testing.Short() && c.Prec > 10_000)
	})
	require.NotEmpty(t, cases)
	return cases
}

func checkVector(c vectors.Case) error {
	z := c.NewFloat()
	return c.Check(calls.Elementary[c.Func](z, c.Args, nil), z)
}

func TestElementaryVectors(t *testing.T) {
	const maxFaults = 20
	faults, seen := 0, map[string]bool{}
	check := checkVector
	if !testing.Short() {
		each := backends.Each(t)
		check = func(c vectors.Case) error { return c.ReplayOn(each, calls.Elementary[c.Func]) }
	}
	for _, c := range elementaryVectors(t, func(vectors.Case) bool { return true }) {
		seen[c.Func] = true
		if err := check(c); err != nil {
			t.Error(err)
			faults++
			require.Less(t, faults, maxFaults)
		}
	}
	assert.Len(t, seen, len(calls.Elementary))
}

// A number as long as such an exponent would take over 10 MB.
func TestCostDoesNotFollowTheExponent(t *testing.T) {
	const farExponent, maxBytes = 1e8, 4 << 20
	far := func(x *big.Float) bool { return x.MantExp(nil) > farExponent || x.MantExp(nil) < -farExponent }
	var before, after runtime.MemStats
	for _, c := range elementaryVectors(t, func(c vectors.Case) bool { return c.Prec < 1200 && slices.ContainsFunc(c.Args, far) }) {
		runtime.ReadMemStats(&before)
		require.NoError(t, checkVector(c))
		runtime.ReadMemStats(&after)
		require.Less(t, after.TotalAlloc-before.TotalAlloc, uint64(maxBytes), c)
	}
}

// fillsCaches picks the long cases of the constants and of the functions that have tables.
func fillsCaches(c vectors.Case) bool {
	return c.Prec >= 500 && c.Prec < 20_000 && (len(c.Args) == 0 || slices.Contains([]string{"Exp", "Log", "Sin", "Atan"}, c.Func))
}

func TestGoroutinesRaiseCachesAtOnce(t *testing.T) {
	cases := elementaryVectors(t, fillsCaches)
	lastdigit.FreeCaches()
	var group sync.WaitGroup
	for g := range 4 {
		group.Go(func() {
			for i, c := range cases {
				if err := checkVector(c); err != nil {
					t.Error(err)
				}
				if g == 0 && i%16 == 0 {
					lastdigit.FreeCaches()
				}
			}
		})
	}
	group.Wait()
}

// Each call is cancelled later than the last, on caches that start empty, until
// one gets through.
func TestCancellingLeavesCachesSound(t *testing.T) {
	for i, c := range elementaryVectors(t, fillsCaches) {
		if testing.Short() && i%8 != 0 {
			continue
		}
		for polls := int64(0); ; polls += 1 + polls/2 {
			lastdigit.FreeCaches()
			ctx := testkit.CancelAfter(polls)
			z := c.NewFloat()
			err := calls.Elementary[c.Func](z, c.Args, []lastdigit.Option{lastdigit.WithContext(ctx)})
			require.NoError(t, checkVector(c), "after %d polls", polls)
			if !errors.Is(err, context.Canceled) {
				require.NoError(t, c.Check(err, z), "after %d polls", polls)
				require.Positive(t, polls, "ignores its context: %v", c)
				break
			}
			require.Zero(t, z.Sign(), "z changed: %v", c)
		}
	}
}
