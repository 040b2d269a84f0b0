package builtin

import (
	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
)

func constants() []eval.Function {
	closed := func(f func(c *call) scalar) form { return always(func(c *call) value { return number.Real(f(c)) }) }
	return []eval.Function{
		{Name: "pi", Aliases: []string{"π", "MathPi"}, Help: "The circle's circumference over its diameter", General: closed((*call).Pi)},
		{
			Name: "tau", Aliases: []string{"τ"}, Help: "2*pi", Yields: true, Real: eval.Constant(elem.Tau),
			Closed: closed(func(c *call) scalar { return c.Mul(number.Small(2), c.Pi()) }),
		},
		{
			Name: "e", Help: "The base of the natural logarithm", Real: eval.Constant(elem.E),
			Closed: closed(func(c *call) scalar { return c.ExpReal(number.Small(1)) }),
		},
		{Name: "i", Help: "The imaginary unit; also a suffix, as in 2+3i or 2+3j", General: always(func(*call) value { return number.One().TimesI() })},
		{
			Name: "phi", Aliases: []string{"φ", "GoldenRatio"}, Help: "The golden ratio, (1 + sqrt(5))/2", Yields: true, Real: eval.Constant(elem.Phi),
			Closed: closed(func(c *call) scalar {
				return c.Mul(half(), c.Add(number.Small(1), sqrt(c, number.Real(number.Small(5))).Re))
			}),
		},
		{Name: "ln2", Help: "The natural logarithm of 2", General: closed(func(c *call) scalar { return c.LogOfInt(2, elem.Ln2) })},
		{Name: "ln10", Help: "The natural logarithm of 10", General: closed(func(c *call) scalar { return c.LogOfInt(10, elem.Ln10) })},
		{Name: "euler", Aliases: []string{"EulerGamma"}, Help: "Euler's constant γ = 0.577…", Real: eval.Constant(elem.Euler)},
		{Name: "catalan", Help: "Catalan's constant", Real: eval.Constant(elem.Catalan)},
		{Name: "apery", Help: "Apéry's constant ζ(3)", Real: eval.Constant(elem.Apery)},
	}
}

func half() scalar { return number.Fraction(1, 2) }
