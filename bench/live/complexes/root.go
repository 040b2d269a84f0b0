package complexes

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/bench/peer/arb"
	"github.com/lastdigit-go/lastdigit/bench/peer/mpc"
	"github.com/lastdigit-go/lastdigit/bench/peer/mpfr"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// root is the reference for the one function that MPC lacks. Results come from
// Arb, and exact ones, which Arb cannot settle, from exact arithmetic.
type root struct{}

func (root) Round(prec uint, mode big.RoundingMode, args ...*big.Float) ([]vectors.Result, error) {
	x := args[:2]
	switch n, _ := args[2].Int64(); {
	case n == 1:
		return mpc.Neg.Round(prec, mode, new(big.Float).Neg(x[0]), new(big.Float).Neg(x[1]))
	case n == 2:
		return mpc.Sqrt.Round(prec, mode, x...)
	case x[1].Signbit():
		return byConjugate(root{}, prec, mode, args)
	case x[1].Sign() == 0 && x[0].Sign() >= 0:
		re, err := mpfr.Root.Round(prec, mode, new(big.Float).Abs(x[0]), args[2])
		return []vectors.Result{re, {Value: new(big.Float)}}, err
	case n <= 12:
		if parts, ok := shortRoot(prec, mode, args, int(n)); ok {
			return parts, nil
		}
	}
	return arb.ComplexRoot.Round(prec, mode, args...)
}

// shortRoot finds the roots that have an exact part.
func shortRoot(prec uint, mode big.RoundingMode, args []*big.Float, n int) ([]vectors.Result, bool) {
	x := args[:2]
	if twelfths := 12 / (n * (1 + x[1].Sign())); x[0].Sign()*x[1].Sign() == 0 && n%3 == 0 && n <= 6 && twelfths > 1 {
		// The angle is π/3 or π/6, and the parts are |x|^(1/n) times 1/2 and √3/2.
		size, degree := scaled(norm(x), -2*n), big.NewFloat(float64(2*n))
		short, _ := mpfr.Root.Round(prec, mode, size, degree)
		long, _ := mpfr.Root.Round(prec, mode, exact().Mul(size, power(realNumber(3), n)[0]), degree)
		if twelfths == 4 {
			return []vectors.Result{short, long}, true
		}
		return []vectors.Result{long, short}, true
	}
	// MPC's power to nearly 1/n, cut short, is the root if that is exact.
	length := x[0].MinPrec() + x[1].MinPrec() + 8
	inverse := new(big.Float).SetPrec(2*length+200).Quo(big.NewFloat(1), args[2])
	near, _ := mpc.Pow.Round(length, big.ToNearestEven, x[0], x[1], inverse, new(big.Float))
	guess := []*big.Float{near[0].Value, near[1].Value}
	if p := power(guess, n); p[0].Cmp(x[0]) != 0 || p[1].Cmp(x[1]) != 0 {
		return nil, false
	}
	round := func(x *big.Float) vectors.Result {
		return vectors.ResultOf(new(big.Float).SetPrec(prec).SetMode(mode).Set(x))
	}
	return []vectors.Result{round(guess[0]), round(guess[1])}, true
}
