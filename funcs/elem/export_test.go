package elem

import (
	"math"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/fixed"
)

func forceBursts() { burstBits, burstDepth, burstTerms, burstShortness = 1, 3, 6, 4 }

// A table's guesses need less precision than minStepBits, or they would recurse for ever.
func forceSteps() { minStepBits, stepMisses, stepScale = 60, 0, 1 }

// Tunings force, at small sizes, the algorithms that thresholds keep for others.
var Tunings = map[string]func(){
	"default":         func() { fixed.Reach = fixed.MaxPrec },
	"no tables":       func() { stepMisses = math.MaxInt32 },
	"burst":           forceBursts,
	"steps":           forceSteps,
	"steps and burst": func() { forceSteps(); forceBursts() },
	"sinh":            func() { sinhTerms = 2 },
	"short series":    func() { correctionOrder = 2 },
	"roots by exp":    func() { newtonRootDegree = 2 },
}

// keep returns a function that restores the variables' present values.
func keep[T any](variables ...*T) (restore func()) {
	values := make([]T, len(variables))
	for i, v := range variables {
		values[i] = *v
	}
	return func() {
		for i, v := range variables {
			*v = values[i]
		}
	}
}

// Tune applies a tuning to empty caches, until restore is called.
func Tune(tuning func()) (restore func()) {
	restores := []func(){
		keep(&fixed.Reach, &burstBits, &burstDepth, &burstTerms, &burstShortness, &sinhTerms, &correctionOrder,
			&minStepBits, &stepMisses, &stepShortness, &forkBits, &agmBits, &eulerCorrectionBits),
		keep(&sliceGrowth, &halvingScale, &stepScale, &logLength, &angleLength),
		keep(&newtonRootDegree),
		lastdigit.FreeCaches,
	}
	fixed.Reach = 0 // the kernels would hide the other algorithms
	tuning()
	lastdigit.FreeCaches()
	return func() {
		for _, restore := range restores {
			restore()
		}
	}
}

// ForceMean is a tuning under which a logarithm on one core takes the
// arithmetic-geometric mean, once π and log 2 are cached.
func ForceMean() { agmBits, stepMisses = 0, math.MaxInt32 }

// MeanPays reports whether a logarithm far from 0 would take the mean.
func MeanPays(c *ball.Context, prec int) bool { return meanPays(c, 0, prec) }

// BuildTablesAtOnce is the default tuning, but that no call does without its table.
func BuildTablesAtOnce() { fixed.Reach, stepMisses = fixed.MaxPrec, 0 }

// HoldsATable reports whether a table serves the given precision, or the octave above.
func HoldsATable(prec int) bool {
	for _, s := range cacheOf {
		if s.held(prec) != nil || s.held(2*prec) != nil {
			return true
		}
	}
	return false
}
