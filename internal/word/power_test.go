package word

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"
)

// Under addition the nth power of 1 is n.
func TestEveryWidthReachesTheExponent(t *testing.T) {
	add := func(x, y int64) int64 { return x + y }
	for width := 1; width <= 6; width++ {
		for n := int64(1); n < 1<<60; n += n/7 + 1 {
			require.Equal(t, n, WindowPower(1, big.NewInt(-n), width, add, func() bool { return false }))
		}
	}
}
