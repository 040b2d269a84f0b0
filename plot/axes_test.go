package plot_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/plot"
)

func ExampleAxes() {
	lines, _ := plot.Axes{LogY: true}.Curve(elem.Cos[*ball.Real], plot.Range{From: 0, To: 6})
	for _, line := range lines {
		fmt.Printf("%.3f to %.3f\n", line[0].X, line[len(line)-1].X)
	}
	// Output:
	// 0.000 to 1.571
	// 4.712 to 6.000
}

var logLog = plot.Axes{LogX: true, LogY: true}

func TestLogSamplesAreEven(t *testing.T) {
	for _, r := range []plot.Range{{From: 1e-300, To: 1e300}, {From: 0.01, To: 100}, {From: 1e200, To: 1.0000000001e200}} {
		curve, err := logLog.Curve(funcOf(t, "sqrt(x)"), r)
		require.NoError(t, err)
		parametric, err := logLog.Parametric(funcOf(t, "x"), funcOf(t, "sqrt(x)"), r)
		require.NoError(t, err)
		require.Equal(t, curve, parametric)

		line := curve[0]
		require.Len(t, line, 257, "a power is straight, and needs no refinement")
		assert.Equal(t, []float64{r.From, r.To}, []float64{line[0].X, line[256].X})
		step := math.Log(math.Sqrt(r.To)/math.Sqrt(r.From)) / 128
		for i, p := range line[1:] {
			require.InEpsilon(t, math.Sqrt(p.X), p.Y, 1e-15)
			require.InEpsilon(t, step, math.Log(p.X/line[i].X), 0.51)
		}
	}
}

func TestLinesStayNearTheCurveOnLogAxes(t *testing.T) {
	for text, f := range map[string]func(float64) float64{
		"x^2*(1.1+sin(9*ln(x)))": func(x float64) float64 { return x * x * (1.1 + math.Sin(9*math.Log(x))) },
		"1/((x^2-1)^2+1e-4)":     func(x float64) float64 { return 1 / ((x*x-1)*(x*x-1) + 1e-4) },
	} {
		lines, err := logLog.Curve(funcOf(t, text), plot.Range{From: 1e-4, To: 1e3})
		require.NoError(t, err)
		require.Len(t, lines, 1, text)
		for i, b := range lines[0][1:] {
			a := lines[0][i]
			require.InEpsilon(t, f(math.Sqrt(a.X*b.X)), math.Sqrt(a.Y*b.Y), 0.1, "%s at %v", text, a.X)
		}
	}
}

func TestGapsOnALogAxis(t *testing.T) {
	for text, want := range map[string][]float64{ // the ends of the lines
		"x":                 {0, 3},
		"x^2-1":             {-2, -1, 1, 3},
		"(x-1/3)^2":         {-2, 1. / 3, 1. / 3, 3},
		"x^2+1e-12":         {-2, 3},
		"10^(-300*x)":       {-1, 1},
		"1e-9^sign(x-1/3)":  {-2, 1. / 3, 1. / 3, 3},
		"sin(x)^2+cos(x)^2": {-2, 3},
	} {
		lines, err := plot.Axes{LogY: true}.Curve(funcOf(t, text), plot.Range{From: -2, To: 3})
		require.NoError(t, err, text)
		assertEnds(t, want, lines, text)
	}
}

func TestLastPlacesAreNotRefinedOnALogAxis(t *testing.T) {
	lines, err := plot.Axes{LogY: true}.Curve(funcOf(t, "1+1e-15*sin(x)"), plot.Range{From: 0, To: 9})
	require.NoError(t, err)
	assert.Len(t, lines[0], 257)
}

func TestSurfaceOnLogAxes(t *testing.T) {
	grid, err := plot.Axes{LogX: true}.Surface(elem.Hypot, plot.Range{From: 1e-4, To: 1e4}, plot.Range{From: -1, To: 1})
	require.NoError(t, err)
	for i := 0; i <= 256; i += 32 {
		assert.InEpsilon(t, math.Pow10(i/32-4), grid.X[i], 1e-14)
		assert.InDelta(t, float64(i)/128-1, grid.Y[i], 1e-15)
		assert.InEpsilon(t, math.Hypot(grid.X[i], grid.Y[i]), grid.Z[i][i], 1e-15)
	}
}

func TestLogRangesMustBePositive(t *testing.T) {
	exp := elem.Exp[*ball.Real]
	for _, r := range []plot.Range{{From: 0, To: 1}, {From: -2, To: -1}, {From: 1e-310, To: 1}} {
		_, err := logLog.Curve(exp, r)
		require.ErrorIs(t, err, lastdigit.ErrDomain)
		require.ErrorContains(t, err, "must be positive")
		_, err = plot.Axes{LogY: true}.Surface(elem.Hypot, r, r)
		require.ErrorContains(t, err, "must be positive")
		_, err = logLog.Parametric(exp, exp, r)
		require.NoError(t, err, "t is on no axis")
	}
}
