//go:build gmp

package gmp

import "math/big"

// TakesAll reports whether every operation on operands of that length goes to GMP.
func TakesAll(words int) bool {
	x, y := make([]big.Word, words), make([]big.Word, words)
	return multipliable(x, y) && divisible(x, y) && words >= sqrtFromWords
}
