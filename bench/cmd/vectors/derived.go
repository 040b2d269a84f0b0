package main

import (
	_ "embed"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/lastdigit-go/lastdigit/bench/peer/pari"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

//go:embed derived.gp
var derivedScript string

func init() {
	registerCases("derived", func() ([]vectors.Case, error) {
		return derivedCases("real_cases()", big.ToNearestEven, big.ToNearestAway, big.ToZero,
			big.AwayFromZero, big.ToNegativeInf, big.ToPositiveInf)
	})
	registerCases("derived-complex", func() ([]vectors.Case, error) { return derivedCases("complex_cases()", big.ToZero) })
}

// derivedCases rounds, in each mode, the values that a function of the script prints.
func derivedCases(function string, modes ...big.RoundingMode) ([]vectors.Case, error) {
	lines, err := pari.Run("setrand(1);\n" + derivedScript + function + ";\n")
	if err != nil {
		return nil, err
	}
	var cases []vectors.Case
	for _, line := range lines {
		fields := strings.Fields(line)
		equals := slices.Index(fields, "=")
		if equals < 2 {
			return nil, fmt.Errorf("not a case: %s", line)
		}
		prec, err := strconv.ParseUint(fields[1], 10, 32)
		if err != nil {
			return nil, err
		}
		numbers, err := dyadics(slices.Concat(fields[2:equals], fields[equals+1:]))
		if err != nil {
			return nil, err
		}
		for _, mode := range modes {
			c := vectors.Case{Func: fields[0], Prec: uint(prec), Mode: mode, Args: numbers[:equals/2-1]}
			for _, value := range numbers[equals/2-1:] {
				c.Want = append(c.Want, vectors.ResultOf(c.NewFloat().Set(value)))
			}
			cases = append(cases, c)
		}
	}
	return cases, nil
}

// dyadics reads pairs of integers m and e as m·2^e.
func dyadics(fields []string) (numbers []*big.Float, err error) {
	for pair := range slices.Chunk(fields, 2) {
		x, err := vectors.ParseFloat(strings.Join(pair, "p"))
		if err != nil {
			return nil, err
		}
		numbers = append(numbers, x)
	}
	return numbers, nil
}
