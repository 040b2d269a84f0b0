package reals

import (
	"errors"
	"flag"
	"os"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/internal/testkit/backends"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors/calls"
)

var seed = flag.String("seed", "", "draw other cases than the usual ones")

// An extent says how many cases each function gets.
type extent struct {
	random         int
	step           float64 // of the sweep, at most
	sweepTo, farTo int     // bits: for every function, and for the basic ones
}

func chosenExtent() extent {
	switch {
	case os.Getenv("LASTDIGIT_LONG") == "1":
		return extent{random: 20_000, step: 0.05, sweepTo: 52_000, farTo: 1_000_000}
	case testing.Short():
		return extent{random: 300, step: 0.3, sweepTo: 6000}
	}
	return extent{random: 3000, step: 0.15, sweepTo: 52_000, farTo: 200_000}
}

func (e extent) cases(f Function) ([]vectors.Case, error) {
	// Up to wordByWord the code changes with the count of words, so the sweep is finer.
	const wordByWord, farStep = 5000, 0.4
	if !f.Basic() {
		e.farTo = 0
	}
	s := sample.New(f.Name + *seed)
	recorded, recordedErr := f.Recorded()
	special, specialErr := f.Special(s)
	random, randomErr := f.Random(s, e.random)
	fine, fineErr := f.Sweep(s, 1, wordByWord, e.step/10)
	coarse, coarseErr := f.Sweep(s, wordByWord, e.sweepTo, e.step)
	far, farErr := f.Sweep(s, e.sweepTo, e.farTo, farStep)
	return slices.Concat(recorded, special, random, fine, coarse, far),
		errors.Join(recordedErr, specialErr, randomErr, fineErr, coarseErr, farErr)
}

func TestAgainstMPFR(t *testing.T) {
	const faultsShown = 5
	require.Len(t, Functions(), len(calls.Elementary))
	each := backends.Each(t)
	var total atomic.Int64
	t.Cleanup(func() { t.Logf("%d cases", total.Load()) })
	for _, f := range Functions() {
		t.Run(f.Name, func(t *testing.T) {
			// The constants run alone, since they free the caches.
			if f.Arity > 0 {
				t.Parallel()
			}
			cases, err := chosenExtent().cases(f)
			require.NoError(t, err)
			faults := 0
			for i, c := range cases {
				if f.Arity == 0 && i%4 == 0 {
					lastdigit.FreeCaches()
				}
				if err := c.ReplayOn(each, calls.Elementary[f.Name]); err != nil {
					if faults++; faults <= faultsShown {
						t.Error(err)
					}
				}
			}
			assert.Zero(t, faults, "faults in %d cases", len(cases))
			total.Add(int64(len(cases)))
		})
	}
}
