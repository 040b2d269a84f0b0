package number

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
)

// A Value is a complex number whose parts are each exact or enclosed. Values
// never change, and the zero Value is exactly 0.
type Value struct{ Re, Im Scalar }

// Rational returns r, which must not change afterwards, as a value.
func Rational(r *big.Rat) Value { return Value{Re: FromRat(r)} }

// Gaussian returns re + im·i; neither may change afterwards.
func Gaussian(re, im *big.Rat) Value { return Value{FromRat(re), FromRat(im)} }

// Enclosed returns the number in b, which may be a temporary.
func Enclosed(b *ball.Real) Value {
	if b.IsZero() {
		return Value{}
	}
	return Value{Re: Scalar{Ball: new(ball.Real).Set(b)}}
}

// Indeterminate returns the value that asks for more precision.
func Indeterminate() Value { return Value{Re: Unknown()} }

// IsReal reports whether the imaginary part is exactly 0.
func (v Value) IsReal() bool { return v.Im.IsZero() }

// IsZero reports whether v is exactly 0.
func (v Value) IsZero() bool { return v.Re.IsZero() && v.Im.IsZero() }

// IsExact reports whether both parts are rational.
func (v Value) IsExact() bool { return v.Re.IsExact() && v.Im.IsExact() }

// IsFinite reports whether neither part is indeterminate.
func (v Value) IsFinite() bool { return v.Re.IsFinite() && v.Im.IsFinite() }

// IsAstronomical reports whether a part is too large or too small for a ball.
func (v Value) IsAstronomical() bool { return v.Re.IsAstronomical() || v.Im.IsAstronomical() }

// Neg returns −v.
func (v Value) Neg() Value { return Value{v.Re.Neg(), v.Im.Neg()} }

// Conj returns the conjugate.
func (v Value) Conj() Value { return Value{v.Re, v.Im.Neg()} }

// Larger returns the part of larger size, roughly.
func (v Value) Larger() Scalar {
	if dominates(v.Re, v.Im) {
		return v.Re
	}
	return v.Im
}

// AsComplex encloses v, in a new ball.
func (m *Machine) AsComplex(v Value) *ball.Complex {
	z := new(ball.Complex)
	z.Re.Set(m.AsBall(v.Re))
	z.Im.Set(m.AsBall(v.Im))
	return z
}

// EnclosedComplex takes over z.
func (m *Machine) EnclosedComplex(z *ball.Complex) Value {
	return Value{m.Enclosed(&z.Re), m.Enclosed(&z.Im)}
}

func (m *Machine) shiftValue(v Value, tens *big.Int) Value {
	return Value{m.shift(v.Re, tens), m.shift(v.Im, tens)}
}

// withinRange returns v as w·10^tens, where w's larger part fits a ball.
func (m *Machine) withinRange(v Value) (w Value, tens *big.Int) {
	if larger := v.Larger(); larger.IsAstronomical() {
		return m.shiftValue(v, new(big.Int).Neg(larger.Scale)), larger.Scale
	}
	return v, new(big.Int)
}

// Sum returns x + y.
func (m *Machine) Sum(x, y Value) Value { return Value{m.Add(x.Re, y.Re), m.Add(x.Im, y.Im)} }

// Product returns x·y.
func (m *Machine) Product(x, y Value) Value {
	return Value{
		m.Sub(m.Mul(x.Re, y.Re), m.Mul(x.Im, y.Im)),
		m.Add(m.Mul(x.Re, y.Im), m.Mul(x.Im, y.Re)),
	}
}

// Norm returns |x|².
func (m *Machine) Norm(x Value) Scalar { return m.Add(m.Mul(x.Re, x.Re), m.Mul(x.Im, x.Im)) }

// Quotient returns x/y.
func (m *Machine) Quotient(x, y Value) Value {
	divisor := y.Re
	if !y.IsReal() {
		x, divisor = m.Product(x, y.Conj()), m.Norm(y)
	}
	return Value{m.Quo(x.Re, divisor), m.Quo(x.Im, divisor)}
}

// Bytes estimates the memory that v holds.
func (v Value) Bytes() int64 { return v.Re.bytes() + v.Im.bytes() }

// MayBeReal reports whether the imaginary part is not known to differ from 0.
func (v Value) MayBeReal() bool { return v.Im.Sign() == 0 }

// Real returns x as a value.
func Real(x Scalar) Value { return Value{Re: x} }

// TimesI returns i·v.
func (v Value) TimesI() Value { return Value{v.Im.Neg(), v.Re} }

// OverI returns v/i.
func (v Value) OverI() Value { return Value{v.Im, v.Re.Neg()} }

// Difference returns x − y.
func (m *Machine) Difference(x, y Value) Value { return m.Sum(x, y.Neg()) }

// Complex returns re + im·i.
func Complex(re, im Scalar) Value { return Value{re, im} }
