package series

import (
	"math"
	"math/bits"
	"slices"
	"sync"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/frame"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// Rectangular sets z to the sum of t(k)·x^k for 0 ≤ k < n, in about 2√n long
// products (Paterson and Stockmeyer's method, as Smith adapted it). The error
// is near 2^−prec times the largest term, plus what the radius of x brings.
//
// The finite sum is proven. A bound on the terms left out is the caller's to add;
// [Ratio.Terms] bounds the first of them.
func Rectangular[T ball.Number[T]](c *ball.Context, z, x T, n int, ratio Ratio, prec int) T {
	if !x.IsFinite() || !job.Of(c).Fits(max(int64(prec), min(int64(n), 1<<40)*stepBits)) {
		return z.SetIndeterminate()
	}
	if n <= 1 || x.IsZero() {
		return z.SetInt64(int64(max(0, min(n, 1))))
	}
	defer c.Release(c.Mark())
	p := plans.Get().(*plan)
	defer plans.Put(p)
	if !p.prepare(job.Of(c), x.Upper(), n, ratio, prec) {
		return z.SetIndeterminate()
	}
	if n = len(p.steps); n == 1 {
		return z.SetInt64(1)
	}

	var room [32]T
	powers := append(room[:0], ball.Temp[T](c).SetInt64(1), ball.Temp[T](c).Round(x, p.precFrom(1)))
	for j := 2; j <= min(p.width, n-1); j++ {
		powers = append(powers, ball.Temp[T](c))
	}
	if prec >= sharedPowerBits {
		raiseShared(c, p, slices.Clone(powers))
	} else {
		for j := 2; j < len(powers); j++ {
			raise(c, p, powers, j)
		}
	}
	for j, power := range powers[:p.width] {
		re, im := power.Parts()
		p.parts[0].store(c, j, re, p.finest)
		if im != nil {
			p.parts[1].store(c, j, im, p.finest)
		}
	}

	sum := ball.Temp[T](c)
	re, im := sum.Parts()
	for b := len(p.scales) - 1; b >= 0; b-- {
		if job.Of(c).Stopped() {
			return z.SetIndeterminate()
		}
		start := b * p.width
		if start+p.width < n {
			sum.Mul(c, sum, powers[p.width], p.precFrom(start+p.width))
		}
		steps := p.steps[start:min(start+p.width, n)]
		p.parts[0].fold(c, re, steps, p.scales[b], p.finest)
		if im != nil {
			p.parts[1].fold(c, im, steps, p.scales[b], p.finest)
		}
	}
	return z.Round(sum, prec)
}

// raise sets the j-th power from two below it.
func raise[T ball.Number[T]](c *ball.Context, p *plan, powers []T, j int) {
	powers[j].Mul(c, powers[j/2], powers[j-j/2], p.precFrom(j))
}

// raiseShared sets the powers past the first, on all cores: those up to 2h need
// only those up to h.
func raiseShared[T ball.Number[T]](c *ball.Context, p *plan, powers []T) {
	for have := 1; have+1 < len(powers); have *= 2 {
		frame.For(c, min(have, len(powers)-1-have), func(c *ball.Context, i int) { raise(c, p, powers, have+1+i) })
	}
}

// A step leads from term k to term k+1.
type step struct {
	p, q    int64
	ratio   ball.Mag // ≥ |p/q|
	largest int64    // the exponent of the largest term from k on
}

// stepBits is the size of a step, which counts against the size limit.
const stepBits = 40 * 8

// A plan chooses the precision of each piece of a rectangular sum. Its choices
// affect the width of the result, never its truth.
type plan struct {
	steps     []step
	width     int     // terms in a block
	scales    []int64 // each block's fixed-point unit is 2^(Bits·scale)
	finest    int64   // the least of the scales
	tolerance int64   // the exponent of the error allowed in one term
	parts     [2]table
}

var plans = sync.Pool{New: func() any { return new(plan) }}

// prepare reports false if a term is unbounded, as when some q is 0, or the job has failed.
// The plan stops short of n where a p of 0 ends the series.
func (p *plan) prepare(j *job.Job, x ball.Mag, n int, ratio Ratio, prec int) bool {
	// An even width makes the last power a square.
	p.width = min(n, 2*int(widthScale/2*math.Sqrt(float64(n))+1))
	p.steps, p.scales = slices.Grow(p.steps[:0], n)[:n], p.scales[:0]
	term := ball.Pow2(0)
	for start := 0; start < n; start += p.width {
		// An error in a block's k-th place reaches the sum times t(k)·x^start.
		weight, heaviest := term, term
		for k := start; k < min(start+p.width, n); k++ {
			s := step{p: 1, q: 1, largest: term.Exp()}
			if k+1 < n {
				s.p, s.q = ratio(k + 1)
			}
			s.ratio = bound(s.p, s.q)
			if heaviest = heaviest.Max(weight); s.q == 0 || term.IsInf() {
				return false
			}
			if s.p == 0 {
				return p.prepare(j, x, k+1, ratio, prec)
			}
			p.steps[k], term, weight = s, term.Mul(x).Mul(s.ratio), weight.Mul(s.ratio)
		}
		if p.scales = append(p.scales, heaviest.Max(weight).Exp()); j.Stopped() {
			return false
		}
	}
	for k := n - 2; k >= 0; k-- {
		p.steps[k].largest = max(p.steps[k].largest, p.steps[k+1].largest)
	}
	p.tolerance = p.steps[0].largest - int64(prec+bits.Len(uint(n))+bits.Len(uint(p.width))+4)
	p.finest = math.MaxInt64
	for b, heaviest := range p.scales {
		p.scales[b] = (p.tolerance - heaviest) >> bits.TrailingZeros(word.Bits)
		p.finest = min(p.finest, p.scales[b])
	}
	return true
}

// precFrom returns the relative precision that a factor of the terms from k on needs.
func (p *plan) precFrom(k int) int { return int(max(leastBits, p.steps[k].largest-p.tolerance)) }
