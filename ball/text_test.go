package ball_test

import (
	"context"
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
)

func TestFormat(t *testing.T) {
	c := ball.NewContext()
	third := c.Real().QuoInt64(c, dyadic(1, 0), 3, 200)
	for _, test := range []struct {
		format string
		x      fmt.Formatter
		want   string
	}{
		{"%g", dyadic(0, 0), "[0]"},
		{"%.2f", dyadic(0, 0), "[0.00]"},
		{"%g", dyadic(1000, 0), "[1000]"},
		{"%e", dyadic(1000, 0), "[1e+3]"},
		{"%.2E", dyadic(1000, 0), "[1.00E+3]"},
		{"%+.2f", dyadic(3, -1), "[+1.50]"},
		{"%g", dyadic(1, -20), "[9.5367431640625e-7]"},
		{"%f", dyadic(1, -20), "[0.00000095367431640625]"},
		{"%.2f", dyadic(-1, -20), "[0.00 ± 1e-6]"},
		{"%.0f", dyadic(1, 100), "[1267650600228229401496703205376]"},
		{"%g", dyadic(1, 100), "[1.26765060022822940150e+30 ± 4e+9]"},
		{"%.3g", dyadic(19997, -1), "[1.00e+4 ± 2]"},
		{"%.3g", ball.PowUint(c, c.Real(), dyadic(10, 0), 100, 300), "[1e+100]"},
		{"%.3f", dyadic(1<<20-1, -20), "[1.000 ± 1e-6]"},
		{"%.5g", third, "[0.33333 ± 4e-6]"},
		{"%.0g", third, "[0.3 ± 4e-2]"},
		{"%.50g", dyadic(5, 0).AddError(ball.Pow2(-10)), "[5.0000 ± 1e-3]"},
		{"%g", dyadic(1234567, 0).AddError(ball.Pow2(12)), "[1.235e+6 ± 5e+3]"},
		{"%f", dyadic(1234567, 0).AddError(ball.Pow2(12)), "[1234567 ± 5e+3]"},
		{"%g", dyadic(0, 0).AddError(ball.Pow2(-1000)), "[0 ± 1e-301]"},
		{"%g", dyadic(-1, -90).AddError(ball.Pow2(1)), "[0 ± 3]"},
		{"%.3g", dyadic(1, 0).AddError(ball.Pow2(-1e9)), "[1.00 ± 3e-301029996]"},
		{"%.4g", dyadic(1, 1e9), "[4.613e+301029995 ± 3e+301029990]"},
		{"%G", new(ball.Real).SetIndeterminate(), "[indeterminate]"},
		{"%16.1f|", third, "    [0.3 ± 4e-2]|"},
		{"%-16.1f|", third, "[0.3 ± 4e-2]    |"},
		{"%.2g", balls.Complex(dyadic(-3, -1), third), "[-1.5] + [0.33 ± 4e-3]i"},
		{"%v", dyadic(3, -1), "[0x3p-1]"},
		{"%10s", dyadic(3, -1), "  [0x3p-1]"},
		{"%q", balls.Complex(dyadic(1, 0), dyadic(3, 0)), `"[0x1p0] + [0x3p0]i"`},
		{"%g", (*ball.Real)(nil), "<nil>"},
	} {
		assert.Equal(t, test.want, fmt.Sprintf(test.format, test.x))
	}
}

// readInterval reads printed text with math/big alone.
func readInterval(t require.TestingT, text string) (mid, rad *big.Rat) {
	midText, radText, _ := strings.Cut(strings.Trim(text, "[]"), " ± ")
	mid, midOK := new(big.Rat).SetString(midText)
	rad, radOK := new(big.Rat).SetString("0" + radText)
	require.True(t, midOK && radOK, text)
	return mid, rad
}

