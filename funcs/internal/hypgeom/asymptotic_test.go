package hypgeom_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/internal/hypgeom"
	"github.com/lastdigit-go/lastdigit/funcs/special"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
)

// At this precision, for |w| up to 60, package special uses convergent series.
const convergentBits = 300

// drawTricomi returns parameters a and b, and w^a·U(a, a−b+1, w).
func drawTricomi(t *rapid.T, c *ball.Context, w *ball.Complex) (a, b, value *ball.Complex) {
	const prec = convergentBits
	p, value, factor := float64(rapid.IntRange(-60, 60).Draw(t, "p"))/8+1.0/16, new(ball.Complex), new(ball.Complex)
	if rapid.Bool().Draw(t, "Bessel") {
		// √(w/π)·e^(w/2)·K(p, w/2)
		half := c.Complex().Mul2Exp(w, -1)
		special.BesselK(c, value, c.Real().SetFloat64(p), half, prec)
		factor.QuoReal(c, w, elem.Pi(c, c.Real(), prec), prec).Sqrt(c, factor, prec)
		return number(0.5+p, 0), number(0.5-p, 0), value.Mul(c, value, factor, prec).Mul(c, value, elem.Exp(c, half, half, prec), prec)
	}
	// w^a·e^w·Γ(1−a, w)
	q := float64(rapid.IntRange(-3, 3).Draw(t, "q"))
	special.GammaUpper(c, value, number(1-p, -q), w, prec).Mul(c, value, elem.Pow(c, factor, w, number(p, q), prec), prec)
	return number(p, q), number(1, 0), value.Mul(c, value, elem.Exp(c, factor, w, prec), prec)
}

func TestRemainderIsBoundedInEveryDirection(t *testing.T) {
	const prec = convergentBits
	testkit.Check(t, func(t *rapid.T) {
		c := ball.NewContext()
		size := rapid.Float64Range(1, 60).Draw(t, "size")
		sin, cos := math.Sincos(float64(rapid.IntRange(-16, 16).Draw(t, "angle")) * math.Pi / 16)
		w := number(size*cos, size*sin)
		a, b, rest := drawTricomi(t, c, w)

		z := new(ball.Complex)
		if hypgeom.Asymptotic(c, z, hypgeom.Of(a), hypgeom.Of(b), w, rapid.IntRange(2, 50).Draw(t, "prec")) {
			require.True(t, holds(z, rest, ball.Mag{}))
		}
		term, f := number(1, 0), c.Complex()
		for n := int64(1); n < 70; n++ {
			rest.Sub(c, rest, term, prec)
			term.Mul(c, term, f.AddInt64(c, a, n-1, prec), prec).Mul(c, term, f.AddInt64(c, b, n-1, prec), prec)
			term.QuoInt64(c, term, -n, prec).Quo(c, term, w, prec)
			require.Greater(t, rest.Accuracy(), 20)
			require.True(t, rest.Lower().Less(term.Upper().Mul(hypgeom.RemainderFactor(c, hypgeom.Of(a), hypgeom.Of(b), w, n))), n)
		}
	})
}
