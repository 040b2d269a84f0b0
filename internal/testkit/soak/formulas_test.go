package soak

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/expr"
)

// inSession stands for a method of expr.Session, on a fresh one for each call.
func inSession(method string, use func(s *expr.Session, opts []lastdigit.Option) (expr.Result, error)) call {
	c := bind(func(opts ...lastdigit.Option) (expr.Result, error) { return use(new(expr.Session), opts) })
	c.name = "expr.Session." + method
	return c
}

// formulas returns the calls of package expr.
func formulas(prec uint) []call {
	z, digits := out{prec: prec}, int(prec/3)
	formula := must(expr.Parse("exp(pi*sqrt(163)) + gamma(x)/3 - abs(ln(2+3i))*atan(0.3) + 30!"))
	vars := expr.Vars{"x": expr.Rat(rat("-5/7"))}
	statement := must(expr.Statements("erf(1/3)^2"))[0]
	return []call{
		bind((*expr.Expr).Float, formula, z, vars), bind((*expr.Expr).Decimal, formula, digits, big.ToZero, vars),
		bind((*expr.Expr).Result, formula, expr.Format{Digits: digits}, vars),
		inSession("Run", func(s *expr.Session, opts []lastdigit.Option) (expr.Result, error) {
			s.Format.Digits = digits
			return s.Run("x = sqrt(2); x^x; ans + 1", opts...)
		}),
		inSession("Exec", func(s *expr.Session, opts []lastdigit.Option) (expr.Result, error) { return s.Exec(statement, opts...) }),
	}
}
