package factor

import (
	"fmt"
	"math/big"
	"math/rand"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/exact/prime"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

func newSearch(p, q int64) *search {
	return &search{job: job.New(nil), n: new(big.Int).Mul(big.NewInt(p), big.NewInt(q))}
}

// safePrime − 1 is twice a prime, so p − 1 cannot find it.
const safePrime = 1000000007

func TestRhoSplitsEverySmallSemiprime(t *testing.T) {
	primes := []int64{3, 5, 7, 11, 13, 19, 37, 101, 1031, 1033} // 19·37 = 703
	for i, p := range primes {
		for _, q := range primes[:i] {
			s := newSearch(p, q)
			d, _ := split(s.job, s.n, 0)
			require.Contains(t, []int64{p, q}, d.Int64())
		}
	}
}

// Each prime between the bounds must be caught as the last factor of an order.
func TestStageTwoCoversItsPrimes(t *testing.T) {
	for _, bound := range []int{150, 2000} {
		j := job.New(nil)
		plan := newPlan(j, bound)
		for q := int64(bound); q < int64(bound)*stageTwoRatio*9/10; q += q / 9 {
			q = prime.Beyond(j, big.NewInt(q), 1).Int64()
			p := 2*q + 1
			for !big.NewInt(p).ProbablyPrime(0) {
				p += 2 * q
			}
			require.Equal(t, big.NewInt(p), newSearch(p, safePrime).tryMinusOne(plan), "q = %d", q)
		}
	}
}

// Modulo a prime this small, an order divided by 12 is within stage 2's reach,
// so only a repeated prime past stage 1's bound could make a curve fail.
func TestCurvesHaveOrdersDivisibleByTwelve(t *testing.T) {
	const p, mersenne = 1000003, 1<<61 - 1
	s := newSearch(p, mersenne)
	plan := newPlan(s.job, 1200)
	for sigma := int64(6); sigma < 26; sigma++ {
		require.Equal(t, big.NewInt(p), s.tryCurve(sigma, plan), "sigma = %d", sigma)
	}
}

func BenchmarkSemiprime(b *testing.B) {
	for _, digits := range []int64{6, 8, 9, 12, 16, 20} {
		b.Run(fmt.Sprint(digits), func(b *testing.B) {
			j, r := job.New([]lastdigit.Option{lastdigit.WithWorkers(1)}), rand.New(rand.NewSource(1))
			low := new(big.Int).Exp(big.NewInt(10), big.NewInt(digits-1), nil)
			draw := func() *big.Int {
				x := new(big.Int).Rand(r, new(big.Int).Mul(low, big.NewInt(9)))
				return prime.Beyond(j, x.Add(x, low), 1)
			}
			for b.Loop() {
				Of(j, new(big.Int).Mul(draw(), draw()))
			}
		})
	}
}
