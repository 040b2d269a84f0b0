package ball

import (
	"math/big"
	"math/bits"
	"strings"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// scale10 sets z to x·10^e, for |e| ≤ maxDecimalExp. The twos and fives come apart, so
// that the power itself may be beyond the exponent range.
func (z *Real) scale10(c *Context, x *Real, e int64, prec int) *Real {
	defer c.Release(c.Mark())
	fives := c.Real().SetInt64(5)
	if PowUint(c, fives, fives, uint64(max(e, -e)), min(prec, Exact)+4); e < 0 {
		z.Quo(c, x, fives, prec)
	} else {
		z.Mul(c, x, fives, prec)
	}
	return z.Mul2Exp(z, e)
}

// maxDecimalExp is past the range of balls as a power of 10, but not as a power of 5.
const maxDecimalExp = 2e17

// decimalLength returns ⌊n·log₁₀ 2⌋, or one less, for 0 ≤ n < 2^63.
func decimalLength(n int64) int64 {
	const log10Of2 = 0x4d104d427de7fbcc // in units of 2^−64
	length, _ := bits.Mul64(uint64(n), log10Of2)
	return int64(length)
}

// leading returns, in a temporary, |m|/10^e for the midpoint m ≠ 0, where e makes that
// at least 1 and less than 10^4.
func (x *Real) leading(c *Context) (t *Real, e int64) {
	if e = decimalLength(max(x.exp, -x.exp)); x.exp < 0 {
		e = -e - 2
	}
	e--
	t = c.Real().SetMid(x)
	return t.scale10(c, t.Abs(t), -e, 128), e
}

// decimalExp returns ⌊log₁₀|m|⌋ for the midpoint m ≠ 0. Just above a power of ten it may
// give one less.
func (x *Real) decimalExp(c *Context) int64 {
	t, e := x.leading(c)
	return e + int64(len(t.MidInt(c, new(big.Int), 0).String())) - 1
}

// decimalCeil returns a digit d and an e with 0 < m ≤ d·10^e.
func (m Mag) decimalCeil(c *Context) (d, e int64) {
	t, e := c.Real().SetMag(m).leading(c)
	upper := t.Upper()
	for d = int64(shiftUp(upper.man, magBits-upper.exp)); d > 9; e++ {
		d = (d + 9) / 10
	}
	return d, e
}

// A digitizer turns long natural numbers to digits and back by halves, so that the
// long products and quotients go to the backend.
type digitizer struct {
	j    *job.Job
	tens []*big.Int // 10^(leafDigits·2^i)
}

// leafDigits is the length that math/big converts.
const leafDigits = 1000

// split returns the most digits below length that a cached power of ten has, and that power.
func (d *digitizer) split(length int) (int, *big.Int) {
	level := bits.Len(uint((length-1)/leafDigits)) - 1
	if d.tens == nil {
		d.tens = append(d.tens, d.j.Pow(new(big.Int), big.NewInt(10), leafDigits))
	}
	for len(d.tens) <= level {
		last := d.tens[len(d.tens)-1]
		d.tens = append(d.tens, d.j.Mul(new(big.Int), last, last))
	}
	return leafDigits << level, d.tens[level]
}

// read returns the number that has these digits.
func (d *digitizer) read(digits string) *big.Int {
	n := new(big.Int)
	switch {
	case d.j.Stopped():
	case len(digits) <= leafDigits:
		n.SetString("0"+digits, 10)
	default:
		low, power := d.split(len(digits))
		d.j.Mul(n, d.read(digits[:len(digits)-low]), power).Add(n, d.read(digits[len(digits)-low:]))
	}
	return n
}

// write appends n < 10^length to out, with leading zeros.
func (d *digitizer) write(out *strings.Builder, n *big.Int, length int) {
	if length <= leafDigits {
		digits := n.String()
		out.WriteString(strings.Repeat("0", length-len(digits)) + digits)
		return
	}
	if low, power := d.split(length); !d.j.Stopped() {
		q, r := d.j.QuoRem(new(big.Int), new(big.Int), n, power)
		d.write(out, q, length-low)
		d.write(out, r, low)
	}
}

// text returns the digits of n ≥ 0, of which 0 has none.
func (d *digitizer) text(n *big.Int) string {
	var out strings.Builder
	d.write(&out, n, int(decimalLength(int64(n.BitLen())))+2)
	return strings.TrimLeft(out.String(), "0")
}
