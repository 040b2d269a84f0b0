package eval

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
)

// hugeArgument reports whether e^x may be past a ball's range.
func hugeArgument(x scalar) bool { return x.log2() > ballExpBits-2 }

func (c *Call) expReal(x scalar) scalar {
	if !hugeArgument(x) || !x.isFinite() {
		return c.apply(elem.Exp, x)
	}
	if size := x.log2(); size > float64(c.Prec) || x.sign() == 0 {
		if x.sign() < 0 {
			// An upper bound is often enough, as in 1 + e^x.
			c.run.widen(size)
			if c.isHuge(x) {
				return negligible(1)
			}
			return c.apply(elem.Exp, x)
		}
		if x.sign() > 0 {
			c.Need(size, "the result's exponent")
		}
		return indeterminate()
	}
	// e^x = 10^k·e^(x − k·log 10) for any integer k.
	ln10 := c.constant(elem.Ln10)
	k := c.ball(c.quo(x, ln10)).MidInt(c.Context, new(big.Int), 0)
	return c.shift(c.apply(elem.Exp, c.sub(x, c.mul(integer(k), ln10))), k)
}

// isHuge reports whether x has an astronomical scale that proves
// |x| > 2^(−2^51 − 1)·10^(2^54) > 2^(2^scaleBits).
func (m *machine) isHuge(x scalar) bool {
	return x.isAstronomical() && x.scale.Sign() > 0 && m.ball(x.unscaled()).Lower().Exp() > -2<<ballExpBits
}

func (c *Call) exp(x Value) Value {
	size := c.expReal(x.re)
	if x.IsReal() {
		return Value{re: size}
	}
	sin, cos := new(ball.Real), new(ball.Real)
	elem.SinCos(c.Context, sin, cos, c.ball(c.angle(x.im)), c.Prec)
	return Value{c.mul(size, c.enclosed(cos)), c.mul(size, c.enclosed(sin))}
}

// angle readies the argument of a periodic function, all of whose whole part counts.
func (c *Call) angle(x scalar) scalar {
	if x.sign() == 0 || x.log2() < 64 {
		return x
	}
	if c.Need(x.log2(), "reducing so large an argument by the period"); c.Job.Failed() {
		return scalar{}
	}
	if x.isExact() {
		return scalar{rat: c.timesTen(x.rat, x.tens().Int64())}
	}
	return x
}

// logReal is indeterminate unless x > 0.
func (m *machine) logReal(x scalar) scalar {
	if s := x.split; s != nil {
		return m.add(m.logReal(s.head), m.quo(s.tail, m.between(*s)))
	}
	if !x.isAstronomical() {
		return m.apply(elem.Log, x)
	}
	return m.add(m.apply(elem.Log, x.unscaled()), m.mul(integer(x.scale), m.constant(elem.Ln10)))
}

func (m *machine) log(x Value) Value {
	if x.IsReal() {
		return Value{m.logReal(x.re.abs()), m.arg(x)}
	}
	// The exact norm tells |x| from 1 without cancellation.
	return Value{m.quo(m.logReal(m.norm(x)), small(2)), m.arg(x)}
}

func (m *machine) arg(x Value) scalar {
	if x.IsReal() && x.re.sign() > 0 {
		return scalar{}
	}
	x, _ = m.withinRange(x)
	return m.enclosed(elem.Atan2(m.Context, new(ball.Real), m.ball(x.im), m.ball(x.re), m.Prec))
}
