package elem

import (
	"fmt"
	"math"
	"slices"
	"testing"
	"time"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/fixed"
)

// A sweep times some functions at each value of one threshold.
type sweep struct {
	name      string
	set       func(value float64)
	values    []float64
	precs     []int
	functions []string
	tables    bool // tables are built beforehand; otherwise there are none
	argBits   int  // the length of the arguments, if not the precision
}

func setter[T int | uint | float64](threshold *T) func(float64) {
	return func(value float64) { *threshold = T(value) }
}

const never = math.MaxInt32

func sweeps() []sweep {
	var (
		forward, inverse = []string{"exp", "sin"}, []string{"log", "atan"}
		all              = slices.Concat(forward, inverse)
		low, high        = []int{5000, 12_000, 33_000, 100_000}, []int{330_000, 1_000_000, 3_300_000}
	)
	return []sweep{
		{"halvingScale", setter(&halvingScale), []float64{0.6, 0.8, 1, 1.2, 1.5}, low, forward, false, 0},
		{"sinhTerms", setter(&sinhTerms), []float64{20, never}, low, []string{"exp"}, true, 0},
		{"correctionOrder", setter(&correctionOrder), []float64{8, 16, 24, 32, 48}, low, inverse, false, 0},
		{"burstBits", setter(&burstBits), []float64{1, never}, []int{30_000, 45_000, 60_000, 90_000, 120_000}, all, false, 0},
		{"burstDepth", setter(&burstDepth), []float64{16, 24, 32, 48, 64}, high, forward, false, 0},
		{"burstTerms", setter(&burstTerms), []float64{250, 500, 1000, 2000, 4000}, high, all, false, 0},
		{"sliceGrowth", setter(&sliceGrowth), []float64{2, 3, 4, 6, 10}, high, forward, false, 0},
		{"burstShortness", setter(&burstShortness), []float64{1, never}, low, forward, false, 53},
		{"minStepBits", setter(&minStepBits), []float64{1000, never}, []int{4800, 8000}, all, true, 0},
		{"stepScale", setter(&stepScale), []float64{0.7, 1, 1.4, 2, 3}, slices.Concat(low, high), all, true, 0},
		{"logLength", setter(&logLength), []float64{1, 2, 3, 5, 8}, slices.Concat(low, high), []string{"exp", "log"}, true, 0},
		{"angleLength", setter(&angleLength), []float64{0.5, 0.8, 1.2, 2, 3}, slices.Concat(low, high), []string{"sin", "atan"}, true, 0},
		{"stepShortness", setter(&stepShortness), []float64{1, never}, slices.Concat(low, high), forward, true, 53},
		{"agmBits", setter(&agmBits), []float64{1e5, never}, []int{150_000, 330_000, 600_000, 1_000_000, 3_300_000}, []string{"log"}, false, 0},
		{"eulerCorrectionBits", setter(&eulerCorrectionBits), []float64{1, never}, []int{80, 150, 300, 600, 1500, 3000, 8000}, []string{"euler"}, false, 0},
		{"forkBits", setter(&forkBits), []float64{1, never}, low, []string{"sin"}, true, 0},
		{"newtonRootDegree", setter(&newtonRootDegree), []float64{2, never}, low, []string{"root"}, false, 0},
	}
}

var calibrated = map[string]func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real{
	"exp": expReal, "log": logReal, "sin": Sin[*ball.Real], "atan": atanReal,
	"euler": func(c *ball.Context, z, _ *ball.Real, prec int) *ball.Real { computeEuler(c, z, prec); return z },
	"root":  func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real { return Root(c, z, x, 1<<16-1, prec) },
}

// least returns the shortest of a few runs, in microseconds.
func least(run func()) float64 {
	best := math.Inf(1)
	for begun := time.Now(); time.Since(begun) < 10*time.Millisecond; {
		start := time.Now()
		run()
		best = min(best, time.Since(start).Seconds()*1e6)
	}
	return best
}

// argument returns a number near 0.77 of the given length.
func argument(c *ball.Context, length int) *ball.Real {
	x := c.Real().SetFloat64(0.6)
	return x.Sqrt(c, x, length).SetMid(x)
}

// BenchmarkCalibrate reports the least time at each value of each threshold, on
// one core unless it is forkBits. Run a part of it, with -benchtime set to a
// number of rounds such as 3x.
func BenchmarkCalibrate(b *testing.B) {
	for _, s := range sweeps() {
		for _, prec := range s.precs {
			for _, name := range s.functions {
				b.Run(fmt.Sprintf("%s/%d/%s", s.name, prec, name), func(b *testing.B) { s.run(b, name, prec) })
			}
		}
	}
}

func (s sweep) run(b *testing.B, name string, prec int) {
	c := ball.NewContext(lastdigit.WithWorkers(1))
	if s.name == "forkBits" {
		c = ball.NewContext()
	}
	x, z := argument(c, prec), c.Real()
	if s.argBits != 0 {
		x = argument(c, s.argBits)
	}
	best := slices.Repeat([]float64{math.Inf(1)}, len(s.values))
	for b.Loop() {
		for i, value := range s.values {
			restore := Tune(func() { fixed.Reach, stepMisses = fixed.MaxPrec, never })
			if s.set(value); s.tables {
				stepMisses = 0
				calibrated[name](c, z, x, prec)
			}
			if s.name == "agmBits" {
				logByAGM(c, z, x, prec+64) // fills the caches
			}
			best[i] = min(best[i], least(func() { calibrated[name](c, z, x, prec) }))
			restore()
		}
	}
	b.ReportMetric(0, "ns/op")
	for i, value := range s.values {
		b.ReportMetric(best[i], fmt.Sprintf("µs@%c=%.4g", 'a'+i, value))
	}
}

// BenchmarkCalibrateMisses reports how many calls a table takes to pay for
// itself, which is what stepMisses should be.
func BenchmarkCalibrateMisses(b *testing.B) {
	for _, prec := range []int{5000, 33_000, 330_000, 3_300_000} {
		for _, name := range []string{"exp", "sin"} {
			b.Run(fmt.Sprintf("%d/%s", prec, name), func(b *testing.B) {
				c := ball.NewContext(lastdigit.WithWorkers(1))
				x, z := argument(c, prec), c.Real()
				call := func() { calibrated[name](c, z, x, prec) }
				without, first, with := math.Inf(1), math.Inf(1), math.Inf(1)
				for b.Loop() {
					restore := Tune(func() { fixed.Reach, stepMisses = fixed.MaxPrec, never })
					without = min(without, least(call))
					stepMisses = 0
					first = min(first, least(func() { lastdigit.FreeCaches(); call() }))
					with = min(with, least(call))
					restore()
				}
				b.ReportMetric(without, "µs-without")
				b.ReportMetric(with, "µs-with")
				b.ReportMetric((first-with)/(without-with), "calls")
			})
		}
	}
}
