package cmplx_test

import (
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/funcs/cmplx"
	"github.com/lastdigit-go/lastdigit/internal/testkit/cmplxtest"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

func TestHypergeometricVectors(t *testing.T) {
	replaySpecial(t, "hypergeometric-complex", cmplxtest.Hypergeometric())
}

func replaySpecial(t *testing.T, topic string, calls map[string]cmplxtest.Call) {
	seen := map[string]int{}
	for i, c := range vectors.ReadCases(t, topic) {
		if seen[c.Func]++; !testing.Short() || i%12 == 0 {
			require.NoError(t, cmplxtest.Replay(c, calls[c.Func]))
		}
	}
	for name := range calls {
		assert.GreaterOrEqual(t, seen[name], 600, name)
	}
}

// seriesCall runs "Func re im ...".
func seriesCall(t *testing.T, text string) (*cmplx.Complex, error) {
	fields := strings.Fields(text)
	var parts []*big.Float
	for _, field := range fields[1:] {
		x, _, err := big.ParseFloat(field, 10, 64, big.ToZero)
		require.NoError(t, err)
		parts = append(parts, x)
	}
	z := cmplx.New(big.NewFloat(0), big.NewFloat(0))
	call, ok := cmplxtest.Hypergeometric()[fields[0]]
	if !ok {
		call = cmplxtest.Gamma()[fields[0]]
	}
	return z, call(z, cmplxtest.Numbers(parts), []lastdigit.Option{lastdigit.WithMaxBits(1 << 26)})
}

// The sides follow from the series' second terms.
func TestSeriesPartsAtExtremes(t *testing.T) {
	checkParts(t, [][3]string{
		{"Erfc 0 5", "1", "*"},
		{"Erfc 1p-1000000 5", "<1", "*"},
		{"Erf 1e6 1p-1000000", "<1", ">0"},
		{"Erf 300.25 3", ">1", "*"},
		{"Erfc 1e15 1p-1000000", ">0", "<-0"},
		{"Erf 0 1e100", "0", "<Inf"},
		{"Erf 1p-1000000 268435456.0625", "<Inf", "<Inf"}, // Re x² is just past the point of saturation
		{"Erfi -1e100 0", ">-Inf", "0"},
		{"Erf -Inf -3", "-1", "-0"},
		{"Erfi 0 Inf", "0", "1"},
		{"Erfc -Inf 0", "2", "-0"},
		{"Ei 1e100 1", "<Inf", "<Inf"},
		{"Ei -0 0", "-Inf", "*"},
		{"Li2 0 1p-1000000", ">-1p-2000002", "<1p-1000000"},
		{"Li2 1p-1000000 1p-9000000", ">1p-1000000", ">1p-9000000"},
		{"Li2 -0 -0", "-0", "-0"},
		{"BesselJ 0 0 1p-1000000 1p-1000000", "<1", ">-1p-2000001"},
		{"BesselJ 0 0 1p-1000000 1p-9000000", "<1", ">-1p-10000001"},
		{"BesselJ 2 0 0 0", "0", "0"},
		{"BesselI 2 0 0 1p-1000000", ">-1p-2000003", "0"},
		{"BesselY 0 0 -1p-1000000 0", "*", "<2"},
		{"BesselY 0 0 0 1p-1000000", "*", ">1"},
		{"BesselY -0.5 0 0 0", "0", "0"},
		{"BesselK 1 0 0 1p-1000000", "*", "<-1p1000000"},
		{"BesselK 1 0 -1p-1000000 0", ">-1p1000000", "*"},
		{"BesselK 0 0 1e100 1", ">0", "<-0"},
		{"BesselK -1.5 0 -1 0", "0", "0"},
		{"BesselK 1.5 0 -1 1p-1000000", "*", "*"},
		{"GammaUpper 2 0 -1 0", "0", "0"},
		{"GammaUpper 3 0 -1 1", "0", "0"},
		{"GammaLower 2 0 -1 0", "1", "0"},
		{"GammaLower 3 0 -1 1", "2", "0"},
		{"GammaUpper 3 0 -1p-1000000 0", ">2", "0"},
		{"GammaUpper -1 0 -1p-1000000 0", "<-1p1000000", "*"},
		{"GammaLower 0.5 0 -1p-1000000 0", "0", ">1p-499999"},
		{"GammaUpper -3 0 0 1p-1000000", "<1p1999999", "*"},
		{"GammaLower 3 0 0 1p-1000000", ">-1p-4000002", "*"},
		{"GammaLower 3 1p-1000000 1p40 0", "<2", "*"},
		{"GammaUpper 2 1p-1000000 1p100 0", ">0", ">0"},
		{"GammaLower 3 0 1e6 1p-1000000", "<2", "*"},
	})
}

// checkParts takes calls and their two parts. A part is wanted as an exact number, as
// one with > or < for the side on which the truth lies, or as * for any.
func checkParts(t *testing.T, cases [][3]string) {
	for _, c := range cases {
		z, err := seriesCall(t, c[0])
		require.NoError(t, err, c[0])
		for i, part := range []*big.Float{&z.Re, &z.Im} {
			text := c[i+1]
			if text == "*" {
				continue
			}
			want, _, err := big.ParseFloat(strings.TrimLeft(text, "<>"), 10, 64, big.ToZero)
			require.NoError(t, err)
			acc := map[byte]big.Accuracy{'<': big.Above, '>': big.Below}[text[0]]
			assert.Equal(t, vectors.Result{Value: want, Acc: acc}.String(), vectors.ResultOf(part).String(), c[0])
		}
	}
}

// Beside an axis the small part is the argument's times a derivative.
func TestSeriesBesideAnAxis(t *testing.T) {
	for _, call := range []string{
		"Erf 3 ε", "Erf ε 3", "Ei 3 ε", "Li2 -3 ε", "Li2 0.7 ε", "AiryAi -90 ε", "AiryBi 2 ε", "BesselJ 1 0 ε 3", "BesselY 0.25 0 3 ε",
		"BesselI 0.5 0 -3 ε", "BesselK 2 0 300 ε", "GammaUpper 2.5 0 3 ε", "GammaLower 2.5 0 -3 ε",
	} {
		far, err := seriesCall(t, strings.Replace(call, "ε", "1p-1000000300", 1))
		require.NoError(t, err, call)
		near, err := seriesCall(t, strings.Replace(call, "ε", "1p-300", 1))
		require.NoError(t, err, call)
		small, large, smallNear, largeNear := &far.Re, &far.Im, &near.Re, &near.Im
		if small.MantExp(nil) > large.MantExp(nil) {
			small, large, smallNear, largeNear = large, small, largeNear, smallNear
		}
		assert.True(t, large.Cmp(largeNear) == 0 && small.SetMantExp(small, 1e9).Cmp(smallNear) == 0, call)
	}
}

// The wanted parts are the first terms in ε, with coefficients from mpmath.
func TestIncompleteGammaPartsOfUnlikeSize(t *testing.T) {
	for _, c := range [][3]string{
		{"GammaUpper -1 0 0 1p-1000000", "-12193981594273646922p-44", "-1p1000000"},
		{"GammaUpper 0.25 0 -1p-1000000 0", "16720174522018779623p-62", "-13043817825332782212p-250062"},
		{"GammaUpper 2 0 -1 1p-1000000", "12535862302449814171p-2000062", "12535862302449814171p-1000062"},
		{"GammaUpper 1 1p-1000000 1 0", "13572355802537770549p-65", "16187677166710594686p-1000066"},
		{"GammaUpper -1 1p-1000000 100 0", "12293133913587996519p-221", "14182844912523647964p-1000219"},
		{"GammaLower 2 1p-1000000 3 0", "14773106840260485741p-64", "10415927856703485719p-1000066"},
	} {
		z, err := seriesCall(t, c[0])
		require.NoError(t, err, c[0])
		for i, part := range []*big.Float{&z.Re, &z.Im} {
			want, _, err := big.ParseFloat(c[i+1], 10, 64, big.ToZero)
			require.NoError(t, err)
			assert.Equal(t, want.SetMode(big.ToNearestEven).SetPrec(part.Prec()).Text('p', 0), part.Text('p', 0), c[0])
		}
	}
}

func TestHugeParameterIsRefused(t *testing.T) {
	for _, call := range []string{
		"GammaUpper 2 1p1000000000 3 -2", "BesselJ 1e100 0 3 1", "BesselI 1p2147483000 0 3 1", "GammaLower 1p400 0 0.25 0.125",
	} {
		_, err := seriesCall(t, call)
		assert.ErrorIs(t, err, lastdigit.ErrLimit, call)
	}
}

func TestSeriesDomains(t *testing.T) {
	for _, call := range []string{
		"Erf 1 Inf", "Erfc 1 Inf", "Ei Inf 1", "Li2 Inf 0", "AiryAi 0 Inf", "BesselJ -0.5 0 0 0", "BesselY 1 0 0 0", "BesselK 0 0 0 0",
		"BesselI Inf 0 1 1", "BesselJ 1 0 Inf 0", "GammaUpper 0 1 0 0", "GammaUpper Inf 0 1 0", "GammaLower -2 0 1 1",
	} {
		_, err := seriesCall(t, call)
		assert.ErrorIs(t, err, lastdigit.ErrDomain, call)
	}
}
