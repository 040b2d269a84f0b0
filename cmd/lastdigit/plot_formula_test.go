package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestPlotEquations(t *testing.T) {
	curve := plotRows(t, "x^2")
	for _, equation := range []string{"y=x^2", " Y := x^2", "f(x)=x^2", "y(x) = x^2", "φ_1( X )\u00a0=x^2"} {
		assert.Equal(t, curve, plotRows(t, equation), equation)
	}
	assert.Equal(t, curve[1:], plotRows(t, "x^2 # y=1")[1:])

	surface := plotRows(t, "x+y")
	for _, equation := range []string{"z=x+y", "f(x, y) = x+y"} {
		assert.Equal(t, surface, plotRows(t, equation), equation)
	}
	assert.Equal(t, []string{"x", "y", "z = x"}, plotRows(t, "z=x")[0])

	pair := plotRows(t, "--parametric", "2*t", "-t")
	for _, line := range []string{"x=2*t y=-t", "y=-t x=2*t", "y(t)=-t 2*t", "-t x(t)=2*t", "f(t)=2*t g(t)=-t"} {
		assert.Equal(t, pair, plotRows(t, strings.Fields("--parametric "+line)...), line)
	}
}

func TestPlotErrorsPointIntoTheEquation(t *testing.T) {
	const unsolved = "an equation to plot is y = …"
	for _, c := range []struct {
		text, message string
		column        int
	}{
		{"x^2+y^2=1", unsolved, 8},
		{"sin(x) = x/2", unsolved, 8},
		{"x = y^2", unsolved, 3},
		{"f(t) := t", unsolved, 7},
		{"=x", unsolved, 1},
		{"y = ", "the equation has no right side", 3},
		{"y = sinn(x)", "unknown name", 5},
		{"φ(x) := 2*(x", "unmatched parenthesis", 11},
	} {
		got := runCommand("plot", c.text)
		assert.Equal(t, exitFailed, got.status, c.text)
		assert.Contains(t, got.err, fmt.Sprintf("column %d: %s", c.column, c.message))
		assert.Contains(t, got.err, fmt.Sprintf("\n  %s\n  %*s\n", c.text, c.column, "^"))
	}
}
