package funcs_test

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/funcs"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors/calls"
)

func TestGammaVectors(t *testing.T) { replaySpecial(t, "gamma", calls.Gamma) }

// No peer settles these. Each wanted value is the first term of a series, whose
// second term gives the side; or it is far out of range.
func TestBetaAndZetaAtExtremes(t *testing.T) {
	const above, below, exact = big.Above, big.Below, big.Exact
	checkExtremes(t, []extreme{
		{"Beta 1 1p-1000000000", "1p1000000000", exact},
		{"Beta 1p1000000000 1", "1p-1000000000", exact},
		{"Beta 1p-1000000000 2", "1p1000000000", above},
		{"Beta 1p-1000000000 0.5", "1p1000000000", below},
		{"Beta -1p-1000000000 100", "-1p1000000000", above},
		{"Beta 1p-1000000000 1p1000000000", "1p1000000000", above},
		{"Beta 1p-1000000000 -0.25", "1p1000000000", above},
		{"Beta 1p-1000000000 1p-1000000000", "1p1000000001", above},
		{"Beta 3p-1000000000 3p-999999999", "1p999999999", above},
		{"Beta 1p-1000000000 -1p-1000000", "1p1000000000", above},
		{"Beta 1p-1000000000 -1p-1000000000", "0", exact},
		{"Beta 1p100000000 5", "3p-499999997", above},
		{"Beta -1p100000000 5", "-3p-499999997", above},
		{"Beta -1p100000000 4", "3p-399999999", below},
		{"Beta 1p1000000000 -3.5", "+Inf", above},
		{"Beta 1p1000000000 1p100", "0", below},
		{"Beta 1p1000000000 1p1000000000", "0", below},
		{"Beta 1p1000000000 1p50", "0", below},
		{"Beta 1e15 1e15", "0", below},
		{"Beta -1p1000000000 1000000000000000000001", "-0", above},
		{"Beta -1p100 1p100", "1p-100", exact},
		{"Zeta -1000000000000000000001", "-Inf", below},
		{"Zeta -1000000000000000000002.5", "+Inf", above},
		{"Zeta -1p1000000000", "0", exact},
	})

	// B(x, 1/2) tends to √(π/x).
	z, want := new(big.Float).SetPrec(200), new(big.Float).SetPrec(200)
	require.NoError(t, seriesCall(t, "Beta 1p1000000000 0.5", z))
	require.NoError(t, seriesCall(t, "Gamma 0.5", want))
	assert.Zero(t, z.SetMantExp(z, 5e8).Cmp(want))

	// B(x, n) is a hair below (n − 1)!/x^n.
	require.NoError(t, seriesCall(t, "Beta 1p1000000 40", z))
	require.NoError(t, seriesCall(t, "Gamma 40", want))
	assert.Equal(t, big.Above, z.Acc())
	assert.Zero(t, z.SetMantExp(z, 4e7).Cmp(want))

	// It is a hair above for a negative x and an even n.
	require.NoError(t, seriesCall(t, "Beta -1p1000000 40", z))
	assert.Equal(t, big.Below, z.Acc())
	assert.Zero(t, z.SetMantExp(z, 4e7).Cmp(want))
}

func TestLgammaSign(t *testing.T) {
	negativeZero := math.Copysign(0, -1)
	for x, want := range map[float64]int{2.5: 1, 1: 1, -0.5: -1, -1e-300: -1, -1: 1, -1.5: 1, -2.5: -1, -1<<40 - 0.5: -1, math.Inf(1): 1, math.Inf(-1): -1, negativeZero: -1} {
		_, sign, err := funcs.Lgamma(nil, big.NewFloat(x))
		require.NoError(t, err)
		assert.Equal(t, want, sign, x)
	}
}

func TestGammaRefusals(t *testing.T) {
	for name, call := range calls.Gamma {
		require.ErrorIs(t, call(nil, []*big.Float{nil, nil}, nil), lastdigit.ErrDomain, name)
		z, x := new(big.Float).SetPrec(2000), big.NewFloat(-0.3)
		require.ErrorIs(t, call(z, []*big.Float{x, x}, []lastdigit.Option{lastdigit.WithMaxBits(1000)}), lastdigit.ErrLimit, name)
	}
	for _, text := range []string{"Gamma 0.3", "Lgamma 0.3", "Digamma 0.3", "Beta 0.3 0.4", "Zeta 0.3", "Zeta -0.7"} {
		// A refusal that came only after long work would meet the cancellation first.
		for _, prec := range []uint{4_000_000, 1 << 30} {
			err := seriesCall(t, text, new(big.Float).SetPrec(prec), lastdigit.WithContext(testkit.CancelAfter(100)))
			require.ErrorIs(t, err, lastdigit.ErrLimit, text)
		}
	}
}

func TestGammaCanBeCancelled(t *testing.T) {
	for _, text := range []string{"Gamma 0.3", "Gamma 0.25", "Lgamma -7.3", "Digamma 0.3", "Beta 0.3 9.3", "Zeta 0.3", "Zeta 5", "Zeta 3001", "LambertW 3"} {
		for _, polls := range []int64{1, 5, 25} {
			lastdigit.FreeCaches()
			err := seriesCall(t, text, new(big.Float).SetPrec(30_000), lastdigit.WithContext(testkit.CancelAfter(polls)))
			assert.ErrorIs(t, err, context.Canceled, text)
		}
	}
}

func ExampleLgamma() {
	z, sign, _ := funcs.Lgamma(new(big.Float).SetPrec(100), big.NewFloat(-2.5))
	fmt.Printf("%.25f %d\n", z, sign)
	// Output: -0.0562437164976740506725945 -1
}
