package poly

import (
	"errors"
	"fmt"
	"math/big"
	"math/bits"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/radix"
)

const maxNesting = 500

// Parse sets z to the polynomial in x that text describes, such as
// "x^20 - 2(1000x-1)^2" or "(x+3.1)^3*(x-623/100)".
//
// Numbers are exact decimals, with an optional exponent as in 1.5e-3. The
// operators are + - * / and ^ (or **), and * may be left out before x or a
// parenthesis; 1/2x is half of x. A divisor must be constant, and an exponent a
// whole number. Text that is not a polynomial gives [lastdigit.ErrDomain].
func Parse(z *Poly, text string, opts ...lastdigit.Option) (*Poly, error) {
	return store("poly.Parse", z, opts, func(j *job.Job) Poly {
		p := &parser{job: j, text: text, rest: text}
		value := p.sum()
		if p.peek() != "" {
			p.expected("an operator")
		}
		return value.lowered(0)
	})
}

// A shifted is a polynomial times x^shift, so that a high term costs no more than a low one.
type shifted struct {
	Poly
	shift int
}

func (s shifted) lowered(shift int) Poly {
	return Poly{intpoly.Inflate(s.num, 1, s.shift-shift), s.den}
}

func (s shifted) degree() float64 { return float64(s.Degree() + s.shift) }

// newShifted moves every factor x of p into the shift.
func newShifted(p Poly, shift int) shifted {
	low := p.num.Valuation()
	if low < 0 {
		return shifted{}
	}
	return shifted{Poly{p.num[low:], p.den}, shift + low}
}

type parser struct {
	job        *job.Job
	text, rest string
	depth      int
}

// peek skips space and returns the next character, or "" at the end or after an error.
func (p *parser) peek() string {
	if p.job.Failed() {
		return ""
	}
	p.rest = strings.TrimLeftFunc(p.rest, unicode.IsSpace)
	_, size := utf8.DecodeRuneInString(p.rest)
	return p.rest[:size]
}

// take consumes the first of the tokens that comes next, if any does.
func (p *parser) take(tokens ...string) (found bool) {
	for i := 0; i < len(tokens) && !found && p.peek() != ""; i++ {
		p.rest, found = strings.CutPrefix(p.rest, tokens[i])
	}
	return found
}

// fail records an error at the place where rest was left to read.
func (p *parser) fail(rest, cause string) {
	if !p.job.Failed() {
		p.job.FailDomain(fmt.Sprintf("column %d: %s", utf8.RuneCountInString(p.text[:len(p.text)-len(rest)])+1, cause))
	}
}

func (p *parser) expected(what string) {
	found := "the end"
	if next := p.peek(); next != "" {
		found = strconv.Quote(next)
	}
	p.fail(p.rest, "expected "+what+", found "+found)
}

// sum adds its terms in a balanced tree, which it builds as a binary counter counts.
func (p *parser) sum() shifted {
	var stack []shifted
	for count, more := uint(1), true; more; count++ {
		stack = append(stack, p.product())
		p.job.Hold(stack[len(stack)-1].counted(p.job))
		next := p.peek()
		more = next == "+" || next == "-" || next == "−"
		for merges := bits.TrailingZeros(count); len(stack) > 1 && (merges > 0 || !more); merges-- {
			a, b := stack[len(stack)-2], stack[len(stack)-1]
			shift := min(a.shift, b.shift)
			stack = append(stack[:len(stack)-2], newShifted(add(p.job, a.lowered(shift), b.lowered(shift)), shift))
			p.job.Hold(stack[len(stack)-1].counted(p.job) - a.counted(p.job) - b.counted(p.job))
		}
	}
	p.job.Drop(stack[0].counted(p.job))
	return stack[0]
}

func (p *parser) product() shifted {
	for value := p.signed(); ; {
		var factor shifted
		switch next, start := p.peek(), p.rest; {
		case p.take("/"):
			factor = p.reciprocal(p.signedAfter(value), start)
		case p.take("*", "·", "×"), next == "(", next == "x", next == "X":
			factor = p.signedAfter(value)
		default:
			return value
		}
		if fitsDegree(p.job, value.degree()+factor.degree()) {
			value = newShifted(mul(p.job, value.Poly, factor.Poly), value.shift+factor.shift)
		}
	}
}

