package reals

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/bench/peer"
	"github.com/lastdigit-go/lastdigit/bench/peer/arb"
	"github.com/lastdigit-go/lastdigit/bench/peer/mpfr"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// logBase is the reference for the one function that MPFR lacks. Special
// values are those of log x / log base, rational results come from exact
// arithmetic, and the rest from Arb.
type logBase struct{}

func (logBase) Round(prec uint, mode big.RoundingMode, args ...*big.Float) (vectors.Result, error) {
	logX, logB := value(mpfr.Log, 2, args[0]), value(mpfr.Log, 2, args[1])
	if logX == nil || logB == nil {
		return vectors.Result{}, lastdigit.ErrDomain
	}
	if !regular(logX) || !regular(logB) {
		return mpfr.Quo.Round(prec, mode, logX, logB)
	}
	if p, q, ok := rationalLog(args[0], args[1]); ok {
		return mpfr.Quo.Round(prec, mode, integer(p), integer(q))
	}
	return arb.LogBase.Round(prec, mode, args...)
}

// rationalLog returns p and q such that x^q = base^p, if there are any.
func rationalLog(x, base *big.Float) (p, q int, ok bool) {
	oddX, twosX := peer.Split(x)
	oddB, twosB := peer.Split(base)
	if oddX.BitLen() == 1 && oddB.BitLen() == 1 {
		return int(twosX), int(twosB), true
	}
	p, q, ok = commonExponents(oddX, oddB)
	return p, q, ok && twosX*int64(q) == twosB*int64(p)
}

// commonExponents returns p and q such that a = g^p and b = g^q for some g, by
// Euclid's algorithm on the unknown exponents.
func commonExponents(a, b *big.Int) (p, q int, ok bool) {
	switch {
	case b.BitLen() == 1:
		return 1, 0, true
	case a.Cmp(b) < 0:
		q, p, ok = commonExponents(b, a)
		return p, q, ok
	}
	quo, rem := new(big.Int).QuoRem(a, b, new(big.Int))
	if rem.Sign() != 0 {
		return 0, 0, false
	}
	p, q, ok = commonExponents(quo, b)
	return p + q, q, ok
}
