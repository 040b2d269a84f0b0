package elem

import (
	"context"
	"math/bits"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

// held returns the table that s holds for a precision, without counting a miss.
func (s *stepCache) held(prec int) *stepTable {
	t, _ := s.tables[bits.Len(uint(prec))].Load()
	return t
}

// cacheOf names the tables that each function reads.
var cacheOf = map[string]*stepCache{"exp": &logSteps, "log": &logSteps, "sin": &angleSteps, "atan": &angleSteps}

// The word kernels, which share nothing with the tables, give the expected values here.
func TestStepsAreWithinTwoUnits(t *testing.T) {
	c := ball.NewContext()
	for s, f := range map[*stepCache]func(*ball.Context, *ball.Real, *ball.Real, int) *ball.Real{&logSteps: Log1p, &angleSteps: atanReal} {
		for _, prec := range []int{60, 300, 1500} {
			table := s.build(c, prec)
			unit := stepUnit(table.words)
			for i, step := range table.steps {
				want := f(c, c.Real(), c.Real().SetMag(ball.Pow2(-int64(table.shifts[i]))), int(-unit)+64)
				want.Sub(c, want, c.Real().SetBits(false, step, unit, ball.Exact), 64)
				require.True(t, want.Upper().Less(ball.Pow2(unit+1)), "step %d at %d bits", i, prec)
			}
		}
	}
}

func TestReductionKeepsItsIdentityAndReachesItsDepth(t *testing.T) {
	c := ball.NewContext()
	logs, angles := logSteps.build(c, 600), angleSteps.build(c, 600)
	testkit.Check(t, func(t *rapid.T) {
		defer c.Release(c.Mark())
		prec, x := rapid.IntRange(1, 600).Draw(t, "prec"), balls.Exact(t, 700, -40, 1)
		if x.Abs(x).MidExp() > 1 {
			t.Skip()
		}
		check := func(table *stepTable, rest, taken *ball.Real) {
			require.True(t, balls.Overlap(rest, taken.Sub(c, x, taken, 1500)))
			require.GreaterOrEqual(t, leadingZeros(rest, never), table.depth()-1)
			require.True(t, rest.Rad().Less(ball.Pow2(-int64(prec))))
		}
		// A product that is exact leaves only the radius of the rest to cover the steps' errors.
		rest, g := c.Real().Set(x), c.Real()
		stepProduct(c, logs, g, logs.subtract(c, rest, nil, prec), 10_000)
		check(logs, rest, logReal(c, g, g, 1500))
		point := c.Complex()
		stepProduct(c, angles, point, angles.subtract(c, rest.Set(x), nil, prec), 10_000)
		check(angles, rest, Atan2(c, g, &point.Im, &point.Re, 1500))
	})
}

const pastTheKernels = 6000

func TestOnlyRepeatedCallsBuildATable(t *testing.T) {
	for name, s := range cacheOf {
		lastdigit.FreeCaches()
		c, f := ball.NewContext(), calibrated[name]
		x := argument(c, pastTheKernels)
		first := f(c, c.Real(), x, pastTheKernels)
		for range missesAllowed(pastTheKernels) - 1 {
			f(c, c.Real(), x, pastTheKernels)
		}
		require.Nil(t, s.held(pastTheKernels), name)
		z := f(c, c.Real(), x, pastTheKernels)
		require.NotNil(t, s.held(pastTheKernels), name)
		assert.True(t, balls.Overlap(z, first), name)
		assert.GreaterOrEqual(t, z.Accuracy(), pastTheKernels-4, name)

		lastdigit.FreeCaches()
		f(c, z, x, pastTheKernels)
		require.Nil(t, s.held(pastTheKernels), name)
	}
}

func TestTuningsReachTheirAlgorithms(t *testing.T) {
	const prec = 200
	c := ball.NewContext()
	x := argument(c, prec)
	for tuning, want := range map[string]struct{ steps, burst bool }{
		"no tables": {}, "steps": {steps: true}, "burst": {burst: true}, "steps and burst": {true, true},
	} {
		for name, s := range cacheOf {
			restore := Tune(Tunings[tuning])
			calibrated[name](c, c.Real(), x, prec)
			assert.False(t, tabled(x, prec), tuning)
			assert.Equal(t, want.steps, s.held(prec) != nil, "%s: %s", tuning, name)
			assert.Equal(t, want.burst, bursts(x, prec), tuning)
			restore()
		}
	}
}

func TestATableNeverCausesALimitError(t *testing.T) {
	defer Tune(forceSteps)()
	for name, s := range cacheOf {
		c := ball.NewContext(lastdigit.WithMaxBits(20 * pastTheKernels))
		assert.True(t, calibrated[name](c, c.Real(), argument(c, pastTheKernels), pastTheKernels).IsFinite(), name)
		require.NoError(t, c.Err(), name)
		assert.Nil(t, s.held(pastTheKernels), name)
	}
}

func TestCancellingLeavesTablesSound(t *testing.T) {
	plain := ball.NewContext()
	x := argument(plain, pastTheKernels)
	for name := range cacheOf {
		f := calibrated[name]
		want := f(plain, plain.Real(), x, pastTheKernels)
		for polls, finished := int64(0), false; !finished; polls += 1 + 2*polls {
			restore := Tune(func() { stepMisses = 0 })
			ctx := testkit.CancelAfter(polls)
			c := ball.NewContext(lastdigit.WithContext(ctx))
			f(c, c.Real(), x, pastTheKernels)
			finished = !ctx.Struck()
			z := f(plain, plain.Real(), x, pastTheKernels)
			restore()
			if !finished {
				require.ErrorIs(t, c.Err(), context.Canceled)
			}
			require.True(t, balls.Overlap(z, want) && z.Accuracy() >= pastTheKernels-4, "%s after %d polls", name, polls)
		}
	}
}

func TestGoroutinesShareTables(t *testing.T) {
	c := ball.NewContext()
	x := argument(c, 2000)
	want := map[string]*ball.Real{}
	for name := range cacheOf {
		want[name] = calibrated[name](c, c.Real(), x, 2000)
	}
	defer Tune(forceSteps)()
	var group sync.WaitGroup
	for name := range cacheOf {
		group.Go(func() {
			c := ball.NewContext()
			for prec := 100; prec < 2000; prec += 130 {
				z := calibrated[name](c, c.Real(), x, prec)
				assert.True(t, balls.Overlap(z, want[name]) && z.Accuracy() >= prec-4, "%s at %d bits", name, prec)
			}
		})
	}
	group.Wait()
}

func TestLongCallsFinishEachStageTheyReport(t *testing.T) {
	if testing.Short() {
		t.Skip("takes long numbers")
	}
	for name := range cacheOf {
		lastdigit.FreeCaches()
		last := map[string]float64{}
		c := ball.NewContext(lastdigit.WithProgress(func(stage string, done float64) {
			assert.GreaterOrEqual(t, done, last[stage], "%s: %s", name, stage)
			last[stage] = done
		}))
		calibrated[name](c, c.Real(), argument(c, reportBits), reportBits)
		assert.NotEmpty(t, last, name)
		for stage, done := range last {
			assert.InDelta(t, 1, done, 0, "%s: %s", name, stage)
		}
	}
}
