package expr

import (
	"cmp"
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Float sets z to e's value, which must be real, rounded once to z's precision
// in z's mode, with z.Acc true. A nil z is allocated, and a precision of 0
// becomes 64. Overflow and underflow give ±Inf and ±0. On error z is unchanged.
//
// As z.Acc must be proven too, a binary number that is not proven exact, such as
// sin(1)^2 + cos(1)^2, is undecided. [Expr.FloatValue] has no such need.
func (e *Expr) Float(z *big.Float, vars Vars, opts ...lastdigit.Option) (*big.Float, error) {
	z, err := e.bigFloat(z, storeWithSide, vars, opts)
	return z, public("Float", err)
}

// storeWithSide is [ball.Real.Float], but also takes a ball around a tie, which is no boundary in a directed mode.
func storeWithSide(x *ball.Real, c *ball.Context, z *big.Float) bool {
	if x.Float(c, z) {
		return true
	}
	rounded := new(big.Float).SetPrec(z.Prec()).SetMode(z.Mode())
	if !x.FloatValue(c, rounded) || rounded.IsInf() {
		return false
	}
	side := big.Accuracy(new(ball.Real).SetFloat(c, rounded).Cmp(c, x))
	return side != big.Exact && side == rounded.Acc() && x.FloatValue(c, z)
}

// FloatValue is [Expr.Float], but proves only the rounded value, and leaves z.Acc
// without meaning. To nearest, just zero and ties can then be undecided.
func (e *Expr) FloatValue(z *big.Float, vars Vars, opts ...lastdigit.Option) (*big.Float, error) {
	z, err := e.bigFloat(z, (*ball.Real).FloatValue, vars, opts)
	return z, public("FloatValue", err)
}

func (e *Expr) bigFloat(z *big.Float, store func(*ball.Real, *ball.Context, *big.Float) bool, vars Vars, opts []lastdigit.Option) (*big.Float, error) {
	result := z
	if z == nil {
		result = new(big.Float)
	}
	bits := int(min(cmp.Or(int64(result.Prec()), 64), ball.Exact))
	if err := e.binary(bits, vars, opts, func(c *ball.Context, x *ball.Real) bool { return store(x, c, result) }); err != nil {
		return z, err
	}
	return result, nil
}

// Float64 returns e's value, which must be real, rounded once as IEEE 754 has it:
// with subnormals, and with overflow to ±Inf or, towards zero, to the largest
// float64. As with [Expr.FloatValue], only the rounded value is proven.
func (e *Expr) Float64(mode big.RoundingMode, vars Vars, opts ...lastdigit.Option) (value float64, err error) {
	err = e.binary(53, vars, opts, func(c *ball.Context, x *ball.Real) (decided bool) {
		value, decided = x.Float64(c, mode)
		return decided
	})
	if err != nil {
		return 0, public("Float64", err)
	}
	return value, nil
}

// Float32 is [Expr.Float64] for a float32.
func (e *Expr) Float32(mode big.RoundingMode, vars Vars, opts ...lastdigit.Option) (value float32, err error) {
	err = e.binary(24, vars, opts, func(c *ball.Context, x *ball.Real) (decided bool) {
		value, decided = x.Float32(c, mode)
		return decided
	})
	if err != nil {
		return 0, public("Float32", err)
	}
	return value, nil
}

// binary offers store narrower and narrower balls, until it can round one to so many bits.
func (e *Expr) binary(bits int, vars Vars, opts []lastdigit.Option, store func(c *ball.Context, x *ball.Real) bool) error {
	c := ball.NewContext(opts...)
	defer c.Close()
	// A zero has the sign of the true value, which a Formula may know where a ball does not.
	if e.tryProgram(c, vars, bits, func(x *ball.Complex, _ int) bool {
		return x.Im.IsZero() && (x.Re.IsZero() || !x.Re.ContainsZero()) && store(c, &x.Re)
	}) != nil {
		return nil
	}
	f, err := e.bind(c, vars, new(eval.Notes))
	if err != nil {
		return err
	}
	return f.Binary(c, eval.Settings{WorkingDigits: e.workingDigits}, max(bits, 64), store)
}

// Enclose sets z to a ball that contains e's value for every choice of the
// variables from their balls, working at prec bits. Where that value may be
// undefined or not real z is indeterminate; where it surely is, or the
// expression is at fault, the context may record an error too.
//
// For a formula of ordinary functions it allocates nothing after its first call.
func (e *Expr) Enclose(c *ball.Context, z *ball.Real, vars map[string]*ball.Real, prec int) *ball.Real {
	if z == nil {
		z = new(ball.Real)
	}
	switch prec = max(2, min(prec, ball.Exact)); {
	case c == nil:
		return z.SetIndeterminate()
	case e != nil && e.formula != nil && len(vars) > 0 && e.formula.encloseByProgram(c, z, vars, prec):
		return z
	}
	f, err := e.bindBalls(c, vars)
	if err != nil {
		c.Fail(public("Enclose", err))
		return z.SetIndeterminate()
	}
	if f.Enclose(c, z, prec); !z.IsFinite() {
		job.Of(c).Reword(exported)
	}
	return z
}

func (e *Expr) bindBalls(c *ball.Context, vars map[string]*ball.Real) (*eval.Formula, error) {
	values := make(map[string]*eval.Formula, len(vars))
	for name, x := range vars {
		if x == nil {
			return nil, domainError("the variable " + name + " is nil")
		}
		values[name] = eval.FixedBall(c, new(ball.Real).Set(x))
	}
	return e.bindTo(c, values, new(eval.Notes))
}
