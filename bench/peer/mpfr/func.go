package mpfr

/*
#include "peer.h"

typedef int (*func0)(mpfr_ptr, mpfr_rnd_t);
typedef int (*func1)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
typedef int (*func2)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
typedef int (*func3)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);

static inline int apply(void *f, int arity, mpfr_ptr z, mpfr_srcptr x, mpfr_rnd_t rnd) {
	switch (arity) {
	case 0: return ((func0)f)(z, rnd);
	case 1: return ((func1)f)(z, x, rnd);
	case 2: return ((func2)f)(z, x, x + 1, rnd);
	default: return ((func3)f)(z, x, x + 1, x + 2, rnd);
	}
}

static int evaluate(void *f, int arity, mpfr_ptr z, mpfr_srcptr x, mpfr_rnd_t rnd) {
	widen_range();
	if (rnd != MPFR_RNDNA) return apply(f, arity, z, x, rnd);

	// MPFR's functions lack ties-away. It differs from ties-to-even only on a
	// tie, and a tie is exact with one more bit.
	mpfr_t wider;
	mpfr_init2(wider, mpfr_get_prec(z) + 1);
	int exact = apply(f, arity, wider, x, MPFR_RNDZ) == 0;
	int ternary = exact ? mpfr_set(z, wider, MPFR_RNDA) : apply(f, arity, z, x, MPFR_RNDN);
	mpfr_clear(wider);
	return ternary;
}

static void repeat(void *f, int arity, mpfr_ptr z, mpfr_srcptr x, long calls, long n) {
	widen_range();
	for (long i = 0; n > 0; n--) {
		apply(f, arity, z, x + i*arity, MPFR_RNDN);
		if (++i == calls) i = 0;
	}
}
*/
import "C"

import (
	"fmt"
	"math/big"
	"runtime"
	"slices"
	"unsafe"

	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// A Func is a C function int f(mpfr_ptr z, mpfr_srcptr x..., mpfr_rnd_t) with
// up to three arguments x. A function of any other shape needs a C wrapper,
// which must not be static.
type Func struct {
	address unsafe.Pointer
	arity   int
}

var roundings = [...]C.mpfr_rnd_t{
	big.ToNearestEven: C.MPFR_RNDN,
	big.ToNearestAway: C.MPFR_RNDNA,
	big.ToZero:        C.MPFR_RNDZ,
	big.AwayFromZero:  C.MPFR_RNDA,
	big.ToNegativeInf: C.MPFR_RNDD,
	big.ToPositiveInf: C.MPFR_RNDU,
}

// Round returns f(args...) correctly rounded, with big.Float's overflow and
// underflow. NaN is lastdigit.ErrDomain.
func (f Func) Round(prec uint, mode big.RoundingMode, args ...*big.Float) (vectors.Result, error) {
	z, xs := newResult(prec), f.arguments(args)
	defer free(z)
	defer free(xs)
	ternary := C.evaluate(f.address, C.int(f.arity), &z[0], unsafe.SliceData(xs), roundings[mode])
	return get(&z[0], int(ternary))
}

// Loop returns a function that makes n calls of f inside C, rounding to
// nearest and cycling through the given argument lists.
func (f Func) Loop(prec uint, calls ...[]*big.Float) func(n int) error {
	state := &struct{ z, xs []number }{newResult(prec), f.arguments(calls...)}
	runtime.AddCleanup(state, free, slices.Concat(state.z, state.xs))
	return func(n int) error {
		defer runtime.KeepAlive(state)
		C.repeat(f.address, C.int(f.arity), &state.z[0], unsafe.SliceData(state.xs), C.long(max(len(calls), 1)), C.long(n))
		if C.mpfr_nan_p(&state.z[0]) != 0 {
			return fmt.Errorf("MPFR gave NaN at %d bits", prec)
		}
		return nil
	}
}

func (f Func) arguments(calls ...[]*big.Float) []number {
	all := slices.Concat(calls...)
	if len(all) != f.arity*max(len(calls), 1) {
		panic(fmt.Sprintf("mpfr: each call needs %d arguments", f.arity))
	}
	return newNumbers(all...)
}
