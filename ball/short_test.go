package ball_test

import (
	"fmt"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
)

// A shortCase draws operands for the short paths at one precision.
type shortCase struct {
	*rand.Rand
	t              *testing.T
	short, general *ball.Context // the zero Context takes no short path
	prec           int
	length         int // of an operand, at most
}

// atEveryShortPrecision runs a check some dozens of times at each precision.
func atEveryShortPrecision(t *testing.T, check func(s shortCase)) {
	atEveryPrecision(t, ball.ShortWords, check)
}

func atEveryPrecision(t *testing.T, words int, check func(s shortCase)) {
	rounds := 40
	if testing.Short() {
		rounds = 10
	} else if os.Getenv("LASTDIGIT_LONG") == "1" {
		rounds = 2000
	}
	s := shortCase{rand.New(rand.NewPCG(1, 2)), t, ball.NewContext(), new(ball.Context), 0, 0}
	for s.prec = 1; s.prec <= words*bits.UintSize; s.prec++ {
		count := rounds
		if s.prec%bits.UintSize == 0 { // where no spare bit hides a fault
			count *= 20
		}
		for range count {
			if s.length = (s.prec-1)/bits.UintSize + 1; s.IntN(4) == 0 {
				s.length = max(s.length, 1+s.IntN(ball.ShortWords))
			}
			s.short.UsedScratch()
			s.short.UsedTemporaries()
			check(s)
		}
	}
}

// mid draws a nonzero number from words of all ones, zeros, lone bits and noise.
func (s shortCase) mid() *ball.Real {
	w := make([]big.Word, max(1+s.IntN(s.length), s.length*s.IntN(2)))
	for i := range w {
		lone := big.Word(1) << s.IntN(bits.UintSize)
		w[i] = [...]big.Word{0, 1, ^big.Word(0), ^big.Word(0), lone, ^lone, -lone, big.Word(s.Uint64()), big.Word(s.Uint64())}[s.IntN(9)]
	}
	if w[len(w)-1] == 0 || s.IntN(2) == 0 {
		w[len(w)-1] |= 1 << (bits.UintSize - 1)
	}
	x := new(ball.Real).SetBits(s.IntN(2) == 0, w, 0, ball.Exact)
	return x.Mul2Exp(x, s.Int64N(5)-2-x.MidExp())
}

// near returns x, or a number that shares its leading bits.
func (s shortCase) near(x *ball.Real) *ball.Real {
	y := s.mid()
	y.Mul2Exp(y, x.MidExp()-3-s.Int64N(int64(s.length*bits.UintSize+9)))
	return y.SetMid(y.Add(s.general, x, y, ball.Exact)).SetMid(y.Round(y, s.length*bits.UintSize))
}

// widen gives x a radius half of the time, up to the widest that is narrow.
func (s shortCase) widen(x *ball.Real) *ball.Real {
	if s.IntN(2) == 0 {
		return x
	}
	man := [...]uint64{1 << 29, 1<<30 - 1, 1<<29 + s.Uint64N(1<<29)}[s.IntN(3)]
	return x.AddError(ball.NewMag(man, x.MidExp()-60-s.Int64N(2)*s.Int64N(int64(s.prec+40))))
}

// roomy returns a float with room for every bit of the tests' sums and products.
func roomy() *big.Float { return new(big.Float).SetPrec(1 << 13) }

func exactMid(x *ball.Real) *big.Float {
	w, e := x.MidBits()
	f := roomy().SetInt(new(big.Int).SetBits(w))
	if x.MidSign() < 0 {
		f.Neg(f)
	}
	return f.SetMantExp(f, int(e))
}

func exactRad(x *ball.Real) *big.Float { return exactMid(new(ball.Real).SetMag(x.Rad())) }

func exactEnds(x *ball.Real) [2]*big.Float {
	return [2]*big.Float{roomy().Sub(exactMid(x), exactRad(x)), roomy().Add(exactMid(x), exactRad(x))}
}

// require stops the test with the balls that show a fault.
func (s shortCase) require(ok bool, claim string, shown ...fmt.Stringer) {
	if !ok {
		s.t.Helper()
		require.Failf(s.t, "false: "+claim, "at %d bits: %s", s.prec, fmt.Sprint(stringsOf(shown)))
	}
}

