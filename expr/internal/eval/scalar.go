package eval

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

const (
	bitsPerDigit = math.Ln10 / math.Ln2
	digitsPerBit = math.Ln2 / math.Ln10
)

// A scalar is a real number: a rational or a ball, times 10^scale. The scale
// keeps 1e1000000000 exact, and holds numbers past any binary exponent.
// Scalars never change, and the zero scalar is exactly 0.
type scalar struct {
	rat   *big.Rat // not 0
	ball  *ball.Real
	scale *big.Int // nil for 0
	split *split   // the same number again, scale included; or nil
}

func rational(r *big.Rat) scalar {
	if r.Sign() == 0 {
		return scalar{}
	}
	return scalar{rat: r}
}

func integer(n *big.Int) scalar { return rational(new(big.Rat).SetInt(n)) }
func small(n int64) scalar      { return rational(new(big.Rat).SetInt64(n)) }
func indeterminate() scalar     { return scalar{ball: new(ball.Real).SetIndeterminate()} }

func (x scalar) isExact() bool  { return x.ball == nil }
func (x scalar) isZero() bool   { return x.ball == nil && x.rat == nil }
func (x scalar) isFinite() bool { return x.ball == nil || x.ball.IsFinite() }

// sign is 0 if x is or may be 0.
func (x scalar) sign() int {
	switch {
	case x.ball != nil:
		return x.ball.Sign()
	case x.rat != nil:
		return x.rat.Sign()
	}
	return 0
}

// tens returns the scale.
func (x scalar) tens() *big.Int {
	if x.scale == nil {
		return new(big.Int)
	}
	return x.scale
}

// unscaled returns x without its scale.
func (x scalar) unscaled() scalar { return scalar{rat: x.rat, ball: x.ball} }

// isAstronomical reports whether x is too large or too small for a ball.
func (x scalar) isAstronomical() bool { return x.scale != nil && x.scale.BitLen() > scaleBits }

// size returns the bits of an exact x, its scale aside.
func (x scalar) size() float64 {
	if x.rat == nil {
		return 0
	}
	return float64(x.rat.Num().BitLen() + x.rat.Denom().BitLen() - 1)
}

// log2 estimates log₂|x|, or that of a bound if x may be 0. It may be infinite.
func (x scalar) log2() float64 {
	switch {
	case x.isZero():
		return math.Inf(-1)
	case x.ball != nil:
		return float64(x.ball.Upper().Exp()) + scaleInBits(x.scale)
	}
	return float64(x.rat.Num().BitLen()-x.rat.Denom().BitLen()+1) + scaleInBits(x.scale)
}

// scaleInBits estimates log₂ 10^scale. It may be infinite.
func scaleInBits(scale *big.Int) float64 {
	switch {
	case scale == nil:
		return 0
	case scale.BitLen() > 1000:
		return math.Inf(scale.Sign())
	}
	f, _ := scale.Float64()
	return f * bitsPerDigit
}

// A machine does arithmetic at one working precision.
type machine struct {
	Context *ball.Context
	Job     *job.Job
	Prec    int
	budget  float64 // the bits up to which results stay exact
	splits  bool    // keep vanishing terms apart from exact ones
}

// Affords reports whether an exact result of about this many bits is of
// reasonable size.
func (m *machine) Affords(bits float64) bool { return bits <= m.budget }

// enclosed takes over b. A short exact ball becomes a rational, and a huge
// exponent moves into the scale.
func (m *machine) enclosed(b *ball.Real) scalar {
	if b.IsZero() {
		return scalar{}
	}
	e, length := b.MidExp(), int64(b.MidPrec())
	switch {
	case b.MidSign() == 0:
	case b.IsExact() && m.Affords(math.Abs(float64(e))+float64(length)):
		twos := max(0, length-e)
		den := new(big.Int).Lsh(big.NewInt(1), uint(twos))
		return scalar{rat: exact.SetCoprime(new(big.Rat), b.MidInt(m.Context, new(big.Int), twos), den)}
	case max(e, -e) > 1<<ballExpBits:
		// Two steps, as 10^2half may be just outside the range.
		half := big.NewInt(int64(float64(e) * digitsPerBit / 2))
		power := elem.PowInt(m.Context, new(ball.Real), new(ball.Real).SetInt64(10), half, m.Prec)
		b.Quo(m.Context, b, power, m.Prec).Quo(m.Context, b, power, m.Prec)
		return scalar{ball: b, scale: half.Lsh(half, 1)}
	}
	return scalar{ball: b}
}

