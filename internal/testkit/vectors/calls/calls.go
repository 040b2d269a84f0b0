// Package calls maps the names in vectors to the functions of package funcs,
// for the replayed tests and the live ones alike.
package calls

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/funcs"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// Elementary holds every real elementary function and constant.
var Elementary = map[string]vectors.Call{
	"Pi":      vectors.Constant(funcs.Pi),
	"E":       vectors.Constant(funcs.E),
	"Ln2":     vectors.Constant(funcs.Ln2),
	"Ln10":    vectors.Constant(funcs.Ln10),
	"Euler":   vectors.Constant(funcs.Euler),
	"Catalan": vectors.Constant(funcs.Catalan),
	"Apery":   vectors.Constant(funcs.Apery),

	"Sqrt":  vectors.Unary(funcs.Sqrt),
	"Rsqrt": vectors.Unary(funcs.Rsqrt),
	"Cbrt":  vectors.Unary(funcs.Cbrt),
	"Exp":   vectors.Unary(funcs.Exp),
	"Exp2":  vectors.Unary(funcs.Exp2),
	"Exp10": vectors.Unary(funcs.Exp10),
	"Expm1": vectors.Unary(funcs.Expm1),
	"Log":   vectors.Unary(funcs.Log),
	"Log2":  vectors.Unary(funcs.Log2),
	"Log10": vectors.Unary(funcs.Log10),
	"Log1p": vectors.Unary(funcs.Log1p),
	"Sin":   vectors.Unary(funcs.Sin),
	"Cos":   vectors.Unary(funcs.Cos),
	"Tan":   vectors.Unary(funcs.Tan),
	"Sec":   vectors.Unary(funcs.Sec),
	"Csc":   vectors.Unary(funcs.Csc),
	"Cot":   vectors.Unary(funcs.Cot),
	"SinPi": vectors.Unary(funcs.SinPi),
	"CosPi": vectors.Unary(funcs.CosPi),
	"TanPi": vectors.Unary(funcs.TanPi),
	"Asin":  vectors.Unary(funcs.Asin),
	"Acos":  vectors.Unary(funcs.Acos),
	"Atan":  vectors.Unary(funcs.Atan),
	"Sinh":  vectors.Unary(funcs.Sinh),
	"Cosh":  vectors.Unary(funcs.Cosh),
	"Tanh":  vectors.Unary(funcs.Tanh),
	"Asinh": vectors.Unary(funcs.Asinh),
	"Acosh": vectors.Unary(funcs.Acosh),
	"Atanh": vectors.Unary(funcs.Atanh),
	"Floor": vectors.Unary(funcs.Floor),
	"Ceil":  vectors.Unary(funcs.Ceil),
	"Round": vectors.Unary(funcs.Round),
	"Trunc": vectors.Unary(funcs.Trunc),

	"Mul":     vectors.Binary(funcs.Mul),
	"Quo":     vectors.Binary(funcs.Quo),
	"Mod":     vectors.Binary(funcs.Mod),
	"Pow":     vectors.Binary(funcs.Pow),
	"Hypot":   vectors.Binary(funcs.Hypot),
	"AGM":     vectors.Binary(funcs.AGM),
	"Atan2":   vectors.Binary(funcs.Atan2),
	"LogBase": vectors.Binary(funcs.LogBase),

	"PowInt": func(z *big.Float, args []*big.Float, opts []lastdigit.Option) error {
		n, _ := args[1].Int(nil)
		_, err := funcs.PowInt(z, args[0], n, opts...)
		return err
	},
	"Root": func(z *big.Float, args []*big.Float, opts []lastdigit.Option) error {
		n, _ := args[1].Uint64()
		_, err := funcs.Root(z, args[0], uint(n), opts...)
		return err
	},
	"SinCos/sin": func(z *big.Float, args []*big.Float, opts []lastdigit.Option) error {
		_, _, err := funcs.SinCos(z, unlike(z), args[0], opts...)
		return err
	},
	"SinCos/cos": func(z *big.Float, args []*big.Float, opts []lastdigit.Option) error {
		_, _, err := funcs.SinCos(unlike(z), z, args[0], opts...)
		return err
	},
}

// unlike returns a destination with another mode than z's, and a precision that
// is longer for some z and shorter for others.
func unlike(z *big.Float) *big.Float {
	return new(big.Float).SetPrec(z.Prec()/2 + 40).SetMode((z.Mode() + 1) % (big.ToPositiveInf + 1))
}
