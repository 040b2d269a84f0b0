package run

import (
	"math/big"
)

// Backend is the same type as backend.Backend, which documents it. The other
// interfaces are optional, and package job holds the one fallback for each.
type Backend = interface {
	Name() string
	Mul(z, x, y *big.Int) *big.Int
	QuoRem(q, r, x, y *big.Int) (*big.Int, *big.Int)
	Sqrt(z, x *big.Int) *big.Int
	Lsh(z, x *big.Int, n uint) *big.Int
	Rsh(z, x *big.Int, n uint) *big.Int
}

// A Sharer can spread one long operation over several cores.
type Sharer interface {
	// Share returns the same arithmetic, drawing its workers from pool.
	Share(pool *Pool) Backend
}

// A Divider finds a quotient faster when the remainder is not wanted.
type Divider interface {
	// Quo sets z to x/y, truncated towards zero.
	Quo(z, x, y *big.Int) *big.Int
}

// A HighMultiplier finds the leading words of a product faster than all of it.
type HighMultiplier interface {
	// MulHigh sets z to the top len(z) of the len(x)+len(y) words of x·y: never
	// above the truth, short of it by less than two units, and exact if z has room
	// for all. No slice is empty, and z overlaps neither operand.
	MulHigh(z, x, y []big.Word)
}
