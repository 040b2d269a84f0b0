package suites

import (
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/bench/harness"
	"github.com/lastdigit-go/lastdigit/bench/peer/arb"
	"github.com/lastdigit-go/lastdigit/bench/peer/mpfr"
	"github.com/lastdigit-go/lastdigit/funcs"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors/calls"
)

func init() {
	const barred = `^(gamma|erf|j0|zeta)/\d+$`
	register(harness.Suite{
		Name: "special",
		About: "One call through package funcs on one core, by bits of precision, with random full-length " +
			"arguments in turn. Arb gives an enclosure; the others round correctly.",
		Unit: "bits",
		Rows: specialRows,
		Bars: []harness.Bar{
			{Rows: barred, Of: harness.Library, To: harness.MPFR, Mean: true, AtMost: 0.4},
			{Rows: barred, Of: harness.Library, To: harness.Arb, Mean: true, AtMost: 1.3},
			{Rows: barred, Of: harness.Library, To: harness.MPFR, AtMost: 1.2},
			{Rows: `^gamma/10000/`, Of: harness.Library, To: harness.Arb, AtMost: 2},
		},
	})
}

func specialRows() []harness.Row {
	zero := new(big.Float)
	j0 := func(z, x *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
		return funcs.BesselJ(z, zero, x, opts...)
	}
	gamma := function{"gamma", unary(funcs.Gamma), mpfr.Gamma, arb.Gamma, within(0, 20)}
	rows := rowsByBits("", []function{
		gamma,
		{"erf", unary(funcs.Erf), mpfr.Erf, arb.Erf, within(-4, 4)},
		{"j0", unary(j0), mpfr.J0, arb.J0, within(0, 20)},
	}, 53, 128, 1024, 3322)
	return slices.Concat(rows,
		rowsByBits("", []function{{"zeta", unary(funcs.Zeta), mpfr.Zeta, arb.Zeta, within(0, 10)}}, 53, 128, 1024),
		longGammaRows(gamma),
		rowsByBits("Other functions of hypergeometric type", hypergeometric(), 128, 1024),
		rowsByBits("Relatives of gamma, and Lambert's W", gammaRelatives(), 128, 1024))
}

// longGammaRows leaves out MPFR, whose first call takes many seconds.
func longGammaRows(gamma function) []harness.Row {
	const table = "Gamma at 10,000 digits: with every library's caches freed before each call, and with them kept"
	gamma.mpfr = nil
	first := withColdCaches(gamma.digitsRow(table, 1e4, "/first", harness.OneCore))
	return []harness.Row{first, gamma.digitsRow(table, 1e4, "/later", harness.OneCore)}
}

func gammaRelatives() []function {
	return []function{
		{"lgamma", calls.Gamma["Lgamma"], mpfr.Lgamma, arb.Lgamma, within(0, 1000)},
		{"digamma", unary(funcs.Digamma), mpfr.Digamma, arb.Digamma, within(0, 20)},
		{"beta", binary(funcs.Beta), mpfr.Beta, arb.Beta, append(within(0, 5), within(0, 20)...)},
		{"lambertw", unary(funcs.LambertW), nil, arb.LambertW, within(0, 20)},
	}
}

func hypergeometric() []function {
	orders := append(within(0, 5), within(0, 20)...)
	return []function{
		{"erfc", unary(funcs.Erfc), mpfr.Erfc, arb.Erfc, within(0, 20)},
		{"ei", unary(funcs.Ei), mpfr.Ei, arb.Ei, within(-20, 20)},
		{"li2", unary(funcs.Li2), mpfr.Li2, arb.Li2, within(-3, 1)},
		{"airyai", unary(funcs.AiryAi), mpfr.AiryAi, arb.AiryAi, within(-10, 10)},
		{"besselj", binary(funcs.BesselJ), nil, arb.BesselJ, orders},
		{"besselk", binary(funcs.BesselK), nil, arb.BesselK, orders},
		{"gammaupper", binary(funcs.GammaUpper), mpfr.GammaUpper, arb.GammaUpper, orders},
	}
}
