package complexes

import (
	"errors"
	"flag"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/backend"
	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/funcs/cmplx"
	"github.com/lastdigit-go/lastdigit/internal/testkit/backends"
	"github.com/lastdigit-go/lastdigit/internal/testkit/cmplxtest"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

var seed = flag.String("seed", "live", "draws other cases")

func replay(t *testing.T, each []backend.Backend, cases []vectors.Case, opts ...lastdigit.Option) {
	const mostFailures = 6
	failures, calls := 0, cmplxtest.Elementary()
	for _, c := range cases {
		if err := cmplxtest.ReplayOn(each, c, calls[c.Func], opts...); err != nil {
			if failures++; failures <= mostFailures {
				t.Error(err)
			}
		}
	}
	require.Zero(t, failures, "of %d cases", len(cases))
}

// eachFunction runs test with the usual count of cases, a tenth of it under
// -short, and ten times it in a long run.
func eachFunction(t *testing.T, count int, test func(t *testing.T, f Function, s sample.Source, count int)) {
	if testing.Short() {
		count /= 10
	} else if os.Getenv("LASTDIGIT_LONG") == "1" {
		count *= 10
	}
	for _, f := range Functions() {
		t.Run(f.Name, func(t *testing.T) { test(t, f, sample.New(*seed+f.Name), count) })
	}
}

func TestSpecialValues(t *testing.T) {
	eachFunction(t, 1000, func(t *testing.T, f Function, s sample.Source, count int) {
		cases, err := f.Special(s, count)
		require.NoError(t, err)
		replay(t, backend.Available(), cases)
	})
}

func TestAgainstMPC(t *testing.T) {
	each := backends.Each(t)
	eachFunction(t, 2000, func(t *testing.T, f Function, s sample.Source, count int) {
		random, randomErr := f.Random(s, count, 2, 1200)
		long, longErr := f.Long(s, 2)
		require.NoError(t, errors.Join(randomErr, longErr))
		replay(t, each, slices.Concat(random, long))
	})
}

// These are past the word kernels, and long enough for products in three parts.
func TestLongNumbers(t *testing.T) {
	each := backends.Each(t)
	eachFunction(t, 10, func(t *testing.T, f Function, s sample.Source, count int) {
		cases, err := f.Random(s, count, 5000, 9000)
		require.NoError(t, err)
		replay(t, each, cases)
	})
}

func TestFarExponents(t *testing.T) {
	eachFunction(t, 40, func(t *testing.T, f Function, s sample.Source, count int) {
		known, unknown, err := f.Far(s, count)
		require.NoError(t, err)
		limit := lastdigit.WithMaxBits(cmplxtest.FarBits)
		replay(t, backend.Available(), known, limit)
		for _, c := range unknown {
			z := cmplx.New(c.NewFloat(), c.NewFloat())
			assert.NoError(t, cmplxtest.Elementary()[f.Name](z, cmplxtest.Numbers(c.Args), []lastdigit.Option{limit}), c.String())
		}
	})
}
