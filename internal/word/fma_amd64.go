//go:build !purego

package word

import (
	"math"

	"golang.org/x/sys/cpu"
)

//go:generate go run -C _asm ./fma -out ../fma_gen_amd64.s

// Products of a few dozen words or more are faster in doubles, four at a time.
// A block of three words is cut into four digits of 48 bits.
//
// A run adds products of digits, each at most 2^96 − 2^49 + 1, to a total that
// starts at 2^100. Sixteen of them, or seven doubled ones and one more, keep it
// below 2^101, where fused steps round it to multiples of 2^48. So the step it
// made is exact, and so is the product less that step, at most 2^47. Those
// errors add up exactly on 1.5·2^52. The bit patterns of both totals then count
// units, and a column of 64 bits has room for far more runs than fmaWords makes.

// fmaWords is the longest operand that is multiplied in doubles.
const fmaWords = 384

// fmaFromResult is the shortest result for which the assembly asks mulTopLong.
var fmaFromResult = func() int {
	if cpu.X86.HasAVX2 && cpu.X86.HasFMA {
		return fmaTopWords
	}
	return math.MaxInt
}()

// mulTopAny is MulTop, and exact when z has room for the whole product.
//
//go:noescape
func mulTopAny(z, x, y []Word)

// These set z to the top of the sum of the products of blocks i and j with
// i+j ≥ skip. All three slices have at least four words.

//go:noescape
func mulFMA(z, x, y []Word, skip int)

//go:noescape
func sqrFMA(z, x, y []Word, skip int)

//nolint:unused // mulTopAny jumps here
func mulTopLong(z, x, y []Word) {
	if !tryFMA(z, x, y) {
		mulTopAsm(z, x, y)
	}
}

// tryFMA is MulHigh, exact when z has room for the whole product, if doubles
// are the faster way. It reports whether they were.
func tryFMA(z, x, y []Word) bool {
	short, dropped := min(len(x), len(y)), len(x)+len(y)-len(z)
	square := short == len(x) && short == len(y) && short > 0 && &x[0] == &y[0]
	from := fmaMulWords
	switch {
	case square:
		from = fmaSqrWords
	case 2*dropped >= short:
		from = fmaTopWords
	}
	if len(z) < fmaFromResult || short < from || max(len(x), len(y)) > fmaWords || dropped < 0 {
		return false
	}
	// The products of blocks with i+j < skip sum to less than 2·skip·B^(3·skip+3),
	// which is under one unit of z[0]. Dropping the words below loses under one more.
	skip := max(dropped-4, 0) / 3
	if square {
		sqrFMA(z, x, y, skip)
	} else {
		mulFMA(z, x, y, skip)
	}
	return true
}
