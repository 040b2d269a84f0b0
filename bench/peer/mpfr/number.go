// Package mpfr binds MPFR, as a reference and as a contender.
//
// To add a function, declare a [Func] in a new file as elementary.go does.
package mpfr

/*
#cgo LDFLAGS: -lmpfr -lgmp
#include "peer.h"

static void set_words(mpfr_ptr z, const mp_limb_t *words, long n, long exp) {
	mpz_t view;
	widen_range();
	mpfr_set_z_2exp(z, mpz_roinit_n(view, words, n), exp, MPFR_RNDN);
}

static const mp_limb_t *words_of(mpfr_srcptr x) { return mpfr_custom_get_significand(x); }
static long exponent_of(mpfr_srcptr x) { return mpfr_get_exp(x); }
*/
import "C"

import (
	"math/big"
	"math/bits"
	"slices"
	"unsafe"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/bench/peer"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// Version returns the version of the library linked.
func Version() string { return C.GoString(C.mpfr_get_version()) }

// FreeCaches drops the constants cached by the calling thread.
func FreeCaches() { C.mpfr_free_cache() }

// A number is an mpfr_t. Its words are in C's memory until it is freed.
type number = C.__mpfr_struct

// newNumbers returns exact copies of xs, each as precise as its source.
func newNumbers(xs ...*big.Float) []number {
	ns := make([]number, len(xs))
	for i, x := range xs {
		C.mpfr_init2(&ns[i], C.mpfr_prec_t(max(x.Prec(), 1)))
		set(&ns[i], x)
	}
	return ns
}

func newResult(prec uint) []number { return newNumbers(new(big.Float).SetPrec(prec)) }

func free(ns []number) {
	for i := range ns {
		C.mpfr_clear(&ns[i])
	}
}

// Set sets the mpfr_t at z, which must be precise enough, to x. It serves
// bindings of libraries built on MPFR, and widens the thread's exponent range.
func Set(z unsafe.Pointer, x *big.Float) { set((*number)(z), x) }

// Get returns the mpfr_t at x, given the ternary value of the call that set
// it, within big.Float's exponent range. NaN is [lastdigit.ErrDomain].
func Get(x unsafe.Pointer, ternary int) (vectors.Result, error) { return get((*number)(x), ternary) }

func set(z *number, x *big.Float) {
	C.widen_range()
	sign := 1
	if x.Signbit() {
		sign = -1
	}
	switch {
	case x.IsInf():
		C.mpfr_set_inf(z, C.int(sign))
	case x.Sign() == 0:
		C.mpfr_set_zero(z, C.int(sign))
	default:
		m, e := peer.Split(x)
		words := m.Bits()
		C.set_words(z, (*C.mp_limb_t)(unsafe.Pointer(&words[0])), C.long(sign*len(words)), C.long(e))
	}
}

func get(x *number, ternary int) (vectors.Result, error) {
	acc := big.Accuracy(max(-1, min(ternary, 1)))
	negative := C.mpfr_signbit(x) != 0
	switch {
	case C.mpfr_nan_p(x) != 0:
		return vectors.Result{}, lastdigit.ErrDomain
	case C.mpfr_inf_p(x) != 0:
		return vectors.Result{Value: new(big.Float).SetInf(negative), Acc: acc}, nil
	case C.mpfr_zero_p(x) != 0:
		return vectors.Result{Value: peer.Underflow(negative).Value, Acc: acc}, nil
	}
	prec, exp := uint(C.mpfr_get_prec(x)), int64(C.exponent_of(x))
	words := unsafe.Slice((*big.Word)(unsafe.Pointer(C.words_of(x))), (prec+bits.UintSize-1)/bits.UintSize)
	m := new(big.Int).SetBits(slices.Clone(words))
	if negative {
		m.Neg(m)
	}
	r := peer.Round(m, exp-int64(m.BitLen()), prec, big.ToZero)
	if r.Acc != big.Exact {
		return r, nil // out of range
	}
	if exp == big.MinExp && r.Value.MinPrec() == 1 && int(acc) == m.Sign() {
		return peer.Underflow(negative), nil // only rounding brought it into range
	}
	return vectors.Result{Value: r.Value, Acc: acc}, nil
}
