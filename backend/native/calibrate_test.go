package native

import (
	"fmt"
	"testing"

	"github.com/lastdigit-go/lastdigit/backend/internal/calibrate"
	"github.com/lastdigit-go/lastdigit/internal/run"
)

// A knob is one threshold, with an operation in which it decides.
type knob struct {
	name, operation string
	value           *int
	scale           int // the operands' length, in that of the step decided
}

func (t *thresholds) knobs() []knob {
	return []knob{
		{"bigMul", "mul", &t.bigMul, 1},
		{"bigSqr", "sqr", &t.bigSqr, 1},
		{"transformMul", "mul", &t.transformMul, 1},
		{"transformSqr", "sqr", &t.transformSqr, 1},
		{"transformLopsided", "lopsided", &t.transformLopsided, 1},
		{"transformFactor", "quorem", &t.transformFactor, 2},
		{"wholeMulHigh", "mulhigh", &t.wholeMulHigh, 1},
		{"wholeSqrHigh", "sqrhigh", &t.wholeSqrHigh, 1},
		{"bigDivide", "quorem", &t.bigDivide, 1},
		{"newtonDivide", "quorem", &t.newtonDivide, 1},
		{"truncatedQuo", "quo", &t.truncatedQuo, 1},
		{"newtonQuo", "quo", &t.newtonQuo, 1},
		{"newtonSqrt", "sqrt", &t.newtonSqrt, 1},
		{"newtonReciprocal", "sqrt", &t.newtonReciprocal, 8},
	}
}

// BenchmarkCalibrate times each threshold's two ways at lengths around it: "over"
// should win only at the longer ones. With -tags purego it calibrates the portable set.
func BenchmarkCalibrate(b *testing.B) {
	a := *New().(*arithmetic)
	for _, k := range a.knobs() {
		threshold := *k.value
		if threshold == never {
			continue
		}
		for _, n := range []int{threshold * 2 / 3, threshold, threshold * 3 / 2} {
			*k.value = 2 * n
			b.Run(fmt.Sprintf("%s=%d/under", k.name, n), calibrate.Benchmark(&a, k.operation, k.scale*n))
			*k.value = max(n-2, 4)
			b.Run(fmt.Sprintf("%s=%d/over", k.name, n), calibrate.Benchmark(&a, k.operation, k.scale*n))
		}
		*k.value = threshold
	}
}

// BenchmarkCalibrateCores shows from where the transform gains by more cores.
func BenchmarkCalibrateCores(b *testing.B) {
	for n := 1 << 10; n <= 1<<19; n *= 2 {
		b.Run(fmt.Sprintf("%d/one", n), calibrate.Benchmark(New(), "mul", n))
		b.Run(fmt.Sprintf("%d/all", n), calibrate.Benchmark(New().(*arithmetic).Share(new(run.Pool)), "mul", n))
	}
}
