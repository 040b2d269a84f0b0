package complexes

import (
	"errors"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/internal/testkit/backends"
	"github.com/lastdigit-go/lastdigit/internal/testkit/cmplxtest"
)

func TestHypergeometric(t *testing.T) { checkSpecial(t, Hypergeometric(), cmplxtest.Hypergeometric()) }

func TestGamma(t *testing.T) { checkSpecial(t, Gamma(), cmplxtest.Gamma()) }

func checkSpecial(t *testing.T, functions []Function, byName map[string]cmplxtest.Call) {
	count, top := 600, 250
	if os.Getenv("LASTDIGIT_LONG") == "1" {
		count, top = 10_000, 1200
	} else if testing.Short() {
		count = 100
	}
	each := backends.Each(t)
	for _, f := range functions {
		t.Run(f.Name, func(t *testing.T) {
			t.Parallel()
			call := byName[f.Name]
			s := sample.New(*seed + f.Name)
			random, randomErr := f.Random(s, count, 2, top)
			long, longErr := f.Long(s, 1+count/600)
			require.NoError(t, errors.Join(randomErr, longErr))
			for _, c := range slices.Concat(random, long) {
				require.NoError(t, cmplxtest.ReplayOn(each, c, call))
			}
		})
	}
}
