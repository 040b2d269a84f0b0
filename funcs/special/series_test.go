package special_test

import (
	"maps"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/special"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
	"github.com/lastdigit-go/lastdigit/internal/testkit/cmplxtest"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors/calls"
)

func TestEveryKindOfSeriesGivesTheVectors(t *testing.T) {
	stride := 3
	if testing.Short() {
		stride = 40
	}
	onReals, onComplexes := vectors.ReadCases(t, "hypergeometric"), vectors.ReadCases(t, "hypergeometric-complex")
	complexCalls := cmplxtest.Hypergeometric()
	for first, name := range slices.Sorted(maps.Keys(special.SeriesTunings)) {
		t.Run(name, func(t *testing.T) {
			defer special.SeriesTunings[name]()()
			for i := first; i < len(onReals); i += stride {
				c := onReals[i]
				z := c.NewFloat()
				require.NoError(t, c.Check(calls.Hypergeometric[c.Func](z, c.Args, nil), z))
			}
			for i := first; i < len(onComplexes); i += 2 * stride {
				require.NoError(t, cmplxtest.Replay(onComplexes[i], complexCalls[onComplexes[i].Func]))
			}
		})
	}
}

// A seriesForm is a function of x, and perhaps of a real parameter.
type seriesForm[T ball.Number[T]] func(c *ball.Context, z T, a *ball.Real, x T, prec int) T

func ofX[T ball.Number[T]](f func(c *ball.Context, z, x T, prec int) T) seriesForm[T] {
	return func(c *ball.Context, z T, _ *ball.Real, x T, prec int) T { return f(c, z, x, prec) }
}

func ofBoth[T ball.Number[T]](f func(c *ball.Context, z, a, x T, prec int) T) seriesForm[T] {
	return func(c *ball.Context, z T, a *ball.Real, x T, prec int) T {
		return f(c, z, ball.New[T]().SetReal(a), x, prec)
	}
}

func seriesForms[T ball.Number[T]]() map[string]seriesForm[T] {
	return map[string]seriesForm[T]{
		"Erf": ofX(special.Erf[T]), "Erfc": ofX(special.Erfc[T]), "Erfi": ofX(special.Erfi[T]),
		"Ei": ofX(special.Ei[T]), "Li2": ofX(special.Li2[T]), "AiryAi": ofX(special.AiryAi[T]), "AiryBi": ofX(special.AiryBi[T]),
		"BesselJ": special.BesselJ[T], "BesselY": special.BesselY[T], "BesselI": special.BesselI[T], "BesselK": special.BesselK[T],
		"GammaUpper": ofBoth(special.GammaUpper[T]), "GammaLower": ofBoth(special.GammaLower[T]),
	}
}

// drawOrder gives an integer, a half-integer, a hair from either, or anything.
func drawOrder(t *rapid.T, c *ball.Context) *ball.Real {
	nu := new(ball.Real).SetInt64(rapid.Int64Range(-16, 16).Draw(t, "halves"))
	nu.Mul2Exp(nu, -1)
	if least := rapid.SampledFrom([]int64{0, 0, -2, -90}).Draw(t, "offset"); least < 0 {
		nu.Add(c, nu, balls.Exact(t, 40, least, least/2), ball.Exact)
	}
	return nu
}

// drawPart gives a part of an argument: mostly moderate, but also 0 or tiny.
func drawPart(t *rapid.T, mayVanish bool) *ball.Real {
	switch kind := rapid.IntRange(0, 5).Draw(t, "part"); {
	case kind == 5 && mayVanish:
		return new(ball.Real)
	case kind == 4:
		return balls.Exact(t, 30, -120, -10)
	}
	return balls.Exact(t, 60, -2, 6)
}

func drawPoint(t *rapid.T) *ball.Complex {
	x, turned := new(ball.Complex), rapid.Bool().Draw(t, "turned")
	x.Re.Set(drawPart(t, turned))
	x.Im.Set(drawPart(t, !turned))
	return x
}

func overlaps[T ball.Number[T]](x, y T) bool {
	xRe, xIm := x.Parts()
	yRe, yIm := y.Parts()
	return balls.Overlap(xRe, yRe) && (xIm == nil || balls.Overlap(xIm, yIm))
}

