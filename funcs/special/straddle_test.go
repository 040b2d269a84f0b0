package special_test

import (
	"maps"
	"math"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/special"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

// A realFunc takes two arguments, and may ignore the second.
type realFunc = func(c *ball.Context, z, x, y *ball.Real, prec int) *ball.Real

func realFuncs() map[string]realFunc {
	type number = *ball.Real
	all := map[string]realFunc{
		"Quo": func(c *ball.Context, z, x, y number, prec int) number { return z.Quo(c, x, y, prec) },
		"Pow": elem.Pow[number], "AGM": elem.AGM[number], "Atan2": elem.Atan2, "Hypot": elem.Hypot, "Mod": elem.Mod,
		"LogBase": elem.LogBase, "Beta": special.Beta[number],
		"BesselJ": special.BesselJ[number], "BesselY": special.BesselY[number],
		"BesselI": special.BesselI[number], "BesselK": special.BesselK[number],
		"GammaUpper": special.GammaUpper[number], "GammaLower": special.GammaLower[number],
	}
	for name, f := range map[string]func(c *ball.Context, z, x number, prec int) number{
		"Sqrt":      func(c *ball.Context, z, x number, prec int) number { return z.Sqrt(c, x, prec) },
		"Abs":       func(_ *ball.Context, z, x number, _ int) number { return z.Abs(x) },
		"Root4":     func(c *ball.Context, z, x number, prec int) number { return elem.Root(c, z, x, 4, prec) },
		"LambertW":  func(c *ball.Context, z, x number, prec int) number { return special.LambertW(c, z, x, 0, prec) },
		"LambertW-": func(c *ball.Context, z, x number, prec int) number { return special.LambertW(c, z, x, -1, prec) },
		"Cbrt":      elem.Cbrt, "Rsqrt": elem.Rsqrt,
		"Exp": elem.Exp[number], "Expm1": elem.Expm1, "Exp2": elem.Exp2, "Exp10": elem.Exp10,
		"Log": elem.Log[number], "Log1p": elem.Log1p, "Log2": elem.Log2, "Log10": elem.Log10,
		"Sin": elem.Sin[number], "Cos": elem.Cos[number], "Tan": elem.Tan[number], "Cot": elem.Cot, "Sec": elem.Sec, "Csc": elem.Csc,
		"SinPi": elem.SinPi[number], "CosPi": elem.CosPi[number], "TanPi": elem.TanPi,
		"Sinh": elem.Sinh[number], "Cosh": elem.Cosh[number], "Tanh": elem.Tanh[number],
		"Asin": elem.Asin[number], "Acos": elem.Acos[number], "Atan": elem.Atan[number],
		"Asinh": elem.Asinh[number], "Acosh": elem.Acosh[number], "Atanh": elem.Atanh[number],
		"Floor": elem.Floor, "Ceil": elem.Ceil, "Trunc": elem.Trunc, "Round": elem.Round,
		"Gamma": special.Gamma[number], "Lgamma": special.Lgamma[number], "Digamma": special.Digamma[number], "Zeta": special.Zeta[number],
		"Erf": special.Erf[number], "Erfc": special.Erfc[number], "Erfi": special.Erfi[number],
		"Ei": special.Ei[number], "Li2": special.Li2[number], "AiryAi": special.AiryAi[number], "AiryBi": special.AiryBi[number],
	} {
		all[name] = func(c *ball.Context, z, x, _ number, prec int) number { return f(c, z, x, prec) }
	}
	return all
}

func realLandmarks() []float64 {
	return []float64{0, 1, -1, 2, -2, 0.5, -0.5, -1 / math.E, 3, -3, -1.5, 70, -70}
}

// The recorded cases tie the narrow ball at an exact point to MPFR and Arb.
func TestRealBallsAcrossALandmarkHoldEveryValue(t *testing.T) {
	all := realFuncs()
	for _, name := range slices.Sorted(maps.Keys(all)) {
		f := all[name]
		t.Run(name, func(t *testing.T) {
			testkit.Check(t, func(t *rapid.T) {
				x, xs := balls.At(t, rapid.SampledFrom(realLandmarks()).Draw(t, "x"))
				y, ys := balls.At(t, rapid.SampledFrom(realLandmarks()).Draw(t, "y"))
				c := ball.NewContext()
				defer c.Close()
				got := f(c, c.Real(), x, y, rapid.IntRange(2, 100).Draw(t, "prec"))
				cause := job.Of(c).Cause()
				for i, a := range xs {
					b := ys[i%len(ys)]
					want := f(c, c.Real(), a, b, 300)
					require.NoError(t, c.Err(), "at %v, %v", x, y)
					require.False(t, cause != nil && want.IsFinite(), "%v, %v has a value at %v, %v, despite: %v", x, y, a, b, cause)
					require.False(t, got.IsFinite() && !want.IsFinite(), "%v, %v gives %v, and has no value at %v, %v", x, y, got, a, b)
					require.True(t, balls.Overlap(got, want), "%v, %v gives %v, and misses %v at %v, %v", x, y, got, want, a, b)
				}
			})
		})
	}
}

func TestRoundNamesWhyAFunctionHasNoValue(t *testing.T) {
	for name, f := range realFuncs() {
		for _, a := range realLandmarks() {
			for _, b := range realLandmarks() {
				c, x, y := ball.NewContext(), new(ball.Real).SetFloat64(a), new(ball.Real).SetFloat64(b)
				if !f(c, c.Real(), x, y, 64).IsFinite() {
					require.NoError(t, c.Err(), "%s(%v, %v) leaves the context whole", name, a, b)
					err := c.Round(new(big.Float), 100, func(z *ball.Real, prec int) { f(c, z, x, y, prec) })
					require.ErrorIs(t, err, lastdigit.ErrDomain, "%s(%v, %v)", name, a, b)
					require.ErrorIs(t, err, lastdigit.ErrUndecided, "%s(%v, %v)", name, a, b)
				}
				c.Close()
			}
		}
	}
}

func TestTheCauseNamesTheFunctionThatWasCalled(t *testing.T) {
	for _, test := range []struct {
		name  string
		x, y  float64
		cause string
	}{
		{"Log", -1, 0, "logarithm of a negative number"}, {"Log2", 0, 0, "logarithm of zero"},
		{"LogBase", 2, 1, "logarithm to base 1"}, {"Asin", 2, 0, "arcsine"}, {"Acos", -2, 0, "arccosine"},
		{"Atanh", 2, 0, "hyperbolic tangent"}, {"Pow", -2, 0.5, "fractional power"}, {"Pow", 0, -1, "division by zero"},
		{"TanPi", 0.5, 0, "tangent has a pole"}, {"Gamma", -3, 0, "pole"}, {"Zeta", 1, 0, "pole at 1"},
		{"LambertW", -1, 0, "Lambert"}, {"BesselK", 1, 0, "infinite at 0"}, {"Li2", 2, 0, "dilogarithm"},
	} {
		c, x, y := ball.NewContext(), new(ball.Real).SetFloat64(test.x), new(ball.Real).SetFloat64(test.y)
		err := c.Round(new(big.Float), 100, func(z *ball.Real, prec int) {
			elem.Exp(c, z, realFuncs()[test.name](c, z, x, y, prec), prec)
		})
		assert.ErrorContains(t, err, test.cause, test.name)
	}
}
