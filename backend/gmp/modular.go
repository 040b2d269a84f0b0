//go:build gmp

package gmp

/*
#cgo noescape gcd
#cgo nocallback gcd
#cgo noescape mod_pow
#cgo nocallback mod_pow

#include "stack.h"

// take moves a result's magnitude to z and returns its length, negated if the
// result is negative.
static mp_size_t take(mp_limb_t *z, mpz_t result) {
	mp_size_t n = mpz_size(result);
	if (n > 0)
		mpn_copyi(z, mpz_limbs_read(result), n);
	n *= mpz_sgn(result);
	mpz_clear(result);
	return n;
}

static void do_gcd(struct call *c) {
	mpz_t x, y, divisor, cofactor;
	mpz_roinit_n(x, c->x, c->xn);
	mpz_roinit_n(y, c->y, c->yn);
	mpz_init(divisor);
	if (c->rest) {
		mpz_init(cofactor);
		mpz_gcdext(divisor, cofactor, NULL, x, y);
		c->rest_size = take(c->rest, cofactor);
	} else {
		mpz_gcd(divisor, x, y);
	}
	take(c->z, divisor);
}

// gcd returns the signed length of u, which may be null.
static mp_size_t gcd(mp_limb_t *g, mp_limb_t *u, const mp_limb_t *x, mp_size_t xn, const mp_limb_t *y, mp_size_t yn) {
	struct call c = {.z = g, .rest = u, .x = x, .xn = xn, .y = y, .yn = yn};
	run(do_gcd, &c);
	return c.rest_size;
}

static void do_mod_pow(struct call *c) {
	mpz_t x, n, m, result;
	mpz_init(result);
	mpz_powm(result, mpz_roinit_n(x, c->x, c->xn), mpz_roinit_n(n, c->y, c->yn), mpz_roinit_n(m, c->m, c->mn));
	take(c->z, result);
}

static void mod_pow(mp_limb_t *z, const mp_limb_t *x, mp_size_t xn, const mp_limb_t *n, mp_size_t nn, const mp_limb_t *m, mp_size_t mn) {
	run(do_mod_pow, &(struct call){.z = z, .x = x, .xn = xn, .y = n, .yn = nn, .m = m, .mn = mn});
}
*/
import "C"

import "math/big"

func (arithmetic) GCD(g, u, x, y *big.Int) {
	xw, yw := x.Bits(), y.Bits()
	if min(len(xw), len(yw)) == 0 || max(len(xw), len(yw)) > maxWords {
		g.GCD(u, nil, x, y)
		return
	}
	divisor := make([]big.Word, min(len(xw), len(yw)))
	if u == nil {
		C.gcd(limbs(divisor), nil, limbs(xw), size(xw), limbs(yw), size(yw))
	} else {
		cofactor := make([]big.Word, len(yw)) // GMP promises |u| ≤ y
		length := C.gcd(limbs(divisor), limbs(cofactor), limbs(xw), size(xw), limbs(yw), size(yw))
		if u.SetBits(cofactor); length < 0 {
			u.Neg(u)
		}
	}
	g.SetBits(divisor)
}

func (arithmetic) ModPow(z, x, n, m *big.Int) {
	xw, nw, mw := x.Bits(), n.Bits(), m.Bits()
	if min(len(xw), len(nw), len(mw)) == 0 || max(len(nw), len(mw)) > maxWords {
		z.Exp(x, n, m)
		return
	}
	result := make([]big.Word, len(mw))
	C.mod_pow(limbs(result), limbs(xw), size(xw), limbs(nw), size(nw), limbs(mw), size(mw))
	z.SetBits(result)
}
