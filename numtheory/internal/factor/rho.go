package factor

import (
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/exact/montgomery"
)

// rho is Pollard's method with Brent's cycle search, on x² + c. It returns a
// divisor of the modulus: 1 if the steps run out, and the modulus itself if the
// cycles modulo all its primes close at once.
func (s *search) rho(c int64, steps int) *big.Int {
	r := montgomery.New(s.job, s.n)
	constant, x, product := r.Of(c), r.Of(2), r.Of(1)
	anchor, difference := r.Zero(), r.Zero()
	advance := func(x montgomery.Residue) {
		r.Mul(x, x, x)
		r.Add(x, x, constant)
		r.Sub(difference, x, anchor)
	}
	for length := 16; length <= steps; length *= 2 {
		copy(anchor, x)
		for done := 0; done < length; done += rhoBatch {
			before := slices.Clone(x)
			for range min(rhoBatch, length) {
				if s.job.Stopped() {
					return big.NewInt(1)
				}
				advance(x)
				r.Mul(product, product, difference)
			}
			d := r.GCD(product)
			if d.Cmp(s.n) == 0 { // go through the batch again, a step at a time
				for d.SetInt64(1); isOne(d) && !s.job.Stopped(); d = r.GCD(difference) {
					advance(before)
				}
			}
			if !isOne(d) {
				return d
			}
		}
	}
	return big.NewInt(1)
}
