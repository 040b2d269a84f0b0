package reals

import (
	"errors"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/internal/testkit/backends"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors/calls"
)

func TestHypergeometric(t *testing.T) { checkSpecial(t, Hypergeometric(), calls.Hypergeometric) }

func TestGamma(t *testing.T) { checkSpecial(t, Gamma(), calls.Gamma) }

func checkSpecial(t *testing.T, functions []Function, byName map[string]vectors.Call) {
	const faultsShown = 5
	count, step, top := 600, 0.15, 4000
	if os.Getenv("LASTDIGIT_LONG") == "1" {
		count, step, top = 10_000, 0.02, 20_000
	} else if testing.Short() {
		count, step, top = 100, 0.5, 1000
	}
	require.Len(t, functions, len(byName))
	each := backends.Each(t)
	for _, f := range functions {
		t.Run(f.Name, func(t *testing.T) {
			t.Parallel()
			s := sample.New(f.Name + *seed)
			recorded, recordedErr := f.Recorded()
			special, specialErr := f.Special(s)
			random, randomErr := f.Random(s, count)
			sweep, sweepErr := f.Sweep(s, 1, top/(f.Arity*f.Arity), step)
			require.NoError(t, errors.Join(recordedErr, specialErr, randomErr, sweepErr))
			faults := 0
			for _, c := range slices.Concat(recorded, special, random, sweep) {
				if err := c.ReplayOn(each, byName[f.Name]); err != nil {
					t.Error(err)
					faults++
					require.Less(t, faults, faultsShown)
				}
			}
		})
	}
}
