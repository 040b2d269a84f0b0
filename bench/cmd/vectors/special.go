package main

import (
	"errors"
	"slices"

	"github.com/lastdigit-go/lastdigit/bench/live/complexes"
	"github.com/lastdigit-go/lastdigit/bench/live/reals"
	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

func init() {
	registerCases("hypergeometric", func() ([]vectors.Case, error) { return realSpecialCases(reals.Hypergeometric()) })
	registerCases("hypergeometric-complex", func() ([]vectors.Case, error) { return complexSpecialCases(complexes.Hypergeometric()) })
	registerCases("gamma", func() ([]vectors.Case, error) { return realSpecialCases(reals.Gamma()) })
	registerCases("gamma-complex", func() ([]vectors.Case, error) { return complexSpecialCases(complexes.Gamma()) })
	registerCases("gamma-far", farGammaCases)
}

// casesPerFunction are recorded, beyond the special values and the sweep.
const casesPerFunction = 600

// mostlyShort keeps the file small: it drops all but a few of the long cases.
func mostlyShort(cases []vectors.Case) []vectors.Case {
	const longest, longShare = 190, 25
	long := 0
	cases = slices.DeleteFunc(cases, func(c vectors.Case) bool {
		if len(c.String()) <= longest {
			return false
		}
		long++
		return long%longShare != 0
	})
	return cases
}

// enoughShort draws batches until they hold casesPerFunction cases worth keeping.
func enoughShort(batch func(count int) ([]vectors.Case, error)) (kept []vectors.Case, err error) {
	for len(kept) < casesPerFunction {
		cases, err := batch(casesPerFunction / 4)
		if err != nil {
			return nil, err
		}
		kept = append(kept, mostlyShort(cases)...)
	}
	return kept[:casesPerFunction], nil
}

func realSpecialCases(functions []reals.Function) (all []vectors.Case, err error) {
	for _, f := range functions {
		s := sample.New("vectors " + f.Name)
		recorded, recordedErr := f.Recorded()
		special, specialErr := f.Special(s)
		random, randomErr := enoughShort(func(count int) ([]vectors.Case, error) { return f.Random(s, count) })
		sweep, sweepErr := f.Sweep(s, 200, 5000/(f.Arity*f.Arity), 0.6)
		if err := errors.Join(recordedErr, specialErr, randomErr, sweepErr); err != nil {
			return nil, err
		}
		all = slices.Concat(all, recorded, special, random, sweep)
	}
	return all, nil
}

func complexSpecialCases(functions []complexes.Function) (all []vectors.Case, err error) {
	for _, f := range functions {
		s := sample.New("vectors " + f.Name)
		random, err := enoughShort(func(count int) ([]vectors.Case, error) { return f.Random(s, count, 2, 300) })
		if err != nil {
			return nil, err
		}
		all = append(all, random...)
	}
	return all, nil
}

// farGammaCases have exponents in the billions. Those with no result are only to be answered.
func farGammaCases() (all []vectors.Case, err error) {
	for _, f := range complexes.Gamma() {
		known, unknown, err := f.Far(sample.New("far "+f.Name), 100)
		if err != nil {
			return nil, err
		}
		all = slices.Concat(all, known, unknown)
	}
	return all, nil
}
