package modpoly

import (
	"math/big"
	"slices"
)

// A Poly lists residues from the constant term up, with no leading zero.
// Methods never change their arguments.
type Poly []uint64

// Degree returns the degree, or −1 for zero.
func (a Poly) Degree() int { return len(a) - 1 }

func (a Poly) trim() Poly {
	for len(a) > 0 && a[len(a)-1] == 0 {
		a = a[:len(a)-1]
	}
	return a
}

// Image reduces integer coefficients.
func (f Field) Image(coefficients []*big.Int) Poly {
	a := make(Poly, len(coefficients))
	for i, c := range coefficients {
		a[i] = f.Residue(c)
	}
	return a.trim()
}

func (f Field) reduceAll(sums []uint64) {
	for i, s := range sums {
		sums[i] = f.reduce(s)
	}
}

// addRow adds c·row to sums without reducing. It is the pass-th row that sums
// takes, counting from zero, and the sums are reduced before they can overflow.
func (f Field) addRow(sums []uint64, c uint64, row Poly, pass int) {
	if pass%lazyProducts == lazyProducts-1 {
		f.reduceAll(sums)
		if f.job.Stopped() {
			return
		}
	}
	if c == 0 || f.job.Failed() {
		return
	}
	sums = sums[:len(row)]
	for i, r := range row {
		sums[i] += c * r
	}
}

// Scale returns c·a for a nonzero residue c.
func (f Field) Scale(a Poly, c uint64) Poly {
	z := make(Poly, len(a))
	for i := range a {
		z[i] = f.Times(a[i], c)
	}
	return z
}

// Monic divides a by its leading coefficient.
func (f Field) Monic(a Poly) Poly {
	if len(a) == 0 {
		return nil
	}
	return f.Scale(a, f.Inverse(a[len(a)-1]))
}

// Sub returns a−b.
func (f Field) Sub(a, b Poly) Poly {
	z := make(Poly, max(len(a), len(b)))
	copy(z, a)
	for i := range b {
		z[i] = f.Minus(z[i], b[i])
	}
	return z.trim()
}

// Mul returns a·b.
func (f Field) Mul(a, b Poly) Poly {
	if len(a) == 0 || len(b) == 0 {
		return nil
	}
	if len(a) > len(b) {
		a, b = b, a
	}
	if packing, ok := f.packingFor(len(a)); ok && len(a) >= packedFromLength {
		return packing.mul(a, b)
	}
	return f.mulByTerms(a, b)
}

func (f Field) mulByTerms(a, b Poly) Poly {
	z := make(Poly, len(a)+len(b)-1)
	for i, c := range a {
		f.addRow(z[i:i+len(b)], c, b, i)
	}
	f.reduceAll(z)
	return z.trim()
}

// QuoRem divides a by a nonzero b.
func (f Field) QuoRem(a, b Poly) (quo, rem Poly) { return f.divideInPlace(slices.Clone(a), b) }

// divideInPlace is QuoRem with the results in a's memory.
func (f Field) divideInPlace(a, b Poly) (quo, rem Poly) {
	n := b.Degree()
	if len(a) <= n || n < 0 {
		return nil, a
	}
	inverse := b[n]
	if inverse != 1 {
		inverse = f.Inverse(inverse)
	}
	if len(a) == n+2 && n > 0 {
		// Most steps of Euclid's algorithm have a linear quotient, which takes one pass.
		a[n+1] = f.Times(a[n+1], inverse)
		a[n] = f.Times(f.Minus(a[n], f.Times(a[n+1], b[n-1])), inverse)
		f.addLinearMultiple(a[:n], f.Minus(0, a[n]), f.Minus(0, a[n+1]), b)
		return a[n:], a[:n:n].trim()
	}
	for i := a.Degree(); i >= n; i-- {
		a[i] = f.Times(f.reduce(a[i]), inverse)
		f.addRow(a[i-n:i], f.Minus(0, a[i]), b[:n], a.Degree()-i)
	}
	f.reduceAll(a[:n])
	return a[n:], a[:n:n].trim()
}

// addLinearMultiple adds the terms of (c0 + c1·x)·b that z has room for.
func (f Field) addLinearMultiple(z []uint64, c0, c1 uint64, b Poly) {
	var below uint64
	for i, c := range b[:len(z)] {
		z[i], below = f.reduce(z[i]+c0*c+c1*below), c
	}
}

// Rem returns a mod b.
func (f Field) Rem(a, b Poly) Poly {
	_, rem := f.QuoRem(a, b)
	return rem
}

// mulMod returns a·b mod m.
func (f Field) mulMod(a, b, m Poly) Poly {
	_, rem := f.divideInPlace(f.Mul(a, b), m)
	return rem
}

// GCD returns the monic greatest common divisor.
func (f Field) GCD(a, b Poly) Poly {
	a, b = slices.Clone(a), slices.Clone(b)
	for pass := 1; len(b) > 0; pass++ {
		if pass%lazyProducts == 0 && f.job.Stopped() {
			break
		}
		_, rem := f.divideInPlace(a, b)
		a, b = b, rem
	}
	return f.Monic(a)
}

// InverseMod returns the inverse of a modulo m. The two must be coprime.
func (f Field) InverseMod(a, m Poly) Poly {
	r0, r1 := m, f.Rem(a, m)
	s0, s1 := Poly(nil), Poly{1}
	for r1.Degree() > 0 && !f.job.Stopped() {
		quo, rem := f.QuoRem(r0, r1)
		r0, r1, s0, s1 = r1, rem, s1, f.Sub(s0, f.Mul(quo, s1))
	}
	if len(r1) == 0 {
		return nil
	}
	return f.Scale(s1, f.Inverse(r1[0]))
}
