package ball

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Float64 returns x's number rounded once in the given mode, if all numbers of x
// round alike and the context has no error; it reports whether they do.
//
// Subnormal numbers and overflow are as in IEEE 754, so a huge number rounded
// towards zero is math.MaxFloat64. A zero has the sign of x, and is +0 if that
// is unknown.
func (x *Real) Float64(c *Context, mode big.RoundingMode) (float64, bool) {
	encoded, ok := ieee{width: 64, prec: 53, least: -1074, limit: 1024}.encode(c, x, mode)
	return math.Float64frombits(encoded), ok
}

// Float32 is [Real.Float64] for a float32.
func (x *Real) Float32(c *Context, mode big.RoundingMode) (float32, bool) {
	encoded, ok := ieee{width: 32, prec: 24, least: -149, limit: 128}.encode(c, x, mode)
	return math.Float32frombits(uint32(encoded)), ok
}

// Complex128 is [Real.Float64] for both parts, rounded to nearest with ties to even.
func (x *Complex) Complex128(c *Context) (complex128, bool) {
	re, reOK := x.Re.Float64(c, big.ToNearestEven)
	im, imOK := x.Im.Float64(c, big.ToNearestEven)
	if !reOK || !imOK {
		return 0, false
	}
	return complex(re, im), true
}

// An ieee is a binary format, whose numbers are multiples of 2^least below 2^limit.
type ieee struct{ width, prec, least, limit int64 }

// A sticky is a positive number m·2^e of 61 to 63 bits. An odd m stands for any
// number strictly between its even neighbours, as all of those round alike.
type sticky struct {
	m uint64
	e int64
}

// stickyMid returns the size of a midpoint that is not 0, in 62 bits.
func (x *Real) stickyMid() sticky {
	h, more := x.head()
	if more || h&3 != 0 {
		h |= 4
	}
	return sticky{h >> 2, x.exp - 62}
}

// sticky returns a, or for 0 a positive number below every format's range.
func (a Mag) sticky() sticky { return sticky{max(a.man, 1<<(magBits-1)) << 32, a.Exp() - 62} }

// encode returns the bits of x's number in the format.
func (f ieee) encode(c *Context, x *Real, mode big.RoundingMode) (encoded uint64, ok bool) {
	j := job.Of(c)
	if mode > big.ToPositiveInf {
		j.FailDomain("the result has no valid rounding mode")
	}
	if j.Failed() || !x.IsFinite() {
		return 0, false
	}
	if x.IsZero() {
		return 0, true
	}
	sign := x.Sign()
	if sign == 0 {
		size := x.Upper().sticky()
		return 0, f.round(size, false, mode) == 0 && f.round(size, true, mode) == 0
	}
	// Rounding is monotonic, so the ends speak for the ball.
	neg := sign < 0
	inner, outer := x.roughEnds()
	encoded = f.round(inner, neg, mode)
	if encoded != f.round(outer, neg, mode) {
		if x.rad.Exp() > x.MidExp() {
			return 0, false
		}
		defer c.Release(c.Mark())
		a, b := x.ends(c, int(f.prec))
		if encoded = f.round(a.stickyMid(), neg, mode); encoded != f.round(b.stickyMid(), neg, mode) || j.Failed() {
			return 0, false
		}
	}
	if neg {
		encoded |= 1 << (f.width - 1)
	}
	return encoded, true
}

// roughEnds bounds the size of an x of known sign from below and above.
func (x *Real) roughEnds() (inner, outer sticky) {
	outward := x.side.times(x.MidSign())
	if len(x.mant) == 0 || x.rad.Exp() > x.exp-3 {
		if outward == above {
			return x.midLower().sticky(), x.Upper().sticky()
		}
		return x.Lower().sticky(), x.Upper().sticky()
	}
	// The radius is at most 2^59 units. An even step keeps the last bit's meaning.
	mid, step := x.stickyMid(), uint64(0)
	if !x.IsExact() {
		step = 2 * shiftUp(x.rad.man<<31, x.exp-x.rad.exp)
	}
	inner, outer = sticky{mid.m - step, mid.e}, sticky{mid.m + step, mid.e}
	if outward == above {
		inner.m = mid.m | 1
	}
	if outward == below {
		outer.m = (mid.m - 1) | 1
	}
	return inner, outer
}

// round returns the bits of ±x, without the sign. A carry out of the fraction
// raises the exponent field, and at the top of the range makes infinity.
func (f ieee) round(x sticky, neg bool, mode big.RoundingMode) uint64 {
	exp := x.e + int64(bits.Len64(x.m))
	if exp > f.limit {
		x, exp = sticky{math.MaxInt64, f.limit - 63}, f.limit
	}
	unit := max(exp-f.prec, f.least)
	dropped := uint(min(unit-x.e, 64))
	kept, rest := x.m>>dropped, x.m<<(64-dropped)
	if roundsOutward(mode, neg, kept&1 != 0, rest>>63 != 0, rest<<1 != 0) {
		kept++
	}
	return uint64(unit-f.least)<<(f.prec-1) + kept
}
