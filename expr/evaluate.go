package expr

import (
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Vars gives variables their values; names are in any letter case. A value may
// be an expression, such as pi/7, but has no variables of its own.
type Vars map[string]*Expr

// Decimal returns e's value, real or complex, rounded to the given number of
// significant digits and written as the calculator writes it: 3.14159,
// 5.07596e-435, 1.5-2.25i. An exact result drops trailing zeros, and an integer
// of up to 100,000 digits is given whole.
//
// With [lastdigit.ErrUndecided] comes an enclosure, such as 0 ± 1e-4000. When
// the context ends factor(n), the factors found so far come with the error.
func (e *Expr) Decimal(digits int, mode big.RoundingMode, vars Vars, opts ...lastdigit.Option) (string, error) {
	r, err := e.print(eval.Settings{Digits: digits, Mode: mode}, vars, opts)
	return r.String(), public("Decimal", err)
}

// Result is [Expr.Decimal] in any format, and with the parts apart.
func (e *Expr) Result(format Format, vars Vars, opts ...lastdigit.Option) (Result, error) {
	r, err := e.print(format.settings(), vars, opts)
	return r, public("Result", err)
}

func (e *Expr) print(s eval.Settings, vars Vars, opts []lastdigit.Option) (Result, error) {
	c := ball.NewContext(opts...)
	defer c.Close()
	f, err := e.bindAll(c, vars)
	if err != nil {
		return Result{}, err
	}
	s.WorkingDigits = e.workingDigits
	printed, err := f.Print(s, opts...)
	return resultOf(printed), err
}

// Float sets z to e's value, which must be real, rounded once to z's precision
// in z's mode, with z.Acc true. A nil z is allocated, and a precision of 0
// becomes 64. Overflow and underflow give ±Inf and ±0. On error z is unchanged.
//
// As z.Acc must be proven too, a binary number reached through irrational ones,
// such as sqrt(2)^2, is undecided.
func (e *Expr) Float(z *big.Float, vars Vars, opts ...lastdigit.Option) (*big.Float, error) {
	c := ball.NewContext(opts...)
	defer c.Close()
	result := z
	if z == nil {
		result = new(big.Float)
	}
	f, err := e.bindAll(c, vars)
	if err == nil {
		err = f.Float(c, result, eval.Settings{WorkingDigits: e.workingDigits})
	}
	if err != nil {
		return z, public("Float", err)
	}
	return result, nil
}

// Enclose sets z to a ball that contains e's value for every choice of the
// variables from their balls, working at prec bits. Where that value may be
// undefined or not real z is indeterminate; where it surely is, or the
// expression is at fault, the context may record an error too.
func (e *Expr) Enclose(c *ball.Context, z *ball.Real, vars map[string]*ball.Real, prec int) *ball.Real {
	if z == nil {
		z = new(ball.Real)
	}
	if c == nil {
		return z.SetIndeterminate()
	}
	vars, err := lowered(vars)
	if err == nil && e != nil && e.statement.Expr != nil {
		defer job.Of(c).Reword(exported)
		return eval.Enclose(c, z, e.statement, vars, prec)
	}
	if err == nil {
		_, err = e.bind(c, nil)
	}
	switch {
	case err != nil:
		c.Fail(public("Enclose", err))
		return z.SetIndeterminate()
	case e.computed != nil:
		e.computed.Real(c, z, nil, prec)
		return z
	case e.rat != nil:
		return z.SetRat(c, e.rat, prec)
	}
	return z.Round(z.SetFloat(c, e.float), prec)
}

// lowered returns the variables under their names in lower case.
func lowered[T *Expr | *ball.Real](vars map[string]T) (map[string]T, error) {
	lower := make(map[string]T, len(vars))
	for name, value := range vars {
		name = strings.ToLower(name)
		if _, twice := lower[name]; twice {
			return nil, domainError("the variable " + name + " is given twice")
		}
		if err := eval.Assignable(name); err != nil {
			return nil, domainError(err.Error())
		}
		lower[name] = value
	}
	return lower, nil
}

func (e *Expr) bindAll(c *ball.Context, vars Vars) (*eval.Formula, error) {
	vars, err := lowered(vars)
	if err != nil {
		return nil, err
	}
	scope := make(eval.Scope, len(vars))
	for _, name := range slices.Sorted(maps.Keys(vars)) {
		f, err := vars[name].bind(c, nil)
		if err == nil && f.IsText() {
			err = domainError("it is no single number")
		}
		if err != nil {
			return nil, fmt.Errorf("the variable %s: %w", name, exported(err))
		}
		scope[name] = f
	}
	return e.bind(c, scope)
}

func (e *Expr) bind(c *ball.Context, scope eval.Scope) (*eval.Formula, error) {
	switch {
	case c.Err() != nil:
		return nil, c.Err()
	case e == nil || *e == Expr{workingDigits: e.workingDigits}:
		return nil, domainError("the expression is nil or empty")
	case e.rat != nil:
		return eval.Fixed(eval.Rational(e.rat)), nil
	case e.computed != nil:
		return eval.OfConstant(e.computed), nil
	case e.float == nil:
		return scope.Bind(e.statement)
	case e.float.IsInf():
		return nil, domainError("the number is infinite")
	}
	f := eval.FixedBinary(c, new(ball.Real).SetFloat(c, e.float))
	return f, c.Err()
}
