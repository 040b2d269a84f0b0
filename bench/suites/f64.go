package suites

import (
	"math"
	"math/rand/v2"

	"github.com/lastdigit-go/lastdigit/bench/harness"
	"github.com/lastdigit-go/lastdigit/funcs/f64"
)

const packageMath = "math"

func init() {
	const named = `^(exp|log|sin|atan)$`
	register(harness.Suite{
		Name: "f64",
		About: "One call of package f64 and of package math, on 4,096 random arguments in turn. They lie in [0, 20], " +
			"or in [0, 1] or [1, 20] where the domain asks for it. Package math does not round correctly.",
		Rows: doubleRows,
		Bars: []harness.Bar{
			{Rows: named, Of: harness.Library, To: packageMath, Mean: true, AtMost: 2},
			{Rows: named, Of: harness.Library, Metric: harness.Allocs, AtMost: 0.01},
		},
	})
}

func doubleRows() []harness.Row {
	type call = func(float64) float64
	const basic, others = "The basic functions", "The others"
	row := func(table, name string, ours, theirs call, from, to float64) harness.Row {
		return harness.Row{Name: name, Table: table, Cycle: doubleArguments, Contenders: []harness.Contender{
			{Name: harness.Native, Setup: doubleLoop(ours, from, to)},
			harness.Peer(packageMath, doubleLoop(theirs, from, to)),
		}}
	}
	two := func(f func(x, y float64) float64) call { return func(x float64) float64 { return f(x, 20.5-x) } }
	logGamma := func(f func(float64) (float64, int)) call {
		return func(x float64) float64 { v, _ := f(x); return v }
	}
	fifth := func(f func(int, float64) float64) call { return func(x float64) float64 { return f(5, x) } }
	return []harness.Row{
		row(basic, "exp", f64.Exp, math.Exp, 0, 20),
		row(basic, "log", f64.Log, math.Log, 0, 20),
		row(basic, "sin", f64.Sin, math.Sin, 0, 20),
		row(basic, "atan", f64.Atan, math.Atan, 0, 20),
		row(others, "exp2", f64.Exp2, math.Exp2, 0, 20),
		row(others, "expm1", f64.Expm1, math.Expm1, 0, 20),
		row(others, "log2", f64.Log2, math.Log2, 0, 20),
		row(others, "log10", f64.Log10, math.Log10, 0, 20),
		row(others, "log1p", f64.Log1p, math.Log1p, 0, 20),
		row(others, "pow", two(f64.Pow), two(math.Pow), 0, 20),
		row(others, "cbrt", f64.Cbrt, math.Cbrt, 0, 20),
		row(others, "hypot", two(f64.Hypot), two(math.Hypot), 0, 20),
		row(others, "cos", f64.Cos, math.Cos, 0, 20),
		row(others, "tan", f64.Tan, math.Tan, 0, 20),
		row(others, "asin", f64.Asin, math.Asin, 0, 1),
		row(others, "acos", f64.Acos, math.Acos, 0, 1),
		row(others, "atan2", two(f64.Atan2), two(math.Atan2), 0, 20),
		row(others, "sinh", f64.Sinh, math.Sinh, 0, 20),
		row(others, "cosh", f64.Cosh, math.Cosh, 0, 20),
		row(others, "tanh", f64.Tanh, math.Tanh, 0, 20),
		row(others, "asinh", f64.Asinh, math.Asinh, 0, 20),
		row(others, "acosh", f64.Acosh, math.Acosh, 1, 20),
		row(others, "atanh", f64.Atanh, math.Atanh, 0, 1),
		row(others, "gamma", f64.Gamma, math.Gamma, 0, 20),
		row(others, "lgamma", logGamma(f64.Lgamma), logGamma(math.Lgamma), 0, 20),
		row(others, "erf", f64.Erf, math.Erf, 0, 20),
		row(others, "erfc", f64.Erfc, math.Erfc, 0, 20),
		row(others, "erfinv", f64.Erfinv, math.Erfinv, 0, 1),
		row(others, "j0", f64.J0, math.J0, 0, 20),
		row(others, "y0", f64.Y0, math.Y0, 0, 20),
		row(others, "j5", fifth(f64.Jn), fifth(math.Jn), 0, 20),
		row(others, "y5", fifth(f64.Yn), fifth(math.Yn), 0, 20),
	}
}

const doubleArguments = 4096

func doubleLoop(f func(float64) float64, from, to float64) func() harness.Loop {
	return func() harness.Loop {
		var xs, ys [doubleArguments]float64
		random := rand.New(rand.NewPCG(1, 2))
		for i := range xs {
			xs[i] = from + (to-from)*random.Float64()
		}
		return func(n int) error {
			for i := range uint(n) {
				ys[i%doubleArguments] = f(xs[i%doubleArguments])
			}
			return nil
		}
	}
}
