package arb

/*
#include <acb.h>
#include <acb_hypgeom.h>

typedef void (*step0)(acb_ptr, slong);
typedef void (*step1)(acb_ptr, acb_srcptr, slong);
typedef void (*step2)(acb_ptr, acb_srcptr, acb_srcptr, slong);

// An acb_t is two arb_t in a row.
static void take_step(void *f, int arity, arb_ptr balls, slong prec) {
	acb_ptr z = (acb_ptr)balls;
	if (arity == 0) ((step0)f)(z, prec);
	else if (arity == 1) ((step1)f)(z, z + 1, prec);
	else ((step2)f)(z, z + 1, z + 2, prec);
}

void step_abs(acb_t z, const acb_t x, slong prec) { acb_abs(acb_realref(z), x, prec); }
void step_arg(acb_t z, const acb_t x, slong prec) { acb_arg(acb_realref(z), x, prec); }
void step_euler(acb_t z, slong prec) { arb_const_euler(acb_realref(z), prec); }
void step_catalan(acb_t z, slong prec) { arb_const_catalan(acb_realref(z), prec); }
void step_upper(acb_t z, const acb_t a, const acb_t x, slong prec) { acb_hypgeom_gamma_upper(z, a, x, 0, prec); }
void step_lower(acb_t z, const acb_t a, const acb_t x, slong prec) { acb_hypgeom_gamma_lower(z, a, x, 0, prec); }
void step_ai(acb_t z, const acb_t x, slong prec) { acb_hypgeom_airy(z, NULL, NULL, NULL, x, prec); }
void step_bi(acb_t z, const acb_t x, slong prec) { acb_hypgeom_airy(NULL, NULL, z, NULL, x, prec); }

void step_lambertw(acb_t z, const acb_t x, const acb_t k, slong prec) {
	fmpz branch = arf_get_si(arb_midref(acb_realref(k)), ARF_RND_DOWN);
	acb_lambertw(z, x, &branch, 0, prec);
}
*/
import "C"

import (
	"math/big"
)

// An Interval is the numbers within Rad of Mid.
type Interval struct{ Mid, Rad *big.Float }

// A Box is a complex enclosure: the real part, then the imaginary.
type Box [2]Interval

// A Step is a C function void f(acb_t z, const acb_t x..., slong prec) with up to two arguments x.
type Step Func

// Steps returns what formulas are made of, by the calculator's names. The branches are Arb's.
func Steps() map[string]Step {
	return map[string]Step{
		"pi": {C.acb_const_pi, 0}, "euler": {C.step_euler, 0}, "catalan": {C.step_catalan, 0},
		"+": {C.acb_add, 2}, "-": {C.acb_sub, 2}, "*": {C.acb_mul, 2}, "/": {C.acb_div, 2}, "pow": {C.acb_pow, 2},
		"abs": {C.step_abs, 1}, "arg": {C.step_arg, 1}, "sqrt": {C.acb_sqrt, 1}, "agm": {C.acb_agm, 2},
		"exp": {C.acb_exp, 1}, "expm1": {C.acb_expm1, 1}, "log": {C.acb_log, 1}, "log1p": {C.acb_log1p, 1},
		"sin": {C.acb_sin, 1}, "cos": {C.acb_cos, 1}, "tan": {C.acb_tan, 1}, "sinc": {C.acb_sinc, 1},
		"sinpi": {C.acb_sin_pi, 1}, "cospi": {C.acb_cos_pi, 1},
		"asin": {C.acb_asin, 1}, "acos": {C.acb_acos, 1}, "atan": {C.acb_atan, 1},
		"sinh": {C.acb_sinh, 1}, "cosh": {C.acb_cosh, 1}, "tanh": {C.acb_tanh, 1},
		"asinh": {C.acb_asinh, 1}, "acosh": {C.acb_acosh, 1}, "atanh": {C.acb_atanh, 1},
		"gamma": {C.acb_gamma, 1}, "loggamma": {C.acb_lgamma, 1}, "digamma": {C.acb_digamma, 1},
		"zeta": {C.acb_zeta, 1}, "lambertw": {C.step_lambertw, 2},
		"erf": {C.acb_hypgeom_erf, 1}, "erfc": {C.acb_hypgeom_erfc, 1}, "erfi": {C.acb_hypgeom_erfi, 1},
		"ei": {C.acb_hypgeom_ei, 1}, "li2": {C.acb_hypgeom_dilog, 1},
		"gammaupper": {C.step_upper, 2}, "gammalower": {C.step_lower, 2},
		"besselj": {C.acb_hypgeom_bessel_j, 2}, "bessely": {C.acb_hypgeom_bessel_y, 2},
		"besseli": {C.acb_hypgeom_bessel_i, 2}, "besselk": {C.acb_hypgeom_bessel_k, 2},
		"airyai": {C.step_ai, 1}, "airybi": {C.step_bi, 1},
	}
}

// Enclose returns Arb's enclosure of f(args...), if that is finite. An exponent past
// big.Float's range makes the radius infinite.
func (f Step) Enclose(prec uint, args ...Box) (z Box, finite bool) {
	mids := []*big.Float{new(big.Float), new(big.Float)}
	for _, x := range args[:f.arity] {
		mids = append(mids, x[0].Mid, x[1].Mid)
	}
	balls := newBalls(mids...)
	defer freeBalls(balls)
	radius := newBalls(new(big.Float))
	defer freeBalls(radius)
	for i := range 2 * f.arity {
		setBall(&radius[0], args[i/2][i%2].Rad)
		C.arb_add_error(&balls[2+i], &radius[0])
	}
	C.take_step(f.address, C.int(f.arity), &balls[0], C.slong(prec))
	for i := range z {
		if C.arb_is_finite(&balls[i]) == 0 {
			return Box{}, false
		}
		C.arb_get_rad_arb(&radius[0], &balls[i])
		mid, midFits := wholePoint(&balls[i].mid)
		rad, radFits := wholePoint(&radius[0].mid)
		if z[i] = (Interval{mid, rad}); !midFits || !radFits {
			z[i] = Interval{new(big.Float), new(big.Float).SetInf(false)}
		}
	}
	return z, true
}

func wholePoint(x *C.arf_struct) (_ *big.Float, fits bool) {
	z := roundPoint(x, uint(max(1, C.arf_bits(x))), big.ToZero).Value
	return z, !z.IsInf() && (z.Sign() == 0) == (C.arf_is_zero(x) != 0)
}
