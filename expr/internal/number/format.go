package number

import (
	"bytes"
	"math/big"
	"strings"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/radix"
)

// leastPlainExponent is that of the smallest numbers that print without one.
const leastPlainExponent = -6

// A Style says how to round and write a number.
type Style struct {
	Digits int
	Mode   big.RoundingMode
	Exact  bool // print any rational whole
	Ball   bool // print the enclosure
	Fixed  bool // Digits counts the places after the point
	Base   int  // 0 for 10
}

// A Printer writes numbers in one style.
type Printer struct {
	*Machine
	Style
	WholeIntegers bool
	Doubted       *bool // set if a part is refused until the machine is without thrift
}

// Print prints a finite x if that decides its digits, and otherwise, in the
// last attempt, its enclosure.
func (p Printer) Print(x Scalar, last bool) (_ Part, decided bool) {
	if p.Base == 0 {
		p.Base = 10
	}
	if whole, ok := p.whole(x); ok {
		part := Part{Digits: whole, Exact: true}
		if p.Ball {
			part.Radius = "0"
		}
		return part, true
	}
	if p.Fixed || p.Base != 10 {
		return p.printOnGrid(x, last)
	}
	x = p.aligned(x)
	n, decided := p.round(x, p.Digits, p.Mode)
	switch {
	case p.Job.Failed():
	case decided && p.hidesExactValue(x, func() bool { _, apart := p.round(x, p.Digits, big.ToZero); return apart }):
	case decided && p.Ball:
		return p.enclosure(x, n), true
	case decided:
		return Part{Digits: p.format(n, x.tens(), p.Digits), Exact: n.Exact}, true
	case !last:
	case x.Sign() == 0 || x.Ball.MidSign() == 0:
		// An enclosure is all that --ball asks for.
		return p.enclosure(x, radix.Decimal{}), p.Ball
	default:
		// One digit more shows the tie.
		n, _ = p.round(Scalar{Ball: new(ball.Real).SetMid(x.Ball)}, p.Digits+1, big.ToNearestEven)
		n.Digits = bytes.TrimRight(n.Digits, "0")
		return p.enclosure(x, n), p.Ball
	}
	return Part{}, false
}

// TooLongToPrint is the cause of the error for a fraction past the size limit.
const TooLongToPrint = "the number is too long to print whole"

// whole prints x as an integer or a fraction, if it should be.
func (p Printer) whole(x Scalar) (string, bool) {
	switch {
	case p.Fixed && !p.Exact:
		return "", false
	case x.IsZero():
		return "0", true
	case !x.IsExact() || !p.WholeIntegers:
		return "", false
	case !p.Exact && (x.Log2() > WholeDigits*BitsPerDigit+2 || !p.IsInteger(x)):
		return "", false
	}
	unsparing := p.Unsparing()
	r := unsparing.AsRat(x)
	if r == nil {
		if p.Exact {
			p.Job.FailLimit(TooLongToPrint)
		}
		return "", false
	}
	text := p.intInBase(r.Num())
	if !r.IsInt() {
		text += "/" + p.intInBase(r.Denom())
	}
	return text, p.Exact || p.Base != 10 || len(strings.TrimPrefix(text, "-")) <= WholeDigits
}

// hidesExactValue reports whether x, a ball only through thrift, might print
// otherwise as a rational: whole, or without trailing zeros. If apart reports true,
// x is known to differ from every number of the digits asked for.
func (p Printer) hidesExactValue(x Scalar, apart func() bool) bool {
	if x.IsExact() || !p.IsThrifty() || !p.Deferred.Load() {
		return false
	}
	mayPrintWhole := p.WholeIntegers && !p.Fixed && x.Log2() <= WholeDigits*BitsPerDigit+64 && p.MayBeInteger(x)
	if mayPrintWhole || !apart() {
		*p.Doubted = true
	}
	return *p.Doubted
}

// round rounds x ≠ 0 without its scale.
func (p Printer) round(x Scalar, digits int, mode big.RoundingMode) (radix.Decimal, bool) {
	if !x.IsExact() {
		return radix.RoundBall(p.Context, x.Ball, digits, mode)
	}
	n, decided := radix.RoundRat(p.Context, x.Rat, digits, mode)
	if decided && !n.Exact && isNearest(mode) && bytes.HasSuffix(n.Digits, []byte("0")) && x.Rat.Denom().Bit(0) == 0 {
		// Rounding to nearest need not notice that the digits are all of x. A directed one must.
		if truncated, _ := radix.RoundRat(p.Context, x.Rat, digits, big.ToZero); truncated.Exact {
			return truncated, true
		}
	}
	return n, decided
}

// significand returns n as whole·10^tens.
func (m *Machine) significand(n radix.Decimal) (whole Scalar, tens *big.Int) {
	if whole = FromInt(m.parseDecimal(string(n.Digits))); n.Neg {
		whole = whole.Neg()
	}
	return whole, big.NewInt(n.Exp + 1 - int64(len(n.Digits)))
}

// enclosure prints x as mid·10^scale, with a radius that reaches all of x.
func (p Printer) enclosure(x Scalar, mid radix.Decimal) Part {
	m := p.plain()
	m.Prec += 64
	printed := m.shift(m.significand(mid))
	part := Part{Digits: p.format(mid, x.tens(), p.Digits), Radius: "0", Exact: mid.Exact && x.IsExact()}
	if off := m.Sub(x.unscaled(), printed); !off.IsZero() {
		digits := 1
		if p.Ball {
			digits = 2
		}
		// The bound is an exact ball, so its rounding is always decided.
		radius, _ := radix.RoundBall(m.Context, new(ball.Real).SetMag(m.AsBall(off.unscaled()).Upper()), digits, big.AwayFromZero)
		radius.Exact = true
		part.Radius = p.format(radius, new(big.Int).Add(x.tens(), off.tens()), digits)
	}
	return part
}

// format prints n·10^scale, with an exponent unless the point lies within or
// close before the given number of digits.
func (p Printer) format(n radix.Decimal, scale *big.Int, digits int) string {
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
		if b.WriteByte(p.exponentMark()); exp.Sign() >= 0 {
			b.WriteByte('+')
		}
		b.WriteString(p.IntText(exp))
	}
	return b.String()
}
