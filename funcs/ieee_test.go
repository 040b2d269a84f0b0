package funcs_test

import (
	"fmt"
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/funcs"
)

func ExampleFloat64() {
	zeta3 := func(z *big.Float) (*big.Float, error) { return funcs.Zeta(z, big.NewFloat(3)) }
	below, _ := funcs.Float64(big.ToNegativeInf, zeta3)
	above, _ := funcs.Float64(big.ToPositiveInf, zeta3)
	short, _ := funcs.Float32(big.ToNearestEven, zeta3)
	fmt.Println(below, above, short)
	// Output: 1.2020569031595942 1.2020569031595945 1.2020569
}

func TestFloat64RoundsOnce(t *testing.T) {
	const least, most = math.SmallestNonzeroFloat64, math.MaxFloat64
	inf, minusZero := math.Inf(1), math.Copysign(0, -1)
	// The results are by mode: even, away, to zero, from zero, down, up.
	for text, want := range map[string][6]float64{
		"0x1p-1075":                           {0, least, 0, least, 0, least},
		"0x1.00000000000000000001p-1075":      {least, least, 0, least, 0, least},
		"0x2.ffffffffffffffffffffp-1075":      {least, least, least, 2 * least, least, 2 * least},
		"0x1.00000000000008p0":                {1, 1 + 0x1p-52, 1, 1 + 0x1p-52, 1, 1 + 0x1p-52},
		"-0x1.000000000000080000000000000001": {-1 - 0x1p-52, -1 - 0x1p-52, -1, -1 - 0x1p-52, -1 - 0x1p-52, -1},
		"0x1.fffffffffffff7ffffffffp1023":     {most, most, most, inf, most, inf},
		"0x1.fffffffffffff8p1023":             {inf, inf, most, inf, most, inf},
		"-0x0.ffffffffffffffffffffp0":         {-1, -1, -1 + 0x1p-53, -1, -1, -1 + 0x1p-53},
		"-0x1.ffffffffffffffffffffp1023":      {-inf, -inf, -most, -inf, -inf, -most},
		"-0x1p-2000":                          {minusZero, minusZero, minusZero, -least, -least, minusZero},
		"-0":                                  {minusZero, minusZero, minusZero, minusZero, minusZero, minusZero},
		"Inf":                                 {inf, inf, inf, inf, inf, inf},
	} {
		x, _, err := big.ParseFloat(text, 0, 200, big.ToZero)
		require.NoError(t, err)
		for mode := range want {
			got, err := funcs.Float64(big.RoundingMode(mode), func(z *big.Float) (*big.Float, error) { return funcs.Mul(z, x, big.NewFloat(1)) })
			require.NoError(t, err)
			assert.Equal(t, math.Float64bits(want[mode]), math.Float64bits(got), "%s %v", text, big.RoundingMode(mode))
		}
	}
}

func TestFloat32PastTheRangeOfBigFloat(t *testing.T) {
	for x, want := range map[float64][2]float32{1e30: {math.MaxFloat32, float32(math.Inf(1))}, -1e30: {0, math.SmallestNonzeroFloat32}} {
		for i, mode := range []big.RoundingMode{big.ToZero, big.AwayFromZero} {
			got, err := funcs.Float32(mode, func(z *big.Float) (*big.Float, error) { return funcs.Exp(z, big.NewFloat(x)) })
			require.NoError(t, err)
			assert.Equal(t, math.Float32bits(want[i]), math.Float32bits(got))
		}
	}
}

func TestFloat64Refuses(t *testing.T) {
	for _, f := range []func(*big.Float) (*big.Float, error){
		nil,
		func(z *big.Float) (*big.Float, error) { return funcs.Log(z, big.NewFloat(-1)) },
		func(*big.Float) (*big.Float, error) { return funcs.Pi(nil) },
		func(*big.Float) (*big.Float, error) { return nil, nil },
	} {
		got, err := funcs.Float64(big.ToZero, f)
		require.ErrorIs(t, err, lastdigit.ErrDomain)
		assert.True(t, math.IsNaN(got))
	}
	_, err := funcs.Float64(9, func(z *big.Float) (*big.Float, error) { return funcs.Pi(z) })
	assert.ErrorIs(t, err, lastdigit.ErrDomain)
}

// IEEE 754 makes an exact difference of 0 negative in one mode alone.
func TestFloat64SignsACancelledSum(t *testing.T) {
	x := big.NewFloat(1.5)
	for mode := range big.ToPositiveInf + 1 {
		got, err := funcs.Float64(mode, func(z *big.Float) (*big.Float, error) { return z.Sub(x, x), nil })
		require.NoError(t, err)
		assert.Zero(t, got)
		assert.Equal(t, mode == big.ToNegativeInf, math.Signbit(got), "%v", mode)
	}
}

func TestFloat64RoundsDownPastTheRangeOfBigFloat(t *testing.T) {
	for _, c := range []struct{ base, power, want float64 }{
		{3, 1e15 + 1, math.MaxFloat64},
		{-3, 1e15 + 1, math.Inf(-1)},
		{3, -1e15 - 1, 0},
		{-3, -1e15 - 1, -math.SmallestNonzeroFloat64},
	} {
		got, err := funcs.Float64(big.ToNegativeInf, func(z *big.Float) (*big.Float, error) {
			return funcs.Pow(z, big.NewFloat(c.base), big.NewFloat(c.power))
		})
		require.NoError(t, err)
		assert.Equal(t, math.Float64bits(c.want), math.Float64bits(got), "%v", c)
	}
}
