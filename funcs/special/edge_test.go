package special_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/special"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

// Each ball has a point at which one term of a bound is needed, and that point's value
// comes from mpmath. Package elem's bounds around 0 are here too, as others build on them.
func TestBoundsHoldWhereTheyAreTightest(t *testing.T) {
	const prec = 100
	c := ball.NewContext()
	at := func(x float64) *ball.Real { return c.Real().SetFloat64(x) }
	around := func(x float64, e int64) *ball.Complex { return c.Complex().SetReal(at(x).AddError(ball.Pow2(e))) }
	upTo := func(e int64) *ball.Real { return c.Real().AddSignedError(ball.Pow2(e), 1) }
	onAxis := func(x *ball.Real) *ball.Complex { return c.Complex().SetReal(x) }
	for name, test := range map[string]struct {
		got    *ball.Complex
		re, im string
	}{
		"(−2^−20)^(1/2 − 3i)": {
			elem.Pow(c, c.Complex(), around(0, -20), balls.Complex(at(0.5), at(-3)), prec),
			"8.232055121073827851692270223645595659947", "-8.86976657973747699318014180419298312565",
		},
		"sinc(2^−10·(1 + i))": {
			elem.Sinc(c, c.Complex(), balls.Complex(at(0x1p-10), at(0x1p-10)), 10),
			"0.9999999999999696835099409024285413070115", "-3.178914388020819565686698596775416010101e-7",
		},
		"J(7/16, 2^−20)": {
			onAxis(special.BesselJ(c, c.Real(), at(0.4375), upTo(-20), prec)),
			"0.001936085177998310845406293904454785293544", "0",
		},
		"I(7/16, 8)": {
			special.BesselI(c, c.Complex(), at(0.4375), around(0, 3), prec), "422.1109013401010235957500623601017920558", "0",
		},
		"γ(1/16, 2^−20)": {
			special.GammaLower(c, c.Complex(), onAxis(at(0.0625)), around(0, -20), prec), "6.727170944645661288241490877896074944508", "0",
		},
		"Li2(1 − 2^−60)": {
			special.Li2(c, c.Complex(), around(1, -60), prec), "1.644934066848226399532492835923465934037", "0",
		},
		"W(−1506/4096)": {
			special.LambertW(c, c.Complex(), around(-1507.0/4096, -12), 0, prec), "-0.9670887700916448630654465665544340877168", "0",
		},
		"W₋₁(−1506/4096)": {
			special.LambertW(c, c.Complex(), around(-1507.0/4096, -12), -1, prec), "-1.033649565301978476463451546564995612061", "0",
		},
		"C(2^−90, 2^70)": {
			special.Binomial(c, c.Complex(), onAxis(at(0x1p-90)), onAxis(at(0x1p70)), 30), "-6.842277657836020854119773084538549634712e-49", "0",
		},
		"acos 2": {
			elem.Acos(c, c.Complex(), balls.Complex(at(2), at(0).AddError(ball.Pow2(-200))), prec), "0", "-1.316957896924816708625046347307968444027",
		},
	} {
		re, _ := new(big.Rat).SetString(test.re)
		im, _ := new(big.Rat).SetString(test.im)
		assert.True(t, test.got.IsFinite() && balls.Contains(&test.got.Re, re) && balls.Contains(&test.got.Im, im), "%s: %v", name, test.got)
	}
	assert.NoError(t, c.Err())
}

func TestAnEvenPowerOfAWideNegativeBallMayBePositive(t *testing.T) {
	c := ball.NewContext()
	z := elem.Pow(c, c.Real(), c.Real().SetFloat64(-0.375).AddError(ball.Pow2(-2)), c.Real().SetFloat64(0x1p70), 64)
	assert.True(t, z.Upper().Exp() < -1000 && z.Sign() >= 0, z)
}

// The radius moves the product of 1,000 factors by e^(7/8) − 1 of itself.
func TestBinomialOfAWideBallHoldsItsFarEnd(t *testing.T) {
	c := ball.NewContext()
	x := c.Real().SetInt64(-1 << 30).AddError(ball.NewMag(7, 17))
	z := special.Binomial(c, x, x, c.Real().SetInt64(1000), 10)
	assert.True(t, z.IsFinite() && balls.Contains(z, new(big.Rat).SetInt(new(big.Int).Binomial(1<<30+7<<17+999, 1000))), z)
}

// For these x, x^k/k! is a short binary number, and C(x, k) is a hair from it.
func TestBinomialKnowsItsSideOfThePower(t *testing.T) {
	c := ball.NewContext()
	for k := int64(2); k <= 40; k++ {
		for _, sign := range []int64{1, -1} {
			const oddPrimes = 3 * 5 * 7 * 11 * 13 * 17 * 19 * 23 * 29 * 31 * 37
			n := new(big.Int).Lsh(big.NewInt(sign*oddPrimes), 5000)
			power := new(big.Int).Exp(n, big.NewInt(k), nil)
			power.Quo(power, new(big.Int).MulRange(1, k))
			z := special.Binomial(c, c.Real(), c.Real().SetInt(n), c.Real().SetInt64(k), 42*int(k))
			assert.Equal(t, -int(sign)*power.Sign(), z.Cmp(c, c.Real().SetInt(power)), "k = %d, sign %d", k, sign)
		}
	}
}

func TestHarmonicNamesItsPole(t *testing.T) {
	c := ball.NewContext()
	err := c.Round(new(big.Float), 100, func(z *ball.Real, prec int) { special.Harmonic(c, z, z.SetInt64(-2), prec) })
	require.ErrorIs(t, err, lastdigit.ErrDomain)
	require.ErrorContains(t, err, "pole")
}
