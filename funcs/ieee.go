package funcs

import (
	"fmt"
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
)

// Float64 returns the value that f computes, rounded once to a float64 in the
// given mode. Subnormal results, underflow and overflow follow IEEE 754.
//
// It calls f once, with a z whose precision and mode f must leave alone. As every
// function here does, f must return z correctly rounded, with z.Acc true; so it
// makes one call, and not a chain of them. An error of f comes back with NaN.
func Float64(mode big.RoundingMode, f func(z *big.Float) (*big.Float, error)) (float64, error) {
	return toFormat("funcs.Float64", mode, f, (*ball.Real).Float64)
}

// Float32 is [Float64] for a float32.
func Float32(mode big.RoundingMode, f func(z *big.Float) (*big.Float, error)) (float32, error) {
	return toFormat("funcs.Float32", mode, f, (*ball.Real).Float32)
}

// boundaryBits holds every number of either format, and every midpoint of two.
const boundaryBits = 54

// toFormat has f round its value to boundaryBits. If that is inexact, the value lies
// strictly between z and a neighbour of that length, where no mode has a boundary, and
// so rounds as any point between them does. A quarter of z's last place leads to one,
// even where z is a power of two and the gap is half a place.
func toFormat[T float32 | float64](name string, mode big.RoundingMode, f func(z *big.Float) (*big.Float, error),
	round func(x *ball.Real, c *ball.Context, mode big.RoundingMode) (T, bool),
) (T, error) {
	refuse := func(cause string) (T, error) {
		return T(math.NaN()), fmt.Errorf("%s: %s: %w", name, cause, lastdigit.ErrDomain)
	}
	if f == nil {
		return refuse("the function is nil")
	}
	if mode > big.ToPositiveInf {
		return refuse("the result has no valid rounding mode")
	}
	direction := big.ToZero
	if mode == big.ToNegativeInf {
		direction = mode // the one mode in which x − x is −0
	}
	z, err := f(new(big.Float).SetPrec(boundaryBits).SetMode(direction))
	if err != nil {
		return T(math.NaN()), err
	}
	if z == nil || z.Prec() != boundaryBits || z.Mode() != direction {
		return refuse("the function did not round into the z that it was given")
	}
	sign, exact := int64(1), z.Acc() == big.Exact
	if z.Signbit() {
		sign = -1
	}
	c := ball.NewContext()
	defer c.Close()
	x := c.Real()
	switch {
	case exact && (z.IsInf() || z.Sign() == 0):
		special, _ := z.Float64()
		return T(special), nil
	case z.IsInf():
		x.SetInt64(sign).Mul2Exp(x, big.MaxExp)
	case z.Sign() == 0:
		x.SetInt64(sign).Mul2Exp(x, big.MinExp)
	case exact:
		x.SetFloat(c, z)
	default:
		quarter := c.Real().SetInt64(-int64(z.Acc()))
		x.SetFloat(c, z).Add(c, x, quarter.Mul2Exp(quarter, x.MidExp()-boundaryBits-2), ball.Exact)
	}
	y, _ := round(x, c, mode) // an exact ball always decides
	return y, nil
}
