package elem

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/fixed"
	"github.com/lastdigit-go/lastdigit/funcs/series"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// product sets z to the exact product of the factors.
func product(z *ball.Real, factors ...int64) *ball.Real {
	var room [8]uint64
	wide, neg := append(room[:0], 1), false
	for _, f := range factors {
		neg = neg != (f < 0)
		var carry uint64
		for i, w := range wide {
			high, low := bits.Mul64(w, uint64(max(f, -f)))
			wide[i], carry = bits.Add64(low, carry, 0)
			carry += high
		}
		if carry != 0 {
			wide = append(wide, carry)
		}
	}
	var wordRoom [len(room) * 64 / word.Bits]big.Word
	words := wordRoom[:0]
	for _, w := range wide {
		for shift := 0; shift < 64; shift += word.Bits {
			words = append(words, big.Word(w>>shift))
		}
	}
	return z.SetBits(neg, words, 0, ball.Exact)
}

// A geometricSeries has terms of size at most scale·(k+1)²·rate^−k, where rate ≥ 64.
type geometricSeries struct {
	name        string
	scale, rate uint64
	term        func(c *ball.Context, k int64, a, p, q *ball.Real)
}

// fraction encloses the whole sum in num/den.
func (g geometricSeries) fraction(c *ball.Context, num, den *ball.Real, prec int) {
	bitsPerTerm := math.Log2(float64(g.rate))
	n := int((float64(prec)+2*math.Log2(float64(prec+2))+8)/bitsPerTerm) + 1
	series.Split[*ball.Real]{
		Term:  func(c *ball.Context, k int, a, p, q *ball.Real) { g.term(c, int64(k), a, p, q) },
		Decay: func(k int) float64 { return bitsPerTerm*float64(k) - 80 },
		Stage: g.name,
	}.Fraction(c, num, den, n, prec)
	// Each term's bound is at most 4/64 of the one before, so the tail is below
	// twice the bound on its first term.
	first := ball.Pow2(0).Quo(ball.NewMagDown(g.rate, 0)).Pow(uint64(n)).Mul(ball.NewMag(uint64(n+1), 0).Pow(2))
	num.AddError(first.Mul(ball.NewMag(g.scale, 1)).Mul(den.Upper()))
}

// sum sets z to the whole sum times 2^shift.
func (g geometricSeries) sum(c *ball.Context, z *ball.Real, shift int64, prec int) {
	den := c.Real()
	g.fraction(c, z, den, prec)
	z.Quo(c, z, den, prec).Mul2Exp(z, shift)
}

func computePi(c *ball.Context, z *ball.Real, prec int) {
	if !constantTabled(z, fixed.QuarterPi, 2, prec) {
		sumChudnovsky(c, z, prec)
	}
}

// sumChudnovsky sets z to π, from the Chudnovskys' series for 426880·√10005/π.
func sumChudnovsky(c *ball.Context, z *ball.Real, prec int) {
	const cube = 640320 * 640320 * 640320
	// |p/q| < 72k³/(k³·cube/24), and a ≤ 545140134(k+1).
	chudnovsky := geometricSeries{"pi", 545140134, cube / 1728, func(_ *ball.Context, k int64, a, p, q *ball.Real) {
		a.SetInt64(13591409 + 545140134*k)
		if k > 0 {
			product(p, 5-6*k, 2*k-1, 6*k-1)
			product(q, k, k, k, cube/24)
		}
	}}
	num, root := c.Real(), c.Real().SetInt64(426880*426880*10005)
	chudnovsky.fraction(c, num, z, prec)
	forkArithmetic(c, prec, func(c *ball.Context) { z.Quo(c, z, num, prec) }, func(c *ball.Context) { root.Sqrt(c, root, prec) })
	z.Mul(c, z, root, prec)
}

