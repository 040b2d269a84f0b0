package special_test

import (
	"maps"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/special"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// A derivedForm is a function of x, and perhaps of k.
type derivedForm[T any] func(c *ball.Context, z, x, k T, prec int) T

// derivedForms includes those of package elem, which share their recorded values.
func derivedForms[T ball.Number[T]]() map[string]derivedForm[T] {
	forms := map[string]derivedForm[T]{"Binomial": special.Binomial[T]}
	for name, f := range map[string]func(c *ball.Context, z, x T, prec int) T{
		"Coth": elem.Coth[T], "Sech": elem.Sech[T], "Csch": elem.Csch[T], "Sinc": elem.Sinc[T],
		"Asec": elem.Asec[T], "Acsc": elem.Acsc[T], "Acot": elem.Acot[T],
		"Asech": elem.Asech[T], "Acsch": elem.Acsch[T], "Acoth": elem.Acoth[T], "Harmonic": special.Harmonic[T],
	} {
		forms[name] = func(c *ball.Context, z, x, _ T, prec int) T { return f(c, z, x, prec) }
	}
	return forms
}

func TestDerivedComplexVectors(t *testing.T) {
	c, forms, seen := ball.NewContext(), derivedForms[*ball.Complex](), map[string]bool{}
	read := func(parts []*big.Float) *ball.Complex {
		return balls.Complex(new(ball.Real).SetFloat(c, parts[0]), new(ball.Real).SetFloat(c, parts[1]))
	}
	for _, v := range vectors.ReadCases(t, "derived-complex") {
		seen[v.Func] = true
		x, k := read(v.Args), read(v.Args[len(v.Args)-2:])
		for _, prec := range []int{2, 11, 40, 150} {
			z := forms[v.Func](c, new(ball.Complex), x, k, prec)
			require.True(t, prec < 20 || z.Accuracy() >= prec-14, "%v at %d bits: %v", v, prec, z)
			for i, part := range []*ball.Real{&z.Re, &z.Im} {
				truth := new(ball.Real).SetFloat(c, v.Want[i].Value)
				truth.AddSignedError(truth.Upper().Mul2Exp(1-int64(v.Prec)), -int(v.Want[i].Acc))
				require.True(t, balls.Overlap(part, truth), "%v at %d bits: %v", v, prec, z)
			}
		}
		// Each part by itself is found in the end.
		re, im := v.NewFloat().SetPrec(30), v.NewFloat().SetPrec(30)
		require.NoError(t, c.Refine(30, 3000, func(prec int) bool {
			z := forms[v.Func](c, c.Complex(), x, k, prec)
			return ball.Floats(c, re, &z.Re, im, &z.Im)
		}), v)
	}
	assert.Len(t, seen, len(forms))
}

func drawDerivedPart(t *rapid.T) *ball.Real {
	switch rapid.IntRange(0, 5).Draw(t, "kind") {
	case 0:
		return new(ball.Real)
	case 1:
		return new(ball.Real).SetInt64(rapid.Int64Range(-4, 4).Draw(t, "small"))
	case 2:
		return balls.Exact(t, 90, -90, 30)
	}
	return balls.Exact(t, 90, -3, 6)
}

// drawDerivedArgument draws a ball, which is often wide, and a point of it.
func drawDerivedArgument[T ball.Number[T]](t *rapid.T, c *ball.Context) (x, point T) {
	x, point = ball.New[T](), ball.New[T]()
	xRe, xIm := x.Parts()
	pRe, pIm := point.Parts()
	for _, pair := range [][2]*ball.Real{{xRe, pRe}, {xIm, pIm}} {
		if pair[0] == nil {
			continue
		}
		a, b := balls.Around(t, drawDerivedPart(t))
		if rapid.IntRange(0, 3).Draw(t, "wide") == 0 {
			step := balls.Exact(t, 10, -6, 2)
			a.AddError(step.Upper())
			b.Add(c, b, step, ball.Exact)
		}
		pair[0].Set(a)
		pair[1].Set(b)
	}
	return x, point
}

func checkDerivedBalls[T ball.Number[T]](t *testing.T) {
	forms := derivedForms[T]()
	testkit.Check(t, func(t *rapid.T) {
		c := ball.NewContext()
		defer c.Close()
		for range 4 {
			prec := rapid.IntRange(1, 100).Draw(t, "prec")
			x, a := drawDerivedArgument[T](t, c)
			k, b := drawDerivedArgument[T](t, c)
			if rapid.Bool().Draw(t, "whole") {
				k.Set(b.SetInt64(rapid.Int64Range(-1, 400).Draw(t, "k")))
			}
			for _, name := range slices.Sorted(maps.Keys(forms)) {
				z, narrow := ball.New[T]().Set(x), forms[name](c, ball.New[T](), a, b, 400)
				forms[name](c, z, z, k, prec)
				require.True(t, narrow.IsFinite() || !z.IsFinite(), "%s(%v, %v) is defined only at low precision", name, x, k)
				require.True(t, overlaps(z, narrow), "%s(%v, %v): %v misses %v", name, x, k, z, narrow)
				require.NoError(t, c.Err(), "%s(%v, %v)", name, x, k)
			}
		}
	})
}

// The recorded cases tie the narrow balls to PARI.
func TestDerivedBallsHoldTheValueAtEachPoint(t *testing.T) {
	t.Run("real", checkDerivedBalls[*ball.Real])
	t.Run("complex", checkDerivedBalls[*ball.Complex])
}

func TestBinomialHoldsTheProduct(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		c := ball.NewContext()
		defer c.Close()
		x, point := drawDerivedArgument[*ball.Real](t, c)
		k := rapid.Int64Range(0, 90).Draw(t, "k")
		top := c.Real().SetInt64(1)
		for j := range k {
			top.Mul(c, top, c.Real().AddInt64(c, point, -j, ball.Exact), ball.Exact)
		}
		want := balls.Mid(top)
		want.Quo(want, new(big.Rat).SetInt(new(big.Int).MulRange(1, k)))
		for _, prec := range []int{1, 5, 20, 60, 1000} {
			z := special.Binomial(c, c.Real(), x, c.Real().SetInt64(k), prec)
			require.True(t, balls.Contains(z, want), "%v at %d bits: %v", x, prec, z)
		}
		if x.IsExact() {
			length := want.Num().BitLen() - int(want.Num().TrailingZeroBits())
			require.True(t, special.Binomial(c, c.Real(), x, c.Real().SetInt64(k), length).IsExact())
		}
	})
}

