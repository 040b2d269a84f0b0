package run

import "math/big"

// A GCDer finds greatest common divisors of positive numbers. Results are
// fresh numbers, distinct from the operands.
type GCDer interface {
	// GCD sets g to the greatest common divisor of x and y. Unless u is nil it
	// sets u to any number with u·x ≡ g (mod y).
	GCD(g, u, x, y *big.Int)
}

// A ModPower raises to a power modulo a number.
type ModPower interface {
	// ModPow sets z, a fresh number, to x^n mod m, for 0 ≤ x < m and n > 0.
	ModPow(z, x, n, m *big.Int)
}
