// Package mpc binds MPC, as a reference and as a contender. A complex argument or
// result is two consecutive entries of a list: the real part, then the imaginary.
package mpc

/*
#cgo LDFLAGS: -lmpc -lmpfr -lgmp
#include "../mpfr/peer.h"
#include <mpc.h>

typedef int (*func1)(mpc_ptr, mpc_srcptr, mpc_rnd_t);
typedef int (*func2)(mpc_ptr, mpc_srcptr, mpc_srcptr, mpc_rnd_t);

static inline int apply(void *f, int arity, mpc_ptr z, mpc_srcptr x, mpc_rnd_t rnd) {
	return arity == 1 ? ((func1)f)(z, x, rnd) : ((func2)f)(z, x, x + 1, rnd);
}

static void evaluate(int ternary[2], void *f, int arity, mpc_ptr z, mpc_srcptr x, mpfr_rnd_t rnd) {
	widen_range();
	int inexact = apply(f, arity, z, x, MPC_RND(rnd, rnd));
	ternary[0] = MPC_INEX_RE(inexact);
	ternary[1] = MPC_INEX_IM(inexact);
}

static void repeat(void *f, int arity, mpc_ptr z, mpc_srcptr x, long calls, long n) {
	widen_range();
	for (long i = 0; n > 0; n--) {
		apply(f, arity, z, x + i*arity, MPC_RNDNN);
		if (++i == calls) i = 0;
	}
}

int peer_mpc_abs(mpc_ptr z, mpc_srcptr x, mpc_rnd_t rnd) {
	mpfr_set_zero(z->im, 1);
	return MPC_INEX(mpc_abs(z->re, x, MPC_RND_RE(rnd)), 0);
}

int peer_mpc_arg(mpc_ptr z, mpc_srcptr x, mpc_rnd_t rnd) {
	mpfr_set_zero(z->im, 1);
	return MPC_INEX(mpc_arg(z->re, x, MPC_RND_RE(rnd)), 0);
}
*/
import "C"

import (
	"cmp"
	"math/big"
	"runtime"
	"slices"
	"unsafe"

	"github.com/lastdigit-go/lastdigit/bench/peer"
	"github.com/lastdigit-go/lastdigit/bench/peer/mpfr"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// A Func is a C function int f(mpc_ptr z, mpc_srcptr x..., mpc_rnd_t) with one
// or two arguments x.
type Func struct {
	address unsafe.Pointer
	arity   int
}

// The functions. Abs and Arg give their result the imaginary part +0.
var (
	Neg   = Func{C.mpc_neg, 1}
	Conj  = Func{C.mpc_conj, 1}
	Sqrt  = Func{C.mpc_sqrt, 1}
	Exp   = Func{C.mpc_exp, 1}
	Log   = Func{C.mpc_log, 1}
	Sin   = Func{C.mpc_sin, 1}
	Cos   = Func{C.mpc_cos, 1}
	Tan   = Func{C.mpc_tan, 1}
	Sinh  = Func{C.mpc_sinh, 1}
	Cosh  = Func{C.mpc_cosh, 1}
	Tanh  = Func{C.mpc_tanh, 1}
	Asin  = Func{C.mpc_asin, 1}
	Acos  = Func{C.mpc_acos, 1}
	Atan  = Func{C.mpc_atan, 1}
	Asinh = Func{C.mpc_asinh, 1}
	Acosh = Func{C.mpc_acosh, 1}
	Atanh = Func{C.mpc_atanh, 1}
	Abs   = Func{C.peer_mpc_abs, 1}
	Arg   = Func{C.peer_mpc_arg, 1}
	Add   = Func{C.mpc_add, 2}
	Sub   = Func{C.mpc_sub, 2}
	Mul   = Func{C.mpc_mul, 2}
	Pow   = Func{C.mpc_pow, 2}
	AGM   = Func{C.mpc_agm, 2}
	Quo   = Func{C.mpc_div, 2}
)

// A number is an mpc_t. Its words are in C's memory until it is freed.
type number = C.__mpc_struct

// newNumbers returns exact copies of the numbers whose parts are listed.
func newNumbers(parts ...*big.Float) []number {
	ns := make([]number, len(parts)/2)
	for i := range ns {
		re, im := parts[2*i], parts[2*i+1]
		C.mpc_init3(&ns[i], C.mpfr_prec_t(max(re.Prec(), 1)), C.mpfr_prec_t(max(im.Prec(), 1)))
		mpfr.Set(unsafe.Pointer(&ns[i].re[0]), re)
		mpfr.Set(unsafe.Pointer(&ns[i].im[0]), im)
	}
	return ns
}

func newResult(prec uint) []number {
	zero := new(big.Float).SetPrec(prec)
	return newNumbers(zero, zero)
}

func free(ns []number) {
	for i := range ns {
		C.mpc_clear(&ns[i])
	}
}

// Round returns both parts of f(args...) correctly rounded, with big.Float's
// overflow and underflow. NaN in either part is lastdigit.ErrDomain.
func (f Func) Round(prec uint, mode big.RoundingMode, args ...*big.Float) ([]vectors.Result, error) {
	switch mode {
	case big.ToNearestEven:
		return f.evaluate(prec, C.MPFR_RNDN, args)
	case big.ToZero:
		return f.evaluate(prec, C.MPFR_RNDZ, args)
	case big.ToNegativeInf:
		return f.evaluate(prec, C.MPFR_RNDD, args)
	case big.ToPositiveInf:
		return f.evaluate(prec, C.MPFR_RNDU, args)
	}
	// MPC lacks ties-away, and some of its functions mishandle away-from-zero. A
	// truncation to one more bit, with a sticky bit after it, rounds as the truth does.
	parts, err := f.evaluate(prec+1, C.MPFR_RNDZ, args)
	for i, r := range parts {
		if r.Value.Sign() == 0 || r.Value.IsInf() {
			continue
		}
		m, e := peer.Split(r.Value)
		shift := prec + 2
		if m.Lsh(m, shift); r.Acc != big.Exact {
			m.SetBit(m, 0, 1)
		}
		parts[i] = peer.Round(m.Mul(m, big.NewInt(int64(r.Value.Sign()))), e-int64(shift), prec, mode)
	}
	return parts, err
}

func (f Func) evaluate(prec uint, rnd C.mpfr_rnd_t, args []*big.Float) ([]vectors.Result, error) {
	z, xs := newResult(prec), newNumbers(args[:2*f.arity]...)
	defer free(z)
	defer free(xs)
	var ternary [2]C.int
	C.evaluate(&ternary[0], f.address, C.int(f.arity), &z[0], &xs[0], rnd)
	re, reErr := mpfr.Get(unsafe.Pointer(&z[0].re[0]), int(ternary[0]))
	im, imErr := mpfr.Get(unsafe.Pointer(&z[0].im[0]), int(ternary[1]))
	if err := cmp.Or(reErr, imErr); err != nil {
		return nil, err
	}
	return []vectors.Result{re, im}, nil
}

// Loop returns a function that makes n calls of f inside C, rounding to
// nearest and cycling through the given argument lists.
func (f Func) Loop(prec uint, calls ...[]*big.Float) func(n int) error {
	state := &struct{ z, xs []number }{newResult(prec), newNumbers(slices.Concat(calls...)...)}
	runtime.AddCleanup(state, free, slices.Concat(state.z, state.xs))
	return func(n int) error {
		defer runtime.KeepAlive(state)
		C.repeat(f.address, C.int(f.arity), &state.z[0], &state.xs[0], C.long(len(calls)), C.long(n))
		return nil
	}
}
