package expr_test

import (
	"errors"
	"fmt"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/expr"
	"github.com/lastdigit-go/lastdigit/funcs/cmplx"
)

type complexFunc = func(z, x *cmplx.Complex, opts ...lastdigit.Option) (*cmplx.Complex, error)

func point(re, im float64) *cmplx.Complex { return cmplx.New(big.NewFloat(re), big.NewFloat(im)) }

// withFirst fixes the first of two arguments.
func withFirst[T *cmplx.Complex | *big.Float](f func(z *cmplx.Complex, a T, x *cmplx.Complex, opts ...lastdigit.Option) (*cmplx.Complex, error), a T) complexFunc {
	return func(z, x *cmplx.Complex, opts ...lastdigit.Option) (*cmplx.Complex, error) {
		return f(z, a, x, opts...)
	}
}

// through composes f with a first step, at a precision that hides the double rounding.
func through(step, f complexFunc) complexFunc {
	return func(z, x *cmplx.Complex, _ ...lastdigit.Option) (*cmplx.Complex, error) {
		y, err := step(new(cmplx.Complex).SetPrec(200), x)
		if err != nil {
			return nil, err
		}
		y.Re.Add(&y.Re, new(big.Float)) // a zero part counts as +0
		y.Im.Add(&y.Im, new(big.Float))
		return f(z, y)
	}
}

func functionsWithCuts() map[string]complexFunc {
	order, inverse := big.NewFloat(0.25), withFirst(cmplx.Quo, point(1, 0))
	power := func(y float64) complexFunc {
		return func(z, x *cmplx.Complex, _ ...lastdigit.Option) (*cmplx.Complex, error) {
			return cmplx.Pow(z, x, point(y, 0))
		}
	}
	lambert := func(k int64) complexFunc {
		return func(z, x *cmplx.Complex, _ ...lastdigit.Option) (*cmplx.Complex, error) {
			return cmplx.LambertW(z, x, k)
		}
	}
	logTo := func(base float64) complexFunc {
		divisor, _ := cmplx.Log(new(cmplx.Complex).SetPrec(200), point(base, 0))
		return through(cmplx.Log, func(z, x *cmplx.Complex, _ ...lastdigit.Option) (*cmplx.Complex, error) {
			return cmplx.Quo(z, x, divisor)
		})
	}
	return map[string]complexFunc{
		"sqrt(x)": cmplx.Sqrt, "rsqrt(x)": power(-0.5), "x^0.375": power(0.375), "root(x, 4)": power(0.25), "(-3)^x": withFirst(cmplx.Pow, point(-3, 0)),
		"log(x)": cmplx.Log, "log2(x)": logTo(2), "log10(x)": logTo(10), "log(x, -3)": logTo(-3), "log1p(x)": through(withFirst(cmplx.Add, point(1, 0)), cmplx.Log),
		"asin(x)": cmplx.Asin, "acos(x)": cmplx.Acos, "atan(x)": cmplx.Atan, "asinh(x)": cmplx.Asinh, "acosh(x)": cmplx.Acosh, "atanh(x)": cmplx.Atanh,
		"acsc(x)": through(inverse, cmplx.Asin), "asec(x)": through(inverse, cmplx.Acos), "acot(x)": through(inverse, cmplx.Atan),
		"acsch(x)": through(inverse, cmplx.Asinh), "asech(x)": through(inverse, cmplx.Acosh), "acoth(x)": through(inverse, cmplx.Atanh),
		"agm(1, x)": withFirst(cmplx.AGM, point(1, 0)), "agm(-3, x)": withFirst(cmplx.AGM, point(-3, 0)), "agm(i, x)": withFirst(cmplx.AGM, point(0, 1)),
		"loggamma(x)": cmplx.Lgamma, "li2(x)": cmplx.Li2, "lambertw(x)": lambert(0), "lambertwm1(x)": lambert(-1), "lambertw(x, 1)": lambert(1),
		"gammaupper(0.25, x)": withFirst(cmplx.GammaUpper, point(0.25, 0)), "gammalower(0.25, x)": withFirst(cmplx.GammaLower, point(0.25, 0)),
		"besselj(0.25, x)": withFirst(cmplx.BesselJ, order), "bessely(0.25, x)": withFirst(cmplx.BesselY, order),
		"besseli(0.25, x)": withFirst(cmplx.BesselI, order), "besselk(0.25, x)": withFirst(cmplx.BesselK, order),
	}
}

// A point on an axis gives what cmplx does at +0. One that only may be on the axis gives
// the same, or nothing.
func TestCutsAgreeWithCmplx(t *testing.T) {
	points := [][2]float64{{-2.5, 0}, {-0.25, 0}, {0.25, 0}, {2.5, 0}, {0, -2.5}, {0, -0.25}, {0, 0.25}, {0, 2.5}}
	if testing.Short() {
		points = [][2]float64{points[0], points[4]}
	}
	for text, f := range functionsWithCuts() {
		for _, p := range points {
			want, err := f(new(cmplx.Complex).SetPrec(24), point(p[0], p[1]))
			require.NoError(t, err, text, p)
			x := fmt.Sprintf("(%v+%vi)", p[0], p[1])
			for part, wanted := range map[string]*big.Float{"re": &want.Re, "im": &want.Im} {
				formula := part + "(" + text + ")"
				check := func(e *expr.Expr, vars expr.Vars, mayGiveUp bool) {
					got, err := e.WithWorkingDigits(60).FloatValue(new(big.Float).SetPrec(24), vars)
					if !mayGiveUp || !errors.Is(err, lastdigit.ErrUndecided) {
						require.NoError(t, err, "%s at %s", formula, x)
						assert.Zero(t, wanted.Cmp(got), "%s at %s: %v, not %v", formula, x, got, wanted)
					}
				}
				check(parse(t, formula), expr.Vars{"x": parse(t, x)}, false)
				check(parse(t, "x = "+x+"; "+formula), nil, false)
				check(parse(t, formula), expr.Vars{"x": parse(t, x+"+(1+i)*"+unprovenZero)}, true)
			}
		}
	}
}
