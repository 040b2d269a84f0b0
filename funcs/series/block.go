package series

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// A table holds one part, real or imaginary, of the powers of x in fixed point.
type table struct {
	powers []fixedPower
	sum    []big.Word
	start  big.Int
}

type fixedPower struct {
	value big.Int // the midpoint in units of the finest scale, truncated
	ball  *ball.Real
}

func (t *table) store(c *ball.Context, j int, power *ball.Real, finest int64) {
	if j == len(t.powers) {
		t.powers = append(t.powers, fixedPower{})
	}
	t.powers[j].ball = power
	power.MidInt(c, &t.powers[j].value, -finest*word.Bits)
}

// fold runs sum ← sum·p/q + x^j over a block's steps, last first.
func (t *table) fold(c *ball.Context, sum *ball.Real, steps []step, scale, finest int64) {
	// The error follows the same recurrence as the sum. Truncating the sum on
	// entry, each power, and each division by merged denominators (at most one
	// after each step) loses under a unit apiece; all else is exact. The size bounds
	// every partial sum, errors included.
	unit := ball.Pow2(scale * word.Bits)
	twoUnits := unit.Mul2Exp(1)
	err, size := sum.Rad().Add(unit), sum.Upper().Add(unit)
	largest, zero, wordSized := size, sum.IsZero(), true
	for j := len(steps) - 1; j >= 0; j-- {
		s, power := &steps[j], t.powers[j].ball
		err = err.Mul(s.ratio).Add(twoUnits).Add(power.Rad())
		size = size.Mul(s.ratio).Add(twoUnits).Add(power.Upper())
		largest, zero = largest.Max(size), zero && power.IsZero()
		wordSized = wordSized && abs(s.p)|abs(s.q) <= maxFactor
	}
	length := max(0, largest.Exp()-scale*word.Bits)
	switch {
	case zero:
	case err.IsInf() || !job.Of(c).Fits(length):
		sum.SetIndeterminate()
	case wordSized:
		t.foldFixed(c, sum, steps, scale, scale-finest, int(length/word.Bits)+2)
		sum.AddError(err)
	default:
		for j, prec := len(steps)-1, int(length)+leastBits; j >= 0; j-- {
			sum.MulInt64(c, sum, steps[j].p, prec).QuoInt64(c, sum, steps[j].q, prec).Add(c, sum, t.powers[j].ball, prec)
		}
	}
}

// maxFactor is the largest p or q that the fixed-point loop takes.
const maxFactor = 1<<(word.Bits-2) - 1

// foldFixed is fold on midpoints, in n words: room for the largest partial sum
// times a word, and a sign. The sum is ±s/d with s in two's complement, so that
// only one step in several divides.
func (t *table) foldFixed(c *ball.Context, sum *ball.Real, steps []step, scale, dropped int64, n int) {
	t.sum = slices.Grow(t.sum[:0], n)[:n]
	s, d := t.sum, uint(1)
	clear(s[copy(s, sum.MidInt(c, &t.start, -scale*word.Bits).Bits()):])
	neg := t.start.Sign() < 0
	divide := func() {
		if s[n-1]>>(word.Bits-1) != 0 {
			word.Neg(s, s)
			neg = !neg
		}
		word.QuoWord(s, s, big.Word(d))
		d = 1
	}
	for j := len(steps) - 1; j >= 0; j-- {
		p, q := steps[j].p, uint(abs(steps[j].q))
		if high, _ := bits.Mul(d, q); high != 0 {
			divide()
		}
		d *= q
		neg = neg != (p < 0) != (steps[j].q < 0)
		if abs(p) != 1 {
			word.MulWord(s, s, big.Word(abs(p)))
		}
		power := &t.powers[j].value
		if int64(len(power.Bits())) <= dropped {
			continue
		}
		w := power.Bits()[dropped:]
		low, high := s[:len(w)], s[len(w):]
		if neg == (power.Sign() < 0) {
			word.AddWord(high, high, word.AddMulWord(low, w, big.Word(d)))
		} else {
			word.SubWord(high, high, word.SubMulWord(low, w, big.Word(d)))
		}
	}
	divide()
	sum.SetBits(neg, s, scale*word.Bits, ball.Exact)
}
