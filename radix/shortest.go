package radix

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/radix/internal/decimal"
)

// shortest returns the nearest of the shortest decimals that round to x ≥ 0 at
// a precision of the given bits.
func shortest(c *ball.Context, x *ball.Real, bits uint) decimal.Number {
	j := job.Of(c)
	if x.IsZero() || !j.Fits(int64(bits)) {
		return decimal.Number{}
	}
	// What rounds to x lies within half a step of it, and the step below a power
	// of two is half as wide. The ends count if x is even; at one bit, where
	// every number is odd, they are left out.
	lastBit := x.MidExp() - int64(bits)
	even := int64(x.MidPrec()) < int64(bits)
	low, high := c.Real().SetMag(ball.Pow2(lastBit-1)), c.Real()
	if high.Add(c, x, low, ball.Exact); x.MidPrec() == 1 {
		low.Mul2Exp(low, -1)
	}
	low.Sub(c, x, low, ball.Exact)

	// At this scale the interval is over ten wide, and holds the integers in (before, last].
	scale := 3 - int64(float64(lastBit)/decimal.BitsPerDigit)
	before, lowIsInteger := decimal.RoundScaled(c, low, scale, big.ToZero)
	last, highIsInteger := decimal.RoundScaled(c, high, scale, big.ToZero)
	if j.Failed() {
		return decimal.Number{}
	}
	one := big.NewInt(1)
	if lowIsInteger && even {
		before.Sub(before, one)
	}
	if highIsInteger && !even {
		last.Sub(last, one)
	}

	// The first place where the two differ is the last that a result needs.
	lower, upper := decimal.AppendInt(j, nil, before), decimal.AppendInt(j, nil, last)
	if j.Failed() {
		return decimal.Number{}
	}
	lower = appendDigits(nil, lower, len(lower)-len(upper), len(lower))
	place := 0
	for lower[place] == upper[place] {
		place++
	}
	scale -= int64(len(upper) - 1 - place)
	if lower[0] == '0' {
		// The interval holds a power of ten. Below it, the next place is a first digit too.
		if whole, _ := decimal.RoundScaled(c, x, scale, big.ToZero); whole != nil && whole.Sign() == 0 {
			place, scale = 1, scale+1
		}
	}
	nearest, _ := decimal.RoundScaled(c, x, scale, big.ToNearestEven)
	if nearest == nil {
		return decimal.Number{}
	}
	// Only the narrow side, below a power of two, can leave the nearest outside.
	if nearest.Cmp(decimal.ParseDigits(j, before, string(lower[:place+1]))) <= 0 {
		nearest.Add(before, one)
	}
	return numberOf(j, nearest, scale)
}
