// Package complexes draws hard cases for the complex elementary functions, each
// with its result from MPC, or from Arb where MPC lacks the function. Its tests
// run them live, and cmd/vectors writes a share of them to testdata/.
package complexes

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/bench/peer/arb"
	"github.com/lastdigit-go/lastdigit/bench/peer/mpc"
	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// A Function is one function of package cmplx and the ways to try it.
type Function struct {
	Name      string
	reference reference
	domain
}

type reference interface {
	Round(prec uint, mode big.RoundingMode, args ...*big.Float) ([]vectors.Result, error)
}

// A domain is the arguments that suit a function.
type domain struct {
	kinds   []kind
	far     kind           // has only short parts, some of them tiny or huge
	seconds [][]*big.Float // special values of the second argument, if there is one
}

// Functions returns every function.
func Functions() []Function {
	plane := domain{
		kinds: []kind{ordinary, ordinary, onAxis, besideAxis, besideAxis, nearSimple, nearZero, simple, moderate, diagonal, parabola, unitCircle, square},
		far:   either(nearSimple, nearZero, nearZero, parabola),
	}
	wide := domain{kinds: append(slices.Clip(plane.kinds), huge, huge), far: either(plane.far, nearSimple, shortHuge)}
	anywhere, bounded, short := either(wide.kinds...), either(plane.kinds...), either(simple, nearSimple, nearSimple, nearZero)
	pairs := domain{
		[]kind{both(anywhere, anywhere), both(anywhere, anywhere), both(nearSimple, nearSimple), multiple, related, neighbours},
		either(both(short, wide.far), neighbours), specialNumbers(),
	}
	powers := domain{
		[]kind{both(ordinary, ordinary), both(anywhere, bounded), both(either(simple, onAxis, diagonal), either(simple, onAxis)), both(short, short), rationalPower},
		both(either(short, wide.far), short), specialNumbers(),
	}
	integerPowers := domain{
		[]kind{both(anywhere, smallInteger), both(nearSimple, smallInteger), both(bounded, largeInteger)},
		both(wide.far, smallInteger), realNumbers(-2, -1, 0, 1, 2, 3),
	}
	roots := domain{
		[]kind{both(anywhere, degree), both(short, degree), perfectRoot},
		both(wide.far, smallDegree), realNumbers(1, 2),
	}
	return []Function{
		{"Neg", mpc.Neg, wide}, {"Conj", mpc.Conj, wide}, {"Abs", mpc.Abs, wide}, {"Arg", mpc.Arg, wide},
		{"Sqrt", mpc.Sqrt, wide}, {"Exp", mpc.Exp, plane}, {"Log", logarithm{}, wide},
		{"Sin", mpc.Sin, plane}, {"Cos", mpc.Cos, plane}, {"Tan", mpc.Tan, plane},
		{"Sinh", mpc.Sinh, plane}, {"Cosh", mpc.Cosh, plane}, {"Tanh", mpc.Tanh, plane},
		{"Asin", arc{mpc.Asin, arb.ComplexAsin}, wide}, {"Acos", arc{mpc.Acos, arb.ComplexAcos}, wide}, {"Atan", mpc.Atan, wide},
		{"Asinh", arc{mpc.Asinh, arb.ComplexAsinh}, wide}, {"Acosh", arc{mpc.Acosh, arb.ComplexAcosh}, wide}, {"Atanh", mpc.Atanh, wide},
		{"Add", mpc.Add, pairs}, {"Sub", mpc.Sub, pairs}, {"Mul", mpc.Mul, pairs}, {"Quo", mpc.Quo, pairs}, {"AGM", agm{}, pairs},
		{"Pow", pow{}, powers}, {"PowInt", mpc.Pow, integerPowers}, {"Root", root{}, roots},
	}
}

func realNumbers(values ...float64) (numbers [][]*big.Float) {
	for _, x := range values {
		numbers = append(numbers, realNumber(x))
	}
	return numbers
}

// specialNumbers returns every number whose parts are special values.
func specialNumbers() (numbers [][]*big.Float) {
	var parts []*big.Float
	for _, x := range []float64{0, 0.5, 1, 2, math.Inf(1)} {
		parts = append(parts, big.NewFloat(x), big.NewFloat(-x))
	}
	for _, re := range parts {
		for _, im := range parts {
			numbers = append(numbers, []*big.Float{re, im})
		}
	}
	return numbers
}

// lists returns the argument lists that pair each first with each second, if any.
func lists(firsts, seconds [][]*big.Float) (all [][]*big.Float) {
	if seconds == nil {
		return firsts
	}
	for _, x := range firsts {
		for _, y := range seconds {
			all = append(all, slices.Concat(x, y))
		}
	}
	return all
}

// Special returns a case for each combination of special arguments, or for a
// random choice of them if there are more than most.
func (f Function) Special(s sample.Source, most int) (cases []vectors.Case, err error) {
	all := lists(specialNumbers(), f.seconds)
	s.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	for _, args := range all[:min(most, len(all))] {
		if f.Name == "Mul" && infinite(args[:2]) && infinite(args[2:]) {
			continue // MPC 1.3.1 finds a sign for Inf − Inf
		}
		c, err := f.solve(uint(s.Spread(2, 80)), s.Mode(), args)
		if err != nil {
			return nil, err
		}
		cases = append(cases, c)
	}
	return cases, nil
}

// Random returns count cases, taking the function's kinds in turn, at precisions
// from least to top, with low ones the likeliest.
func (f Function) Random(s sample.Source, count, least, top int) (cases []vectors.Case, err error) {
	for i := range count {
		prec := least + sample.Pick(s, 51, s.Spread(1, 64)-1, s.Spread(1, 130)-1, s.Spread(1, top-least)-1)
		d := &draw{Source: s, prec: uint(prec), depth: s.Spread(2+min(prec, 1200)/8, 100+2*min(prec, 200))}
		c, err := f.solve(d.prec, s.Mode(), f.kinds[i%len(f.kinds)](d))
		if err != nil {
			return nil, err
		}
		cases = append(cases, c)
	}
	return cases, nil
}

// Long returns count cases at precisions whose products go to the backend.
func (f Function) Long(s sample.Source, count int) ([]vectors.Case, error) {
	return f.Random(s, count, 3300, 4000)
}

func (f Function) solve(prec uint, mode big.RoundingMode, args []*big.Float) (c vectors.Case, err error) {
	c = vectors.Case{Func: f.Name, Prec: prec, Mode: mode}
	for _, x := range args {
		c.Args = append(c.Args, new(big.Float).SetPrec(max(x.MinPrec(), 1)).Set(x))
	}
	if c.Want, err = f.reference.Round(prec, mode, c.Args...); err != nil && !errors.Is(err, lastdigit.ErrDomain) {
		return c, fmt.Errorf("no reference for %v: %w", c, err)
	}
	return c, nil
}
