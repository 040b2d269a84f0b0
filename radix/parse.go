package radix

import (
	"math/big"
	"strings"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/radix/internal/decimal"
)

// ParseInt sets z to the integer in text, as [big.Int.SetString] does, and
// returns it; a nil z is allocated. The base is 2, 8, 10, 16, or 0 to let a
// prefix choose it and to allow underscores.
func ParseInt(z *big.Int, text string, base int, opts ...lastdigit.Option) (*big.Int, error) {
	j := job.New(opts)
	s, neg := newScanner(j, text, base)
	if base == 0 && !s.prefixed && strings.HasPrefix(text[s.at:], "0") {
		s.base = 8
	}
	digits := s.digits(s.base)
	s.require(digits != "" && s.at == len(text))
	n := s.value(digits)
	if j.Failed() {
		return nil, j.ErrIn("radix.ParseInt")
	}
	if neg {
		n.Neg(n)
	}
	if z == nil {
		return n, nil
	}
	return z.Set(n), nil
}

// ParseFloat sets z to the number in text, written as for [big.Float.Parse], and
// returns it; a nil z is allocated. The value is rounded once, to z's precision
// (64 if that is 0) in z's mode, and z.Acc is true. An exponent out of range
// gives ±Inf or ±0.
func ParseFloat(z *big.Float, text string, base int, opts ...lastdigit.Option) (*big.Float, error) {
	c := ball.NewContext(opts...)
	defer c.Close()
	j := job.Of(c)
	if z == nil {
		z = new(big.Float)
	}
	s, neg := newScanner(j, text, base)
	if rest := text[s.at:]; !s.prefixed && (rest == "Inf" || rest == "inf") && !j.Failed() {
		return z.SetInf(neg), nil
	}
	x, tens := s.number(c)
	if neg {
		x.Neg(x)
	}
	// The loop ends: on a boundary the power of five divides the result or the
	// digits, so that scaling is exact at some precision.
	if c.Round(z, ball.Exact, func(y *ball.Real, prec int) { decimal.Scale(c, y, x, tens, prec) }) != nil {
		return nil, j.ErrIn("radix.ParseFloat")
	}
	if neg && x.IsZero() {
		z.Neg(z)
	}
	return z, nil
}

// farExponent is an exponent that no number of digits brings back into range.
const farExponent = 1 << 50

// number reads the rest of the text as x·10^tens, with x in a temporary.
func (s *scanner) number(c *ball.Context) (x *ball.Real, tens int64) {
	whole, fraction := s.digits(s.base), ""
	if s.accept(".") != 0 {
		fraction = s.digits(s.base)
	}
	s.require(whole != "" || fraction != "")

	var twos int64
	switch s.accept("eEpP") {
	case 'e', 'E':
		tens = s.exponent()
	case 'p', 'P':
		twos = s.exponent()
	}
	s.require(s.at == len(s.text))

	if s.base == 10 {
		tens -= int64(len(fraction))
	} else {
		twos -= int64(len(fraction)) * int64(s.digitBits())
	}
	x = c.Real().SetInt(s.value(whole + fraction))
	return x.Mul2Exp(x, twos), tens
}

func (s *scanner) exponent() (e int64) {
	neg, digits := s.accept("+-") == '-', s.digits(10)
	s.require(digits != "")
	for _, d := range []byte(digits) {
		e = min(10*e+int64(d-'0'), farExponent)
	}
	if neg {
		return -e
	}
	return e
}
