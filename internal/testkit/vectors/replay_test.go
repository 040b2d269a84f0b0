package vectors

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
)

func TestReplayCatchesBrokenContracts(t *testing.T) {
	replay := func(want []Result, f func(z, x *big.Float) error) error {
		c := Case{Prec: 10, Args: []*big.Float{big.NewFloat(3)}, Want: want}
		return c.Replay(Unary(func(z, x *big.Float, _ ...lastdigit.Option) (*big.Float, error) { return z, f(z, x) }))
	}
	nine := []Result{{big.NewFloat(9), big.Exact}}
	require.NoError(t, replay(nine, func(z, x *big.Float) error { z.Mul(x, x); return nil }))
	require.ErrorContains(t, replay(nine, func(z, x *big.Float) error { z.SetInt64(1).Mul(x, x); return nil }), "z as argument 1")
	require.ErrorContains(t, replay(nine, func(z, x *big.Float) error { z.Set(x.Mul(x, x)); return nil }), "changes argument 1")
	require.ErrorContains(t, replay(nine, func(z, x *big.Float) error { z.SetPrec(99).Mul(x, x); return nil }), "disturbs z")
	require.ErrorContains(t, replay(nine, func(_, _ *big.Float) error { panic("no") }), "panics: no")
	require.NoError(t, replay(nil, func(_, _ *big.Float) error { return lastdigit.ErrDomain }))
	require.ErrorContains(t, replay(nil, func(z, x *big.Float) error { z.Set(x); return lastdigit.ErrDomain }), "disturbs z")
}
