package eval

import (
	"fmt"
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/syntax"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Float evaluates f and rounds it once into z, which on error is unchanged.
func (f *Formula) Float(c *ball.Context, z *big.Float, s Settings) error {
	j := job.Of(c)
	if f.IsText() {
		return f.textError()
	}
	bits := max(64, int64(z.Prec()))
	if !j.Fits(bits) {
		return j.Err()
	}
	r := &run{Settings: s, target: int(bits)}
	return r.refine(c, f, func(m *machine, _ bool) bool {
		x := f.value.re
		if !m.isReal(f.value) {
			return false
		}
		if m.isHuge(x) {
			// Any number past big.Float's range rounds as x does.
			return new(ball.Real).Mul2Exp(m.ball(small(int64(x.sign()))), 1<<40).Float(c, z)
		}
		return (!x.isAstronomical() || x.scale.Sign() < 0) && m.ball(x).Float(c, z)
	})
}

// isReal reports whether v is known to be real, and fails the job if it is known not to be.
func (m *machine) isReal(v Value) bool {
	if v.im.sign() != 0 {
		m.Job.FailDomain("the value is not real")
	}
	return v.IsReal() && v.isFinite()
}

func (f *Formula) textError() error {
	return f.root.errorf(lastdigit.ErrDomain, "the result is no single number")
}

// Enclose sets z to a ball around the real value of an expression, from one
// evaluation at prec bits. Errors go to the context.
func Enclose(c *ball.Context, z *ball.Real, s syntax.Statement, variables map[string]*ball.Real, prec int) *ball.Real {
	j := job.Of(c)
	if prec = max(prec, 2); !j.Fits(int64(prec)) {
		return z.SetIndeterminate()
	}
	r := &run{target: prec}
	m := r.machine(c, prec)
	// No decimal tie hangs on exactness here, so long rationals would be wasted.
	m.budget = min(m.budget, 4*float64(prec)+foldDigits*bitsPerDigit)
	scope := make(Scope, len(variables))
	for name, x := range variables {
		if x == nil {
			j.Fail(fmt.Errorf("%w: the variable %s is nil", lastdigit.ErrDomain, name))
			return z.SetIndeterminate()
		}
		scope[name] = Fixed(Value{re: m.enclosed(new(ball.Real).Set(x))})
	}
	f, err := scope.Bind(s)
	if err == nil && f.IsText() {
		err = f.textError()
	}
	if j.Fail(err); j.Failed() {
		return z.SetIndeterminate()
	}
	if r.update(m, f); j.Failed() || !m.isReal(f.value) {
		return z.SetIndeterminate()
	}
	return z.Round(m.ball(f.value.re), prec)
}

// FreeNames returns the names in an expression that must be variables, in the
// order of their first use.
func FreeNames(root *syntax.Node) (names []string) {
	seen := map[string]bool{}
	var walk func(n *syntax.Node)
	walk = func(n *syntax.Node) {
		if n.Kind == syntax.Name && !seen[n.Text] && Assignable(n.Text) == nil {
			seen[n.Text], names = true, append(names, n.Text)
		}
		for _, arg := range n.Args {
			walk(arg)
		}
	}
	walk(root)
	return names
}

// FixedBinary returns the formula for an exact ball, which it takes over.
func FixedBinary(c *ball.Context, x *ball.Real) *Formula {
	m := new(run).machine(c, max(64, x.MidPrec()))
	return Fixed(Value{re: m.enclosed(x)})
}