func (p *parser) reciprocal(s shifted, start string) shifted {
	switch {
	case s.degree() < 0:
		p.fail(start, "division by zero")
	case s.degree() > 0:
		p.fail(start, "a polynomial cannot divide by an expression in x")
	default:
		return shifted{Poly: invSeries(p.job, s.Poly, 1)}
	}
	return shifted{}
}

// signedAfter is signed, while an operand waits in memory.
func (p *parser) signedAfter(waiting shifted) shifted {
	bytes := waiting.counted(p.job)
	defer p.job.Drop(bytes)
	p.job.Hold(bytes)
	return p.signed()
}

func (p *parser) signed() shifted {
	p.depth++
	defer func() { p.depth-- }()
	switch {
	case p.depth > maxNesting:
		p.job.FailLimit(fmt.Sprintf("the text nests more than %d deep", maxNesting))
		return shifted{}
	case p.take("+"):
		return p.signed()
	case p.take("-", "−"):
		value := p.signed()
		return shifted{value.neg(), value.shift}
	}
	base, start := p.atom(), p.rest
	if !p.take("^", "**") {
		return base
	}
	exponent := p.signedAfter(base)
	if exponent.degree() > 0 || !intpoly.IsOne(exponent.denominator()) {
		p.fail(start, "the exponent is not a whole number")
		return shifted{}
	}
	return p.power(base, exponent.Coeff(0).Num(), start)
}

func (p *parser) power(base shifted, exponent *big.Int, start string) shifted {
	if exponent.Sign() < 0 {
		base = p.reciprocal(base, start)
	}
	if exponent.BitLen() > 64 {
		p.job.FailLimit("an exponent is 2^64 or more")
	}
	n := new(big.Int).Abs(exponent).Uint64()
	if !fitsDegree(p.job, base.degree()*float64(n)) {
		return shifted{}
	}
	return newShifted(pow(p.job, base.Poly, n), base.shift*int(n))
}

func (p *parser) atom() shifted {
	switch {
	case p.take("x", "X"):
		return shifted{Poly{num: intpoly.Of(1)}, 1}
	case p.take("("):
		value := p.sum()
		if !p.take(")") {
			p.expected(`")"`)
		}
		return value
	}
	return p.number()
}

func (p *parser) digits() string {
	start := p.rest
	p.rest = strings.TrimLeft(start, "0123456789")
	return start[:len(start)-len(p.rest)]
}

// follows consumes one of the given characters if it comes next, with no space before it.
func (p *parser) follows(characters string) bool {
	if p.rest == "" || strings.IndexByte(characters, p.rest[0]) < 0 {
		return false
	}
	p.rest = p.rest[1:]
	return true
}

func (p *parser) number() shifted {
	start, digits, places := p.rest, p.digits(), 0
	if p.follows(".") {
		decimals := p.digits()
		digits, places = digits+decimals, len(decimals)
	}
	if digits == "" {
		p.rest = start
		p.expected(`a number, x or "("`)
		return shifted{}
	}
	exponent := new(big.Int)
	if p.follows("eE") {
		negative := p.follows("-")
		if !negative {
			p.follows("+")
		}
		written := p.digits()
		if written == "" {
			p.expected("the digits of an exponent")
			return shifted{}
		}
		if exponent = p.integer(written); negative {
			exponent.Neg(exponent)
		}
	}
	scale := p.power(shifted{Poly: Poly{num: intpoly.Of(10)}}, exponent.Sub(exponent, big.NewInt(int64(places))), start)
	return shifted{Poly: mul(p.job, Poly{num: intpoly.Poly{p.integer(digits)}.Trim()}, scale.Poly)}
}

// integer returns the value of decimal digits, or 0 if the job fails.
func (p *parser) integer(digits string) *big.Int {
	n := new(big.Int)
	_, err := radix.ParseInt(n, digits, 10, p.job.AsOption())
	p.job.Fail(errors.Unwrap(err))
	return n
}
