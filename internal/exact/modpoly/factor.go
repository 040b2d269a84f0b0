package modpoly

import (
	"math"
	"math/rand/v2"
)

// A Part is a product of distinct monic irreducibles of one degree.
type Part struct {
	Degree  int
	product Poly
	xToP    Poly // x^P modulo a multiple of the product
}

// Count returns the number of irreducibles in the part.
func (p Part) Count() int { return p.product.Degree() / p.Degree }

// A degreeSearch finds factors by rising degree, with Kaltofen and Shoup's baby
// and giant steps: an irreducible divides x^(P^i) − x^(P^k) just if its degree
// divides i−k.
type degreeSearch struct {
	quotientRing        // modulo a multiple of rest
	rest         Poly   // the product of the factors not yet found
	xToP         Poly   // modulo the whole polynomial
	babies       []Poly // x^(P^i), for i below the stride
	parts        []Part
}

// DistinctDegrees splits a square-free polynomial of degree two or more by the
// degrees of its irreducible factors.
func (f Field) DistinctDegrees(a Poly) []Part {
	s := degreeSearch{rest: f.Monic(a), babies: []Poly{{0, 1}}}
	stride := int(math.Sqrt(float64(len(a))))
	if !f.job.Fits(64 * int64(len(a)) * int64(stride)) {
		return nil
	}
	s.quotientRing = f.modulo(s.rest)
	s.xToP = s.pow(s.babies[0], f.P)
	giant, frobenius := s.xToP, s.frobenius(s.xToP, stride)
	for len(s.babies) < stride {
		s.babies, giant = append(s.babies, giant), frobenius(giant)
	}
	// Factors of degree up to done are out of rest, which is irreducible once it has no room for two more.
	var leap *substitution
	for done := 0; 2*(done+1) <= s.rest.Degree() && !f.job.Stopped(); done += stride {
		leaps := s.rest.Degree()/2/stride - done/stride
		if done == 0 {
			leap = s.substituting(giant, leaps)
		} else {
			if done == stride || s.rest.Degree()*100 <= s.modulus.Degree()*narrowAtPercent {
				s.narrow()
				giant, leap = f.Rem(giant, s.rest), s.substituting(f.Rem(leap.image, s.rest), leaps)
			}
			giant = leap.apply(giant)
		}
		s.takeInterval(giant, done)
	}
	if s.rest.Degree() > 0 {
		s.parts = append(s.parts, Part{s.rest.Degree(), s.rest, s.xToP})
	}
	return s.parts
}

// narrow goes on modulo rest.
func (s *degreeSearch) narrow() {
	s.quotientRing = s.modulo(s.rest)
	for i, baby := range s.babies {
		s.babies[i] = s.Rem(baby, s.rest)
	}
}

// takeInterval moves out of rest the factors of the next stride of degrees after
// done. The giant is x^(P^(done+stride)).
func (s *degreeSearch) takeInterval(giant Poly, done int) {
	stride := len(s.babies)
	sieve := func(degree int) Poly { return s.Sub(giant, s.babies[done+stride-degree]) }
	last := min(done+stride, s.rest.Degree()/2)
	product := sieve(done + 1)
	for degree := done + 2; degree <= last; degree++ {
		product = s.mul(product, sieve(degree))
	}
	found := s.GCD(s.rest, product)
	s.rest, _ = s.QuoRem(s.rest, found)
	for degree := done + 1; 2*degree <= found.Degree() && !s.job.Stopped(); degree++ {
		if part := s.GCD(found, sieve(degree)); part.Degree() > 0 {
			s.parts = append(s.parts, Part{degree, part, s.xToP})
			found, _ = s.QuoRem(found, part)
		}
	}
	if found.Degree() > 0 {
		s.parts = append(s.parts, Part{found.Degree(), found, s.xToP})
	}
}

// Split returns the irreducible factors of all the parts.
func (f Field) Split(parts []Part) (factors []Poly) {
	random := rand.New(rand.NewPCG(f.P, uint64(len(parts))))
	for _, part := range parts {
		factors = f.splitEqualDegrees(factors, part, random)
	}
	return factors
}

// splitEqualDegrees appends a part's factors, by Cantor and Zassenhaus's method.
// The traces of a random polynomial modulo any two factors are independent random
// residues, each a square about half the time.
func (f Field) splitEqualDegrees(factors []Poly, part Part, random *rand.Rand) []Poly {
	d, product := part.Degree, part.product
	if product.Degree() <= d {
		return append(factors, product)
	}
	ring, xToP := f.modulo(product), f.Rem(part.xToP, product)
	frobenius := ring.frobenius(xToP, 2*d)
	for !f.job.Stopped() {
		conjugate := make(Poly, 2*d)
		for i := range conjugate {
			conjugate[i] = random.Uint64N(f.P)
		}
		conjugate = conjugate.trim()
		trace := f.Sub(nil, conjugate) // negated, which is as random
		for range d - 1 {
			conjugate = frobenius(conjugate)
			trace = f.Sub(trace, conjugate)
		}
		squares := f.GCD(product, f.Sub(ring.pow(trace, f.P/2), Poly{1}))
		if squares.Degree() > 0 && squares.Degree() < product.Degree() {
			others, _ := f.QuoRem(product, squares)
			factors = f.splitEqualDegrees(factors, Part{d, squares, xToP}, random)
			return f.splitEqualDegrees(factors, Part{d, others, xToP}, random)
		}
	}
	return factors
}