// shift returns x·10^tens.
func (m *machine) shift(x scalar, tens *big.Int) scalar {
	if x.isZero() || tens.Sign() == 0 || !x.isFinite() {
		return x
	}
	x.scale, x.split = new(big.Int).Add(x.tens(), tens), nil
	switch {
	case x.scale.CmpAbs(big.NewInt(foldDigits)) > 0:
		return x
	case x.isExact():
		return scalar{rat: m.timesTen(x.rat, x.scale.Int64())}
	}
	return m.enclosed(m.ball(x))
}

// timesTen returns r·10^n.
func (m *machine) timesTen(r *big.Rat, n int64) *big.Rat {
	if n == 0 {
		return r
	}
	power := exact.PowRat(m.Job, new(big.Rat).SetInt64(1), new(big.Rat).SetInt64(10), n)
	return exact.MulRat(m.Job, power, power, r)
}

// rat returns x, or nil if that is inexact or too long. It must not be changed.
func (m *machine) rat(x scalar) *big.Rat {
	switch {
	case x.isZero():
		return new(big.Rat)
	case x.scale == nil || !x.isExact():
		return x.rat
	case !m.Affords(math.Abs(scaleInBits(x.scale))):
		return nil
	}
	return m.timesTen(x.rat, x.scale.Int64())
}

// ball encloses x. The result must not be changed.
func (m *machine) ball(x scalar) *ball.Real {
	c := m.Context
	switch {
	case x.isAstronomical() && x.scale.Sign() > 0:
		m.Job.FailLimit("the argument is too large, with over 10^16 digits")
		return indeterminate().ball
	case x.isAstronomical():
		// 10^scale < 2^scale < 2^(−2^scaleBits)
		return new(ball.Real).AddSignedError(m.ball(x.unscaled()).Upper().Mul2Exp(-1<<scaleBits), x.sign())
	case x.scale != nil:
		z := new(ball.Real).SetInt64(10)
		if elem.PowInt(c, z, z, new(big.Int).Abs(x.scale), m.Prec); x.scale.Sign() < 0 {
			return z.Quo(c, m.ball(x.unscaled()), z, m.Prec)
		}
		return z.Mul(c, m.ball(x.unscaled()), z, m.Prec)
	case x.ball != nil:
		return x.ball
	case x.rat == nil:
		return new(ball.Real)
	}
	z, den := new(ball.Real).SetInt(x.rat.Num()), x.rat.Denom()
	if twos := den.TrailingZeroBits(); int(twos) == den.BitLen()-1 {
		return z.Mul2Exp(z, -int64(twos))
	}
	// The whole part comes on top of the precision, for periodic functions.
	return z.QuoInt(c, z, den, m.Prec+max(0, x.rat.Num().BitLen()-den.BitLen()))
}

// withoutTens returns an exact x ≠ 0 as r·10^tens, with no factor 10 in r's
// numerator or denominator.
func (m *machine) withoutTens(x scalar) (r *big.Rat, tens *big.Int) {
	strip := func(n *big.Int) (_ *big.Int, count int64) {
		for step := n.TrailingZeroBits(); step > 0 && !m.Job.Stopped(); {
			q, rest := m.Job.QuoRem(new(big.Int), new(big.Int), n, m.Job.Pow(new(big.Int), big.NewInt(10), uint64(step)))
			if rest.Sign() != 0 {
				step /= 2
				continue
			}
			n, count = q, count+int64(step)
			step = min(step, n.TrailingZeroBits())
		}
		return n, count
	}
	num, up := strip(x.rat.Num())
	den, down := strip(x.rat.Denom())
	tens = big.NewInt(up - down)
	return exact.SetCoprime(new(big.Rat), num, den), tens.Add(tens, x.tens())
}
