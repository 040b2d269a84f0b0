package suites

import (
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/bench/harness"
	"github.com/lastdigit-go/lastdigit/bench/peer/arb"
	"github.com/lastdigit-go/lastdigit/bench/peer/mpfr"
	"github.com/lastdigit-go/lastdigit/funcs"
)

func init() {
	var (
		line     = within(-10, 10)
		positive = within(0.1, 100)
		unit     = within(-1, 1)
		thousand = within(-1000, 1000)
		cosine   = new(big.Float)
		exponent = big.NewInt(mpfr.TimedPower)
	)
	sinCos := func(z *big.Float, args []*big.Float, opts []lastdigit.Option) error {
		_, _, err := funcs.SinCos(z, cosine.SetPrec(z.Prec()), args[0], opts...)
		return err
	}
	powInt := func(z *big.Float, args []*big.Float, opts []lastdigit.Option) error {
		_, err := funcs.PowInt(z, args[0], exponent, opts...)
		return err
	}
	root := func(z *big.Float, args []*big.Float, opts []lastdigit.Option) error {
		_, err := funcs.Root(z, args[0], mpfr.TimedRoot, opts...)
		return err
	}
	derived := []function{
		{"rsqrt", unary(funcs.Rsqrt), mpfr.Rsqrt, arb.Rsqrt, positive},
		{"cbrt", unary(funcs.Cbrt), mpfr.Cbrt, arb.Cbrt, positive},
		{"root", root, mpfr.RootTimed, nil, positive},
		{"pow", binary(funcs.Pow), mpfr.Pow, arb.Pow, slices.Concat(positive, line)},
		{"powint", powInt, mpfr.PowIntTimed, nil, line},
		{"hypot", binary(funcs.Hypot), mpfr.Hypot, arb.Hypot, slices.Concat(line, line)},
		{"agm", binary(funcs.AGM), mpfr.AGM, arb.AGM, slices.Concat(positive, positive)},
		{"exp2", unary(funcs.Exp2), mpfr.Exp2, arb.Exp2, line},
		{"exp10", unary(funcs.Exp10), mpfr.Exp10, arb.Exp10, line},
		{"expm1", unary(funcs.Expm1), mpfr.Expm1, arb.Expm1, unit},
		{"log2", unary(funcs.Log2), mpfr.Log2, arb.Log2, positive},
		{"log10", unary(funcs.Log10), mpfr.Log10, arb.Log10, positive},
		{"log1p", unary(funcs.Log1p), mpfr.Log1p, arb.Log1p, unit},
		{"logbase", binary(funcs.LogBase), mpfr.LogQuotient, arb.LogBase, slices.Concat(positive, positive)},
		{"cos", unary(funcs.Cos), mpfr.Cos, arb.Cos, line},
		{"sincos", sinCos, mpfr.SinCosTimed, nil, line},
		{"tan", unary(funcs.Tan), mpfr.Tan, arb.Tan, line},
		{"sec", unary(funcs.Sec), mpfr.Sec, arb.Sec, line},
		{"csc", unary(funcs.Csc), mpfr.Csc, arb.Csc, line},
		{"cot", unary(funcs.Cot), mpfr.Cot, arb.Cot, line},
		{"sinpi", unary(funcs.SinPi), mpfr.SinPi, arb.SinPi, line},
		{"cospi", unary(funcs.CosPi), mpfr.CosPi, arb.CosPi, line},
		{"tanpi", unary(funcs.TanPi), mpfr.TanPi, arb.TanPi, line},
		{"asin", unary(funcs.Asin), mpfr.Asin, arb.Asin, unit},
		{"acos", unary(funcs.Acos), mpfr.Acos, arb.Acos, unit},
		{"atan2", binary(funcs.Atan2), mpfr.Atan2, arb.Atan2, slices.Concat(line, line)},
		{"sinh", unary(funcs.Sinh), mpfr.Sinh, arb.Sinh, line},
		{"cosh", unary(funcs.Cosh), mpfr.Cosh, arb.Cosh, line},
		{"tanh", unary(funcs.Tanh), mpfr.Tanh, arb.Tanh, line},
		{"asinh", unary(funcs.Asinh), mpfr.Asinh, arb.Asinh, line},
		{"acosh", unary(funcs.Acosh), mpfr.Acosh, arb.Acosh, within(1, 10)},
		{"atanh", unary(funcs.Atanh), mpfr.Atanh, arb.Atanh, unit},
	}
	piecewise := []function{
		{"mod", binary(funcs.Mod), mpfr.Mod, nil, slices.Concat(thousand, line)},
		{"floor", unary(funcs.Floor), mpfr.Floor, nil, thousand},
		{"ceil", unary(funcs.Ceil), mpfr.Ceil, nil, thousand},
		{"round", unary(funcs.Round), mpfr.Round, nil, thousand},
		{"trunc", unary(funcs.Trunc), mpfr.Trunc, nil, thousand},
	}
	arithmetic := []function{
		{"sqrt", unary(funcs.Sqrt), mpfr.Sqrt, arb.Sqrt, positive},
		{"mul", binary(funcs.Mul), mpfr.Mul, arb.Mul, slices.Concat(line, line)},
		{"quo", binary(funcs.Quo), mpfr.Quo, arb.Quo, slices.Concat(line, line)},
	}
	register(harness.Suite{
		Name: "derived",
		About: "The other elementary functions, timed as in the everyday suite. Root is the 5th and powint the 37th. " +
			"MPFR has no logbase: its column is two logarithms and a quotient, not correctly rounded.",
		Unit: "bits",
		Rows: func() []harness.Row {
			return slices.Concat(
				rowsByBits("", derived, 128, 1024),
				rowsByBits("Remainder and rounding", piecewise, 128, 1024),
				rowsByBits("Arithmetic, which has no bar", arithmetic, 128, 1024))
		},
		Bars: []harness.Bar{
			{Except: "^(sqrt|mul|quo)/", Of: harness.Library, To: harness.MPFR, AtMost: 1},
		},
	})
}
