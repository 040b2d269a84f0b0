package elem

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/frame"
)

var cached struct{ pi, e, ln2, ln10, euler, catalan, apery frame.Constant }

func pi(c *ball.Context, prec int) *ball.Real   { return cached.pi.Shared(c, prec, computePi) }
func ln2(c *ball.Context, prec int) *ball.Real  { return cached.ln2.Shared(c, prec, computeLn2) }
func ln10(c *ball.Context, prec int) *ball.Real { return cached.ln10.Shared(c, prec, computeLn10) }

// Pi sets z to π.
func Pi(c *ball.Context, z *ball.Real, prec int) *ball.Real { return z.Round(pi(c, prec), prec) }

// Ln2 sets z to log 2.
func Ln2(c *ball.Context, z *ball.Real, prec int) *ball.Real { return z.Round(ln2(c, prec), prec) }

// Ln10 sets z to log 10.
func Ln10(c *ball.Context, z *ball.Real, prec int) *ball.Real { return z.Round(ln10(c, prec), prec) }

// E sets z to e.
func E(c *ball.Context, z *ball.Real, prec int) *ball.Real {
	return z.Round(cached.e.Shared(c, prec, computeE), prec)
}

// Euler sets z to Euler's constant γ.
func Euler(c *ball.Context, z *ball.Real, prec int) *ball.Real {
	return z.Round(cached.euler.Shared(c, prec, computeEuler), prec)
}

// Catalan sets z to Catalan's constant.
func Catalan(c *ball.Context, z *ball.Real, prec int) *ball.Real {
	return z.Round(cached.catalan.Shared(c, prec, computeCatalan), prec)
}

// Apery sets z to ζ(3).
func Apery(c *ball.Context, z *ball.Real, prec int) *ball.Real {
	return z.Round(cached.apery.Shared(c, prec, computeApery), prec)
}
