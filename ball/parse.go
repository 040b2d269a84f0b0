package ball

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Parse sets z to a ball that contains every number that text stands for, and returns
// z. The text is a decimal such as -1.5e-7, or what [Real.Format] prints in decimal,
// such as [3.14159265 ± 4e-9]. The brackets are optional, +/- may stand for ±, and a
// midpoint of 0 may be left out. A decimal is exact if prec bits hold it.
//
// Malformed text is an error that matches lastdigit.ErrDomain, and a number above the
// exponent range one that matches lastdigit.ErrLimit. The context records neither, but
// an error that it has is returned. On error z is unchanged.
func (z *Real) Parse(c *Context, text string, prec int) (*Real, error) {
	defer c.Release(c.Mark())
	p := parser{c: c, text: text, rest: text, prec: prec}
	x, _ := p.real()
	if err := p.finish(); err != nil {
		return nil, err
	}
	return z.Set(x), nil
}

// Parse is [Real.Parse] for a, bi, a + bi or a - bi, where a and b are real balls. If b
// has a radius, it needs its brackets.
func (z *Complex) Parse(c *Context, text string, prec int) (*Complex, error) {
	defer c.Release(c.Mark())
	p := parser{c: c, text: text, rest: text, prec: prec}
	re, loose := p.real()
	im := c.Real()
	if p.accept("i") {
		re, im = im, re
	} else if neg := p.accept("-"); neg || p.accept("+") {
		if im, loose = p.real(); neg {
			im.Neg(im)
		}
		p.expect("i")
	} else {
		loose = false
	}
	if loose {
		p.fail(lastdigit.ErrDomain, "an imaginary part with a radius needs brackets")
	}
	if err := p.finish(); err != nil {
		return nil, err
	}
	return z.take(re, im), nil
}

// A parser reads balls into temporaries. After its first error it accepts nothing.
type parser struct {
	c          *Context
	text, rest string
	prec       int
	err        error
}

func (p *parser) fail(kind error, cause string) {
	if p.err == nil {
		p.err = fmt.Errorf("ball: %w: %s", kind, cause)
	}
}

// want fails with what should have come next.
func (p *parser) want(what string) {
	found := "the end"
	if next, size := utf8.DecodeRuneInString(p.rest); size > 0 {
		found = strconv.QuoteRune(next)
	}
	column := utf8.RuneCountInString(p.text[:len(p.text)-len(p.rest)]) + 1
	p.fail(lastdigit.ErrDomain, fmt.Sprintf("expected %s at column %d, found %s", what, column, found))
}

func (p *parser) finish() error {
	if p.skipSpace(); p.rest != "" {
		p.want("the end")
	}
	if err := p.c.Err(); err != nil {
		return err
	}
	return p.err
}

func (p *parser) skipSpace() { p.rest = strings.TrimLeftFunc(p.rest, unicode.IsSpace) }

// take passes over token, if it comes at once.
func (p *parser) take(token string) (ok bool) {
	if p.err == nil {
		p.rest, ok = strings.CutPrefix(p.rest, token)
	}
	return ok
}

// accept is take after any spaces.
func (p *parser) accept(token string) bool {
	p.skipSpace()
	return p.take(token)
}

func (p *parser) expect(token string) {
	if !p.accept(token) {
		p.want("'" + token + "'")
	}
}

// real reads a ball, and reports whether it has a radius but no brackets.
func (p *parser) real() (x *Real, loose bool) {
	x = p.c.Real()
	if p.accept(indeterminateText) {
		return x.SetIndeterminate(), false
	}
	plusMinus := func() bool { return p.accept("±") || p.accept("+/-") }
	bracket, wide := p.accept("["), plusMinus()
	if !wide {
		neg := p.sign()
		if p.decimal(x, p.prec); neg {
			x.Neg(x)
		}
		wide = plusMinus()
	}
	if wide {
		p.skipSpace()
		x.AddError(p.decimal(p.c.Real(), 2*magBits).Upper())
	}
	if bracket {
		p.expect("]")
	}
	if !x.IsFinite() {
		p.fail(lastdigit.ErrLimit, "the number is above the exponent range")
	}
	return x, wide && !bracket
}

func (p *parser) sign() (neg bool) { return !p.take("+") && p.take("-") }

func (p *parser) digits() string {
	rest := strings.TrimLeft(p.rest, "0123456789")
	digits := p.rest[:len(p.rest)-len(rest)]
	p.rest = rest
	return digits
}

// decimal reads a number without a sign into z.
func (p *parser) decimal(z *Real, prec int) *Real {
	digits, exp := p.digits(), int64(0)
	if p.take(".") {
		fraction := p.digits()
		digits, exp = digits+fraction, -int64(len(fraction))
	}
	if digits == "" {
		p.want("a digit")
	}
	if p.take("e") || p.take("E") {
		exp += p.exponent()
	}
	significant := strings.TrimRight(digits, "0")
	exp += int64(len(digits) - len(significant))
	significant = strings.TrimLeft(significant, "0")
	length := int64(len(significant)) * 10 / 3
	if p.err != nil || significant == "" || !job.Of(p.c).Fits(length) {
		return z
	}
	// An exponent that is held back still leaves the range, and the ball from an underflow
	// holds all smaller numbers.
	exp = max(-maxDecimalExp, min(exp, maxDecimalExp))
	d := digitizer{j: job.Of(p.c)}
	n := p.c.Real().SetInt(d.read(significant))
	// A fraction that is a binary number is no longer than its digits.
	if exp >= 0 || !strings.HasSuffix(significant, "5") || !z.scale10(p.c, n, exp, n.MidPrec()+8).IsExact() {
		z.scale10(p.c, n, exp, keptBits(prec)+8)
	}
	return z.Round(z, prec)
}

// exponent reads a signed integer, and holds it far past maxDecimalExp.
func (p *parser) exponent() int64 {
	neg, digits, e := p.sign(), p.digits(), int64(0)
	if digits == "" {
		p.want("a digit of the exponent")
	}
	for _, digit := range digits {
		e = min(10*e+int64(digit-'0'), 2*maxDecimalExp)
	}
	if neg {
		return -e
	}
	return e
}
