package ball_test

import (
	"fmt"
	"math/big"
	"math/bits"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

// A gaussian is an exact complex number.
type gaussian struct{ re, im *big.Rat }

func midOf(x *ball.Complex) gaussian { return gaussian{balls.Mid(&x.Re), balls.Mid(&x.Im)} }

func (x gaussian) conj() gaussian { return gaussian{x.re, new(big.Rat).Neg(x.im)} }
func (x gaussian) neg() gaussian  { return gaussian{new(big.Rat).Neg(x.re), new(big.Rat).Neg(x.im)} }
func (x gaussian) norm() *big.Rat { return x.mul(x.conj()).re }

func (x gaussian) add(y gaussian) gaussian {
	return gaussian{new(big.Rat).Add(x.re, y.re), new(big.Rat).Add(x.im, y.im)}
}

func (x gaussian) mul(y gaussian) gaussian {
	product := func(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }
	return gaussian{product(x.re, y.re), product(x.re, y.im)}.add(gaussian{product(y.conj().im, x.im), product(x.im, y.re)})
}

func (x gaussian) quo(y gaussian) gaussian {
	return x.mul(y.conj()).mul(gaussian{new(big.Rat).Inv(y.norm()), new(big.Rat)})
}

func drawExactComplex(t *rapid.T) *ball.Complex {
	spread := rapid.SampledFrom([]int64{2, 2, 60}).Draw(t, "spread")
	part := func() *ball.Real {
		if rapid.IntRange(0, 5).Draw(t, "zero") == 5 {
			return new(ball.Real)
		}
		return balls.Exact(t, 200, -spread, spread)
	}
	return balls.Complex(part(), part())
}

func requireHolds(t *rapid.T, name string, z *ball.Complex, want gaussian) {
	require.True(t, balls.Contains(&z.Re, want.re) && balls.Contains(&z.Im, want.im), "%s gives %v", name, z)
}

func TestComplexArithmeticHoldsEachPoint(t *testing.T) {
	for _, words := range []int{1, 1000} {
		t.Run(fmt.Sprint("three products from ", words), func(t *testing.T) {
			defer ball.SetThreeProductWords(words)()
			testkit.Check(t, func(t *rapid.T) {
				c, prec := ball.NewContext(), drawPrec(t)
				defer c.Close()
				if words == 1 {
					c = new(ball.Context) // which takes no short path
				}
				x, xPoint := balls.AroundComplex(t, drawExactComplex(t))
				y, yPoint := balls.AroundComplex(t, drawExactComplex(t))
				a, b := midOf(xPoint), midOf(yPoint)
				type op = func(z *ball.Complex, c *ball.Context, x, y *ball.Complex, prec int) *ball.Complex
				check := func(name string, f op, want gaussian) {
					first, second := c.Complex().Set(x), c.Complex().Set(y)
					requireHolds(t, name, f(first, c, first, y, prec), want)
					requireHolds(t, name, f(second, c, x, second, prec), want)
				}
				check("Add", (*ball.Complex).Add, a.add(b))
				check("Sub", (*ball.Complex).Sub, a.add(b.neg()))
				check("Mul", (*ball.Complex).Mul, a.mul(b))
				check("Union", (*ball.Complex).Union, a)
				if yPoint.IsZero() {
					require.False(t, c.Complex().Quo(c, x, y, prec).IsFinite())
				} else {
					check("Quo", (*ball.Complex).Quo, a.quo(b))
				}
				z := c.Complex()
				requireHolds(t, "square", z.Set(x).Mul(c, z, z, prec), a.mul(a))
				requireHolds(t, "AddMul", z.Set(x).AddMul(c, z, y, prec), a.add(a.mul(b)))
				requireHolds(t, "SubMul", z.Set(y).SubMul(c, x, z, prec), b.add(a.mul(b).neg()))
				requireHolds(t, "MulReal", z.Set(x).MulReal(c, z, &z.Re, prec), a.mul(gaussian{a.re, new(big.Rat)}))
				requireHolds(t, "MulI", z.MulI(x), gaussian{a.conj().im, a.re})

				lower, upper := balls.Mag(x.Lower()), balls.Mag(x.Upper())
				require.True(t, lower.Mul(lower, lower).Cmp(a.norm()) <= 0 && a.norm().Cmp(upper.Mul(upper, upper)) <= 0)
				rad := balls.Mag(x.Rad())
				require.LessOrEqual(t, a.add(midOf(x).neg()).norm().Cmp(rad.Mul(rad, rad)), 0)
				require.True(t, z.Mul(c, xPoint, yPoint, 1000).IsExact())
			})
		})
	}
}

// The ball is drawn around a square, often on or across the cut, and holds a known root.
func TestComplexSqrtHoldsThePrincipalRoot(t *testing.T) {
	trials(t, func(t *rapid.T) {
		c := ball.NewContext()
		defer c.Close()
		root := drawExactComplex(t)
		if root.Re.Sign() < 0 || (root.Re.IsZero() && root.Im.Sign() < 0) {
			root.Neg(root)
		}
		square := c.Complex().Mul(c, root, root, ball.Exact)
		require.Equal(t, root.String(), c.Complex().Sqrt(c, square, 2000).String())

		x, point := balls.AroundComplex(t, square)
		x.Sub(c, x, point, ball.Exact).Add(c, x, square, ball.Exact)
		requireHolds(t, "Sqrt", x.Sqrt(c, x, drawPrec(t)), midOf(root))
	})
}

// BenchmarkCalibrateComplex times a product in four real ones and in three.
func BenchmarkCalibrateComplex(b *testing.B) {
	c := ball.NewContext()
	for _, words := range []int{16, 32, 48, 64, 128, 512} {
		prec := words * bits.UintSize
		x, y, z := c.Complex().SetInt64(2), c.Complex(), c.Complex()
		x.Im.SetInt64(3)
		y.Sqrt(c, x.Sqrt(c, x, prec), prec)
		for _, threshold := range []int{words + 2, 1} {
			b.Run(fmt.Sprintf("words=%d/three=%t", words, threshold == 1), func(b *testing.B) {
				defer ball.SetThreeProductWords(threshold)()
				for b.Loop() {
					z.Mul(c, x, y, prec)
				}
			})
		}
	}
}
