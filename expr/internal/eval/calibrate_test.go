package eval_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
)

// BenchmarkCalibrate times both evaluators by precision, for MaxProgramBits, and a sum
// by its length, for compiledLoopTerms: its time should not fall at that length.
func BenchmarkCalibrate(b *testing.B) {
	const text = "exp(-x^2/2)*sin(3*x)+ln(1+x)/(x+2)"
	c, z := ball.NewContext(), new(ball.Real)
	for prec := 1 << 8; prec <= eval.MaxProgramBits; prec *= 4 {
		x := elem.Euler(c, new(ball.Real), prec)
		b.Run(fmt.Sprint("program/", prec), func(b *testing.B) {
			p := eval.Compile(bind(b, text, map[string]*eval.Formula{"x": eval.Input(0)}), 1)
			for b.Loop() {
				require.True(b, p.Run(c, prec, func(_ int, z *ball.Complex) bool { return z.SetReal(x) != nil }, func(*ball.Complex) {}))
			}
		})
		b.Run(fmt.Sprint("formula/", prec), func(b *testing.B) {
			for b.Loop() {
				bind(b, text, map[string]*eval.Formula{"x": eval.FixedBall(c, x)}).Enclose(c, z, prec)
			}
		})
	}
	for _, terms := range []int{3, 4, 7, 8, 15, 16, 31, 32} {
		b.Run(fmt.Sprint("sum/", terms), func(b *testing.B) {
			for b.Loop() {
				bind(b, fmt.Sprintf("sum(sin(k)/k^2, k, 1, %d)", terms), nil).Enclose(c, z, 128)
			}
		})
	}
}
