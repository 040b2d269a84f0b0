// Package doubles compares package f64 with MPFR, and draws the cases for that.
package doubles

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit/bench/peer/mpfr"
	"github.com/lastdigit-go/lastdigit/funcs/f64"
)

// A Call takes a function's one argument as x, or its two as x and y. An order is x.
type Call = func(x, y float64) float64

// A Function is one result of a function of package f64.
type Function struct {
	Name string
	Ours Call
	peer mpfr.Func

	from, to float64                     // where the last argument is most often drawn
	first    func(d draw) float64        // draws the first of two arguments
	exact    func(d draw) (x, y float64) // draws exact cases and ties
}

func unary(name string, f func(float64) float64, peer mpfr.Func, from, to float64) Function {
	return Function{Name: name, Ours: func(x, _ float64) float64 { return f(x) }, peer: peer, from: from, to: to}
}

func bessel(name string, f func(int, float64) float64, peer mpfr.Func, from float64, order func(draw) float64) Function {
	return Function{Name: name, Ours: func(n, x float64) float64 { return f(int(n), x) }, peer: peer, from: from, to: 80, first: order}
}

// fixedOrder gives a function of one argument the form of MPFR's of two.
func fixedOrder(name string, f func(float64) float64, peer mpfr.Func, from, order float64) Function {
	return bessel(name, func(_ int, x float64) float64 { return f(x) }, peer, from, func(draw) float64 { return order })
}

// Functions lists them all.
func Functions() []Function {
	order := func(d draw) float64 { return float64(d.IntN(61) - 30) }
	number := func(d draw) float64 { return d.number(-20, 20) }
	power := unary("Pow10", func(n float64) float64 { return f64.Pow10(int(n)) }, mpfr.Exp10, 0, 0)
	power.exact = func(d draw) (x, y float64) { return float64(d.IntN(700) - 350), 0 }
	return []Function{
		unary("Exp", f64.Exp, mpfr.Exp, -750, 715),
		unary("Exp2", f64.Exp2, mpfr.Exp2, -1080, 1030),
		unary("Expm1", f64.Expm1, mpfr.Expm1, -45, 715),
		unary("Log", f64.Log, mpfr.Log, 0, 20),
		unary("Log2", f64.Log2, mpfr.Log2, 0, 20),
		unary("Log10", f64.Log10, mpfr.Log10, 0, 20),
		unary("Log1p", f64.Log1p, mpfr.Log1p, -1, 20),
		{Name: "Pow", Ours: f64.Pow, peer: mpfr.Pow, from: -250, to: 250, first: draw.base, exact: draw.exactPower},
		power,
		unary("Cbrt", f64.Cbrt, mpfr.Cbrt, -1000, 1000),
		{Name: "Hypot", Ours: f64.Hypot, peer: mpfr.Hypot, from: -20, to: 20, first: number, exact: draw.legs},
		unary("Sin", f64.Sin, mpfr.Sin, -2e6, 2e6),
		unary("Cos", f64.Cos, mpfr.Cos, -2e6, 2e6),
		unary("Sincos.sin", func(x float64) float64 { s, _ := f64.Sincos(x); return s }, mpfr.Sin, -200, 200),
		unary("Sincos.cos", func(x float64) float64 { _, c := f64.Sincos(x); return c }, mpfr.Cos, -200, 200),
		unary("Tan", f64.Tan, mpfr.Tan, -2e6, 2e6),
		unary("Asin", f64.Asin, mpfr.Asin, -1, 1),
		unary("Acos", f64.Acos, mpfr.Acos, -1, 1),
		unary("Atan", f64.Atan, mpfr.Atan, -200, 200),
		{Name: "Atan2", Ours: f64.Atan2, peer: mpfr.Atan2, from: -20, to: 20, first: number},
		unary("Sinh", f64.Sinh, mpfr.Sinh, -715, 715),
		unary("Cosh", f64.Cosh, mpfr.Cosh, -715, 715),
		unary("Tanh", f64.Tanh, mpfr.Tanh, -22, 22),
		unary("Asinh", f64.Asinh, mpfr.Asinh, -200, 200),
		unary("Acosh", f64.Acosh, mpfr.Acosh, 1, 200),
		unary("Atanh", f64.Atanh, mpfr.Atanh, -1, 1),
		unary("Gamma", f64.Gamma, mpfr.Gamma, -190, 175),
		unary("Lgamma", func(x float64) float64 { v, _ := f64.Lgamma(x); return v }, mpfr.Lgamma, -200, 200),
		unary("Erf", f64.Erf, mpfr.Erf, -6.5, 6.5),
		unary("Erfc", f64.Erfc, mpfr.Erfc, -6.5, 28.5),
		unary("Erfinv", f64.Erfinv, mpfr.Erfinv, -1, 1),
		unary("Erfcinv", f64.Erfcinv, mpfr.Erfcinv, 0, 2),
		fixedOrder("J0", f64.J0, mpfr.BesselJ, -80, 0),
		fixedOrder("J1", f64.J1, mpfr.BesselJ, -80, 1),
		bessel("Jn", f64.Jn, mpfr.BesselJ, -80, order),
		fixedOrder("Y0", f64.Y0, mpfr.BesselY, 0, 0),
		fixedOrder("Y1", f64.Y1, mpfr.BesselY, 0, 1),
		bessel("Yn", f64.Yn, mpfr.BesselY, 0, order),
	}
}

// Want returns MPFR's result, with package math's NaN.
func (f Function) Want(x, y float64) float64 {
	sign := 1.0
	if x < 0 && (f.peer == mpfr.BesselJ || f.peer == mpfr.BesselY) {
		// MPFR 4.2 runs out of memory on a negative order and a huge argument.
		x, sign = -x, 1+2*math.Mod(x, 2)
	}
	if want := f.peer.Float64(big.ToNearestEven, x, y); !math.IsNaN(want) {
		return sign * want
	}
	return math.NaN()
}
