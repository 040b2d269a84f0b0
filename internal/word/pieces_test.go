package word

import (
	"math/big"
	"slices"
	"testing"
)

// division returns operands for QuoRem, by the lengths of quotient and divisor.
func (r source) division(quotient, divisor int) (u, v []Word) {
	u, v = r.words(quotient+divisor), r.words(divisor)
	v[divisor-1] |= 1 << (Bits - 1)
	SubWord(u[quotient:], v, 1+r.word()>>r.UintN(Bits)>>1)
	return u, v
}

func TestSweepsInPieces(t *testing.T) {
	r := newSource()
	for i := range rounds(40) {
		n := []int{2*SweepWords + 3, SweepWords, SweepWords + 1, 2 * SweepWords}[i%4]
		x, y, w, z := r.words(n), r.words(n), r.word(), make([]Word, n)
		product, want := new(big.Int).Mul(value(x), value(nil, w)), new(big.Int)
		same(t, want.Add(value(x), value(y)), value(z, Add(z, x, y)), "Add")
		borrow := Sub(z, x, y)
		same(t, want.Sub(value(x, borrow), value(y)), value(z), "Sub")
		same(t, product, value(z, MulWord(z, x, w)), "MulWord")
		copy(z, y)
		same(t, want.Add(value(y), product), value(z, AddMulWord(z, x, w)), "AddMulWord")
		copy(z, y)
		borrow = SubMulWord(z, x, w)
		same(t, want.Sub(value(y, borrow), product), value(z), "SubMulWord")
	}
}

func TestProductsAndQuotientsInPieces(t *testing.T) {
	r := newSource()
	const half = productWords / 2
	for range rounds(10) {
		for _, n := range [][2]int{{productWords - 47, 47}, {productWords - 46, 47}, {3 * productWords, 2}, {5, 3 * productWords}, {3 * half, half}, {half + 1, half + 1}} {
			x, y, z := r.words(n[0]), r.words(n[1]), r.words(n[0]+n[1])
			Mul(z, x, y)
			same(t, new(big.Int).Mul(value(x), value(y)), value(z), "Mul")

			u, v := r.division(n[0], n[1])
			quo, rem := new(big.Int).QuoRem(value(u), value(v), new(big.Int))
			QuoRem(x, u, v)
			same(t, quo, value(x), "quotient")
			same(t, rem, value(u[:len(v)]), "remainder")
		}
		x, z := r.words(half+1), r.words(2*half+2)
		Sqr(z, x)
		same(t, new(big.Int).Mul(value(x), value(x)), value(z), "Sqr")
	}
}

func TestLongShifts(t *testing.T) {
	r := newSource()
	const n = 2*SweepWords + 5
	for i := range max(rounds(12), 4) {
		x := value(r.words(n), r.word()|1)
		if i%4 == 3 {
			x.Lsh(x, 2*Bits) // so that some shifts of a negative number are exact
		}
		if i%2 == 1 {
			x.Neg(x)
		}
		for _, by := range []uint{0, 1, Bits, 2*Bits + 1, (SweepWords+2)*Bits - 1, n * Bits, uint(x.BitLen()), 2 * n * Bits} {
			for name, shift := range map[string][2]func(z, x *big.Int, n uint) *big.Int{
				"Lsh": {(*big.Int).Lsh, LshInt}, "Rsh": {(*big.Int).Rsh, RshInt},
			} {
				want, z := shift[0](new(big.Int), x, by), new(big.Int).SetBits(slices.Repeat([]Word{7}, 3*n+9))
				same(t, want, shift[1](new(big.Int), x, by), name)
				same(t, want, shift[1](z, x, by), name+" into used words")
				same(t, want, shift[1](z, z.Set(x), by), name+" in place")
			}
		}
	}
	// Rounding down carries out of the top word.
	x := value(slices.Repeat([]Word{^Word(0)}, n))
	same(t, new(big.Int).Rsh(x.Neg(x), Bits), RshInt(new(big.Int), x, Bits), "Rsh")
}
