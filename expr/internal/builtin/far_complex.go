package builtin

import (
	"math"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
	"github.com/lastdigit-go/lastdigit/funcs/special"
)

// The functions here take a last argument z that is large and off the real axis, and
// go through an exponential of any size and [special.AsymptoticU]. All powers are
// principal. Each is indeterminate where its series falls short.

// offAxis is the General form f, where a part of its value is near the end of a ball's range, or past it.
func offAxis(f function) form {
	return func(c *call) (value, bool) {
		z := c.Args[len(c.Args)-1]
		if z.MayBeReal() || z.Larger().Log2() < farBits {
			return value{}, false
		}
		v := f(c, z)
		isFar := func(x scalar) bool { return !x.IsZero() && math.Abs(x.Log2()) > 1<<(2*farBits) }
		return v, v.IsFinite() && (isFar(v.Re) || isFar(v.Im))
	}
}

func whole(n int64) value           { return number.Real(number.Small(n)) }
func fraction(num, den int64) value { return number.Real(number.Fraction(num, den)) }

// falling returns e^−w·w^a·U(a, b, w), for a w that is not on the negative axis.
func falling(c *call, a, b, w value) value {
	if w.MayBeReal() && w.Re.Sign() <= 0 || !w.IsFinite() {
		return number.Indeterminate()
	}
	var series value
	if w.IsReal() && a.IsReal() && b.IsReal() {
		series = number.Real(tricomi(c, a.Re, b.Re, w.Re))
	} else {
		series = c.EnclosedComplex(special.AsymptoticU(c.Context, new(ball.Complex), c.AsComplex(a), c.AsComplex(b), c.AsComplex(w), c.Prec))
	}
	if !series.IsFinite() {
		return series
	}
	return c.Product(series, c.Exp(w.Neg()))
}

// turn returns e^(iπx) for a real x, with exact parts where they are rational.
func turn(c *call, x value) value { return number.Complex(c.SinPi(x.Re, 1), c.SinPi(x.Re, 0)) }

// complexErfc is DLMF 7.12.1 on the right half-plane, and erfc z = 2 − erfc(−z) on the left.
func complexErfc(c *call, z value) value {
	switch {
	case z.Re.IsZero():
		return c.Difference(number.One(), farErf(c, z))
	case z.Re.Sign() < 0:
		return c.Difference(whole(2), complexErfc(c, z.Neg()))
	case z.Re.Sign() == 0:
		return number.Indeterminate()
	}
	return c.Quotient(falling(c, fraction(1, 2), fraction(1, 2), c.Product(z, z)), c.Product(z, number.Real(rootPiTimes(c, number.Small(1)))))
}

func farErf(c *call, z value) value {
	switch {
	case z.Re.IsZero():
		factor, exponent := farErfi(c, z.Im)
		return number.Real(c.Mul(factor, c.ExpReal(exponent))).TimesI()
	case z.Re.Sign() < 0:
		return farErf(c, z.Neg()).Neg()
	}
	return c.Difference(number.One(), complexErfc(c, z))
}

func complexErfi(c *call, z value) value {
	if z.Re.IsZero() {
		return number.Indeterminate() // i·erf(Im z), which the Complex form has
	}
	return farErf(c, z.TimesI()).OverI()
}

// complexEi is −E₁(−z) ± iπ, on the side of z.
func complexEi(c *call, z value) value {
	jump := number.Real(c.Mul(c.Pi(), number.Small(int64(z.Im.Sign())))).TimesI()
	return c.Sum(c.Quotient(falling(c, number.One(), number.One(), z.Neg()), z), jump)
}

// complexGammaUpper is DLMF 8.5.3.
func complexGammaUpper(c *call, z value) value {
	a := c.Difference(number.One(), c.Args[0])
	series := falling(c, a, a, z)
	if !series.IsFinite() {
		return series
	}
	return c.Product(series, c.Power(z, a.Neg()))
}

func complexGammaLower(c *call, z value) value {
	upper := complexGammaUpper(c, z)
	if !upper.IsFinite() {
		return upper
	}
	return c.Difference(gamma(c, c.Args[0]), upper)
}