func stringsOf(list []fmt.Stringer) (texts []string) {
	for _, x := range list {
		texts = append(texts, x.String())
	}
	return texts
}

// requireLike checks that z is well formed, and no wider than the general path's result.
// Midpoints that differ across a power of two have units that differ by a factor of 2.
func (s shortCase) requireLike(z, general *ball.Real, operands ...fmt.Stringer) {
	shown := append([]fmt.Stringer{z, general}, operands...)
	w, _ := z.MidBits()
	s.require(z.IsFinite() && z.MidPrec() <= s.prec, "the midpoint fits", shown...)
	s.require(len(w) == 0 || w[0] != 0 && w[len(w)-1]>>(bits.UintSize-1) == 1, "it is normalised", shown...)
	limit := general.Rad().Mul(ball.NewMag(1<<20+1, -20))
	if z.MidExp() == general.MidExp()+1 {
		limit = limit.Mul2Exp(1)
	}
	s.require(!limit.Less(z.Rad()), "the radius is no wider", shown...)
}

// requireBetween checks that the truth lies between the ends of z, as compare places them.
func (s shortCase) requireBetween(z *ball.Real, compare func(end *big.Float) int, operands ...fmt.Stringer) {
	ends := exactEnds(z)
	s.require(compare(ends[0]) <= 0 && compare(ends[1]) >= 0, "it contains the truth", append(operands, z)...)
}

func against(truth *big.Float) func(*big.Float) int {
	return func(end *big.Float) int { return end.Cmp(truth) }
}

func TestShortArithmetic(t *testing.T) {
	compare := map[string]func(a, b *big.Float) func(*big.Float) int{
		"Add": func(a, b *big.Float) func(*big.Float) int { return against(roomy().Add(a, b)) },
		"Sub": func(a, b *big.Float) func(*big.Float) int { return against(roomy().Sub(a, b)) },
		"Mul": func(a, b *big.Float) func(*big.Float) int { return against(roomy().Mul(a, b)) },
		"Quo": func(a, b *big.Float) func(*big.Float) int {
			return func(end *big.Float) int { return roomy().Mul(end, b).Cmp(a) * b.Sign() }
		},
	}
	for _, op := range binaryOps[:4] {
		t.Run(op.name, func(t *testing.T) {
			// Past the short lengths, sums and quotients have plain paths in loops.
			atEveryPrecision(t, ball.ShortWords+2, func(s shortCase) {
				x, y := s.mid(), s.mid()
				switch s.IntN(4) {
				case 0:
					y = s.near(x)
				case 1:
					y.Mul2Exp(y, x.MidExp()-y.MidExp()+s.Int64N(int64(2*s.prec+3))-int64(s.prec+1))
				case 2: // the quotient is exact, or all but
					x.SetMid(x.Mul(s.general, x, y, s.length*bits.UintSize))
				}
				if op.name != "Mul" && op.name != "Quo" && max(x.MidExp()-y.MidExp(), y.MidExp()-x.MidExp()) > int64(s.prec+1) {
					y.Mul2Exp(y, x.MidExp()-y.MidExp())
				}
				z := op.ball(new(ball.Real), s.short, s.widen(x), s.widen(y), s.prec)
				s.require(s.short.UsedScratch() == (s.length > ball.ShortWords), "the short path ran", x, y)
				general := op.ball(new(ball.Real), s.general, x, y, s.prec)
				s.require(s.general.UsedScratch(), "the general path ran", x, y)
				s.requireLike(z, general, x, y)
				for _, a := range exactEnds(x) {
					for _, b := range exactEnds(y) {
						s.requireBetween(z, compare[op.name](a, b), x, y)
					}
				}
				left, right := new(ball.Real).Set(x), new(ball.Real).Set(y)
				op.ball(left, s.short, left, y, s.prec)
				op.ball(right, s.short, x, right, s.prec)
				s.require(left.String() == z.String() && right.String() == z.String(), "z may be an operand", x, y)
			})
		})
	}
}

