package main

import (
	"errors"
	"slices"

	"github.com/lastdigit-go/lastdigit/bench/live/complexes"
	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

func init() {
	registerCases("complex", func() ([]vectors.Case, error) {
		return complexCases(func(f complexes.Function, s sample.Source) ([]vectors.Case, error) {
			special, specialErr := f.Special(s, 200)
			random, randomErr := f.Random(s, 120, 2, 600)
			return slices.Concat(special, random), errors.Join(specialErr, randomErr)
		})
	})
	registerCases("complex-long", longComplexCases)
	registerCases("complex-crossing", complexes.Crossings)
	registerCases("complex-far", func() ([]vectors.Case, error) {
		return complexCases(func(f complexes.Function, s sample.Source) ([]vectors.Case, error) {
			known, _, err := f.Far(s, 120)
			return known, err
		})
	})
}

func complexCases(generate func(complexes.Function, sample.Source) ([]vectors.Case, error)) (all []vectors.Case, err error) {
	for _, f := range complexes.Functions() {
		cases, err := generate(f, sample.New("vectors complex "+f.Name))
		if err != nil {
			return nil, err
		}
		all = append(all, cases...)
	}
	return all, nil
}

func longComplexCases() (all []vectors.Case, err error) {
	for _, f := range slices.Concat(complexes.Functions(), complexes.Gamma(), complexes.Hypergeometric()) {
		cases, err := f.Long(sample.New("vectors long "+f.Name), 1)
		if err != nil {
			return nil, err
		}
		all = append(all, cases...)
	}
	return all, nil
}
