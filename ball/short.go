package ball

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/word"
)

//go:generate sh -c "go run ./internal/makeshort > short_gen.go"

// The short paths take plain operands, where they and the precision have at most shortWords
// words. What they leave to the general ones is all that concerns zeros, sides, the ends of
// the exponent range and the context's limits.

// shortLength returns the words that hold both prec and the longest operand, or 0 if they are
// too many. No operation builds more than twice that and two, so none has a limit to ask about.
func (c *Context) shortLength(prec, longest int) uint {
	if n := max(uint(prec-1)/word.Bits+1, uint(longest)); n <= shortWords && int(2*n+2) <= c.freeWords {
		return n
	}
	return 0
}

// plainLength is shortLength, but past shortWords gives the words that hold prec alone.
func (c *Context) plainLength(prec, longest int) uint {
	n := uint(prec-1)/word.Bits + 1
	if longest <= shortWords {
		n = max(n, uint(longest))
	}
	if int(2*n+2) > c.freeWords {
		return 0
	}
	return n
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
func fromTop(m []big.Word, i int) (w uint) {
	if at := len(m) - 1 - i; uint(at) < uint(len(m)) {
		w = uint(m[at])
	}
	return w
}

// halved is fromTop for m·2^−odd, where odd is 0 or 1.
func halved(m []big.Word, i int, odd uint) uint {
	return fromTop(m, i)>>(odd&1) | fromTop(m, i-1)&odd<<(word.Bits-1)
}

// settle completes a result whose exponent is set, well inside the range, and whose mantissa
// has at least the words that hold prec. It cuts that to prec bits, and adds two units of the
// last to the radius if anything is lost here or was before. That earlier loss must be no
// more than one unit of the mantissa's last word, and a small part of another.
func (z *Real) settle(rad spread, lost uint, prec int) *Real {
	if extra := len(z.mant) - 1 - int(uint(prec-1)/word.Bits); extra > 0 {
		for _, w := range z.mant[:extra] {
			lost |= uint(w)
		}
		z.setWords(z.mant[extra:])
	}
	low := uint(z.mant[0])
	kept := cutWord(low, prec)
	if z.mant[0] = big.Word(kept); kept == 0 {
		z.dropLowZeros()
	}
	if lost |= low ^ kept; rad.man == 0 {
		return z.setRounding(lost, prec)
	}
	return z.setRadius(rad, lost, prec)
}

// cutWord clears the bits past prec in the last word that holds any.
func cutWord(w uint, prec int) uint { return w & (^uint(0) << (uint(-prec) % word.Bits)) }

// setRounding is the end of settle for exact operands.
func (z *Real) setRounding(lost uint, prec int) *Real {
	z.rad, z.side = Mag{}, unknown
	if lost != 0 {
		z.rad = Mag{1 << (magBits - 1), z.exp - int64(prec) + 2}
	}
	return z
}

// setRadius is the end of settle for a spread that is not 0.
func (z *Real) setRadius(rad spread, lost uint, prec int) *Real {
	if lost != 0 {
		rad = rad.plus(spread{1 << spreadBits, z.exp - int64(prec) + 1})
	}
	if z.rad, z.side = rad.normalised(), unknown; !isModerate(z.rad.exp) {
		return z.finish(magUp(rad.man, rad.exp-spreadBits), unknown, false, 0)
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
