package irreducible

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
)

// A search finds which local factors multiply to true ones.
type search struct {
	*lifting
	// factorBits bounds lead(rest)/lead(g)·g for every factor g of at most half
	// f's degree. Its Mahler measure is at most f's, which is at most ‖f‖₁, and
	// a coefficient of a polynomial of degree d is at most 2^d times the measure.
	factorBits int
	found      []intpoly.Poly
	rest       intpoly.Poly // f without the factors found; the locals are its own
}

func recombine(l *lifting) []intpoly.Poly {
	s := &search{lifting: l, factorBits: l.f.NormBits() + l.f.Degree()/2, rest: l.f}
	// One bit is for the sign. The others make a false candidate look too long, and
	// give a lattice something to work on.
	l.liftPast(s.factorBits + feedBits)
	if l.job.Failed() {
		return nil
	}
	l.locals = slices.DeleteFunc(l.locals, func(g local) bool { return s.split([]local{g}) })
	if len(l.locals) > 1 && !l.job.Failed() {
		s.reduceLattices()
	}
	if s.rest.Degree() > 0 {
		s.found = append(s.found, s.rest)
	}
	return s.found
}

// split moves the product of some locals from rest to found, if it is a true factor.
func (s *search) split(group []local) bool {
	candidate := intpoly.Poly{s.rest.Lead()}
	for _, g := range group {
		candidate = s.mul(candidate, g.factor)
	}
	if candidate.Bits() > s.factorBits {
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
	groups := make([][]local, len(partition))
	for i, members := range partition {
		for _, k := range members {
			groups[i] = append(groups[i], s.locals[k])
		}
	}
	slices.SortFunc(groups, func(a, b []local) int { return degree(a) - degree(b) })
	trial := *s
	for _, group := range groups[:len(groups)-1] {
		if !trial.split(group) {
			return false
		}
	}
	s.found, s.rest = trial.found, trial.rest
	return true
}

func degree(group []local) (sum int) {
	for _, g := range group {
		sum += g.factor.Degree()
	}
	return sum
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
	basis := newLattice(j, len(s.locals))
	triedGroups := len(s.locals)
	for range mostDoublings {
		images, deepest := s.logDerivatives(), s.deepest()
		for i := range s.f.Degree() {
			// Outer coefficients are the least alike, so they take turns from both ends.
			index, open := i/2, false
			if i%2 == 1 {
				index = s.f.Degree() - 1 - index
			}
			for depth := feedBits; depth <= deepest; depth += feedBits {
				if j.Stopped() {
					return
				}
				digits := s.digits(images, index, depth)
				if open = open && basis.deepen(digits) || basis.constrain(digits); !open {
					continue
				}
				if partition := basis.partition(); len(partition) < triedGroups && len(partition) <= len(basis.rows) {
					if triedGroups = len(partition); s.splitAll(partition) {
						return
					}
				}
			}
		}
		s.liftPast(s.modulus.BitLen() + max(deepest, feedBits))
	}
	j.FailLimit("too many modular factors to recombine")
}

// deepest returns the last depth at which a true factor's sum moves a digit by less than one.
func (s *search) deepest() int {
	return s.modulus.BitLen() - 1 - s.f.NormBits() - bits.Len(uint(s.f.Degree()))
}

// logDerivatives returns f·g′/g for each local g.
func (s *search) logDerivatives() []intpoly.Poly {
	images := make([]intpoly.Poly, len(s.locals))
	s.job.Pool().For(len(images), func(i int) {
		g := s.locals[i].factor
		cofactor, _ := s.quoRem(s.f, g)
		images[i] = intpoly.Mul(s.job, cofactor, intpoly.Derivative(g))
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
			s.job.QuoRem(&scaled, &rem, scaled.Lsh(image[index], uint(depth)), s.modulus)
			if scaled.Sign() != 0 {
				digits[i] = int64(scaled.Sign()) * int64(scaled.Bits()[0]&(1<<feedBits-1))
			}
		}
	}
	return digits
}
