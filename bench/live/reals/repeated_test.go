package reals

import (
	"math/big"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/internal/testkit/backends"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors/calls"
)

// ofAnyLength draws an argument that is short, long or in between, and large, small or near 1.
func ofAnyLength(d *draw) []*big.Float {
	length := uint(sample.Pick(d.Source, int(d.prec), d.Spread(1, 64), d.Spread(1, int(d.prec))))
	x := d.Float(length, sample.Pick(d.Source, d.Between(-2, 3), d.Between(0, 12), -d.Spread(1, 2000)))
	if d.IntN(4) == 0 {
		x = new(big.Float).SetPrec(d.prec).Add(x, big.NewFloat(1))
	}
	return []*big.Float{x}
}

// A first call and one that follows many take different roads.
func TestFirstAndRepeatedLongCalls(t *testing.T) {
	precs, count := []uint{7000, 40_000}, 6
	if os.Getenv("LASTDIGIT_LONG") == "1" {
		precs, count = []uint{4700, 7000, 16_380, 40_000, 90_000, 333_000}, 24
	} else if testing.Short() {
		precs = precs[:1]
	}
	each := backends.Each(t)
	for _, f := range Functions() {
		if !slices.Contains([]string{"Exp", "Log", "Sin", "Cos", "Atan"}, f.Name) {
			continue
		}
		s, call := sample.New(f.Name+*seed), calls.Elementary[f.Name]
		for _, prec := range precs {
			cases, err := collect(count, func(int) (vectors.Case, error) { return f.solve(s, prec, ofAnyLength) })
			require.NoError(t, err)
			for _, c := range cases {
				for _, b := range each {
					lastdigit.FreeCaches()
					z := c.NewFloat()
					require.NoError(t, c.Check(call(z, c.Args, []lastdigit.Option{lastdigit.WithBackend(b)}), z), b.Name())
				}
			}
			z, x := new(big.Float).SetPrec(prec), s.Uniform(prec, 0.5, 0.9)
			for range 10 + 400_000/prec {
				require.NoError(t, call(z, []*big.Float{x}, nil))
			}
			for _, c := range cases {
				require.NoError(t, c.ReplayOn(each, call))
			}
		}
	}
}
