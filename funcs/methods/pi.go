package methods

import (
	"math/bits"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/frame"
	"github.com/lastdigit-go/lastdigit/funcs/series"
)

func piMethods() []algorithm {
	return []algorithm{
		method("default", "a table; chudnovsky past it", anyBits, constant(frame.Elem.Pi)),
		method("sine", "the iteration x + sin x, which triples the digits", rootTimesBits, constant(piBySine(1))),
		method("ninth-order", "x plus four terms of asin(sin x), which gives nine times the digits", rootTimesBits, constant(piBySine(4))),
		method("arctangent", "one guess x, corrected by the series of atan(tan x)", rootTimesBits, constant(piByArctangent)),
		method("borwein", "the Borweins' quartic iteration", anyBits, constant(piByBorwein)),
		method("brent-salamin", "Brent and Salamin's arithmetic-geometric mean", anyBits, constant(piByBrentSalamin)),
		method("chudnovsky-horner", "the Chudnovskys' series by Horner's rule", rootTimesBits, constant(piByChudnovskyHorner)),
		method("chudnovsky", "the Chudnovskys' series by binary splitting", anyBits, constant(frame.Elem.Chudnovsky)),
	}
}

// firstGuessBits is the accuracy of firstGuess.
const firstGuessBits = 21

func firstGuess(z *ball.Real) *ball.Real { return z.SetFloat64(float64(float32(355.0 / 113))) }

// piBySine uses π = x + asin(sin x), which holds within π/2 of π, with the given
// number of terms of asin. Its coefficients are at most 1, so for |s| ≤ 1/2 the rest
// is below twice the next power.
func piBySine(terms int) func(c *ball.Context, z *ball.Real, prec int) {
	return func(c *ball.Context, z *ball.Real, prec int) {
		order := 2*terms + 1
		if firstGuess(z); prec/order+2 > firstGuessBits {
			piBySine(terms)(c, z, aim(prec)/order+guardBits)
		}
		s := sinByTrisection(c, c.Real(), z.SetMid(z), prec)
		if s.Upper().Exp() >= 0 {
			z.SetIndeterminate()
			return
		}
		y := c.Real().Mul(c, s, s, prec)
		series.Direct(c, y, y, terms, asinSeries().ratio, prec)
		z.AddMul(c, s, y, prec).AddError(s.Upper().Pow(uint64(order)).Mul2Exp(1))
	}
}

// piByArctangent uses π = x − atan(tan x), where cos x is negative.
func piByArctangent(c *ball.Context, z *ball.Real, prec int) {
	x := firstGuess(c.Real())
	kernel(sinByTrisection).then(tanOfSine).then(atanByTaylor)(c, z, x, prec).Add(c, z, x, prec)
}

// piByBorwein starts from y = √2 − 1 and a = 6 − 4√2, and with r = (1 − y⁴)^(1/4) steps to
//
//	y = (1 − r)/(1 + r),  a = a·(1 + y)⁴ − 2^(2k+3)·y·(1 + y + y²).
//
// After k steps, 0 < a − 1/π < 16·4^k·e^(−2π·4^k) (Borwein, Borwein and Bailey, 1989), and e^(2π) > 2^9.
func piByBorwein(c *ball.Context, z *ball.Real, prec int) {
	wp := prec + 2*bits.Len(uint(prec))
	y, r, square := c.Real().SetInt64(2), c.Real(), c.Real()
	z.Mul2Exp(y.Sqrt(c, y, wp), 2).Neg(z).AddInt64(c, z, 6, wp)
	square.Mul(c, y.AddInt64(c, y, -1, wp), y, wp)
	errorExp := func(k int64) int64 { return 4 + 2*k - 9<<(2*k) }
	k := int64(0)
	for ; errorExp(k) > -int64(prec); k++ {
		rootOfOnePlus(c, r, -1, square, wp).Sqrt(c, r, wp)
		y.AddInt64(c, r, -1, wp).Neg(y).Quo(c, y, r.AddInt64(c, r, 1, wp), wp)
		square.Mul(c, y, y, wp)
		r.Add(c, y, square, wp).AddInt64(c, r, 1, wp)
		term := c.Real().Mul(c, r, y, wp)
		r.Add(c, r, y, wp).Mul(c, r, r, wp) // (1 + y)⁴
		z.Mul(c, z, r, wp).Sub(c, z, term.Mul2Exp(term, 2*k+3), wp)
	}
	z.AddError(ball.Pow2(errorExp(k))).Inv(c, z, prec)
}

// piByBrentSalamin uses π = M²/(1/4 − Σ 2^k·g(k)²), where M is the mean of a = 1 and
// b = 1/√2, and g(k) = (a − b)/2 after k steps. As a and b stay above 0.7, M is within g² of
// (a + b)/2. The next g is below g²/2, so the later terms add up to less than 2^k·g⁴.
func piByBrentSalamin(c *ball.Context, z *ball.Real, prec int) {
	wp := prec + 2*bits.Len(uint(prec))
	a, b, g, sum := c.Real().SetInt64(1), c.Real().SetFloat64(0.5), c.Real(), c.Real().SetFloat64(0.25)
	b.Sqrt(c, b, wp)
	for k := int64(0); c.Err() == nil; k++ {
		square := g.Sub(c, a, b, wp).Mul2Exp(g, -1).Mul(c, g, g, wp).Upper()
		sum.Sub(c, sum, g.Mul2Exp(g, k), wp)
		if z.Add(c, a, b, wp).Mul2Exp(z, -1); square.Exp() < -int64(aim(prec)) {
			z.AddError(square).Mul(c, z, z, wp).Quo(c, z, sum.AddError(square.Pow(2).Mul2Exp(k)), prec)
			return
		}
		b.Mul(c, a, b, wp).Sqrt(c, b, wp)
		a.Set(z)
	}
}

// piByChudnovskyHorner nests the series for 426880·√10005/π from its last term, in
// short products and quotients. Term k is (13591409 + 545140134k) times a factor below
// 2^−47k, so the rest from n on is below 2^30·(n + 1)·2^−47n.
func piByChudnovskyHorner(c *ball.Context, z *ball.Real, prec int) {
	const bitsPerTerm = 47
	n := int64(aim(prec)+30)/bitsPerTerm + 1
	factor := c.Real()
	for k := n; k >= 1 && c.Err() == nil; k-- {
		wp := max(prec-bitsPerTerm*int(k-1), 0) + 64
		z.Mul(c, z, product(c, factor, 5-6*k, 2*k-1, 6*k-1), wp)
		z.Quo(c, z, product(c, factor, k, k, k, 640320*640320*640320/24), wp).AddInt64(c, z, 13591409+545140134*(k-1), wp)
	}
	z.AddError(ball.NewMag(uint64(n+1), 30-bitsPerTerm*n))
	z.Quo(c, factor.SetInt64(426880*426880*10005).Sqrt(c, factor, prec), z, prec)
}
