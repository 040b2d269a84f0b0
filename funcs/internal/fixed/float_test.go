//go:build !(386 || arm || mips || mipsle)

package fixed

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestRead(t *testing.T) {
	c := newChecker(t)
	for range effort(500) {
		x := random(c.Rand, 1+c.IntN(300), c.IntN(2000)-1000)
		x.SetPrec(1 + c.UintN(400))
		require.Equal(t, number(x), c.work.Read(0, x))
	}
	for _, x := range []*big.Float{new(big.Float), new(big.Float).SetInf(true), random(c.Rand, 64*constantWords+64, 0)} {
		require.Nil(t, c.work.Read(0, x))
	}
}

// TestRound puts results on and around boundaries. Whatever is decided must
// round as both ends of its error do.
func TestRound(t *testing.T) {
	c := newChecker(t)
	const cases = 8000
	decided := 0
	for range effort(cases) {
		prec, spare := 1+c.IntN(200), 1+c.IntN(90)
		whole, _ := random(c.Rand, 256, prec+1).Int(nil)
		whole.Lsh(whole.Abs(whole), uint(spare))
		nudge := big.NewInt(c.Int64N(9) - 4)
		whole.Abs(whole.Add(whole, nudge.Lsh(nudge, c.UintN(uint(spare)))))
		r := &Result{Words: append(whole.Bits(), 0), Exp: c.Int64N(600) - 300, Neg: c.IntN(2) == 0, Err: 1 + c.Uint64N(9)}
		r.ErrExp = r.Exp + c.Int64N(int64(spare))
		got := float(prec).SetMode(big.RoundingMode(c.IntN(6)))
		if !c.work.Round(got, r) {
			require.Zero(t, got.Sign())
			continue
		}
		decided++
		rad := scaled([]Word{Word(r.Err)}, int(r.ErrExp))
		for _, end := range []*big.Float{plus(r.mid(), rad), plus(r.mid(), minus(rad))} {
			want := float(prec).SetMode(got.Mode()).Set(end)
			require.Zero(t, want.Cmp(got))
			require.Equal(t, want.Acc(), got.Acc())
			require.Equal(t, want.Prec(), got.Prec())
		}
	}
	require.Greater(t, decided, effort(cases)/4)

	for _, exp := range []int64{big.MinExp - 70, big.MaxExp} {
		require.False(t, c.work.Round(float(10), &Result{Words: []Word{0x5555555555555555}, Exp: exp, Err: 1, ErrExp: exp}))
	}
}
