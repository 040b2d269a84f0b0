package modpoly

import "math/rand/v2"

// A frobenius raises polynomials to the P-th power modulo a fixed one. The map
// is linear, and row i of its matrix is x^(iP). Rows are made on demand, since
// a product of linear factors needs only two.
type frobenius struct {
	Field
	modulus Poly
	rows    []Poly
}

func (fr *frobenius) apply(a Poly) Poly {
	for len(fr.rows) < len(a) {
		if fr.job.Stopped() {
			return nil
		}
		fr.rows = append(fr.rows, fr.Rem(fr.Mul(fr.rows[len(fr.rows)-1], fr.rows[1]), fr.modulus))
	}
	z := make(Poly, fr.modulus.Degree())
	for i, c := range a {
		fr.addRow(z, c, fr.rows[i], i)
	}
	fr.reduceAll(z)
	return z.trim()
}

// Factor returns the monic irreducible factors of a square-free polynomial of
// positive degree. It keeps a square matrix with a side of that degree.
func (f Field) Factor(a Poly) []Poly {
	x, rest := Poly{0, 1}, f.Monic(a)
	fr := &frobenius{f, rest, []Poly{{1}, f.powMod(x, f.P, rest)}}
	random := rand.New(rand.NewPCG(f.P, uint64(len(a))))
	var factors []Poly
	// x^(P^d) − x is the product of the irreducibles whose degree divides d.
	power := x
	for d := 1; 2*d <= rest.Degree() && !f.job.Stopped(); d++ {
		power = fr.apply(power)
		if product := f.GCD(rest, f.Sub(power, x)); product.Degree() > 0 {
			rest, _ = f.QuoRem(rest, product)
			factors = fr.splitEqualDegrees(factors, product, d, random)
		}
	}
	if rest.Degree() > 0 {
		factors = append(factors, rest)
	}
	return factors
}

// splitEqualDegrees appends the factors of a product of irreducibles of degree
// d, by Cantor and Zassenhaus's method. The trace of a random polynomial is an
// independent random residue modulo each factor, and a square half the time.
func (fr *frobenius) splitEqualDegrees(factors []Poly, product Poly, d int, random *rand.Rand) []Poly {
	for product.Degree() > d && !fr.job.Stopped() {
		conjugate := make(Poly, 2*d)
		for i := range conjugate {
			conjugate[i] = random.Uint64N(fr.P)
		}
		conjugate = conjugate.trim()
		trace := fr.Sub(nil, conjugate) // negated, which is as random
		for range d - 1 {
			conjugate = fr.apply(conjugate)
			trace = fr.Sub(trace, conjugate)
		}
		character := fr.powMod(fr.Rem(trace, product), fr.P/2, product)
		part := fr.GCD(product, fr.Sub(character, Poly{1}))
		if part.Degree() > 0 && part.Degree() < product.Degree() {
			factors = fr.splitEqualDegrees(factors, part, d, random)
			product, _ = fr.QuoRem(product, part)
		}
	}
	return append(factors, product)
}
