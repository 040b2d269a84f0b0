package elem_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

func complexAt(x complex128) *ball.Complex {
	return balls.Complex(new(ball.Real).SetFloat64(real(x)), new(ball.Real).SetFloat64(imag(x)))
}

func TestInverseReciprocalsFollowTheirFunctionOnTheAxes(t *testing.T) {
	type form = func(c *ball.Context, z, x *ball.Complex, prec int) *ball.Complex
	c := ball.NewContext()
	for name, pair := range map[string][2]form{
		"Asec": {elem.Asec[*ball.Complex], elem.Acos[*ball.Complex]}, "Asech": {elem.Asech[*ball.Complex], elem.Acosh[*ball.Complex]},
		"Acsc": {elem.Acsc[*ball.Complex], elem.Asin[*ball.Complex]}, "Acsch": {elem.Acsch[*ball.Complex], elem.Asinh[*ball.Complex]},
		"Acot": {elem.Acot[*ball.Complex], elem.Atan[*ball.Complex]}, "Acoth": {elem.Acoth[*ball.Complex], elem.Atanh[*ball.Complex]},
	} {
		for _, unit := range []complex128{1, -1, 1i, -1i} {
			for _, size := range []complex128{0.125, 0.5, 4} {
				got, want := pair[0](c, c.Complex(), complexAt(unit*size), 64), pair[1](c, c.Complex(), complexAt(1/(unit*size)), 64)
				assert.True(t, got.Accuracy() > 55 && balls.OverlapComplex(got, want), "%s(%v)", name, unit*size)
				assert.Equal(t, want.Re.IsZero(), got.Re.IsZero(), "%s(%v)", name, unit*size)
				assert.Equal(t, want.Im.IsZero(), got.Im.IsZero(), "%s(%v)", name, unit*size)
			}
		}
	}
}

func TestValuesAtAndAroundZero(t *testing.T) {
	c := ball.NewContext()
	value := func(z *ball.Complex) complex128 {
		v, decided := z.Complex128(c)
		require.True(t, decided, z)
		return v
	}
	assert.Equal(t, complex(math.Pi/2, 0), value(elem.Acot(c, c.Complex(), c.Complex(), 80)))
	assert.Equal(t, complex(0, math.Pi/2), value(elem.Acoth(c, c.Complex(), c.Complex(), 80)))
	assert.Equal(t, 1+0i, value(elem.Sinc(c, c.Complex(), c.Complex(), 80)))
	for _, e := range []int64{-100, -20, -2} {
		assert.GreaterOrEqual(t, elem.Sinc(c, c.Real(), c.Real().AddError(ball.Pow2(e)), 300).Accuracy(), -2*int(e)-2)
		assert.GreaterOrEqual(t, elem.Sinc(c, c.Complex(), c.Complex().AddError(ball.Pow2(e)), 300).Accuracy(), -2*int(e)-2)
	}
	both := elem.Acot(c, c.Real(), c.Real().AddError(ball.Pow2(-100)), 64)
	assert.True(t, both.IsFinite() && balls.Contains(both, big.NewRat(15708, 10000)) && balls.Contains(both, big.NewRat(-15708, 10000)))
}

func TestHugeRealPartsKeepTheirSigns(t *testing.T) {
	c, x := ball.NewContext(), complexAt(-1e30+1i)
	sech, csch, coth := elem.Sech(c, c.Complex(), x, 64), elem.Csch(c, c.Complex(), x, 64), elem.Coth(c, c.Complex(), x, 64)
	// They are near 2e^x, −2e^x and −1 − 2e^2x.
	assert.Equal(t, []int{1, 1, -1, -1, 1, -1},
		[]int{sech.Re.Sign(), sech.Im.Sign(), csch.Re.Sign(), csch.Im.Sign(), coth.Re.CmpInt64(c, -1), coth.Im.Sign()})
}

func TestFracHoldsTheValueAtEachPoint(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		c := ball.NewContext()
		defer c.Close()
		for range 10 {
			x, point := drawArgument(t)
			r := balls.Mid(point)
			r.SetFrac(new(big.Int).Mod(r.Num(), r.Denom()), r.Denom())
			require.True(t, balls.Contains(elem.Frac(c, x, x, rapid.IntRange(1, 250).Draw(t, "prec")), r))
		}
	})
}
