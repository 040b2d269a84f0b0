package plot_test

import (
	"context"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/plot"
)

func ExampleCurve() {
	lines, _ := plot.Curve(elem.Tan[*ball.Real], plot.Range{From: 0, To: 6})
	for _, line := range lines {
		fmt.Printf("%.3f to %.3f\n", line[0].X, line[len(line)-1].X)
	}
	// Output:
	// 0.000 to 1.571
	// 1.571 to 4.712
	// 4.712 to 6.000
}

func ExampleSurface() {
	side := plot.Range{From: 0, To: 4}
	grid, _ := plot.Surface(elem.Hypot, side, side)
	fmt.Println(grid.X[192], grid.Y[256], grid.Z[256][192])
	// Output: 3 4 5
}

func funcOf(t *testing.T, text string) plot.Func {
	e, err := expr.Parse(text)
	require.NoError(t, err)
	return func(c *ball.Context, y, x *ball.Real, prec int) *ball.Real {
		return e.Enclose(c, y, map[string]*ball.Real{"x": x}, prec)
	}
}

func curveOf(t *testing.T, text string, from, to float64) []plot.Line {
	lines, err := plot.Curve(funcOf(t, text), plot.Range{From: from, To: to})
	require.NoError(t, err)
	return lines
}

func TestLinesStayNearTheCurve(t *testing.T) {
	for text, f := range map[string]func(float64) float64{
		"sin(1/x)":             func(x float64) float64 { return math.Sin(1 / x) },
		"abs(x-0.3)":           func(x float64) float64 { return math.Abs(x - 0.3) },
		"exp(-1e5*(x-0.4)^2)":  func(x float64) float64 { return math.Exp(-1e5 * (x - 0.4) * (x - 0.4)) },
		"sinpi(128*(x-1)/.99)": func(x float64) float64 { return math.Sin(math.Pi * 128 * (x - 1) / .99) },
	} {
		lines := curveOf(t, text, 0.01, 1)
		require.Len(t, lines, 1, text)
		for i, b := range lines[0][1:] {
			a := lines[0][i]
			require.Less(t, a.X, b.X)
			require.InDelta(t, f(b.X), b.Y, 1e-12, text)
			require.InDelta(t, f((a.X+b.X)/2), (a.Y+b.Y)/2, 0.005, "%s at %v", text, a.X)
		}
	}
}

func TestCancellationAddsNoNoise(t *testing.T) {
	for _, p := range curveOf(t, "(1-cos(x))/x^2", 1e-15, 1e-9)[0] {
		require.InDelta(t, 0.5, p.Y, 1e-15, p.X)
	}
}

func TestPointsGoWhereTheyAreNeeded(t *testing.T) {
	assert.Len(t, curveOf(t, "3*x", 0, 1)[0], 257)
	line := curveOf(t, "sin(1/x)", 0.01, 1)[0]
	assert.Less(t, line[len(line)/2].X, 0.1)
}

func TestGaps(t *testing.T) {
	for text, want := range map[string][]float64{ // the ends of the lines
		"1/x":             {-2, 0, 0, 3},
		"1/(x-1)^2":       {-2, 1, 1, 3},
		"ln(abs(x))":      {-2, 0, 0, 3},
		"sqrt(x^2-1)":     {-2, -1, 1, 3},
		"ln(x)":           {0, 3},
		"sign(x-1/3)":     {-2, 1. / 3, 1. / 3, 3},
		"floor(x/2+0.25)": {-2, -0.5, -0.5, 1.5, 1.5, 3},
		"cbrt(x)":         {-2, 3},
		"atan(1e6*x)":     {-2, 3},
		"1/(x^2+1e-12)":   {-2, 3},
		"sin(pi)*x":       {-2, 3},
	} {
		assertEnds(t, want, curveOf(t, text, -2, 3), text)
	}
}

func assertEnds(t *testing.T, want []float64, lines []plot.Line, text string) {
	var ends []float64
	for _, line := range lines {
		ends = append(ends, line[0].X, line[len(line)-1].X)
	}
	if assert.Len(t, ends, len(want), text) {
		assert.InDeltaSlice(t, want, ends, 1e-4, text)
	}
}

func TestParametricCircle(t *testing.T) {
	lines, err := plot.Parametric(elem.Cos[*ball.Real], elem.Sin[*ball.Real], plot.Range{From: 0, To: 100})
	require.NoError(t, err)
	require.Len(t, lines, 1)
	for i, b := range lines[0][1:] {
		a := lines[0][i]
		require.InDelta(t, math.Cos(b.T), b.X, 1e-15)
		require.InDelta(t, 1, math.Hypot(a.X+b.X, a.Y+b.Y)/2, 0.005)
	}
}

func TestSurface(t *testing.T) {
	grid, err := plot.Surface(elem.Pow[*ball.Real], plot.Range{From: -1, To: 2}, plot.Range{From: 0.1, To: 0.9})
	require.NoError(t, err)
	for row, y := range grid.Y {
		for column, x := range grid.X {
			z := grid.Z[row][column]
			if math.IsNaN(z) != (x < 0) || math.Abs(z-math.Pow(x, y)) > 0.02 {
				require.FailNow(t, "wrong height", "%v at %v, %v", z, x, y)
			}
		}
	}
	sampled := slices.DeleteFunc(slices.Concat(grid.Sampled...), func(s bool) bool { return !s })
	assert.Less(t, len(sampled), 257*257/4)
}

func TestErrors(t *testing.T) {
	sin, unit := elem.Sin[*ball.Real], plot.Range{From: 0, To: 1}
	for _, r := range []plot.Range{{}, {From: 1}, {To: math.NaN()}, {To: math.Inf(1)}} {
		_, err := plot.Curve(sin, r)
		require.ErrorIs(t, err, lastdigit.ErrDomain)
	}
	_, err := plot.Curve(sin, plot.Range{From: 1, To: 1 + 1e-15})
	require.ErrorIs(t, err, lastdigit.ErrLimit)
	_, err = plot.Parametric(sin, nil, unit)
	require.ErrorIs(t, err, lastdigit.ErrDomain)
	_, err = plot.Surface(nil, unit, unit)
	require.ErrorIs(t, err, lastdigit.ErrDomain)
	_, err = plot.Curve(elem.Log[*ball.Real], plot.Range{From: -2, To: -1})
	require.ErrorContains(t, err, "plot.Curve: outside the domain: no point")

	ctx, cancel := context.WithCancel(t.Context())
	_, err = plot.Curve(func(c *ball.Context, y, x *ball.Real, prec int) *ball.Real {
		cancel()
		return sin(c, y, x, prec)
	}, unit, lastdigit.WithContext(ctx))
	require.ErrorIs(t, err, context.Canceled)
}
