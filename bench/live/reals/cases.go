// Package reals draws hard cases for the real functions, elementary and special, and
// the constants, each with its result from MPFR or Arb. Its tests run them live, and
// cmd/vectors writes a share of them to testdata/.
package reals

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// A Function is one function of package funcs and the ways to try it.
type Function struct {
	Name      string
	Arity     int
	reference reference
	ordinary  kind
	kinds     []kind
	specials  [][]*big.Float // the special values of each argument
}

// Basic reports whether the others are built on f, which so earns the longest cases.
func (f Function) Basic() bool {
	return slices.Contains([]string{"Pi", "Ln2", "Sqrt", "Exp", "Log", "Sin", "Cos", "Atan"}, f.Name)
}

type reference interface {
	Round(prec uint, mode big.RoundingMode, args ...*big.Float) (vectors.Result, error)
}

// A kind draws one sort of argument list. It may change d.prec to suit.
type kind func(d *draw) []*big.Float

// Special returns a case for every combination of special arguments.
func (f Function) Special(s sample.Source) ([]vectors.Case, error) {
	lists := [][]*big.Float{nil}
	for _, values := range f.specials {
		var longer [][]*big.Float
		for _, list := range lists {
			for _, x := range values {
				longer = append(longer, append(list[:len(list):len(list)], x))
			}
		}
		lists = longer
	}
	return collect(len(lists), func(i int) (vectors.Case, error) {
		return f.solve(s, uint(s.Spread(1, 120)), func(*draw) []*big.Float { return lists[i] })
	})
}

// Random returns count cases, taking the function's kinds in turn.
func (f Function) Random(s sample.Source, count int) ([]vectors.Case, error) {
	return collect(count, func(i int) (vectors.Case, error) {
		for {
			c, err := f.solve(s, precision(s), f.kinds[i%len(f.kinds)])
			// Cases outside the domain are all alike, so most are drawn again.
			if err != nil || c.Want != nil || s.IntN(5) == 0 {
				return c, err
			}
		}
	})
}

// Sweep returns cases at rising precisions from lo to hi, each step at most
// the given fraction of the way come, so that every band as wide as that, and
// so each side of each threshold, is visited. Most have an ordinary argument.
func (f Function) Sweep(s sample.Source, lo, hi int, step float64) ([]vectors.Case, error) {
	var precs []uint
	for prec := lo; prec < hi; prec += 1 + int(float64(prec)*step*(1+s.Float64())/2) {
		precs = append(precs, uint(prec))
	}
	return collect(len(precs), func(i int) (vectors.Case, error) {
		if s.IntN(4) == 0 {
			return f.solve(s, precs[i], sample.Pick(s, f.kinds...))
		}
		return f.solve(s, precs[i], f.ordinary)
	})
}

func collect(count int, next func(i int) (vectors.Case, error)) ([]vectors.Case, error) {
	cases := make([]vectors.Case, count)
	for i := range cases {
		var err error
		if cases[i], err = next(i); err != nil {
			return nil, err
		}
	}
	return cases, nil
}

func (f Function) solve(s sample.Source, prec uint, k kind) (vectors.Case, error) {
	d := &draw{s, f.reference, prec}
	args := k(d)
	return f.complete(vectors.Case{Func: f.Name, Prec: d.prec, Mode: s.Mode(), Args: args})
}

// complete adds the result wanted.
func (f Function) complete(c vectors.Case) (vectors.Case, error) {
	want, err := f.reference.Round(c.Prec, c.Mode, c.Args...)
	switch {
	case err == nil:
		c.Want = []vectors.Result{want}
	case !errors.Is(err, lastdigit.ErrDomain):
		return c, fmt.Errorf("no reference for %v: %w", c, err)
	}
	return c, nil
}

// precision favours the shortest, the usual, and those that just fill or just
// spill a word.
func precision(s sample.Source) uint {
	return uint(sample.Pick(s,
		sample.Pick(s, 1, 1, 2, 3),
		sample.Pick(s, 24, 53, 53, 64, 113, 128, 256),
		64*s.Spread(1, 17)+s.Between(-2, 1),
		s.Between(1, 130), s.Between(1, 300), s.Spread(1, 1200), s.Spread(1, 1200),
	))
}
