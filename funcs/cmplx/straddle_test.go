package cmplx_test

import (
	"fmt"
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
	"github.com/lastdigit-go/lastdigit/funcs/cmplx"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/special"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

// A twin is one function of x, and perhaps of a parameter a, on balls and correctly rounded.
type twin struct {
	enclose    func(c *ball.Context, z, a, x *ball.Complex, prec int) *ball.Complex
	round      func(z, a, x *cmplx.Complex, opts ...lastdigit.Option) (*cmplx.Complex, error)
	parameters []complex128
}

func ofOne(enclose func(c *ball.Context, z, x *ball.Complex, prec int) *ball.Complex,
	round func(z, x *cmplx.Complex, opts ...lastdigit.Option) (*cmplx.Complex, error),
) twin {
	return twin{
		enclose: func(c *ball.Context, z, _, x *ball.Complex, prec int) *ball.Complex { return enclose(c, z, x, prec) },
		round:   func(z, _, x *cmplx.Complex, _ ...lastdigit.Option) (*cmplx.Complex, error) { return round(z, x) },
	}
}

func withIndex[N uint | int64](n N, enclose func(c *ball.Context, z, x *ball.Complex, n N, prec int) *ball.Complex,
	round func(z, x *cmplx.Complex, n N, opts ...lastdigit.Option) (*cmplx.Complex, error),
) twin {
	return ofOne(func(c *ball.Context, z, x *ball.Complex, prec int) *ball.Complex { return enclose(c, z, x, n, prec) },
		func(z, x *cmplx.Complex, _ ...lastdigit.Option) (*cmplx.Complex, error) { return round(z, x, n) })
}

func withOrder(enclose func(c *ball.Context, z *ball.Complex, nu *ball.Real, x *ball.Complex, prec int) *ball.Complex,
	round func(z *cmplx.Complex, nu *big.Float, x *cmplx.Complex, opts ...lastdigit.Option) (*cmplx.Complex, error),
) twin {
	return twin{
		func(c *ball.Context, z, a, x *ball.Complex, prec int) *ball.Complex {
			return enclose(c, z, &a.Re, x, prec)
		},
		func(z, a, x *cmplx.Complex, _ ...lastdigit.Option) (*cmplx.Complex, error) { return round(z, &a.Re, x) },
		[]complex128{0, 1, -1, 2, -2, 0.5, -0.5, 1.5, 0.75},
	}
}

func twins() map[string]twin {
	parameters := []complex128{0, 1, -1, 2, -2, 3, 0.5, -0.5, 1i, -2i, 0.75 + 1i}
	all := map[string]twin{
		"Exp": ofOne(elem.Exp, cmplx.Exp), "Log": ofOne(elem.Log, cmplx.Log),
		"Sin": ofOne(elem.Sin, cmplx.Sin), "Cos": ofOne(elem.Cos, cmplx.Cos), "Tan": ofOne(elem.Tan, cmplx.Tan),
		"Sinh": ofOne(elem.Sinh, cmplx.Sinh), "Cosh": ofOne(elem.Cosh, cmplx.Cosh), "Tanh": ofOne(elem.Tanh, cmplx.Tanh),
		"Asin": ofOne(elem.Asin, cmplx.Asin), "Acos": ofOne(elem.Acos, cmplx.Acos), "Atan": ofOne(elem.Atan, cmplx.Atan),
		"Asinh": ofOne(elem.Asinh, cmplx.Asinh), "Acosh": ofOne(elem.Acosh, cmplx.Acosh), "Atanh": ofOne(elem.Atanh, cmplx.Atanh),
		"Gamma": ofOne(special.Gamma, cmplx.Gamma), "Lgamma": ofOne(special.Lgamma, cmplx.Lgamma),
		"Digamma": ofOne(special.Digamma, cmplx.Digamma), "Zeta": ofOne(special.Zeta, cmplx.Zeta),
		"Erf": ofOne(special.Erf, cmplx.Erf), "Erfc": ofOne(special.Erfc, cmplx.Erfc), "Erfi": ofOne(special.Erfi, cmplx.Erfi),
		"Ei": ofOne(special.Ei, cmplx.Ei), "Li2": ofOne(special.Li2, cmplx.Li2),
		"AiryAi": ofOne(special.AiryAi, cmplx.AiryAi), "AiryBi": ofOne(special.AiryBi, cmplx.AiryBi),
		"BesselJ": withOrder(special.BesselJ, cmplx.BesselJ), "BesselY": withOrder(special.BesselY, cmplx.BesselY),
		"BesselI": withOrder(special.BesselI, cmplx.BesselI), "BesselK": withOrder(special.BesselK, cmplx.BesselK),
		"GammaUpper": {special.GammaUpper[*ball.Complex], cmplx.GammaUpper, parameters},
		"GammaLower": {special.GammaLower[*ball.Complex], cmplx.GammaLower, parameters},
		"Beta":       {special.Beta[*ball.Complex], cmplx.Beta, parameters},
		"AGM":        {elem.AGM[*ball.Complex], cmplx.AGM, parameters},
		"Pow": {
			func(c *ball.Context, z, a, x *ball.Complex, prec int) *ball.Complex {
				return elem.Pow(c, z, x, a, prec)
			},
			func(z, a, x *cmplx.Complex, _ ...lastdigit.Option) (*cmplx.Complex, error) { return cmplx.Pow(z, x, a) },
			parameters,
		},
	}
	for _, n := range []uint{2, 3, 5, 6} {
		all[fmt.Sprint("Root", n)] = withIndex(n, elem.Root, cmplx.Root)
	}
	for k := int64(-2); k <= 2; k++ {
		all[fmt.Sprint("LambertW", k)] = withIndex(k, special.LambertW, cmplx.LambertW)
	}
	return all
}

// landmarks has a point on every stretch of each axis between branch points, near and far.
func landmarks() (points []complex128) {
	for _, size := range []float64{0.25, 1 / math.E, 0.5, 1, 1.5, 2, 3, 70.5} {
		points = append(points, complex(size, 0), complex(-size, 0), complex(0, size), complex(0, -size))
	}
	return append(points, 0, 0, 0, 1+1i, -1-1i)
}

func exactBall(x complex128) *ball.Complex {
	return balls.Complex(new(ball.Real).SetFloat64(real(x)), new(ball.Real).SetFloat64(imag(x)))
}

// withPlusZeros converts an exact ball.
func withPlusZeros(x *ball.Complex) *cmplx.Complex {
	return cmplx.New(new(big.Float).SetRat(balls.Mid(&x.Re)), new(big.Float).SetRat(balls.Mid(&x.Im)))
}

// valueAt returns a narrow ball around the rounded function's value at exact points,
// or nil if it has no finite one.
func (f twin) valueAt(t require.TestingT, a, x *ball.Complex) *ball.Complex {
	const prec = 128
	z, err := f.round(new(cmplx.Complex).SetPrec(prec), withPlusZeros(a), withPlusZeros(x))
	if err != nil {
		require.ErrorIs(t, err, lastdigit.ErrDomain, "at %v, %v", a, x)
		return nil
	}
	c, value := ball.NewContext(), new(ball.Complex)
	defer c.Close()
	value.Re.SetFloat(c, &z.Re).AddError(value.Re.Upper().Mul2Exp(1 - prec))
	value.Im.SetFloat(c, &z.Im).AddError(value.Im.Upper().Mul2Exp(1 - prec))
	if !value.IsFinite() {
		return nil
	}
	return value
}

// The rounded functions get to the side of a cut by reflection, and recorded cases tie
// them to MPC and Arb. An accurate ball cannot meet the values of both sides.
func TestBallsOnACutTakeTheSideOfPlusZero(t *testing.T) {
	for name, f := range twins() {
		parameters := f.parameters
		if parameters == nil {
			parameters = []complex128{0}
		}
		for _, parameter := range parameters {
			for _, point := range landmarks() {
				c, a, x := ball.NewContext(), exactBall(parameter), exactBall(point)
				got, want := f.enclose(c, c.Complex(), a, x, 80), f.valueAt(t, a, x)
				require.NoError(t, c.Err())
				if want == nil {
					assert.False(t, got.IsFinite(), "%s(%v, %v)", name, parameter, point)
					assert.NotNil(t, job.Of(c).Cause(), "%s(%v, %v)", name, parameter, point)
				} else {
					assert.True(t, got.Accuracy() > 40 && balls.OverlapComplex(got, want), "%s(%v, %v): %v is not %v", name, parameter, point, got, want)
				}
				c.Close()
			}
		}
	}
}

// On its cut, a ball's value is also the limit from the side of a positive part.
func TestBallsOnACutAreContinuousWithOneSide(t *testing.T) {
	c := ball.NewContext()
	for name, f := range twins() {
		for _, point := range []complex128{-2.5, -0.25, 2.5, 2.5i, -2.5i} {
			a, on, beside := exactBall(0.75), exactBall(point), exactBall(point+0x1p-45*(1+1i))
			got, limit := f.enclose(c, c.Complex(), a, on, 80), f.enclose(c, c.Complex(), a, beside, 80)
			assert.Less(t, got.Sub(c, got, limit, 80).Upper().Exp(), limit.Upper().Exp()-30, "%s(%v)", name, point)
		}
	}
}

func TestBallsAcrossALandmarkHoldEveryValue(t *testing.T) {
	all := twins()
	for _, name := range slices.Sorted(maps.Keys(all)) {
		f := all[name]
		t.Run(name, func(t *testing.T) {
			testkit.Check(t, func(t *rapid.T) {
				x, points := balls.AtComplex(t, rapid.SampledFrom(landmarks()).Draw(t, "x"))
				a, parameters := new(ball.Complex), []*ball.Complex{new(ball.Complex)}
				if f.parameters != nil {
					a, parameters = balls.AtComplex(t, rapid.SampledFrom(f.parameters).Draw(t, "a"))
				}
				c := ball.NewContext()
				defer c.Close()
				got := f.enclose(c, c.Complex(), a, x, rapid.IntRange(2, 100).Draw(t, "prec"))
				require.NoError(t, c.Err(), "at %v, %v", a, x)
				cause := job.Of(c).Cause()
				if !got.IsFinite() && cause == nil {
					return
				}
				// The first points are the landmarks themselves, where the balls hold them.
				for i := range 4 {
					p, q := parameters[0], points[0]
					if i > 0 {
						p, q = rapid.SampledFrom(parameters).Draw(t, "parameter"), rapid.SampledFrom(points).Draw(t, "point")
					}
					if want := f.valueAt(t, p, q); cause != nil {
						require.Nil(t, want, "%v, %v has a value, despite: %v", a, x, cause)
					} else {
						require.NotNil(t, want, "%v, %v gives %v, and has no value at %v, %v", a, x, got, p, q)
						require.True(t, balls.OverlapComplex(got, want), "%v, %v gives %v, and misses %v at %v, %v", a, x, got, want, p, q)
					}
				}
			})
		})
	}
}

func TestBallsAroundABranchPointNarrow(t *testing.T) {
	// For an argument of radius 2^−n, each of these has a radius near 2^(−n·rate), or 1/n if the rate is 0.
	for _, b := range []struct {
		name      string
		parameter complex128
		point     complex128
		rate      float64
	}{
		{"Asin", 0, 1, 0.5}, {"Asin", 0, -1, 0.5}, {"Acos", 0, 1, 0.5}, {"Acos", 0, -1, 0.5},
		{"Asinh", 0, 1i, 0.5}, {"Asinh", 0, -1i, 0.5}, {"Acosh", 0, 1, 0.5}, {"Acosh", 0, -1, 0.5},
		{"Root2", 0, 0, 0.5}, {"Root3", 0, 0, 1.0 / 3}, {"Root5", 0, 0, 0.2}, {"Root6", 0, 0, 1.0 / 6},
		{"Pow", 0.75, 0, 0.75}, {"Pow", 0.75 + 1i, 0, 0.75}, {"Pow", 3, 0, 3}, {"Pow", 0x1p70, 0, 3},
		{"Li2", 0, 1, 0.9}, {"LambertW0", 0, -1 / math.E, 0.5}, {"LambertW-1", 0, -1 / math.E, 0.5},
		{"BesselJ", 0.75, 0, 0.75}, {"BesselI", 1.5, 0, 1.5},
		{"GammaLower", 0.75, 0, 0.75}, {"GammaLower", 0.5 + 1i, 0, 0.5}, {"GammaUpper", 0.5, 0, 0.5},
		{"AGM", 1, 0, 0}, {"AGM", 1, -1, 0}, {"AGM", 1i, -1i, 0}, {"AGM", 1 + 1i, -1 - 1i, 0},
	} {
		f := twins()[b.name]
		t.Run(fmt.Sprint(b.name, b.parameter, b.point), func(t *testing.T) {
			testkit.Check(t, func(t *rapid.T) {
				c := ball.NewContext()
				defer c.Close()
				x, _ := balls.AtComplex(t, b.point)
				if real(b.point) == -1/math.E {
					x.Re.Sub(c, &x.Re, c.Real().SetFloat64(real(b.point)), ball.Exact)
					x.Re.Sub(c, &x.Re, elem.Exp(c, c.Real(), c.Real().SetInt64(-1), 400), 400)
				}
				// The cuts of these two go on past the point, and their sides differ there.
				if b.point != 1 && (b.name == "Acosh" || b.name == "LambertW-1") && x.Im.Sign() <= 0 {
					x.Im.SetInt64(0)
				}
				got, n := f.enclose(c, c.Complex(), exactBall(b.parameter), x, 400), -max(x.Rad().Log2(), -200)
				if n < 10 {
					return
				}
				limit := 10 - n*b.rate
				if b.rate == 0 {
					limit = 5 - math.Log2(n)
				}
				require.NoError(t, c.Err())
				require.Less(t, got.Rad().Log2(), max(limit, -390), "%v gives %v", x, got)
			})
		})
	}
}

// A part that is the same on both sides of a cut narrows across it.
func TestTheContinuousPartNarrowsAcrossACut(t *testing.T) {
	c := ball.NewContext()
	for name, point := range map[string]complex128{
		"Log": -2, "Root2": -2, "Root3": -2, "Pow": -2, "Asin": -2, "Acos": -2, "Acosh": -2, "Atanh": -2, "AGM": -2,
		"Li2": 3, "Ei": -2, "Lgamma": -0.25, "LambertW0": -2, "BesselJ": -2, "BesselK": -2, "GammaUpper": -2,
	} {
		x := exactBall(point).AddError(ball.Pow2(-100))
		got := twins()[name].enclose(c, c.Complex(), exactBall(0.75), x, 128)
		assert.Less(t, got.Re.Rad().Exp(), int64(-80), name)
	}
}
