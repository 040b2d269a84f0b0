package number

import (
	"errors"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/lastdigit-go/lastdigit/expr/internal/syntax"
	"github.com/lastdigit-go/lastdigit/radix"
)

// Literal returns the number that l spells.
func (m *Machine) Literal(l syntax.Literal) Value {
	exponent := m.parseDecimal(strings.TrimLeft(l.Exponent, "+-"))
	if strings.HasPrefix(l.Exponent, "-") {
		exponent.Neg(exponent)
	}
	all := l.Whole + l.Fraction
	digits := strings.TrimRight(all, "0")
	places := int64(len(l.Whole) - len(digits))
	var x Scalar
	if l.Base == 10 {
		x = m.shift(FromInt(m.parseDecimal(digits)), exponent.Add(exponent, big.NewInt(places)))
	} else if width := math.Ilogb(float64(l.Base)); digits != "" && m.Job.Fits(int64(width)*int64(len(digits))) {
		exponent.Add(exponent, big.NewInt(places*int64(width)))
		x = m.Mul(FromInt(m.parseBinary(digits, width)), m.powerOfTwo(exponent))
	}
	if l.Imaginary {
		return Value{Im: x}
	}
	return Value{Re: x}
}

func (m *Machine) parseDecimal(digits string) *big.Int {
	n := new(big.Int)
	if short, err := strconv.ParseUint(digits[:min(len(digits), 21)], 10, 64); digits == "" || err == nil && len(digits) < 21 {
		return n.SetUint64(short)
	}
	_, err := radix.ParseInt(n, digits, 10, m.Job.AsOption())
	m.Job.Fail(errors.Unwrap(err))
	return n
}

// parseBinary reads digits of the given width in bits. big.Int.SetString is
// quadratic in base 8.
func (m *Machine) parseBinary(digits string, width int) *big.Int {
	const leaf = 1000
	if len(digits) <= leaf {
		n, _ := new(big.Int).SetString(digits, 1<<width)
		return n
	}
	low := len(digits) / 2
	n := m.parseBinary(digits[:len(digits)-low], width)
	return m.Job.Lsh(n, n, uint(low*width)).Or(n, m.parseBinary(digits[len(digits)-low:], width))
}

func (m *Machine) powerOfTwo(n *big.Int) Scalar {
	if n.BitLen() > ScaleBits {
		m.Job.FailLimit("a binary exponent must be below 2^54; write a power of 2 instead")
		return Unknown()
	}
	z := m.AsBall(Small(1))
	return m.Enclosed(z.Mul2Exp(z, n.Int64()))
}
