package ball

// Operand lengths, in words, from which an operation goes to the backend.
// BenchmarkCalibrate times both sides of each.
var (
	backendMulWords  = 48
	backendQuoWords  = 32
	backendSqrtWords = 32
)

// threeProductWords is the length from which a complex product trades one of its
// four real ones for sums. BenchmarkCalibrateComplex times both sides.
var threeProductWords = 64

const (
	// loopWords is the length up to which a plain loop beats calls to shift and copy.
	loopWords = 6
	// pollWords is the length from which each operation polls for cancellation.
	pollWords = 64
	// pollTerms is how many terms of a dot product lie between polls.
	pollTerms = 1 << 10
	// keptWords is the most storage that a released temporary keeps.
	keptWords = 1 << 17
	// pooledWords is the most scratch space that a closed context keeps.
	pooledWords = 1 << 13
)
