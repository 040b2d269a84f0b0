package decimal

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

func setLeaf(digits int) (restore func()) {
	leaf, divided := leafDigits, dividedDigits
	leafDigits, dividedDigits = digits, digits
	return func() { leafDigits, dividedDigits = leaf, divided }
}

func powerOfTen(e int64) *big.Rat {
	r, _ := new(big.Rat).SetString(fmt.Sprintf("1e%d", e))
	return r
}

func TestIntegersMatchMathBig(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		defer setLeaf(rapid.SampledFrom([]int{1, 7, 40, leafDigits}).Draw(t, "leaf"))()
		j, x := job.New(nil), balls.Natural(t, 9000)
		nines := powerOfTen(rapid.Int64Range(0, 2000).Draw(t, "zeros")).Num()
		// Runs of zeros and nines put the fractions of a printer nearest to their limits.
		runs, _ := new(big.Int).SetString(rapid.StringMatching(`[1-9](0{40,80}|9{40,80}|[0-9]|50{1,80}|49{1,80}){1,12}`).Draw(t, "runs"), 10)
		for _, x := range []*big.Int{x, runs, nines, new(big.Int).Sub(nines, big.NewInt(1))} {
			require.Equal(t, "x"+x.String(), string(AppendInt(j, []byte("x"), x)))
			require.Zero(t, x.Cmp(ParseDigits(j, big.NewInt(-5), "00"+x.String())))
		}
	})
}

// roundExactly is the definition of rounding, on rationals.
func roundExactly(r *big.Rat, digits int, mode big.RoundingMode) *big.Rat {
	size, exp := new(big.Rat).Abs(r), int64(len(r.Num().String())-len(r.Denom().String())+1)
	for size.Cmp(powerOfTen(exp)) < 0 {
		exp--
	}
	unit := powerOfTen(exp + 1 - int64(digits))
	size.Quo(size, unit)
	n, rest := new(big.Int).QuoRem(size.Num(), size.Denom(), new(big.Int))
	half := new(big.Int).Lsh(rest, 1).Cmp(size.Denom())
	up := map[big.RoundingMode]bool{
		big.ToNearestEven: half > 0 || (half == 0 && n.Bit(0) == 1), big.ToNearestAway: half >= 0,
		big.AwayFromZero: true, big.ToNegativeInf: r.Sign() < 0, big.ToPositiveInf: r.Sign() > 0,
	}[mode]
	if up && rest.Sign() != 0 {
		n.Add(n, big.NewInt(1))
	}
	return unit.Mul(unit, new(big.Rat).SetInt(n.Mul(n, big.NewInt(int64(r.Sign())))))
}

func requireRounded(t *rapid.T, n Number, r *big.Rat, digits int, mode big.RoundingMode) {
	require.Len(t, n.Digits, digits)
	got, _ := new(big.Rat).SetString(fmt.Sprintf("0.%se%d", n.Digits, n.Exp+1))
	if n.Neg {
		got.Neg(got)
	}
	require.Equal(t, roundExactly(r, digits, mode).String(), got.String())
	require.True(t, !n.Exact || got.Cmp(r) == 0)
}

func TestRoundingMatchesTheDefinition(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		c := ball.NewContext()
		for mode := range big.ToPositiveInf + 1 {
			digits := rapid.IntRange(1, 30).Draw(t, "digits")
			text := rapid.StringMatching(`-?([1-9][0-9]{0,8}|10{0,30}|9{1,30})[0-9]?5?(0{0,40}1)?e-?[0-9]{1,2}`).Draw(t, "text")
			r, _ := new(big.Rat).SetString(text)
			n, ok := RoundRat(c, r, digits, mode)
			require.True(t, ok)
			requireRounded(t, n, r, digits, mode)

			mid := c.Real().SetRat(c, r, rapid.IntRange(1, 200).Draw(t, "prec"))
			x, point := balls.Around(t, mid.SetMid(mid))
			if n, ok = Round(c, x, digits, mode); ok || x.IsExact() {
				requireRounded(t, n, balls.Mid(point), digits, mode)
			}
		}
	})
}

func TestOneSidedAndStraddlingBalls(t *testing.T) {
	c := ball.NewContext()
	n, ok := Round(c, c.Real().SetInt64(1).AddSignedError(ball.Pow2(-1e12), -1), 5, big.ToZero)
	assert.True(t, ok)
	assert.Equal(t, Number{Digits: []byte("99999"), Exp: -1}, n)

	straddling := c.Real().SetInt64(1).AddError(ball.Pow2(-100))
	n, ok = Round(c, straddling, 5, big.ToNearestEven)
	assert.True(t, ok)
	assert.Equal(t, Number{Digits: []byte("10000")}, n)
	_, ok = Round(c, straddling, 5, big.ToZero)
	assert.False(t, ok)

	// Just below 1 the grid is ten times finer, and this ball spans several of its steps.
	_, ok = Round(c, c.Real().SetInt64(1).AddError(ball.Pow2(-15)), 5, big.ToNearestEven)
	assert.False(t, ok)

	// The digits of 2^(2^57) are PARI's.
	n, ok = Round(c, c.Real().SetMag(ball.Pow2(1<<57)), 8, big.ToNearestEven)
	assert.True(t, ok)
	assert.Equal(t, Number{Digits: []byte("39440299"), Exp: 43382994441588727}, n)
}

// A float's logarithm cannot tell on which side of a power of ten these lie.
func TestNumbersJustOverAHugePowerOfTen(t *testing.T) {
	c := ball.NewContext()
	for exp := int64(1 << 57); exp < 1<<57+100; exp++ {
		x := c.Real().SetInt(new(big.Int).Add(powerOfTen(25).Num(), big.NewInt(1)))
		n, ok := Round(c, Scale(c, x, x, exp-25, 200), 27, big.ToNearestEven)
		require.True(t, ok)
		require.Equal(t, Number{Digits: []byte("100000000000000000000000010"), Exp: exp}, n)
	}
}

// BenchmarkCalibrate prints and reads numbers with each length of leaf. A number
// no longer than the leaf is printed by division.
func BenchmarkCalibrate(b *testing.B) {
	j := job.New(nil)
	for _, digits := range []uint64{500, 1000, 20_000} {
		x := j.Pow(new(big.Int), big.NewInt(11), digits)
		for _, leaf := range []int{300, 600, 1200, 2400} {
			b.Run(fmt.Sprintf("digits=%d/leaf=%d", digits, leaf), func(b *testing.B) {
				defer setLeaf(leaf)()
				for b.Loop() {
					ParseDigits(j, new(big.Int), string(AppendInt(j, nil, x)))
				}
			})
		}
	}
}