// complexBesselK is DLMF 10.39.6. It takes a positive z too.
func complexBesselK(c *call, z value) value {
	a, w := c.Sum(c.Args[0], fraction(1, 2)), c.Sum(z, z)
	series := falling(c, a, c.Sum(a, a), w)
	if !series.IsFinite() {
		return series
	}
	return c.Product(c.Product(series, c.Exp(z)), c.Quotient(number.Real(rootPiTimes(c, number.Small(1))), sqrt(c, w)))
}

// complexBesselI is DLMF 10.34.2 with m = −1, solved for I. It takes a positive z too.
func complexBesselI(c *call, z value) value {
	switch {
	case z.IsReal():
		factor, exponent := farBessel(1)(c, z.Re)
		if !factor.IsFinite() {
			return number.Indeterminate()
		}
		return number.Real(c.Mul(factor, c.ExpReal(exponent)))
	case z.Re.IsZero():
		return number.Indeterminate() // a turn of J at a real point, which the Complex form has
	case z.Im.Sign() < 0:
		return complexBesselI(c, z.Conj()).Conj()
	}
	difference := c.Difference(complexBesselK(c, z.Neg()), c.Product(turn(c, c.Args[0]), complexBesselK(c, z)))
	return c.Quotient(difference, number.Real(c.Pi())).OverI()
}

// complexBesselJ is DLMF 10.27.6.
func complexBesselJ(c *call, z value) value {
	if z.Im.Sign() < 0 {
		return complexBesselJ(c, z.Conj()).Conj()
	}
	return c.Product(turn(c, c.Product(c.Args[0], fraction(1, 2))), complexBesselI(c, z.OverI()))
}

// complexBesselY is DLMF 10.27.11.
func complexBesselY(c *call, z value) value {
	if z.Im.Sign() < 0 {
		return complexBesselY(c, z.Conj()).Conj()
	}
	rest := c.Product(turn(c, c.Product(c.Args[0], fraction(-1, 2))), complexBesselK(c, z.OverI()))
	return c.Difference(complexBesselJ(c, z).TimesI(), c.Quotient(c.Sum(rest, rest), number.Real(c.Pi())))
}

// complexAi is DLMF 9.6.21 for |ph z| < 2π/3, and 9.2.12 beyond.
func complexAi(c *call, z value) value {
	root := sqrt(c, z)
	zeta := c.Product(c.Product(z, root), fraction(2, 3))
	// ph ζ = 1.5·ph z passes ±π just where Im ζ takes the other sign than Im z.
	switch side := zeta.Im.Sign() * z.Im.Sign(); {
	case side < 0 || z.MayBeReal() && z.Re.Sign() < 0:
		omega := turn(c, fraction(2, 3))
		return c.Sum(c.Product(omega, sectorAi(c, c.Product(omega, z))), c.Product(omega.Conj(), sectorAi(c, c.Product(omega.Conj(), z)))).Neg()
	case side == 0 && z.Re.Sign() <= 0:
		return number.Indeterminate()
	}
	return sectorAi(c, z)
}

// sectorAi is Ai for |ph z| < 2π/3.
func sectorAi(c *call, z value) value {
	root := sqrt(c, z)
	zeta := c.Product(c.Product(z, root), fraction(2, 3))
	series := falling(c, fraction(1, 6), fraction(1, 3), c.Sum(zeta, zeta))
	if !series.IsFinite() {
		return series
	}
	return c.Quotient(c.Product(series, c.Exp(zeta)), c.Product(sqrt(c, root), number.Real(rootPiTimes(c, number.Small(4)))))
}

// complexBi is DLMF 9.2.10.
func complexBi(c *call, z value) value {
	omega, sixth := turn(c, fraction(2, 3)), turn(c, fraction(1, 6))
	return c.Sum(c.Product(sixth, complexAi(c, c.Product(omega, z))), c.Product(sixth.Conj(), complexAi(c, c.Product(omega.Conj(), z))))
}
