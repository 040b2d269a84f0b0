package ball

import (
	"math/bits"

	"github.com/lastdigit-go/lastdigit/internal/word"
)

// IsFinite reports whether x is not the indeterminate ball.
func (x *Real) IsFinite() bool { return !x.rad.IsInf() }

// IsExact reports whether the radius is 0.
func (x *Real) IsExact() bool { return x.rad.IsZero() }

// IsZero reports whether x is exactly 0.
func (x *Real) IsZero() bool { return len(x.mant) == 0 && x.rad.IsZero() }

// IsInt reports whether x is exactly an integer.
func (x *Real) IsInt() bool { return x.rad.IsZero() && int64(x.MidPrec()) <= x.exp }

// Rad returns the radius.
func (x *Real) Rad() Mag { return x.rad }

// MidSign returns the sign of the midpoint: −1, 0 or 1.
func (x *Real) MidSign() int {
	switch {
	case len(x.mant) == 0:
		return 0
	case x.neg:
		return -1
	}
	return 1
}

// MidExp returns the least e with |midpoint| < 2^e; it is −2^61 for 0.
func (x *Real) MidExp() int64 {
	if len(x.mant) == 0 {
		return -infExp
	}
	return x.exp
}

// MidPrec returns the fewest bits that hold the midpoint.
func (x *Real) MidPrec() int {
	if len(x.mant) == 0 {
		return 0
	}
	return len(x.mant)*word.Bits - bits.TrailingZeros(uint(x.mant[0]))
}

// head returns the top 64 bits of the mantissa, and whether more follow.
func (x *Real) head() (h uint64, more bool) {
	const perHead = 64 / word.Bits
	n := len(x.mant)
	if n > 0 {
		h = uint64(x.mant[n-1]) << (64 - word.Bits)
	}
	if perHead == 2 && n > 1 {
		h |= uint64(x.mant[n-2])
	}
	return h, n > perHead
}

// headUpper returns the mantissa in units of 2^−30, rounded up.
func (x *Real) headUpper() uint64 {
	h, more := x.head()
	if more {
		h |= 1
	}
	return shiftUp(h>>1|h&1, 63-magBits)
}

func (x *Real) midUpper() Mag {
	h, more := x.head()
	if h == 0 {
		return Mag{}
	}
	if more {
		h |= 1 // enough to round up, as a Mag keeps fewer bits
	}
	return magCeil(h, x.exp)
}

func (x *Real) midLower() Mag {
	h, _ := x.head()
	if h == 0 {
		return Mag{}
	}
	return Mag{h >> (64 - magBits), x.exp}
}

// Upper returns an upper bound on |x|.
func (x *Real) Upper() Mag { return x.midUpper().Add(x.rad) }

// Lower returns a lower bound on |x|.
func (x *Real) Lower() Mag { return x.midLower().SubDown(x.rad) }

// Sign returns 1 or −1 if x is known to be positive or negative, and 0 otherwise.
func (x *Real) Sign() int {
	sign := x.MidSign()
	switch {
	case sign == 0:
		return int(x.side)
	case x.rad.Exp() < x.exp || int(x.side) == sign || x.rad.Less(x.midLower()):
		return sign
	}
	return 0
}

// ContainsZero reports whether x may be 0.
func (x *Real) ContainsZero() bool { return x.Sign() == 0 }

// Accuracy estimates how many leading bits of the midpoint are right. It is
// [Exact] for an exact ball, and at most 0 for one that reaches zero.
func (x *Real) Accuracy() int { return accuracy(x.MidExp(), x.rad) }

func accuracy(exp int64, rad Mag) int {
	if rad.IsZero() {
		return Exact
	}
	return int(max(-Exact, min(exp-rad.exp-1, Exact-1)))
}

// Cmp returns −1 or 1 if x is known to be less or greater than y, and 0 if
// they are equal or too close to tell.
func (x *Real) Cmp(c *Context, y *Real) int {
	defer c.Release(c.Mark())
	return c.Real().Sub(c, x, y, 64).Sign()
}

// CmpInt64 is Cmp against an integer.
func (x *Real) CmpInt64(c *Context, n int64) int { return x.Cmp(c, c.operand.SetInt64(n)) }
