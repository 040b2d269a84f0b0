package realroot

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

func withRoots(roots []*big.Rat) intpoly.Poly {
	f := intpoly.Of(1)
	for _, r := range roots {
		f = intpoly.Mul(job.New(nil), f, intpoly.Poly{new(big.Int).Neg(r.Num()), r.Denom()})
	}
	return f
}

// Roots fall on the points that are sampled, beside them and in pairs between
// them. Complex roots near the axis add sign changes that no sample can confirm.
func TestEveryRootGetsItsOwnInterval(t *testing.T) {
	c := ball.NewContext()
	testkit.Check(t, func(t *rapid.T) {
		var want []*big.Rat
		mirrored := rapid.Bool().Draw(t, "mirrored")
		for range rapid.IntRange(1, 20).Draw(t, "count") {
			r := big.NewRat(rapid.Int64Range(-40, 40).Draw(t, "num"), rapid.SampledFrom([]int64{1, 1, 1, 2, 3, 7}).Draw(t, "den"))
			if want = append(want, r); mirrored {
				want = append(want, new(big.Rat).Neg(r))
			}
		}
		slices.SortFunc(want, (*big.Rat).Cmp)
		want = slices.CompactFunc(want, func(a, b *big.Rat) bool { return a.Cmp(b) == 0 })
		f := intpoly.Mul(job.Of(c), withRoots(want), intpoly.Inflate(intpoly.Of(1, 1), 2*rapid.IntRange(1, 10).Draw(t, "padding"), 0))
		if a := rapid.Int64Range(-20, 20).Draw(t, "complex"); !mirrored {
			f = intpoly.Mul(job.Of(c), f, intpoly.Of(100*a*a+1, -200*a, 100))
		}
		roots := Find(c, f)
		require.Len(t, roots, len(want))
		for i, r := range roots {
			require.Zero(t, r.Cmp(job.Of(c), want[i]), want[i])
			require.Equal(t, want[i].String(), r.Rat(c).String())
			if lo, _ := r.Interval(); i > 0 {
				_, hi := roots[i-1].Interval()
				require.Negative(t, hi.Cmp(lo))
			}
		}
	})
}

// With every ratio of coefficients just short of its bound, a root comes close to 2^e.
func TestRootBoundWhereItIsTight(t *testing.T) {
	for step := uint(1); step < 4; step++ {
		for _, short := range []uint{0, 1} {
			f := intpoly.Poly{big.NewInt(1 << 20)}
			for k := uint(1); k < 12; k++ {
				a := new(big.Int).Lsh(big.NewInt(-1), 20+k*step-short)
				f = slices.Insert(f, 0, a.Add(a, big.NewInt(1)))
				bound := new(big.Int).Lsh(big.NewInt(1), uint(BoundExp(f)))
				require.Positive(t, intpoly.Eval(job.New(nil), f, bound, big.NewInt(1)).Sign())
			}
		}
	}
	// These are still negative at 2.
	require.Greater(t, BoundExp(intpoly.Of(-7, -7, -7, -1, 1)), int64(1))
	require.Greater(t, BoundExp(intpoly.Of(-31, -7, -3, 0, 0, 1)), int64(1))
}

func TestStandInIsCloseAndRoundsAlike(t *testing.T) {
	c := ball.NewContext()
	for num := int64(-20); num < 20; num++ {
		z, truth := new(ball.Real), new(ball.Real).SetRat(c, big.NewRat(num, 23), 100)
		distance := Find(c, intpoly.Of(-num, 23))[0].StandIn(c, z, 10)
		for _, mode := range []big.RoundingMode{big.ToNearestEven, big.ToZero} {
			want := new(big.Float).SetPrec(10).SetMode(mode).SetRat(big.NewRat(num, 23))
			got := new(big.Float).SetPrec(10).SetMode(mode).SetRat(balls.Mid(z))
			require.True(t, want.Cmp(got) == 0 && want.Acc() == got.Acc(), num)
		}
		require.True(t, z.AddError(distance).Sub(c, z, truth, 100).ContainsZero(), num)
	}
}

func BenchmarkFind(b *testing.B) {
	var whole []*big.Rat
	for k := range int64(200) {
		whole = append(whole, big.NewRat(k+1, 1))
	}
	const n = 300
	legendre, generic := intpoly.Make(n+1), intpoly.Make(n+1)
	for k := int64(0); k <= n/2; k++ {
		a := legendre[n-2*k].Binomial(n, k)
		a.Mul(a, new(big.Int).Binomial(2*n-2*k, n)).Mul(a, big.NewInt(1-k%2*2))
	}
	for i, a := range generic {
		a.SetInt64(int64(i*i*i%1009 - 504))
	}
	for name, f := range map[string]intpoly.Poly{"wilkinson200": withRoots(whole), "legendre300": legendre, "generic300": generic} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				Find(ball.NewContext(), f)
			}
		})
	}
}
