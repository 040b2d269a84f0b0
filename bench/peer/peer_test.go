package peer_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/bench/peer/arb"
	"github.com/lastdigit-go/lastdigit/bench/peer/mpfr"
	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// Short operands make ties and exact results common, and the exponents straddle
// both ends of big.Float's range.
func TestPeersRoundProductsAsBigFloatDoes(t *testing.T) {
	s := sample.New("products")
	for range 5000 {
		prec, mode := uint(s.Spread(1, 200)), s.Mode()
		exp := sample.Pick(s, 0, big.MinExp/2, big.MaxExp/2)
		x, y := s.Float(uint(s.Spread(1, 100)), exp+s.Between(-1, 1)), s.Float(uint(s.Spread(1, 100)), exp+1)
		if s.IntN(2) == 0 {
			x.Neg(x)
		}
		want := vectors.ResultOf(new(big.Float).SetPrec(prec).SetMode(mode).Mul(x, y))
		if want.Value.IsInf() {
			want.Acc = big.Accuracy(want.Value.Sign())
		}
		got, err := mpfr.Mul.Round(prec, mode, x, y)
		require.NoError(t, err)
		require.Equal(t, want.String(), got.String())
		got, err = arb.Mul.Round(prec, mode, x, y)
		require.NoError(t, err)
		require.Equal(t, want.String(), got.String())
	}
}

func TestArbAgreesWithMPFR(t *testing.T) {
	s := sample.New("exp")
	for range 2000 {
		prec, mode, x := uint(s.Spread(1, 500)), s.Mode(), s.Float(uint(s.Spread(1, 200)), s.Between(-80, 80))
		if s.IntN(2) == 0 {
			x.Neg(x)
		}
		want, err := mpfr.Exp.Round(prec, mode, x)
		require.NoError(t, err)
		got, err := arb.Exp.Round(prec, mode, x)
		require.NoError(t, err)
		require.Equal(t, want.String(), got.String())
	}
}

func TestOutsideTheDomain(t *testing.T) {
	args := []*big.Float{big.NewFloat(-1)}
	_, err := mpfr.Log.Round(53, big.ToZero, args...)
	require.ErrorIs(t, err, lastdigit.ErrDomain)
	_, err = arb.Log.Round(53, big.ToZero, args...)
	require.ErrorIs(t, err, lastdigit.ErrUndecided)
	require.Error(t, mpfr.Log.Loop(53, args)(3))
	require.Error(t, arb.Log.Loop(53, args)(3))
	require.NoError(t, mpfr.Pi.Loop(53)(3))
	require.NoError(t, arb.Exp.Loop(53, args, args)(3))
}
