package word

import (
	"testing"

	"github.com/stretchr/testify/require"
)

func TestEveryRootAndInverse(t *testing.T) {
	for _, p := range []uint64{3, 5, 7, 17, 97, 257, 769} {
		var squares uint64
		for x := uint64(1); x < p; x++ {
			require.EqualValues(t, 1, x*uint64(InverseMod(uint32(x), uint32(p)))%p)
			if root, ok := SqrtMod(x, p); ok {
				require.Equal(t, x, root*root%p)
				squares++
			}
		}
		require.Equal(t, p/2, squares)
	}
}
