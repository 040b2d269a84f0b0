package main

import (
	"errors"
	"slices"

	"github.com/lastdigit-go/lastdigit/bench/live/reals"
	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

func init() { registerCases("elementary", elementaryCases) }

func elementaryCases() ([]vectors.Case, error) {
	var all []vectors.Case
	for _, f := range reals.Functions() {
		s, count, top := sample.New("vectors "+f.Name), 12+100*f.Arity, 6000
		if f.Basic() {
			top = 50_000
		}
		recorded, recordedErr := f.Recorded()
		special, specialErr := f.Special(s)
		random, randomErr := f.Random(s, count)
		sweep, sweepErr := f.Sweep(s, 1200, top, 1)
		if err := errors.Join(recordedErr, specialErr, randomErr, sweepErr); err != nil {
			return nil, err
		}
		all = slices.Concat(all, recorded, special, random, sweep)
	}
	return all, nil
}
