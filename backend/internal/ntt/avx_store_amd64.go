//go:build !purego

package ntt

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
)

// A basis is the constants that turn residues into words, each in all lanes.
//
// Let P be the product of the primes and M_i = P/p_i. Scaling leaves y_i with
// |y_i| ≤ 2p/3 and the coefficient c = Σ y_i·M_i − k·P, where Σ y_i/p_i = k + c/P.
// The plan keeps c/P in [0, 1 − 2^−20], and the sum errs by less than 2^−48, so
// with quotientBias added it rounds to k, which is at most 3 in magnitude.
//
// c is summed in columns of s bits, half a digit. A column's four products are
// below 4·2^48.5·2^s, within the 2^(51+s) that keeps a total begun at origin a
// multiple of 2^s. As in the leaves, the total and the sum of its errors are both
// exact. The errors and k's share come to at most 5·2^s, so their sum with
// 1.5·2^52 is exact too, and the bit patterns of the two can be read as integers.
type basis struct {
	cofactors   [lanes][lanes]vector // M_i by column
	modulus     [lanes + 1]vector    // P by column; the last times 2^s
	reciprocals [lanes]vector
	bias        vector // quotientBias
	origin      vector // 1.5·2^(52+s)
	patterns    vector // the bits of origin plus those of 1.5·2^52
}

const quotientBias = -0.5 + 0x1p-24

func cofactor(primes vector, i int) *big.Int { return product(slices.Delete(primes[:], i, i+1)) }

func newBasis(primes vector, digitBytes int) (b basis) {
	s := 4 * digitBytes
	inAllLanes := func(x float64) vector { w := math.Float64bits(x); return vector{w, w, w, w} }
	column := func(x *big.Int, j int) float64 { return float64(residue(new(big.Int).Rsh(x, uint(s*j)), 1<<s)) }
	all := product(primes[:])
	for i, p := range primes {
		for j := range lanes {
			b.cofactors[i][j] = inAllLanes(column(cofactor(primes, i), j))
		}
		b.modulus[i] = inAllLanes(column(all, i))
		b.reciprocals[i] = inAllLanes(1 / float64(p))
	}
	b.modulus[lanes] = inAllLanes(math.Ldexp(column(all, lanes), s))
	b.bias = inAllLanes(quotientBias)
	b.origin = inAllLanes(math.Ldexp(0x1.8p52, s))
	for i := range b.patterns {
		b.patterns[i] = b.origin[i] + math.Float64bits(0x1.8p52)
	}
	return b
}

func (k *avx) store(z []big.Word, a []vector, p plan, carry vector) vector {
	_ = z[p.wordsIn(len(a))-1]
	// The kernel's carry is three signed columns. Their sum is below 2^117.
	s := uint(4*p.digitBytes) & 63
	columns := [3]int64{int64(carry[0] & (1<<s - 1)), int64(funnel(carry[1], carry[0], s) & (1<<s - 1)), int64(carry[1] >> (2*s - 64))}
	storeAVX(&z[0], &a[0], len(a)/lanes, p.digitBytes, &columns, &k.bases[avxDigitBytes-p.digitBytes])
	lo, up := bits.Add64(uint64(columns[0]), uint64(columns[1]<<s), 0)
	return vector{lo, uint64(columns[0]>>63+columns[1]>>(64-s)+columns[2]<<(2*s-64)) + up}
}
