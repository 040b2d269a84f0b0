//go:build !purego

package word

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

func fmaOperand(rng *rand.Rand, n int, allOnes bool) []Word {
	x := make([]Word, n+2)
	for i := range x {
		if x[i] = ^Word(0); !allOnes && i < n { // what lies beyond must not count
			x[i] = Word(rng.Uint64())
		}
	}
	return x[:n]
}

func TestProductsInDoubles(t *testing.T) {
	if fmaFromResult == math.MaxInt {
		t.Skip("needs AVX2")
	}
	rng := rand.New(rand.NewPCG(1, 2))
	for n := fmaSqrWords; n <= fmaWords+1; n++ {
		for _, allOnes := range []bool{false, true} {
			x, y := fmaOperand(rng, n, allOnes), fmaOperand(rng, fmaTopWords+rng.IntN(fmaWords-fmaTopWords+1), allOnes)
			for _, y := range [][]Word{x, y} {
				product := new(big.Int).Mul(new(big.Int).SetBits(x), new(big.Int).SetBits(y))
				full := n + len(y)
				for _, length := range []int{full, n, fmaTopWords + rng.IntN(full-fmaTopWords)} {
					z := fmaOperand(rng, length, true)
					if require.Equal(t, n <= fmaWords, tryFMA(z, x, y)); n > fmaWords {
						continue
					}
					require.Equal(t, ^Word(0), z[:length+1][length])
					short := new(big.Int).Rsh(product, uint(Bits*(full-length)))
					short.Sub(short, new(big.Int).SetBits(z))
					require.True(t, short.Sign() == 0 || (length < full && short.Cmp(big.NewInt(1)) == 0), "%d of %d by %d words", length, n, len(y))
				}
			}
		}
	}
}

func BenchmarkCalibrateFMA(b *testing.B) {
	if fmaFromResult == math.MaxInt {
		b.Skip("needs AVX2")
	}
	rng := rand.New(rand.NewPCG(1, 2))
	for _, n := range []int{16, 20, 24, 28, 32, 40, 52, 100} {
		x, y, z := fmaOperand(rng, n, false), fmaOperand(rng, n, false), make([]Word, 2*n)
		for _, way := range []struct {
			name string
			run  func()
		}{
			{"mul/words", func() { mulTopAsm(z, x, y) }},
			{"mul/doubles", func() { mulFMA(z, x, y, 0) }},
			{"sqr/words", func() { sqrAsm(z, x) }},
			{"sqr/doubles", func() { sqrFMA(z, x, x, 0) }},
			{"top/words", func() { mulTopAsm(z[:n], x, y) }},
			{"top/doubles", func() { mulFMA(z[:n], x, y, (n-4)/3) }},
			{"sqrtop/words", func() { sqrAsm(z, x[n/2:]); mulTopAsm(z[:n/2], x[:n/2], x[n/2:]) }},
			{"sqrtop/doubles", func() { sqrFMA(z[:n], x, x, (n-4)/3) }},
		} {
			b.Run(fmt.Sprintf("%d/%s", n, way.name), func(b *testing.B) {
				for b.Loop() {
					way.run()
				}
			})
		}
	}
}
