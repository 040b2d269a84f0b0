package word

// Thresholds in words, from BenchmarkCalibrate.
const (
	shiftLoopWords  = 4  // above this a shift is a product in assembly
	sqrWords        = 5  // from here a square skips the repeated products
	sqrTopWords     = 20 // and from here a truncated one does
	reciprocalWords = 6  // from here a reciprocal beats dividing each word
	quoTopRun       = 6  // quotient words between cuts of the divisor
)

// intShiftWords is the length from which a shift by a product beats math/big's,
// from BenchmarkShift in package job.
const intShiftWords = 256

// Operand lengths from which doubles beat words, from BenchmarkCalibrateFMA.
const fmaMulWords, fmaSqrWords, fmaTopWords, fmaSqrTopWords = 22, 32, 32, 46
