package elem_test

import (
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/internal/frame"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

type (
	constantFunc = func(c *ball.Context, z *ball.Real, prec int) *ball.Real
	unaryFunc    = func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real
	binaryFunc   = func(c *ball.Context, z, x, y *ball.Real, prec int) *ball.Real
)

var constants = map[string]constantFunc{
	"Pi": elem.Pi, "E": elem.E, "Ln2": elem.Ln2, "Ln10": elem.Ln10,
	"Euler": elem.Euler, "Catalan": elem.Catalan, "Apery": elem.Apery,
}

var unaries = map[string]unaryFunc{
	"Rsqrt": elem.Rsqrt, "Cbrt": elem.Cbrt,
	"Exp": elem.Exp[*ball.Real], "Exp2": elem.Exp2, "Exp10": elem.Exp10, "Expm1": elem.Expm1,
	"Log": elem.Log[*ball.Real], "Log2": elem.Log2, "Log10": elem.Log10, "Log1p": elem.Log1p,
	"Sin": elem.Sin[*ball.Real], "Cos": elem.Cos[*ball.Real], "Tan": elem.Tan[*ball.Real],
	"Sec": elem.Sec, "Csc": elem.Csc, "Cot": elem.Cot,
	"SinPi": elem.SinPi[*ball.Real], "CosPi": elem.CosPi[*ball.Real], "TanPi": elem.TanPi,
	"Asin": elem.Asin[*ball.Real], "Acos": elem.Acos[*ball.Real], "Atan": elem.Atan[*ball.Real],
	"Sinh": elem.Sinh[*ball.Real], "Cosh": elem.Cosh[*ball.Real], "Tanh": elem.Tanh[*ball.Real],
	"Asinh": elem.Asinh[*ball.Real], "Acosh": elem.Acosh[*ball.Real], "Atanh": elem.Atanh[*ball.Real],
	"Floor": elem.Floor, "Ceil": elem.Ceil, "Round": elem.Round, "Trunc": elem.Trunc,
}

var binaries = map[string]binaryFunc{
	"Pow": elem.Pow[*ball.Real], "LogBase": elem.LogBase, "Atan2": elem.Atan2,
	"Hypot": elem.Hypot, "AGM": elem.AGM[*ball.Real], "Mod": elem.Mod,
}

// drawArgument draws a ball and a point of it, of ordinary size more often than not.
func drawArgument(t *rapid.T) (x, point *ball.Real) {
	spread := rapid.SampledFrom([]int64{1, 3, 10, 100}).Draw(t, "spread")
	return balls.Around(t, balls.Exact(t, 200, -spread, min(spread, 20)))
}

// A wide ball, at low precision and under any algorithm, must meet a narrow one
// around the value at any of its points. The recorded cases tie the narrow one to MPFR.
func TestBallsHoldTheValueAtEachPoint(t *testing.T) {
	for name, tuning := range elem.Tunings {
		t.Run(name, func(t *testing.T) {
			defer elem.Tune(tuning)()
			testkit.Check(t, func(t *rapid.T) {
				c, prec := ball.NewContext(), rapid.IntRange(1, 250).Draw(t, "prec")
				defer c.Close()
				x, a := drawArgument(t)
				y, b := drawArgument(t)
				check := func(name string, wide, narrow *ball.Real) {
					require.True(t, narrow.IsFinite() || !wide.IsFinite(), "%s is defined only at low precision", name)
					require.True(t, balls.Overlap(wide, narrow), "%s: %v misses %v", name, wide, narrow)
				}
				for _, name := range slices.Sorted(maps.Keys(unaries)) {
					z := c.Real().Set(x)
					check(name, unaries[name](c, z, z, prec), unaries[name](c, c.Real(), a, 700))
				}
				for _, name := range slices.Sorted(maps.Keys(binaries)) {
					f, first, second := binaries[name], c.Real().Set(x), c.Real().Set(y)
					narrow := f(c, c.Real(), a, b, 700)
					check(name, f(c, first, first, y, prec), narrow)
					check(name, f(c, second, x, second, prec), narrow)
				}
				require.NoError(t, c.Err())
			})
		})
	}
}

func TestExactArgumentsGiveNarrowBalls(t *testing.T) {
	for name, tuning := range elem.Tunings {
		t.Run(name, func(t *testing.T) {
			defer elem.Tune(tuning)()
			c := ball.NewContext()
			for _, prec := range []int{20, 64, 200, 1000, 6000} {
				for _, numerator := range []int64{1, 5, 12, 40, -3} {
					x := c.Real().SetInt64(numerator)
					x.QuoInt64(c, x, 7, prec).SetMid(x)
					for name, f := range unaries {
						if z := f(c, c.Real(), x, prec); z.IsFinite() {
							require.GreaterOrEqual(t, z.Accuracy(), prec-6, "%s(%d/7)", name, numerator)
						}
					}
				}
			}
		})
	}
}

func TestConstantsAgreeAcrossPrecisions(t *testing.T) {
	for name, f := range constants {
		c := ball.NewContext()
		narrow := f(c, c.Real(), 3000)
		for prec := 1; prec < 2000; prec += 1 + prec/4 {
			lastdigit.FreeCaches()
			z := f(c, c.Real(), prec)
			require.True(t, balls.Overlap(z, narrow), "%s at %d bits", name, prec)
			require.GreaterOrEqual(t, z.Accuracy(), prec-4, name)
		}
	}
}

func TestEulersTwoAlgorithmsAgree(t *testing.T) {
	c, both := ball.NewContext(), []frame.ConstantAlgorithm{frame.Elem.EulerUncorrected, frame.Elem.EulerCorrected}
	for i, f := range both {
		narrow := c.Real()
		both[1-i](c, narrow, 1000)
		for prec := 1; prec < 800; prec += 1 + prec/8 {
			z := c.Real()
			f(c, z, prec)
			require.True(t, balls.Overlap(z, narrow), "algorithm %d at %d bits", i, prec)
			require.GreaterOrEqual(t, z.Accuracy(), prec-4)
		}
	}
}

func TestLogByTheMean(t *testing.T) {
	defer elem.Tune(elem.ForceMean)()
	c := ball.NewContext(lastdigit.WithWorkers(1))
	elem.Log(c, c.Real(), c.Real().SetInt64(3), 300)
	require.False(t, elem.MeanPays(c, 300), "a lone call must not compute the constants")
	elem.Pi(c, c.Real(), 400)
	elem.Ln2(c, c.Real(), 400)
	require.True(t, elem.MeanPays(c, 300))
	several := ball.NewContext(lastdigit.WithWorkers(2))
	testkit.Check(t, func(t *rapid.T) {
		defer c.Release(c.Mark())
		x, prec := balls.Exact(t, 200, -20, 20), rapid.IntRange(1, 250).Draw(t, "prec")
		if x.Abs(x); rapid.Bool().Draw(t, "beside 1") || x.IsZero() {
			x.AddInt64(c, x, 1, ball.Exact)
		}
		z := c.Real().Set(x)
		elem.Log(c, z, z, prec)
		require.True(t, balls.Overlap(z, elem.Log(several, new(ball.Real), x, 1500)))
		require.GreaterOrEqual(t, z.Accuracy(), prec-4)
	})
}

func TestRootsHoldTheirPowers(t *testing.T) {
	defer elem.Tune(func() {})()
	testkit.Check(t, func(t *rapid.T) {
		c, prec := ball.NewContext(), rapid.IntRange(1, 1500).Draw(t, "prec")
		defer c.Close()
		x, n := balls.Exact(t, 200, -100, 100), rapid.UintRange(3, 1<<16).Draw(t, "n")
		z := elem.Root(c, c.Real(), x.Abs(x), n, prec)
		require.GreaterOrEqual(t, z.Accuracy(), prec-3)
		narrow := elem.Root(c, c.Real(), x, n, 3000)
		require.True(t, balls.Overlap(z, narrow))
		require.True(t, balls.Overlap(ball.PowUint(c, narrow, narrow, uint64(n), 3100), x))
	})
}
