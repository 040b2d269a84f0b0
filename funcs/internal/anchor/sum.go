package anchor

import (
	"cmp"
	"slices"

	"github.com/lastdigit-go/lastdigit/ball"
)

// A Sum is a number kept as a list of terms, which may be astronomically far
// apart. Its arithmetic never rounds. Results share terms with the operands, or
// are temporaries of the context.
type Sum []*ball.Real

// Of returns the sum of the terms.
func Of(terms ...*ball.Real) Sum { return slices.DeleteFunc(slices.Clone(terms), (*ball.Real).IsZero) }

// Int returns n.
func Int(c *ball.Context, n int64) Sum { return Of(c.Real().SetInt64(n)) }

// Plus returns x + y.
func (x Sum) Plus(c *ball.Context, y Sum) Sum { return slices.Concat(x, y).compact(c) }

// Minus returns x − y.
func (x Sum) Minus(c *ball.Context, y Sum) Sum { return x.Plus(c, y.Scaled(c, -1)) }

// Scaled returns n·x.
func (x Sum) Scaled(c *ball.Context, n int64) Sum { return x.Times(c, Int(c, n)) }

// Times returns x·y.
func (x Sum) Times(c *ball.Context, y Sum) Sum {
	z := make(Sum, 0, len(x)*len(y))
	for _, a := range x {
		for _, b := range y {
			z = append(z, c.Real().Mul(c, a, b, ball.Exact))
		}
	}
	return z.compact(c)
}

// nearBits is the widest gap across which two terms are joined.
const nearBits = 64

// compact reorders x and joins the terms that are near each other. Exact terms
// thus cancel before an inexact factor can keep them from doing so.
func (x Sum) compact(c *ball.Context) Sum {
	slices.SortFunc(x, func(a, b *ball.Real) int { return cmp.Compare(b.Upper().Exp(), a.Upper().Exp()) })
	z := x[:0]
	for _, term := range x {
		// Exact and inexact terms are joined only with their own kind.
		last := len(z) - 1
		for last >= 0 && z[last].IsExact() != term.IsExact() {
			last--
		}
		if last < 0 || term.Upper().Exp() < z[last].Upper().Exp()-int64(z[last].MidPrec())-nearBits {
			z = append(z, term)
		} else if z[last] = join(c, z[last], term); z[last].IsZero() {
			z = slices.Delete(z, last, last+1)
		}
	}
	return z
}

// join returns a + b in a temporary, without rounding if both are exact.
func join(c *ball.Context, a, b *ball.Real) *ball.Real {
	if a.IsExact() && b.IsExact() {
		return c.Real().Add(c, a, b, ball.Exact)
	}
	return c.Real().Add(c, a, b, max(a.MidPrec(), b.MidPrec())+nearBits)
}

// Value returns, in a temporary, a ball around x. If the terms are exact it is
// good to about prec bits, and is exactly 0 if x is.
func (x Sum) Value(c *ball.Context, prec int) *ball.Real {
	// Once compact, no exact term can cancel more than a bit of a larger one.
	total := c.Real()
	for _, term := range slices.Clone(x).compact(c) {
		total.Add(c, total, term, max(prec, total.MidPrec(), term.MidPrec())+nearBits)
	}
	return total
}

// Sign returns the sign of x, and whether its terms settle that. Exact terms always do.
func (x Sum) Sign(c *ball.Context) (sign int, known bool) {
	defer c.Release(c.Mark())
	total := x.Value(c, nearBits)
	return total.Sign(), total.IsZero() || total.Sign() != 0
}

// A Complex has a Sum for each part.
type Complex struct{ Re, Im Sum }

// OfComplex returns x.
func OfComplex(x *ball.Complex) Complex { return Complex{Of(&x.Re), Of(&x.Im)} }

// Plus returns x + y.
func (x Complex) Plus(c *ball.Context, y Complex) Complex {
	return Complex{x.Re.Plus(c, y.Re), x.Im.Plus(c, y.Im)}
}

// Conj returns the conjugate of x.
func (x Complex) Conj(c *ball.Context) Complex { return Complex{x.Re, x.Im.Scaled(c, -1)} }

// Norm returns |x|².
func (x Complex) Norm(c *ball.Context) Sum { return x.Re.Times(c, x.Re).Plus(c, x.Im.Times(c, x.Im)) }

// Times returns x·y.
func (x Complex) Times(c *ball.Context, y Complex) Complex {
	return Complex{
		x.Re.Times(c, y.Re).Minus(c, x.Im.Times(c, y.Im)),
		x.Re.Times(c, y.Im).Plus(c, x.Im.Times(c, y.Re)),
	}
}

// TimesReal returns x·y.
func (x Complex) TimesReal(c *ball.Context, y Sum) Complex {
	return Complex{x.Re.Times(c, y), x.Im.Times(c, y)}
}
