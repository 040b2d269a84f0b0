package ball

import (
	"fmt"
	"math"
	"math/big"
	"strings"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

const indeterminateText = "[indeterminate]"

// Format prints x in decimal for the verbs %g, %e and %f and their capitals, as
// [3.14159265 ± 4e-9]. That interval always contains x; without a radius, the digits
// are exactly x's number. [Real.Parse] reads the text back.
//
// The digits end where the radius begins. The precision can only end them sooner: it
// counts significant digits for %g, and digits after the point for %e and %f. Without
// one, there are no more digits than tell the midpoint's bits apart, or about 20 if it
// is short. %f takes an exponent rather than spell out one past ±100.
//
// The width and the flags + and - work as for numbers. Other verbs, %v among them, print
// the hexadecimal [Real.String].
func (x *Real) Format(f fmt.State, verb rune) {
	format(f, verb, x, func(s style) string { return s.text(x) })
}

// Format is [Real.Format] for each part, as [1.5] + [0.33 ± 4e-3]i.
func (x *Complex) Format(f fmt.State, verb rune) {
	format(f, verb, x, func(s style) string { return s.text(&x.Re) + " + " + s.text(&x.Im) + "i" })
}

func format(f fmt.State, verb rune, x fmt.Stringer, decimal func(style) string) {
	if !strings.ContainsRune("gGeEfF", verb) {
		_, _ = fmt.Fprintf(f, fmt.FormatString(f, verb), x.String())
		return
	}
	s := style{verb: byte(verb) | ('a' - 'A'), plus: f.Flag('+')}
	s.prec, s.limited = f.Precision()
	text := decimal(s)
	if verb == 'G' || verb == 'E' {
		text = strings.NewReplacer("e+", "E+", "e-", "E-").Replace(text)
	}
	width, _ := f.Width()
	if f.Flag('-') {
		width = -width
	}
	_, _ = fmt.Fprintf(f, "%*s", width, text)
}

// A style is a verb in lower case, with its precision and flag.
type style struct {
	verb          byte
	prec          int
	limited, plus bool
}

const (
	// leastMidBits is the length that a shorter midpoint is taken to have.
	leastMidBits = 64
	// maxPlainExp is the largest exponent that %f spells out.
	maxPlainExp = 100
	// %g has no exponent from 10^minPlainG, and for exact integers below 10^maxPlainG.
	minPlainG, maxPlainG = -4, 21
)

func (s style) text(x *Real) string {
	if x.rad.Exp() >= maxExp {
		return indeterminateText
	}
	c := NewContext()
	defer c.Close()
	var exp int64
	if len(x.mant) > 0 {
		exp = x.decimalExp(c)
	}
	unit, most := s.plan(c, x, exp)
	digits, rest := x.digitsTo(c, unit, exp)
	for int64(len(digits)) > most { // the rounding has carried
		unit++
		digits, rest = x.digitsTo(c, unit, exp)
	}
	if c.Err() != nil || rest.IsInf() {
		return indeterminateText
	}

	text := "["
	if x.neg && digits != "" {
		text += "-"
	} else if s.plus {
		text += "+"
	}
	text += s.layout(digits, unit, rest.IsZero())
	if !rest.IsZero() {
		d, e := rest.decimalCeil(c)
		if text += fmt.Sprint(" ± ", d); e+unit != 0 {
			text += fmt.Sprintf("e%+d", e+unit)
		}
	}
	return text + "]"
}

// plan returns the power of ten of the last digit, and the most digits there may be,
// for a midpoint whose first digit is that of 10^exp.
func (s style) plan(c *Context, x *Real, exp int64) (unit, most int64) {
	most = decimalLength(int64(max(x.MidPrec(), leastMidBits))) + 2
	switch {
	case !s.limited || (s.verb == 'f' && exp > max(maxPlainExp, most)):
	case s.verb == 'g':
		most = int64(max(s.prec, 1))
	case s.verb == 'e':
		most = int64(s.prec) + 1
	default:
		most = math.MaxInt64
	}
	switch {
	case most == math.MaxInt64:
		unit = -int64(s.prec)
	case len(x.mant) == 0 && !x.IsExact():
		unit = -maxDecimalExp
	default:
		unit = exp - most + 1
	}
	if !x.IsExact() {
		unit = max(unit, c.Real().SetMag(x.rad).decimalExp(c))
	}
	if s.verb == 'f' && unit > 0 && max(exp, unit) <= maxPlainExp {
		return 0, math.MaxInt64
	}
	return unit, most
}

// digitsTo returns the digits of an integer n near |x|/10^unit, and a bound on the
// distance between the two.
func (x *Real) digitsTo(c *Context, unit, exp int64) (digits string, rest Mag) {
	// This holds n, and 5^unit if that can divide the midpoint, so no exact n is missed.
	var length int64
	if len(x.mant) > 0 {
		length = 4 * max(exp-unit, 0)
	}
	if 0 < unit && unit < int64(x.MidPrec()) {
		length = max(length, int64(x.MidPrec()))
	}
	prec := int(min(length+128, Exact))
	t := c.Real().scale10(c, x, -unit, prec)
	if x.neg {
		t.Neg(t)
	}
	n := t.MidInt(c, new(big.Int), 1)
	n.Rsh(n.Add(n, big.NewInt(1)), 1)
	d := digitizer{j: job.Of(c)}
	return d.text(n), t.Sub(c, t, c.Real().SetInt(n), prec).Upper()
}

// layout writes digits·10^unit. Only an exact number can lose its last zeros, and it
// keeps those that a precision of %e or %f asks for.
func (s style) layout(digits string, unit int64, exact bool) string {
	asked := s.limited && s.verb != 'g'
	if digits == "" {
		if !asked || unit >= 0 || (s.verb == 'e' && !exact) {
			return "0"
		}
		return "0." + strings.Repeat("0", int(-unit))
	}
	exp := unit + int64(len(digits)) - 1
	if exact && !asked {
		digits = strings.TrimRight(digits, "0")
		unit = exp + 1 - int64(len(digits))
	}
	var plain bool
	switch s.verb {
	case 'g':
		plain = exp >= minPlainG && (unit <= 0 || (exact && exp < maxPlainG))
	case 'f':
		plain = (asked || exp >= -maxPlainExp) && (unit <= 0 || exp <= maxPlainExp)
	}
	switch {
	case !plain:
		return strings.TrimSuffix(digits[:1]+"."+digits[1:], ".") + fmt.Sprintf("e%+d", exp)
	case unit >= 0:
		return digits + strings.Repeat("0", int(unit))
	case exp < 0:
		return "0." + strings.Repeat("0", int(-exp-1)) + digits
	}
	return digits[:exp+1] + "." + digits[exp+1:]
}
