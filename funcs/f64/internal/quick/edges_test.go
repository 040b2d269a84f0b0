package quick

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

// seams lists the numbers from first to last, a step apart.
func seams(first, last, step float64) (xs []float64) {
	for k := 0.0; first+k*step <= last; k++ {
		xs = append(xs, first+k*step)
	}
	return xs
}

// Halfway between two entries of a table the reduced argument is largest, and a
// random draw never lands there, or on the end of a range.
func TestBoundsHoldAtSeamsAndEnds(t *testing.T) {
	const expStep, angleStep = math.Ln2 / 256, math.Pi / 256
	var atanSeams []float64
	for binade := -7; binade < 7; binade++ {
		for _, m := range seams(1, 2, 1.0/64) {
			atanSeams = append(atanSeams, math.Ldexp(m, binade))
		}
	}
	bessel := [][]float64{seams(1.0/32, 4, 1.0/32), seams(4, hankelFrom, 1.0/8), {0x1p-300, maxAngle}}
	angles := [][]float64{seams(angleStep/2, 2*math.Pi, angleStep), seams(667_500*math.Pi/2, maxAngle, math.Pi/2), {maxAngle}}
	gamma := [][]float64{seams(-171, 172, 1), {0x1p-300, -0x1p-300, 171.5}}
	for name, lists := range map[string][][]float64{
		"Exp":    {seams(-256.5*expStep, 1, expStep), seams(261_600.5*expStep, 709, expStep), {-680, 709}},
		"Expm1":  {{-0x1p-6, 0x1p-6, 0x1p-54, -38, 709}},
		"Log":    {seams(0.5, 1, 1.0/1024), seams(1, 2, 1.0/512), {0x1p-1022, math.MaxFloat64}},
		"Log1p":  {{-1, -0x1p-30, 0x1p-30, 0x1p-53, -0x1p-53, math.MaxFloat64}},
		"Cbrt":   {{0x1p-1022, 0x1p-930, 1, 8, math.MaxFloat64}},
		"Sin":    angles,
		"Cos":    angles,
		"Tan":    angles,
		"Atan":   {atanSeams, {0x1p-300, 0x1p300}},
		"Asin":   {{-1, 1}},
		"Acos":   {{-1, 0, 1}},
		"Sinh":   {{0x1p-6, 0x1p-5, 28, 709}},
		"Cosh":   {{0, 28, 709}},
		"Acosh":  {{1, 0x1p511, 0x1p512}},
		"Atanh":  {{-1, 0x1p-27, 1}},
		"Erf":    {seams(0, 6, 1.0/16), {0x1p-960, 0x1p-1022}},
		"Erfc":   {seams(-6, 26, 1.0/16)},
		"Gamma":  gamma,
		"Lgamma": append(gamma, []float64{-0x1p30, 0x1p300, -2.4570247382208006, -2.7476826467274127}),
		"J0":     append(bessel, []float64{2.404825557695773, 33.77582021357357}),
		"J1":     append(bessel, []float64{3.8317059702075125, 32.189679910974405}),
		"Y0":     append(bessel, []float64{0.8935769662791675, 3.957678419314858}),
		"Y1":     append(bessel, []float64{2.197141326031017, 5.429681040794135}),
	} {
		t.Run(name, func(t *testing.T) {
			c, checked := claims[name], 0
			for _, seam := range slices.Concat(lists...) {
				for _, x := range []float64{math.Nextafter(seam, math.Inf(-1)), seam, math.Nextafter(seam, math.Inf(1))} {
					e := c.estimate(x, 0)
					if !(e.err < math.MaxFloat64 && math.Abs(e.hi+e.lo) <= math.MaxFloat64) {
						_, decided := e.Round()
						require.False(t, decided, "at %x", x)
						continue
					}
					truth, err := c.truth(long().SetPrec(bitsFor(e)), big.NewFloat(x), nil)
					require.NoError(t, err, "at %x", x)
					require.LessOrEqual(t, share(e, truth), slack, "at %x", x)
					checked++
				}
			}
			require.Positive(t, checked)
		})
	}
}
