package native

import (
	"math/bits"

	"github.com/lastdigit-go/lastdigit/backend/internal/ntt"
)

// thresholds are the lengths, in words, from which an algorithm takes over.
// BenchmarkCalibrate times both sides of each.
type thresholds struct {
	// Products, by the shorter operand: package word, math/big, the transform.
	bigMul, bigSqr             int
	transformMul, transformSqr int
	// A lopsided product, or one that wraps around, needs less to gain.
	transformLopsided, transformFactor int
	// A high product stops being package word's, and is cut from a whole one.
	wholeMulHigh, wholeSqrHigh int

	// Quotients, by the shorter of quotient and divisor: package word, math/big, Newton.
	bigDivide, newtonDivide int
	// Between these, a quotient without remainder does half of package word's work.
	truncatedQuo, newtonQuo int
	// Roots, and the recursions inside Newton's method, by the result. At least 4.
	newtonSqrt, newtonReciprocal int
}

// never is past the length of any operand that the transform takes.
const never = ntt.MaxWords

var withVectors = arithmetic{engine: ntt.Vector, thresholds: thresholds{
	bigMul: never, bigSqr: never,
	transformMul: 120, transformSqr: 156,
	transformLopsided: 48, transformFactor: 110,
	wholeMulHigh: 240, wholeSqrHigh: 275,
	bigDivide: never, newtonDivide: 64,
	truncatedQuo: 16, newtonQuo: 160,
	newtonSqrt: 170, newtonReciprocal: 32,
}}

// narrow delays the transform on 32-bit targets, where its 64-bit products are slow.
const narrow = 1 + 7*(64/bits.UintSize-1)

var portable = arithmetic{engine: ntt.Portable, thresholds: thresholds{
	bigMul: 6, bigSqr: 6,
	transformMul: 950 * narrow, transformSqr: 1300 * narrow,
	transformLopsided: 400 * narrow, transformFactor: 450 * narrow,
	wholeMulHigh: 32, wholeSqrHigh: 32,
	bigDivide: 32, newtonDivide: 1300 * narrow,
	truncatedQuo: 16, newtonQuo: 100,
	newtonSqrt: 250, newtonReciprocal: 200,
}}

// A product is lopsided from this ratio of lengths, once the longer operand has
// that many words, which is within the reach of package word's products in doubles.
const lopsidedRatio, lopsidedFromWords = 3, 300

// bigQuotientRatio is the longest quotient, in divisors, that math/big finds at
// once. Its time grows as the square of that ratio.
const bigQuotientRatio = 16
