package number

import (
	"bytes"
	"errors"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/lastdigit-go/lastdigit/radix"
)

// IntText returns n in decimal.
func (m *Machine) IntText(n *big.Int) string {
	if n.IsInt64() {
		return strconv.FormatInt(n.Int64(), 10)
	}
	text, err := radix.FormatInt(n, m.Job.AsOption())
	m.Job.Fail(errors.Unwrap(err))
	return text
}

// RatText returns x as an integer or a fraction.
func (m *Machine) RatText(x *big.Rat) string {
	if x.IsInt() {
		return m.IntText(x.Num())
	}
	return m.IntText(x.Num()) + "/" + m.IntText(x.Denom())
}

// intInBase returns n in the printer's base, with small letters for digits past 9.
func (p Printer) intInBase(n *big.Int) string {
	if p.Base == 10 {
		return p.IntText(n)
	}
	if !p.Job.Hold(2 * int64(float64(n.BitLen())/math.Log2(float64(p.Base)))) {
		return ""
	}
	const leafDigits = 1 << 10
	size := new(big.Int).Abs(n)
	if p.Base&(p.Base-1) == 0 || size.BitLen() <= leafDigits {
		return n.Text(p.Base)
	}
	// big.Int.Text would divide without the backend.
	powers := []*big.Int{p.Job.Pow(new(big.Int), big.NewInt(int64(p.Base)), leafDigits)}
	for top := powers[0]; 2*top.BitLen()-1 <= size.BitLen() && !p.Job.Stopped(); powers = append(powers, top) {
		top = p.Job.Mul(new(big.Int), top, top)
	}
	var text []byte
	var write func(n *big.Int, level int)
	write = func(n *big.Int, level int) { // leafDigits·2^level digits
		switch {
		case p.Job.Stopped():
		case level == 0:
			digits := n.Text(p.Base)
			text = append(append(text, strings.Repeat("0", leafDigits-len(digits))...), digits...)
		default:
			high, low := p.Job.QuoRem(new(big.Int), new(big.Int), n, powers[level-1])
			write(high, level-1)
			write(low, level-1)
		}
	}
	write(size, len(powers))
	return signOf(n) + string(bytes.TrimLeft(text, "0"))
}

func signOf(n *big.Int) string {
	if n.Sign() < 0 {
		return "-"
	}
	return ""
}

// exponentMark is @ in other bases, where e may be a digit.
func (p Printer) exponentMark() byte {
	if p.Base == 10 {
		return 'e'
	}
	return '@'
}
