package ortho_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/ortho"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

// The values in this file are PARI's: from its own polynomials, the generating function
// for Gegenbauer's, and DLMF 18.5.8 for Jacobi's.

func TestComplexRat(t *testing.T) {
	for i, test := range []struct {
		family                 ortho.Family
		n                      uint64
		re, im, wantRe, wantIm string
	}{
		{ortho.Legendre(), 7, "2/3", "-5/7", "318278587/12252303", "-5955251305/200120949"},
		{ortho.ChebyshevT(), 9, "2/3", "-5/7", "-51323961890878/113468578083", "-1748870295245/29417779503"},
		{ortho.ChebyshevU(), 6, "2/3", "-5/7", "6953230927/85766121", "29428960/1361367"},
		{ortho.Hermite(), 5, "2/3", "-5/7", "104706544/583443", "43105000/1361367"},
		{ortho.Laguerre(number("1/3")), 5, "2/3", "-5/7", "-11101043/5000940", "12737705/32672808"},
		{ortho.Gegenbauer(number("-3/4")), 5, "2/3", "-5/7", "-3578353/8297856", "-22414775/38723328"},
		{ortho.Jacobi(number("1/2"), number("-1/3")), 4, "2/3", "-5/7", "-2916293945/493807104", "132655975/36006768"},
		{ortho.Jacobi(number("-1"), number("-3")), 5, "2/3", "-5/7", "-188375/777924", "393875/605052"},
		{ortho.Hermite(), 21, "0", "1", "0", "936222729254912"},
		{ortho.Legendre(), 3, "0", "1/2", "0", "-17/16"},
		{ortho.Legendre(), 0, "5", "7", "1", "0"},
		{ortho.ChebyshevT(), 1<<60 + 1, "-1", "0", "-1", "0"},
	} {
		re, im := number(test.re), number(test.im)
		gotRe, gotIm, err := ortho.ComplexRat(test.family, test.n, re, im)
		require.NoError(t, err, i)
		assert.Equal(t, []string{test.wantRe, test.wantIm, test.re, test.im}, []string{gotRe.RatString(), gotIm.RatString(), re.RatString(), im.RatString()}, i)
	}
}

func TestComplexRatRefusals(t *testing.T) {
	third := number("1/3")
	refusal := func(_, _ *big.Rat, err error) error { return err }
	require.ErrorIs(t, refusal(ortho.ComplexRat(ortho.Legendre(), 3, nil, third)), lastdigit.ErrDomain)
	require.ErrorIs(t, refusal(ortho.ComplexRat(ortho.Legendre(), 3, third, nil)), lastdigit.ErrDomain)
	require.ErrorIs(t, refusal(ortho.ComplexRat(ortho.Family{}, 3, third, third)), lastdigit.ErrDomain)
	require.ErrorIs(t, refusal(ortho.ComplexRat(ortho.ChebyshevT(), 1<<63, third, third)), lastdigit.ErrLimit)
	require.ErrorIs(t, refusal(ortho.ComplexRat(ortho.Hermite(), 1000, third, third, lastdigit.WithMaxBits(1000))), lastdigit.ErrLimit)
}

func TestBallWith(t *testing.T) {
	unused := number("99")
	laguerre, gegenbauer, jacobi := ortho.Laguerre(unused), ortho.Gegenbauer(unused), ortho.Jacobi(unused, unused)
	// At 3/4 − 5i/8. Where a + b is a negative integer, Jacobi's recurrence divides by 0.
	for i, test := range []struct {
		family     ortho.Family
		parameters []string
		n          uint64
		re, im     string
	}{
		{laguerre, []string{"1/3"}, 6, "-269109952757/137594142720", "-416925749/764411904"},
		{gegenbauer, []string{"2/7"}, 6, "546939243/120472576", "122569875/30118144"},
		{jacobi, []string{"1/3", "-2/5"}, 5, "-11978120530649/2985984000000", "2091373673311/238878720000"},
		{jacobi, []string{"1/3", "-7/3"}, 5, "-209246147/47775744", "64416175/31850496"},
		{jacobi, []string{"-1", "-1"}, 4, "-52569/65536", "6165/8192"},
		{jacobi, []string{"-2/3", "-13/3"}, 3, "119/324", "35/72"},
		{laguerre, []string{"-3"}, 4, "4009/98304", "1495/12288"},
		{gegenbauer, []string{"-2"}, 5, "0", "0"},
	} {
		c := ball.NewContext()
		for prec := 2; prec < 130; prec++ {
			var parameters []*ball.Real
			for _, p := range test.parameters {
				parameters = append(parameters, new(ball.Real).SetRat(c, number(p), prec))
			}
			z := balls.Complex(new(ball.Real).SetFloat64(0.75), new(ball.Real).SetFloat64(-0.625))
			ortho.BallWith(c, z, test.family, parameters, test.n, z, prec)
			assert.True(t, balls.Contains(&z.Re, number(test.re)) && balls.Contains(&z.Im, number(test.im)), "%d at %d bits: %v", i, prec, z)
			assert.Less(t, z.Rad().Exp(), int64(30-prec), "%d at %d bits", i, prec)
		}
		require.NoError(t, c.Err())
	}
}

func TestBallWithOnBadParameters(t *testing.T) {
	one, unknown := new(ball.Real).SetInt64(1), new(ball.Real).SetIndeterminate()
	c := ball.NewContext()
	assert.False(t, ortho.BallWith(c, c.Real(), ortho.Gegenbauer(nil), []*ball.Real{unknown}, 3, c.Real(), 64).IsFinite())
	require.NoError(t, c.Err())
	for i, test := range []struct {
		family     ortho.Family
		parameters []*ball.Real
	}{
		{ortho.Legendre(), nil}, {ortho.Family{}, nil}, {ortho.Laguerre(nil), []*ball.Real{nil}}, {ortho.Jacobi(nil, nil), []*ball.Real{one}},
	} {
		c := ball.NewContext()
		assert.False(t, ortho.BallWith(c, c.Real(), test.family, test.parameters, 3, one, 64).IsFinite(), i)
		require.ErrorIs(t, c.Err(), lastdigit.ErrDomain, i)
	}
	ortho.BallWith(c, c.Real(), ortho.Jacobi(nil, nil), []*ball.Real{one, one}, 1<<63, one, 64)
	require.ErrorIs(t, c.Err(), lastdigit.ErrLimit)
}
