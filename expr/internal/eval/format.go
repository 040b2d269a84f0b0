package eval

import (
	"bytes"
	"errors"
	"math/big"
	"strconv"
	"strings"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/radix"
)

// leastPlainExponent is that of the smallest numbers that print without one.
const leastPlainExponent = -6

type printer struct {
	*machine
	Settings
	wholeIntegers bool
}

// part prints a finite x if that decides its digits, and otherwise, in the
// last attempt, its enclosure.
func (p printer) part(x scalar, last bool) (_ Part, decided bool) {
	if whole, ok := p.whole(x); ok {
		part := Part{Digits: whole, Exact: true}
		if p.Ball {
			part.Radius = "0"
		}
		return part, true
	}
	x = p.aligned(x)
	n, decided := p.round(x, p.Digits, p.Mode)
	switch {
	case p.Job.Failed():
	case decided && p.Ball:
		return p.enclosure(x, n), true
	case decided:
		return Part{Digits: p.format(n, x.tens(), p.Digits), Exact: n.Exact}, true
	case !last:
	case x.sign() == 0 || x.ball.MidSign() == 0:
		// An enclosure is all that --ball asks for.
		return p.enclosure(x, radix.Decimal{}), p.Ball
	default:
		// One digit more shows the tie.
		n, _ = p.round(scalar{ball: new(ball.Real).SetMid(x.ball)}, p.Digits+1, big.ToNearestEven)
		n.Digits = bytes.TrimRight(n.Digits, "0")
		return p.enclosure(x, n), p.Ball
	}
	return Part{}, false
}

const tooLongToPrint = "the number is too long to print whole"

// whole prints x as an integer or a fraction, if it should be.
func (p printer) whole(x scalar) (string, bool) {
	switch {
	case x.isZero():
		return "0", true
	case !x.isExact() || !p.wholeIntegers:
		return "", false
	case !p.Exact && (x.log2() > WholeDigits*bitsPerDigit+2 || !p.isInt(x)):
		return "", false
	}
	r := p.rat(x)
	if r == nil {
		if p.Exact {
			p.Job.FailLimit(tooLongToPrint)
		}
		return "", false
	}
	text := p.RatText(r)
	return text, p.Exact || len(strings.TrimPrefix(text, "-")) <= WholeDigits
}

// round rounds x ≠ 0 without its scale.
func (p printer) round(x scalar, digits int, mode big.RoundingMode) (radix.Decimal, bool) {
	if x.isExact() {
		return radix.RoundRat(p.Context, x.rat, digits, mode)
	}
	return radix.RoundBall(p.Context, x.ball, digits, mode)
}

// significand returns n as whole·10^tens.
func (m *machine) significand(n radix.Decimal) (whole scalar, tens *big.Int) {
	if whole = integer(m.parseDecimal(string(n.Digits))); n.Neg {
		whole = whole.neg()
	}
	return whole, big.NewInt(n.Exp + 1 - int64(len(n.Digits)))
}

// enclosure prints x as mid·10^scale, with a radius that reaches all of x.
func (p printer) enclosure(x scalar, mid radix.Decimal) Part {
	m := p.plain()
	m.Prec += 64
	printed := m.shift(m.significand(mid))
	part := Part{Digits: p.format(mid, x.tens(), p.Digits), Radius: "0", Exact: mid.Exact && x.isExact()}
	if off := m.sub(x.unscaled(), printed); !off.isZero() {
		digits := 1
		if p.Ball {
			digits = 2
		}
		// The bound is an exact ball, so its rounding is always decided.
		radius, _ := radix.RoundBall(m.Context, new(ball.Real).SetMag(m.ball(off.unscaled()).Upper()), digits, big.AwayFromZero)
		radius.Exact = true
		part.Radius = p.format(radius, new(big.Int).Add(x.tens(), off.tens()), digits)
	}
	return part
}

// format prints n·10^scale, with an exponent unless the point lies within or
// close before the given number of digits.
func (p printer) format(n radix.Decimal, scale *big.Int, digits int) string {
	text := n.Digits
	if n.Exact {
		text = bytes.TrimRight(text, "0")
	}
	if len(text) == 0 {
		return "0"
	}
	var b strings.Builder
	if b.Grow(len(text) + 32); n.Neg {
		b.WriteByte('-')
	}
	exp := new(big.Int).Add(big.NewInt(n.Exp), scale)
	plain := exp.IsInt64() && exp.Int64() >= leastPlainExponent && exp.Int64() < int64(digits)
	point := 1
	if plain {
		point += int(exp.Int64())
	}
	switch {
	case point <= 0:
		b.WriteString("0." + strings.Repeat("0", -point))
		b.Write(text)
	case point >= len(text):
		b.Write(text)
		b.WriteString(strings.Repeat("0", point-len(text)))
	default:
		b.Write(text[:point])
		b.WriteByte('.')
		b.Write(text[point:])
	}
	if !plain {
		if b.WriteByte('e'); exp.Sign() >= 0 {
			b.WriteByte('+')
		}
		b.WriteString(p.IntText(exp))
	}
	return b.String()
}

// IntText returns n in decimal.
func (m *machine) IntText(n *big.Int) string {
	if n.IsInt64() {
		return strconv.FormatInt(n.Int64(), 10)
	}
	text, err := radix.FormatInt(n, m.Job.AsOption())
	m.Job.Fail(errors.Unwrap(err))
	return text
}

// RatText returns x as an integer or a fraction.
func (m *machine) RatText(x *big.Rat) string {
	if x.IsInt() {
		return m.IntText(x.Num())
	}
	return m.IntText(x.Num()) + "/" + m.IntText(x.Denom())
}
