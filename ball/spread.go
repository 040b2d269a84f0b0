package ball

import (
	"math/bits"

	"github.com/lastdigit-go/lastdigit/internal/word"
)

// spreadBits is the length of a product of two Mags. Seven such numbers can be added.
const spreadBits = 2 * magBits

// A spread is a radius being summed, man·2^(exp−spreadBits). It is not normalised, which makes
// a sum one shift. Unless it is 0, when exp is too low to count, man is at least 2^38.
type spread struct {
	man uint64
	exp int64
}

func (a Mag) spread() spread { return spread{a.man << (spreadBits - magBits), a.Exp()} }

// plus returns an upper bound on a + b.
func (a spread) plus(b spread) spread {
	if a.exp < b.exp {
		a, b = b, a
	}
	return spread{a.man + shiftUp(b.man, a.exp-b.exp), a.exp}
}

// normalised returns an upper bound on a, which is not 0. Its exponent may be out of range.
func (a spread) normalised() Mag {
	drop := uint(bits.Len64(a.man)-magBits) % 64
	m := Mag{(a.man-1)>>drop + 1, a.exp + int64(drop) - (spreadBits - magBits)}
	if m.man == 1<<magBits {
		return Mag{1 << (magBits - 1), m.exp + 1}
	}
	return m
}

// leastHead returns the mantissa of a plain ball in units of 2^−30, rounded down.
func (x *Real) leastHead() uint64 { return uint64(x.mant[len(x.mant)-1] >> (word.Bits - magBits)) }

// mostHead is leastHead rounded up. A second word counts as one more bit of the first.
func (x *Real) mostHead() uint64 {
	last := len(x.mant) - 1
	return uint64((uint(x.mant[last])-uint(last-1)>>(word.Bits-1))>>(word.Bits-magBits)) + 1
}

// productSpread bounds |a + s|·|t| + |s|·|b|, for narrow balls with midpoints a, b and errors
// s, t. That is productRadius; a nonzero s adds less than one unit to the head of a.
func productSpread(x, y *Real) spread {
	if x.rad.man == 0 {
		return spread{x.mostHead() * y.rad.man, x.exp + y.rad.Exp()}
	}
	sb := spread{x.rad.man * y.mostHead(), x.rad.exp + y.exp}
	if y.rad.man == 0 {
		return sb
	}
	return sb.plus(spread{(x.mostHead() + 1) * y.rad.man, x.exp + y.rad.exp})
}

// quotientSpread bounds the error of x/y, for narrow balls. With midpoints a, b and errors
// s, t it is (s·b − a·t)/(b·y), and y is less than one unit below the head of b.
func quotientSpread(x, y *Real) spread {
	head := y.leastHead()
	if y.rad.man == 0 {
		return spread{(x.rad.man<<32 + head - 1) / head << (spreadBits - 32), x.rad.exp - y.exp}
	}
	// The numerator is below 2^62, and the quotient has 28 bits or more.
	above, below := productSpread(x, y), head*(head-1)>>magBits
	return spread{(above.man/below + 1) << (magBits - 4), above.exp - 2*y.exp + 4}
}

// rootSpread bounds the error of √x, for a narrow ball whose midpoint has the root
// 0.first…·2^exp. With midpoint a and error s it is s/(√x + √a). As |s| < 2^−29·a,
// √x is above √a·(1 − 2^−29), and so less than two units below the head of √a.
func rootSpread(s Mag, first uint, exp int64) spread {
	mean := uint64(first>>(word.Bits-magBits)) - 1
	return spread{(s.man<<32/mean + 1) << (spreadBits - 32), s.exp - exp - 1}
}
