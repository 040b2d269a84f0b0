package number

import (
	"math"
	"math/big"
	"strings"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/radix"
)

// A gridPoint is the number n·base^−places.
type gridPoint struct {
	n      *big.Int // nil if undecided
	places int64
	exact  bool // it is known to be the number that was rounded
}

// printOnGrid is Print for fixed places, or for a base other than 10.
func (p Printer) printOnGrid(x Scalar, last bool) (_ Part, decided bool) {
	point := p.nearestPoint(x)
	truncated := p
	truncated.Mode = big.ToNegativeInf
	switch decided = point.n != nil; {
	case p.Job.Failed() || !decided && !last:
		return Part{}, false
	case decided && p.hidesExactValue(x, func() bool { return truncated.nearestPoint(x).n != nil }):
		return Part{}, false
	case !decided:
		// One digit more shows the tie.
		p.Digits, p.Mode, point = p.Digits+1, big.ToNearestEven, gridPoint{n: new(big.Int)}
		if x.Sign() != 0 && !x.IsExact() && !x.IsAstronomical() {
			if mid := p.nearestPoint(p.Enclosed(new(ball.Real).SetMid(p.AsBall(x)))); mid.n != nil {
				point = mid
			}
		}
	}
	part := Part{Digits: p.formatPoint(point), Exact: decided && point.exact}
	if p.Ball || !decided {
		part.Radius = p.distance(x, point)
	}
	return part, decided || p.Ball
}

func (p Printer) nearestPoint(x Scalar) gridPoint {
	if p.Fixed {
		n, exact := p.RoundToPlaces(x, p.Base, int64(p.Digits), p.Mode)
		return gridPoint{n, int64(p.Digits), exact}
	}
	if x.Sign() != 0 && math.Abs(x.Log2()) > 1<<gridExpBits {
		p.Job.FailLimit("an exponent of this size can be printed only in base 10")
	}
	least := p.AsBall(x).Lower()
	if least.IsZero() || p.Job.Failed() {
		return gridPoint{}
	}
	// Start on a grid that is fine enough. A coarser one is taken only for a number that
	// is proven to need it; the power of the base between the two lies on both.
	limit := p.Job.Pow(new(big.Int), big.NewInt(int64(p.Base)), uint64(p.Digits))
	places := int64(p.Digits) - int64(math.Floor(least.Log2()/math.Log2(float64(p.Base))))
	for ; !p.Job.Stopped(); places-- {
		if over := p.Sub(p.TimesPower(x.Abs(), p.Base, big.NewInt(places)), FromInt(limit)); over.Sign() > 0 || over.IsZero() {
			continue
		}
		n, exact := p.RoundToPlaces(x, p.Base, places, p.Mode)
		switch {
		case n == nil || n.CmpAbs(limit) < 0:
			return gridPoint{n, places, exact}
		case n.CmpAbs(limit) == 0:
			return gridPoint{p.Job.Quo(new(big.Int), n, big.NewInt(int64(p.Base))), places - 1, exact}
		}
	}
	return gridPoint{}
}

func (p Printer) formatPoint(point gridPoint) string {
	digits := p.intInBase(new(big.Int).Abs(point.n))
	if !p.Fixed {
		if point.n.Sign() == 0 {
			return "0"
		}
		d := radix.Decimal{Neg: point.n.Sign() < 0, Digits: []byte(digits), Exp: int64(len(digits)) - 1 - point.places, Exact: point.exact}
		return p.format(d, new(big.Int), p.Digits)
	}
	places := int(point.places)
	if places == 0 || !p.Job.Hold(2*point.places) {
		return signOf(point.n) + digits
	}
	digits = strings.Repeat("0", max(0, places+1-len(digits))) + digits
	return signOf(point.n) + digits[:len(digits)-places] + "." + digits[len(digits)-places:]
}

// distance prints a bound on how far x is from the point.
func (p Printer) distance(x Scalar, point gridPoint) string {
	m := p.plain().Unsparing()
	m.Prec += 64
	off := m.Sub(x, m.TimesPower(FromInt(point.n), p.Base, big.NewInt(-point.places)))
	if off.IsZero() {
		return "0"
	}
	bound := m.shift(m.Enclosed(new(ball.Real).SetMag(m.AsBall(off.unscaled()).Upper())), off.tens())
	if p.Base != 10 && bound.Log2() < -1<<(gridExpBits-1) {
		bound = m.Enclosed(new(ball.Real).SetMag(ball.Pow2(-1 << (gridExpBits - 2))))
	}
	part, decided := Printer{Machine: &m, Style: Style{Digits: 2, Mode: big.AwayFromZero, Base: p.Base}}.Print(bound, false)
	if !decided {
		return "inf"
	}
	return part.Digits
}
