package f64

import (
	"math"

	"github.com/lastdigit-go/lastdigit/funcs"
	"github.com/lastdigit-go/lastdigit/funcs/f64/internal/quick"
)

// Erf returns the error function of x.
func Erf(x float64) float64 {
	if math.Abs(x) >= erfIsOne {
		return math.Copysign(1, x)
	}
	if v, ok := quick.Erf(x).Round(); ok {
		return v
	}
	return unary(funcs.Erf, x)
}

// Erfc returns 1 − erf x.
func Erfc(x float64) float64 {
	switch {
	case x <= -erfIsOne:
		return 2
	case x >= erfcIsZero:
		return 0
	}
	if v, ok := quick.Erfc(x).Round(); ok {
		return v
	}
	return unary(funcs.Erfc, x)
}

// As erfc x < e^(−x²)/(x√π), it is below 2^−54 from 6 on, and below 2^−1075 from 28 on.
const (
	erfIsOne   = 6
	erfcIsZero = 28
)
