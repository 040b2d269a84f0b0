//go:build gmp && cgo

package gmp

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/backend/native"
	"github.com/lastdigit-go/lastdigit/internal/run"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// Whatever GMP should not see goes to the native backend: short operands, those
// past its size limits, and those on which it would abort where Go panics.
type arithmetic struct{}

// New returns a backend.Backend that uses GMP's arithmetic for all long operands,
// on one core. backend.Default is faster where the native backend beats GMP.
func New() run.Backend { return arithmetic{} }

func (arithmetic) Name() string                       { return "gmp" }
func (arithmetic) Lsh(z, x *big.Int, n uint) *big.Int { return word.LshInt(z, x, n) }
func (arithmetic) Rsh(z, x *big.Int, n uint) *big.Int { return word.RshInt(z, x, n) }

func multipliable(x, y []big.Word) bool {
	return min(len(x), len(y)) >= 2 && max(len(x), len(y)) <= maxWords && int64(len(x))*int64(len(y)) >= mulFromArea
}

func (arithmetic) Mul(z, x, y *big.Int) *big.Int {
	xw, yw := x.Bits(), y.Bits()
	if !multipliable(xw, yw) {
		return native.New().Mul(z, x, y)
	}
	result := word.NewResult(z, len(xw)+len(yw), xw, yw)
	product(result.Words, xw, yw)
	return result.Store(z, x.Sign() != y.Sign())
}

// MulHigh saves no arithmetic, as GMP has no high product, but it needs no big.Int.
func (arithmetic) MulHigh(z, x, y []big.Word) {
	if !multipliable(x, y) {
		native.New().(run.HighMultiplier).MulHigh(z, x, y)
		return
	}
	whole := word.NewScratch(len(x) + len(y))
	product(whole.Words, x, y)
	copy(z, whole.Words[len(whole.Words)-len(z):])
	whole.Release()
}

func divisible(x, y []big.Word) bool {
	return len(y) > 0 && len(x) >= len(y) && len(x) >= divideFromWords && len(x) <= maxWords && !word.Overlap(x, y)
}

func (arithmetic) QuoRem(q, r, x, y *big.Int) (*big.Int, *big.Int) {
	xw, yw := x.Bits(), y.Bits()
	if !divisible(xw, yw) {
		return native.New().QuoRem(q, r, x, y)
	}
	xSign, ySign := x.Sign(), y.Sign()
	quo := word.NewResult(q, len(xw)-len(yw)+1, xw, yw)
	rem := word.NewResult(r, len(yw), xw, yw)
	quotientRemainder(quo.Words, rem.Words, xw, yw)
	return quo.Store(q, xSign != ySign), rem.Store(r, xSign < 0)
}

func (arithmetic) Quo(z, x, y *big.Int) *big.Int {
	xw, yw := x.Bits(), y.Bits()
	if !divisible(xw, yw) {
		return native.New().(run.Divider).Quo(z, x, y)
	}
	result := word.NewResult(z, len(xw)-len(yw)+1, xw, yw)
	quotient(result.Words, xw, yw)
	return result.Store(z, x.Sign() != y.Sign())
}

func (arithmetic) Sqrt(z, x *big.Int) *big.Int {
	xw := x.Bits()
	if x.Sign() < 0 || len(xw) < sqrtFromWords || len(xw) > maxWords {
		return native.New().Sqrt(z, x)
	}
	result := word.NewResult(z, (len(xw)+1)/2, xw, nil)
	root(result.Words, xw)
	return result.Store(z, false)
}
