package intpoly

// kroneckerFromProductsPerSlot is the number of term-by-term products for each
// coefficient of the result from which one packed product is faster. See
// BenchmarkMul.
const kroneckerFromProductsPerSlot = 3

// These choices change the time that GCD takes and never its result. See poly's BenchmarkGCD.
const (
	// A batch has one prime for each batchShare before it.
	batchShare = 2
	// leastBatchBits is the room that a batch's images may take, however short the arguments.
	leastBatchBits = 1 << 26
	// A candidate is tried once it is settledBits shorter than the modulus.
	settledBits = 28
)

const (
	// packedDivisionFromTerms is the length of quotient and divisor from which one
	// packed division is faster than long division. See BenchmarkDivide.
	packedDivisionFromTerms = 16
	// mostPadding is the factor by which packing may lengthen a sparse or uneven dividend.
	mostPadding = 4

	// slabWords keeps a slab among the allocator's small objects.
	slabWords = 2048
)
