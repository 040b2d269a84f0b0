package series_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/series"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

func guess(c *ball.Context, coordinates ...float64) []*ball.Real {
	x := make([]*ball.Real, len(coordinates))
	for i := range x {
		x[i] = c.Real().SetFloat64(coordinates[i])
	}
	return x
}

// hilbert is Σ (x[j] + bend·x[j]² − 1 − bend)/(i + j + 1) = 0, which x = 1 solves. The
// right side is summed apart, so that its rounding errors do not vanish there.
func hilbert(bend int64) series.System {
	return func(c *ball.Context, f []*ball.Real, jacobian [][]*ball.Real, x []*ball.Real, prec int) {
		entry := c.Real()
		for j := range x {
			slope := c.Real().MulInt64(c, x[j], bend, prec)
			value := c.Real().Set(x[j]).AddMul(c, slope, x[j], prec)
			slope.Mul2Exp(slope, 1).AddInt64(c, slope, 1, prec)
			for i := range f {
				entry.SetInt64(1).QuoInt64(c, entry, int64(i+j+1), prec)
				jacobian[i][j].Mul(c, entry, slope, prec)
				f[i].AddMul(c, entry, value, prec).Sub(c, f[i], entry.MulInt64(c, entry, 1+bend, prec), prec)
			}
		}
	}
}

func TestIllConditionedSystemsGetAllTheirBits(t *testing.T) {
	for _, test := range []struct {
		n, prec int
		bend    int64
	}{{30, 200, 0}, {30, 10, 0}, {40, 64, 0}, {12, 53, 0}, {16, 200, 1}} {
		c := ball.NewContext()
		x := guess(c, make([]float64, test.n)...)
		require.True(t, hilbert(test.bend).Newton(c, x, test.prec), "%+v", test)
		for _, coordinate := range x {
			assert.True(t, balls.Contains(coordinate, big.NewRat(1, 1)), "%+v", test)
			assert.GreaterOrEqual(t, coordinate.Accuracy(), test.prec-3, "%+v", test)
		}
	}
}

func TestEachCoordinateGetsItsOwnBits(t *testing.T) {
	tiny := new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).Lsh(big.NewInt(3), 90))
	for name, test := range map[string]struct {
		root  []*big.Rat
		guess float64
	}{
		"a small coordinate": {[]*big.Rat{big.NewRat(1, 3), tiny}, 0.25},
		"a far guess":        {[]*big.Rat{big.NewRat(1, 3), big.NewRat(1, 7)}, 0x1p40},
		"a coordinate of 0":  {[]*big.Rat{big.NewRat(1, 3), new(big.Rat)}, 0.25},
		"the origin":         {[]*big.Rat{new(big.Rat), new(big.Rat)}, 0.25},
	} {
		c := ball.NewContext()
		x := guess(c, test.guess, test.guess)
		require.True(t, quadratics([][]int64{{40, 3}, {-2, 40}}, test.root).Newton(c, x, 100), name)
		for i, root := range test.root {
			assert.True(t, balls.Contains(x[i], root), name)
			assert.True(t, x[i].Accuracy() >= 97 || root.Sign() == 0 && x[i].Rad().Exp() <= -100, "%s: %v", name, x[i])
		}
	}
}

func TestABlurredSystemIsNoSuccess(t *testing.T) {
	blurred := series.System(func(c *ball.Context, f []*ball.Real, jacobian [][]*ball.Real, x []*ball.Real, prec int) {
		f[0].AddInt64(c, x[0], -1, prec).AddError(ball.Pow2(-40))
		jacobian[0][0].SetInt64(1)
	})
	c := ball.NewContext()
	x := guess(c, 3)
	assert.False(t, blurred.Newton(c, x, 100))
	assert.Equal(t, guess(c, 3)[0].String(), x[0].String())
	assert.True(t, blurred.Newton(c, x, 30))
	assert.NoError(t, c.Err())
}

