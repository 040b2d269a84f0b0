package cmplx_test

import (
	"fmt"
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/funcs/cmplx"
)

func fromFloats(x complex128) *cmplx.Complex {
	return cmplx.New(big.NewFloat(real(x)), big.NewFloat(imag(x)))
}

// The parts are those of PARI's agm(1, -2).
func TestAGMTakesTheSideOfItsZeros(t *testing.T) {
	const along, across = "0.42296620840880", "0.66126618346180"
	minus := math.Copysign(0, -1)
	for _, c := range []struct {
		x, y complex128
		want string
	}{
		{1, -2, "-" + along + "+" + across + "i"},
		{-1, 2, along + "+" + across + "i"},
		{complex(1, minus), complex(-2, minus), "-" + along + "-" + across + "i"},
		{complex(-1, minus), complex(2, minus), along + "-" + across + "i"},
		{complex(0, 1), complex(0, -2), across + "-" + along + "i"},
		{complex(0, -1), complex(0, 2), across + "+" + along + "i"},
		{complex(minus, 1), complex(minus, -2), "-" + across + "-" + along + "i"},
		{complex(minus, -1), complex(minus, 2), "-" + across + "+" + along + "i"},
	} {
		for _, pair := range [][2]complex128{{c.x, c.y}, {c.y, c.x}} {
			z, err := cmplx.AGM(nil, fromFloats(pair[0]), fromFloats(pair[1]))
			require.NoError(t, err)
			assert.Equal(t, c.want, fmt.Sprintf("%.14f", z), "%v", pair)
		}
	}
}
