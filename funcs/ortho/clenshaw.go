package ortho

import (
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/ortho/internal/classical"
	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Clenshaw sets z to Σ terms[k]·q_k by the Clenshaw–Smith recurrence, where
//
//	q_(−1) = 0, q_0 = 1, q_(k+1) = a·q_k + b·q_(k−1).
//
// The function step sets a and b, which start as 0, for one k. It is called once
// for each k from len(terms)−2 down to 0.
func Clenshaw(z *big.Rat, terms []*big.Rat, step func(k int, a, b *big.Rat), opts ...lastdigit.Option) (*big.Rat, error) {
	const name = "ortho.Clenshaw"
	c := ball.NewContext(opts...)
	defer c.Close()
	j := job.Of(c)
	if step == nil || slices.Contains(terms, nil) {
		j.FailDomain("an argument is nil")
	}
	if len(terms) == 0 || j.Failed() {
		return storeRat(j, name, z, new(big.Rat))
	}
	whole, termsDen := intpoly.OverCommonDenominator(j, terms)
	num, den, n := c.Real(), c.Real(), len(terms)-1
	classical.Clenshaw(c, num, den, n, c.Real().SetInt(whole[n]), ball.Exact, func(k int, s *classical.Step[*ball.Real]) {
		a, b := new(big.Rat), new(big.Rat)
		step(k, a, b)
		factors, common := intpoly.OverCommonDenominator(j, []*big.Rat{a, b})
		s.A.SetInt(factors[0])
		s.B.SetInt(factors[1])
		s.Den.SetInt(common)
		s.Term.SetInt(whole[k])
	})
	return storeRat(j, name, z, classical.Ratio(c, num, den.MulInt(c, den, termsDen, ball.Exact)))
}

// ClenshawBall is [Clenshaw] on balls. It sets z to a ball around the sum, and
// returns it. Where the recurrence is stable, the ball does not widen
// exponentially with the number of terms.
func ClenshawBall(c *ball.Context, z *ball.Real, terms []*ball.Real, step func(k int, a, b *ball.Real), prec int) *ball.Real {
	if step == nil || slices.Contains(terms, nil) {
		job.Of(c).FailDomain("an argument is nil")
		return z.SetIndeterminate()
	}
	if len(terms) == 0 {
		return z.SetInt64(0)
	}
	defer c.Release(c.Mark())
	n, sum := len(terms)-1, c.Real()
	working := min(prec, ball.Exact-classical.GuardBits(n)) + classical.GuardBits(n)
	classical.Clenshaw(c, sum, c.Real(), n, terms[n], working, func(k int, s *classical.Step[*ball.Real]) {
		step(k, s.A.SetInt64(0), s.B.SetInt64(0))
		s.Den.SetInt64(1)
		s.Term.Set(terms[k])
	})
	return z.Round(sum, prec)
}
