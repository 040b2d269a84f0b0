package vectors

import (
	"bytes"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
)

func TestCaseSurvivesTheFile(t *testing.T) {
	half := big.NewFloat(-0.5)
	c := Case{
		Func: "F", Prec: 7, Mode: big.ToPositiveInf,
		Args: []*big.Float{
			new(big.Float).Neg(new(big.Float)), new(big.Float).SetInf(false), new(big.Float).SetInf(true),
			new(big.Float).SetMantExp(half, big.MinExp), new(big.Float).SetMantExp(half, big.MaxExp),
		},
		Want: []Result{{big.NewFloat(0.1), big.Above}, {new(big.Float), big.Below}},
	}
	var file bytes.Buffer
	require.NoError(t, Write(&file, [][]string{c.Record()}))
	records, err := decode(&file)
	require.NoError(t, err)
	back, err := ParseCase(records[0])
	require.NoError(t, err)
	require.Equal(t, c.String(), back.String())
	for i, x := range c.Args {
		require.True(t, Identical(x, back.Args[i]))
	}
}

func TestCheckSeesEveryDifference(t *testing.T) {
	zero := new(big.Float)
	exact := Case{Want: []Result{{zero, big.Exact}}}
	require.NoError(t, exact.Check(nil, zero))
	require.Error(t, exact.Check(nil, big.NewFloat(1)))
	require.Error(t, exact.Check(nil, new(big.Float).Neg(zero)))
	require.Error(t, exact.Check(lastdigit.ErrDomain, zero))
	require.Error(t, Case{Want: []Result{{zero, big.Below}}}.Check(nil, zero))

	var undefined Case
	require.NoError(t, undefined.Check(lastdigit.ErrDomain, zero))
	require.Error(t, undefined.Check(lastdigit.ErrLimit, zero))
	require.Error(t, undefined.Check(nil, zero))
}
