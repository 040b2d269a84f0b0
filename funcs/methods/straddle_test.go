package methods_test

import (
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/methods"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

// A method may fail with ErrDomain only if no point of its arguments has a value.
func TestBallsAcrossALandmarkHoldEveryValue(t *testing.T) {
	arity := map[string]int{
		"sqrt": 1, "root": 2, "ln": 1, "exp": 1, "sin": 1, "cos": 1, "tan": 1, "atan": 1, "asin": 1,
		"gamma": 1, "zeta": 1, "erf": 1, "erfc": 1, "bernoulli": 1, "factorial": 1,
	}
	for function, count := range arity {
		list, err := methods.List(function)
		require.NoError(t, err)
		t.Run(function, func(t *testing.T) {
			testkit.Check(t, func(t *rapid.T) {
				x, points := balls.At(t, rapid.SampledFrom([]float64{0, 1, -1, 2, -2, 0.5, -0.5, 4}).Draw(t, "x"))
				degree, degrees := balls.At(t, rapid.SampledFrom([]float64{0, 1, 2, 3}).Draw(t, "degree"))
				m, c := rapid.SampledFrom(list).Draw(t, "method"), ball.NewContext()
				defer c.Close()
				got := m.Enclose(c, c.Real(), []*ball.Real{x, degree}[:count], rapid.IntRange(2, 80).Draw(t, "prec"))
				for _, point := range points {
					exact := ball.NewContext()
					want := list[0].Enclose(exact, new(ball.Real), []*ball.Real{point, degrees[0]}[:count], 300)
					exact.Close()
					if want.IsFinite() {
						require.NotErrorIs(t, c.Err(), lastdigit.ErrDomain, "%v at %v, %v", m, x, degree)
						require.True(t, balls.Overlap(got, want), "%v at %v, %v gives %v, and misses %v", m, x, degree, got, want)
					} else {
						require.False(t, got.IsFinite(), "%v at %v, %v", m, x, degree)
					}
				}
			})
		})
	}
}
