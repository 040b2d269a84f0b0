package numtheory

import (
	"math/big"
	"math/rand"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// The quotient is close to a half in both parts, where rounding leaves the most.
func TestGaussianRemainderKeepsItsBound(t *testing.T) {
	j, rng := job.New(nil), rand.New(rand.NewSource(1))
	draw := func(bits int) Gaussian {
		limit := new(big.Int).Lsh(big.NewInt(1), uint(bits))
		return NewGaussian(0, 0).each(func(z, _ *big.Int) *big.Int { return z.Sub(z.Lsh(z.Rand(rng, limit), 1), limit) })
	}
	for range 2000 {
		y, q := draw(20+rng.Intn(100)), draw(rng.Intn(60))
		q = q.each(func(z, part *big.Int) *big.Int { return z.Add(z.Lsh(part, 8), big.NewInt(124+rng.Int63n(9))) })
		x := q.mul(j, y).each(func(z, part *big.Int) *big.Int { return z.Rsh(part, 8) })
		_, r := x.quoRem(j, y)
		require.Negative(t, new(big.Rat).SetFrac(r.norm(j), y.norm(j)).Cmp(big.NewRat(71*71, 100*100)))
	}
}
