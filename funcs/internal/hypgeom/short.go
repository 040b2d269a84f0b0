package hypgeom

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// At a few words, bounding each step with a Mag costs more than the step. So
// the common case, a real x and positive fractions, has a plan in float64 and a
// sum in fixed point on the stack.
const (
	maxShortBits  = 448
	maxShortTerms = 255
	maxShortWidth = 8
	// shortWords holds a sum: the fraction, a word for the integer part, and a
	// word for a denominator not yet divided out.
	shortWords = maxShortBits/word.Bits + 4
	// shortRoom bounds a partial sum and each of p and q.
	shortRoom = 1 << (word.Bits - 3)
)

// A shortSum is a rectangular sum in the powers of u = |x|/2^shift < 1, with
// 2^shift moved into the coefficients.
type shortSum struct {
	ratio    wordRatio
	shift    uint
	n, width int
}

// sumShort sets z to the sum of s, and reports whether this was a case for it.
//
// Its float64 bounds come from fewer than 2^12 roundings of positive numbers
// within the normal range, which [above] makes good.
func sumShort(z *ball.Real, s *Series, x *ball.Real, prec int) bool {
	e := x.MidExp()
	if prec > shortBits || e <= -min(word.Bits, int64(prec)) || e > 16 || x.Accuracy() < 32 || !s.isPositive() {
		return false
	}
	sum := shortSum{shift: uint(max(e, 0)), width: 4 + 2*min(prec/128, 2)}
	if !sum.ratio.set(s, maxShortTerms, float64(int64(shortRoom)>>sum.shift)) {
		return false
	}
	size := math.Abs(x.MidFloat64()) * (1 + 0x1p-30) // ≥ |x|
	total, tail, ok := sum.cut(s, size, prec)
	if !ok {
		return false
	}
	units, ok := sum.roundoff(size)
	point := max(1, (prec+exponent(units)-exponent(total))/word.Bits+1)
	if !ok || point+2 > shortWords {
		return false
	}
	sum.evaluate(z, x, point)
	err := above(units).Mul2Exp(-int64(point) * word.Bits).Add(above(tail))
	if !x.IsExact() {
		// The derivative of the sum is at most Σ k·|t(k)|/size.
		err = err.Add(x.Rad().Mul(above(float64(sum.n) * total / size)))
	}
	z.AddError(err)
	return true
}

func (s *Series) isPositive() bool {
	for i := range s.A {
		if a, b := &s.A[i], &s.B[i]; a.isSet() && (a.num <= 0 || !b.isSet()) || b.isSet() && b.num <= 0 {
			return false
		}
	}
	return s.Length == 0
}

// exponent returns the least e with f < 2^e, for a positive normal f.
func exponent(f float64) int { return int(math.Float64bits(f)>>52) - 1022 }

// above returns a bound on f·(1 + 2^−30), for a positive normal f.
func above(f float64) ball.Mag {
	return ball.NewMag(math.Float64bits(f)&(1<<52-1)+1<<52+1<<23, int64(exponent(f))-53)
}

// cut sets n, and returns bounds on Σ|t(k)| before it and from it on.
func (sum *shortSum) cut(s *Series, size float64, prec int) (total, tail float64, ok bool) {
	term, total, tolerance := 1.0, 1.0, math.Float64frombits(uint64(1023-max(prec, 1)-2)<<52)
	for n := 1; n <= maxShortTerms && total < shortRoom; n++ {
		p, q := sum.ratio.at(n)
		if term *= size * float64(p) / float64(q); term >= tolerance*total {
			total += term
			continue
		}
		// The bound on all later ratios is that of [walk.rest].
		ratio := size
		for i := range s.A {
			if a, b := &s.A[i], &s.B[i]; a.isSet() {
				ratio *= max(1, a.plus(n)/b.plus(n))
			} else if b.isSet() {
				ratio /= b.plus(n)
			}
		}
		sum.n = n
		return total, 4 * term, ratio <= 0.75
	}
	return 0, 0, false
}

func (p *Param) plus(k int) float64 { return float64(p.num)/float64(p.den) + float64(k) }

// roundoff bounds the error of evaluate, in units of its last word, and reports
// whether every partial sum has room.
//
// The power u^j falls short by under 3j units: 1 for u and 2 for each product.
// So a step adds under 3·width units, with its division. The product that ends a
// block adds 2, and 3·width times the true partial sum, which size bounds.
func (sum *shortSum) roundoff(x float64) (units float64, ok bool) {
	scale, step := float64(int64(1)<<sum.shift), float64(3*sum.width)
	power := 1.0
	for range sum.width {
		power *= x / scale
	}
	size, largest := 0.0, 0.0
	for k, j := sum.n-1, (sum.n-1)%sum.width; k >= 0; k, j = k-1, j-1 {
		if j < 0 {
			j = sum.width - 1
			units, size = units*power+step*size+2, size*power
		}
		p, q := sum.ratio.at(k + 1)
		ratio := scale * float64(p) / float64(q)
		units, size = units*ratio+step, size*ratio+1
		if units > largest {
			largest = units
		}
	}
	// A partial sum is at most size plus its error, and size is below units.
	return units + 1, largest < shortRoom
}

// evaluate sets z to the sum of n terms at x's midpoint, with the given number
// of words after the point. The partial sum is s/d, with s in two's complement.
func (sum *shortSum) evaluate(z, x *ball.Real, point int) {
	var powers [maxShortWidth + 1][shortWords]big.Word
	var buffers [2][shortWords]big.Word
	powers[0][point] = 1
	mant, _ := x.MidBits()
	u := powers[1][:point]
	copy(u[max(0, point-len(mant)):], mant[max(0, len(mant)-point):])
	if e := x.MidExp(); e < 0 {
		word.Rsh(u, u, uint(-e))
	}
	for j := 2; j <= min(sum.width, sum.n-1); j++ {
		word.MulHigh(powers[j][:point], powers[j/2][:point], powers[j-j/2][:point])
	}

	s, spare, d := buffers[0][:point+2], buffers[1][:point+2], uint(1)
	negated, alternating := false, x.MidSign() < 0
	for k, j := sum.n-1, (sum.n-1)%sum.width; k >= 0; k, j = k-1, j-1 {
		if j < 0 {
			j = sum.width - 1 // which is odd, so x^width is positive
			negated = negated != makePositive(s)
			word.MulHigh(spare, s, powers[sum.width][:point])
			s, spare = spare, s
		}
		p, q := sum.ratio.at(k + 1)
		if high, _ := bits.Mul(d, uint(q)); high != 0 {
			negated = negated != makePositive(s)
			word.QuoWord(s, s, big.Word(d))
			d = 1
		}
		d *= uint(q)
		word.MulWord(s, s, big.Word(p<<sum.shift))
		if power := powers[j][:point+2]; negated == (alternating && j&1 == 1) {
			word.AddMulWord(s, power, big.Word(d))
		} else {
			word.SubMulWord(s, power, big.Word(d))
		}
	}
	negated = negated != makePositive(s)
	word.QuoWord(s, s, big.Word(d))
	z.SetBits(negated, s, -int64(point)*word.Bits, ball.Exact)
}

// makePositive replaces s by its magnitude, and reports whether it was negative.
func makePositive(s []big.Word) bool {
	negative := s[len(s)-1]>>(word.Bits-1) != 0
	if negative {
		word.Neg(s, s)
	}
	return negative
}
