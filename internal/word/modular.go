package word

import (
	"math/big"
	"math/bits"
)

// Mod returns |x| mod m.
func Mod(x *big.Int, m uint) (rem uint) {
	words := x.Bits()
	for i := len(words) - 1; i >= 0; i-- {
		_, rem = bits.Div(rem, uint(words[i]), m)
	}
	return rem
}

// MulMod returns x·y mod m, for x < m.
func MulMod(x, y, m uint64) uint64 {
	high, low := bits.Mul64(x, y)
	_, rem := bits.Div64(high, low, m)
	return rem
}

// PowMod returns x^n mod m, for x < m and m > 1.
func PowMod(x, n, m uint64) uint64 {
	return Power(x, n, func(x, y uint64) uint64 { return MulMod(x, y, m) })
}

// InverseMod returns 1/x mod m, for x coprime to m.
func InverseMod(x, m uint32) uint32 {
	a, b := m, x%m
	u, v := int64(0), int64(1) // a ≡ u·x and b ≡ v·x
	for b > 1 {
		a, b, u, v = b, a%b, v, u-int64(a/b)*v
	}
	if v < 0 {
		v += int64(m)
	}
	return uint32(v)
}

// SqrtMod returns a square root of x < p modulo an odd prime p, if there is one,
// by the method of Tonelli and Shanks.
func SqrtMod(x, p uint64) (root uint64, ok bool) {
	if x == 0 {
		return 0, true
	}
	order := bits.TrailingZeros64(p - 1)
	odd := (p - 1) >> order
	// root² = x·excess throughout, and the order of excess, a power of 2, falls.
	half := PowMod(x, odd/2, p)
	root = MulMod(half, x, p)
	var generator uint64 // has order 2^order once it is needed
	for excess := MulMod(half, root, p); excess != 1; {
		k := 0
		for t := excess; t != 1; t = MulMod(t, t, p) {
			k++
		}
		if k == order {
			return 0, false
		}
		for c := uint64(2); generator == 0; c++ {
			if PowMod(c, p/2, p) != 1 {
				generator = PowMod(c, odd, p)
			}
		}
		fix := PowMod(generator, 1<<(order-k-1), p)
		generator, order = MulMod(fix, fix, p), k
		root, excess = MulMod(root, fix, p), MulMod(excess, generator, p)
	}
	return root, true
}
