package arb

/*
#include <arb.h>

typedef void (*func0)(arb_ptr, slong);
typedef void (*func1)(arb_ptr, arb_srcptr, slong);
typedef void (*func2)(arb_ptr, arb_srcptr, arb_srcptr, slong);
typedef void (*func3)(arb_ptr, arb_srcptr, arb_srcptr, arb_srcptr, slong);
typedef void (*func4)(arb_ptr, arb_srcptr, arb_srcptr, arb_srcptr, arb_srcptr, slong);

static void repeat(void *f, int arity, arb_ptr z, arb_srcptr args, slong prec, long calls, long n) {
	for (long i = 0; n > 0; n--) {
		arb_srcptr x = args + i*arity;
		switch (arity) {
		case 0: ((func0)f)(z, prec); break;
		case 1: ((func1)f)(z, x, prec); break;
		case 2: ((func2)f)(z, x, x + 1, prec); break;
		case 3: ((func3)f)(z, x, x + 1, x + 2, prec); break;
		default: ((func4)f)(z, x, x + 1, x + 2, x + 3, prec);
		}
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

// A Func is a C function void f(arb_t z, const arb_t x..., slong prec) with up
// to four arguments x. A function of any other shape needs a C wrapper, which
// must not be static.
type Func struct {
	address unsafe.Pointer
	arity   int
}

// Round returns f(args...) correctly rounded, with big.Float's overflow and
// underflow. Where no enclosure decides, as outside the domain or at an exact
// result that Arb does not recognise, the error is lastdigit.ErrUndecided.
func (f Func) Round(prec uint, mode big.RoundingMode, args ...*big.Float) (vectors.Result, error) {
	xs := f.arguments(args)
	defer freeBalls(xs)
	return ziv(prec, mode, args, func(z *ball, working C.slong) {
		C.repeat(f.address, C.int(f.arity), z, unsafe.SliceData(xs), working, 1, 1)
	})
}

// Loop returns a function that makes n calls of f inside C, cycling through
// the given argument lists. Each gives one enclosure, and no rounded value.
func (f Func) Loop(prec uint, calls ...[]*big.Float) func(n int) error {
	state := &struct{ z, xs []ball }{newBalls(new(big.Float)), f.arguments(calls...)}
	runtime.AddCleanup(state, freeBalls, state.z)
	runtime.AddCleanup(state, freeBalls, state.xs)
	return func(n int) error {
		defer runtime.KeepAlive(state)
		C.repeat(f.address, C.int(f.arity), &state.z[0], unsafe.SliceData(state.xs), C.slong(prec), C.long(max(len(calls), 1)), C.long(n))
		if C.arb_is_finite(&state.z[0]) == 0 {
			return fmt.Errorf("no finite enclosure from Arb at %d bits", prec)
		}
		return nil
	}
}

func (f Func) arguments(calls ...[]*big.Float) []ball {
	all := slices.Concat(calls...)
	if len(all) != f.arity*max(len(calls), 1) {
		panic(fmt.Sprintf("arb: each call needs %d arguments", f.arity))
	}
	return newBalls(all...)
}
