package number

// WholeDigits is the length up to which an integer prints whole.
const WholeDigits = 100_000

// These choose between forms of the same value, and never change a digit.
const (
	// discreteBits is the size up to which an argument that is of no use unless exact stays so.
	discreteBits = 1 << 27
	// foldDigits is the largest power of ten that is multiplied out at once.
	FoldDigits = 1000
)

// A ball's binary exponent is kept within ±2^ballExpBits, and a decimal scale
// within ±2^scaleBits can be multiplied into it: 2^54·log₂10 + 2^50 < 2^59.
const (
	BallExpBits = 50
	ScaleBits   = 54
)

// These bound the effort of a proof that a number is rational. Past one, the
// number merely stays a ball.
const (
	// formTerms is the most terms in a form, and factors in a product.
	formTerms = 64
	// formBits is the longest rational in a form.
	formBits = 1 << 15
	// mostAtoms is the most atoms in one attempt.
	mostAtoms = 1 << 14
	// proofBytes, and the size of proofBalls balls, bound all the atoms and forms that
	// one attempt makes, and with that its time.
	proofBytes = 1 << 25
	proofBalls = 1 << 8
	// guessBits is the most bits after the point that the guess at a rational reads.
	guessBits = 2048
	// proofBits is the most working precision that a proof may claim by itself.
	proofBits = 1 << 16
)

// gridExpBits bounds the binary exponent of a number that is printed in another
// base, so that a float64 estimates its exponent in that base to within 1.
const gridExpBits = 40
