package ball_test

import (
	"context"
	"fmt"
	"math/big"
	"math/bits"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

// requireShortDotRan excuses the lowest precisions, where one drawn term may be negligible beside another.
func (s shortCase) requireShortDotRan(z fmt.Stringer) {
	s.require(s.prec <= 10 || !s.short.UsedTemporaries(), "the short path ran", z)
}

func TestShortDot(t *testing.T) {
	atEveryShortPrecision(t, func(s shortCase) {
		var x, y []*ball.Real
		exact, sizes := s.IntN(2) == 0, ball.Mag{}
		for i := range 1 + s.IntN(5) {
			a, b := s.mid(), s.mid()
			switch shape := s.IntN(6); {
			case i == 0:
			case shape == 0:
				a.SetInt64(0)
			case shape == 1:
				a.Mul2Exp(a, -s.Int64N(int64(max(s.prec-10, 1))))
			case shape == 2:
				a.Neg(a.SetMid(x[0]))
				b = s.near(b.SetMid(y[0]))
			}
			if !exact && !a.IsZero() {
				s.widen(a)
				s.widen(b)
			}
			x, y, sizes = append(x, a), append(y, b), sizes.Add(a.Upper().Mul(b.Upper()))
		}
		z := ball.Dot(s.short, new(ball.Real), x, y, s.prec)
		s.requireShortDotRan(z)
		s.requireHoldsSum(z, x, y)
		oneRounding := ball.Pow2(z.MidExp() - int64(s.prec) + 1).Add(sizes.Mul2Exp(-int64(s.prec) - 16))
		s.require(!exact || s.prec <= 10 || !oneRounding.Less(z.Rad()), "it rounds once", z)
		s.requireHoldsSum(ball.Dot(s.general, new(ball.Real), x, y, s.prec), x, y)
		s.require(s.general.UsedTemporaries(), "the general path ran", z)
		s.require(ball.Dot(s.short, x[0], x, y, s.prec).String() == z.String(), "z may be an operand", z)
	})
}

func TestShortComplexDot(t *testing.T) {
	atEveryShortPrecision(t, func(s shortCase) {
		x, y := make([]*ball.Complex, 2), make([]*ball.Complex, 2)
		for i := range x {
			x[i], y[i] = s.complexPair()
		}
		if s.IntN(3) == 0 {
			x[0].Im.SetInt64(0)
		}
		z := ball.Dot(s.short, new(ball.Complex), x, y, s.prec)
		s.requireShortDotRan(z)
		s.requireHoldsComplexSum(z, x, y)
	})
}

// The most terms, all of one sign and as large and wide as can be, fill the room for carries and radii.
func TestLongestShortDot(t *testing.T) {
	const terms = ball.ShortTerms - 1
	for words := 1; words <= ball.ShortWords; words++ {
		s := shortCase{t: t, short: ball.NewContext(), prec: words * bits.UintSize}
		for _, rad := range []ball.Mag{{}, ball.NewMag(1<<30-1, -60)} {
			x := new(ball.Complex)
			x.Re.SetBits(false, slices.Repeat([]big.Word{^big.Word(0)}, words), -int64(s.prec), s.prec).AddError(rad)
			x.Im.Set(&x.Re)
			list := slices.Repeat([]*ball.Complex{x}, terms)
			s.short.UsedTemporaries()
			z := ball.Dot(s.short, new(ball.Complex), list, list, s.prec)
			s.requireShortDotRan(z)
			for _, end := range exactEnds(&x.Re) {
				s.requireBetween(&z.Im, against(end.Mul(end, end).Mul(end, big.NewFloat(2*terms))), x)
			}
		}
	}
}

func TestDotContainsTheTruth(t *testing.T) {
	c := ball.NewContext()
	trials(t, func(t *rapid.T) {
		var x, y []*ball.Real
		sum := new(big.Rat)
		for range rapid.IntRange(0, 4).Draw(t, "terms") {
			p, a := drawBall(t)
			q, b := drawBall(t)
			x, y = append(x, p), append(y, q)
			sum.Add(sum, a.Mul(a, b))
		}
		require.True(t, balls.Contains(ball.Dot(c, new(ball.Real), x, y, drawPrec(t)), sum))
	})
}

func TestDotOfManyTermsIsExact(t *testing.T) {
	c := ball.NewContext()
	for _, terms := range []int{127, 128, 1<<15 - 1, 1 << 15} {
		x := slices.Repeat([]*ball.Real{new(ball.Real).SetInt64(-255)}, terms)
		for _, prec := range []int{31, 64, 1000, ball.Exact} {
			sum, exact := ball.Dot(c, new(ball.Real), x, x, prec).Int64()
			assert.True(t, exact)
			assert.Equal(t, 255*255*int64(terms), sum)
		}
	}
}

func TestDotRefuses(t *testing.T) {
	c := ball.NewContext()
	zero, unknown := []*ball.Real{c.Real()}, []*ball.Real{c.Real().SetIndeterminate()}
	assert.False(t, ball.Dot(c, c.Real(), zero, unknown, 64).IsFinite())
	require.NoError(t, c.Err())
	assert.False(t, ball.Dot(c, c.Real(), zero, nil, 64).IsFinite())
	require.ErrorIs(t, c.Err(), lastdigit.ErrDomain)

	ctx, cancel := context.WithCancel(t.Context())
	c = ball.NewContext(lastdigit.WithContext(ctx))
	cancel()
	many := slices.Repeat(zero, 1<<16)
	assert.False(t, ball.Dot(c, c.Real(), many, many, 64).IsFinite())
	require.ErrorIs(t, c.Err(), context.Canceled)
}
