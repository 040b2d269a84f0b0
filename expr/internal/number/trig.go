package number

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
)

// Angle readies the argument of a periodic function, all of whose whole part counts.
func (m *Machine) Angle(x Scalar) Scalar {
	if x.Sign() == 0 || x.Log2() < 64 {
		return x
	}
	if m.Site.Need(x.Log2(), "reducing so large an argument by the period"); m.Job.Failed() {
		return Scalar{}
	}
	if x.IsExact() {
		return Scalar{Rat: m.timesTen(x.Rat, x.tens().Int64())}
	}
	return x
}

// Turns returns x·parts modulo 12, if that product is an integer.
func (m *Machine) Turns(x Scalar, parts int64) (int, bool) {
	if x = m.Mul(x, Small(parts)); !x.IsExact() || !m.IsInteger(x) {
		return 0, false
	}
	if x.IsZero() {
		return 0, true
	}
	// Once the denominator is cleared, 10² ≡ 10³ ≡ … modulo 12.
	tens := big.NewInt(int64(x.Rat.Denom().BitLen()) + 2)
	if x.tens().Cmp(tens) < 0 {
		tens = x.tens()
	}
	return int(new(big.Int).Mod(m.timesTen(x.Rat, tens.Int64()).Num(), big.NewInt(12)).Int64()), true
}

// SinPi returns sin(πx + quarters·π/2), for 0 or 1 quarters. By Niven's theorem
// it is rational only at multiples of π/6.
func (m *Machine) SinPi(x Scalar, quarters int) Scalar {
	if k, ok := m.Turns(x, 6); ok {
		if k += 3 * quarters; k%2 == 1 || k%6 == 0 {
			halves := [...]int64{0, 1, 0, 2, 0, 1}[k%6] * int64(1-k/6%2*2)
			return FromRat(big.NewRat(halves, 2))
		}
	}
	f := elem.SinPi[*ball.Real]
	if quarters == 1 {
		f = elem.CosPi
	}
	z := m.Apply(f, m.Angle(x))
	if m.proves(z) {
		return m.settle(z, m.sineOf(z, m.formOf(m.Mul(x, m.Pi())), quarters))
	}
	return z
}

// Pi returns π.
func (m *Machine) Pi() Scalar {
	z := m.Constant(elem.Pi)
	if m.proves(z) {
		z.form = m.single(m.pi())
	}
	return z
}

// SinCos returns the sine and the cosine of x.
func (m *Machine) SinCos(x Scalar) (sin, cos Scalar) {
	sinBall, cosBall := new(ball.Real), new(ball.Real)
	elem.SinCos(m.Context, sinBall, cosBall, m.AsBall(m.Angle(x)), m.Prec)
	sin, cos = m.Enclosed(sinBall), m.Enclosed(cosBall)
	if near, ok := m.NearOne(elem.Cos, x, 2, -2); ok {
		cos = near
	}
	if m.proves(sin) && m.proves(cos) {
		f := m.formOf(x)
		return m.settle(sin, m.sineOf(sin, f, 0)), m.settle(cos, m.sineOf(cos, f, 1))
	}
	return sin, cos
}
