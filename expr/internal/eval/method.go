package eval

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/methods"
)

// Use has every call of m's function, by any of its names, run m.
func (s *Settings) Use(m methods.Method) {
	if s.methods == nil {
		s.methods = map[*Function]methods.Method{}
	}
	// An entry with more arguments, such as log(x, base), is another function.
	var shortest *Function
	for _, f := range Lookup(m.Function()) {
		if shortest == nil || len(f.Args) < len(shortest.Args) {
			shortest = f
		}
	}
	if s.methods[shortest] = m; m.Name() == "default" {
		delete(s.methods, shortest)
	}
}

// byMethod is number for a function whose method is chosen. Nothing else may
// compute in its place, except to recognise a rational value.
func (c *Call) byMethod(f *Function, m methods.Method) Value {
	if f.Name == "factorial" || f.Name == "bernoulli" {
		if r := ofCount(m.Rat)(c, nil); r != nil {
			return Rational(r)
		}
		return Value{}
	}
	if v, ok := c.rationalValue(f); ok {
		return v
	}
	x := make([]*ball.Real, len(c.Args))
	for i, arg := range c.Args {
		switch {
		case !arg.IsReal() && arg.im.sign() != 0:
			c.Limit("the method %s takes only real arguments", m.Name())
		case arg.isAstronomical():
			c.Limit("the argument is beyond the reach of the method %s", m.Name())
		default:
			x[i] = c.Real(i)
		}
	}
	if c.Job.Failed() || c.retry {
		return Value{}
	}
	return Value{re: c.enclosed(m.Enclose(c.Context, new(ball.Real), x, c.Prec))}
}

// rationalValue finds values such as gamma(5) and sqrt(1/9).
func (c *Call) rationalValue(f *Function) (Value, bool) {
	switch x, irrational := c.rationals(); {
	case f.Name == "sqrt":
		return c.rationalRoot(big.NewInt(2))
	case f.Name == "root":
		return c.rationalRoot(c.Int(1))
	case f.Exact != nil && irrational < 0:
		if r := f.Exact(c, x); r != nil {
			return Rational(r), true
		}
	}
	return Value{}, false
}

func (c *Call) rationalRoot(n *big.Int) (Value, bool) {
	switch x := c.Args[0]; {
	case !x.IsReal() || !n.IsUint64() || n.Sign() == 0:
	case c.Sign(0) > 0:
		return c.exactRoot(x, n.Uint64())
	case c.Sign(0) < 0 && n.Bit(0) == 1:
		v, ok := c.exactRoot(x.neg(), n.Uint64())
		return v.neg(), ok
	}
	return Value{}, false
}
