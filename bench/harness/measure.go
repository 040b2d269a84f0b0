package harness

import (
	"fmt"
	"math"
	"regexp"
	"runtime"
	"time"
)

// A Report is a suite's measurements.
type Report struct {
	Suite Suite
	Rows  []Measured
}

// Measured is a row with each contender's best sample, by name.
type Measured struct {
	Row
	Best map[string]Sample
}

// Run measures the rows whose names match filter, calling starting before each.
func Run(s Suite, filter *regexp.Regexp, effort Effort, starting func(Row)) (Report, error) {
	// MPFR and Arb keep their caches by thread.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()

	if s.Budget > 0 {
		effort.Budget = min(effort.Budget, s.Budget)
	}
	report := Report{Suite: s}
	for _, row := range s.Rows() {
		if row.Cost > effort.Cost || !filter.MatchString(row.Name) {
			continue
		}
		starting(row)
		best, err := measure(row, effort)
		if err != nil {
			return report, fmt.Errorf("%s/%s/%w", s.Name, row.Name, err)
		}
		report.Rows = append(report.Rows, Measured{row, best})
	}
	return report, nil
}

// measure gives the contenders turns, so that a busy spell falls on all alike,
// and keeps the minimum, which also discards the round that filled the caches.
func measure(row Row, effort Effort) (map[string]Sample, error) {
	probes := make([]func() (Sample, error), len(row.Contenders))
	for i, c := range row.Contenders {
		if probes[i] = c.Probe; c.Probe == nil {
			probes[i] = timer(c.Setup(), max(row.Cycle, 1), effort.Sample)
		}
	}
	runtime.GC()
	best := map[string]Sample{}
	start := time.Now()
	for round := 0; round < effort.Rounds && (round < 2 || time.Since(start) < effort.Budget); round++ {
		for i, c := range row.Contenders {
			s, err := probes[i]()
			if err != nil {
				return nil, fmt.Errorf("%s: %w", c.Name, err)
			}
			if old, ok := best[c.Name]; ok {
				s = Sample{min(s.Seconds, old.Seconds), min(s.Allocs, old.Allocs), max(s.Peak, old.Peak)}
			}
			best[c.Name] = s
		}
	}
	return best, nil
}

// timer returns a probe that runs loop for at least half the given time.
func timer(loop Loop, cycle int, length time.Duration) func() (Sample, error) {
	n := cycle
	return func() (Sample, error) {
		for {
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			start := time.Now()
			err := loop(n)
			elapsed := time.Since(start)
			runtime.ReadMemStats(&after)
			if err != nil || elapsed >= length/2 {
				// Hundredths hide the runtime's own strays, but not one operand in a cycle.
				allocs := math.Floor(100*float64(after.Mallocs-before.Mallocs)/float64(n)) / 100
				return Sample{Seconds: elapsed.Seconds() / float64(n), Allocs: allocs}, err
			}
			n *= int(min(length/(elapsed+1)+1, 100))
		}
	}
}
