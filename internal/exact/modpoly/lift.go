package modpoly

import "math/big"

// A Lifting is a factorisation of f modulo the highest power of a prime below 2^28.
type Lifting struct {
	// ring is no field, but it divides only by monic polynomials.
	ring Field
	// Factors are monic, and Inverses[i] is 1/(f/Factors[i]) modulo Factors[i].
	Factors, Inverses []Poly
}

// Lift raises the monic, coprime factors of an integer polynomial modulo P.
//
// It is Newton's iteration on each factor g: if the polynomial is q·g + r with
// r ≡ 0 modulo m, then g + (r/q mod g) divides it modulo m².
func (f Field) Lift(coefficients []*big.Int, factors []Poly) Lifting {
	powers := []uint64{f.P}
	for last := f.P; last*f.P < 1<<primeBits; last *= f.P {
		powers = append(powers, last*f.P)
	}
	l, image := Lifting{ring: f}, f.Image(coefficients)
	for _, g := range factors {
		cofactor, _ := f.QuoRem(image, g)
		l.Factors, l.Inverses = append(l.Factors, g), append(l.Inverses, f.InverseMod(cofactor, g))
	}
	if len(powers) > 1 {
		l.raise(coefficients, powers)
		l.iterate(l.ring.Image(coefficients), true) // the inverses lag by one round
	}
	return l
}

// raise lifts the factors to the last of the powers, and the inverses to the middle one.
func (l *Lifting) raise(coefficients []*big.Int, powers []uint64) {
	half := (len(powers) + 1) / 2
	if half > 1 {
		l.raise(coefficients, powers[:half])
	}
	l.ring = NewField(l.ring.job, powers[len(powers)-1])
	l.iterate(l.ring.Image(coefficients), half > 1)
}

func (l *Lifting) iterate(image Poly, inversesLag bool) {
	r := l.ring
	for i, g := range l.Factors {
		if r.job.Stopped() {
			return
		}
		quo, rem := r.QuoRem(image, g)
		if inverse := l.Inverses[i]; inversesLag {
			l.Inverses[i] = r.mulMod(inverse, r.Sub(Poly{2}, r.mulMod(inverse, r.Rem(quo, g), g)), g)
		}
		l.Factors[i] = r.Sub(g, r.mulMod(r.Sub(nil, rem), l.Inverses[i], g))
	}
}

// Modulus returns the power of the prime.
func (l Lifting) Modulus() uint64 { return l.ring.P }

// Corrections returns the s[i], each of lower degree than its factor, with
// Σ s[i]·f/Factors[i] ≡ excess, which must be of lower degree than f.
func (l Lifting) Corrections(excess []*big.Int) []Poly {
	r, corrections := l.ring, make([]Poly, len(l.Factors))
	image := r.Image(excess)
	for i, g := range l.Factors {
		if !r.job.Stopped() {
			corrections[i] = r.mulMod(r.Rem(image, g), l.Inverses[i], g)
		}
	}
	return corrections
}
