package job

import (
	"context"
	"fmt"
	"math/big"
	"math/bits"
	"math/rand"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/backends"
)

func randomOfBits(r *rand.Rand, n int) *big.Int {
	top := new(big.Int).Lsh(big.NewInt(1), uint(n-1))
	return top.Add(top, new(big.Int).Rand(r, top))
}

func jobsOnEachBackend(t *testing.T) []*Job {
	jobs := []*Job{New(nil)}
	for _, b := range backends.Each(t) {
		jobs = append(jobs, New([]lastdigit.Option{lastdigit.WithBackend(b)}))
	}
	return jobs
}

func TestExtGCDIsMinimalAndAgreesWithMathBig(t *testing.T) {
	r := rand.New(rand.NewSource(1))
	const long = (lehmerToWords + 50) * bits.UintSize
	var cases [][2]*big.Int
	for i := range 81 {
		cases = append(cases, [2]*big.Int{big.NewInt(int64(i/9 - 4)), big.NewInt(int64(i%9 - 4))})
	}
	for _, s := range [][3]int{{200, 190, 70}, {long, long, 1}, {2 * long, long, 90}, {9, long, 1}, {long, 70, 5}, {1, 1, long}, {3, 900, long}} {
		common := randomOfBits(r, s[2])
		x, y := randomOfBits(r, s[0]), randomOfBits(r, s[1])
		cases = append(cases, [2]*big.Int{x.Mul(x, common), y.Neg(y.Mul(y, common))})
	}
	for _, j := range jobsOnEachBackend(t) {
		for _, c := range cases {
			x, y := c[0], c[1]
			want := new(big.Int).GCD(nil, nil, x, y)
			require.Zero(t, want.Cmp(j.GCD(new(big.Int), x, y)))
			g, u, v := j.ExtGCD(x, y)
			require.Zero(t, want.Cmp(g))
			require.Zero(t, want.Cmp(v.Add(v.Mul(v, y), new(big.Int).Mul(u, x))))
			if y.Sign() != 0 {
				require.LessOrEqual(t, u.Lsh(u.Mul(u, g), 1).CmpAbs(y), 0)
			}
		}
	}
}

func TestEuclidRecoversTheQuotients(t *testing.T) {
	r := rand.New(rand.NewSource(2))
	for _, longest := range []int{1, 3, 40, 70, 700, 5000} {
		var want, got [2][]string
		v := [2]*big.Int{big.NewInt(7), big.NewInt(7)}
		for side := 0; v[0].BitLen() < 12000; side = 1 - side {
			q := randomOfBits(r, 1+r.Intn(1+r.Intn(longest)))
			want[side] = append(want[side], q.Text(16))
			v[side].Add(v[side], q.Mul(q, v[1-side]))
		}
		run, last := new(big.Int), -1
		visit := func(side int, q *big.Int) {
			if side != last && last >= 0 {
				got[last] = append(got[last], run.Text(16))
				run.SetInt64(0)
			}
			last = side
			run.Add(run, q)
		}
		require.EqualValues(t, 7, New(nil).Euclid(v[0], v[1], visit).Int64())
		visit(-1, run)
		slices.Reverse(got[0])
		slices.Reverse(got[1])
		require.Equal(t, want, got)
	}
}

func TestModPowAgreesWithMathBig(t *testing.T) {
	r := rand.New(rand.NewSource(3))
	for _, j := range jobsOnEachBackend(t) {
		for _, size := range []int{1, 2, 64, 65, 300, (montgomeryToWords + 1) * bits.UintSize} {
			for _, n := range []*big.Int{new(big.Int), big.NewInt(1), randomOfBits(r, 90)} {
				x, m := randomOfBits(r, size+5), randomOfBits(r, size)
				want := new(big.Int).Exp(x.Neg(x), n, m)
				require.Zero(t, want.Cmp(j.ModPow(x, x, n, m)))
			}
		}
	}
}

// The low parts are as far apart as they can be, which moves the pair the most.
func TestLeadingBitsKeepTheFloorAtWorst(t *testing.T) {
	const low, floor = 40, 40 + 32
	r, e := rand.New(rand.NewSource(7)), euclid{job: New(nil)}
	for i := range 2000 {
		var v pair
		v[0].Lsh(randomOfBits(r, 64), low)
		v[1].Lsh(randomOfBits(r, 64), low)
		v[i%2].Add(&v[i%2], big.NewInt(1<<low-1))
		e.reduceTop(&v, 64, floor, nil)
		for side := range v {
			require.True(t, v[side].Sign() > 0 && v[side].BitLen() > floor)
		}
	}
}

// Some of these quotients are estimated two short.
func TestBarrettAtWorst(t *testing.T) {
	for m := int64(1); m < 300; m++ {
		modulus := New(nil).NewModulus(big.NewInt(m))
		for x := range m {
			y := max(m-1-x%5, 0)
			require.Equal(t, x*y%m, modulus.Mul(new(big.Int), big.NewInt(x), big.NewInt(y)).Int64())
		}
	}
}

func TestCancelledGCDIsSafeToDivideBy(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	j := New([]lastdigit.Option{lastdigit.WithContext(ctx)})
	r := rand.New(rand.NewSource(4))
	require.Positive(t, j.GCD(new(big.Int), randomOfBits(r, 1<<23), randomOfBits(r, 1<<23)).Sign())
}

func BenchmarkGCD(b *testing.B) {
	r := rand.New(rand.NewSource(5))
	for _, words := range []int{50, 100, 200, 400, 800, 3200} {
		x, y := randomOfBits(r, words*bits.UintSize), randomOfBits(r, words*bits.UintSize)
		b.Run(fmt.Sprint("lehmer/", words), func(b *testing.B) {
			for b.Loop() {
				new(big.Int).GCD(nil, nil, x, y)
			}
		})
		b.Run(fmt.Sprint("half/", words), func(b *testing.B) {
			for b.Loop() {
				New(nil).Euclid(x, y, nil)
			}
		})
	}
}

func BenchmarkModPow(b *testing.B) {
	r := rand.New(rand.NewSource(6))
	for _, words := range []int{32, 64, 128, 256, 512} {
		x, n, m := randomOfBits(r, words*bits.UintSize-1), randomOfBits(r, 256), randomOfBits(r, words*bits.UintSize)
		m.SetBit(m, 0, 1)
		b.Run(fmt.Sprint("montgomery/", words), func(b *testing.B) {
			for b.Loop() {
				new(big.Int).Exp(x, n, m)
			}
		})
		b.Run(fmt.Sprint("barrett/", words), func(b *testing.B) {
			for b.Loop() {
				New(nil).barrettPow(x, n, m)
			}
		})
	}
}
