package decimal

import (
	"bytes"
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A Number is ±d.ddd…·10^Exp.
type Number struct {
	Neg    bool
	Digits []byte // as many as were asked for, the first not '0'; none for zero
	Exp    int64
	Exact  bool // the digits are known to be the whole value
}

// Round rounds the number in x to the given count of significant digits, and
// reports whether x is narrow enough to decide them. In the nearest modes that
// does not need x to lie on one side of the result.
func Round(c *ball.Context, x *ball.Real, digits int, mode big.RoundingMode) (n Number, decided bool) {
	return fraction{num: x}.round(c, digits, mode)
}

// RoundRat is Round for a rational, which it always decides unless the context fails.
func RoundRat(c *ball.Context, r *big.Rat, digits int, mode big.RoundingMode) (n Number, decided bool) {
	defer c.Release(c.Mark())
	f := fraction{num: c.Real().SetInt(r.Num())}
	if !r.IsInt() {
		f.den = c.Real().SetInt(r.Denom())
	}
	return f.round(c, digits, mode)
}

// RoundScaled returns |x·10^scale| rounded to an integer as x would round in
// the given mode, and whether that changed nothing. The integer is nil if x
// does not decide it, which for an exact x means that the context has failed.
func RoundScaled(c *ball.Context, x *ball.Real, scale int64, mode big.RoundingMode) (n *big.Int, exact bool) {
	r := fraction{num: x}.roundScaled(c, scale, mode)
	return r.n, r.exact
}

// Scale sets z to x·10^scale, at a cost that grows only with the length of
// scale. The result is exact if prec holds it, x and 5^|scale|.
func Scale(c *ball.Context, z, x *ball.Real, scale int64, prec int) *ball.Real {
	return fraction{num: x}.scaled(c, z, scale, prec)
}

// A fraction is num/den, for an exact den > 0; nil stands for 1.
type fraction struct{ num, den *ball.Real }

func (f fraction) scaled(c *ball.Context, z *ball.Real, scale int64, prec int) *ball.Real {
	defer c.Release(c.Mark())
	five, den := c.Real().SetInt64(5), f.den
	ball.PowUint(c, five, five, uint64(max(scale, -scale)), prec)
	switch {
	case scale >= 0:
		z.Mul(c, f.num, five, prec)
	case den == nil:
		z.Quo(c, f.num, five, prec)
	default:
		z.Set(f.num)
		den = five.Mul(c, five, den, prec)
	}
	if den != nil {
		z.Quo(c, z, den, prec)
	}
	return z.Mul2Exp(z, scale)
}

// exp estimates the binary exponent, to within 1.
func (f fraction) exp() int64 {
	if f.den == nil {
		return f.num.MidExp()
	}
	return f.num.MidExp() - f.den.MidExp()
}

// A rounding is a magnitude rounded to an integer.
type rounding struct {
	n        *big.Int // nil if undecided
	exact    bool
	mayBeLow bool // the magnitude may be below n
}

func (f fraction) roundScaled(c *ball.Context, scale int64, mode big.RoundingMode) (r rounding) {
	if f.num.IsZero() {
		return rounding{n: new(big.Int), exact: true}
	}
	length := max(1, float64(f.exp())+float64(scale)*BitsPerDigit)
	if f.num.Sign() == 0 || !job.Of(c).FitsEstimate(length) {
		return rounding{}
	}
	// Scaling an exact number is exact by the ceiling if it ends on a boundary,
	// since the power of five then divides the result or the numerator. An
	// inexact one gains nothing from more precision than it has.
	neg, enough := f.num.Sign() < 0, f.num.MidPrec()+128
	if f.num.IsExact() {
		enough = ball.Exact
	}
	_ = c.Refine(int(length)+32, ball.Exact, func(prec int) bool { // the caller reads the context's error
		y := f.scaled(c, c.Real(), scale, prec)
		r = roundMagnitude(c, y.Abs(y), neg, mode)
		return r.n != nil || prec >= enough || !y.IsFinite()
	})
	if job.Of(c).Failed() {
		return rounding{}
	}
	return r
}

// roundMagnitude rounds y > 0 to an integer, as the magnitude of a number of the given sign.
func roundMagnitude(c *ball.Context, y *ball.Real, neg bool, mode big.RoundingMode) rounding {
	if y.Rad().Exp() > 0 {
		return rounding{}
	}
	// Rounding to nearest is taking the floor of y + 1/2.
	nearest, shifted := mode == big.ToNearestEven || mode == big.ToNearestAway, y
	if nearest {
		shifted = c.Real().SetFloat64(0.5)
		shifted.Add(c, shifted, y, max(y.MidPrec(), int(max(0, y.MidExp())))+64)
	}
	n, step := shifted.MidInt(c, new(big.Int), 0), int64(0)
	rest := c.Real().SetInt(n)
	rest.Sub(c, shifted, rest, ball.Exact)
	switch {
	case rest.IsZero() && mode == big.ToNearestEven:
		step = -int64(n.Bit(0))
	case rest.IsZero():
	case rest.Sign() > 0 && rest.CmpInt64(c, 1) < 0:
	case rest.Sign() < 0:
		step = -1
	default:
		return rounding{}
	}
	away := mode == big.AwayFromZero || (mode == big.ToPositiveInf && !neg) || (mode == big.ToNegativeInf && neg)
	if away && !rest.IsZero() {
		step++
	}
	n.Add(n, big.NewInt(step))
	rest.Sub(c, y, rest.SetInt(n), 64)
	return rounding{n: n, exact: rest.IsZero(), mayBeLow: !rest.IsZero() && rest.Sign() <= 0}
}

// decimalExp returns ⌊log₁₀|f|⌋, or possibly one more if nearPower: when f lies
// very close to a power of ten.
func (f fraction) decimalExp(c *ball.Context) (exp int64, nearPower bool) {
	defer c.Release(c.Mark())
	exp = int64(float64(f.exp()) / BitsPerDigit)
	t := f.scaled(c, c.Real(), -exp, 64)
	rest := math.Log10(math.Abs(t.MidFloat64()))
	whole := math.Floor(rest + 1e-9)
	return exp + int64(whole), rest-whole < 1e-9
}

func (f fraction) round(c *ball.Context, digits int, mode big.RoundingMode) (Number, bool) {
	if f.num.IsZero() {
		return Number{Exact: true}, true
	}
	if f.num.Lower().IsZero() || !job.Of(c).FitsEstimate(float64(digits)*BitsPerDigit) {
		return Number{}, false
	}
	exp, nearPower := f.decimalExp(c)
	n, ok := f.roundAt(c, digits, exp, mode)
	if !ok && nearPower {
		return f.roundAt(c, digits, exp-1, mode)
	}
	return n, ok
}

// roundAt rounds on the grid that suits the decimal exponent exp, and reports
// whether that is the right result: the magnitude must be at least 10^exp, and
// round to at most 10^(exp+1), which lies on the next grid too.
func (f fraction) roundAt(c *ball.Context, digits int, exp int64, mode big.RoundingMode) (Number, bool) {
	r := f.roundScaled(c, int64(digits)-1-exp, mode)
	if r.n == nil || r.n.Sign() == 0 {
		return Number{}, false
	}
	text := AppendInt(job.Of(c), nil, r.n)
	power := text[0] == '1' && len(bytes.TrimRight(text, "0")) == 1
	switch {
	case power && len(text) == digits+1:
		text, exp = text[:digits], exp+1
	case len(text) != digits || (power && r.mayBeLow):
		return Number{}, false
	}
	return Number{Neg: f.num.Sign() < 0, Digits: text, Exp: exp, Exact: r.exact}, !job.Of(c).Failed()
}