// computeLn2 sums Zuniga's series (2025) for 2·log 2.
func computeLn2(c *ball.Context, z *ball.Real, prec int) {
	if constantTabled(z, fixed.Ln2, 0, prec) {
		return
	}
	// For k ≥ 1, p/q < 2k²/(216·36k²), and a/q(0) ≤ 1794(k+1)/1080.
	geometricSeries{"ln 2", 2, 3888, func(_ *ball.Context, k int64, a, p, q *ball.Real) {
		a.SetInt64(1794*k + 1497)
		product(q, 216*(6*k+1), 6*k+5)
		if k > 0 {
			product(p, k, 2*k-1)
		}
	}}.sum(c, z, -1, prec)
}

// computeLn10 uses log 10 = (10·log 2 − 2·atanh(3/253))/3, as 1024/1000 = (253+3)/(253−3).
func computeLn10(c *ball.Context, z *ball.Real, prec int) {
	// The sum is atanh(x)/x for x = 3/253: its terms are x^2k/(2k+1).
	geometricSeries{"ln 10", 1, 253 * 253 / 9, func(_ *ball.Context, k int64, _, p, q *ball.Real) {
		if k > 0 {
			p.SetInt64(9 * (2*k - 1))
			q.SetInt64(253 * 253 * (2*k + 1))
		}
	}}.sum(c, z, 0, prec)
	z.MulInt64(c, z, -6, prec).QuoInt64(c, z, 253, prec)
	z.AddMul(c, ln2(c, prec), c.Real().SetInt64(10), prec).QuoInt64(c, z, 3, prec)
}

// computeCatalan sums the Hessami Pilehroods' series (2010) for twice the constant.
func computeCatalan(c *ball.Context, z *ball.Real, prec int) {
	// For k ≥ 1, p/q < 64k⁴/(9·36²k⁴), and a/q(0) ≤ 580(k+1)²/225.
	geometricSeries{"Catalan's constant", 3, 182, func(c *ball.Context, k int64, a, p, q *ball.Real) {
		product(a, 580*k+976, k).AddInt64(c, a, 411, ball.Exact)
		product(q, 9*(6*k+1), 6*k+1, 6*k+5, 6*k+5)
		if k > 0 {
			product(p, 32*k, k, k, 2*k-1)
		}
	}}.sum(c, z, -1, prec)
}

// computeApery sums Amdeberhan and Zeilberger's series for 64·ζ(3).
func computeApery(c *ball.Context, z *ball.Real, prec int) {
	// |p/q| < 1/1024, and a ≤ 205(k+1)².
	geometricSeries{"Apery's constant", 205, 1024, func(c *ball.Context, k int64, a, p, q *ball.Real) {
		product(a, 205*k+250, k).AddInt64(c, a, 77, ball.Exact)
		if k > 0 {
			product(p, -k, k, k, k, k)
			product(q, 32*(2*k+1), 2*k+1, 2*k+1, 2*k+1, 2*k+1)
		}
	}}.sum(c, z, -6, prec)
}

func computeE(c *ball.Context, z *ball.Real, prec int) { sumE(c, z, prec, prec) }

// sumE sums 1/k! down to 2^−depth, with as many terms in each fraction as a word holds.
func sumE(c *ball.Context, z *ball.Real, depth, prec int) {
	last, tail := expSeries.terms(ball.Pow2(0), depth)
	group := 62 / bits.Len(uint(last+62))
	series.Split[*ball.Real]{
		Term: func(_ *ball.Context, i int, a, _, q *ball.Real) {
			num, den := int64(0), int64(1)
			for k := int64(i*group) + 1; k <= int64((i+1)*group); k++ {
				num, den = num*k+1, den*k
			}
			a.SetInt64(num)
			q.SetInt64(den)
		},
		Decay: func(i int) float64 { return expSeries.decay(0, i*group) },
		Stage: "e",
	}.Sum(c, z, last/group+1, prec)
	// The terms are positive, so those summed beyond the last only shorten the tail.
	z.AddInt64(c, z, 1, prec).AddError(tail)
}
