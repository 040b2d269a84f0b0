package number

import (
	"math/big"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
)

func ratPower(base, n int) *big.Rat {
	power := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(max(n, -n))), nil))
	if n < 0 {
		return power.Inv(power)
	}
	return power
}

// roundToUnit picks one of the two multiples of the unit around x, as the mode is defined.
func roundToUnit(x, unit *big.Rat, mode big.RoundingMode) *big.Rat {
	y := new(big.Rat).Quo(x, unit)
	n := new(big.Int).Div(y.Num(), y.Denom())
	side := new(big.Rat).Sub(y, new(big.Rat).SetInt(n)).Cmp(big.NewRat(1, 2))
	up := map[big.RoundingMode]bool{
		big.ToPositiveInf: true, big.ToZero: x.Sign() < 0, big.AwayFromZero: x.Sign() > 0,
		big.ToNearestEven: side > 0 || side == 0 && n.Bit(0) == 1, big.ToNearestAway: side > 0 || side == 0 && x.Sign() > 0,
	}[mode]
	if up && !y.IsInt() {
		n.Add(n, big.NewInt(1))
	}
	return y.Mul(y.SetInt(n), unit)
}

func roundInStyle(x *big.Rat, s Style) *big.Rat {
	places := s.Digits
	if size := new(big.Rat).Abs(x); !s.Fixed && x.Sign() != 0 {
		exponent := 0 // the least with size < base^exponent
		for size.Cmp(ratPower(s.Base, exponent)) < 0 {
			exponent -= 16
		}
		for size.Cmp(ratPower(s.Base, exponent)) >= 0 {
			exponent++
		}
		places -= exponent
	}
	return roundToUnit(x, ratPower(s.Base, -places), s.Mode)
}

func readBack(t require.TestingT, text string, base int) *big.Rat {
	digits, exponentText, _ := strings.Cut(text, string(Printer{Style: Style{Base: base}}.exponentMark()))
	exponent, _ := strconv.Atoi(exponentText)
	whole, fraction, _ := strings.Cut(digits, ".")
	n, ok := new(big.Int).SetString(whole+fraction, base)
	require.True(t, ok, text)
	return new(big.Rat).Mul(new(big.Rat).SetInt(n), ratPower(base, exponent-len(fraction)))
}

// drawCase favours ties, points of the grid and powers of the base, and numbers beside those.
func drawCase(t *rapid.T) (*big.Rat, Style) {
	s := Style{
		Base: rapid.SampledFrom([]int{2, 3, 7, 10, 16, 36}).Draw(t, "base"), Digits: rapid.IntRange(1, 4).Draw(t, "digits"),
		Mode: big.RoundingMode(rapid.IntRange(0, 5).Draw(t, "mode")), Fixed: rapid.Bool().Draw(t, "fixed"), Ball: rapid.Bool().Draw(t, "ball"),
	}
	s.Fixed = s.Fixed || s.Base == 10 // package radix rounds the rest
	x := big.NewRat(rapid.Int64Range(-99, 99).Draw(t, "num"), rapid.SampledFrom([]int64{1, 2, 2, 4, 11}).Draw(t, "den"))
	if rapid.Bool().Draw(t, "carries") {
		x.Add(x.Quo(x, big.NewRat(8, 1)), ratPower(s.Base, s.Digits))
	}
	x.Add(x, big.NewRat(rapid.Int64Range(-1, 1).Draw(t, "nudge"), 3<<40))
	if s.Fixed {
		s.Digits--
	}
	return x.Mul(x, ratPower(s.Base, rapid.SampledFrom([]int{-s.Digits, -s.Digits, -30, -1, 0, 1, 30}).Draw(t, "exponent"))), s
}

func requireWithinRadius(t require.TestingT, part Part, base int, x *big.Rat) {
	off := readBack(t, part.Digits, base)
	require.LessOrEqual(t, off.Abs(off.Sub(off, x)).Cmp(readBack(t, part.Radius, base)), 0, "%v misses %v", part, x)
}

