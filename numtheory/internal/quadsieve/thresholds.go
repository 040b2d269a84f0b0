package quadsieve

import "math"

// The sizes that Split takes. Below them there are too few polynomials; above,
// dense elimination needs too much memory.
const (
	MinBits = 76
	MaxBits = 256
)

// BenchmarkSplit times the effect of these.
const (
	// unsievedBelow bounds the primes that cost more to sieve than they tell,
	// and the multiplier.
	unsievedBelow = 48
	// unsievedBits is what those primes and rounding may add to a smooth value.
	unsievedBits = 11
	// largePrimeRatio is the bound on a relation's one large prime, over the
	// largest of the base.
	largePrimeRatio = 64
	// preferredPrime is the size of the factors of a leading coefficient.
	preferredPrime = 2000
	// reportFromBits is the first size slow enough to report progress.
	reportFromBits = 150
)

func baseSize(bits int) int { return min(int(150*math.Exp2(float64(bits-100)/21)), 16000) }

// interval returns the number of values sieved for each polynomial.
func interval(bits int) int {
	switch {
	case bits < 110:
		return 1 << 14
	case bits < 170:
		return 1 << 15
	case bits < 215:
		return 1 << 16
	}
	return 1 << 17
}
