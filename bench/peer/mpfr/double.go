package mpfr

/*
#cgo LDFLAGS: -lm
#include <math.h>
#include "peer.h"

typedef int (*double_func1)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
typedef int (*double_func2)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);

static double in_format(void *f, int arity, double a, double b, long prec, long emin, long emax, mpfr_rnd_t rnd) {
	MPFR_DECL_INIT(x, 53);
	MPFR_DECL_INIT(y, 53);
	MPFR_DECL_INIT(z, prec);
	widen_range();
	mpfr_set_d(x, a, MPFR_RNDN);
	mpfr_set_d(y, b, MPFR_RNDN);
	int ternary = arity == 1 ? ((double_func1)f)(z, x, rnd) : ((double_func2)f)(z, x, y, rnd);
	mpfr_set_emin(emin);
	mpfr_set_emax(emax);
	mpfr_subnormalize(z, mpfr_check_range(z, ternary, rnd), rnd);
	widen_range();
	return mpfr_get_d(z, rnd);
}

// MPFR has no inverse error functions. This is Newton's method on its erf or erfc,
// from a guess in long double, until a step is below 2^-80 of the root. The root
// then has about 150 bits.
static int invert_erf(mpfr_ptr z, mpfr_srcptr x, int complement, mpfr_rnd_t rnd) {
	long double target = mpfr_get_ld(x, MPFR_RNDN), half_root_pi = sqrtl(atanl(1));
	long double guess = complement ? sqrtl(-logl(target)) : target;
	for (int i = 0; i < 8; i++)
		guess += (complement ? logl(erfcl(guess)/target)*erfcl(guess) : target - erfl(guess)) * expl(guess*guess) * half_root_pi;
	MPFR_DECL_INIT(y, 192);
	MPFR_DECL_INIT(step, 192);
	MPFR_DECL_INIT(factor, 192);
	mpfr_set_ld(y, guess, MPFR_RNDN);
	do {
		(complement ? mpfr_erfc : mpfr_erf)(step, y, MPFR_RNDN);
		mpfr_sub(step, step, x, MPFR_RNDN);
		mpfr_sqr(factor, y, MPFR_RNDN);
		mpfr_exp(factor, factor, MPFR_RNDN);
		mpfr_mul(step, step, factor, MPFR_RNDN);
		mpfr_const_pi(factor, MPFR_RNDN);
		mpfr_sqrt(factor, factor, MPFR_RNDN);
		mpfr_mul(step, step, factor, MPFR_RNDN);
		mpfr_div_si(step, step, complement ? 2 : -2, MPFR_RNDN);
		mpfr_add(y, y, step, MPFR_RNDN);
	} while (mpfr_regular_p(step) && mpfr_get_exp(step) > mpfr_get_exp(y) - 80);
	return mpfr_set(z, y, rnd);
}

int peer_mpfr_erfinv(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);

int peer_mpfr_erfcinv(mpfr_ptr z, mpfr_srcptr x, mpfr_rnd_t rnd) {
	if (mpfr_zero_p(x)) return mpfr_set_inf(z, 1), 0;
	if (mpfr_nan_p(x) || mpfr_sgn(x) < 0) return mpfr_set_nan(z), 0;
	if (mpfr_cmp_d(x, 0.5) < 0) return invert_erf(z, x, 1, rnd);
	MPFR_DECL_INIT(rest, 64);
	mpfr_ui_sub(rest, 1, x, MPFR_RNDN);
	return peer_mpfr_erfinv(z, rest, rnd);
}

// Only for rounding to nearest, which is symmetric.
int peer_mpfr_erfinv(mpfr_ptr z, mpfr_srcptr x, mpfr_rnd_t rnd) {
	if (mpfr_nan_p(x) || mpfr_zero_p(x)) return mpfr_set(z, x, rnd);
	if (mpfr_get_exp(x) < 0 && !mpfr_inf_p(x)) return invert_erf(z, x, 0, rnd);
	MPFR_DECL_INIT(rest, 64);
	mpfr_abs(rest, x, MPFR_RNDN);
	if (mpfr_cmp_d(rest, 0.5) == 0) return invert_erf(z, x, 0, rnd);
	mpfr_ui_sub(rest, 1, rest, MPFR_RNDN);
	int ternary = peer_mpfr_erfcinv(z, rest, rnd);
	mpfr_mul_si(z, z, mpfr_sgn(x), rnd);
	return ternary * mpfr_sgn(x);
}
*/
import "C"

import "math/big"

// The inverse error functions, of arguments of 53 bits, to nearest at up to 128.
var (
	Erfinv  = Func{C.peer_mpfr_erfinv, 1}
	Erfcinv = Func{C.peer_mpfr_erfcinv, 1}
)

// Float64 returns f(x) or f(x, y) as IEEE 754 rounds it, in any mode but ties-away.
func (f Func) Float64(mode big.RoundingMode, x, y float64) float64 {
	return float64(C.in_format(f.address, C.int(f.arity), C.double(x), C.double(y), 53, -1073, 1024, roundings[mode]))
}

// Float32 is Float64 for a float32 result.
func (f Func) Float32(mode big.RoundingMode, x, y float64) float32 {
	return float32(C.in_format(f.address, C.int(f.arity), C.double(x), C.double(y), 24, -148, 128, roundings[mode]))
}
