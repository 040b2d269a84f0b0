package cmplx_test

import (
	"context"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/funcs/cmplx"
	"github.com/lastdigit-go/lastdigit/internal/testkit/cmplxtest"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

func replayElementary(t *testing.T, topic string, opts ...lastdigit.Option) {
	calls := cmplxtest.Elementary()
	for i, c := range vectors.ReadCases(t, topic) {
		if !testing.Short() || i%5 == 0 {
			require.NoError(t, cmplxtest.Replay(c, calls[c.Func], opts...))
		}
	}
}

func TestElementaryVectors(t *testing.T) { replayElementary(t, "complex") }

// A part lies so near a short number that every term of a series counts.
func TestCrossingVectors(t *testing.T) { replayElementary(t, "complex-crossing") }

// The limit shows that the cost does not follow exponents in the billions.
func TestFarVectors(t *testing.T) {
	replayElementary(t, "complex-far", lastdigit.WithMaxBits(cmplxtest.FarBits))
}

// No peer ends on these, or has big.Float's range. Each follows from its comment.
func TestReasonedCases(t *testing.T) {
	for _, record := range []string{
		// tan(1 + bi) = 2e^−2b·sin 2 + (1 − 2e^−2b·cos 2)·i + …, and cos 2 < 0 < sin 2.
		"Tan 9 ToZero 1 1e9 = 0 Below 1 Below",
		"Tan 9 ToZero 2 1p1000000000 = -0 Above 1 Below",
		"Tan 9 ToZero 0.5 -1e9 = 0 Below -0x1.ffp-1 Above",
		// cos(ε + εi) = 1 − ε⁴/6 − ε²·(1 − ε⁴/90)·i + …
		"Cos 9 ToZero 1p-1000000000 1p-1000000000 = 0x1.ffp-1 Below -0x1.ffp-2000000001 Above",
		// log(1 + εi) = ε²/2 − ε⁴/4 + (ε − ε³/3)·i + …
		"Log 9 ToNearestEven 1 1p-1000000000 = 1p-2000000001 Above 1p-1000000000 Above",
		// Overflow and underflow keep the signs of cos 2 and sin 2.
		"Exp 9 ToZero 1p1000000000 2 = -Inf Below +Inf Above",
		"Exp 9 ToZero -1p1000000000 2 = -0 Above 0 Below",
		"Sinh 9 ToZero -1e30 2 = +Inf Above +Inf Above",
		"Cosh 9 ToZero 1e30 0 = +Inf Above 0 Exact",
		// sin b < b underflows at the least b, and the zero beside it stays exact.
		"Sinh 9 ToZero 0 0x.8p-2147483648 = 0 Exact 0 Below",
		// Powers of i, and of 1 + i, which turns by an eighth, need only the exponent's low bits.
		"Pow 9 ToZero 0 1 1p1000000000 0 = 1 Exact -0 Exact",
		"Pow 9 ToZero 1 1 0x10000000000000000000002 0 = 0 Exact +Inf Above",
		"Pow 9 ToZero 1 1 -0x10000000000000000000003 0 = -0 Above -0 Above",
		// i^(bi) = e^(−bπ/2)
		"Pow 9 ToZero 0 1 0 -1p1000000000 = +Inf Above 0 Exact",
		// (1 + εi)^n = 1 − n²ε²/2 + nε·(1 − n²ε²/6)·i + …
		"Pow 9 ToNearestEven 1 1p-1000000000 1p500000000 0 = 1 Above 1p-500000000 Above",
		// (1 + εi)^(−ε/2 + i) = 1 − ε + …, with an imaginary part of −ε⁴/12 + … after ε²/2 cancels.
		"Pow 4 ToZero 1 1p-100000000 -1p-100000001 1 = 0x1.ep-1 Below -0x1.4p-400000004 Above",
		// (1 + εi)^(u − 2ui/ε) = e^2u·(1 + uε³i/6) + …, after uε cancels.
		"Pow 9 ToZero 1 1p-100000000 -0.5 1p100000000 = 0x178p-10 Below -0x1f6p-300000014 Above",
		"Pow 9 ToZero 1 -1p-100000000 3 6p100000000 = 0x193p0 Below -0x193p-300000001 Above",
		// (εi − 1)^(2 + 4i/ε) is that power of 1 − εi times e^(−4π/ε), and underflows.
		"Pow 9 ToZero -1 1p-100000000 2 4p100000000 = 0 Below -0 Above",
		// AGM(1 + εi, 1 + ε³i/16) = 1 + ε²/16 + (ε/2 + 35ε⁵/2048)·i + …
		"AGM 9 ToZero 1 1p-100000000 1 1p-300000004 = 1 Below 1p-100000001 Below",
		// Below the cut, (−4)^(3/2) = (−2i)³; MPC 1.3.1 takes the upper side.
		"Pow 9 ToZero -4 -0 1.5 0 = 0 Exact 8 Exact",
		"Root 9 ToZero -0x1p999999999 -0 3 0 = 1p333333332 Exact -0x1.bbp333333332 Above",
		"Root 9 ToZero -Inf 1 3 0 = +Inf Exact +Inf Exact",
		"Root 9 ToZero +Inf -1 3 0 = +Inf Exact -0 Exact",
		"Root 9 ToZero 1 1 0 0 =",
		// The imaginary part is Inf − Inf; MPC 1.3.1 gives it a sign.
		"Mul 9 ToZero +Inf 1 +Inf -1 =",
	} {
		c, err := vectors.ParseCase(strings.Fields(record))
		require.NoError(t, err)
		assert.NoError(t, cmplxtest.Replay(c, cmplxtest.Elementary()[c.Func], lastdigit.WithMaxBits(cmplxtest.FarBits)))
	}
}

// (1 + ε²i)^(3ε − 6i/ε) = (1 + 6ε)·(1 + ε⁷i/2) + …, which only a precision that
// spans ε settles. That is past the ceiling which the lengths alone would set.
func TestDeepCancellationFallsBackOnPrecision(t *testing.T) {
	c, err := vectors.ParseCase(strings.Fields("Pow 9 ToZero 1 1p-140000 3p-70000 -6p70000 = 1 Below 1p-490001 Below"))
	require.NoError(t, err)
	assert.NoError(t, cmplxtest.Replay(c, cmplxtest.Elementary()[c.Func]))
}

func parse(t *testing.T, text string) *cmplx.Complex {
	x, err := cmplx.Parse(nil, text)
	require.NoError(t, err)
	return x
}

func TestEachPartHasItsOwnPrecisionAndMode(t *testing.T) {
	for name, call := range cmplxtest.Elementary() {
		args := []*cmplx.Complex{parse(t, "-0.3-1.7i"), parse(t, "3+0.1i")}
		mixed, short, long := new(cmplx.Complex), new(cmplx.Complex), new(cmplx.Complex)
		mixed.Re.SetPrec(5).SetMode(big.ToPositiveInf)
		mixed.Im.SetPrec(300).SetMode(big.ToNegativeInf)
		for _, z := range []*cmplx.Complex{mixed, short.SetPrec(5).SetMode(big.ToPositiveInf), long.SetPrec(300).SetMode(big.ToNegativeInf)} {
			require.NoError(t, call(z, args, nil))
		}
		assert.True(t, vectors.Unchanged(&short.Re, &mixed.Re) && vectors.Unchanged(&long.Im, &mixed.Im), name)
	}
}

func TestPrecisionZeroTakesTheLargestOfTheArguments(t *testing.T) {
	x, z := parse(t, "1+2i"), new(cmplx.Complex).SetMode(big.ToZero)
	x.Im.SetPrec(99)
	z.Re.SetPrec(7)
	_, err := cmplx.Sin(z, x)
	require.NoError(t, err)
	assert.Equal(t, []uint{7, 99}, []uint{z.Re.Prec(), z.Im.Prec()})
	assert.Equal(t, big.Below, z.Im.Acc())

	size, err := cmplx.Abs(nil, x)
	require.NoError(t, err)
	assert.Equal(t, uint(99), size.Prec())
}

func TestBadCallsFailAndLeaveZAlone(t *testing.T) {
	canceled, cancel := context.WithCancel(context.Background())
	cancel()
	x := parse(t, "3+0.1i")
	for name, call := range cmplxtest.Elementary() {
		fails := func(want error, z, first *cmplx.Complex, opts ...lastdigit.Option) {
			before := cmplx.New(&z.Re, &z.Im)
			err := call(z, []*cmplx.Complex{first, x}, opts)
			require.ErrorIs(t, err, want, name)
			require.ErrorContains(t, err, "cmplx."+name+":")
			assert.True(t, vectors.Unchanged(&before.Re, &z.Re) && vectors.Unchanged(&before.Im, &z.Im), name)
		}
		fails(lastdigit.ErrDomain, new(cmplx.Complex), nil)
		fails(lastdigit.ErrDomain, parse(t, "5+7i").SetMode(9), x)
		fails(lastdigit.ErrLimit, parse(t, "5+7i").SetPrec(2000), x, lastdigit.WithMaxBits(1000))
		fails(lastdigit.ErrLimit, parse(t, "5+7i").SetPrec(big.MaxPrec), x)
		fails(context.Canceled, parse(t, "5+7i").SetPrec(1e6), x, lastdigit.WithContext(canceled))
	}
	_, err := cmplx.PowInt(nil, x, nil)
	require.ErrorIs(t, err, lastdigit.ErrDomain)
}
