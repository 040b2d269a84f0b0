package intpoly

import (
	"math/big"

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
	for i := a.Degree(); i >= 0; i-- {
		sum.SetInt64(0)
		for k := max(0, i-len(quo)+1); k <= min(i, n-1); k++ {
			if b[k].Sign() != 0 {
				sum.Add(&sum, j.Mul(&product, quo[i-k], b[k]))
			}
		}
		if i < n {
			rem[i].Sub(a[i], &sum)
		} else if !digit(quo[i-n].Sub(a[i], &sum)) {
			return nil, nil, false
		}
		if j.Stopped() {
			return nil, nil, false
		}
	}
	return quo.Trim(), rem.Trim(), true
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
	// Mignotte: a factor of degree d has coefficients of at most 2^d·‖a‖₂.
	maxBits := int64(a.NormBits()) + int64(len(a)-len(b))
	quo, rem, ok := LongDivide(j, a, b, exactDigits(j, b.Lead(), maxBits))
	return quo, ok && len(rem) == 0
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
