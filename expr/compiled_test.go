package expr_test

import (
	"errors"
	"math"
	"math/big"
	"math/bits"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
)

// allocations tells the evaluators apart: the exact one takes dozens.
func allocations(t *testing.T, work func()) float64 {
	t.Helper()
	if testing.Short() || bits.UintSize == 32 {
		t.Skip("there are no kernels on this target, or the race detector may be emptying pools")
	}
	return testing.AllocsPerRun(100, work)
}

func TestCompiledFormulasDoNotAllocate(t *testing.T) {
	c, z, float := ball.NewContext(), new(ball.Real), new(big.Float).SetPrec(128)
	balls := map[string]*ball.Real{"x": new(ball.Real).SetFloat64(2.7), "Y": new(ball.Real).SetFloat64(1.1).AddError(ball.Pow2(-200))}
	vars := expr.Vars{"x": expr.Float(big.NewFloat(2.7)), "Y": parse(t, "1.1")}
	for _, text := range []string{
		"exp(-x^2/2)*sin(3*x)+ln(1+x)/(x+2)", "r = hypot(x, y); f(t) = if(t < 3, t^y, 1/0); f(r)*zeta(3) + 30°", "abs(exp(x*i + y)^3 - 2i)",
	} {
		e := parse(t, text)
		assert.Zero(t, allocations(t, func() { e.Enclose(c, z, balls, 128) }), text)
		assert.Greater(t, z.Accuracy(), 110, text)
		assert.Zero(t, allocations(t, func() { _, _ = e.Float(float, vars) }), text)
		assert.InEpsilon(t, z.MidFloat64(), first(float.Float64()), 1e-15, text)
	}
}

func first(value float64, _ big.Accuracy) float64 { return value }

func TestEqualTermsAreComputedOnce(t *testing.T) {
	var s expr.Session
	calls := 0
	require.NoError(t, s.Define("f", 1, func(c *ball.Context, z *ball.Real, x []*ball.Real, prec int) {
		calls++
		elem.Atan(c, z, x[0], prec)
	}))
	e, err := s.Parse("f(x*(pi/3)) + f((pi/3)*x)^2 + f(2)*x + if(x > 9, f(x), 1)")
	require.NoError(t, err)
	c := ball.NewContext()
	for n := range int64(5) {
		require.True(t, e.Enclose(c, nil, map[string]*ball.Real{"x": new(ball.Real).SetInt64(n + 1)}, 100).IsFinite())
	}
	assert.Equal(t, 5+1, calls, "one for each x, and one for the constant")
}

// Rounding by way of Enclose needs an exact value to come with radius zero.
func TestEncloseKeepsExactValues(t *testing.T) {
	c, vars := ball.NewContext(), map[string]*ball.Real{"x": new(ball.Real).SetInt64(7)}
	for text, want := range map[string]int64{"x*0.1*10": 7, "floor(x/3*3)": 7, "x/3 - 7/3": 0, "sum(x/3, k, 1, 30)": 70, "sqrt(x/9*7)*3": 7} {
		got, exact := parse(t, text).Enclose(c, nil, vars, 64).Int64()
		assert.True(t, exact, text)
		assert.Equal(t, want, got, text)
	}
	assert.Greater(t, parse(t, "(1 + x*1e-15) - 1").Enclose(c, nil, vars, 64).Accuracy(), 55)
}

func TestEachSetOfVariablesHasItsMeaning(t *testing.T) {
	e, c := parse(t, "M - m + pi"), ball.NewContext()
	for range 2 {
		for names, want := range map[string]float64{"m": math.Pi, "M m": math.Pi - 1, "m M": math.Pi + 1, "m pi": 2, "z M": math.Pi, "a b m": math.Pi} {
			vars := map[string]*ball.Real{}
			for i, name := range strings.Fields(names) {
				vars[name] = new(ball.Real).SetInt64(int64(i + 1)).AddError(ball.Pow2(-80))
			}
			assert.InEpsilon(t, want, e.Enclose(c, nil, vars, 64).MidFloat64(), 1e-15, names)
		}
	}
	e.Enclose(c, nil, map[string]*ball.Real{"x": new(ball.Real)}, 64)
	located, ok := errors.AsType[*expr.Error](c.Err())
	require.True(t, ok)
	assert.Equal(t, 1, located.Column)
}
