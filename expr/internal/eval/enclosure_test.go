package eval_test

import (
	"testing"

	"github.com/lastdigit-go/lastdigit/expr/internal/builtin"
	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
	"github.com/lastdigit-go/lastdigit/internal/run/job"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

func bind(t testing.TB, text string, variables map[string]*eval.Formula) *eval.Formula {
	statements, err := builtin.Table().Grammar().ParseFormula(text)
	require.NoError(t, err)
	scope := &eval.Scope{Table: builtin.Table()}
	for name, value := range variables {
		scope.Set(name, value)
	}
	f, err := scope.BindAll(statements, new(eval.Notes))
	require.NoError(t, err)
	return f
}

// attempt evaluates text once, on a machine that change has adjusted.
func attempt(t *testing.T, text string, prec int, change func(m *number.Machine)) number.Value {
	c := ball.NewContext()
	v := bind(t, text, nil).Attempt(c, prec, change)
	require.NoError(t, c.Err(), "%s at %d bits", text, prec)
	return v
}

// At a few bits, and with next to no exact arithmetic, a missing term shows.
func TestEnclosuresAtLowPrecision(t *testing.T) {
	c := ball.NewContext()
	wide := number.Machine{Context: c, Job: job.Of(c), Prec: 200, Budget: 1 << 21}
	for _, record := range vectors.Read(t, "calculator") {
		want := attempt(t, record[1], wide.Prec, func(*number.Machine) {})
		for _, prec := range []int{6, 11, 16, 19, 30} {
			got := attempt(t, record[0], prec, func(m *number.Machine) {
				if m.Splits = prec > 11; m.Splits && prec < 30 {
					m.Budget = 8
				}
				if prec > 16 {
					m.Prover = number.NewProver()
				}
			})
			if !got.IsFinite() {
				continue
			}
			for _, part := range [][2]number.Scalar{{got.Re, want.Re}, {got.Im, want.Im}} {
				slack := wide.Mul(part[1], number.Scalar{Ball: new(ball.Real).AddError(ball.Pow2(-46))})
				assert.Zero(t, wide.Add(wide.Sub(part[0], part[1]), slack).Sign(), "%s at %d bits", record[0], prec)
			}
		}
	}
}

func TestEnclosuresOfWideBalls(t *testing.T) {
	c, x := ball.NewContext(), new(ball.Real).AddError(ball.Pow2(3))
	for text, values := range map[string][]int64{
		"sign(x)": {-1, 1}, "cbrt(x)": {-2, 2}, "im(sqrt(2*x))": {0, 4}, "abs(x*i+x*3/4)": {0, 10},
		"max(x/8, x/8+1)": {0, 2}, "min(x/8, x/8-1)": {-2, 0}, "max(1, x)": {1, 8}, "max(x, 1)": {1, 8},
	} {
		z := bind(t, text, map[string]*eval.Formula{"x": eval.FixedBall(c, x)}).Enclose(c, new(ball.Real), 64)
		require.NoError(t, c.Err(), text)
		assert.True(t, z.IsFinite(), text)
		for _, n := range values {
			assert.Zero(t, z.CmpInt64(c, n), "%s misses %d: %v", text, n, z)
		}
	}
}
