package expr_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr"
)

// A sum with a small term is a ball on one side of the large one, and may hold many integers.
func TestIntegersBesideAShortNumber(t *testing.T) {
	got, err := parse(t, "x + 5").Decimal(3, big.ToNearestEven, expr.Vars{"x": parse(t, "2^100")})
	require.NoError(t, err)
	assert.Equal(t, "1267650600228229401496703205381", got)
}

func TestATieIsNoBoundaryInADirectedMode(t *testing.T) {
	for mode, want := range map[big.RoundingMode]string{big.ToZero: "4 Below", big.AwayFromZero: "6 Above"} {
		z, err := parse(t, "5 + "+unprovenZero).Float(new(big.Float).SetPrec(2).SetMode(mode), nil)
		require.NoError(t, err)
		assert.Equal(t, want, z.String()+" "+z.Acc().String())
	}
	_, err := parse(t, "5 + "+unprovenZero).WithWorkingDigits(50).Float(new(big.Float).SetPrec(2), nil)
	assert.ErrorIs(t, err, lastdigit.ErrUndecided)
}

func TestALocalValueFailsOutsideItsBranch(t *testing.T) {
	for _, text := range []string{"a = 1/x; if(x, a, 1)", "a = 1/sin(pi + x); if(x, a, 1)", "a = 1/x; f(t) = a*t; if(x, f(2), 1)", "a = 1/x; b = a + 1; if(x, b, 1)"} {
		_, err := parse(t, text).Float64(big.ToNearestEven, expr.Vars{"x": parse(t, "0")})
		require.ErrorIs(t, err, lastdigit.ErrDomain, text)
		_, err = parse(t, "x = 0; "+text).Float64(big.ToNearestEven, nil)
		require.ErrorIs(t, err, lastdigit.ErrDomain, text)
	}
}

func TestARecursionIsNotUnrolled(t *testing.T) {
	const terms, mostForEach = 40, 200
	e := parse(t, "f(s, n) = if(n < 1, s, f(s + n, n - 1)); sum(f(k, 1), k, 1, 40)")
	assert.Less(t, allocations(t, func() {
		got, err := e.Decimal(10, big.ToNearestEven, nil)
		require.NoError(t, err)
		assert.Equal(t, "860", got)
	}), float64(terms*mostForEach))
}

func TestEncloseRecordsNoErrorForAPossibleInteger(t *testing.T) {
	c := ball.NewContext()
	defer c.Close()
	assert.False(t, parse(t, "sqrt(2)^2 << 3").Enclose(c, nil, nil, 64).IsFinite())
	require.NoError(t, c.Err())
	parse(t, "sqrt(2) << 3").Enclose(c, nil, nil, 64)
	assert.ErrorIs(t, c.Err(), lastdigit.ErrDomain)
}

func TestFixedWaitsForALongProofThatAValueIsReal(t *testing.T) {
	got, err := parse(t, "sqrt(-26/6 + 2.75i)^2 - 2.75i").Fixed(2, big.ToNearestEven, nil)
	require.NoError(t, err)
	assert.Equal(t, "-4.33", got)
}