func TestShortSqrt(t *testing.T) {
	atEveryShortPrecision(t, func(s shortCase) {
		x := s.mid()
		if s.IntN(2) == 0 { // the root is exact, or all but
			x.SetMid(x.Mul(s.general, x, x, s.length*bits.UintSize))
		}
		z := new(ball.Real).Sqrt(s.short, s.widen(x.Abs(x)), s.prec)
		s.require(!s.short.UsedScratch(), "the short path ran", x)
		general := new(ball.Real).Sqrt(s.general, x, s.prec)
		s.requireLike(z, general, x)
		s.require(exactMid(z).Cmp(exactMid(general)) == 0, "both paths give the floor", x, z)
		for _, a := range exactEnds(x) {
			s.requireBetween(z, func(end *big.Float) int { return roomy().Mul(end, roomy().Abs(end)).Cmp(a) }, x)
		}
		s.require(x.Sqrt(s.short, x, s.prec).String() == z.String(), "z may be the operand", z)
	})
}

func TestShortRound(t *testing.T) {
	atEveryShortPrecision(t, func(s shortCase) {
		long := s
		long.length += s.IntN(4)
		x := long.widen(long.mid())
		s.require(x.RoundsPlainly(s.prec), "the short path runs", x)
		z := new(ball.Real).Round(x, s.prec)
		w, e := x.MidBits()
		s.requireLike(z, new(ball.Real).SetBits(x.MidSign() < 0, w, e, s.prec).AddError(x.Rad()), x)
		for _, a := range exactEnds(x) {
			s.requireBetween(z, against(a), x)
		}
		s.require(x.Round(x, s.prec).String() == z.String(), "z may be the operand", z)
	})
}

// requireHoldsSum checks z against the least and greatest sums of the products x[i]·y[i].
func (s shortCase) requireHoldsSum(z *ball.Real, x, y []*ball.Real) {
	least, most := roomy(), roomy()
	var shown []fmt.Stringer
	for i := range x {
		var low, high *big.Float
		for _, a := range exactEnds(x[i]) {
			for _, b := range exactEnds(y[i]) {
				p := roomy().Mul(a, b)
				if low == nil || p.Cmp(low) < 0 {
					low = p
				}
				if high == nil || p.Cmp(high) > 0 {
					high = p
				}
			}
		}
		least.Add(least, low)
		most.Add(most, high)
		shown = append(shown, x[i], y[i])
	}
	s.requireBetween(z, against(least), shown...)
	s.requireBetween(z, against(most), shown...)
}

// complexPair draws factors of like size, whose product often cancels in one part.
func (s shortCase) complexPair() (x, y *ball.Complex) {
	x, y = new(ball.Complex), new(ball.Complex)
	x.Re.Set(s.mid())
	x.Im.Set(s.mid())
	y.Re.Set(s.mid())
	y.Im.Set(s.mid())
	switch s.IntN(4) {
	case 0:
		y.Re.Set(s.near(&x.Im))
		y.Im.Set(s.near(&x.Re))
	case 1:
		y.Conj(x)
	case 2:
		x.Im.Mul2Exp(&x.Im, -s.Int64N(int64(max(s.prec-10, 1))))
	}
	if s.IntN(2) == 0 {
		for _, part := range []*ball.Real{&x.Re, &x.Im, &y.Re, &y.Im} {
			s.widen(part)
		}
	}
	return x, y
}

// requireHoldsComplexSum is requireHoldsSum for both parts.
func (s shortCase) requireHoldsComplexSum(z *ball.Complex, x, y []*ball.Complex) {
	var left, forRe, forIm []*ball.Real
	for i := range x {
		left = append(left, &x[i].Re, &x[i].Im)
		forRe = append(forRe, &y[i].Re, new(ball.Real).Neg(&y[i].Im))
		forIm = append(forIm, &y[i].Im, &y[i].Re)
	}
	s.requireHoldsSum(&z.Re, left, forRe)
	s.requireHoldsSum(&z.Im, left, forIm)
}

