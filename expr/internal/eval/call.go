package eval

import (
	"fmt"
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/syntax"
)

// A Call is one application of a function, at one working precision. Its
// Context, Job and Prec are for the forms to use. Once the job has failed, by
// any route, a form may return anything.
type Call struct {
	machine
	Args []Value

	run   *run
	term  *term
	retry bool
}

// Rat returns argument i, or nil unless it is a rational of reasonable size.
func (c *Call) Rat(i int) *big.Rat {
	if !c.Args[i].IsReal() {
		return nil
	}
	return c.rat(c.Args[i].re)
}

// Gaussian returns the parts of argument i, or two nils unless both are rational.
func (c *Call) Gaussian(i int) (re, im *big.Rat) {
	if re, im = c.rat(c.Args[i].re), c.rat(c.Args[i].im); re == nil || im == nil {
		return nil, nil
	}
	return re, im
}

// Int returns argument i. Unless that is an integer, the call fails and Int returns 1.
func (c *Call) Int(i int) *big.Int {
	if r := c.Rat(i); r != nil && r.IsInt() {
		return r.Num()
	}
	c.refuseArgument(i, "an integer")
	return big.NewInt(1)
}

// Count returns argument i. Unless that is an integer from 0 to 2^63 − 1, the
// call fails and Count returns 0.
func (c *Call) Count(i int) uint64 {
	switch n := c.Int(i); {
	case c.Job.Failed():
	case n.Sign() < 0:
		c.Domain("%s must not be negative", c.term.function.argName(i))
	case !n.IsInt64():
		c.Limit("%s is too large", c.term.function.argName(i))
	default:
		return n.Uint64()
	}
	return 0
}

// Real encloses argument i. Unless that is real, the call fails.
func (c *Call) Real(i int) *ball.Real {
	c.requireReal(i)
	return c.ball(c.Args[i].re)
}

// Complex encloses argument i.
func (c *Call) Complex(i int) *ball.Complex { return c.complexBall(c.Args[i]) }

// Equals reports whether argument i is known to be exactly n.
func (c *Call) Equals(i int, n int64) bool {
	x := c.Args[i]
	if !x.IsReal() || !x.IsExact() || x.re.log2() > 65 || x.re.sign() != 0 && x.re.log2() < -1 {
		return false
	}
	r := c.rat(x.re)
	return r != nil && r.IsInt() && r.Num().IsInt64() && r.Num().Int64() == n
}

// IsInt reports whether argument i is known to be an integer, of any size.
func (c *Call) IsInt(i int) bool { return c.Args[i].IsReal() && c.isInt(c.Args[i].re) }

func (m *machine) isInt(x scalar) bool {
	switch {
	case !x.isExact():
		return x.ball.IsInt() && x.tens().Sign() >= 0
	case x.scale == nil:
		return x.isZero() || x.rat.IsInt()
	case x.scale.Sign() < 0 && x.log2() < -1:
		return false
	}
	// The denominator has fewer twos and fives than bits.
	tens := big.NewInt(int64(x.rat.Denom().BitLen()))
	if x.scale.Cmp(tens) < 0 {
		tens = x.scale
	}
	return m.timesTen(x.rat, tens.Int64()).IsInt()
}

// Sign returns the sign of argument i's real part, or 0 if that is or may be 0.
func (c *Call) Sign(i int) int { return c.Args[i].re.sign() }

// Pole fails the call: the function has a pole at the place described.
func (c *Call) Pole(place string) { c.Domain("a pole at %s", place) }

// Domain fails the call with lastdigit.ErrDomain.
func (c *Call) Domain(format string, args ...any) { c.fail(lastdigit.ErrDomain, format, args...) }

// Limit fails the call with lastdigit.ErrLimit.
func (c *Call) Limit(format string, args ...any) {
	c.fail(lastdigit.ErrLimit, "%v: %s", lastdigit.ErrLimit, fmt.Sprintf(format, args...))
}

// Retry discards the form's result and asks for more precision.
func (c *Call) Retry() { c.retry = true }

// Need fails the call unless the working precision may rise by this many bits,
// which it then allows. The reason names what needs them.
func (c *Call) Need(bits float64, reason string) {
	switch {
	case bits <= maxSpanBits:
		c.run.widen(bits)
	case bits > float64(c.Job.MaxBits()):
		c.Limit("%s needs more than %d bits of working precision", reason, c.Job.MaxBits())
	case bits > float64(c.run.ceiling()):
		c.fail(CeilingError{}, "%v: %s needs over %.0f working digits", lastdigit.ErrLimit, reason, bits*digitsPerBit)
	}
}

