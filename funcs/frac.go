package funcs

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
)

// Frac sets z to x − ⌊x⌋. That lies in [0, 1), but may round up to 1. Special values:
//
//	Frac(x) = +0 for an integer and for ±Inf
func Frac(z, x *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	return unary("funcs.Frac", z, x, opts, vanishingSpecial, elem.Frac)
}