// Inside a rounding loop, a coefficient is commonly worked out to just the precision asked for.
func TestACoefficientOfPrecBitsIsGoodEnough(t *testing.T) {
	for _, prec := range []int{10, 53, 200, 3000} {
		c, highest := ball.NewContext(), 0
		square, x := c.Real().SetRat(c, big.NewRat(25, 9), prec), guess(c, 2)
		require.True(t, series.System(func(c *ball.Context, f []*ball.Real, jacobian [][]*ball.Real, x []*ball.Real, prec int) {
			f[0].Neg(square).AddMul(c, x[0], x[0], prec)
			jacobian[0][0].Mul2Exp(x[0], 1)
			highest = max(highest, prec)
		}).Newton(c, x, prec), prec)
		assert.True(t, balls.Contains(x[0], big.NewRat(5, 3)) && x[0].Accuracy() >= prec-4, x[0])
		assert.Less(t, highest, 2*prec+200, "one doubling shows that more bits are of no use")
	}
}

func TestRoundNamesWhyASolverFailed(t *testing.T) {
	third := big.NewRat(1, 3)
	logarithm := series.Equation(func(c *ball.Context, d []*ball.Real, x *ball.Real, prec int) { elem.Log(c, d[0], x, prec) })
	noRoot := func(start float64) func(c *ball.Context, z *ball.Real, prec int) {
		return func(c *ball.Context, z *ball.Real, prec int) {
			assert.False(t, series.System(func(c *ball.Context, f []*ball.Real, jacobian [][]*ball.Real, x []*ball.Real, prec int) {
				f[0].SetInt64(1).AddMul(c, x[0], x[0], prec)
				jacobian[0][0].Mul2Exp(x[0], 1)
			}).Newton(c, guess(c, start), prec))
			z.SetIndeterminate()
		}
	}
	for cause, enclose := range map[string]func(c *ball.Context, z *ball.Real, prec int){
		"same sign at both ends": func(c *ball.Context, z *ball.Real, prec int) {
			withRoots(1, third, third).Newton(c, z, c.Real(), c.Real().SetInt64(1), prec)
		},
		"logarithm of a negative number": func(c *ball.Context, z *ball.Real, prec int) {
			logarithm.Bisect(c, z, c.Real().SetInt64(-1), c.Real().SetInt64(2), prec)
		},
		"the Jacobian is singular": noRoot(0),
		"from this guess":          noRoot(3),
	} {
		c := ball.NewContext()
		err := c.Round(new(big.Float), 200, func(z *ball.Real, prec int) { enclose(c, z, prec) })
		require.ErrorContains(t, err, cause)
		require.ErrorIs(t, err, lastdigit.ErrDomain)
		require.ErrorIs(t, err, lastdigit.ErrUndecided)
	}
}

// Newton's steps on e^(−2^200·(x − 1)) are far below prec bits, and lead to no solution.
func TestShortStepsAreNoSuccess(t *testing.T) {
	decay := func(c *ball.Context, x *ball.Real, prec int) *ball.Real {
		z := c.Real().AddInt64(c, x, -1, ball.Exact)
		return elem.Exp(c, z, z.Mul2Exp(z, 200).Neg(z), prec)
	}
	c := ball.NewContext()
	assert.False(t, series.System(func(c *ball.Context, f []*ball.Real, jacobian [][]*ball.Real, x []*ball.Real, prec int) {
		// From its ends, the slope's ball is tight enough to keep its sign.
		mid, rad, slope := c.Real().SetMid(x[0]), c.Real().SetMag(x[0].Rad()), jacobian[0][0]
		slope.Union(c, decay(c, c.Real().Sub(c, mid, rad, ball.Exact), prec), decay(c, mid.Add(c, mid, rad, ball.Exact), prec), prec)
		f[0].Set(slope)
		slope.Mul2Exp(slope, 200).Neg(slope)
	}).Newton(c, guess(c, 1), 100))
	assert.NoError(t, c.Err())
}