func drawFormat(t *rapid.T) (format string, verb byte, prec int) {
	verb, prec = rapid.SampledFrom([]byte("gef")).Draw(t, "verb"), rapid.IntRange(-1, 60).Draw(t, "digits")
	if prec < 0 || rapid.IntRange(0, 3).Draw(t, "unlimited") == 0 {
		return "%" + string(verb), verb, -1
	}
	return fmt.Sprintf("%%.%d%c", prec, verb), verb, prec
}

func TestPrintedAndParsedIntervalsContainTheBall(t *testing.T) {
	c := ball.NewContext()
	trials(t, func(t *rapid.T) {
		x, _ := drawBall(t)
		format, verb, prec := drawFormat(t)
		text := fmt.Sprintf(format, x)
		mid, rad := readInterval(t, text)
		need := new(big.Rat).Sub(mid, balls.Mid(x))
		need.Abs(need).Add(need, balls.Mag(x.Rad()))
		require.LessOrEqual(t, need.Cmp(rad), 0, "%s misses %v", text, x)
		require.Equal(t, need.Sign() == 0, rad.Sign() == 0, text)

		digits, _, _ := strings.Cut(strings.Fields(strings.Trim(text, "[]"))[0], "e")
		_, fraction, _ := strings.Cut(digits, ".")
		if verb == 'g' && prec > 0 && rad.Sign() != 0 {
			require.LessOrEqual(t, len(strings.TrimLeft(strings.Replace(digits, ".", "", 1), "-0")), prec, text)
		} else if verb != 'g' && prec >= 0 {
			require.LessOrEqual(t, len(fraction), prec, text)
		}
		if prec < 0 && x.Accuracy() < x.MidPrec() {
			require.Negative(t, rad.Cmp(balls.Mag(x.Rad().Mul2Exp(2))), "%s is far wider than %v", text, x)
		}

		back, err := c.Real().Parse(c, text, drawPrec(t))
		require.NoError(t, err)
		require.True(t, balls.Contains(back, new(big.Rat).Add(mid, rad)) && balls.Contains(back, mid.Sub(mid, rad)), text)
	})
}

func TestTextAtAnyExponent(t *testing.T) {
	c := ball.NewContext(lastdigit.WithMaxBits(1 << 12))
	for _, e := range []int64{1e4, 1e9, 1 << 55, 1<<59 - 5} {
		for _, x := range []*ball.Real{
			dyadic(3, e), dyadic(-3, -e), dyadic(3, e).AddError(ball.Pow2(-e)), dyadic(3, -e).AddError(ball.Pow2(e)),
			dyadic(0, 0).AddError(ball.Pow2(-e)), dyadic(1, 0).AddError(ball.Pow2(-e)),
		} {
			for _, format := range []string{"%g", "%.3e", "%f", "%.2f"} {
				text := fmt.Sprintf(format, x)
				back, err := c.Real().Parse(c, text, 200)
				require.NoError(t, err, text)
				assert.True(t, len(text) < 150 && back.IsFinite() && back.Cmp(c, x) == 0, "%s for %v", text, x)
				assert.LessOrEqual(t, back.Upper().Exp(), x.Upper().Exp()+2, "%s for %v", text, x)
			}
		}
	}
}

func TestLongTextIsExact(t *testing.T) {
	c := ball.NewContext()
	for _, n := range []int64{2090, 2096, 4192, 30_000} {
		power := new(big.Int).Exp(big.NewInt(3), big.NewInt(n), nil)
		x := c.Real().SetInt(power)
		require.Equal(t, "["+power.String()+"]", fmt.Sprintf("%g", x))
		back, err := c.Real().Parse(c, power.String(), power.BitLen())
		require.NoError(t, err)
		assert.Equal(t, x.String(), back.String())
	}
}

