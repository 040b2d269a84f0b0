package main

import (
	"fmt"
	"math"
	"math/big"
	"strings"

	"github.com/lastdigit-go/lastdigit/funcs"
)

// A piece has leading coefficients as pairs, and float64s up to kept. Its bound looks at
// the coefficients up to examined.
const leading, kept, examined = 4, 14, 48

// A solution is a function that a linear differential equation of second order defines.
type solution struct {
	// start returns the value and the slope at c.
	start func(c float64) (value, slope *big.Float)

	// recurrence gives the Taylor coefficients at c: a(k+2) is the sum of
	// weights[i]·a(k+1−i), over the divisor. All of these are exact.
	recurrence func(c, k float64) (weights []float64, divisor float64)
}

func (s solution) coefficients(c float64) []*big.Float {
	value, slope := s.start(c)
	a := []*big.Float{value, slope}
	for k := 0; len(a) < examined; k++ {
		weights, divisor := s.recurrence(c, float64(k))
		total := long()
		for i, w := range weights[:min(len(weights), len(a))] {
			total.Add(total, long().Mul(a[k+1-i], number(w)))
		}
		a = append(a, over(total, divisor))
	}
	return a
}

// piece writes the polynomial at c, for |h| ≤ radius.
//
// Its bound has the coefficient a(k) weigh |a(k)|·radius^(k−4). In Horner's rule the
// i-th of the float64s is rounded 2i + 2 times, itself included. The coefficients
// not kept count in full. Past those examined, the recurrence makes each weight at most
// half of the largest of the four before it, so the rest is at most four times the sum
// of the last four. For the error functions that takes only c·radius < 2; for the Bessel
// functions, see besselSolution.
func (s solution) piece(c, radius float64) string {
	var pairs, floats []string
	bound := 0.0
	for k, a := range s.coefficients(c) {
		weight := math.Abs(nearest(long().SetMantExp(a, (k-leading)*math.Ilogb(radius))))
		switch {
		case k < leading:
			pairs = append(pairs, pair(a, 53))
		case k < kept:
			floats = append(floats, fmt.Sprintf("%x", nearest(a)))
			bound += math.Ldexp(float64(weight*float64(2*(k-leading)+2)), -53)
		case k < examined-4:
			bound += weight
		default:
			bound += float64(5 * weight)
		}
	}
	// Rounding up to 8 bits, by at least half a place, covers the roundings in this sum.
	fraction, exp := math.Frexp(bound)
	bound = math.Ldexp(math.Ceil(math.Ldexp(fraction, 8)+0.5), exp-8)
	return fmt.Sprintf("{[4]pair{%s}, [10]float64{%s}, %x},", strings.Join(pairs, ", "), strings.Join(floats, ", "), bound)
}

func (s solution) pieces(line printer, from, to, density float64) {
	for k := from * density; k <= to*density; k++ {
		line("%s", s.piece(k/density, 0.5/density))
	}
}

func twoOverRootPi() *big.Float { return over(must(funcs.Rsqrt(long(), must(funcs.Pi(long())))), 0.5) }

func erfTables(line printer) {
	exp := func(x float64) *big.Float { return must(funcs.Exp(long(), number(x))) }
	line("// erfPieces has erf x at the multiples of 1/8 up to 6.\nvar erfPieces = [...]piece{")
	solution{ // y″ = −2x·y′
		func(c float64) (value, slope *big.Float) {
			return must(funcs.Erf(long(), number(c))), long().Mul(twoOverRootPi(), exp(-c*c))
		},
		func(c, k float64) ([]float64, float64) { return []float64{-2 * c * (k + 1), -2 * k}, (k + 1) * (k + 2) },
	}.pieces(line, 0, 6, 8)
	line("}\n\n// scaledErfcPieces has e^(x²)·erfc x at the multiples of 1/8 up to 26.\nvar scaledErfcPieces = [...]piece{")
	solution{ // y′ = 2x·y − 2/√π
		func(c float64) (value, slope *big.Float) {
			value = long().Mul(must(funcs.Erfc(long(), number(c))), exp(c*c))
			return value, long().Sub(long().Mul(value, number(2*c)), twoOverRootPi())
		},
		func(c, k float64) ([]float64, float64) { return []float64{2 * c, 2}, k + 2 },
	}.pieces(line, 0, 26, 8)
	line("}")
}

// besselSolution solves x²·y″ + x·y′ + (x² − n²)·y = 0.
//
// For Y, radius ≤ c/32 makes the weights fall as piece needs. The recurrence does not show
// that for J near 0, but no derivative of J passes 1, so the rest of its series is below
// 8^−44/47!, which is far less than the half place that piece adds.
func besselSolution(f func(n, x float64) *big.Float, n float64) solution {
	return solution{
		func(c float64) (value, slope *big.Float) { return f(n, c), over(long().Sub(f(n-1, c), f(n+1, c)), 2) },
		func(c, k float64) ([]float64, float64) {
			if c == 0 {
				return []float64{0, -1}, (k+2)*(k+2) - n*n
			}
			return []float64{c * (k + 1) * (2*k + 1), k*k + c*c - n*n, 2 * c, 1}, -c * c * (k + 1) * (k + 2)
		},
	}
}

func besselTables(line printer) {
	j := func(n, x float64) *big.Float { return must(funcs.BesselJ(long(), number(n), number(x))) }
	y := func(n, x float64) *big.Float { return must(funcs.BesselY(long(), number(n), number(x))) }
	table := func(name, kind string, f func(n, x float64) *big.Float, from, to, density float64) {
		line("// %s has %s0 and %[2]s1 at the multiples of 1/%v from %v to %v.", name, kind, density, from, to)
		line("var %s = [2][%v]piece{", name, (to-from)*density+1)
		for n := range 2 {
			line("{")
			besselSolution(f, float64(n)).pieces(line, from, to, density)
			line("},")
		}
		line("}\n")
	}
	table("jPieces", "J", j, 0, 32, 4)
	table("yPieces", "Y", y, 4, 32, 4)
	table("yNearPieces", "Y", y, 1, 4, 16)
}
