package expr_test

import (
	"math"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/expr"
)

func TestRoundedResults(t *testing.T) {
	// By mode: nearest even, nearest away, zero, away, floor, ceil.
	for text, want := range map[string]string{
		"2.665":              "2.66 2.67 2.66 2.67 2.66 2.67",
		"-0.001":             "0.00 0.00 0.00 -0.01 -0.01 0.00",
		"-sqrt(2)^2/16":      "-0.12 -0.13 -0.12 -0.13 -0.13 -0.12",
		"100*pi":             "314.16 314.16 314.15 314.16 314.15 314.16",
		"sin(pi)":            "0.00 0.00 0.00 0.00 0.00 0.00",
		"0.125+1e-999999999": "0.13 0.13 0.12 0.13 0.12 0.13",
	} {
		for i, want := range strings.Fields(want) {
			mode, wantRat := big.RoundingMode(i), new(big.Rat)
			wantRat.SetString(want)
			// As a variable's value it meets the compiled formula first.
			for e, vars := range map[*expr.Expr]expr.Vars{parse(t, text): nil, parse(t, "2*x/2"): {"x": parse(t, text)}} {
				fixed, err := e.Fixed(2, mode, vars)
				require.NoError(t, err, text)
				assert.Equal(t, want, fixed, "%s %v", text, mode)
				rounded, err := e.Round(nil, 2, mode, vars)
				require.NoError(t, err, text)
				assert.Equal(t, wantRat.String(), rounded.String(), "%s %v", text, mode)
			}
			cents, err := parse(t, "100*x").Int(nil, mode, expr.Vars{"x": parse(t, text)})
			require.NoError(t, err, text)
			assert.Equal(t, wantRat.Mul(wantRat, big.NewRat(100, 1)).RatString(), cents.String(), "%s %v", text, mode)
		}
	}
	hundreds, err := parse(t, "exp(10)").Round(nil, -2, big.ToZero, nil)
	require.NoError(t, err)
	assert.Equal(t, "22000", hundreds.RatString())
}

func TestRat(t *testing.T) {
	for text, want := range map[string]string{"1/3 + 0.25": "7/12", "cos(pi/3)": "1/2", "1e-1200*1e1201": "10", "log(8)/log(4)": "3/2"} {
		got, err := parse(t, text).Rat(nil, nil)
		require.NoError(t, err, text)
		assert.Equal(t, want, got.RatString())
	}
	for text, kind := range map[string]error{"pi": lastdigit.ErrUndecided, "i": lastdigit.ErrDomain, "3^10^15": lastdigit.ErrLimit, "1e-99999999999": lastdigit.ErrLimit} {
		z := big.NewRat(7, 1)
		_, err := parse(t, text).Rat(z, nil)
		require.ErrorIs(t, err, kind, text)
		assert.Equal(t, "7", z.RatString())
	}
}

func TestFloat64AndFloat32(t *testing.T) {
	const least = math.SmallestNonzeroFloat64
	// To nearest, and towards zero.
	for text, want := range map[string][2]float64{
		"0.1": {0.1, math.Nextafter(0.1, 0)}, "2^-1075": {0, 0}, "2^-1075 + 2^-9999": {least, 0}, "1.5*2^-1074": {2 * least, least},
		"-exp(-1e30)": {math.Copysign(0, -1), math.Copysign(0, -1)}, "2^1024 - 2^970": {math.Inf(1), math.MaxFloat64},
		"2^1024 - 2^970 - 1": {math.MaxFloat64, math.MaxFloat64}, "-10^10^30": {math.Inf(-1), -math.MaxFloat64}, "sin(pi)": {0, 0},
	} {
		for i, mode := range []big.RoundingMode{big.ToNearestEven, big.ToZero} {
			got, err := parse(t, "x/3*3").Float64(mode, expr.Vars{"x": parse(t, text)})
			require.NoError(t, err, text)
			assert.Equal(t, math.Float64bits(want[i]), math.Float64bits(got), "%s %v: %v", text, mode, got)
		}
	}
	// Rounding through a float64 would give 1.
	got, err := parse(t, "1 + 2^-24 + 2^-60").Float32(big.ToNearestEven, nil)
	require.NoError(t, err)
	assert.Equal(t, math.Float32bits(1+0x1p-23), math.Float32bits(got))
}

func TestValueWithoutItsSide(t *testing.T) {
	e, vars := parse(t, "sin(x)^2 + cos(x)^2").WithWorkingDigits(200), expr.Vars{"x": parse(t, "0.7")}
	_, err := e.Float(nil, vars)
	require.ErrorIs(t, err, lastdigit.ErrUndecided)
	z, err := e.FloatValue(nil, vars)
	require.NoError(t, err)
	assert.Equal(t, "1", z.String())
}

func TestBadFormats(t *testing.T) {
	for _, format := range []expr.Format{{Base: 1}, {Base: 37}, {Digits: -1}, {Fixed: true, Places: -1}, {Mode: 9}} {
		_, err := parse(t, "x+1").Result(format, expr.Vars{"x": parse(t, "1")})
		require.ErrorIs(t, err, lastdigit.ErrDomain, format)
	}
}
