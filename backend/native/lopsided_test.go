package native

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/backend/internal/calibrate"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// One operand is too long for a single call to assembly, and the other too short
// for the transform.
func TestLongByShort(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	long := calibrate.Random(rng, word.SweepWords+99)
	long.Neg(long)
	for _, n := range []int{1, 2, 7, 47} {
		short := calibrate.Random(rng, n)
		product := new(big.Int).Mul(long, short)
		dividend := new(big.Int).Sub(product, big.NewInt(1))
		for _, a := range slices.Compact([]*arithmetic{New().(*arithmetic), &portable}) {
			z, r := new(big.Int).Set(dividend), new(big.Int)
			require.Zero(t, product.Cmp(a.Mul(z, z.Set(long), short)), n)
			require.Zero(t, product.Cmp(a.Mul(z, z.Set(short), long)), n)
			for _, pair := range [][2]*big.Int{{long, short}, {short, long}} {
				a.QuoRem(z, r, dividend, pair[0])
				require.Zero(t, pair[1].Cmp(z), n)
				require.Zero(t, big.NewInt(-1).Cmp(r), n)
				require.Zero(t, pair[1].Cmp(a.Quo(z, product, pair[0])), n)
			}
		}
	}
}
