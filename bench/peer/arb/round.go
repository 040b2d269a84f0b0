package arb

// #include <arb.h>
import "C"

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/bench/peer"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// ziv calls enclose at rising precisions until its ball decides the rounding
// and its direction. It gives lastdigit.ErrUndecided past a limit that grows
// with prec and the length of args: so it does outside the domain, and for an
// exact result that Arb does not recognise.
func ziv(prec uint, mode big.RoundingMode, args []*big.Float, enclose func(z *ball, working C.slong)) (vectors.Result, error) {
	length := prec
	for _, x := range args {
		length += x.MinPrec()
	}
	z := newBalls(new(big.Float))
	defer freeBalls(z)
	for working := prec + 64; working <= 16*length+1<<14; working *= 2 {
		enclose(&z[0], C.slong(working))
		if r, ok := roundBall(&z[0], working, prec, mode); ok {
			return r, nil
		}
	}
	return vectors.Result{}, lastdigit.ErrUndecided
}

// roundBall reports whether every point of x rounds to one value from one side.
func roundBall(x *ball, working, prec uint, mode big.RoundingMode) (vectors.Result, bool) {
	if C.arb_is_finite(x) == 0 {
		return vectors.Result{}, false
	}
	if C.arb_is_exact(x) != 0 {
		return roundPoint(&x.mid, prec, mode), true
	}
	var end C.arf_struct
	C.arf_init(&end)
	defer C.arf_clear(&end)
	C.arb_get_lbound_arf(&end, x, C.slong(working))
	low := roundPoint(&end, prec, mode)
	C.arb_get_ubound_arf(&end, x, C.slong(working))
	return low, low.Equal(roundPoint(&end, prec, mode))
}

func roundPoint(x *C.arf_struct, prec uint, mode big.RoundingMode) vectors.Result {
	if C.arf_is_zero(x) != 0 {
		return vectors.Result{Value: new(big.Float)}
	}
	var mant, exp C.fmpz
	defer C.fmpz_clear(&mant)
	defer C.fmpz_clear(&exp)
	C.arf_get_fmpz_2exp(&mant, &exp, x)
	const farOutOfRange = 60
	e := getFmpz(&exp)
	if e.BitLen() > farOutOfRange {
		e.SetInt64(int64(e.Sign()) << farOutOfRange)
	}
	return peer.Round(getFmpz(&mant), e.Int64(), prec, mode)
}
