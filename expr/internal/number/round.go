package number

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/internal/exact"
)

func isNearest(mode big.RoundingMode) bool {
	return mode == big.ToNearestEven || mode == big.ToNearestAway
}

// RoundToInteger returns a finite x rounded in the given mode. The result is an
// enclosure unless x decides it.
func (m *Machine) RoundToInteger(x Scalar, mode big.RoundingMode) Scalar {
	if m.IsInteger(x) {
		return x
	}
	if r := m.AsRat(x); r != nil {
		return FromInt(m.roundRat(r, mode))
	}
	if x.Log2() > float64(m.Prec)+WholeDigits*BitsPerDigit {
		return m.Add(x, FromBall(new(ball.Real).AddError(ball.Pow2(0))))
	}
	b := m.AsBall(x)
	round := elem.Round
	switch sign := b.Sign(); {
	case mode == big.ToZero:
		round = elem.Trunc
	case mode == big.ToNegativeInf || mode == big.AwayFromZero && sign < 0:
		round = elem.Floor
	case mode == big.ToPositiveInf || mode == big.AwayFromZero && sign > 0:
		round = elem.Ceil
	case mode == big.AwayFromZero:
		return FromBall(new(ball.Real).Set(b).AddError(ball.Pow2(0)))
	case mode == big.ToNearestEven && m.MayBeInteger(m.plain().Add(x, Fraction(1, 2))):
		// elem.Round would take a tie away from zero.
		if twice := new(ball.Real).Mul2Exp(b, 1); !twice.IsInt() {
			return FromBall(new(ball.Real).Set(b).AddError(ball.Pow2(0)))
		}
		return FromInt(m.roundRat(exact.SetFrac(m.Job, new(big.Rat), b.MidInt(m.Context, new(big.Int), 1), big.NewInt(2)), mode))
	}
	return m.Enclosed(round(m.Context, new(ball.Real), b, m.Prec))
}

func (m *Machine) roundRat(x *big.Rat, mode big.RoundingMode) *big.Int {
	n, rest := m.Job.QuoRem(new(big.Int), new(big.Int), x.Num(), x.Denom())
	half := new(big.Int).Add(rest, rest).CmpAbs(x.Denom())
	away := mode == big.AwayFromZero || mode == big.ToNegativeInf && x.Sign() < 0 || mode == big.ToPositiveInf && x.Sign() > 0
	if isNearest(mode) {
		away = half > 0 || half == 0 && (mode == big.ToNearestAway || n.Bit(0) == 1)
	}
	if away {
		n.Add(n, big.NewInt(int64(rest.Sign())))
	}
	return n
}

// TimesPower returns x·base^n.
func (m *Machine) TimesPower(x Scalar, base int, n *big.Int) Scalar {
	if n.Sign() == 0 {
		return x
	}
	return m.Mul(x, m.powerIntReal(Small(int64(base)), n))
}

// RoundToPlaces returns x·base^places rounded to an integer, or nil if x does not
// decide that. It reports too whether the rounding is known to change nothing.
func (m *Machine) RoundToPlaces(x Scalar, base int, places int64, mode big.RoundingMode) (n *big.Int, unchanged bool) {
	whole := *m
	whole.Budget = min(m.Budget+2*x.Size(), float64(m.Job.MaxBits()))
	y := whole.TimesPower(x, base, big.NewInt(places))
	if !y.IsFinite() || y.Sign() != 0 && !m.Job.FitsEstimate(y.Log2()) {
		return nil, false
	}
	whole.Budget = float64(m.Job.MaxBits())
	if !y.IsExact() && y.Log2() > float64(m.Prec) || m.Job.Failed() {
		return nil, false
	}
	if y.Log2() < -2 {
		whole.Budget = m.Budget // so that a tiny y is not written out
	}
	if r := whole.AsRat(whole.RoundToInteger(y, mode)); r != nil && !m.Job.Failed() {
		return r.Num(), m.IsInteger(y)
	}
	return nil, false
}
