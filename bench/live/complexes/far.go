package complexes

import (
	"math"
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// Exponents are multiples of a unit, give or take a little. The peers work at
// nearUnit and twice that, and the results are for farUnit.
const (
	nearUnit    = 128
	farUnit     = 1 << 28
	mostFarUnit = 7 // the largest multiple that stays in range
)

// Far returns count cases with exponents in the billions, where no peer ends.
//
// Let ε be 2^−unit. If a part of the result is a series in ε, then once ε is small
// enough its leading term and the sign of the next fix the rounding, and only the
// exponent follows the unit. The known cases are those whose results do that from
// nearUnit to twice it. The rest, as with log ε, have no Want.
func (f Function) Far(s sample.Source, count int) (known, unknown []vectors.Case, err error) {
	for range count {
		d := &draw{Source: s, prec: uint(s.Between(2, 53)), depth: 2 * nearUnit, short: true}
		args := f.far(d)
		for slices.ContainsFunc(args, func(x *big.Float) bool { return x.MantExp(nil) < -mostFarUnit*nearUnit }) {
			args = f.far(d)
		}
		near, err := f.solve(d.prec, s.Mode(), args)
		if err != nil {
			return nil, nil, err
		}
		guess, _ := stretch(near, 2*nearUnit)
		check, err := f.solve(near.Prec, near.Mode, guess.Args)
		if err != nil {
			return nil, nil, err
		}
		far, inRange := stretch(near, farUnit)
		if inRange && slices.EqualFunc(check.Want, guess.Want, vectors.Result.Equal) {
			known = append(known, far)
		} else {
			far.Want = nil
			unknown = append(unknown, far)
		}
	}
	return known, unknown, nil
}

// stretch changes the unit of c's exponents from nearUnit, and reports whether
// they stay in range at farUnit.
func stretch(c vectors.Case, unit int) (stretched vectors.Case, inRange bool) {
	inRange = true
	move := func(x *big.Float) *big.Float {
		multiple := int(math.Round(float64(x.MantExp(nil)) / nearUnit))
		inRange = inRange && max(multiple, -multiple) <= mostFarUnit
		return scaled(x, multiple*(unit-nearUnit))
	}
	c.Args, c.Want = slices.Clone(c.Args), slices.Clone(c.Want)
	for i, x := range c.Args {
		c.Args[i] = move(x)
	}
	for i, r := range c.Want {
		c.Want[i].Value = move(r.Value)
	}
	return c, inRange
}