func checkBalls[T ball.Number[T]](t *testing.T, forms map[string]seriesForm[T]) {
	for name, f := range forms {
		t.Run(name, func(t *testing.T) {
			testkit.Check(t, func(t *rapid.T) {
				c, mid, x, point := ball.NewContext(), drawPoint(t), ball.New[T](), ball.New[T]()
				blur := func(part, at, mid *ball.Real) {
					if part != nil {
						wide, inside := balls.Around(t, mid)
						part.Set(wide)
						at.Set(inside)
					}
				}
				re, im := x.Parts()
				pointRe, pointIm := point.Parts()
				blur(re, pointRe, &mid.Re)
				blur(im, pointIm, &mid.Im)
				a, aPoint := balls.Around(t, drawOrder(t, c))
				prec := rapid.IntRange(2, 100).Draw(t, "prec")
				truth := f(c, ball.New[T](), aPoint, point, 150)
				z := f(c, x, a, x, prec)
				require.NoError(t, c.Err())
				require.True(t, overlaps(z, truth), "%v misses %v", z, truth)
				require.True(t, truth.IsFinite() || !z.IsFinite(), "%v is finite outside the domain", z)
			})
		})
	}
}

func TestSeriesBallsHoldEachOfTheirPoints(t *testing.T) {
	t.Run("real", func(t *testing.T) { checkBalls(t, seriesForms[*ball.Real]()) })
	t.Run("complex", func(t *testing.T) { checkBalls(t, seriesForms[*ball.Complex]()) })
}

// At 40.1 the series cancel over 50 bits, and must not pass that on to the radius.
func TestSeriesKeepAnInexactArgumentUseful(t *testing.T) {
	const prec = 200
	for name, f := range seriesForms[*ball.Complex]() {
		for _, parts := range [][2]int64{{401, 0}, {-401, 0}, {3, 401}, {-97, 81}} {
			c, x := ball.NewContext(), new(ball.Complex)
			x.Re.SetInt64(parts[0])
			x.Im.SetInt64(parts[1])
			z := f(c, x, new(ball.Real).SetInt64(2), x.QuoInt64(c, x, 10, prec), prec)
			assert.Greater(t, z.Accuracy(), prec-20, "%s at %v", name, parts)
		}
	}
}

func TestSeriesAcrossTheirCuts(t *testing.T) {
	for name, f := range seriesForms[*ball.Complex]() {
		c, nu, x := ball.NewContext(), new(ball.Real).SetFloat64(0.75), new(ball.Complex).SetInt64(-3)
		if name == "Li2" {
			x.Neg(x)
		}
		x.Im.AddError(ball.Pow2(-40))
		z := f(c, new(ball.Complex), nu, x, 64)
		require.Less(t, z.Rad().Exp(), int64(12), name)
		for _, im := range []float64{-0x1p-40, 0, 0x1p-41} {
			x.Im.SetFloat64(im)
			assert.True(t, overlaps(z, f(c, new(ball.Complex), nu, x, 100)), "%s at %g", name, im)
		}
	}
}

// A plan made in strides alone would overrate this sum's tail by thousands of bits.
func TestLongSeriesNeedsNoSecondAttempt(t *testing.T) {
	c, nu := ball.NewContext(), new(ball.Real).SetInt64(20_000)
	blurred := new(ball.Real).Set(nu).AddError(ball.Pow2(-200))
	assert.Greater(t, special.BesselI(c, new(ball.Real), blurred, nu, 64).Accuracy(), 50)
}

func TestOrderThatMayBeAnInteger(t *testing.T) {
	for _, name := range []string{"BesselJ", "BesselY", "BesselI", "BesselK", "GammaUpper"} {
		c, f := ball.NewContext(), seriesForms[*ball.Real]()[name]
		nu, x := new(ball.Real).SetInt64(-3), new(ball.Real).SetInt64(2)
		exact := f(c, new(ball.Real), nu, x, 200)
		z := f(c, new(ball.Real), nu.AddError(ball.Pow2(-200)), x, 200)
		assert.True(t, balls.Overlap(z, exact) && z.Accuracy() > 150, name)
	}
}

// An identities value gives its functions one point, order and low precision.
type identities struct {
	c    *ball.Context
	nu   *ball.Real
	x    *ball.Complex
	prec int
}

func (s identities) at(name string, shift int64) *ball.Complex {
	nu := new(ball.Real).AddInt64(s.c, s.nu, shift, ball.Exact)
	return seriesForms[*ball.Complex]()[name](s.c, new(ball.Complex), nu, s.x, s.prec)
}

// exactly is the precision of the arithmetic that joins the functions.
const exactly = 600

func (s identities) mul(x, y *ball.Complex) *ball.Complex {
	return new(ball.Complex).Mul(s.c, x, y, exactly)
}
func (s identities) add(x, y *ball.Complex) *ball.Complex {
	return new(ball.Complex).Add(s.c, x, y, exactly)
}
func (s identities) sub(x, y *ball.Complex) *ball.Complex {
	return new(ball.Complex).Sub(s.c, x, y, exactly)
}

