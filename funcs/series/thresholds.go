package series

// runBits is the length up to which binary splitting takes terms one by one;
// see BenchmarkCalibrate.
var runBits = 2000

// widthScale times the root of the number of terms is the width of a block in
// rectangular splitting. Later blocks run at lower precision, which favours narrow ones.
var widthScale = 0.8

// The working precisions from which binary splitting, and the powers in
// rectangular splitting, use more cores; see BenchmarkCalibrateCores.
var forkBits, sharedPowerBits = 1 << 15, 1 << 17

const (
	// maxFactorBits is the longest factor of such a term.
	maxFactorBits = 1024
	// forkDepth is the number of levels at the top of the tree that may fork.
	forkDepth = 5
	// reportBits is the working precision from which it reports progress.
	reportBits = 1 << 17
	// leastBits is the precision below which falling precision saves nothing.
	leastBits = 32
	// wanderingSteps is how long Newton's method for a system may take to start converging.
	wanderingSteps = 100
	// An ill-conditioned system may take conditionBits more bits for each unknown, and for
	// conditionUnknowns beyond them. Elimination on Hilbert's matrix loses about 10.
	conditionBits, conditionUnknowns = 64, 16
)
