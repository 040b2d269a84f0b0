// Package expr evaluates expression text to proven digits, as the lastdigit
// command does.
//
// Literals are exact, so 0.1 is one tenth. Arithmetic stays rational while the
// numbers are of reasonable size, then goes on in balls, and moves to complex
// values by itself. The whole expression is rounded once. The syntax is in
// docs/calculator.md and the names are in docs/functions.md.
//
// A value that no allowed precision tells from zero or from a tie, such as
// sin(pi), gives [lastdigit.ErrUndecided]. Faulty text, a pole and an argument
// outside a domain give [lastdigit.ErrDomain], in an [Error] with the column.
package expr

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/expr/internal/syntax"
)

// An Expr is a parsed expression or a number. It never changes, so any number
// of goroutines may evaluate it.
type Expr struct {
	statement     syntax.Statement
	rat           *big.Rat
	float         *big.Float
	computed      *eval.Function
	workingDigits int
}

// Parse reads one expression. Its names are looked up when it is evaluated.
func Parse(text string) (*Expr, error) {
	statement, err := syntax.ParseExpr(text)
	if err != nil {
		return nil, public("Parse", err)
	}
	return &Expr{statement: statement}, nil
}

// Int returns a copy of n, to be a variable's value.
func Int(n *big.Int) *Expr {
	if n == nil {
		return nil
	}
	return &Expr{rat: new(big.Rat).SetInt(n)}
}

// Rat returns a copy of r, to be a variable's value.
func Rat(r *big.Rat) *Expr {
	if r == nil {
		return nil
	}
	return &Expr{rat: new(big.Rat).Set(r)}
}

// Float returns a copy of x, to be a variable's value. It is taken as exact,
// and must be finite.
func Float(x *big.Float) *Expr {
	if x == nil {
		return nil
	}
	return &Expr{float: new(big.Float).Copy(x)}
}

// Computed returns the real number that enclose gives to any precision, such as
// the Ball method of a polynomial's root. The function must set z to a ball around
// that number, which narrows as prec grows, and be safe for concurrent use.
func Computed(enclose func(c *ball.Context, z *ball.Real, prec int) *ball.Real) *Expr {
	if enclose == nil {
		return nil
	}
	return &Expr{computed: &eval.Function{Real: eval.Constant(enclose)}}
}

// Check returns the faults that show without any values, such as an unknown name
// or a wrong count of arguments, if just the named variables are to be given.
func (e *Expr) Check(variables ...string) error {
	vars := make(Vars, len(variables))
	for _, name := range variables {
		vars[name] = Int(new(big.Int))
	}
	_, err := e.bindAll(new(ball.Context), vars)
	return public("Check", err)
}

// Variables returns the names that need a value, in lower case and in the
// order of their first use.
func (e *Expr) Variables() []string {
	if e == nil || e.statement.Expr == nil {
		return nil
	}
	return eval.FreeNames(e.statement.Expr)
}

// WithWorkingDigits returns e with a ceiling of its own on the working
// precision, at which an evaluation gives up as undecided. Zero or less selects
// the default: twice the digits asked for, and 4,000 more, and more again where
// the expression meets very long, large or small numbers.
func (e *Expr) WithWorkingDigits(digits int) *Expr {
	if e == nil {
		return nil
	}
	changed := *e
	changed.workingDigits = max(0, min(digits, MaxDigits))
	return &changed
}
