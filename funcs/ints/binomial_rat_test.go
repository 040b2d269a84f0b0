package ints_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/funcs/ints"
)

func TestBinomialRat(t *testing.T) {
	for _, test := range []struct {
		x    string
		k    int64
		want string
	}{
		// From PARI.
		{"1/2", 5, "7/256"},
		{"-7/3", 6, "76076/6561"},
		{"22/7", 30, "51248766533743077789160/54116956037952111668959660849"},
		{"-5", 3, "-35"},
		{"200000000000000000001/2", 2, "39999999999999999999999999999999999999999/8"},
		// From the definition.
		{"1/3", 0, "1"}, {"1/3", 1, "1/3"}, {"1/3", -1, "0"}, {"1/3", math.MinInt64, "0"},
		{"-3", -5, "0"}, {"4", math.MaxInt64, "0"}, {"-1", math.MaxInt64, "-1"},
	} {
		x, _ := new(big.Rat).SetString(test.x)
		z, err := ints.BinomialRat(nil, x, test.k)
		require.NoError(t, err)
		assert.Equal(t, test.want, z.RatString(), "%v", test)
		assert.Equal(t, test.x, x.RatString())
		_, err = ints.BinomialRat(x, x, test.k)
		require.NoError(t, err)
		assert.Equal(t, test.want, x.RatString(), "%v in place", test)
	}
}

func TestBinomialRatRefusalsLeaveZAlone(t *testing.T) {
	z := big.NewRat(5, 7)
	_, err := ints.BinomialRat(z, nil, 2)
	require.ErrorIs(t, err, lastdigit.ErrDomain)
	_, err = ints.BinomialRat(z, z, math.MaxInt64)
	require.ErrorIs(t, err, lastdigit.ErrLimit)
	_, err = ints.BinomialRat(z, z, 1000, lastdigit.WithMaxBits(1000))
	require.ErrorIs(t, err, lastdigit.ErrLimit)
	_, err = ints.BinomialRat(z, big.NewRat(1<<62, 1), 1<<61)
	require.ErrorIs(t, err, lastdigit.ErrLimit)
	assert.Equal(t, "5/7", z.RatString())
}
