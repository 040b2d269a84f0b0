package realroot

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A refiner narrows a root's cell by Abbott's quadratic interval refinement: the
// secant picks one of 2^leap parts, proven signs confirm it, and the leap doubles.
type refiner struct {
	Root
	c            *ball.Context
	below, above *ball.Real // f at the cell's ends
	lostBits     int        // to cancellation in an evaluation, as learnt so far
}

func (r Root) narrowBy(c *ball.Context, bits int) Root {
	return r.narrow(c, func(at cell) int { return bits - int(r.exp-at.exp) })
}

// narrow refines the root until no halvings are missing, or it is exact.
func (r Root) narrow(c *ball.Context, missing func(cell) int) Root {
	if r.exact || missing(r.cell) <= 0 || !job.Of(c).Fits(int64(missing(r.cell))) {
		return r
	}
	defer c.Release(c.Mark())
	s := refiner{Root: r, c: c, below: c.Real(), above: c.Real(), lostBits: spareBits}
	s.evaluate(s.below, s.cell, 2)
	s.evaluate(s.above, s.upperEnd(), 2)
	for leap := 2; !s.exact && missing(s.cell) > 0 && c.Err() == nil; {
		bits, left := leap, missing(s.cell)
		// Next to zero the root's size is unknown, and so is what is missing.
		if s.index.BitLen() > 1 {
			bits = min(leap, left)
		}
		if s.step(bits, max(1, min(2*bits, left-bits))) {
			leap = 2 * bits
		} else {
			leap = max(1, bits/2)
		}
	}
	return s.Root
}

// evaluate sets y to f at a point: exactly zero, or with a known sign and enough
// accuracy to steer a leap of nextBits. Horner's rule on a dyadic point is exact
// at some precision, so the loop ends.
func (s *refiner) evaluate(y *ball.Real, at cell, nextBits int) {
	defer s.c.Release(s.c.Mark())
	x := at.ball(s.c.Real())
	for {
		prec := at.index.BitLen() + nextBits + s.lostBits + spareBits
		if !job.Of(s.c).Fits(int64(prec)) {
			return
		}
		Enclose(s.c, y, s.f, x, prec)
		switch {
		case y.IsZero() || y.Sign() != 0 && y.Accuracy() >= nextBits:
			return
		case y.Accuracy() > 0:
			s.lostBits += nextBits - y.Accuracy() + spareBits
		default:
			s.lostBits = 2*s.lostBits + 32
		}
	}
}

// step tries to move to one of 2^bits parts. With one bit it cannot fail.
func (s *refiner) step(bits, nextBits int) bool {
	defer s.c.Release(s.c.Mark())
	near, far := s.c.Real(), s.c.Real()
	offset := s.secantOffset(bits)
	cut := s.part(job.Of(s.c), bits, offset)
	s.evaluate(near, cut, nextBits)
	if near.IsZero() {
		s.cell = cut.lowerEnd()
		return true
	}
	rising := near.Sign() == s.signBelow // the root is above the cut
	direction, end := int64(-1), s.below
	if rising {
		direction, end = 1, s.above
	}
	offset.Add(offset, big.NewInt(direction))
	next := s.part(job.Of(s.c), bits, offset)
	if offset.Sign() == 0 || offset.BitLen() > bits {
		far.Set(end)
	} else if s.evaluate(far, next, nextBits); far.IsZero() {
		s.cell = next.lowerEnd()
		return true
	} else if far.Sign() == near.Sign() {
		return false
	}
	if !rising {
		cut, near, far = next, far, near
	}
	s.cell = cut
	s.below.Swap(near)
	s.above.Swap(far)
	return true
}

// secantOffset returns the inner cut nearest to where the secant meets zero.
func (s *refiner) secantOffset(bits int) *big.Int {
	defer s.c.Release(s.c.Mark())
	a, b, prec := s.c.Real().SetMid(s.below), s.c.Real().SetMid(s.above), bits+spareBits
	offset, parts := new(big.Int), job.Of(s.c).Lsh(new(big.Int), big.NewInt(1), uint(bits))
	if b.Add(s.c, a.Abs(a), b.Abs(b), prec); b.IsZero() {
		return offset.Rsh(parts, 1)
	}
	a.Quo(s.c, a, b, prec).MidInt(s.c, offset, int64(bits)+1)
	switch offset = offset.Rsh(plus(offset, 1), 1); {
	case offset.Sign() <= 0:
		return offset.SetInt64(1)
	case offset.Cmp(parts) >= 0:
		return plus(parts, -1)
	}
	return offset
}