func TestGridsAgreeWithRationals(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		for range 20 {
			x, s := drawCase(t)
			want := roundInStyle(x, s)
			part, decided := Printer{Machine: newMachine(64), Style: s}.Print(FromRat(x), false)
			require.True(t, decided)
			require.Equal(t, want.String(), readBack(t, part.Digits, s.Base).String(), part.Digits)
			require.Equal(t, want.Cmp(x) == 0, part.Exact, "%v in %+v", x, s)
			if _, fraction, _ := strings.Cut(part.Digits, "."); s.Fixed {
				require.Len(t, fraction, s.Digits)
			}
			if s.Ball {
				requireWithinRadius(t, part, s.Base, x)
			}
		}
	})
}

// Digits must be those of each number in the ball, and a radius must reach them all.
func TestGridsOfBallsHoldEveryPoint(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		for range 20 {
			x, s := drawCase(t)
			m := newMachine(rapid.SampledFrom([]int{8, 30, 300}).Draw(t, "prec"))
			exponent := x.Num().BitLen() - x.Denom().BitLen() - rapid.SampledFrom([]int{-1, 3, 9, 25, 280}).Draw(t, "accuracy")
			side := rapid.IntRange(-1, 1).Draw(t, "side")
			b := new(ball.Real).SetRat(m.Context, x, 300).AddSignedError(ball.Pow2(int64(exponent)), side)
			part, decided := Printer{Machine: m, Style: s}.Print(FromBall(b), false)
			if !decided {
				part, _ = Printer{Machine: m, Style: s}.Print(FromBall(b), true)
				require.NotEmpty(t, part.Radius)
			}
			for _, share := range []int64{-999, -1, 1, 999} {
				if share*int64(side) < 0 {
					continue
				}
				point := ratPower(2, exponent)
				point.Add(x, point.Mul(point, big.NewRat(share, 1000)))
				if decided {
					require.Equal(t, roundInStyle(point, s).String(), readBack(t, part.Digits, s.Base).String(), part.Digits)
				}
				if part.Radius != "" {
					requireWithinRadius(t, part, s.Base, point)
				}
			}
		}
	})
}

func TestRoundingOfExactBalls(t *testing.T) {
	m := newMachine(64)
	for _, quarters := range []int64{-10, -7, -6, -4, -2, -1, 1, 2, 3, 6, 8, 10} {
		for mode := range big.ToPositiveInf + 1 {
			b := new(ball.Real).SetInt64(quarters)
			got := m.RoundToInteger(FromBall(b.Mul2Exp(b, -2)), mode)
			want := roundToUnit(big.NewRat(quarters, 4), big.NewRat(1, 1), mode)
			assert.True(t, m.Sub(got, FromRat(want)).IsZero(), "%d/4 %v", quarters, mode)
		}
	}
}

func TestLongIntegersInOtherBases(t *testing.T) {
	for _, base := range []int{3, 16, 36} {
		p := Printer{Machine: newMachine(64), Style: Style{Base: base}}
		for _, digits := range []int{700, 1024, 2047, 2048, 4096, 5000} {
			for _, offset := range []int64{-1, 0, 12345} {
				n := new(big.Int).Add(ratPower(base, digits).Num(), big.NewInt(offset))
				require.Equal(t, n.Text(base), p.intInBase(n))
				require.Equal(t, "-"+n.Text(base), p.intInBase(n.Neg(n)))
			}
		}
	}
}

func TestPlacesOfAnAstronomicallySmallNumber(t *testing.T) {
	for _, tens := range []int{20, 400} {
		tiny := Scalar{Rat: big.NewRat(1, 1), Scale: new(big.Int).Neg(ratPower(10, tens).Num())}
		for mode, want := range map[big.RoundingMode]string{big.ToNearestEven: "0.00", big.ToPositiveInf: "0.01"} {
			part, decided := Printer{Machine: newMachine(64), Style: Style{Digits: 2, Mode: mode, Fixed: true}}.Print(tiny, false)
			assert.True(t, decided)
			assert.Equal(t, Part{Digits: want}, part)
		}
	}
}
