package radix

import (
	"bytes"
	"fmt"
	"math/big"
	"strconv"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/radix/internal/decimal"
)

// FormatInt returns x in decimal.
func FormatInt(x *big.Int, opts ...lastdigit.Option) (string, error) {
	j := job.New(opts)
	var text []byte
	if x == nil {
		j.FailDomain("the argument is nil")
	} else {
		text = decimal.AppendInt(j, nil, x)
	}
	return result(j, "radix.FormatInt", text)
}

func result(j *job.Job, function string, text []byte) (string, error) {
	if j.Failed() {
		return "", j.ErrIn(function)
	}
	return string(text), nil
}

// FormatFloat returns x as [big.Float.Text] does, in the formats 'e', 'E', 'f',
// 'g', 'G', 'b', 'p', 'x' and 'X'. Decimal digits are rounded to nearest, with
// ties to even. A negative prec selects the fewest digits that read back as x
// at x's precision.
func FormatFloat(x *big.Float, format byte, prec int, opts ...lastdigit.Option) (string, error) {
	c := ball.NewContext(opts...)
	defer c.Close()
	j := job.Of(c)
	var text []byte
	switch {
	case x == nil:
		j.FailDomain("the argument is nil")
	case bytes.IndexByte([]byte("eEfgGbpxX"), format) < 0:
		j.FailDomain(fmt.Sprintf("unknown format %q", format))
	case !j.Affords(job.WorkSpace(int64(x.MinPrec()))):
	case x.IsInf() || format == 'p':
		text = x.Append(nil, 'p', 0)
	case format == 'x' || format == 'X':
		text = formatHex(j, x, format, prec)
	default:
		if x.Signbit() {
			text = append(text, '-')
		}
		size := c.Real().SetFloat(c, x)
		text = appendMagnitude(c, text, size.Abs(size), x.Prec(), format, prec)
	}
	return result(j, "radix.FormatFloat", text)
}

// formatHex leaves the work to math/big, whose hexadecimal output is linear.
func formatHex(j *job.Job, x *big.Float, format byte, prec int) []byte {
	switch {
	case x.Mode() > big.ToPositiveInf:
		j.FailDomain("the argument has no valid rounding mode")
	case j.FitsEstimate(4 * float64(prec)):
		text := x.Append(nil, 'x', prec)
		if format == 'X' {
			return bytes.ToUpper(text)
		}
		return text
	}
	return nil
}

func appendMagnitude(c *ball.Context, buf []byte, x *ball.Real, bits uint, format byte, prec int) []byte {
	j := job.Of(c)
	if format == 'b' {
		return appendBinary(c, buf, x, bits)
	}
	if !j.FitsEstimate(float64(prec) * decimal.BitsPerDigit) {
		return nil
	}
	var n decimal.Number
	switch {
	case prec < 0:
		n = shortest(c, x, bits)
	case format == 'f':
		if scaled, _ := decimal.RoundScaled(c, x, int64(prec), big.ToNearestEven); scaled != nil {
			n = numberOf(j, scaled, int64(prec))
		}
	case format == 'e' || format == 'E':
		n, _ = decimal.Round(c, x, prec+1, big.ToNearestEven)
	default:
		n, _ = decimal.Round(c, x, max(prec, 1), big.ToNearestEven)
	}
	n.Digits = bytes.TrimRight(n.Digits, "0")

	if format == 'g' || format == 'G' {
		widest := int64(max(prec, 1))
		if prec < 0 {
			widest = 6
		}
		if prec, format = -1, format-'g'+'e'; n.Exp >= -4 && n.Exp < widest {
			format = 'f'
		}
	}
	if format != 'f' {
		return appendScientific(buf, n, format, prec)
	}
	if prec < 0 && !j.FitsEstimate(float64(max(n.Exp, -n.Exp))*decimal.BitsPerDigit) {
		return nil
	}
	return appendFixed(buf, n, prec)
}

// numberOf returns the digits of n·10^−scale.
func numberOf(j *job.Job, n *big.Int, scale int64) decimal.Number {
	if n.Sign() == 0 {
		return decimal.Number{}
	}
	digits := decimal.AppendInt(j, nil, n)
	return decimal.Number{Digits: digits, Exp: int64(len(digits)) - 1 - scale}
}

// appendDigits appends the digits at places from up to to, with zeros outside those given.
func appendDigits(buf, digits []byte, from, to int) []byte {
	for ; from < to && from < 0; from++ {
		buf = append(buf, '0')
	}
	if end := min(to, len(digits)); from < end {
		buf, from = append(buf, digits[from:end]...), end
	}
	for ; from < to; from++ {
		buf = append(buf, '0')
	}
	return buf
}

// appendFraction appends a point and count digits from place from, or all that
// remain if count is negative.
func appendFraction(buf, digits []byte, from, count int) []byte {
	if count < 0 {
		count = len(digits) - from
	}
	if count <= 0 {
		return buf
	}
	return appendDigits(append(buf, '.'), digits, from, from+count)
}

func appendFixed(buf []byte, n decimal.Number, prec int) []byte {
	point := int(n.Exp) + 1
	return appendFraction(appendDigits(buf, n.Digits, min(0, point-1), point), n.Digits, point, prec)
}

func appendScientific(buf []byte, n decimal.Number, letter byte, prec int) []byte {
	buf = appendFraction(appendDigits(buf, n.Digits, 0, 1), n.Digits, 1, prec)
	return fmt.Appendf(append(buf, letter), "%+03d", n.Exp)
}

// appendBinary appends x as a decimal integer of the given bit length, and a power of two.
func appendBinary(c *ball.Context, buf []byte, x *ball.Real, bits uint) []byte {
	if x.IsZero() || !x.IsFinite() {
		return append(buf, '0')
	}
	exp := x.MidExp() - int64(bits)
	buf = append(decimal.AppendInt(job.Of(c), buf, x.MidInt(c, new(big.Int), -exp)), 'p')
	if exp >= 0 {
		buf = append(buf, '+')
	}
	return strconv.AppendInt(buf, exp, 10)
}
