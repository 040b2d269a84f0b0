package modpoly

import (
	"math"
	"math/bits"
)

// A substitution maps a(x) to a(image) in a quotient ring, by Brent and Kung's
// method: blocks of a's coefficients weigh a table of the image's powers, and
// Horner's rule joins the blocks.
type substitution struct {
	quotientRing
	image  Poly
	block  int
	powers []Poly // made on demand, up to image^block
}

// substituting sizes the table for the number of uses expected.
func (r quotientRing) substituting(image Poly, uses int) *substitution {
	n := r.modulus.Degree()
	block := max(1, min(n, int(math.Sqrt(float64(n)*float64(uses)))))
	return &substitution{r, image, block, []Poly{{1}, image}}
}

func (s *substitution) apply(a Poly) Poly {
	n, highest := s.modulus.Degree(), min(s.block, a.Degree())
	if !s.job.Fits(64 * int64(n) * int64(highest)) {
		return nil
	}
	for len(s.powers) <= highest {
		s.powers = append(s.powers, s.mul(s.powers[len(s.powers)-1], s.image))
	}
	var z Poly
	for start := a.Degree() / s.block * s.block; start >= 0 && !s.job.Failed(); start -= s.block {
		sums := make(Poly, n)
		if len(z) > 0 {
			copy(sums, s.mul(z, s.powers[s.block]))
		}
		for i, c := range a[start:min(start+s.block, len(a))] {
			s.addRow(sums, c, s.powers[i], i)
		}
		s.reduceAll(sums)
		z = sums.trim()
	}
	return z
}

// frobenius returns the map a ↦ a^P = a(x^P), by the cheaper of the two forms.
func (r quotientRing) frobenius(xToP Poly, uses int) func(Poly) Poly {
	s := r.substituting(xToP, uses)
	if products := bits.Len64(r.P) + bits.OnesCount64(r.P) - 2; products <= 2*r.modulus.Degree()/s.block {
		return func(a Poly) Poly { return r.pow(a, r.P) }
	}
	return s.apply
}
