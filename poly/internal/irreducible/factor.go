// Package irreducible factors polynomials over the integers: modulo a prime first,
// then by Hensel lifting, then by finding with lattice reduction which lifted
// factors belong together (van Hoeij's method).
package irreducible

import (
	"math/big"
	"math/bits"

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
	field, images := factorModuloPrime(j, f)
	if j.Failed() {
		return nil
	}
	if len(images) <= 1 {
		return []intpoly.Poly{f}
	}
	return recombine(j, f, field, images)
}

// factorModuloPrime factors f modulo a prime that keeps its degree and leaves it
// square-free. Small primes are the fastest. Of those tried it takes the one with
// the fewest factors, and it returns no images if they prove f irreducible.
func factorModuloPrime(j *job.Job, f intpoly.Poly) (best modpoly.Field, images []modpoly.Poly) {
	var bestParts []modpoly.Part
	derivative, tried, fewest := intpoly.Derivative(f), 0, len(f)
	possible := big.NewInt(-1) // bit d says that f may have a factor of degree d
	for field := range modpoly.RisingFields(j) {
		image := field.Image(f)
		if len(image) < len(f) || field.GCD(image, field.Image(derivative)).Degree() > 0 {
			continue
		}
		parts := field.DistinctDegrees(image)
		sums, count := degreeSums(parts)
		if possible.And(possible, sums); new(big.Int).Rsh(possible, 1).TrailingZeroBits() == uint(f.Degree()-1) {
			return best, nil
		}
		if count < fewest {
			best, bestParts, fewest = field, parts, count
		}
		if tried++; tried >= primesToTry(f, fewest) {
			break
		}
	}
	return best, best.Split(bestParts)
}

// degreeSums returns the number of modular factors, and as a set of bits the
// degrees of their products. The degree of every true factor is among those.
func degreeSums(parts []modpoly.Part) (sums *big.Int, count int) {
	sums, shifted := big.NewInt(1), new(big.Int)
	for _, part := range parts {
		for range part.Count() {
			sums.Or(sums, shifted.Lsh(sums, uint(part.Degree)))
			count++
		}
	}
	return sums, count
}

// primesToTry weighs the cost of further primes against that of lifting so many factors.
func primesToTry(f intpoly.Poly, factors int) int {
	// An irreducible polynomial mostly has about ln(degree) modular factors.
	if factors <= 2*bits.Len(uint(f.Degree())) {
		return min(f.Bits()/bitsPerPrime, mostProvingPrimes)
	}
	return min(1+(factors-1)/factorsPerPrime, mostPrimes)
}
