// Package native is the pure-Go backend. Long products use a number-theoretic
// transform, in assembly on x86-64 with AVX2 and FMA unless the purego tag is
// set. Long quotients and square roots use Newton's method and cost two to
// three products.
package native

import (
	"math/big"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/backend/internal/ntt"
	"github.com/lastdigit-go/lastdigit/internal/run"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// In this package's comments B is the word base, 2^32 or 2^64.
type arithmetic struct {
	engine func() *ntt.Engine
	thresholds
	pool *run.Pool
}

// New returns the pure-Go backend, as a backend.Backend.
// Called directly it uses one core; passed to the library's functions it uses
// as many as they are allowed.
func New() run.Backend {
	if ntt.HasVector() {
		return &withVectors
	}
	return &portable
}

func (a *arithmetic) Share(pool *run.Pool) run.Backend {
	shared := *a
	shared.pool = pool
	return &shared
}

func (*arithmetic) Name() string                       { return "native" }
func (*arithmetic) Lsh(z, x *big.Int, n uint) *big.Int { return word.LshInt(z, x, n) }
func (*arithmetic) Rsh(z, x *big.Int, n uint) *big.Int { return word.RshInt(z, x, n) }

func (a *arithmetic) Mul(z, x, y *big.Int) *big.Int {
	xw, yw := x.Bits(), y.Bits()
	if min(len(xw), len(yw)) < 2 {
		if len(xw)*len(yw) > word.SweepWords {
			return mulByWord(z, xw, yw, x.Sign() != y.Sign())
		}
		return z.Mul(x, y)
	}
	result := word.NewResult(z, len(xw)+len(yw), xw, yw)
	a.mul(result.Words, xw, yw)
	return result.Store(z, x.Sign() != y.Sign())
}

// mulByWord is Mul where one operand is a single word. It works in place.
func mulByWord(z *big.Int, x, y []big.Word, negative bool) *big.Int {
	if len(x) == 1 {
		x, y = y, x
	}
	result := word.NewResult(z, len(x)+1, nil, nil)
	result.Words[len(x)] = word.MulWord(result.Words[:len(x)], x, y[0])
	return result.Store(z, negative)
}

func (a *arithmetic) QuoRem(q, r, x, y *big.Int) (*big.Int, *big.Int) {
	return a.quotient(q, r, x, y), r
}

func (a *arithmetic) Quo(z, x, y *big.Int) *big.Int { return a.quotient(z, nil, x, y) }

// quotient is QuoRem, with a nil r if the remainder is not wanted.
func (a *arithmetic) quotient(q, r, x, y *big.Int) *big.Int {
	xw, yw := x.Bits(), y.Bits()
	xNegative, negative := x.Sign() < 0, x.Sign() != y.Sign()
	switch {
	case r != nil && (len(yw) < 2 || len(xw) < len(yw)):
		q.QuoRem(x, y, r)
		return q
	case len(yw) == 0:
		return q.Quo(x, y) // panics
	case len(xw) < len(yw):
		return q.SetInt64(0)
	case len(yw) == 1:
		quo := word.NewResult(q, len(xw), xw, yw)
		word.QuoWord(quo.Words, xw, yw[0])
		return quo.Store(q, negative)
	}
	scratch := word.NewScratch(len(xw) + 1 + len(yw))
	u, d := scratch.Cut(len(xw)+1), scratch.Cut(len(yw))
	shift := uint(bits.LeadingZeros(uint(yw[len(yw)-1])))
	word.Lsh(d, yw, shift)
	u[len(xw)] = word.Lsh(u[:len(xw)], xw, shift)

	quo := word.NewResult(q, len(u)-len(d), nil, nil)
	a.divide(quo.Words, u, d, r != nil)
	quo.Store(q, negative)
	if r != nil {
		rem := word.NewResult(r, len(d), nil, nil)
		word.Rsh(rem.Words, u[:len(d)], shift)
		rem.Store(r, xNegative)
	}
	scratch.Release()
	return q
}

func (a *arithmetic) Sqrt(z, x *big.Int) *big.Int {
	if x.Sign() <= 0 {
		return z.Sqrt(x) // zero, or a panic
	}
	xw := x.Bits()
	n := (len(xw) + 1) / 2
	scratch := word.NewScratch(2 * n)
	u := scratch.Words
	shift := uint(bits.LeadingZeros(uint(xw[len(xw)-1]))) &^ 1
	padding := len(xw) % 2
	u[0] = 0
	word.Lsh(u[padding:], xw, shift)

	result := word.NewResult(z, n, nil, nil)
	a.sqrt(result.Words, u)
	word.Rsh(result.Words, result.Words, (shift+uint(padding)*word.Bits)/2)
	scratch.Release()
	return result.Store(z, false)
}

// Portable returns the same arithmetic without the vector transform, so that a
// benchmark can time both in one run.
func (*arithmetic) Portable() run.Backend { return &portable }
