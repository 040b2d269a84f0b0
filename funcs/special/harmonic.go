package special

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/internal/domain"
)

// Harmonic sets z to H(x) = ψ(x + 1) + γ, which is 1 + 1/2 + … + 1/x at a natural
// number, and has a pole at each negative integer.
func Harmonic[T ball.Number[T]](c *ball.Context, z, x T, prec int) T {
	if pole := isGammaPole(x) && !x.IsZero(); pole || !admits(c, x, prec) {
		return domain.Reject(c, z, pole, "the harmonic function has a pole at each negative integer")
	}
	if byRealForm(c, z, x, prec, Harmonic) {
		return z
	}
	// These are the only binary values at integers: a later denominator has an odd prime.
	re, im := x.Parts()
	if n, ok := re.Int64(); ok && im == nil && n <= 2 {
		return z.SetInt64([...]int64{0, 2, 3}[n]).Mul2Exp(z, -1).Round(z, prec)
	}
	return sharpen(c, z, x.IsExact(), prec, func(z T, prec int) { harmonicAt(c, z, x, prec) })
}

// harmonicAt is Harmonic for a z that is not x.
func harmonicAt[T ball.Number[T]](c *ball.Context, z, x T, prec int) {
	defer c.Release(c.Mark())
	if isNegligible(x, prec) {
		// H(x) = ζ(2)·x − ζ(3)·x² + … (DLMF 5.7.4), with no coefficient above 2.
		slope := c.Real().Neg(elem.Apery(c, c.Real(), constantBits(x, prec)))
		addTail(z.Mul(c, linear(c, zetaOfTwo(c, prec), slope, x, prec), x, prec), x, 3)
		return
	}
	prec += int(max(0, -x.Upper().Exp())) // these bits cancel
	length := prec
	if re, _ := x.Parts(); isLeft(x) {
		length += bitsAbovePoint(re, maxWholeBits) // for the cotangent
	}
	digammaAt(c, z, plusInt(c, x, 1, length), prec)
	z.AddReal(c, z, elem.Euler(c, c.Real(), prec), prec)
}
