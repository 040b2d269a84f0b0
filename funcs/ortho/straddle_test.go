package ortho_test

import (
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/ortho"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

// Legendre's polynomials change method at 0 and ±1, and on the real axis.
func TestBallsAcrossALandmarkHoldEveryValue(t *testing.T) {
	families := []ortho.Family{ortho.Legendre(), ortho.Legendre(), ortho.ChebyshevT(), ortho.ChebyshevU(), ortho.Hermite()}
	testkit.Check(t, func(t *rapid.T) {
		f, n := rapid.SampledFrom(families).Draw(t, "family"), rapid.SampledFrom([]uint64{0, 1, 2, 7, 120, 121}).Draw(t, "n")
		x, points := balls.AtComplex(t, rapid.SampledFrom([]complex128{0, 1, -1, 0.5}).Draw(t, "x"))
		c := ball.NewContext()
		defer c.Close()
		got := ortho.Ball(c, c.Complex(), f, n, x, rapid.IntRange(2, 100).Draw(t, "prec"))
		for _, point := range []*ball.Complex{points[0], rapid.SampledFrom(points).Draw(t, "point")} {
			re, im, err := ortho.ComplexRat(f, n, balls.Mid(&point.Re), balls.Mid(&point.Im))
			require.NoError(t, err)
			require.True(t, balls.Contains(&got.Re, re) && balls.Contains(&got.Im, im), "%v gives %v, and misses the value at %v", x, got, point)
		}
	})
}
