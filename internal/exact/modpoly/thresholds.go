package modpoly

// These choices change the time taken and never a result.
const (
	// packedFromLength is the length from which a packed product is faster than one
	// term by term. See BenchmarkCalibrate.
	packedFromLength = 12

	// narrowAtPercent is the share of the modulus's degree left unfactored at which
	// new tables for a shorter modulus pay. See poly's BenchmarkFactor.
	narrowAtPercent = 80

	// leafPrimes is the most primes by which a number is divided one at a time,
	// without a further level of the tree. See poly's BenchmarkGCD.
	leafPrimes = 32
)
