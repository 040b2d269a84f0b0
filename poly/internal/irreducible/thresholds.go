package irreducible

// These choices change the time taken and never the factors. See BenchmarkFactor.
const (
	// A further prime is tried for each factorsPerPrime modular factors.
	factorsPerPrime = 24
	mostPrimes      = 3

	// feedBits is how much the lattice is told at a time. It leaves float64
	// enough bits to steer the reduction.
	feedBits = 24

	// Rows are dropped once one in pruneShare can go, or one is in the way, as each
	// proof is costly.
	pruneShare = 6

	// lovasz is the factor by which a swap must shorten a Gram–Schmidt vector's square.
	lovasz = 0.9

	// mostDoublings of the lifting precision are tried before giving up.
	mostDoublings = 12
)
