package special_test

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

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/internal/fixed"
	"github.com/lastdigit-go/lastdigit/funcs/special"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
	"github.com/lastdigit-go/lastdigit/internal/testkit/cmplxtest"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors/calls"
)

func eachGammaTuning(t *testing.T, test func(t *testing.T, index int)) {
	for i, name := range slices.Sorted(maps.Keys(special.GammaTunings)) {
		t.Run(name, func(t *testing.T) {
			defer special.TuneGamma(special.GammaTunings[name])()
			test(t, i)
		})
	}
}

func TestEveryGammaMethodGivesTheVectors(t *testing.T) {
	stride := len(special.GammaTunings)
	if testing.Short() {
		stride *= 20
	}
	onReals, onComplexes := vectors.ReadCases(t, "gamma"), vectors.ReadCases(t, "gamma-complex")
	eachGammaTuning(t, func(t *testing.T, first int) {
		for i := first; i < len(onReals); i += stride {
			c := onReals[i]
			z := c.NewFloat()
			require.NoError(t, c.Check(calls.Gamma[c.Func](z, c.Args, nil), z))
		}
		for i := first; i < len(onComplexes); i += 3 * stride {
			require.NoError(t, cmplxtest.Replay(onComplexes[i], cmplxtest.Gamma()[onComplexes[i].Func]))
		}
	})
}

func gammaForms[T ball.Number[T]]() map[string]seriesForm[T] {
	forms := map[string]seriesForm[T]{
		"Gamma": ofX(special.Gamma[T]), "Rgamma": ofX(special.Rgamma[T]), "Lgamma": ofX(special.Lgamma[T]),
		"Digamma": ofX(special.Digamma[T]), "Zeta": ofX(special.Zeta[T]), "Beta": ofBoth(special.Beta[T]),
	}
	for _, k := range []int64{0, -1, 1, 3} {
		forms[fmt.Sprint("LambertW", k)] = ofX(func(c *ball.Context, z, x T, prec int) T { return special.LambertW(c, z, x, k, prec) })
	}
	return forms
}

func TestGammaBallsHoldEachOfTheirPoints(t *testing.T) {
	t.Run("real", func(t *testing.T) { checkBalls(t, gammaForms[*ball.Real]()) })
	t.Run("complex", func(t *testing.T) { checkBalls(t, gammaForms[*ball.Complex]()) })
}

func TestRemaindersHoldWhereTheyDominate(t *testing.T) {
	for _, name := range []string{"Lgamma", "Digamma", "Zeta"} {
		f := gammaForms[*ball.Complex]()[name]
		testkit.Check(t, func(t *rapid.T) {
			c, x := ball.NewContext(), drawPoint(t)
			truth := f(c, new(ball.Complex), nil, x, 300)
			defer special.TuneGamma(special.Starved)()
			// An inexact argument is not tried again with more bits.
			x.Re.AddError(ball.Pow2(-1000))
			z := f(c, new(ball.Complex), nil, x, rapid.IntRange(30, 200).Draw(t, "prec"))
			require.True(t, overlaps(z, truth), "%s: %v misses %v", name, z, truth)
		})
	}
}

func TestGammaRecurrences(t *testing.T) {
	eachGammaTuning(t, func(t *testing.T, _ int) {
		checkIdentities(t, func(s identities, equal func(string, *ball.Complex, *ball.Complex)) {
			if s.x.Im.IsZero() && s.x.Re.IsInt() {
				return
			}
			at := func(name string, x *ball.Complex) *ball.Complex {
				return gammaForms[*ball.Complex]()[name](s.c, new(ball.Complex), s.nu, x, s.prec)
			}
			one := new(ball.Complex).SetInt64(1)
			x, next, mirror := s.x, s.add(s.x, one), s.sub(one, s.x)
			pi := s.real(elem.Pi(s.c, new(ball.Real), exactly))
			equal("Γ(x + 1)", at("Gamma", next), s.mul(x, at("Gamma", x)))
			equal("reflection", s.mul(s.mul(at("Rgamma", x), at("Rgamma", mirror)), pi), elem.SinPi(s.c, new(ball.Complex), x, exactly))
			equal("log Γ(x + 1)", at("Lgamma", next), s.add(at("Lgamma", x), elem.Log(s.c, new(ball.Complex), x, exactly)))
			equal("ψ(x + 1)", s.mul(x, s.sub(at("Digamma", next), at("Digamma", x))), one)
			if !s.nu.IsInt() {
				equal("B(x + 1, y)", s.mul(at("Beta", next), s.add(x, s.real(s.nu))), s.mul(at("Beta", x), x))
			}
			xi := func(x *ball.Complex) *ball.Complex {
				half := new(ball.Complex).Mul2Exp(x, -1)
				return s.mul(s.mul(at("Zeta", x), at("Gamma", half)), elem.Pow(s.c, half, pi, new(ball.Complex).Neg(half), exactly))
			}
			equal("ξ(1 − x)", xi(x), xi(mirror))
		})
	})
}

