package ball

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/word"
)

//go:generate sh -c "go run ./internal/makeshort > short_gen.go"

// The short paths take precisions of up to shortWords words, and plain operands. What
// they leave to the general ones is all that concerns zeros, sides, the ends of the
// exponent range and the context's limits.

// freeLength returns the words that hold prec, or 0 if an operation of that length
// may have to ask about a limit. None builds more than twice as many, and two.
func (c *Context) freeLength(prec int) uint {
	if n := uint(prec-1)/word.Bits + 1; int(2*n+2) <= c.freeWords {
		return n
	}
	return 0
}

// shortLength is freeLength, or 0 past shortWords.
func (c *Context) shortLength(prec int) uint {
	if uint(prec-1) >= shortWords*word.Bits {
		return 0
	}
	return c.freeLength(prec)
}

// isModerate reports whether an exponent is so far inside the range that sums of a few stay there.
func isModerate(exp int64) bool { return exp == int64(int32(exp)) }

// isPlain reports whether x has 1 to n words, a moderate exponent and no side. Then it is finite.
func (x *Real) isPlain(n uint) bool {
	return uint(len(x.mant)-1) < n && x.side == unknown && isModerate(x.exp)
}

// isNarrow is isPlain for a ball whose radius is also below 2^−30 in the scale of its mantissa.
func (x *Real) isNarrow(n uint) bool {
	return x.isPlain(n) && (x.rad.man == 0 || x.rad.exp <= x.exp-magBits)
}

// fromTop returns word i from the top of m, or 0 past its end.
func fromTop(m []big.Word, i int) uint {
	if at := len(m) - 1 - i; uint(at) < uint(len(m)) {
		return uint(m[at])
	}
	return 0
}

// halved is fromTop for m·2^−odd, where odd is 0 or 1.
func halved(m []big.Word, i int, odd uint) uint {
	return fromTop(m, i)>>(odd&1) | fromTop(m, i-1)&odd<<(word.Bits-1)
}

// settle completes a result whose exponent is set, well inside the range, and whose mantissa
// has the words that hold prec. It cuts that to prec bits, and adds two units of the last to
// the radius if anything is lost here or was before: which must be no more than one unit of
// the last word and a small part of another.
func (z *Real) settle(rad spread, lost uint, prec int) *Real {
	low := uint(z.mant[0])
	kept := low & (^uint(0) << (uint(-prec) % word.Bits))
	if z.mant[0] = big.Word(kept); kept == 0 {
		z.dropLowZeros()
	}
	z.side = unknown
	inexact, exp := lost|(low^kept) != 0, z.exp-int64(prec)+1
	switch {
	case rad.man != 0:
		if inexact {
			rad = rad.plus(spread{1 << spreadBits, exp})
		}
		if z.rad = rad.normalised(); !isModerate(z.rad.exp) {
			return z.finish(magUp(rad.man, rad.exp-spreadBits), unknown, false, 0)
		}
	case inexact:
		z.rad = Mag{1 << (magBits - 1), exp + 1}
	default:
		z.rad = Mag{}
	}
	return z
}

// dropLowZeros removes the zero words at the low end of a mantissa that has others.
func (z *Real) dropLowZeros() {
	low := 1
	for z.mant[low] == 0 {
		low++
	}
	z.setWords(z.mant[low:])
}

// cancelled completes a result whose midpoint came out as 0.
func (z *Real) cancelled(rad spread) *Real {
	return z.setZero().finish(magUp(rad.man, rad.exp-spreadBits), unknown, false, 0)
}
