package fence

import (
	"testing"
	"unsafe"

	"github.com/stretchr/testify/require"
)

var read byte

func TestOneByteAstrayFaults(t *testing.T) {
	EachSide(t, 100, func(t *testing.T, y *Yard) {
		for range plots + 1 {
			x, astray := Copy(y, []uint32{1, 2, 3}), -1
			require.Equal(t, []uint32{1, 2, 3}, x)
			if y.atEnd {
				astray = 12
			}
			require.Panics(t, func() { read = *(*byte)(unsafe.Add(unsafe.Pointer(&x[0]), astray)) })
		}
	})
	require.Zero(t, read)
}
