package numtheory_test

import (
	"context"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
	nt "github.com/lastdigit-go/lastdigit/numtheory"
)

func TestCancelledFactorKeepsWhatItFound(t *testing.T) {
	mersenne := func(p uint) *big.Int {
		m := new(big.Int).Lsh(big.NewInt(1), p)
		return m.Sub(m, big.NewInt(1))
	}
	hard := new(big.Int).Mul(mersenne(107), mersenne(127))
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	stopOnceSlow := lastdigit.WithProgress(func(string, float64) { cancel() })
	f, err := nt.Factor(new(big.Int).Mul(hard, big.NewInt(-24*1000003)), lastdigit.WithContext(ctx), stopOnceSlow)
	require.ErrorIs(t, err, context.Canceled)
	require.Equal(t, "-1 * 2^3 * 3 * 1000003 * ("+hard.String()+" unfactored)", f.String())

	f, err = nt.Factor(big.NewInt(6), lastdigit.WithContext(ctx))
	require.ErrorIs(t, err, context.Canceled)
	require.Equal(t, "(6 unfactored)", f.String())
}

func TestASquareEndsTheSquareFreeTestEarly(t *testing.T) {
	hard := new(big.Int).Lsh(big.NewInt(1), 4096)
	free, err := nt.IsSquareFree(hard.Mul(hard.Add(hard, big.NewInt(1)), big.NewInt(49)))
	require.NoError(t, err)
	require.False(t, free)
}

func TestNilArgumentsAreErrors(t *testing.T) {
	one, z := big.NewInt(1), big.NewInt(42)
	for _, f := range []func() (string, error){
		func() (string, error) { return vectors.Text(nt.GCD(z, one, nil)) },
		func() (string, error) { return vectors.Text(nt.ExtendedGCD(z, z, nil, one, one)) },
		func() (string, error) { return vectors.Text(nt.Factor(nil)) },
		func() (string, error) { return vectors.Text(nt.Totient(z, nil)) },
		func() (string, error) { return vectors.Text(nt.GaussianFactor(nt.Gaussian{})) },
		func() (string, error) { return vectors.Text(nt.BestRational(nil, nil, nil)) },
		func() (string, error) { return vectors.Text(nt.FromContinuedFraction(nil, []*big.Int{one, nil})) },
		func() (string, error) { return collect(nt.Primes(nil, nil)) },
		func() (string, error) { return collect(nt.Convergents(nil)) },
	} {
		_, err := f()
		require.ErrorIs(t, err, lastdigit.ErrDomain)
		require.ErrorContains(t, err, "numtheory.")
	}
	require.EqualValues(t, 42, z.Int64())
}

func TestFailureAtAnyPointIsClean(t *testing.T) { vectors.InterruptExact(t, "numtheory", functions) }
