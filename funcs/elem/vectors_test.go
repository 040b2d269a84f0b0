package elem_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors/calls"
)

// Thresholds keep some algorithms for sizes that have few recorded cases, or none.
func TestEveryAlgorithmMatchesTheVectors(t *testing.T) {
	const shortStride, longest = 7, 10_000
	cases := vectors.ReadCases(t, "elementary")
	for name, tuning := range elem.Tunings {
		t.Run(name, func(t *testing.T) {
			defer elem.Tune(tuning)()
			for i, c := range cases {
				if c.Prec > longest || (testing.Short() && i%shortStride != 0) {
					continue
				}
				z := c.NewFloat()
				require.NoError(t, c.Check(calls.Elementary[c.Func](z, c.Args, nil), z))
			}
		})
	}
}

// A single call builds no table, so the long cases would never meet one of real size.
func TestFullSizeTablesMatchTheVectors(t *testing.T) {
	longest, served := uint(50_000), map[string]bool{}
	if testing.Short() {
		longest = 11_000
	}
	functions := []string{"Exp", "Log", "Sin", "Cos", "Atan"}
	for _, c := range vectors.ReadCases(t, "elementary") {
		if c.Prec < 5000 || c.Prec > longest || !slices.Contains(functions, c.Func) {
			continue
		}
		restore, z := elem.Tune(elem.BuildTablesAtOnce), c.NewFloat()
		err := calls.Elementary[c.Func](z, c.Args, nil)
		served[c.Func] = served[c.Func] || elem.HoldsATable(int(c.Prec))
		restore()
		require.NoError(t, c.Check(err, z))
	}
	for _, name := range functions {
		require.True(t, served[name], name)
	}
}
