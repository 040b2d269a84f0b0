package ntt

// Lengths here count coefficients, of 32 bytes each.
const (
	// Two blocks of cachedLength stay in the first-level cache.
	cachedLength = 448
	// Long loops go in strips, which are the unit of parallel work, stay in cache
	// between steps and let the scheduler in between calls to assembly.
	stripLength = 2048
	// parallelFromLength is where a second core repays waking it.
	parallelFromLength = 8192
	// pooledUpToLength bounds the buffers that outlive a garbage collection.
	pooledUpToLength = 1 << 14
	// maxBufferExcess keeps a short product from holding a far longer buffer alive.
	maxBufferExcess = 8
)

const (
	// costBesidesLevels is a transform's share of digits and leaves, in levels.
	costBesidesLevels = 6
	// maxPieceRatio is the longest piece of a lopsided product, in short operands.
	maxPieceRatio = 8
)
