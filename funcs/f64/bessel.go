package f64

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit/funcs"
	"github.com/lastdigit-go/lastdigit/funcs/f64/internal/quick"
)

// J0 returns the Bessel function of the first kind, of order 0.
func J0(x float64) float64 { return Jn(0, x) }

// J1 returns the Bessel function of the first kind, of order 1.
func J1(x float64) float64 { return Jn(1, x) }

// Jn returns the Bessel function of the first kind, of order n. The time grows
// with n, and where [funcs.BesselJ] reports its size limit the result is NaN.
func Jn(n int, x float64) float64 {
	if math.IsInf(x, 0) || (x == 0 && n != 0) {
		return 0
	}
	if v, ok := quick.Jn(n, x).Round(); ok {
		return v
	}
	return ofOrder(funcs.BesselJ, n, x)
}

// Y0 returns the Bessel function of the second kind, of order 0.
func Y0(x float64) float64 { return Yn(0, x) }

// Y1 returns the Bessel function of the second kind, of order 1.
func Y1(x float64) float64 { return Yn(1, x) }

// Yn returns the Bessel function of the second kind, of order n. The time grows
// with n, and where [funcs.BesselY] reports its size limit the result is NaN.
func Yn(n int, x float64) float64 {
	if v, ok := quick.Yn(n, x).Round(); ok {
		return v
	}
	return ofOrder(funcs.BesselY, n, x)
}

func ofOrder(f binaryFunc, n int, x float64) float64 {
	if math.IsNaN(x) {
		return math.NaN()
	}
	return nearest(func(z *big.Float) (*big.Float, error) {
		return f(z, new(big.Float).SetInt64(int64(n)), big.NewFloat(x))
	})
}
