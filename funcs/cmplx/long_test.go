package cmplx_test

import (
	"maps"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/internal/testkit/backends"
	"github.com/lastdigit-go/lastdigit/internal/testkit/cmplxtest"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// The other topics are mostly too short to reach a backend.
func TestLongVectors(t *testing.T) {
	calls, seen, each := cmplxtest.Elementary(), map[string]bool{}, backends.Each(t)
	maps.Copy(calls, cmplxtest.Gamma())
	maps.Copy(calls, cmplxtest.Hypergeometric())
	for i, c := range vectors.ReadCases(t, "complex-long") {
		if seen[c.Func] = true; !testing.Short() || i%16 == 0 {
			require.NoError(t, cmplxtest.ReplayOn(each, c, calls[c.Func]))
		}
	}
	assert.Len(t, seen, len(calls))
}
