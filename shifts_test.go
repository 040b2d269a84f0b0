package lastdigit_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/backend"
	"github.com/lastdigit-go/lastdigit/funcs"
	"github.com/lastdigit-go/lastdigit/funcs/ints"
	"github.com/lastdigit-go/lastdigit/internal/testkit/backends"
	"github.com/lastdigit-go/lastdigit/radix"
)

func TestLongShiftsReachTheBackend(t *testing.T) {
	long := new(big.Int).Exp(big.NewInt(6), big.NewInt(30_000), nil)
	for _, c := range []struct {
		name        string
		left, right bool
		call        func(on lastdigit.Option) error
	}{
		{"Factorial", true, false, func(on lastdigit.Option) error { _, err := ints.Factorial(nil, 10_000, on); return err }},
		{"Pow", true, true, func(on lastdigit.Option) error { _, err := ints.Pow(nil, long, big.NewInt(2), on); return err }},
		{"ParseInt", true, false, func(on lastdigit.Option) error { _, err := radix.ParseInt(nil, long.String(), 10, on); return err }},
		{"FormatFloat", false, true, func(on lastdigit.Option) error {
			pi, err := funcs.Pi(ofPrec(70_000))
			require.NoError(t, err)
			_, err = radix.FormatFloat(pi, 'e', 20_000, on)
			return err
		}},
	} {
		counter := &backends.Shifts{Backend: backend.Default()}
		require.NoError(t, c.call(lastdigit.WithBackend(counter)), c.name)
		assert.True(t, !c.left || counter.Left.Load() > 0, "%s shifts left without the backend", c.name)
		assert.True(t, !c.right || counter.Right.Load() > 0, "%s shifts right without the backend", c.name)
	}
}
