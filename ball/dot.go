package ball

import (
	"math/bits"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// Dot sets z to the sum of x[i]·y[i], with no conjugate taken. It keeps guard bits
// throughout and rounds to prec once, so it is narrower than a loop of AddMul, and
// at a few words faster. On exact operands it is exact once prec holds the result
// and spans the bits of all the products. z may be among the operands. If the
// lengths differ, the context fails with [lastdigit.ErrDomain].
func Dot[T Number[T]](c *Context, z T, x, y []T, prec int) T {
	if len(x) != len(y) {
		job.Of(c).FailDomain("a dot product needs lists of one length")
		return z.SetIndeterminate()
	}
	if n := c.shortLength(prec); n != 0 && len(x) < shortTerms && z.shortDot(x, y, n, prec) {
		return z
	}
	defer c.Release(c.Mark())
	sum, wp := Temp[T](c), keptBits(prec)+bits.Len(uint(len(x)))+dotGuardBits
	for i := range x {
		if sum.AddMul(c, x[i], y[i], wp); i%pollTerms == pollTerms-1 && job.Of(c).Stopped() {
			return z.SetIndeterminate()
		}
	}
	return z.Round(sum, prec)
}

const (
	// dotGuardBits, and one for each doubling of the terms, keep the roundings on the way
	// to a small part of a unit in the last place of the largest partial sum.
	dotGuardBits = 8
	// shortTerms is so few that a productSum's carries and errors stay inside its guard word.
	shortTerms = 1 << (word.Bits/4 - 1)
)

type sumWords = [shortWords + 1]uint

// A productSum adds up products of narrow balls in fixed point, with one word to spare.
// Every term is first shown to survey, and then to add.
type productSum struct {
	words       sumWords // in two's complement, below 2^top
	top, bottom int64    // during the survey, the highest and lowest exponent of a term
	exactTop    bool     // the highest has exact factors
	terms       uint
	rad         spread
	lost        uint
}

func newProductSum() productSum { return productSum{top: -infExp, bottom: infExp, rad: Mag{}.spread()} }

// survey reports whether x·y can be a term at n words, and takes in its radius.
func (s *productSum) survey(x, y *Real, n uint) bool {
	if !x.isNarrow(n) || !y.isNarrow(n) {
		return x.IsZero() && y.IsFinite() || y.IsZero() && x.IsFinite()
	}
	exp, exact := x.exp+y.exp, x.rad.man|y.rad.man == 0
	if s.bottom = min(s.bottom, exp); exp > s.top {
		s.top, s.exactTop = exp, exact
	}
	if s.terms++; !exact {
		const room = 20 // for more than shortTerms of them
		rad := productSpread(x, y)
		s.rad = s.rad.plus(spread{shiftUp(rad.man, room), rad.exp + room})
	}
	return true
}

// begin ends the survey, and reports whether to go on. Not if a term may be negligible
// beside an exact one, where the general path finds a side.
func (s *productSum) begin(prec int) bool {
	if s.terms == 0 || s.exactTop && s.top-s.bottom > int64(prec) {
		return false
	}
	s.top += int64(bits.Len(s.terms-1)) + 1 // for the carries and the sign
	return true
}

// add adds x·y, or subtracts it.
func (s *productSum) add(x, y *Real, subtract bool, n uint) {
	if len(x.mant) == 0 || len(y.mant) == 0 {
		return
	}
	var negate uint
	if x.neg != y.neg != subtract {
		negate = 1
	}
	gap := uint(min(s.top-x.exp-y.exp, (shortWords+1)*word.Bits))
	s.lost |= accumulate(int(n), &s.words, x, y, gap, negate)
}

// setSum sets z to s. Each term is off by less than 2n+1 ≤ 16 units of the last word.
func (z *Real) setSum(s *productSum, n uint, prec int) {
	rad := s.rad
	if s.lost != 0 {
		rad = rad.plus(spread{1 << spreadBits, s.top - int64((n+1)*word.Bits) + int64(bits.Len(s.terms-1)) + 4})
	}
	shift, negative, lost := z.takeSum(int(n), &s.words)
	if len(z.mant) == 0 {
		z.cancelled(rad)
		return
	}
	z.exp, z.neg = s.top+shift, negative != 0
	z.settle(rad, lost, prec)
}

// shortDot is Dot at n words, if it reports true.
func (z *Real) shortDot(x, y []*Real, n uint, prec int) bool {
	s := newProductSum()
	for i := range x {
		if !s.survey(x[i], y[i], n) {
			return false
		}
	}
	if !s.begin(prec) {
		return false
	}
	for i := range x {
		s.add(x[i], y[i], false, n)
	}
	z.setSum(&s, n, prec)
	return true
}

func (z *Complex) shortDot(x, y []*Complex, n uint, prec int) bool {
	re, im := newProductSum(), newProductSum()
	for i, p := range x {
		q := y[i]
		if !re.survey(&p.Re, &q.Re, n) || !re.survey(&p.Im, &q.Im, n) || !im.survey(&p.Re, &q.Im, n) || !im.survey(&p.Im, &q.Re, n) {
			return false
		}
	}
	if !re.begin(prec) || !im.begin(prec) {
		return false
	}
	for i, p := range x {
		q := y[i]
		re.add(&p.Re, &q.Re, false, n)
		re.add(&p.Im, &q.Im, true, n)
		im.add(&p.Re, &q.Im, false, n)
		im.add(&p.Im, &q.Re, false, n)
	}
	z.Re.setSum(&re, n, prec)
	z.Im.setSum(&im, n, prec)
	return true
}
