package partition

import (
	"math"
	"math/big"
	"slices"
	"sort"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/internal/frame"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A series is Rademacher's, with Selberg's form of the exponential sums:
//
//	p(n) = 4/(24n − 1) · Σ S(k)·U(C/k),   C = π·√(24n − 1)/6,
//	U(x) = cosh x − (sinh x)/x,
//	S(k) = Σ ±cos(πx/6k) over 0 < x < 6k with x² ≡ 1 − 24n (mod 24k),
//
// where the sign is plus for x ≡ ±1 (mod 12).
type series struct {
	n                 int64
	C, inverseC, expC ball.Real
	roots             *rootTable
	meter             *job.Meter
}

func rademacher(c *ball.Context, n int64) *big.Int {
	defer c.Release(c.Mark())
	s := &series{n: n}
	// The sums of the runs, the table of roots and the constants, in lengths of the result.
	const kept = 28
	j, bytes := job.Of(c), kept*int64(s.prec(1)/8)
	defer j.Drop(bytes)
	if !j.Hold(bytes) || !j.Fits(int64(s.prec(1))) {
		return new(big.Int)
	}
	return frame.Integer(c, s.enclose(c, s.termCount()))
}

// enclose returns a temporary ball around p(n), from so many terms.
func (s *series) enclose(c *ball.Context, terms int) *ball.Real {
	j, n, prec := job.Of(c), s.n, s.prec(1)
	s.roots = newRootTable(n, terms, j.Stopped)
	if prec >= reportFromBits {
		s.meter = j.Begin("partitions", math.Log(float64(terms)+1))
	}
	s.C.Sqrt(c, s.C.SetInt64(24*n-1), prec)
	s.C.Mul(c, &s.C, elem.Pi(c, c.Real(), prec), prec).QuoInt64(c, &s.C, 6, prec)
	s.inverseC.Inv(c, &s.C, prec)

	// The first terms take roots of e^C; the others need not wait for it.
	early := 1
	for early < min(terms, rootsUpTo) && s.prec(early+1) >= rootsFromBits {
		early++
	}
	sum := c.Real()
	late := func(c *ball.Context) { s.addTerms(c, sum, early+1, terms, s.byExp) }
	c.Fork(func(c *ball.Context) { elem.Exp(c, &s.expC, &s.C, prec) }, late)
	s.addTerms(c, sum, 1, early, s.byRoot)
	s.meter.End()

	sum.Mul2Exp(sum.QuoInt64(c, sum, 24*n-1, prec), 2)
	return sum.AddError(s.remainder(c, terms))
}

// estimate returns C as a float.
func (s *series) estimate() float64 { return math.Pi * math.Sqrt(24*float64(s.n)) / 6 }

// prec returns the bits needed for the kth term. The factor 4/(24n − 1) outweighs
// both the number of terms and what exp makes of the error in C/k; the ball
// itself shows whether that was enough.
func (s *series) prec(k int) int { return int(s.estimate()/float64(k)/math.Ln2) + 24 }

// Rademacher bounds the remainder after N terms, for n > 1, by
//
//	44π²/(225√3·√N) + (π√2/75)·√(N/(n − 1))·sinh(π·√(2n/3)/N).
//
// The two constants are below 9/8 and 1/16, and π·√(2n/3) < C + 1.
func (s *series) remainder(c *ball.Context, N int) ball.Mag {
	const prec = 30
	defer c.Release(c.Mark())
	x := c.Real().AddInt64(c, &s.C, 1, prec)
	sinh := elem.Sinh(c, x, x.QuoInt64(c, x, int64(N), prec), prec).Upper()
	first := ball.NewMag(9, -3).Quo(ball.NewMagDown(uint64(N), 0).SqrtDown())
	return first.Add(ball.NewMag(uint64(N), 0).Quo(ball.NewMagDown(uint64(s.n-1), 0)).Sqrt().Mul(sinh).Mul2Exp(-4))
}

// termCount guesses how many terms bring the remainder below 0.4.
func (s *series) termCount() int {
	return sort.Search(int(s.estimate()), func(terms int) bool {
		N := float64(terms)
		return 1.125/math.Sqrt(N)+math.Sqrt(N/float64(s.n-1))*math.Sinh((s.estimate()+1)/N)/16 < 0.4
	})
}

// An exponential sets z to e^(C/k).
type exponential func(c *ball.Context, z *ball.Real, k, prec int)

func (s *series) byExp(c *ball.Context, z *ball.Real, k, prec int) {
	elem.Exp(c, z, z.QuoInt64(c, z.Round(&s.C, prec), int64(k), prec), prec)
}

func (s *series) byRoot(c *ball.Context, z *ball.Real, k, prec int) {
	elem.Root(c, z, z.Round(&s.expC, prec), uint(k), prec)
}

// addTerms adds the terms from first to last. It sums runs of like precision
// apart, so that no short term is added to a long sum.
func (s *series) addTerms(c *ball.Context, sum *ball.Real, first, last int, exp exponential) {
	starts := []int{first}
	for k := first; k <= last; {
		k = min(k+1+k/16, last+1)
		starts = append(starts, k)
	}
	runs := make([]ball.Real, len(starts)-1)
	frame.For(c, len(runs), func(c *ball.Context, i int) {
		for k := starts[i]; k < starts[i+1] && c.Err() == nil; k++ {
			s.addTerm(c, &runs[i], k, exp, s.prec(starts[i]))
		}
		s.meter.Add(math.Log(float64(starts[i+1]) / float64(starts[i])))
	})
	for i, start := range slices.Backward(starts[:len(runs)]) {
		sum.Add(c, sum, &runs[i], s.prec(start))
	}
}

func (s *series) addTerm(c *ball.Context, sum *ball.Real, k int, exp exponential, prec int) {
	defer c.Release(c.Mark())
	// For odd k the roots x and 6k − x give the same term.
	odd := int64(k % 2)
	roots := s.roots.below(k, uint64(6*k)>>odd)
	if len(roots) == 0 {
		return
	}
	// 2·U(x) = e^x·(1 − 1/x) + e^−x·(1 + 1/x), of which the second part is tiny.
	growing, u, decaying := c.Real(), c.Real(), c.Real()
	exp(c, growing, k, prec)
	short := int(max(int64(prec)-2*growing.MidExp(), 0)) + 8
	u.MulInt64(c, u.Round(&s.inverseC, prec), int64(k), prec)
	decaying.AddInt64(c, u, 1, short).Quo(c, decaying, growing, short)
	u.AddInt64(c, u.Neg(u), 1, prec).Mul(c, u, growing, prec).Add(c, u, decaying, prec)
	sum.AddMul(c, u.Mul2Exp(u, odd-1), cosineSum(c, c.Real(), roots, int64(k), prec), prec)
}
