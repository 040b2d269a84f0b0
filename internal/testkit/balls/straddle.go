package balls

import (
	"slices"

	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit/ball"
)

// At draws a ball that is exactly the landmark, straddles it, touches it from one side
// or just misses it. Its exact points include the ends, and the landmark and a close
// neighbour on each side as far as the ball holds them.
func At(t *rapid.T, landmark float64) (x *ball.Real, points []*ball.Real) {
	c := ball.NewContext()
	defer c.Close()
	rad := ball.Pow2(-rapid.SampledFrom([]int64{1, 3, 6, 12, 30, 70, 200}).Draw(t, "accuracy"))
	at := func(radii float64) *ball.Real {
		z := new(ball.Real).SetMag(rad)
		return z.Mul(c, z, c.Real().SetFloat64(radii), ball.Exact).Add(c, z, c.Real().SetFloat64(landmark), ball.Exact)
	}
	side, centre := rapid.SampledFrom([]float64{-1, 1}).Draw(t, "side"), 0.0
	switch shape := rapid.SampledFrom([]string{"exact", "exact", "centred", "skewed", "touching", "clear", "open", "open and skewed"}).Draw(t, "shape"); shape {
	case "exact":
		x = at(0)
	case "open":
		x = at(0).AddSignedError(rad, int(side))
	case "open and skewed":
		centre = side / 2
		x = at(centre).AddSignedError(rad, rapid.SampledFrom([]int{-1, 1}).Draw(t, "lean"))
	default:
		centre = side * map[string]float64{"skewed": 0.5, "touching": 1, "clear": 1.125}[shape]
		x = at(centre).AddError(rad)
	}
	points = []*ball.Real{at(0), at(-0x1p-20), at(0x1p-20), at(centre - 1), at(centre + 1)}
	return x, slices.DeleteFunc(points, func(p *ball.Real) bool { return !Contains(x, Mid(p)) })
}

// AtComplex is [At] for each part, with every pair of their points.
func AtComplex(t *rapid.T, landmark complex128) (x *ball.Complex, points []*ball.Complex) {
	re, rePoints := At(t, real(landmark))
	im, imPoints := At(t, imag(landmark))
	for _, a := range rePoints {
		for _, b := range imPoints {
			points = append(points, Complex(a, b))
		}
	}
	return Complex(re, im), points
}
