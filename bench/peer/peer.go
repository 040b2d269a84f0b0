// Package peer holds what the bindings to other libraries share: the passage
// between big.Float and a mantissa with an unbounded exponent.
package peer

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// Split returns the m ≥ 0 and e for which a finite |x| is m·2^e.
func Split(x *big.Float) (m *big.Int, e int64) {
	mant := new(big.Float)
	exp, bits := x.MantExp(mant), int(x.MinPrec())
	m, _ = mant.SetMantExp(mant, bits).Int(nil)
	return m.Abs(m), int64(exp) - int64(bits)
}

// Round rounds m·2^e, for m ≠ 0, as big.Float would: to ±0 if the exponent is
// below MinExp before rounding, and to ±Inf if it is above MaxExp afterwards.
func Round(m *big.Int, e int64, prec uint, mode big.RoundingMode) vectors.Result {
	z := new(big.Float).SetPrec(prec).SetMode(mode).SetInt(m)
	acc := z.Acc()
	switch {
	case int64(m.BitLen())+e < big.MinExp:
		return Underflow(m.Sign() < 0)
	case int64(z.MantExp(nil))+e > big.MaxExp:
		return vectors.Result{Value: z.SetInf(m.Sign() < 0), Acc: big.Accuracy(m.Sign())}
	}
	return vectors.Result{Value: z.SetMantExp(z, int(e)), Acc: acc}
}

// Underflow returns the zero that stands for a number too small to hold.
func Underflow(negative bool) vectors.Result {
	if negative {
		return vectors.Result{Value: new(big.Float).Neg(new(big.Float)), Acc: big.Above}
	}
	return vectors.Result{Value: new(big.Float), Acc: big.Below}
}
