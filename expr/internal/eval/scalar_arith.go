package eval

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/exact"
)

func (x scalar) neg() scalar {
	switch {
	case x.ball != nil:
		x.ball = new(ball.Real).Neg(x.ball)
	case x.rat != nil:
		x.rat = new(big.Rat).Neg(x.rat)
	}
	if x.split != nil {
		x.split = &split{x.split.head.neg(), x.split.tail.neg()}
	}
	return x
}

func (x scalar) abs() scalar {
	switch {
	case x.sign() < 0:
		return x.neg()
	case x.sign() == 0 && x.ball != nil:
		return scalar{ball: new(ball.Real).Abs(x.ball), scale: x.scale}
	}
	return x
}

// dominates estimates whether |x| ≥ |y|.
func dominates(x, y scalar) bool {
	if x.isZero() || y.isZero() {
		return y.isZero()
	}
	return logRatio(x, y) >= 0
}

// logRatio estimates log₂|x/y|, for operands other than 0.
func logRatio(x, y scalar) float64 {
	// The clamp keeps the scales of an underflowed ball and its partner in reach.
	exponent := func(s scalar) float64 { return max(s.unscaled().log2(), -(2 << ballExpBits)) }
	return exponent(x) - exponent(y) + scaleInBits(new(big.Int).Sub(x.tens(), y.tens()))
}

func (m *machine) add(x, y scalar) scalar {
	switch {
	case y.isZero():
		return x
	case x.isZero():
		return y
	case !x.isFinite() || !y.isFinite():
		return indeterminate()
	case m.splits:
		return m.addSplits(x, y)
	}
	gap := new(big.Int).Sub(x.tens(), y.tens())
	if x.isExact() && y.isExact() && m.Affords(sumSize(x, y)+math.Abs(scaleInBits(gap))) {
		if gap.Sign() < 0 {
			x, y = y, x
		}
		sum := exact.AddRat(m.Job, new(big.Rat), m.timesTen(x.rat, gap.Abs(gap).Int64()), y.rat)
		return m.shift(rational(sum), y.tens())
	}
	// The larger keeps its scale, so that 1e1000000000 + 1 is just above an exact 1.
	if gap.Sign() != 0 && !dominates(x, y) {
		x, y = y, x
		gap.Neg(gap)
	}
	other := m.ball(m.shift(y.unscaled(), gap.Neg(gap)))
	sum := new(ball.Real).Add(m.Context, m.ball(x.unscaled()), other, m.Prec)
	return m.shift(m.enclosed(sum), x.tens())
}

// sumSize is the size of a sum; one of integers does not grow, and costs no GCD.
func sumSize(x, y scalar) float64 {
	if x.rat.IsInt() && y.rat.IsInt() {
		return 0
	}
	return x.size() + y.size()
}

func (m *machine) sub(x, y scalar) scalar { return m.add(x, y.neg()) }

func (m *machine) mul(x, y scalar) scalar {
	var z scalar
	switch {
	case !x.isFinite() || !y.isFinite():
		return indeterminate()
	case x.isZero() || y.isZero():
		return z
	case m.splits:
		return m.mulSplits(x, y)
	case x.isExact() && y.isExact() && m.Affords(x.size()+y.size()):
		z = rational(exact.MulRat(m.Job, new(big.Rat), x.rat, y.rat))
	case x.isShortFraction():
		z = m.timesFraction(y, x.rat.Num(), x.rat.Denom())
	case y.isShortFraction():
		z = m.timesFraction(x, y.rat.Num(), y.rat.Denom())
	default:
		z = m.enclosed(new(ball.Real).Mul(m.Context, m.ball(x.unscaled()), m.ball(y.unscaled()), m.Prec))
	}
	return m.shift(z, new(big.Int).Add(x.tens(), y.tens()))
}

func (x scalar) isShortFraction() bool { return x.rat != nil && x.size() <= 256 && !x.rat.IsInt() }

// timesFraction returns x·num/den without x's scale, in linear time.
func (m *machine) timesFraction(x scalar, num, den *big.Int) scalar {
	z := new(ball.Real).SetInt(num)
	z.Mul(m.Context, z, m.ball(x.unscaled()), m.Prec)
	return m.enclosed(z.QuoInt(m.Context, z, den, m.Prec))
}

func (m *machine) quo(x, y scalar) scalar {
	switch {
	case y.isZero():
		m.Job.FailDomain("division by zero")
		return indeterminate()
	case m.splits && x.isFinite() && y.isFinite():
		return m.quoSplits(x, y)
	case y.isExact() && (x.isExact() || y.size() <= 256):
		inverse := scalar{rat: new(big.Rat).Inv(y.rat)}
		if y.scale != nil {
			inverse.scale = new(big.Int).Neg(y.scale)
		}
		return m.mul(x, inverse)
	}
	z := new(ball.Real).Quo(m.Context, m.ball(x.unscaled()), m.ball(y.unscaled()), m.Prec)
	return m.shift(m.enclosed(z), new(big.Int).Sub(x.tens(), y.tens()))
}

// apply returns f(x) for a function on balls.
func (m *machine) apply(f func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real, x scalar) scalar {
	return m.enclosed(f(m.Context, new(ball.Real), m.ball(x), m.Prec))
}

// constant returns a constant on balls.
func (m *machine) constant(f func(c *ball.Context, z *ball.Real, prec int) *ball.Real) scalar {
	return m.enclosed(f(m.Context, new(ball.Real), m.Prec))
}
