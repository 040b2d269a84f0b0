package elem

import (
	"math/big"
	"math/bits"
	"sync/atomic"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/frame"
	"github.com/lastdigit-go/lastdigit/internal/run"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// A stepCache holds the tables of one kind, one for each octave of precision. A
// table costs as much as several calls without it, so it is built only once that
// many have been made: a single call never pays, and no run of calls takes much
// over twice as long as it might.
type stepCache struct {
	angles  bool // the steps are arctangents
	octaves run.Cache[*[bits.UintSize]octave]
	tables  [bits.UintSize]run.Cache[*stepTable]
}

type octave struct {
	misses   atomic.Int64
	building atomic.Bool
}

var logSteps, angleSteps = stepCache{}, stepCache{angles: true}

// table returns a table good to 2^−prec, or nil if there is none yet, or none
// that would add to an argument's leading zeros.
func (s *stepCache) table(c *ball.Context, zeros, prec int) *stepTable {
	// No call may meet the size limit for the sake of a table.
	if prec < minStepBits || prec > maxStepBits || int64(prec+1024)*maxSteps > job.Of(c).MaxBits() {
		return nil
	}
	octaves, _ := s.octaves.Load()
	if octaves == nil {
		octaves = new([bits.UintSize]octave)
		s.octaves.Store(octaves, 1)
	}
	o, cell := &octaves[bits.Len(uint(prec))], &s.tables[bits.Len(uint(prec))]
	t, _ := cell.Load()
	if t == nil || t.words < t.wordsFor(prec) {
		// The margin serves retries, and callers that add guard bits.
		j, size := job.Of(c), prec+prec/32+256
		bytes := job.ListBytes(stepCount(size), float64(size))
		if !j.Spares(bytes) {
			return nil
		}
		// One goroutine builds, while the others do without.
		if zeros > seriesDepth(prec) || o.misses.Add(1) <= missesAllowed(prec) || o.building.Swap(true) {
			return nil
		}
		defer o.building.Store(false)
		if t = s.build(c, size); t != nil {
			cell.Grow(j.Budget(), t, size, bytes)
		}
		o.misses.Store(0)
	}
	if t == nil || zeros > t.depth()*3/4 {
		return nil
	}
	return t
}

// tableFor is table for the argument of exp, sin or cos, of which a very short
// one is better left to binary splitting.
func (s *stepCache) tableFor(c *ball.Context, x *ball.Real, prec int) *stepTable {
	if x.MidPrec() <= prec/stepShortness {
		return nil
	}
	return s.table(c, leadingZeros(x, prec), prec)
}

// build returns nil if the context fails.
func (s *stepCache) build(c *ball.Context, prec int) *stepTable {
	length := logLength
	if s.angles {
		length = angleLength
	}
	t := &stepTable{shifts: stepShifts(length, prec)}
	t.steps, t.words = make([][]big.Word, len(t.shifts)), t.wordsFor(prec)
	unit, wp := stepUnit(t.words), t.words*word.Bits+2*guardBits
	meter := begin(c, "reduction table", len(t.shifts), prec)
	frame.For(c, len(t.shifts), func(c *ball.Context, i int) {
		defer c.Release(c.Mark())
		// Cutting the midpoint loses under a unit, and the radius is under another.
		if step := s.step(c, c.Real(), int64(t.shifts[i]), wp-t.shifts[i]); step.Rad().Less(ball.Pow2(unit)) {
			t.steps[i] = step.MidInt(c, new(big.Int), -unit).Bits()
		}
		meter.Add(1)
	})
	for _, step := range t.steps {
		if len(step) == 0 || job.Of(c).Failed() {
			return nil
		}
	}
	return t
}

// step sets z to log(1 + 2^−k) or arctan 2^−k, for k ≥ 1.
func (s *stepCache) step(c *ball.Context, z *ball.Real, k int64, prec int) *ball.Real {
	den, y := c.Real(), c.Real().SetInt64(-1)
	if s.angles {
		atanhSeries.fraction(c, z, den, y.Mul2Exp(y, -2*k), prec)
	} else {
		logSeries.fraction(c, z, den, y.Mul2Exp(y, -k), prec)
	}
	return z.Quo(c, z, den, prec).Mul2Exp(z, -k)
}
