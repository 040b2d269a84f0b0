package builtin

import (
	"math"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
	"github.com/lastdigit-go/lastdigit/funcs/special"
)

// The functions here take a last argument z that is large and off the real axis, or
// positive beside a complex parameter. They go through an exponential of any size and
// [special.AsymptoticU]. All powers are principal. Each is indeterminate where its
// series falls short.

// offAxis is the General form f, where a part of its value is near the end of a ball's range, or past it.
func offAxis(f function) form {
	return func(c *call) (value, bool) {
		z := c.Args[len(c.Args)-1]
		if z.MayBeReal() && (c.Args[0].MayBeReal() || z.Re.Sign() <= 0) || z.Larger().Log2() < farBits {
			return value{}, false
		}
		v := f(c, z)
		isFar := func(x scalar) bool { return !x.IsZero() && math.Abs(x.Log2()) > 1<<(2*farBits) }
		return v, c.Abandoned() || v.IsFinite() && (isFar(v.Re) || isFar(v.Im))
	}
}

func whole(n int64) value           { return number.Real(number.Small(n)) }
func fraction(num, den int64) value { return number.Real(number.Fraction(num, den)) }

// needed returns v, and asks for more precision if it is indeterminate. The
// Complex form is no way out then: it would fail on the exponential's size.
func needed(c *call, v value) value {
	if !v.IsFinite() {
		c.Retry()
	}
	return v
}

// falling returns e^−decay·w^a·U(a, b, w). For a negative w it holds the values of both sides.
func falling(c *call, a, b, w, decay value) value {
	var series value
	switch {
	case !w.IsFinite():
		return w
	case w.IsReal() && w.Re.Sign() > 0 && a.IsReal() && b.IsReal():
		series = number.Real(tricomi(c, a.Re, b.Re, w.Re))
	case w.MayBeReal() && w.Re.Sign() <= 0 && !w.IsReal():
		// Callers rely on this: their formulas change where w crosses the axis.
		if number.HugeArgument(w.Re) {
			c.RetryFor("the side of a ray that the argument is on")
		}
		return number.Indeterminate()
	default:
		series = c.EnclosedComplex(special.AsymptoticU(c.Context, new(ball.Complex), c.AsComplex(a), c.AsComplex(b), c.AsComplex(w), c.Prec))
	}
	if !series.IsFinite() {
		return series
	}
	return c.Product(series, needed(c, c.Exp(decay.Neg())))
}

// onAxis returns a real function's far form at x.
func onAxis(c *call, f farForm, x scalar) value {
	factor, exponent := f(c, x)
	if !factor.IsFinite() {
		return number.Indeterminate()
	}
	return needed(c, number.Real(c.Mul(factor, c.ExpReal(exponent))))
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
	w := c.Product(z, z)
	return c.Quotient(falling(c, fraction(1, 2), fraction(1, 2), w, w), c.Product(z, number.Real(rootPiTimes(c, number.Small(1)))))
}

func farErf(c *call, z value) value {
	switch {
	case z.Re.IsZero():
		return onAxis(c, farErfi, z.Im).TimesI()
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
	return c.Sum(c.Quotient(falling(c, number.One(), number.One(), z.Neg(), z.Neg()), z), jump)
}

// complexGammaUpper is DLMF 8.5.3.
func complexGammaUpper(c *call, z value) value {
	a := c.Difference(number.One(), c.Args[0])
	return falling(c, a, a, z, c.Sum(z, c.Product(a, c.Log(z))))
}

func complexGammaLower(c *call, z value) value {
	upper := complexGammaUpper(c, z)
	if !upper.IsFinite() {
		return upper
	}
	return c.Difference(needed(c, gamma(c, c.Args[0])), upper)
}

// complexBesselK is DLMF 10.39.6. It takes a positive z too.
func complexBesselK(c *call, z value) value {
	a, w := c.Sum(c.Args[0], fraction(1, 2)), c.Sum(z, z)
	return c.Product(falling(c, a, c.Sum(a, a), w, z), c.Quotient(number.Real(rootPiTimes(c, number.Small(1))), sqrt(c, w)))
}

// complexBesselI is DLMF 10.34.2 with m = −1, solved for I. It takes a positive z too.
func complexBesselI(c *call, z value) value {
	switch {
	case z.IsReal():
		return onAxis(c, farBessel(1), z.Re)
	case z.Re.IsZero():
		return number.Indeterminate() // a turn of J at a real point, which the Complex form has
	case z.Im.Sign() < 0:
		return complexBesselI(c, z.Conj()).Conj()
	}
	difference := c.Difference(complexBesselK(c, z.Neg()), c.Product(turn(c, c.Args[0]), complexBesselK(c, z)))
	return c.Quotient(difference, number.Real(c.Pi())).OverI()
}

// onCut is the General form for a huge negative z, which f gets as −z.
func onCut(f function) form {
	return func(c *call) (value, bool) {
		z := c.Args[len(c.Args)-1]
		if !z.IsReal() || z.Re.Sign() >= 0 || !number.HugeArgument(z.Re) {
			return value{}, false
		}
		v := f(c, z.Neg())
		return v, c.Abandoned() || v.IsFinite()
	}
}

// besselIOnCut and besselKOnCut are DLMF 10.34.1 and 10.34.2 with m = 1.
func besselIOnCut(c *call, x value) value { return c.Product(turn(c, c.Args[0]), complexBesselI(c, x)) }

func besselKOnCut(c *call, x value) value {
	growing := c.Product(number.Real(c.Pi()), complexBesselI(c, x)).TimesI()
	return c.Difference(c.Product(turn(c, c.Args[0].Neg()), complexBesselK(c, x)), growing)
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

// complexAi is DLMF 9.6.21 for |ph z| ≤ 2π/3, and 9.2.12 beyond.
func complexAi(c *call, z value) value {
	// ph ζ = 1.5·ph z passes ±π just where Im ζ takes the other sign than Im z.
	// Where that is in doubt, falling refuses.
	if c.Product(z, sqrt(c, z)).Im.Sign()*z.Im.Sign() < 0 || z.MayBeReal() && z.Re.Sign() < 0 {
		omega := turn(c, fraction(2, 3))
		return c.Sum(c.Product(omega, sectorAi(c, c.Product(omega, z))), c.Product(omega.Conj(), sectorAi(c, c.Product(omega.Conj(), z)))).Neg()
	}
	return sectorAi(c, z)
}

// sectorAi is Ai for |ph z| ≤ 2π/3.
func sectorAi(c *call, z value) value {
	root := sqrt(c, z)
	zeta := c.Product(c.Product(z, root), fraction(2, 3))
	return c.Quotient(falling(c, fraction(1, 6), fraction(1, 3), c.Sum(zeta, zeta), zeta), c.Product(sqrt(c, root), number.Real(rootPiTimes(c, number.Small(4)))))
}

// complexBi is DLMF 9.2.10.
func complexBi(c *call, z value) value {
	omega, sixth := turn(c, fraction(2, 3)), turn(c, fraction(1, 6))
	return c.Sum(c.Product(sixth, complexAi(c, c.Product(omega, z))), c.Product(sixth.Conj(), complexAi(c, c.Product(omega.Conj(), z))))
}
