package classical

const (
	// maxSteps is the highest degree for work that grows with the degree.
	maxSteps = 1 << 24
	// maxDegree keeps 2n + 3 and the like within an int64.
	maxDegree = 1 << 60

	// blockSteps of a recurrence run in sequence. Each widens a ball by up to a
	// bit and a half, and each block costs one matrix product.
	blockSteps = 16

	// An asymptotic series for Legendre's polynomial of degree n is used when it
	// takes under n/degreesPerTerm terms. Its terms are complex, so about that
	// much dearer than the finite sum's.
	degreesPerTerm = 4
)
