package montgomery

import (
	"fmt"
	"math/big"
	"math/bits"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
)

func TestKernelsAgreeWithMathBig(t *testing.T) {
	word := rapid.OneOf(rapid.Uint(), rapid.Just(^uint(0)), rapid.Map(rapid.Uint(), bits.Reverse))
	for _, size := range []int{1, 2, 3, 4, 5, 9, wordKernelsTo + 1} {
		testkit.Check(t, func(t *rapid.T) {
			draw := func() *big.Int {
				words := make([]big.Word, size)
				for i := range words {
					words[i] = big.Word(word.Draw(t, "word"))
				}
				return new(big.Int).SetBits(words)
			}
			n, x, y := draw(), draw(), draw()
			n.SetBit(n.SetBit(n, 0, 1), (size-1)*bits.UintSize+1, 1)
			r := New(job.New(nil), n)
			of := func(x *big.Int) Residue {
				z, scaled := r.Zero(), new(big.Int).Lsh(x, r.shift)
				z.set(scaled.Mod(scaled, n))
				return z
			}
			check := func(op func(z, x, y Residue), want *big.Int) {
				z := of(x)
				op(z, z, of(y))
				require.Equal(t, of(want), z)
			}
			check(r.Add, new(big.Int).Add(x, y))
			check(r.Sub, new(big.Int).Sub(x, y))
			check(r.Mul, new(big.Int).Mul(x, y))
			z, inverse := of(x), new(big.Int).ModInverse(x, n)
			if require.Equal(t, inverse != nil, r.Invert(z)); inverse != nil {
				require.Equal(t, of(inverse), z)
			}
		})
	}
}

func BenchmarkMul(b *testing.B) {
	for _, size := range []uint{1, 2, 3, 4, 5, wordKernelsTo, wordKernelsTo + 1} {
		n := new(big.Int).Lsh(big.NewInt(12345), size*bits.UintSize-20)
		r := New(job.New(nil), n.Sub(n, big.NewInt(1)))
		x, y := r.Of(-3), r.Of(11)
		for range 20 { // to full length
			r.Mul(y, y, y)
		}
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			for b.Loop() {
				r.Mul(x, x, y)
			}
		})
	}
}
