package calls

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/funcs"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// Gamma holds the real gamma and zeta functions, and Lambert's W.
var Gamma = map[string]vectors.Call{
	"Gamma": vectors.Unary(funcs.Gamma),
	"Lgamma": func(z *big.Float, args []*big.Float, opts []lastdigit.Option) error {
		_, _, err := funcs.Lgamma(z, args[0], opts...)
		return err
	},
	"Digamma":    vectors.Unary(funcs.Digamma),
	"Beta":       vectors.Binary(funcs.Beta),
	"Zeta":       vectors.Unary(funcs.Zeta),
	"LambertW":   vectors.Unary(funcs.LambertW),
	"LambertWm1": vectors.Unary(funcs.LambertWm1),
}
