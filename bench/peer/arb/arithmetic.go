package arb

/*
#include <acb.h>

enum { op_add, op_sub, op_mul, op_quo, op_sqrt, op_complex_mul, op_add_int, op_mul_int, op_quo_int,
	op_mul_2exp, op_set, op_round, op_add_mul, op_dot };

#define EACH(call) \
	for (long i = 0; n > 0; n--) { \
		arb_srcptr x = args + i*arity; \
		call; \
		if (++i == calls) i = 0; \
	} \
	break

static void repeat_arithmetic(int op, long arity, arb_ptr z, arb_srcptr args, slong prec, long calls, long n) {
	switch (op) {
	case op_add: EACH(arb_add(z, x, x + 1, prec));
	case op_sub: EACH(arb_sub(z, x, x + 1, prec));
	case op_mul: EACH(arb_mul(z, x, x + 1, prec));
	case op_quo: EACH(arb_div(z, x, x + 1, prec));
	case op_sqrt: EACH(arb_sqrt(z, x, prec));
	case op_complex_mul: EACH(acb_mul((acb_ptr)z, (acb_srcptr)x, (acb_srcptr)x + 1, prec));
	case op_add_int: EACH(arb_add_si(z, x, 37, prec));
	case op_mul_int: EACH(arb_mul_si(z, x, 37, prec));
	case op_quo_int: EACH(arb_div_si(z, x, 37, prec));
	case op_mul_2exp: EACH(arb_mul_2exp_si(z, x, 37));
	case op_set: EACH(arb_set(z, x));
	case op_round: EACH(arb_set_round(z, x, prec - 11));
	case op_add_mul: EACH(arb_set(z, x); arb_addmul(z, x, x + 1, prec));
	case op_dot: EACH(arb_dot(z, NULL, 0, x, 2, x + 1, 2, arity / 2, prec));
	}
}
*/
import "C"

import (
	"fmt"
	"math/big"
	"runtime"
	"slices"
)

// An Operation is one step of ball arithmetic.
type Operation C.int

// Operand is the integer of the operations that take one, and RoundedOff is
// how many bits BallRound drops.
const (
	Operand    = 37
	RoundedOff = 11
)

// The operations. BallComplexMul takes real and imaginary parts in turn, BallAddMul forms
// x + x·y, and BallDot sums the products of consecutive pairs.
const (
	BallAdd        Operation = C.op_add
	BallSub        Operation = C.op_sub
	BallMul        Operation = C.op_mul
	BallQuo        Operation = C.op_quo
	BallSqrt       Operation = C.op_sqrt
	BallComplexMul Operation = C.op_complex_mul
	BallAddInt     Operation = C.op_add_int
	BallMulInt     Operation = C.op_mul_int
	BallQuoInt     Operation = C.op_quo_int
	BallMul2Exp    Operation = C.op_mul_2exp
	BallSet        Operation = C.op_set
	BallRound      Operation = C.op_round
	BallAddMul     Operation = C.op_add_mul
	BallDot        Operation = C.op_dot
)

// Loop returns a function that does the operation n times inside C, cycling through
// the given argument lists. Unless exact, each argument has the radius 3·2^−prec.
func (op Operation) Loop(prec uint, exact bool, calls ...[]*big.Float) func(n int) error {
	state := &struct{ z, xs []ball }{newBalls(new(big.Float), new(big.Float)), newBalls(slices.Concat(calls...)...)}
	runtime.AddCleanup(state, freeBalls, state.z)
	runtime.AddCleanup(state, freeBalls, state.xs)
	for i := 0; !exact && i < len(state.xs); i++ {
		C.mag_set_ui_2exp_si(&state.xs[i].rad, 3, -C.slong(prec))
	}
	return func(n int) error {
		defer runtime.KeepAlive(state)
		C.repeat_arithmetic(C.int(op), C.long(len(calls[0])), &state.z[0], &state.xs[0], C.slong(prec), C.long(len(calls)), C.long(n))
		if C.arb_is_finite(&state.z[0]) == 0 || C.arb_is_zero(&state.z[0]) != 0 {
			return fmt.Errorf("no result from Arb at %d bits", prec)
		}
		return nil
	}
}
