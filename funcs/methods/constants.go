package methods

import (
	"math/bits"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/internal/frame"
	"github.com/lastdigit-go/lastdigit/funcs/series"
)

func eulerMethods() []algorithm {
	return []algorithm{
		method("default", "brent-mcmillan-corrected; brent-mcmillan at the lowest precisions", anyBits, constant(frame.Elem.Euler)),
		method("brent-mcmillan", "Brent and McMillan's quotient of two Bessel series", anyBits, constant(frame.Elem.EulerUncorrected)),
		method("brent-mcmillan-corrected", "the same at half the argument, with an asymptotic series for its error", anyBits, constant(frame.Elem.EulerCorrected)),
	}
}

func catalanMethods() []algorithm {
	return []algorithm{
		method("default", "the Hessami Pilehroods' series by binary splitting", anyBits, constant(frame.Elem.Catalan)),
		method("ramanujan", "Ramanujan's central-binomial series, with π and a logarithm", anyBits, constant(catalanByRamanujan)),
		method("ramanujan-harmonic", "Ramanujan's series with sums of odd reciprocals", anyBits, constant(catalanByHarmonicSums)),
		method("broadhurst", "Broadhurst's two series in powers of 1/16 and 1/4096", anyBits, constant(catalanByBroadhurst)),
	}
}

// quartering sets z to a series that starts from at most 1, and whose terms each fall by a factor of 4 or more.
func quartering(c *ball.Context, z *ball.Real, ratio func(c *ball.Context, k int64, p, q *ball.Real), prec int) *ball.Real {
	n := aim(prec)/2 + 1
	return series.Split[*ball.Real]{
		Term: func(c *ball.Context, k int, _, p, q *ball.Real) {
			if k > 0 {
				ratio(c, int64(k), p, q)
			}
		},
		Decay: func(k int) float64 { return 2 * float64(k) },
	}.Sum(c, z, n, prec).AddError(ball.Pow2(1 - 2*int64(n)))
}

// catalanByRamanujan has 8G = π·log(2 + √3) + 3·Σ 1/((2k + 1)²·C(2k, k)).
func catalanByRamanujan(c *ball.Context, z *ball.Real, prec int) {
	quartering(c, z, func(c *ball.Context, k int64, p, q *ball.Real) {
		product(c, p, k, 2*k-1)
		product(c, q, 4*k+2, 2*k+1)
	}, prec)
	log := c.Real().SetInt64(3)
	elem.Log(c, log, log.Sqrt(c, log, prec).AddInt64(c, log, 2, prec), prec)
	z.MulInt64(c, z, 3, prec).AddMul(c, elem.Pi(c, c.Real(), prec), log, prec).Mul2Exp(z, -3)
}

// catalanByHarmonicSums has 2G = Σ k!/(2k + 1)!!·(1 + 1/3 + … + 1/(2k + 1)). Term k is at
// most (k + 1)/2^k, so the rest from n on is at most 2(n + 2)/2^n.
func catalanByHarmonicSums(c *ball.Context, z *ball.Real, prec int) {
	n := aim(prec) + bits.Len(uint(prec))
	series.Split[*ball.Real]{Term: func(_ *ball.Context, k int, _, p, q *ball.Real) {
		p.SetInt64(int64(max(k, 1)))
		q.SetInt64(2*int64(k) + 1)
	}}.SumWithInner(c, c.Real(), z, func(_ *ball.Context, _ int, r *ball.Real) { r.SetInt64(1) }, n, prec)
	z.AddError(ball.NewMag(uint64(n+2), 1-int64(n))).Mul2Exp(z, -1)
}

// catalanByBroadhurst has G = 3·S(1) − 2·S(3), where
//
//	S(w) = Σ sign(m)·2^−⌊w(m + 1)/2⌋/m², over m ≥ 1 not divisible by 4,
//
// and the signs for m = 1, 2, 3, 5, 6, 7 repeat modulo 8.
func catalanByBroadhurst(c *ball.Context, z *ball.Real, prec int) {
	sum := func(w int64, signs [6]int64) *ball.Real {
		index := func(k int) int64 { return int64(k + k/3 + 1) }
		n := 3*aim(prec)/(2*int(w)) + 2
		// No weight is shared by more than two m, so the rest is at most 4 times its first weight.
		return series.Split[*ball.Real]{Term: func(c *ball.Context, k int, a, p, q *ball.Real) {
			m, before := index(k), index(max(k-1, 0))
			a.SetInt64(signs[k%6]).Mul2Exp(a, -w*(m+1)/2)
			product(c, p, before, before)
			product(c, q, m, m) // past an int64 at the highest precisions
		}}.Sum(c, c.Real(), n, prec).AddError(ball.Pow2(2 - w*(index(n)+1)/2))
	}
	z.MulInt64(c, sum(1, [6]int64{1, -1, 1, -1, 1, -1}), 3, prec)
	z.SubMul(c, sum(3, [6]int64{1, 1, 1, -1, -1, -1}), c.Real().SetInt64(2), prec)
}
