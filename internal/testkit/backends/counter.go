package backends

import (
	"math/big"
	"sync/atomic"

	"github.com/lastdigit-go/lastdigit/backend"
	"github.com/lastdigit-go/lastdigit/internal/run"
)

// LongWords is a length from which gmp.New() hands any operands to GMP, and not
// to Go. Package gmp tests that.
const LongWords = 8

// gmp is all that gmp.New() offers, so that a Counter hides none of it.
type gmp interface {
	backend.Backend
	run.Divider
	run.HighMultiplier
	run.GCDer
	run.ModPower
}

// A Counter is gmp.New(), counting the operations that go into GMP.
type Counter struct {
	gmp
	calls atomic.Int64
}

// Count wraps b if it is gmp.New().
func Count(b backend.Backend) (*Counter, bool) {
	library, ok := b.(gmp)
	if _, routes := b.(run.Sharer); !ok || routes {
		return nil, false
	}
	return &Counter{gmp: library}, true
}

// Calls returns how many operations had long operands only.
func (c *Counter) Calls() int64 { return c.calls.Load() }

func (c *Counter) note(x, y []big.Word) {
	if min(len(x), len(y)) >= LongWords {
		c.calls.Add(1)
	}
}

func (c *Counter) noteDivision(x, y *big.Int) {
	if x != y && len(x.Bits()) >= len(y.Bits()) {
		c.note(x.Bits(), y.Bits())
	}
}

// Mul counts a product.
func (c *Counter) Mul(z, x, y *big.Int) *big.Int {
	c.note(x.Bits(), y.Bits())
	return c.gmp.Mul(z, x, y)
}

// MulHigh counts a product.
func (c *Counter) MulHigh(z, x, y []big.Word) {
	c.note(x, y)
	c.gmp.MulHigh(z, x, y)
}

// QuoRem counts a division.
func (c *Counter) QuoRem(q, r, x, y *big.Int) (*big.Int, *big.Int) {
	c.noteDivision(x, y)
	return c.gmp.QuoRem(q, r, x, y)
}

// Quo counts a division.
func (c *Counter) Quo(z, x, y *big.Int) *big.Int {
	c.noteDivision(x, y)
	return c.gmp.Quo(z, x, y)
}

// Sqrt counts a root.
func (c *Counter) Sqrt(z, x *big.Int) *big.Int {
	c.note(x.Bits(), x.Bits())
	return c.gmp.Sqrt(z, x)
}

// GCD counts a greatest common divisor.
func (c *Counter) GCD(g, u, x, y *big.Int) {
	c.note(x.Bits(), y.Bits())
	c.gmp.GCD(g, u, x, y)
}

// ModPow counts a modular power.
func (c *Counter) ModPow(z, x, n, m *big.Int) {
	if x.Sign() != 0 {
		c.note(m.Bits(), m.Bits())
	}
	c.gmp.ModPow(z, x, n, m)
}