// Branch k has its imaginary part between (2k − 2)·π and (2k + 2)·π, and above that
// of branch k − 1 unless both are real.
func TestLambertBranchesAreInOrder(t *testing.T) {
	steps := 24
	if testing.Short() {
		steps = 4
	}
	c := ball.NewContext()
	for _, centre := range []float64{0, -1 / math.E} {
		for i := range steps * (steps + 1) {
			size := math.Exp2(math.Sinh(6 * (float64(i%steps)/float64(steps) - 0.55)))
			sin, cos := math.Sincos(math.Pi * float64(i/steps) / float64(steps))
			x := balls.Complex(new(ball.Real).SetFloat64(centre+size*cos), new(ball.Real).SetFloat64(size*sin))
			var below *ball.Complex
			for k := int64(-2); k <= 2; k++ {
				w := special.LambertW(c, new(ball.Complex), x, k, 100)
				product := elem.Exp(c, new(ball.Complex), w, 200)
				require.True(t, w.Accuracy() > 90 && overlaps(product.Mul(c, product, w, 200), x), "branch %d at %v", k, x)
				require.LessOrEqual(t, math.Abs(w.Im.MidFloat64()/math.Pi-float64(2*k)), 2.0)
				require.True(t, below == nil || below.Im.Cmp(c, &w.Im) < 0 || w.Im.IsZero() && below.Re.Cmp(c, &w.Re) < 0, "branch %d at %v", k, x)
				below = w
			}
		}
	}
}

func TestGammaKeepsAnInexactArgumentUseful(t *testing.T) {
	for _, prec := range []int{100, 3600} {
		for name, f := range gammaForms[*ball.Complex]() {
			for _, at := range []complex128{0.3, -0.3, -7.3, 40.1, 1 + 2i, -0.2 + 30i, -20.5 - 9i} {
				if prec > 100 && (testing.Short() || real(at) != -0.2) {
					continue
				}
				c, x := ball.NewContext(), balls.Complex(new(ball.Real).SetFloat64(real(at)), new(ball.Real).SetFloat64(imag(at)))
				if x.Re.AddError(ball.Pow2(int64(-prec))); imag(at) != 0 {
					x.Im.AddError(ball.Pow2(int64(-prec)))
				}
				z := f(c, new(ball.Complex), new(ball.Real).SetFloat64(2.6), x, prec)
				assert.Greater(t, z.Accuracy(), prec-24, "%s(%v)", name, at)
			}
		}
	}
}

func TestGammaBallsThatStraddleACutHoldBothSides(t *testing.T) {
	for name, f := range gammaForms[*ball.Complex]() {
		for _, re := range []float64{-2.5, -0.45, -0.2, 0.2} {
			c, nu, x := ball.NewContext(), new(ball.Real).SetFloat64(2.6), new(ball.Complex)
			x.Re.SetFloat64(re)
			x.Im.AddError(ball.Pow2(-40))
			z := f(c, new(ball.Complex), nu, x, 64)
			require.Less(t, z.Rad().Exp(), int64(8), name)
			for _, im := range []float64{-0x1p-40, 0, 0x1p-41} {
				x.Im.SetFloat64(im)
				assert.True(t, overlaps(z, f(c, new(ball.Complex), nu, x, 100)), "%s at %g, %g", name, re, im)
			}
		}
	}
}

// The precisions cover the ends of the Taylor series' table and of the cached coefficients.
func TestNoBandOfPrecisionGoesWrongForGamma(t *testing.T) {
	step, top := 1, 4500
	if testing.Short() {
		step, top = 17, 700
	}
	c, nu := ball.NewContext(), new(ball.Real).SetFloat64(2.6)
	for name, at := range map[string]float64{"Gamma": -5.3, "Lgamma": 57.97, "Digamma": 3.3, "Zeta": 57.97, "Beta": 9.3, "LambertW0": 3.3, "LambertW-1": -0.3} {
		f, x := gammaForms[*ball.Real]()[name], new(ball.Real).SetFloat64(at)
		restore := special.TuneGamma(special.GammaTunings["long sums"])
		truth := f(c, new(ball.Real), nu, x, top+64)
		restore()
		for prec := 2; prec < top; prec += step + prec/80 {
			z := f(c, new(ball.Real), nu, x, prec)
			require.True(t, z.Cmp(c, truth) == 0 && z.Accuracy() >= prec-14, "%s at %d bits", name, prec)
		}
	}
}

