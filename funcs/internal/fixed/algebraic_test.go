//go:build !(386 || arm || mips || mipsle)

package fixed

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"
)

func powFloat(x *big.Float, k int64, prec int) *big.Float {
	z, square := float(prec).SetInt64(1), float(prec).Set(x)
	for i := max(k, -k); i > 0; i >>= 1 {
		if i&1 == 1 {
			z.Mul(z, square)
		}
		if i > 1 {
			square.Mul(square, square)
		}
	}
	if k < 0 {
		z.Quo(big.NewFloat(1), z)
	}
	return z
}

// missOf measures a result against the value that is wanted.
func missOf(want *big.Float) func(*big.Float, int) *big.Float {
	return func(mid *big.Float, _ int) *big.Float { return want.Sub(want, mid) }
}

// rootMiss measures a k-th root of x by one Newton step.
func rootMiss(x *big.Float, k int64, prec int) func(*big.Float, int) *big.Float {
	return func(mid *big.Float, _ int) *big.Float {
		d := powFloat(mid, k, prec)
		d.Sub(d.Quo(x, d), big.NewFloat(1))
		return d.Quo(d.Mul(d, mid), big.NewFloat(float64(k)))
	}
}

// awkward draws a number that is random, or at or beside a power of two.
func (c checker) awkward(prec, spread int) *big.Float {
	exp := c.IntN(2*spread) - spread
	switch c.IntN(8) {
	case 0:
		return pow2(exp)
	case 1:
		return plus(pow2(exp), random(c.Rand, 1, exp-2-c.IntN(prec+100)))
	}
	return random(c.Rand, 1+c.IntN(2*prec), exp)
}

func TestAlgebraicKernels(t *testing.T) {
	c := newChecker(t)
	w := c.work
	for i := range effort(3000) {
		prec := 1 + c.IntN([...]int{70, 150, 150, 400, 400, 1200}[i%6])
		if i%200 == 0 {
			prec = MaxPrec - 100 - c.IntN(2000)
		}
		x, y, wide := c.awkward(prec, 20), c.awkward(prec, 20), prec+300
		a, b := new(big.Float).Abs(x), new(big.Float).Abs(y)
		k := 2 + c.Int64N([...]int64{4, 40, maxDegree - 1}[c.IntN(3)])

		c.holds("quo", x, prec, w.Quo(number(x), number(y), prec), missOf(float(wide).Quo(x, y)))
		c.holds("sqrt", a, prec, w.Sqrt(number(a), prec), rootMiss(a, 2, wide))
		c.holds("rsqrt", a, prec, w.Rsqrt(number(a), prec), rootMiss(a, -2, wide))
		c.holds("root", a, prec, w.Root(number(a), uint64(k), prec), rootMiss(a, k, wide))
		c.holds("cbrt", x, prec, w.Root(number(x), 3, prec), rootMiss(x, 3, wide))
		for _, k := range []int64{k - 1, 1 - k} {
			c.holds("power", x, prec, w.PowInt(number(x), k, prec), missOf(powFloat(x, k, wide)))
		}
		c.holds("hypot", x, prec, w.Hypot(number(x), number(y), prec), rootMiss(plus(powFloat(x, 2, wide), powFloat(y, 2, wide)), 2, wide))

		mean, other := float(wide).Set(a), float(wide).Set(b)
		for range 18 {
			product := float(wide).Mul(mean, other)
			mean.SetMantExp(mean.Add(mean, other), -1)
			other.Sqrt(product)
		}
		c.holds("agm", a, prec, w.AGM(number(a), number(b), prec), missOf(mean))
	}
}

func TestMod(t *testing.T) {
	c := newChecker(t)
	for range effort(2000) {
		x, y := c.awkward(200, 150), c.awkward(200, 150)
		p, _ := x.Rat(nil)
		q, _ := y.Rat(nil)
		ratio := new(big.Rat).Quo(p, q)
		p.Sub(p, q.Mul(q, new(big.Rat).SetInt(new(big.Int).Quo(ratio.Num(), ratio.Denom()))))
		r := c.work.Mod(number(x), number(y))
		if p.Sign() == 0 {
			require.Nil(t, r)
			continue
		}
		got := float(1 + c.IntN(300)).SetMode(big.RoundingMode(c.IntN(6)))
		want := float(int(got.Prec())).SetMode(got.Mode()).SetRat(p)
		require.True(t, c.work.Round(got, r))
		require.Zero(t, want.Cmp(got))
		require.Equal(t, want.Acc(), got.Acc())
	}
}
