package eval

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
)

// The inexact values are mpmath's.
func TestGammaValues(t *testing.T) {
	assertPrints(t, Settings{Digits: 20}, map[string]string{
		"gamma(21)": "2432902008176640000", "beta(1/2, 3)*15": "16", "beta(-3, 3)*3": "-1", "beta(0.3, -2.3)": "0",
		"zeta(0)": "-0.5", "zeta(-11)*32760": "691", "zeta(-1e100)": "0", "lgamma(2)": "0", "lambertw(0)": "0",

		"gamma(-7/3)":          "-1.3057565844468861163",
		"gamma(-1e20-0.5)":     "-1.6253684678142874780e-1956570551809674817255",
		"gamma(1e20*i)":        "1.9389859641033798686e-68218817692092067385-1.2732997785637580869e-68218817692092067384i",
		"gamma(1e100)":         "1.6294043324593373734e+995657055180967481723488710810833949177056029941963334338855462168341353507911292252707750506615682467",
		"0.5!":                 "0.88622692545275801365",
		"(10^20)!!":            "4.9218569885646248556e+978285275904837408627",
		"(10^20+1)!!":          "3.9270737016553991972e+978285275904837408637",
		"beta(1e30, 1e30)":     "3.6605925847771743794e-602059991327962390427477789464",
		"beta(pi, e)":          "0.037890298781212201348",
		"lgamma(-2.5)":         "-0.056243716497674050673",
		"loggamma(-2.5)":       "-0.056243716497674050673-9.4247779607693797154i",
		"digamma(-3+1e-9)":     "-999999998.74388232856",
		"zeta(-2+1e-50)":       "-3.0448457058393270780e-52",
		"zeta(0.5+1e5i)":       "1.0730320148577531321+5.7808485443635039843i",
		"lambertw(-1)":         "-0.31813150520476413531+1.3372357014306894089i",
		"lambertw(1, 1000000)": "-15.653387374376295157+6283183.7363807683674i",
		"lambertwm1(-0.1)":     "-3.5771520639572972184",
	})
}

func TestGammaRefusals(t *testing.T) {
	for kind, texts := range map[error][]string{
		lastdigit.ErrDomain: {"gamma(0)", "lgamma(-1e100)", "digamma(-1)", "beta(-3, 4)", "beta(pi, 0)", "zeta(1)", "lambertw(0, 1)", "lambertw(1, 0.5)", "0.5!!", "(-3)!!"},
		lastdigit.ErrLimit:  {"zeta(0.5+1e9i)", "zeta(-1e20-1)", "lambertw(1, 1e30)", "gamma(10^10^30)"},
	} {
		for _, text := range texts {
			_, err := printed(text, Settings{Digits: 5})
			require.ErrorIs(t, err, kind, text)
		}
	}
}
