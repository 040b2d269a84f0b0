// Package irreducible factors polynomials over the integers: modulo a prime first,
// then by Hensel lifting, then by finding with lattice reduction which lifted
// factors belong together (van Hoeij's method).
package irreducible

import (
	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/exact/modpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Irreducibles returns the primitive irreducible factors of a primitive,
// square-free polynomial of positive degree.
func Irreducibles(j *job.Job, f intpoly.Poly) []intpoly.Poly {
	if f.Degree() == 1 {
		return []intpoly.Poly{f}
	}
	if f[0].Sign() == 0 {
		return append(Irreducibles(j, f[1:]), intpoly.Of(0, 1))
	}
	// The factors of g give a head start on g(x^stride).
	stride := smallestStride(f)
	if stride == 1 {
		return factorDirectly(j, f)
	}
	g := make(intpoly.Poly, f.Degree()/stride+1)
	for i := range g {
		g[i] = f[i*stride]
	}
	var factors []intpoly.Poly
	for _, part := range Irreducibles(j, g) {
		factors = append(factors, factorDirectly(j, intpoly.Inflate(part, stride, 0))...)
	}
	return factors
}

// smallestStride returns the least prime that divides every exponent of f, or 1.
func smallestStride(f intpoly.Poly) int {
	common := 0
	for exponent, c := range f {
		for rest := exponent; c.Sign() != 0 && rest != 0; {
			common, rest = rest, common%rest
		}
	}
	for prime := 2; prime*prime <= common; prime++ {
		if common%prime == 0 {
			return prime
		}
	}
	return common
}

// factorDirectly is Irreducibles for a polynomial with a constant term.
func factorDirectly(j *job.Job, f intpoly.Poly) []intpoly.Poly {
	if !intpoly.Fits(j, len(f), 64*float64(len(f))) {
		return nil
	}
	field, images := factorModuloPrime(j, f)
	if j.Failed() {
		return nil
	}
	if len(images) == 1 {
		return []intpoly.Poly{f}
	}
	return recombine(newLifting(j, f, field, images))
}

// factorModuloPrime factors f modulo a prime that keeps its degree and leaves it
// square-free. When factors are many it tries for a prime with fewer.
func factorModuloPrime(j *job.Job, f intpoly.Poly) (best modpoly.Field, fewest []modpoly.Poly) {
	derivative, tried := intpoly.Derivative(f), 0
	for field := range modpoly.Fields(j) {
		image := field.Image(f)
		if len(image) < len(f) || field.GCD(image, field.Image(derivative)).Degree() > 0 {
			continue
		}
		if images := field.Factor(image); fewest == nil || len(images) < len(fewest) {
			best, fewest = field, images
		}
		if tried++; tried == mostPrimes || len(fewest) <= tried*factorsPerPrime {
			break
		}
	}
	return best, fewest
}
