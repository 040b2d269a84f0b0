package cmplx_test

import (
	"encoding/json"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/funcs/cmplx"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

func TestParse(t *testing.T) {
	for text, want := range map[string]string{
		"1.5": "1.5+0i", "-2i": "0-2i", "i": "0+1i", "1-i": "1-1i", "(1e+2-1e-2i)": "100-0.01i", "-0-0i": "-0-0i",
		"0x1e+2i": "30+2i", "0x1p+2-0x.8i": "4-0.5i", "1e+2i": "0+100i", "-Inf+Infi": "-Inf+Infi", "1_000+0b11i": "1000+3i",
	} {
		assert.Equal(t, want, parse(t, text).String())
	}
	for _, text := range []string{"", "()", "1+", "1+2", "i+1", "1+-2i", "1 + 2i", "(1+2i", "1+2ii", "NaN", "1+2i+3i", "+-i"} {
		z := parse(t, "5+7i")
		_, err := cmplx.Parse(z, text)
		require.ErrorIs(t, err, lastdigit.ErrDomain, text)
		assert.Equal(t, "5+7i", z.String())
	}
}

func TestParseRoundsEachPartItsOwnWay(t *testing.T) {
	z := new(cmplx.Complex)
	z.Re.SetPrec(2).SetMode(big.ToZero)
	z.Im.SetPrec(3).SetMode(big.ToNegativeInf)
	require.NoError(t, z.UnmarshalText([]byte("0.9-0.9i")))
	assert.Equal(t, "0.75-1i Below Below", fmt.Sprint(z.String(), " ", z.Re.Acc(), z.Im.Acc()))
}

func TestFormat(t *testing.T) {
	x := parse(t, "1.5-2.25i")
	for format, want := range map[string]string{
		"%v": "1.5-2.25i", "%s": "1.5-2.25i", "%+.1f": "+1.5-2.2i", "% g": " 1.5-2.25i", "%.1E": "1.5E+00-2.2E+00i",
		"%11v|": "  1.5-2.25i|", "%-11v|": "1.5-2.25i  |", "%.1x": "0x1.8p+00-0x1.2p+01i", "%d": "%!d(*cmplx.Complex=1.5-2.25i)",
	} {
		assert.Equal(t, want, fmt.Sprintf(format, x))
	}
	assert.Equal(t, "<nil>", (*cmplx.Complex)(nil).String())
	_, err := x.Text('q', 3)
	require.ErrorIs(t, err, lastdigit.ErrDomain)
}

func TestJSON(t *testing.T) {
	text, err := json.Marshal([]*cmplx.Complex{parse(t, "0.1-0i"), nil})
	require.NoError(t, err)
	assert.JSONEq(t, `["0.1-0i",null]`, string(text))
	var back []*cmplx.Complex
	require.NoError(t, json.Unmarshal(text, &back))
	assert.Equal(t, "[0.1-0i <nil>]", fmt.Sprint(back))
}

func TestComplex128(t *testing.T) {
	z, err := new(cmplx.Complex).SetComplex128(complex(0.1, math.Inf(-1)))
	require.NoError(t, err)
	assert.Equal(t, "0.1-Infi", fmt.Sprint(z))
	_, err = z.SetComplex128(complex(1, math.NaN()))
	require.ErrorIs(t, err, lastdigit.ErrDomain)
	assert.Equal(t, "0.1-Infi", fmt.Sprint(z))

	value, reAcc, imAcc := parse(t, "0.1+2i").Complex128()
	assert.Equal(t, 0.1+2i, value)
	assert.Equal(t, []big.Accuracy{big.Above, big.Exact}, []big.Accuracy{reAcc, imAcc})
}

// Text that parses must survive printing, and mean what it does to package strconv.
func FuzzParse(f *testing.F) {
	for _, text := range []string{"1.5-2.25i", "(0x1ep+2+1e-3i)", "-Inf-0i", "1e999999999i", "0x1e+2i", "1+", "i"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		x, err := cmplx.Parse(new(cmplx.Complex).SetPrec(53), text)
		if err != nil {
			require.ErrorIs(t, err, lastdigit.ErrDomain)
			return
		}
		printed, err := x.MarshalText()
		require.NoError(t, err)
		back := new(cmplx.Complex).SetPrec(53)
		require.NoError(t, back.UnmarshalText(printed))
		require.True(t, vectors.Identical(&x.Re, &back.Re) && vectors.Identical(&x.Im, &back.Im), "%s", printed)

		// Subnormal parts would be rounded twice.
		if want, err := strconv.ParseComplex(text, 128); err == nil && min(x.Re.MantExp(nil), x.Im.MantExp(nil)) > -1022 {
			got, _, _ := x.Complex128()
			require.Equal(t, want, got)
		}
	})
}