// Rounding to the precision would hide a fault in the kernel's own count of its errors.
func TestTaylorSeriesCountsItsErrors(t *testing.T) {
	defer special.TuneGamma(func() {})()
	testkit.Check(t, func(t *rapid.T) {
		c, w := ball.NewContext(), fixed.Get()
		defer w.Put()
		// The last word has the least to spare just below a multiple of 64 bits.
		prec := 64*rapid.IntRange(1, 55).Draw(t, "words") - rapid.IntRange(0, 62).Draw(t, "spare")
		x := new(ball.Real).SetInt64(rapid.Int64Range(-80, 80).Draw(t, "halves"))
		x.Mul2Exp(x, -1).Add(c, x, balls.Exact(t, 900, -70, -1), ball.Exact)
		mant, _ := x.MidBits()
		if r := w.Gamma(&fixed.Number{Mant: mant, Exp: x.MidExp(), Neg: x.MidSign() < 0}, prec); r != nil {
			z := new(ball.Real).SetBits(r.Neg, r.Words, r.Exp, ball.Exact).AddError(ball.NewMag(r.Err, r.ErrExp))
			require.True(t, balls.Overlap(z, special.Gamma(c, x, x, prec+200)) && z.Accuracy() >= prec-4)
		}
	})
}

func TestGammaOfAFraction(t *testing.T) {
	defer special.TuneGamma(special.GammaTunings["splitting"])()
	testkit.Check(t, func(t *rapid.T) {
		c, prec := ball.NewContext(), rapid.IntRange(2, 200).Draw(t, "prec")
		x := big.NewRat(rapid.Int64Range(-3000, 3000).Draw(t, "p"), rapid.Int64Range(1, 1<<33).Draw(t, "q"))
		truth := special.Gamma(c, new(ball.Real), new(ball.Real).SetRat(c, x, 400), 300)
		z := special.GammaRat(c, new(ball.Real), x, prec)
		require.Equal(t, truth.IsFinite(), z.IsFinite())
		require.True(t, !z.IsFinite() || balls.Overlap(z, truth) && z.Accuracy() >= prec-8, "%v is not %v", z, truth)
	})
}

func TestReciprocalGammaIsEntire(t *testing.T) {
	c := ball.NewContext()
	for _, n := range []int64{0, -1, -40} {
		x := new(ball.Real).SetInt64(n)
		assert.True(t, special.Rgamma(c, new(ball.Real), x, 64).IsZero())
		z := special.Rgamma(c, new(ball.Real), x.AddError(ball.Pow2(-300)), 64)
		assert.True(t, z.ContainsZero() && z.Upper().Exp() < -100, "%v", z)
	}
}

func BenchmarkThresholds(b *testing.B) {
	for _, run := range []struct {
		knob, form string
		at         float64 // an integer, or else the seed of a full-length argument
		precs      []int
		values     []float64
	}{
		{"stirlingReach", "Digamma", 3.3, []int{64, 140, 1040, 4000, 33_000}, []float64{0.17, 0.25, 0.35, 0.5}},
		{"stirlingSplitBits", "Digamma", 3.3, []int{2000, 4000, 8000}, []float64{0, 1e9}},
		{"stirlingSplitDepth", "Gamma", 3.3, []int{8000, 33_000}, []float64{3, 4, 5, 6, 7}},
		{"risingBlockBits", "Digamma", 3.3, []int{500, 1000, 2000, 4000}, []float64{0, 1e9}},
		{"rationalBits", "Gamma", 0.125, []int{4000, 8000, 16_000, 33_000}, []float64{0, 1e9}},
		{"zetaReach", "Zeta", 3.3, []int{64, 140, 1040, 4000}, []float64{0.15, 0.2, 0.3, 0.45}},
		{"eulerReach", "Zeta", 117.3, []int{1040}, []float64{0, 8}},
		{"borweinBits", "Zeta", 5, []int{1000, 2000, 4000, 8000}, []float64{0, 1e9}},
	} {
		for _, prec := range run.precs {
			c, x, z := ball.NewContext(), new(ball.Real).SetFloat64(run.at), new(ball.Real)
			if x.MidPrec() > 32 {
				x.Mul(c, x, x, prec).AddInt64(c, x, 1, prec).Sqrt(c, x, prec).SetMid(x)
			}
			for _, value := range run.values {
				b.Run(fmt.Sprintf("%s/%d/%g", run.knob, prec, value), func(b *testing.B) {
					defer special.TuneGamma(func() { special.GammaTunings["default"](); special.GammaKnobs[run.knob](value) })()
					f := gammaForms[*ball.Real]()[run.form]
					f(c, z, nil, x, prec)
					for b.Loop() {
						f(c, z, nil, x, prec)
					}
				})
			}
		}
	}
}
