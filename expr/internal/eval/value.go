package eval

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
)

// A Value is a complex number whose parts are each exact or enclosed. Values
// never change, and the zero Value is exactly 0.
type Value struct{ re, im scalar }

// Rational returns r, which must not change afterwards, as a value.
func Rational(r *big.Rat) Value { return Value{re: rational(r)} }

// Gaussian returns re + im·i; neither may change afterwards.
func Gaussian(re, im *big.Rat) Value { return Value{rational(re), rational(im)} }

// Enclosed returns the number in b, which may be a temporary.
func Enclosed(b *ball.Real) Value {
	if b.IsZero() {
		return Value{}
	}
	return Value{re: scalar{ball: new(ball.Real).Set(b)}}
}

// Indeterminate returns the value that asks for more precision.
func Indeterminate() Value { return Value{re: indeterminate()} }

// IsReal reports whether the imaginary part is exactly 0.
func (v Value) IsReal() bool { return v.im.isZero() }

// IsZero reports whether v is exactly 0.
func (v Value) IsZero() bool { return v.re.isZero() && v.im.isZero() }

// IsExact reports whether both parts are rational.
func (v Value) IsExact() bool { return v.re.isExact() && v.im.isExact() }

func (v Value) isFinite() bool       { return v.re.isFinite() && v.im.isFinite() }
func (v Value) isAstronomical() bool { return v.re.isAstronomical() || v.im.isAstronomical() }
func (v Value) neg() Value           { return Value{v.re.neg(), v.im.neg()} }
func (v Value) conj() Value          { return Value{v.re, v.im.neg()} }

// larger returns the part of larger size, roughly.
func (v Value) larger() scalar {
	if dominates(v.re, v.im) {
		return v.re
	}
	return v.im
}

func (m *machine) complexBall(v Value) *ball.Complex {
	z := new(ball.Complex)
	z.Re.Set(m.ball(v.re))
	z.Im.Set(m.ball(v.im))
	return z
}

// enclosedComplex takes over z.
func (m *machine) enclosedComplex(z *ball.Complex) Value {
	return Value{m.enclosed(&z.Re), m.enclosed(&z.Im)}
}

func (m *machine) shiftValue(v Value, tens *big.Int) Value {
	return Value{m.shift(v.re, tens), m.shift(v.im, tens)}
}

// withinRange returns v as w·10^tens, where w's larger part fits a ball.
func (m *machine) withinRange(v Value) (w Value, tens *big.Int) {
	if larger := v.larger(); larger.isAstronomical() {
		return m.shiftValue(v, new(big.Int).Neg(larger.scale)), larger.scale
	}
	return v, new(big.Int)
}

func (m *machine) sum(x, y Value) Value { return Value{m.add(x.re, y.re), m.add(x.im, y.im)} }

func (m *machine) product(x, y Value) Value {
	return Value{
		m.sub(m.mul(x.re, y.re), m.mul(x.im, y.im)),
		m.add(m.mul(x.re, y.im), m.mul(x.im, y.re)),
	}
}

func (m *machine) norm(x Value) scalar { return m.add(m.mul(x.re, x.re), m.mul(x.im, x.im)) }

func (m *machine) quotient(x, y Value) Value {
	divisor := y.re
	if !y.IsReal() {
		x, divisor = m.product(x, y.conj()), m.norm(y)
	}
	return Value{m.quo(x.re, divisor), m.quo(x.im, divisor)}
}
