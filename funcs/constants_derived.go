package funcs

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
)

// Tau sets z to 2π.
func Tau(z *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	return constant("funcs.Tau", z, opts, elem.Tau)
}

// Phi sets z to the golden ratio, (1 + √5)/2.
func Phi(z *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	return constant("funcs.Phi", z, opts, elem.Phi)
}
