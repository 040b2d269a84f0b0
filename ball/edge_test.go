package ball_test

import (
	"math/big"
	"math/bits"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

// The tests here go where one term of a bound is all that keeps a ball true.

// dyadic returns m·2^e.
func dyadic(m, e int64) *ball.Real {
	x := new(ball.Real).SetInt64(m)
	return x.Mul2Exp(x, e)
}

// patterned draws a number whose words are mostly empty, full, or one bit from either.
func patterned(r *rand.Rand, maxWords int) *ball.Real {
	const high = 1 << (bits.UintSize - 1)
	w := make([]big.Word, 1+r.IntN(maxWords))
	for i := range w {
		w[i] = [...]big.Word{0, 0, 0, 0, 1, high, high - 1, ^big.Word(0), ^big.Word(0), big.Word(r.Uint64())}[r.IntN(10)]
	}
	w[len(w)-1] |= high
	exp := int64(r.IntN(maxWords)-len(w))*bits.UintSize + [...]int64{0, 0, 1, -1}[r.IntN(4)]
	return new(ball.Real).SetBits(r.IntN(2) == 0, w, exp, ball.Exact)
}

// A result that looks exact in its window of words may have lost something below it.
func TestLossesAtWordBoundariesAreCounted(t *testing.T) {
	c, r, cases := ball.NewContext(), rand.New(rand.NewPCG(1, 2)), 6000
	if testing.Short() {
		cases = 300
	}
	for i := range cases {
		size := [...]int{4, 12}[i%2]
		x, y := patterned(r, size), patterned(r, size)
		prec := (1+r.IntN(size-2))*bits.UintSize - [...]int{0, 0, 1, 4}[r.IntN(4)]
		c, restore := c, func() {}
		if i%3 == 0 { // the zero Context takes no short path
			c, restore = new(ball.Context), ball.SetBackendWords(1)
		}
		for _, op := range binaryOps[:4] {
			z := op.ball(new(ball.Real), c, x, y, prec)
			if !balls.Contains(z, op.exact(new(big.Rat), balls.Mid(x), balls.Mid(y))) {
				t.Errorf("%s(%v, %v) at %d bits is not in %v", op.name, x, y, prec, z)
			}
		}
		restore()
	}
}

func TestARootIsNotExactByItsLowWordsAlone(t *testing.T) {
	defer ball.SetBackendWords(1)()
	const n = bits.UintSize
	c, root := ball.NewContext(), dyadic(1, 2*n-1)
	root.Add(c, root, dyadic(1, n/2), ball.Exact)
	x := c.Real().Mul(c, root, root, ball.Exact)
	assert.False(t, x.Add(c, x, dyadic(1, n), ball.Exact).Sqrt(c, x, 2*n).IsExact())
}

func TestSignedErrorsAddToTheOldOnes(t *testing.T) {
	for _, first := range []int{-1, 0, 1} {
		for _, second := range []int{-1, 0, 1} {
			x := dyadic(5, 0).AddSignedError(ball.Pow2(0), first).AddSignedError(ball.Pow2(1), second)
			assert.Equal(t, ball.NewMag(3, 0), x.Rad())
			assert.Equal(t, (first+second)/2, balls.Side(x))
		}
	}
}

func TestLowerBoundsLeaveTheRangeDownwards(t *testing.T) {
	const rangeEnd int64 = 1 << 59
	assert.True(t, ball.NewMagDown(1, -1<<60).IsZero())
	huge := ball.NewMagDown(1, 1<<60)
	for range 4 {
		huge = huge.MulDown(huge)
		assert.Equal(t, rangeEnd, huge.Exp())
	}
}

// requireRoundsAsItsEnds checks that x, if it decides, rounds as its ends do in every mode.
func requireRoundsAsItsEnds(t *testing.T, c *ball.Context, x *ball.Real, prec uint, ends ...float64) (decided bool) {
	for mode := range big.ToPositiveInf + 1 {
		got := new(big.Float).SetPrec(prec).SetMode(mode)
		if !x.Float(c, got) {
			return false
		}
		for _, end := range ends {
			if want := new(big.Float).SetPrec(prec).SetMode(mode).SetFloat64(end); want.Cmp(got) != 0 || want.Acc() != got.Acc() {
				t.Fatalf("%v rounds to %v at %d bits, %v, but holds %v", x, got, prec, mode, end)
			}
		}
	}
	return true
}

func TestEverySmallBallRoundsAsItsEndsDo(t *testing.T) {
	c, decided := ball.NewContext(), 0
	for mid := int64(32); mid < 64; mid++ {
		for quarters := uint64(1); quarters <= 32; quarters++ {
			for side := -1; side <= 1; side++ {
				x := dyadic(mid, 0).AddSignedError(ball.NewMag(quarters, -2), side)
				rad := float64(quarters) / 4
				reach := map[int][2]float64{-1: {-rad, -1e-9}, 0: {-rad, rad}, 1: {1e-9, rad}}[side]
				low, high := float64(mid)+reach[0], float64(mid)+reach[1]
				for prec := uint(1); prec <= 5; prec++ {
					if requireRoundsAsItsEnds(t, c, x, prec, low, high) {
						require.True(t, requireRoundsAsItsEnds(t, c, new(ball.Real).Neg(x), prec, -low, -high))
						decided++
					}
				}
			}
		}
	}
	assert.Greater(t, decided, 1500)
}

func TestBallsAcrossTheEndsOfTheFloatRangeDecideNothing(t *testing.T) {
	for _, x := range []*ball.Real{
		dyadic(0, 0).AddError(ball.Pow2(big.MinExp - 100)),
		dyadic(1, big.MaxExp).AddError(ball.Pow2(big.MaxExp - 2)),
		dyadic(3, big.MinExp-3).AddError(ball.Pow2(big.MinExp - 3)),
	} {
		assert.False(t, x.Decides(10), "%v", x)
	}
}
