//go:build !(386 || arm || mips || mipsle)

package fixed

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"
)

// ratios give c(k-1)/c(k) as a fraction.
var ratios = []struct {
	series *series
	at     func(k int64) (num, den int64)
}{
	{&expSeries, func(k int64) (int64, int64) { return k, 1 }},
	{&cosSeries, func(k int64) (int64, int64) { return (2*k - 1) * 2 * k, 1 }},
	{&sinSeries, func(k int64) (int64, int64) { return 2 * k * (2*k + 1), 1 }},
	{&logSeries, func(k int64) (int64, int64) { return k + 1, k }},
	{&atanSeries, func(k int64) (int64, int64) { return 2*k + 1, 2*k - 1 }},
}

func TestSeriesStopBelowAUnit(t *testing.T) {
	for _, r := range ratios {
		for gain := minGain; gain < 100; gain += 7 {
			for acc := 1; acc < 1200; acc++ {
				if terms := r.series.length(gain, acc); terms*gain+int(r.series.small[terms]) < acc {
					t.Fatalf("%d terms at gain %d leave more than 2^-%d", terms, gain, acc)
				}
			}
		}
	}
}

// below returns a fraction of n words under 2^-gain, often just under.
func (c checker) below(n, gain int) []Word {
	full, x := make([]Word, n), make([]Word, n)
	for i := range full {
		full[i] = Word(c.Uint64())
	}
	full[n-1] |= Word(-c.IntN(2))
	load(x, full, -gain)
	return x
}

// Inside a kernel, other terms of the count would cover for the series' own.
func TestSeriesAloneKeepTheirBounds(t *testing.T) {
	c := newChecker(t)
	for i := range effort(800) {
		r, n := ratios[c.IntN(len(ratios))], 1+c.IntN([...]int{4, 18, 18, 40}[i%4])
		acc, small := 64*n, c.IntN(2)*c.IntN(64*n)
		gain := min(max(minGain, acc/100)+c.IntN([...]int{4, 100, acc}[c.IntN(3)]), acc-1)
		x, factor, z := c.below(n, gain), c.below(n, small), make([]Word, n)

		want, term, step := float(acc+64), float(acc+64).SetInt64(1), minus(fraction(x))
		for k := int64(1); term.Sign() != 0 && term.MantExp(nil) > -acc-64; k++ {
			want.Add(want, term)
			num, den := r.at(k)
			term.Mul(term, step).Mul(term, big.NewFloat(float64(den))).Quo(term, big.NewFloat(float64(num)))
		}
		within := func(err int) {
			require.NotZero(t, err)
			miss := plus(want, minus(fraction(z)))
			require.LessOrEqual(t, miss.Abs(miss).Cmp(scaled([]Word{Word(err)}, -acc)), 0, "%d words at gain %d", n, gain)
		}
		within(c.work.sum(z, x, r.series, gain, acc, false))
		want.Mul(want, fraction(factor))
		within(c.work.timesSum(z, factor, x, r.series, small, gain, acc, false))
	}
}
