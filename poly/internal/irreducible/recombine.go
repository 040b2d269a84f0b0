package irreducible

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/exact/modpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A search finds which local factors multiply to true ones.
type search struct {
	ring
	f      intpoly.Poly
	field  modpoly.Field
	images []modpoly.Poly // the factors of rest modulo the prime
	locals []intpoly.Poly // the same, modulo the ring's power of it
	// factorBits bounds lead(rest)/lead(g)·g for every factor g of at most half
	// f's degree. Its Mahler measure is at most f's, which is at most ‖f‖₁, and
	// a coefficient of a polynomial of degree d is at most 2^d times the measure.
	factorBits int
	found      []intpoly.Poly
	rest       intpoly.Poly // f without the factors found
}

func recombine(j *job.Job, f intpoly.Poly, field modpoly.Field, images []modpoly.Poly) []intpoly.Poly {
	s := &search{f: f, field: field, factorBits: f.NormBits() + f.Degree()/2, rest: f}
	// Factors are seldom longer than f, and few locals need few digits, so the first
	// lifting may stop short of factorBits. Whatever is found is proven all the same.
	var locals []intpoly.Poly
	s.ring, locals = lift(j, f, field, images, min(s.factorBits, s.sumBits()+depthPerLocal*len(images))+feedBits)
	for i := 0; i < len(locals) && !j.Stopped(); i++ {
		if !s.split(locals[i : i+1]) {
			s.images, s.locals = append(s.images, images[i]), append(s.locals, locals[i])
		}
	}
	if len(s.locals) > 1 && !j.Failed() {
		s.reduceLattices()
	}
	if s.rest.Degree() > 0 {
		s.found = append(s.found, s.rest)
	}
	return s.found
}

// split moves the product of some locals from rest to found, if it is a true factor.
func (s *search) split(group []intpoly.Poly) bool {
	candidate := s.mul(intpoly.Poly{s.rest.Lead()}, s.product(group))
	if s.job.Failed() || candidate.Bits() > min(s.factorBits, s.modulus.BitLen()-spareBits) {
		return false
	}
	candidate = intpoly.Primitive(s.job, candidate)
	cofactor, ok := intpoly.Divide(s.job, s.rest, candidate)
	if ok {
		s.found, s.rest = append(s.found, candidate), cofactor
	}
	return ok
}

// splitAll tries a partition of the locals in which every true factor is a union
// of groups. If the groups are true factors, they are therefore irreducible.
func (s *search) splitAll(partition [][]int) bool {
	groups := make([][]intpoly.Poly, len(partition))
	for i, members := range partition {
		for _, k := range members {
			groups[i] = append(groups[i], s.locals[k])
		}
	}
	slices.SortFunc(groups, func(a, b []intpoly.Poly) int { return degree(a) - degree(b) })
	trial := *s
	for _, group := range groups[:len(groups)-1] {
		if !trial.split(group) {
			return false
		}
	}
	s.found, s.rest = trial.found, trial.rest
	return true
}

// reduceLattices leaves rest irreducible, unless the job fails.
//
// The map g ↦ f·g′/g turns products into sums. For a true factor it gives the
// sum of f/(x−α) over g's roots, whose coefficients are each at most ‖f‖₁: they
// are sums of f_i·α^k with k ≥ 0, and equally with k < 0. So the images of a true
// factor's locals add up to at most deg(f)·‖f‖₁ modulo the prime power, and the
// digits above that size cancel. Each coefficient is one constraint, fed to the
// lattice a digit at a time.
func (s *search) reduceLattices() {
	j := s.job
	if !j.Fits(64 * int64(len(s.locals)) * int64(len(s.locals))) {
		return
	}
	basis := newLattice(j, len(s.locals))
	for doublings := 0; doublings < mostDoublings; {
		// A partition that failed before may have lacked only precision.
		triedGroups := len(s.locals) + 1
		settled := func() bool {
			partition := basis.partition()
			if len(partition) >= triedGroups || len(partition) > len(basis.rows) {
				return false
			}
			triedGroups = len(partition)
			return s.splitAll(partition)
		}
		if settled() || j.Failed() {
			return
		}
		var images []intpoly.Poly
		terms, deepest := 0, s.deepest()
		for fromTop := range s.f.Degree() {
			if fromTop == terms {
				terms = min(max(2*terms, firstTerms), s.f.Degree())
				images = s.logDerivatives(terms)
			}
			open := false
			for depth := feedBits; depth <= deepest; depth += feedBits {
				if j.Stopped() {
					return
				}
				digits := s.digits(images, terms-1-fromTop, depth)
				if open = open && basis.deepen(digits) || basis.constrain(digits); open && settled() {
					return
				}
			}
		}
		if s.modulus.BitLen() > s.factorBits+spareBits {
			doublings++
		}
		if s.ring, s.locals = lift(j, s.rest, s.field, s.images, s.modulus.BitLen()+max(deepest, feedBits)); j.Failed() {
			return
		}
	}
	j.FailLimit("too many modular factors to recombine")
}

// sumBits bounds the sum of a true factor's images.
func (s *search) sumBits() int { return s.f.NormBits() + bits.Len(uint(s.f.Degree())) }

// deepest returns the last depth at which a true factor's sum moves a digit by less than one.
func (s *search) deepest() int { return s.modulus.BitLen() - 1 - s.sumBits() }

// logDerivatives returns the top terms of f·g′/g for each local g, divided by
// x^(deg(f)−terms). Only as many top terms of f and g have a part in them.
func (s *search) logDerivatives(terms int) []intpoly.Poly {
	if !s.job.Affords(int64(len(s.locals)) * job.ListBytes(terms, float64(s.modulus.BitLen()))) {
		return nil
	}
	images, top := make([]intpoly.Poly, len(s.locals)), above(s.f, len(s.f)-terms)
	s.job.Pool().For(len(images), func(i int) {
		g := s.locals[i]
		low := max(0, len(g)-terms)
		// x·g′ and g, both over x^low.
		slope := above(intpoly.Inflate(intpoly.Derivative(g), 1, 1), low)
		images[i], _ = s.fork().divisor(g[low:]).quoRem(intpoly.Mul(s.job, top, slope))
	})
	return images
}

// digits returns, for one coefficient c of each image, the feedBits bits of
// |c|/modulus that end at the given depth after the point, with the sign of c.
func (s *search) digits(images []intpoly.Poly, index, depth int) []int64 {
	digits := make([]int64, len(images))
	var scaled, rem big.Int
	for i, image := range images {
		if index < len(image) {
			s.job.QuoRem(&scaled, &rem, s.job.Lsh(&scaled, image[index], uint(depth)), s.modulus)
			if scaled.Sign() != 0 {
				digits[i] = int64(scaled.Sign()) * int64(scaled.Bits()[0]&(1<<feedBits-1))
			}
		}
	}
	return digits
}
