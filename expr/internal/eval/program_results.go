package eval

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
)

// takeOver returns the result of a [Program] as a value, and a machine that knows
// that a [Formula] might have found it exactly.
func takeOver(c *ball.Context, x *ball.Complex, prec int) (*number.Machine, number.Value) {
	r := &run{target: prec}
	m := r.begin(c, prec)
	m.Defer()
	return &m, m.EnclosedComplex(new(ball.Complex).Set(x))
}

// PrintBall prints the result of a [Program], if that gives just what [Formula.Print] would.
func PrintBall(c *ball.Context, x *ball.Complex, style number.Style, prec int) (out Printed, decided bool) {
	m, v := takeOver(c, x, prec)
	if out.Base = style.Base; !v.IsReal() && v.MayBeReal() {
		return out, false
	}
	decided = out.set(number.Printer{Machine: m, Style: style, Doubted: new(bool), WholeIntegers: true}, v, false)
	return out, decided && !m.Job.Failed()
}

// RoundBall is [Formula.Places] for the result of a [Program], or nil if that does not decide it.
func RoundBall(c *ball.Context, x *ball.Complex, places int, mode big.RoundingMode, prec int) *big.Int {
	m, v := takeOver(c, x, prec)
	if !v.IsReal() {
		return nil
	}
	n, _ := m.RoundToPlaces(v.Re, 10, int64(places), mode)
	return n
}

// RationalsMayDoBetter is for a result from exact numbers. They may where half the bits
// have cancelled, or where the value looks short, and a caller's rounding needs it exactly.
func RationalsMayDoBetter(x *ball.Real, prec int) bool {
	const chanceBits = 16
	accuracy := min(x.Accuracy(), prec)
	return !x.IsExact() && (accuracy < prec/2 || !x.Decides(accuracy-chanceBits))
}
