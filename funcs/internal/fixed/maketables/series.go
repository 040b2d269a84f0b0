package main

import "math/big"

func allSeries(s *source) {
	series(s, "exp", true, func(k int64) int64 { return k })
	series(s, "cos", true, func(k int64) int64 { return (2*k - 1) * 2 * k })
	series(s, "sin", true, func(k int64) int64 { return 2 * k * (2*k + 1) })
	series(s, "log", false, func(k int64) int64 { return k + 1 })
	series(s, "atan", false, func(k int64) int64 { return 2*k + 1 })
}

// series prints the series whose coefficient k > 0 is 1/q(k), or, if it is
// factorial, the one before over q(k).
func series(s *source, name string, factorial bool, q func(k int64) int64) {
	inverse := []*big.Int{big.NewInt(1)} // of each coefficient
	for k := int64(1); k <= maxTerms; k++ {
		next := big.NewInt(q(k))
		if factorial {
			next.Mul(next, inverse[k-1])
		}
		inverse = append(inverse, next)
	}

	s.printf("var %sSeries = series{\ncoef: [hornerTerms * hornerWords]Word{", name)
	ones := new(big.Int).Lsh(big.NewInt(1), 64*hornerWords)
	ones.Sub(ones, big.NewInt(1))
	for _, d := range inverse[:hornerTerms] {
		s.words(new(big.Int).Quo(ones, d), hornerWords)
	}
	s.printf("},\nsmall: [maxTerms + 1]int16{")
	for _, d := range inverse {
		s.printf("%d,", d.BitLen()-1)
	}

	s.printf("},\nterms: [maxTerms]term{\n")
	// denominator returns that of the run of terms from start up to end.
	denominator := func(start, end int) *big.Int {
		if factorial {
			return new(big.Int).Quo(inverse[end], inverse[start])
		}
		lcm := big.NewInt(1)
		for _, d := range inverse[start:end] {
			common := new(big.Int).GCD(nil, nil, lcm, d)
			lcm.Mul(lcm.Quo(lcm, common), d)
		}
		return lcm
	}
	carry := big.NewInt(1)
	for start, end := 0, 0; start < maxTerms; start = end {
		for end += 2; end < maxTerms && denominator(start, end+2).BitLen() <= 63; {
			end += 2
		}
		den := denominator(start, end)
		scale := den
		if factorial {
			scale = inverse[end]
		}
		s.printf("{%d, %d, %d},", new(big.Int).Quo(scale, inverse[start]), den, carry)
		for _, d := range inverse[start+1 : end] {
			s.printf("{num: %d},", new(big.Int).Quo(scale, d))
		}
		if s.printf("\n"); !factorial {
			carry = den
		}
	}
	s.printf("},\n}\n\n")
}
