package ntt

import (
	"math/big"
	"math/bits"
)

// Digits have 13 or 14 bytes: a low 64-bit word and a part of another.

func word64(x []big.Word, i int) uint64 {
	if bits.UintSize == 64 {
		return uint64(x[i])
	}
	return uint64(x[2*i]) | uint64(x[2*i+1])<<32
}

func setWord64(z []big.Word, i int, w uint64) {
	if bits.UintSize == 64 {
		z[i] = big.Word(w)
		return
	}
	z[2*i], z[2*i+1] = big.Word(w), big.Word(w>>32)
}

// funnel returns the word at bit s < 64 of hi·2^64 + lo.
func funnel(hi, lo uint64, s uint) uint64 { return lo>>(s&63) | hi<<1<<(^s&63) }

func (k *portable) load(a, twin []vector, x []big.Word, digitBytes int) {
	twin = twin[:len(a)]
	last := len(a)*digitBytes/8 - 1
	mask := uint64(1)<<(8*digitBytes-64) - 1
	for i := range a {
		at, shift := i*digitBytes/8, uint(i*digitBytes%8*8)
		middle := word64(x, at+1)
		lo, hi := funnel(middle, word64(x, at), shift), funnel(word64(x, min(at+2, last)), middle, shift)&mask
		for lane := range lanes {
			r := k.moduli[lane].redc(hi, lo)
			a[i][lane], twin[i][lane] = r, r
		}
	}
}

func (k *portable) store(z []big.Word, a []vector, p plan, carry vector) vector {
	for i := range a {
		k.mixedRadix(&a[i], &k.scales[p.levels])
	}
	highBits := uint(8*p.digitBytes - 64)
	var pending uint64 // the low filled bits of word number at
	at, filled := 0, uint(0)
	for i := range a {
		s0, s1, s2, s3 := k.evaluate(&a[i], &carry)
		carry[0], carry[1], carry[2] = funnel(s2, s1, highBits), funnel(s3, s2, highBits), s3>>(highBits&63)
		s1 &= 1<<(highBits&63) - 1

		setWord64(z, at, pending|s0<<(filled&63))
		pending = s0>>1>>(^filled&63) | s1<<(filled&63)
		if at++; filled+highBits >= 64 {
			setWord64(z, at, pending)
			pending = s1 >> 1 >> (^filled & 63)
			at++
		}
		filled = (filled + highBits) % 64
	}
	return carry
}

// mixedRadix replaces residues below 4p by Garner's digits. Each sum is below
// 7p² < p·2^64.
func (k *portable) mixedRadix(v, scale *vector) {
	m, g := &k.moduli, &k.garner
	v[0] = below(m[0].redc(bits.Mul64(v[0], scale[0])), m[0].p)

	hi, lo := bits.Mul64(v[1], scale[1])
	v[1] = below(m[1].redc(addProduct(hi, lo, v[0], g[0][1])), m[1].p)

	hi, lo = bits.Mul64(v[2], scale[2])
	hi, lo = addProduct(hi, lo, v[0], g[0][2])
	v[2] = below(m[2].redc(addProduct(hi, lo, v[1], g[1][2])), m[2].p)

	hi, lo = bits.Mul64(v[3], scale[3])
	hi, lo = addProduct(hi, lo, v[0], g[0][3])
	hi, lo = addProduct(hi, lo, v[1], g[1][3])
	v[3] = below(m[3].redc(addProduct(hi, lo, v[2], g[2][3])), m[3].p)
}

// evaluate returns the words of carry + v0 + p0·(v1 + p1·(v2 + p2·v3)).
func (k *portable) evaluate(v, carry *vector) (s0, s1, s2, s3 uint64) {
	s1, s0 = addProduct(0, v[2], v[3], k.moduli[2].p)

	up, s0 := addProduct(0, v[1], s0, k.moduli[1].p)
	s2, s1 = addProduct(0, up, s1, k.moduli[1].p)

	up, s0 = addProduct(0, v[0], s0, k.moduli[0].p)
	up, s1 = addProduct(0, up, s1, k.moduli[0].p)
	s3, s2 = addProduct(0, up, s2, k.moduli[0].p)

	s0, up = bits.Add64(s0, carry[0], 0)
	s1, up = bits.Add64(s1, carry[1], up)
	s2, up = bits.Add64(s2, carry[2], up)
	return s0, s1, s2, s3 + up
}
