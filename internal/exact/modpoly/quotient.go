package modpoly

import (
	"math/big"
	"math/bits"
)

// A quotientRing is the polynomials modulo a monic one of positive degree n.
// Operands are of lower degree. It is not safe for concurrent use.
type quotientRing struct {
	Field
	modulus Poly
	barrett *barrett // nil where term-by-term arithmetic is used
}

// A barrett reduces by two packed products. For c of degree at most 2n−2, the
// quotient ⌊c/modulus⌋ is exactly ⌊⌊c/x^n⌋·reciprocal/x^(n−2)⌋.
type barrett struct {
	packing
	reciprocal big.Int // ⌊x^(2n−2)/modulus⌋
	tail       big.Int // x^n − modulus

	x, y, product, correction big.Int
	quotient                  []uint64
}

func (f Field) modulo(modulus Poly) quotientRing {
	r, n := quotientRing{Field: f, modulus: modulus}, modulus.Degree()
	// A slot of the remainder sums n products of the operands and n−1 of the correction.
	if packing, ok := f.packingFor(2 * max(n, 0)); ok && n >= packedFromLength {
		r.barrett = newBarrett(packing, modulus)
	}
	return r
}

func newBarrett(p packing, modulus Poly) *barrett {
	n := modulus.Degree()
	b := &barrett{packing: p, quotient: make([]uint64, n-1)}
	reciprocal, _ := p.QuoRem(append(make(Poly, 2*n-2), 1), modulus)
	p.pack(&b.reciprocal, reciprocal)
	p.pack(&b.tail, p.Sub(nil, modulus[:n]))
	return b
}

func (b *barrett) mul(u, v Poly) Poly {
	n := len(b.quotient) + 1
	x := b.pack(&b.x, u)
	y := x
	if &u[0] != &v[0] || len(u) != len(v) {
		y = b.pack(&b.y, v)
	}
	b.job.Mul(&b.product, x, y)
	if excess := len(u) + len(v) - 1 - n; excess > 0 {
		quotient := b.quotient[:excess]
		b.job.Mul(&b.correction, b.pack(x, b.unpack(quotient, &b.product, n)), &b.reciprocal)
		b.job.Mul(&b.correction, b.pack(x, b.unpack(quotient, &b.correction, n-2)), &b.tail)
		b.product.Add(&b.product, &b.correction)
	}
	return b.unpack(make(Poly, n), &b.product, 0).trim()
}

func (r quotientRing) mul(a, b Poly) Poly {
	switch {
	case len(a) == 0 || len(b) == 0 || r.job.Stopped():
		return nil
	case r.barrett != nil:
		return r.barrett.mul(a, b)
	}
	return r.mulMod(a, b, r.modulus)
}

// pow returns a^n for n > 0.
func (r quotientRing) pow(a Poly, n uint64) Poly {
	z := a
	for i := bits.Len64(n) - 2; i >= 0; i-- {
		if z = r.mul(z, z); n>>i&1 == 1 {
			z = r.mul(z, a)
		}
	}
	return z
}
