package special_test

import (
	"math/big"
	"math/cmplx"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/special"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

func exactComplex(x complex128) *ball.Complex {
	return balls.Complex(new(ball.Real).SetFloat64(real(x)), new(ball.Real).SetFloat64(imag(x)))
}

// fortyDigits returns a ball around a number that was rounded to 40 digits.
func fortyDigits(t *testing.T, c *ball.Context, text string) *ball.Real {
	t.Helper()
	r, ok := new(big.Rat).SetString(text)
	require.True(t, ok)
	z := new(ball.Real).SetRat(c, r, 200)
	return z.AddError(z.Upper().Mul2Exp(-128))
}

// The values are mpmath's x**a*hyperu(a, b, x), which on the cut is that of the upper side.
func TestAsymptoticU(t *testing.T) {
	for _, test := range []struct {
		a, b, x complex128
		re, im  string
	}{
		{0.5, 0.5, 100, "9.950731878244697473807371967812446365168e-1", "0"},
		{1, 1, -120, "1.008475815263922808790054942055260711651", "2.890635223046035607821962847117091728565e-50"},
		{0.5, 1, 120i, "9.999804773914766800005803906746949837357e-1", "2.082994540579921433549023325546799859518e-3"},
		{2.75, -1.5, 150, "9.107360931733349172860912753377881879956e-1", "0"},
		{-3, 0.5, 2, "-1.71875e-1", "0"},
		{1.5, 4.5, -3, "4.166666666666666666666666666666666666667e-1", "0"},
		{1 + 2i, 0.5 - 1i, 130 - 40i, "1.043975930251325115775475855588976482257", "-3.458436860650081126117558792190980504552e-2"},
		{0.25, 12, -150 + 1i, "9.827813483132119979180809447637853959118e-1", "-1.103379224424379298478690699018108798931e-4"},
		{0.25, 12, -150 - 1i, "9.827813483132119979180809447637853959118e-1", "1.103379224424379298478690699018108798931e-4"},
		{10, 1, -200, "1.697066073873347904440491749381500935427", "1.133356119699437751137196853235236909737e-54"},
		{1i, 3, -140, "9.929075537266326577029803373389506721222e-1", "-1.418367787073355252876487397904850612517e-2"},
		{0.5, 0.5, 0x1p100, "9.999999999999999999999999999996055695474e-1", "0"},
		{20.5, 41, -30 + 300i, "2.165935019232986236095982552771526986953e-1", "-8.526385841028690649865263072685969303485e-1"},
		{0.75, 0.25, 12, "9.199083866279990679805003801699503750062e-1", "0"},
		{0.75, 0.25, -12, "1.118700497384311111898849031134689126465", "4.010118761473504745098864283891534307064e-4"},
		{3, 9.5, -20 + 7i, "4.788950182885749697736551814905840263615e-1", "-1.139235575331031986698303289932628776573e-1"},
	} {
		c := ball.NewContext()
		want := balls.Complex(fortyDigits(t, c, test.re), fortyDigits(t, c, test.im))
		for prec := 1; prec <= 100; prec++ {
			a, b, x := exactComplex(test.a), exactComplex(test.b), exactComplex(test.x)
			got := special.AsymptoticU(c, new(ball.Complex), a, b, x, prec)
			assert.True(t, balls.OverlapComplex(got, want), "%v at %d bits: %v", test, prec, got)
			if got.IsFinite() || cmplx.Abs(test.x) >= 100 {
				assert.GreaterOrEqual(t, got.Accuracy(), prec-12, "%v at %d bits", test, prec)
			}
			if imag(test.x) == 0 && imag(test.a) == 0 {
				assert.True(t, balls.OverlapComplex(got, c.Complex().Conj(want)), "%v from below, at %d bits", test, prec)
				assert.True(t, balls.Overlap(special.AsymptoticU(c, c.Real(), &a.Re, &b.Re, &x.Re, prec), &want.Re), "%v at %d bits", test, prec)
			}
			for _, wide := range []*ball.Complex{a, b, x} {
				wide.AddError(ball.Pow2(-int64(prec/2) - 4))
				wide.AddReal(c, wide, c.Real().SetMag(ball.Pow2(-int64(prec/2)-5)), ball.Exact)
			}
			assert.True(t, balls.OverlapComplex(special.AsymptoticU(c, a, a, b, x, prec), want), "%v on wide balls, at %d bits", test, prec)
		}
		require.NoError(t, c.Err())
	}
}

func TestAsymptoticUDeclines(t *testing.T) {
	c, half := ball.NewContext(), exactComplex(0.5)
	for _, x := range []*ball.Complex{exactComplex(0), exactComplex(5), exactComplex(1000).AddError(ball.Pow2(10)), new(ball.Complex).SetIndeterminate()} {
		assert.False(t, special.AsymptoticU(c, c.Complex(), half, half, x, 64).IsFinite(), "%v", x)
	}
	assert.False(t, special.AsymptoticU(c, c.Complex(), exactComplex(1e30), half, exactComplex(1000), 64).IsFinite())
	require.NoError(t, c.Err())
	special.AsymptoticU(c, c.Complex(), half, half, exactComplex(1e300), ball.Exact)
	require.ErrorIs(t, c.Err(), lastdigit.ErrLimit)
}
