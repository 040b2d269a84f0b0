package elem

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// A stepTable reduces arguments by hundreds of bits for the price of a few
// products. Its steps are log(1 + 2^−k), or else arctan 2^−k, for rising k.
// Whole multiples n(k) of them add up to nearly any argument, and that sum is the
// logarithm of ∏ (1 + 2^−k)^n(k), or the angle of ∏ (1 + i·2^−k)^n(k): a
// product about as long as the precision.
type stepTable struct {
	shifts []int // the values of k
	// The steps, in units of 2^stepUnit(words), each within two units.
	steps [][]big.Word
	words int
}

// stepUnit returns the exponent of the unit in which n words hold numbers below 2.
func stepUnit(n int) int64 { return 1 - int64(n)*word.Bits }

// maxStride keeps the multiples, and their sum, within 32 bits.
const maxStride = 20

// stepShifts returns the values of k for a product of at most length·prec bits.
// A step that is 2^s times smaller than the last is taken up to 2^s times, and
// lengthens the product by k bits each time; every step gets the same allowance.
func stepShifts(length float64, prec int) []int {
	shifts := make([]int, stepCount(prec))
	allowance := int64(length * float64(prec) / float64(len(shifts)))
	k := 0
	for i := range shifts {
		stride := 1
		for stride < maxStride && int64(k+stride+1)<<(stride+1) <= allowance {
			stride++
		}
		k += stride
		shifts[i] = k
	}
	return shifts
}

// depth returns the number of leading zeros that reduction leaves.
func (t *stepTable) depth() int { return t.shifts[len(t.shifts)-1] }

// wordsFor returns the length at which a reduction errs by about 2^−prec. It
// leaves every step two words or more.
func (t *stepTable) wordsFor(prec int) int {
	return max(prec+maxStride+guardBits, t.depth()+2*word.Bits)/word.Bits + 1
}

// subtract takes multiples of the steps from x, which has a midpoint in [0, 2),
// and appends them to counts.
func (t *stepTable) subtract(c *ball.Context, x *ball.Real, counts []uint, prec int) []uint {
	n := t.wordsFor(prec)
	unit := stepUnit(n)
	var whole big.Int
	rest := x.MidInt(c, whole.SetBits(make([]big.Word, 0, n+2)), -unit).Bits()
	rest = slices.Grow(rest, n+1-len(rest))
	clear(rest[len(rest) : n+1])
	rest = rest[:n+1]

	// Cutting x loses under a unit. Each step is off by two units if the table
	// has n words, and if not by one for the words dropped and far less besides.
	units := uint64(1)
	for _, step := range t.steps {
		step = step[t.words-n:]
		top := len(step)
		// The dividend is rounded down and the divisor up, by more than float64
		// can err, so the rest never falls below zero.
		count := uint(approximate(rest[top-2:top+1]) / (approximate(step[top-2:]) + 1) * (1 - 0x1p-40))
		if count != 0 {
			word.SubWord(rest[top:], rest[top:], word.SubMulWord(rest[:top], step, big.Word(count)))
		}
		counts, units = append(counts, count), units+2*uint64(count)
	}
	rad := x.Rad()
	x.SetBits(false, rest, unit, ball.Exact).AddError(rad.Add(ball.NewMag(units, unit)))
	return counts
}

// approximate returns a few words as a float64.
func approximate(w []big.Word) (f float64) {
	for _, word := range slices.Backward(w) {
		f = f*(math.MaxUint+1) + float64(word)
	}
	return f
}

// reduce takes from x, which has a midpoint in [0, 2), nearly all of it: the
// logarithm of a real g, or the angle of a complex one, which it sets. The table
// must be of that kind.
func reduce[T ball.Number[T]](c *ball.Context, t *stepTable, g T, x *ball.Real, prec int) {
	var room [maxSteps]uint
	stepProduct(c, t, g, t.subtract(c, x, room[:0], prec), prec)
}

// stepProduct sets g to the product for the given multiples of the steps. All
// its powers share one chain of squarings.
func stepProduct[T ball.Number[T]](c *ball.Context, t *stepTable, g T, counts []uint, prec int) {
	defer c.Release(c.Mark())
	levels := bits.Len(slices.Max(counts))
	factor, term, wp := ball.Temp[T](c), ball.Temp[T](c), prec+2*levels+guardBits
	g.SetInt64(1)
	for level := levels - 1; level >= 0; level-- {
		factor.SetInt64(1)
		for i, count := range counts {
			if count>>level&1 == 0 {
				continue
			}
			if re, im := term.Mul2Exp(factor, -int64(t.shifts[i])).Parts(); im != nil {
				re.Swap(im.Neg(im))
			}
			factor.Add(c, factor, term, ball.Exact)
		}
		g.Mul(c, g, g, wp).Mul(c, g, factor, wp)
	}
}
