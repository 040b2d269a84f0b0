package builtin

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
)

type (
	call        = eval.Call
	value       = number.Value
	scalar      = number.Scalar
	realBall    = *ball.Real
	complexBall = *ball.Complex

	// A form is a General or a Closed one.
	form = func(c *call) (value, bool)
)

// The sizes of argument, as powers of 2, up to which ball forms alone serve.
const (
	anySize    = 1 << 40
	elementary = 1 << 10 // an angle's reduction stays quick
	moderate   = 20      // below farBits, so that exponentials stay in range
)

// always adapts a form that never declines.
func always(f func(c *call) value) form { return func(c *call) (value, bool) { return f(c), true } }

// of adapts a function of one argument.
func of(f func(c *call, x value) value) form {
	return always(func(c *call) value { return f(c, c.Args[0]) })
}

// ofTwo adapts a function of two.
func ofTwo(f func(c *call, x, y value) value) form {
	return always(func(c *call) value { return f(c, c.Args[0], c.Args[1]) })
}

// when is the form f for the arguments that meet a condition.
func when(condition func(c *call, x value) bool, f func(c *call, x value) value) form {
	return func(c *call) (value, bool) {
		if !condition(c, c.Args[0]) {
			return value{}, false
		}
		return f(c, c.Args[0]), true
	}
}

// onReals is the form f for a real argument.
func onReals(f func(c *call, x scalar) scalar) form {
	return when(func(_ *call, x value) bool { return x.IsReal() }, func(c *call, x value) value { return number.Real(f(c, x.Re)) })
}

// either tries forms in turn.
func either(forms ...form) form {
	return func(c *call) (value, bool) {
		for _, f := range forms {
			if v, ok := f(c); ok {
				return v, true
			}
		}
		return value{}, false
	}
}

func isRational(*call) bool { return true }

// lastIsInteger says that the value is rational if the last argument is an integer.
func lastIsInteger(c *call) bool { return c.IsInt(len(c.Args) - 1) }

// poleAt is the Check for poles of the first argument.
func poleAt(places ...int64) func(c *call) {
	return func(c *call) {
		for _, n := range places {
			if c.Equals(0, n) {
				c.Pole(big.NewInt(n).String())
			}
		}
	}
}

// apartOnNegativeAxis is the Check of a function whose value at a negative real is
// not its limit from either side, so that it matters whether the argument is real.
func apartOnNegativeAxis(c *call) {
	if x := c.Args[0]; !x.IsReal() && x.MayBeReal() && x.Re.Sign() <= 0 {
		c.RetryFor("whether " + c.ArgName(0) + " is real")
	}
}

func both(first, second func(c *call)) func(c *call) {
	return func(c *call) {
		first(c)
		second(c)
	}
}

// realOnAxis adapts such a function, whose value there is the real part of either limit.
func realOnAxis(f func(c *ball.Context, z, x complexBall, prec int) complexBall) eval.ComplexForm {
	return func(c *ball.Context, z complexBall, x []complexBall, prec int) {
		if f(c, z, x[0], prec); x[0].Im.IsZero() && z.IsFinite() {
			z.Im.SetInt64(0)
		}
	}
}