func (s identities) real(x *ball.Real) *ball.Complex { return new(ball.Complex).SetReal(x) }

func checkIdentities(t *testing.T, check func(s identities, equal func(name string, x, y *ball.Complex))) {
	testkit.Check(t, func(t *rapid.T) {
		c := ball.NewContext()
		check(identities{c, drawOrder(t, c), drawPoint(t), rapid.IntRange(2, 64).Draw(t, "prec")}, func(name string, x, y *ball.Complex) {
			require.True(t, x.IsFinite() && y.IsFinite() && overlaps(x, y), "%s: %v is not %v", name, x, y)
		})
	})
}

func TestBesselRecurrencesAndWronskians(t *testing.T) {
	checkIdentities(t, func(s identities, equal func(string, *ball.Complex, *ball.Complex)) {
		twice := s.add(s.real(s.nu), s.real(s.nu))
		for _, name := range []string{"BesselJ", "BesselY"} {
			equal(name, s.mul(s.x, s.add(s.at(name, -1), s.at(name, 1))), s.mul(twice, s.at(name, 0)))
		}
		equal("BesselI", s.mul(s.x, s.sub(s.at("BesselI", -1), s.at("BesselI", 1))), s.mul(twice, s.at("BesselI", 0)))
		equal("BesselK", s.mul(s.x, s.sub(s.at("BesselK", 1), s.at("BesselK", -1))), s.mul(twice, s.at("BesselK", 0)))

		w := s.sub(s.mul(s.at("BesselJ", 1), s.at("BesselY", 0)), s.mul(s.at("BesselJ", 0), s.at("BesselY", 1)))
		equal("J and Y", s.mul(s.mul(w, s.x), s.real(elem.Pi(s.c, new(ball.Real), exactly))), new(ball.Complex).SetInt64(2))
		w = s.add(s.mul(s.at("BesselI", 1), s.at("BesselK", 0)), s.mul(s.at("BesselI", 0), s.at("BesselK", 1)))
		equal("I and K", s.mul(w, s.x), new(ball.Complex).SetInt64(1))
	})
}

func TestIncompleteGammaRecurrences(t *testing.T) {
	checkIdentities(t, func(s identities, equal func(string, *ball.Complex, *ball.Complex)) {
		a, decay := s.real(s.nu), new(ball.Complex).Neg(s.x)
		kernel := s.mul(elem.Pow(s.c, new(ball.Complex), s.x, a, exactly), elem.Exp(s.c, decay, decay, exactly))
		equal("GammaUpper", s.sub(s.at("GammaUpper", 1), s.mul(a, s.at("GammaUpper", 0))), kernel)
		if !s.nu.IsInt() || s.nu.Sign() > 0 {
			equal("GammaLower", s.sub(s.mul(a, s.at("GammaLower", 0)), s.at("GammaLower", 1)), kernel)
			equal("Gamma", s.add(s.at("GammaLower", 0), s.at("GammaUpper", 0)), special.Gamma(s.c, a, a, s.prec))
		}
	})
}

func TestAiryWronskian(t *testing.T) {
	checkIdentities(t, func(s identities, equal func(string, *ball.Complex, *ball.Complex)) {
		ai, bi := special.AiryPrimes(s.c, s.x, s.prec)
		w := s.sub(s.mul(s.at("AiryAi", 0), bi), s.mul(s.at("AiryBi", 0), ai))
		equal("Ai and Bi", s.mul(w, s.real(elem.Pi(s.c, new(ball.Real), exactly))), new(ball.Complex).SetInt64(1))
	})
}

// Every precision must give a narrow ball around the same number, on whichever
// side of a change of method it falls.
func TestNoBandOfPrecisionGoesWrong(t *testing.T) {
	step := 1
	if testing.Short() {
		step = 13
	}
	points := map[string]float64{"Erf": 9.3, "Erfc": 9.3, "Erfi": 9.3, "Li2": -0.9, "AiryAi": 21.7, "AiryBi": -21.7}
	for name, f := range seriesForms[*ball.Real]() {
		for _, order := range []float64{2, math.Pi} {
			at, ok := points[name]
			if !ok {
				at = 57.97
			} else if order != 2 {
				continue
			}
			c, nu, x := ball.NewContext(), new(ball.Real).SetFloat64(order), new(ball.Real).SetFloat64(at)
			truth := f(c, new(ball.Real), nu, x, 700)
			for prec := 2; prec < 500; prec += step + prec/200 {
				z := f(c, new(ball.Real), nu, x, prec)
				require.True(t, balls.Overlap(z, truth) && z.Accuracy() >= prec-14, "%s at %d bits", name, prec)
			}
		}
	}
}
