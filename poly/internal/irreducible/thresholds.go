package irreducible

// These choices change the time taken and never the factors. See BenchmarkFactor.
const (
	// A further prime is tried for each factorsPerPrime modular factors.
	factorsPerPrime = 24
	mostPrimes      = 3

	// Long coefficients make lifting dear, so one prime for each bitsPerPrime of them
	// is tried in the hope that the factors' degrees prove f irreducible.
	bitsPerPrime      = 128
	mostProvingPrimes = 10

	// reciprocalFromDegree is where division by products overtakes long division.
	reciprocalFromDegree = 24

	// Lifting goes a word at a time for up to leastSteps words, and stepsPerDegree
	// more for each degree of the mean local up to reciprocalFromDegree/2. See BenchmarkLift.
	leastSteps     = 14
	stepsPerDegree = 5

	// Locals share a shortened dividend if f's degree is groupShare times theirs in all.
	groupShare = 6

	// firstTerms coefficients of the locals' images are made first, then twice as many.
	firstTerms = 8

	// The first lifting leaves the lattice depthPerLocal bits for each local.
	depthPerLocal = 2

	// A candidate is tried only if it is spareBits shorter than the modulus.
	spareBits = 12

	// feedBits is how much the lattice is told at a time. It leaves float64
	// enough bits to steer the reduction.
	feedBits = 24

	// Rows are dropped once one in pruneShare can go, or one is in the way, as each
	// proof is costly.
	pruneShare = 6

	// lovasz is the factor by which a swap must shorten a Gram–Schmidt vector's square.
	lovasz = 0.9

	// mostDoublings of the lifting precision are tried, once it suffices for any factor,
	// before giving up.
	mostDoublings = 12
)
