package modpoly

import (
	"math/big"
	"math/bits"
)

// A packing writes a polynomial as its value at 2^slot, so that one product of
// integers multiplies two polynomials.
type packing struct {
	Field
	slot uint
}

// packingFor returns a packing whose slots hold a sum of the given number of
// products of residues, and whether such a slot fits a word.
func (f Field) packingFor(products int) (packing, bool) {
	overflow, largest := bits.Mul64((f.P-1)*(f.P-1), uint64(products))
	slot := uint(bits.Len64(largest))
	return packing{f, slot}, overflow == 0 && slot < bits.UintSize
}

// pack sets z to the packed form of a.
func (p packing) pack(z *big.Int, a []uint64) *big.Int {
	words, current, filled := z.Bits()[:0], big.Word(0), uint(0)
	for _, c := range a {
		current |= big.Word(c) << (filled % bits.UintSize)
		if filled += p.slot; filled >= bits.UintSize {
			filled -= bits.UintSize
			words, current = append(words, current), big.Word(c)>>((p.slot-filled)%bits.UintSize)
		}
	}
	return z.SetBits(append(words, current))
}

// unpack fills z with the residues of x's slots, from the given one up.
func (p packing) unpack(z Poly, x *big.Int, first int) Poly {
	words, mask := x.Bits(), big.Word(1)<<p.slot-1
	position := uint64(first) * uint64(p.slot)
	for i := range z {
		index, shift := position/bits.UintSize, position%bits.UintSize
		var value big.Word
		if index+1 < uint64(len(words)) {
			value = words[index]>>shift | words[index+1]<<1<<(bits.UintSize-1-shift)
		} else if index < uint64(len(words)) {
			value = words[index] >> shift
		}
		z[i] = p.reduce(uint64(value & mask))
		position += uint64(p.slot)
	}
	return z
}

func (p packing) mul(a, b Poly) Poly {
	var x, y, product big.Int
	p.job.Mul(&product, p.pack(&x, a), p.pack(&y, b))
	return p.unpack(make(Poly, len(a)+len(b)-1), &product, 0).trim()
}