func TestBinomialOfAHugeBallKeepsItsAccuracy(t *testing.T) {
	c := ball.NewContext()
	for _, size := range []int64{30, 100, 100_000, 1 << 35} {
		for _, k := range []int64{1, 2, 50, 1000, 1_000_000} {
			for _, sign := range []int64{1, -1} {
				x := c.Real().SetInt64(sign)
				x.QuoInt64(c, x, 3, 64).Mul2Exp(x, size)
				z := special.Binomial(c, c.Real(), x, c.Real().SetInt64(k), 64)
				assert.GreaterOrEqual(t, z.Accuracy(), 58-big.NewInt(k).BitLen(), "C(%v, %d)", x, k)
			}
		}
	}
	assert.NoError(t, c.Err())
}

func TestBernoulliHoldsTheFraction(t *testing.T) {
	c := ball.NewContext()
	for n, want := range map[int64]string{0: "1", 1: "-1/2", 2: "1/6", 3: "0", 12: "-691/2730", 30: "8615841276005/14322"} {
		fraction, _ := new(big.Rat).SetString(want)
		for prec := 1; prec < 80; prec++ {
			z := special.Bernoulli(c, c.Real(), big.NewInt(n), prec)
			require.True(t, z.IsFinite() && balls.Contains(z, fraction), "B(%d) at %d bits", n, prec)
		}
	}
	assert.False(t, special.Bernoulli(c, c.Real(), big.NewInt(-2), 64).IsFinite())
	assert.False(t, special.Bernoulli(c, c.Real(), big.NewInt(1<<62), 64).IsFinite())
}