// A CeilingError is a lastdigit.ErrLimit that more working digits would lift.
type CeilingError struct{}

func (CeilingError) Error() string { return lastdigit.ErrLimit.Error() }
func (CeilingError) Unwrap() error { return lastdigit.ErrLimit }

func (c *Call) fail(kind error, format string, args ...any) {
	if !c.retry {
		c.Job.Fail(c.term.errorf(kind, format, args...))
	}
}

func (c *Call) requireReal(i int) {
	switch x := c.Args[i]; {
	case x.IsReal():
	case x.im.sign() == 0:
		c.Retry()
	default:
		c.Domain("%s must be real", c.term.function.argName(i))
	}
}

// refuseArgument explains why argument i is not the exact number wanted.
func (c *Call) refuseArgument(i int, wanted string) {
	x, name := c.Args[i], c.term.function.argName(i)
	switch {
	case x.IsReal() && (x.re.log2() > c.budget || x.IsExact() && c.rat(x.re) == nil && wanted != "an integer"):
		c.Limit("%s is too long to hold exactly", name)
	case x.IsExact():
		c.Domain("%s must be %s", name, wanted)
	default:
		c.Domain("%s must be %s, and is not known to be one", name, wanted)
	}
}

// result is a value, or text.
type result struct {
	value Value
	text  string
}

// evaluate tries the function's forms in turn.
func (c *Call) evaluate() result {
	f := c.term.function
	if f.Check != nil {
		f.Check(c)
	}
	var r result
	switch {
	case c.Job.Failed() || c.retry:
	case f.Text != nil:
		r.text = f.Text(c)
	default:
		r.value = c.number(f)
	}
	if c.Job.Failed() || c.retry {
		return result{value: Indeterminate()}
	}
	return r
}

func (c *Call) number(f *Function) Value {
	if m, ok := c.run.methods[f]; ok {
		return c.byMethod(f, m)
	}
	if f.Exact != nil {
		if x, irrational := c.rationals(); irrational < 0 {
			if r := f.Exact(c, x); r != nil {
				return Rational(r)
			}
		}
	}
	if f.General != nil && !c.Job.Failed() {
		if v, ok := f.General(c); ok {
			return v
		}
	}
	switch {
	case c.Job.Failed() || c.retry:
		return Value{}
	case f.Real != nil || f.Complex != nil:
		return c.enclose(f)
	}
	if _, irrational := c.rationals(); irrational >= 0 {
		c.refuseArgument(irrational, "a rational number")
	}
	c.Limit("the result is too long to hold exactly")
	return Value{}
}

// rationals returns the arguments and −1, or the first that is not rational.
func (c *Call) rationals() (x []*big.Rat, irrational int) {
	x = make([]*big.Rat, len(c.Args))
	for i := range x {
		if x[i] = c.Rat(i); x[i] == nil {
			return nil, i
		}
	}
	return x, -1
}

// enclose runs the ball forms.
func (c *Call) enclose(f *Function) Value {
	onReals := f.Real
	for i, x := range c.Args {
		if f.Complex == nil {
			c.requireReal(i)
		}
		if !x.IsReal() {
			onReals = nil
		}
	}
	if onReals != nil {
		x, z := make([]*ball.Real, len(c.Args)), new(ball.Real)
		for i := range x {
			x[i] = c.Real(i)
		}
		onReals(c.Context, z, x, c.Prec)
		if outOfRange := !z.IsFinite() || !z.IsZero() && z.Upper().Exp() < -1<<scaleBits; outOfRange && f.LogReal != nil {
			log := new(ball.Real)
			if f.LogReal(c.Context, log, x, c.Prec); log.IsFinite() {
				return Value{re: c.expReal(c.enclosed(log))}
			}
		}
		if z.IsFinite() {
			return Value{re: c.enclosed(z)}
		}
	}
	if f.Complex == nil || c.Job.Failed() {
		return Indeterminate()
	}
	x, z := make([]*ball.Complex, len(c.Args)), new(ball.Complex)
	for i := range x {
		x[i] = c.Complex(i)
	}
	f.Complex(c.Context, z, x, c.Prec)
	return c.enclosedComplex(z)
}

// errorf returns an error at t, which starts with its function's name.
func (t *term) errorf(kind error, format string, args ...any) error {
	message := fmt.Sprintf(format, args...)
	if t.function != nil && t.function.Help != "" {
		message = t.function.Name + ": " + message
	}
	return &syntax.Error{Source: *t.source, Offset: t.node.Offset, Message: message, Err: kind}
}
