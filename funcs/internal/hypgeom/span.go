package hypgeom

import (
	"math"

	"github.com/lastdigit-go/lastdigit/ball"
)

const (
	// A span counts in units of 2^−spanPoint.
	spanPoint = 16
	// farBits is the exponent from which a real part is too long for that.
	// Indices stay below 2^(farBits+1).
	farBits = fractionBits + 1
)

// A span bounds |p + k| for a parameter p and integers k ≥ 0.
type span struct {
	set, far     bool
	lo, hi       int64    // lo ≤ Re p ≤ hi, unless far; then both are its sign
	reUp, reDown ball.Mag // bounds on |Re p|, if far
	imUp, imDown ball.Mag
	gap          ball.Mag // at most the distance from Re p to any integer
}

func newSpan(c *ball.Context, p *Param) span {
	if p.re == nil {
		if p.den == 0 {
			return span{}
		}
		n := p.num << spanPoint / p.den
		if p.num<<spanPoint%p.den == 0 {
			return span{set: true, lo: n, hi: n}
		}
		return span{set: true, lo: n - 1, hi: n + 1, gap: ball.Pow2(0).QuoDown(ball.NewMag(uint64(p.den), 0))}
	}
	s := span{set: true, reUp: p.re.Upper(), reDown: p.re.Lower()}
	if p.im != nil {
		s.imUp, s.imDown = p.im.Upper(), p.im.Lower()
	}
	if s.far = s.reUp.Exp() > farBits; s.far {
		s.lo = int64(p.re.Sign())
		s.hi = s.lo
		return s
	}
	// Every integer but n is at least 1 − |Re p − n| away.
	defer c.Release(c.Mark())
	n := int64(math.Round(p.re.MidFloat64()))
	rest := c.Real().AddInt64(c, p.re, -n, 64)
	s.gap = rest.Lower().Min(ball.Pow2(0).SubDown(rest.Upper()))
	mid := n<<spanPoint + int64(rest.MidFloat64()*(1<<spanPoint))
	slack := int64(2) << max(0, rest.Rad().Exp()+spanPoint)
	s.lo, s.hi = mid-slack-1, mid+slack+1
	return s
}

// upper bounds |p + k| from above for first ≤ k ≤ last.
func (s *span) upper(first, last int64) ball.Mag {
	var re ball.Mag
	if s.far {
		re = s.reUp.Add(ball.NewMag(uint64(last), 0))
	} else {
		re = ball.NewMag(uint64(max(-s.lo-first<<spanPoint, s.hi+last<<spanPoint)), -spanPoint)
	}
	if s.imUp.IsZero() {
		return re
	}
	return re.Mul(re).Add(s.imUp.Mul(s.imUp)).Sqrt()
}

// lowerRe bounds |Re p + k| from below for first ≤ k ≤ last.
func (s *span) lowerRe(first, last int64) ball.Mag {
	if s.far {
		return s.reDown.SubDown(ball.NewMag(uint64(last), 0))
	}
	return ball.NewMagDown(uint64(max(0, s.lo+first<<spanPoint, -s.hi-last<<spanPoint)), -spanPoint).Max(s.gap)
}

// lower bounds |p + k| from below for first ≤ k ≤ last.
func (s *span) lower(first, last int64) ball.Mag {
	re := s.lowerRe(first, last)
	if s.imDown.IsZero() {
		return re
	}
	return re.MulDown(re).AddDown(s.imDown.MulDown(s.imDown)).SqrtDown()
}

// positiveFrom reports whether Re p + k > 0, so that |p + k| grows from there on.
func (s *span) positiveFrom(k int64) bool {
	if s.far {
		return s.lo > 0
	}
	return s.lo+k<<spanPoint > 0
}

// room returns about how far k is from the index at which Re p + k vanishes.
func (s *span) room(k int64) int64 {
	if !s.set || s.far {
		return math.MaxInt64
	}
	d := s.lo>>spanPoint + k
	return max(d, -d)
}
