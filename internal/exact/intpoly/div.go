package intpoly

import (
	"math/big"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// LongDivide divides a by a nonzero b, and leaves the choice of each quotient
// coefficient to digit, which replaces the running remainder's top coefficient
// with it. If digit declines, or the job fails, ok is false.
func LongDivide(j *job.Job, a, b Poly, digit func(top *big.Int) bool) (quo, rem Poly, ok bool) {
	n := b.Degree()
	if len(a) <= n || n < 0 {
		return nil, a, n >= 0
	}
	quo, rem = Make(len(a)-n), Make(n)
	var sum, product big.Int
	var room slab
	for i := a.Degree(); i >= 0; i-- {
		sum.SetInt64(0)
		for k := max(0, i-len(quo)+1); k <= min(i, n-1); k++ {
			if b[k].Sign() != 0 {
				sum.Add(&sum, j.Mul(&product, quo[i-k], b[k]))
			}
		}
		switch sum.Sub(a[i], &sum); {
		case i < n:
			room.set(rem[i], &sum, i+1)
		case digit(&sum):
			room.set(quo[i-n], &sum, i+1)
		default:
			return nil, nil, false
		}
		if j.Stopped() {
			return nil, nil, false
		}
	}
	return quo.Trim(), rem.Trim(), true
}

// A Reducer brings numbers to at most half an odd modulus in magnitude. It is not
// safe for concurrent use.
type Reducer struct {
	job           *job.Job
	modulus       *big.Int
	quotient, rem big.Int
}

// NewReducer returns the reducer for a positive modulus.
func NewReducer(j *job.Job, modulus *big.Int) *Reducer { return &Reducer{job: j, modulus: modulus} }

// Residue returns c reduced: either c itself, or a number valid until the next call.
func (r *Reducer) Residue(c *big.Int) *big.Int {
	if c.CmpAbs(r.modulus) >= 0 {
		_, c = r.job.QuoRem(&r.quotient, &r.rem, c, r.modulus)
	}
	if c.BitLen() < r.modulus.BitLen()-1 {
		return c
	}
	other := &r.quotient
	if c.Sign() > 0 {
		other.Sub(c, r.modulus)
	} else {
		other.Add(c, r.modulus)
	}
	if other.CmpAbs(c) < 0 {
		return other
	}
	return c
}

// Digit reduces c in place. It is LongDivide's digit function for monic divisors.
func (r *Reducer) Digit(c *big.Int) bool {
	c.Set(r.Residue(c))
	return true
}

// Reduce returns a with every coefficient reduced.
func (r *Reducer) Reduce(a Poly) Poly {
	var room slab
	return a.Map(func(z, c *big.Int, i int) {
		if !r.job.Stopped() {
			room.set(z, r.Residue(c), len(a)-i)
		}
	})
}

// exactDigits returns a digit function that divides by lead, and declines
// fractions and numbers of more than maxBits.
func exactDigits(j *job.Job, lead *big.Int, maxBits int64) func(*big.Int) bool {
	rem := new(big.Int)
	return func(top *big.Int) bool {
		j.QuoRem(top, rem, top, lead)
		return rem.Sign() == 0 && int64(top.BitLen()) <= maxBits
	}
}

// Divide returns a/b, and whether b divides a over the integers.
func Divide(j *job.Job, a, b Poly) (Poly, bool) {
	if len(b) == 0 {
		return nil, false
	}
	if quo, divides, decided := dividePacked(j, a, b); decided {
		return quo, divides
	}
	// Mignotte: a factor of degree d has coefficients of at most 2^d·‖a‖₂.
	maxBits := int64(a.NormBits()) + int64(len(a)-len(b))
	quo, rem, ok := LongDivide(j, a, b, exactDigits(j, b.Lead(), maxBits))
	return quo, ok && len(rem) == 0
}

// dividePacked tries Divide by one division of the values at a power of two, where
// that is faster. It is undecided if the quotient's coefficients are unusually long.
func dividePacked(j *job.Job, a, b Poly) (quo Poly, divides, decided bool) {
	length := len(a) - len(b) + 1
	if min(length, b.terms()) < packedDivisionFromTerms {
		return nil, false, false
	}
	sumBits := bits.Len(uint(len(b)))
	slot := (max(a.Bits(), b.Bits())+2*sumBits)/bits.UintSize + 1
	packedBits := int64(len(a)) * int64(slot) * bits.UintSize
	if packedBits > min(j.MaxBits(), mostPadding*(a.size()+64*int64(a.terms()))) ||
		!j.Spares(job.WorkSpace(packedBits)) || j.Stopped() {
		return nil, false, false
	}
	value, rem := j.QuoRem(new(big.Int), new(big.Int), pack(a, slot), pack(b, slot))
	if rem.Sign() != 0 {
		return nil, false, true
	}
	if int64(value.BitLen()) >= int64(length)*int64(slot)*bits.UintSize {
		return nil, false, false
	}
	// If quo·b fits the signed slots, as a does, then equal values mean equal polynomials.
	quo = unpack(value, length, slot).Trim()
	return quo, true, quo.Bits()+b.Bits()+sumBits < slot*bits.UintSize
}

// PseudoDivide returns a positive scale, quo and rem with scale·a = quo·b + rem
// and deg rem < deg b. The divisor must not be zero.
func PseudoDivide(j *job.Job, a, b Poly) (scale *big.Int, quo, rem Poly) {
	if j.Failed() {
		return big.NewInt(1), nil, nil
	}
	steps := max(0, len(a)-len(b)+1)
	scale = j.Pow(new(big.Int), new(big.Int).Abs(b.Lead()), uint64(steps))
	exact, used := exactDigits(j, b.Lead(), j.MaxBits()), int64(0)
	quo, rem, _ = LongDivide(j, Scale(j, a, scale), b, func(top *big.Int) bool {
		used += int64(top.BitLen())
		return j.Fits(used) && exact(top)
	})
	return scale, quo, rem
}
