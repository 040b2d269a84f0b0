package word

import (
	"math"
	"math/big"
	"math/bits"
)

// Log2 estimates log₂|x| to float64 accuracy.
func Log2(x *big.Int) float64 {
	words := x.Bits()
	dropped := max(len(words)-3, 0)
	var top float64
	for i := len(words) - 1; i >= dropped; i-- {
		top = top*(1<<bits.UintSize) + float64(words[i])
	}
	return math.Log2(top) + float64(dropped)*bits.UintSize
}

// WindowWidth returns the window width that needs the fewest products for an
// exponent of the given length: about 2^(w−1) for the table and length/(w+1)
// on the way.
func WindowWidth(length int) int {
	const widest = 6 // bounds the table's memory
	w := 1
	for w < widest && length > (w+1)*(w+2)<<(w-1) {
		w++
	}
	return w
}

// WindowPower returns x^|n| for n ≠ 0 by sliding windows of at most width bits;
// width 1 is plain repeated squaring. mul must leave its operands unchanged.
// The result may be x itself, and is meaningless once stopped reports true.
func WindowPower[T any](x T, n *big.Int, width int, mul func(x, y T) T, stopped func() bool) T {
	n = new(big.Int).SetBits(n.Bits())
	oddPowers := []T{x}
	if width > 1 {
		square := mul(x, x)
		for i := 1; i < 1<<(width-1) && !stopped(); i++ {
			oddPowers = append(oddPowers, mul(oddPowers[i-1], square))
		}
	}
	z := x
	top := n.BitLen() - 1
	for high := top; high >= 0 && !stopped(); {
		if n.Bit(high) == 0 {
			z = mul(z, z)
			high--
			continue
		}
		low := max(high-width+1, 0)
		for n.Bit(low) == 0 {
			low++
		}
		var digit uint
		for i := high; i >= low; i-- {
			digit = digit<<1 | n.Bit(i)
			if high < top && !stopped() {
				z = mul(z, z)
			}
		}
		if high == top {
			z = oddPowers[digit/2]
		} else {
			z = mul(z, oddPowers[digit/2])
		}
		high = low - 1
	}
	return z
}

// Power returns x^n in a ring of words whose unit is 1. It spares the inner
// loops of number theory Window's allocations.
func Power(x, n uint64, mul func(x, y uint64) uint64) uint64 {
	z := uint64(1)
	for ; n > 0; n, x = n/2, mul(x, x) {
		if n%2 == 1 {
			z = mul(z, x)
		}
	}
	return z
}

// RemovePowers divides x by d as often as it can, and returns how often. It takes a
// number of divisions logarithmic in that count. divide returns the quotient
// and whether it is exact, and leaves its operands unchanged.
func RemovePowers[T any](x, d T, divide func(x, d T) (T, bool), square func(T) T) (rest T, count uint64) {
	rest, ok := divide(x, d)
	if !ok {
		return x, 0
	}
	rest, count = RemovePowers(rest, square(d), divide, square)
	if q, ok := divide(rest, d); ok {
		return q, 2*count + 2
	}
	return rest, 2*count + 1
}
