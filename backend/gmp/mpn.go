//go:build gmp

package gmp

/*
#cgo LDFLAGS: -lgmp
#cgo darwin,arm64 CFLAGS: -I/opt/homebrew/include
#cgo darwin,arm64 LDFLAGS: -L/opt/homebrew/lib
#cgo noescape product
#cgo nocallback product
#cgo noescape quotient_remainder
#cgo nocallback quotient_remainder
#cgo noescape quotient
#cgo nocallback quotient
#cgo noescape root
#cgo nocallback root

#include <limits.h>
#include <stdint.h>
#include "stack.h"

#if __GNU_MP_VERSION < 6
#error "lastdigit needs GMP 6 or later"
#endif
_Static_assert(sizeof(mp_limb_t) == sizeof(uintptr_t) && GMP_NAIL_BITS == 0,
	"lastdigit needs a GMP whose limb is one whole Go word");

// An mpz counts limbs in an int, and GMP counts bits in an unsigned long, which
// has 32 bits on Windows. A quarter of that leaves room for a product and for
// GMP's own padding.
enum { max_limbs = (ULONG_MAX / GMP_NUMB_BITS < INT_MAX ? ULONG_MAX / GMP_NUMB_BITS : INT_MAX) / 4 };

static void do_product(struct call *c) {
	if (c->x == c->y && c->xn == c->yn)
		mpn_sqr(c->z, c->x, c->xn);
	else if (c->xn >= c->yn)
		mpn_mul(c->z, c->x, c->xn, c->y, c->yn);
	else
		mpn_mul(c->z, c->y, c->yn, c->x, c->xn);
}

static void product(mp_limb_t *z, const mp_limb_t *x, mp_size_t xn, const mp_limb_t *y, mp_size_t yn) {
	run(do_product, &(struct call){.z = z, .x = x, .xn = xn, .y = y, .yn = yn});
}

static void do_quotient_remainder(struct call *c) {
	mpn_tdiv_qr(c->z, c->rest, 0, c->x, c->xn, c->y, c->yn);
}

static void quotient_remainder(mp_limb_t *q, mp_limb_t *r, const mp_limb_t *x, mp_size_t xn, const mp_limb_t *y, mp_size_t yn) {
	run(do_quotient_remainder, &(struct call){.z = q, .rest = r, .x = x, .xn = xn, .y = y, .yn = yn});
}

// The documented way to a quotient alone is through mpz, whose results GMP must own.
static void do_quotient(struct call *c) {
	mpz_t x, y, result;
	mpz_init(result);
	mpz_tdiv_q(result, mpz_roinit_n(x, c->x, c->xn), mpz_roinit_n(y, c->y, c->yn));
	c->z[c->xn - c->yn] = 0;
	if (mpz_size(result) > 0)
		mpn_copyi(c->z, mpz_limbs_read(result), mpz_size(result));
	mpz_clear(result);
}

static void quotient(mp_limb_t *q, const mp_limb_t *x, mp_size_t xn, const mp_limb_t *y, mp_size_t yn) {
	run(do_quotient, &(struct call){.z = q, .x = x, .xn = xn, .y = y, .yn = yn});
}

static void do_root(struct call *c) { mpn_sqrtrem(c->z, NULL, c->x, c->xn); }

static void root(mp_limb_t *z, const mp_limb_t *x, mp_size_t xn) {
	run(do_root, &(struct call){.z = z, .x = x, .xn = xn});
}
*/
import "C"

import (
	"math/big"
	"unsafe"
)

// The calls here take operands of 1 to maxWords words, and results that overlap
// nothing. Divisors and radicands have a top word that is not zero, and dividends
// are no shorter than their divisors and apart from them. Words hold no pointers
// and C keeps none after it returns, which is all that cgo asks.

// maxWords is the longest operand that is handed to GMP.
const maxWords = C.max_limbs

func limbs(x []big.Word) *C.mp_limb_t { return (*C.mp_limb_t)(unsafe.Pointer(&x[0])) }

func size(x []big.Word) C.mp_size_t { return C.mp_size_t(len(x)) }

// product fills len(x)+len(y) words of z.
func product(z, x, y []big.Word) {
	C.product(limbs(z), limbs(x), size(x), limbs(y), size(y))
}

// quotientRemainder fills len(x)−len(y)+1 words of q and len(y) words of r.
func quotientRemainder(q, r, x, y []big.Word) {
	C.quotient_remainder(limbs(q), limbs(r), limbs(x), size(x), limbs(y), size(y))
}

// quotient fills len(x)−len(y)+1 words of q.
func quotient(q, x, y []big.Word) {
	C.quotient(limbs(q), limbs(x), size(x), limbs(y), size(y))
}

// root fills ⌈len(x)/2⌉ words of z.
func root(z, x []big.Word) { C.root(limbs(z), limbs(x), size(x)) }