func TestShortComplexProduct(t *testing.T) {
	atEveryShortPrecision(t, func(s shortCase) {
		x, y := s.complexPair()
		z := new(ball.Complex).Mul(s.short, x, y, s.prec)
		s.require(!s.short.UsedScratch(), "no general path ran", x, y)
		s.requireHoldsComplexSum(z, []*ball.Complex{x}, []*ball.Complex{y})
		if general := new(ball.Complex).Mul(s.general, x, y, s.prec); s.prec > 10 {
			// The general path's last rounding may happen to lose nothing.
			for _, part := range [][2]*ball.Real{{&z.Re, &general.Re}, {&z.Im, &general.Im}} {
				limit := part[1].Rad().Add(ball.Pow2(part[0].MidExp() - int64(s.prec) + 1)).Mul(ball.NewMag(1<<8+1, -8))
				s.require(!limit.Less(part[0].Rad()), "the radius is no wider", x, y, z, general)
			}
		}
		square := new(ball.Complex).Set(x)
		s.requireHoldsComplexSum(square.Mul(s.short, square, square, s.prec), []*ball.Complex{x}, []*ball.Complex{x})
		s.require(y.Mul(s.short, x, y, s.prec).String() == z.String(), "z may be an operand", x, z)
	})
}

func TestPlainLoopsRun(t *testing.T) {
	// The general paths form more words than these.
	const words, prec = 16, 16 * bits.UintSize
	c := ball.NewContext()
	x, y := c.Real().SetInt64(70), c.Real().SetInt64(2)
	x.Sqrt(c, x, prec)
	y.Sqrt(c, y, prec)
	for i, want := range map[int]int{0: words + 1, 1: words + 1, 3: 3 * words} {
		c.UsedScratch()
		binaryOps[i].ball(c.Real(), c, x, y, prec)
		assert.Equal(t, want, c.FirstScratchWords(), binaryOps[i].name)
	}
}

func TestComplexProductRoundsOnce(t *testing.T) {
	// (n + (n−1)i)² has the real part 2n − 1, though neither square fits.
	const n = 1<<20 + 1
	x := new(ball.Complex).SetInt64(n)
	x.Im.SetInt64(n - 1)
	re, exact := x.Mul(ball.NewContext(), x, x, 24).Re.Int64()
	assert.True(t, exact)
	assert.EqualValues(t, 2*n-1, re)
}

func TestNegligibleProductsLeaveASide(t *testing.T) {
	c := ball.NewContext()
	one, tiny := c.Real().SetInt64(1), c.Real().SetMag(ball.Pow2(-1000))
	x := new(ball.Complex).SetInt64(1)
	x.Im.Set(tiny)
	assert.Equal(t, -1, x.Mul(c, x, x, 64).Re.Cmp(c, one))
	terms := []*ball.Real{tiny, one}
	assert.Equal(t, 1, ball.Dot(c, c.Real(), terms, terms, 64).Cmp(c, one))
}

func TestShortPathsKeepTheLimits(t *testing.T) {
	c := ball.NewContext(lastdigit.WithMaxBits(100))
	assert.False(t, c.Real().QuoInt64(c, c.Real().SetInt64(1), 3, 128).IsFinite())
	require.ErrorIs(t, c.Err(), lastdigit.ErrLimit)

	c = ball.NewContext()
	wide := c.Real().SetInt64(1).AddError(ball.NewMag(3, 1<<59-2))
	require.True(t, wide.IsFinite())
	assert.False(t, wide.Add(c, wide, wide, 64).IsFinite())
	assert.Zero(t, wide.MidSign())
}

func TestShortPathsKeepTheLeastRadius(t *testing.T) {
	c, least := ball.NewContext(), ball.Pow2(-1<<60)
	for _, exp := range []int64{-1 << 31, 0, 1<<31 - 2} {
		x := new(ball.Real).SetInt64(1)
		y := new(ball.Real).Mul2Exp(x, exp)
		x.Set(y).AddError(least)
		results := map[string]*ball.Real{"Round": new(ball.Real).Round(x, 8)}
		c.UsedScratch()
		for _, op := range binaryOps[:4] {
			results[op.name] = op.ball(new(ball.Real), c, x, y, 8)
		}
		results["Sqrt"] = new(ball.Real).Sqrt(c, x, 8)
		assert.False(t, c.UsedScratch())
		for name, z := range results {
			assert.False(t, z.Rad().Less(least), name)
			assert.True(t, z.Rad().Less(least.Mul2Exp(1<<32)), name)
		}
	}
}
