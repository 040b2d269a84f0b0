package ints_test

import (
	"math"
	"math/big"
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/funcs/ints"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

type (
	args   = vectors.Args
	option = lastdigit.Option
)

func ofIndex[T any](f func(z *T, n int64, opts ...option) (*T, error)) vectors.Exact {
	return func(a args) (string, error) { return vectors.Text(f(nil, a.Int64(0), a.Opts...)) }
}

// binary stores the result over a copy of an argument, to test aliasing.
func binary(f func(z, x, y *big.Int, opts ...option) (*big.Int, error)) vectors.Exact {
	return func(a args) (string, error) {
		z := new(big.Int).Set(a.Int(1))
		return vectors.Text(f(z, a.Int(0), z, a.Opts...))
	}
}

var functions = map[string]vectors.Exact{
	"Pow":    binary(ints.Pow),
	"PowRat": func(a args) (string, error) { return vectors.Text(ints.PowRat(nil, a.Rats[0], a.Int(1), a.Opts...)) },
	"ModPow": func(a args) (string, error) {
		z := new(big.Int).Set(a.Int(2))
		return vectors.Text(ints.ModPow(z, a.Int(0), a.Int(1), z, a.Opts...))
	},
	"Sqrt": func(a args) (string, error) { return vectors.Text(ints.Sqrt(nil, a.Int(0), a.Opts...)) },
	"Root": func(a args) (string, error) {
		return vectors.Text(ints.Root(nil, a.Int(0), uint(a.Int64(1)), a.Opts...))
	},
	"Log": func(a args) (string, error) { return vectors.Text(ints.Log(a.Int(0), a.Int(1), a.Opts...)) },

	"Factorial":        ofIndex(ints.Factorial),
	"DoubleFactorial":  ofIndex(ints.DoubleFactorial),
	"PartialFactorial": binary(ints.PartialFactorial),
	"Binomial":         binary(ints.Binomial),
	"Harmonic":         ofIndex(ints.Harmonic),
	"Partitions":       ofIndex(ints.Partitions),

	"Bernoulli":      ofIndex(ints.Bernoulli),
	"BernoulliTable": func(a args) (string, error) { return vectors.Text(ints.BernoulliTable(a.Int64(0), a.Opts...)) },
	"BernoulliPoly": func(a args) (string, error) {
		return vectors.Text(ints.BernoulliPoly(nil, a.Int64(0), a.Rats[1], a.Opts...))
	},
	"BernoulliPolyCoefficients": func(a args) (string, error) {
		return vectors.Text(ints.BernoulliPolyCoefficients(a.Int64(0), a.Opts...))
	},
}

func TestAgainstPARI(t *testing.T) { vectors.ReplayExact(t, "ints", functions) }

func TestFailureAtAnyPointIsClean(t *testing.T) { vectors.InterruptExact(t, "ints", functions) }

func errorOf[T any](_ T, err error) error { return err }

func TestOversizedResultsAreRefused(t *testing.T) {
	z := big.NewInt(42)
	huge := new(big.Int).Lsh(big.NewInt(1), 2000)
	for _, n := range []int64{1e12, math.MaxInt64 - 1} {
		for i, err := range []error{
			errorOf(ints.Factorial(z, n)),
			errorOf(ints.DoubleFactorial(z, n+1)),
			errorOf(ints.PartialFactorial(z, big.NewInt(n), huge)),
			errorOf(ints.Binomial(z, huge, big.NewInt(n))),
			errorOf(ints.Binomial(z, big.NewInt(n), big.NewInt(n/2))),
			errorOf(ints.Binomial(z, big.NewInt(-n), huge)),
			errorOf(ints.Pow(z, big.NewInt(2), big.NewInt(n))),
			errorOf(ints.PowRat(nil, big.NewRat(1, 3), huge)),
			errorOf(ints.Harmonic(nil, n)),
			errorOf(ints.Bernoulli(nil, n)),
			errorOf(ints.BernoulliTable(n)),
			errorOf(ints.BernoulliPoly(nil, n, big.NewRat(1, 1))),
			errorOf(ints.Partitions(z, n, lastdigit.WithMaxBits(1e6))),
		} {
			require.ErrorIs(t, err, lastdigit.ErrLimit, "call %d, n = %d", i, n)
		}
	}
	// 3^(3·10⁹) is just past 2^32 bits, and would take minutes to find out.
	require.ErrorIs(t, errorOf(ints.Pow(z, big.NewInt(3), big.NewInt(3e9))), lastdigit.ErrLimit)
	require.EqualValues(t, 42, z.Int64())
}

func TestNilArgumentsAreErrors(t *testing.T) {
	one := big.NewInt(1)
	for _, err := range []error{
		errorOf(ints.Pow(nil, one, nil)),
		errorOf(ints.PowRat(nil, nil, one)),
		errorOf(ints.RingPow(1, one, 1, nil)),
		errorOf(ints.Log(nil, one)),
		errorOf(ints.BernoulliPoly(nil, 2, nil)),
	} {
		require.ErrorIs(t, err, lastdigit.ErrDomain)
		require.ErrorContains(t, err, "ints.")
	}
}

func TestChangingAResultLeavesTheCacheAlone(t *testing.T) {
	for range 2 {
		table, err := ints.BernoulliTable(4)
		require.NoError(t, err)
		single, err := ints.Bernoulli(nil, 4)
		require.NoError(t, err)
		for _, b := range []*big.Rat{table[4], single} {
			require.Equal(t, "-1/30", b.String())
			b.SetInt64(7)
		}
	}
}

func TestLargeBernoulliNumber(t *testing.T) {
	if os.Getenv("LASTDIGIT_LONG") != "1" {
		t.Skip("set LASTDIGIT_LONG=1")
	}
	b, err := ints.Bernoulli(nil, 250408)
	require.NoError(t, err)
	require.EqualValues(t, 88295759, new(big.Int).Mod(b.Num(), big.NewInt(1000000007)).Int64())
}
