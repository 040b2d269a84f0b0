package word

import (
	"math/big"
	"math/bits"
)

// Word is one digit of a number.
type Word = big.Word

// Bits is the width of a Word.
const Bits = bits.UintSize

// AddWord sets z = x + y and returns the carry. z may be x.
func AddWord(z, x []Word, y Word) Word {
	z = z[:len(x)]
	for i, w := range x {
		if y == 0 && &z[0] == &x[0] {
			break
		}
		z[i], y = add(w, y, 0)
	}
	return y
}

// SubWord sets z = x - y and returns the borrow. z may be x.
func SubWord(z, x []Word, y Word) Word {
	z = z[:len(x)]
	for i, w := range x {
		if y == 0 && &z[0] == &x[0] {
			break
		}
		z[i], y = sub(w, y, 0)
	}
	return y
}

// Neg sets z = 0 - x and returns the borrow. z may be x.
func Neg(z, x []Word) (borrow Word) {
	z = z[:len(x)]
	for i, w := range x {
		z[i], borrow = sub(0, w, borrow)
	}
	return borrow
}

// Cmp returns the sign of x - y, for equal lengths.
func Cmp(x, y []Word) int {
	y = y[:len(x)]
	for i := len(x) - 1; i >= 0; i-- {
		if x[i] != y[i] {
			if x[i] < y[i] {
				return -1
			}
			return 1
		}
	}
	return 0
}

// IsZero reports whether every word of x is zero.
func IsZero(x []Word) bool {
	for _, w := range x {
		if w != 0 {
			return false
		}
	}
	return true
}

func setOnes(z []Word) {
	for i := range z {
		z[i] = ^Word(0)
	}
}

// top returns the top n words of x, or all of it.
func top(x []Word, n int) []Word { return x[max(len(x)-n, 0):] }

func add(x, y, carry Word) (sum, carryOut Word) {
	s, c := bits.Add(uint(x), uint(y), uint(carry))
	return Word(s), Word(c)
}

func sub(x, y, borrow Word) (diff, borrowOut Word) {
	d, b := bits.Sub(uint(x), uint(y), uint(borrow))
	return Word(d), Word(b)
}

func mul(x, y Word) (hi, lo Word) {
	h, l := bits.Mul(uint(x), uint(y))
	return Word(h), Word(l)
}