func TestParse(t *testing.T) {
	c := ball.NewContext()
	for text, want := range map[string]string{
		"1.5": "[1.5]", " -.25E+1 ": "[-2.5]", "+7.": "[7]", "-0e99999999999999999999": "[0]", "[ 12 ]": "[12]",
		"0.00000095367431640625000": "[9.5367e-7 ± 5e-12]", "1+/-.5": "[1.0 ± 5e-1]", "[+/- 2]": "[0 ± 2]", "3 ± 0": "[3]",
		"[indeterminate]": "[indeterminate]", "2i": "[0] + [2]i", "1-2i": "[1] + [-2]i", "1 ± 1 - [2 ± 1]i": "[1 ± 1] + [-2 ± 1]i",
		"[1] + [-2]i": "[1] + [-2]i",
	} {
		z, err := c.Complex().Parse(c, text, 10)
		require.NoError(t, err, text)
		if x, err := c.Real().Parse(c, text, 10); strings.HasSuffix(text, "i") {
			require.ErrorIs(t, err, lastdigit.ErrDomain)
			assert.Equal(t, want, fmt.Sprintf("%g", z))
		} else if assert.NoError(t, err) {
			assert.Equal(t, want, fmt.Sprintf("%.5g", x))
			assert.Equal(t, want+" + [0]i", fmt.Sprintf("%.5g", z))
		}
	}
	tiny, err := c.Real().Parse(c, "-1e-99999999999999999999999", 64)
	require.NoError(t, err)
	assert.True(t, tiny.Sign() < 0 && tiny.MidSign() == 0)
}

func TestParseNamesTheFaultAndChangesNothing(t *testing.T) {
	c, z := ball.NewContext(), balls.Complex(dyadic(7, 0), dyadic(9, 0))
	for text, want := range map[string]string{
		"":             "expected a digit at column 1, found the end",
		"[1 ± 2":       "expected ']' at column 7, found the end",
		"1 ± -2":       "expected a digit at column 5, found '-'",
		"1e":           "expected a digit of the exponent at column 3",
		"0x10":         "expected the end at column 2, found 'x'",
		"1 2":          "expected the end at column 3",
		"inf":          "expected a digit at column 1",
		"1 + 2":        "expected 'i' at column 6",
		"\xff":         "expected a digit at column 1",
		"2 ± 1i":       "needs brackets",
		"1 + 2 +/- 1i": "needs brackets",
	} {
		_, err := z.Parse(c, text, 64)
		require.ErrorIs(t, err, lastdigit.ErrDomain, text)
		require.ErrorContains(t, err, want, text)
		_, err = z.Re.Parse(c, text, 64)
		require.ErrorIs(t, err, lastdigit.ErrDomain, text)
	}
	for _, text := range []string{"1e180000000000000000", "1 ± 1e99999999999999999999999"} {
		_, err := z.Parse(c, text, 64)
		require.ErrorIs(t, err, lastdigit.ErrLimit)
	}
	require.NoError(t, c.Err())

	long := strings.Repeat("7", 9000)
	_, err := z.Parse(ball.NewContext(lastdigit.WithMaxBits(1000)), long, 64)
	require.ErrorIs(t, err, lastdigit.ErrLimit)
	_, err = z.Parse(ball.NewContext(lastdigit.WithContext(testkit.CancelAfter(3))), long, 64)
	require.ErrorIs(t, err, context.Canceled)
	assert.Equal(t, "[7] + [9]i", fmt.Sprintf("%g", z))
}

func TestParseAtAnyPrecision(t *testing.T) {
	for _, prec := range extremePrecisions {
		c := ball.NewContext(lastdigit.WithMaxBits(1 << 16))
		if x, err := c.Real().Parse(c, "-12.3", prec); prec > 1 {
			require.ErrorIs(t, err, lastdigit.ErrLimit)
		} else if assert.NoError(t, err) {
			assert.True(t, balls.Contains(x, big.NewRat(-123, 10)))
		}
		c = ball.NewContext(lastdigit.WithMaxBits(1 << 16))
		x, err := c.Real().Parse(c, "0.0625", prec)
		require.NoError(t, err, prec)
		assert.Equal(t, "[0x1p-4]", x.String())
	}
}
