package bernoulli

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

func TestTheThreeMethodsAgree(t *testing.T) {
	c := ball.NewContext()
	want := byTangentNumbers(250)
	for _, step := range []int{1, 250} {
		run.FreeCaches()
		for n := 0; n <= 250; n += step {
			require.Equal(t, want[n].String(), Even(c, n)[n].String(), "B(%d)", 2*n)
		}
	}
	for n := tangentCount + 1; n < len(want); n++ {
		require.Equal(t, want[n].String(), Even(c, n)[n].String(), "B(%d) in one batch", 2*n)
		require.Equal(t, want[n].String(), byEulerProduct(c, 2*int64(n)).String(), "B(%d)", 2*n)
	}
	require.NoError(t, c.Err())
}

// The ball of ζ(n) − 1 must hold the truth even when it is cut far too short.
func TestZetaContainsTheTruthWithFewTerms(t *testing.T) {
	const top, prec = 120, 2000
	c := ball.NewContext()
	want := byTangentNumbers(top / 2)
	for terms := range 4 {
		d := newDescent(c, top)
		d.powers = d.powers[:terms]
		for d.n > 10 {
			truth := new(ball.Real).SetRat(c, want[d.n/2], prec)
			truth.Quo(c, truth.Abs(truth), prefactor(c, new(ball.Real), d.n, prec), prec).AddInt64(c, truth, -1, prec)
			require.True(t, truth.Sub(c, truth, d.zetaLessOne(c, new(ball.Real), 400), prec).ContainsZero(), "n = %d", d.n)
			d.stepPowers(job.Of(c), int(workingBits(d.n)))
		}
	}
}

func TestEulerProductContainsTheTruthWithFewPrimes(t *testing.T) {
	c := ball.NewContext()
	for half, b := range byTangentNumbers(12)[1:] {
		for cutoff := int64(2); cutoff < 30; cutoff++ {
			require.True(t, balls.Contains(eulerSize(c, int64(2*half+2), cutoff, 200), new(big.Rat).Abs(b)), "%v below %d", b, cutoff)
		}
	}
}

func TestPowersStayWithinTheirSlack(t *testing.T) {
	c := ball.NewContext()
	for d := newDescent(c, 400); d.n > 200; d.stepPowers(job.Of(c), int(workingBits(d.n))) {
		for i := range d.powers {
			power := new(big.Int).Exp(big.NewInt(int64(2*i+3)), big.NewInt(d.n), nil)
			truth := new(big.Rat).SetFrac(new(big.Int).Lsh(big.NewInt(1), uint(d.point)), power)
			require.True(t, balls.Contains(new(ball.Real).SetInt(&d.powers[i]).AddError(d.slack), truth), "n = %d", d.n)
		}
	}
}

// With a short point the powers' slack is the error, and at a precision just under
// a multiple of n it is the factors left out.
func TestZetaContainsTheTruthWithCoarsePowers(t *testing.T) {
	const n, fine = 120, 2000
	c := ball.NewContext()
	truth := new(ball.Real).SetRat(c, byTangentNumbers(n / 2)[n/2], fine)
	truth.Quo(c, truth.Abs(truth), prefactor(c, new(ball.Real), n, fine), fine).AddInt64(c, truth, -1, fine)
	for _, prec := range []int{n, 2 * n, fine / 2} {
		for d := newDescent(c, n); d.point > 0; d.point-- {
			require.True(t, balls.Overlap(truth, d.zetaLessOne(c, new(ball.Real), prec)), "%d bits after the point", d.point)
			for i := range d.powers {
				d.powers[i].Rsh(&d.powers[i], 1)
			}
		}
	}
}

func TestOversizedTableIsRefused(t *testing.T) {
	c := ball.NewContext()
	require.Equal(t, []*big.Rat(nil), Even(c, 1_000_000))
	require.ErrorIs(t, c.Err(), lastdigit.ErrLimit)
}

func BenchmarkTable(b *testing.B) {
	for _, n := range []int{tangentCount, 2 * tangentCount, 300, 2500} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				run.FreeCaches()
				Even(ball.NewContext(), n)
			}
		})
	}
}
