package eval

// Limits that users see.
const (
	// DefaultDigits is the number of significant digits unless one is asked for.
	DefaultDigits = 30
	// MaxDigits is the most significant digits; the size limit may allow fewer.
	MaxDigits = 1_000_000_000
	// WholeDigits is the length up to which an integer prints whole.
	WholeDigits = 100_000
)

// These choose between forms of the same value, and never change a digit.
const (
	// exactBits is the size up to which a rational stays exact at any precision.
	exactBits = 1 << 21
	// discreteBits is the same for an argument that is of no use unless exact.
	discreteBits = 1 << 27
	// foldDigits is the largest power of ten that is multiplied out at once.
	foldDigits = 1000
	// forkBits is the precision from which operands are evaluated side by side.
	forkBits = 1 << 15
)

// The ceiling on the working precision is twice the target, plus spareBits,
// plus spanFactor times the span of the numbers met, up to maxSpanBits.
const (
	spareBits   = 13_200
	spanFactor  = 3
	maxSpanBits = 1 << 22
)

// A ball's binary exponent is kept within ±2^ballExpBits, and a decimal scale
// within ±2^scaleBits can be multiplied into it: 2^54·log₂10 + 2^50 < 2^59.
const (
	ballExpBits = 50
	scaleBits   = 54
)
