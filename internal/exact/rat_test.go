package exact

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

func TestArithmeticAgreesWithMathBig(t *testing.T) {
	j := job.New(nil)
	values := []*big.Rat{{}, big.NewRat(1, 1), big.NewRat(-6, 1), big.NewRat(5, 6), big.NewRat(-5, 6), big.NewRat(1, 6), big.NewRat(9, 10)}
	ops := []struct {
		ours   func(j *job.Job, z, x, y *big.Rat) *big.Rat
		theirs func(z, x, y *big.Rat) *big.Rat
	}{{AddRat, (*big.Rat).Add}, {SubRat, (*big.Rat).Sub}, {MulRat, (*big.Rat).Mul}, {QuoRat, (*big.Rat).Quo}}
	for _, x := range values {
		for _, y := range values {
			require.Equal(t, x.Cmp(y), CmpRat(j, x, y))
			for i, op := range ops {
				if i == 3 && y.Sign() == 0 {
					continue
				}
				want := op.theirs(new(big.Rat), x, y).String()
				a, b := new(big.Rat).Set(x), new(big.Rat).Set(y)
				require.Equal(t, want, op.ours(j, new(big.Rat), x, y).String())
				require.Equal(t, want, op.ours(j, a, a, y).String())
				require.Equal(t, want, op.ours(j, b, x, b).String())
			}
		}
	}
	x := big.NewRat(-2, 3)
	require.Equal(t, "-27/8", PowRat(j, x, x, -3).String())
	require.Equal(t, "-4", Floor(j, new(big.Int), x).String())
	require.Equal(t, "-8/27", SetCoprime(x, x.Denom(), x.Num()).String())
	require.Equal(t, "0/1", SetFrac(j, x, new(big.Int), big.NewInt(-4)).String())
	require.NoError(t, j.Err())
}

func TestFailures(t *testing.T) {
	j := job.New(nil)
	QuoRat(j, new(big.Rat), big.NewRat(1, 2), new(big.Rat))
	require.ErrorIs(t, j.Err(), lastdigit.ErrDomain)
	j = job.New(nil)
	PowRat(j, new(big.Rat), big.NewRat(1, 2), 1<<40)
	require.ErrorIs(t, j.Err(), lastdigit.ErrLimit)
}
