package backends

import (
	"math/big"
	"math/bits"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/backend"
)

func TestOnlyGMPItselfIsCounted(t *testing.T) {
	_, ok := Count(backend.Default())
	require.False(t, ok)
	short, long := big.NewInt(3), new(big.Int).Lsh(big.NewInt(1), LongWords*bits.UintSize-1)
	for _, b := range Each(t) {
		counter, ok := b.(*Counter)
		if require.Equal(t, b.Name() == "gmp", ok); ok {
			b.Mul(new(big.Int), short, long)
			require.Zero(t, counter.Calls())
			b.Mul(new(big.Int), long, long)
			require.EqualValues(t, 1, counter.Calls())
		}
	}
}
