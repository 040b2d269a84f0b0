package irreducible

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
)

// The locals of even and of odd number make two true factors, whose digits miss
// zero by as much as they may.
func TestLatticeKeepsTheLongestTrueVectors(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for locals := 3; locals < 24; locals++ {
		l := newLattice(job.New(nil), locals)
		for range 4 * locals {
			digits := make([]int64, locals)
			digits[0], digits[1] = int64(locals), int64(locals*(2*rng.IntN(2)-1))
			for k := 2; k < locals; k++ {
				digits[k] = rng.Int64N(1 << feedBits)
				digits[k%2] -= digits[k]
			}
			l.constrain(digits)
		}
		require.Len(t, l.rows, 2)
		require.Len(t, l.partition(), 2)
	}
}

func TestPruningDoesNotTrustFloats(t *testing.T) {
	l := newLattice(job.New(nil), 3)
	l.orthogonalise()
	l.lower[2][2] = 1e9
	l.prune()
	require.Len(t, l.rows, 3)
}

// All the locals together make f, and their images add up to f′.
func TestDigitsCancelDownToTheDeepest(t *testing.T) {
	j := job.New(nil)
	f := intpoly.Make(31).Map(func(z, _ *big.Int, i int) { z.SetInt64(1<<40 - int64(i*i) - 1) })
	field, images := factorModuloPrime(j, f)
	s := &search{f: f}
	s.ring, s.locals = lift(j, f, field, images, 200)
	for index := range f.Degree() {
		var sum int64
		for _, digit := range s.digits(s.logDerivatives(index+1), 0, s.deepest()) {
			sum += digit
		}
		require.InDelta(t, 0, sum<<(64-feedBits)>>(64-feedBits), float64(len(images)))
	}
}

// x⁴ − 10x² + 1 and its shift split modulo every prime, so they need the lattice.
func TestCancellingAtEveryPoll(t *testing.T) {
	f := intpoly.Mul(job.New(nil), intpoly.Of(1, 0, -10, 0, 1), intpoly.Of(-8, -16, -4, 4, 1))
	for polls := int64(0); ; polls++ {
		j := job.New([]lastdigit.Option{lastdigit.WithContext(testkit.CancelAfter(polls))})
		if factors := Irreducibles(j, f); !j.Failed() {
			require.Len(t, factors, 2)
			return
		}
	}
}
