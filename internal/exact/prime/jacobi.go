package prime

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// lowWord returns the lowest word of |x|.
func lowWord(x *big.Int) uint {
	if words := x.Bits(); len(words) > 0 {
		return uint(words[0])
	}
	return 0
}

// Jacobi returns the Jacobi symbol (x/n) for odd n > 0.
//
// It follows Euclid's algorithm modulo 8. One number of the pair, always odd,
// is the symbol's denominator; reducing the other changes nothing.
func Jacobi(j *job.Job, x, n *big.Int) int {
	if x = j.Mod(new(big.Int), x, n); x.Sign() == 0 {
		x = n
	}
	low, denominator := [2]uint{lowWord(x), lowWord(n)}, 1
	var flips uint // only the lowest bit counts
	reciprocity := func(a, b uint) uint { return a & b >> 1 }
	ofTwo := func(a uint) uint { return a>>1 ^ a>>2 }
	g := j.Euclid(x, n, func(side int, q *big.Int) {
		before, other := low[side], low[1-side]
		after := before - lowWord(q)*other
		low[side] = after
		switch {
		case side != denominator:
		case other%2 == 1:
			flips ^= reciprocity(before, other)
			denominator = 1 - side
		case other%4 == 2:
			// Split off the 2 and turn the rest over, before and after. For a
			// multiple of 4 the same corrections cancel.
			flips ^= ofTwo(before) ^ ofTwo(after) ^ reciprocity(before^after, other/2)
		}
	})
	if g.BitLen() != 1 {
		return 0
	}
	return 1 - 2*int(flips&1)
}
