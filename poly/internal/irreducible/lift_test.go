package irreducible

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/exact/modpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

func randomPoly(random *rand.Rand, degree int) intpoly.Poly {
	return intpoly.Make(degree + 1).Map(func(z, _ *big.Int, _ int) { z.SetInt64(random.Int64N(1<<20) - 1<<19 | 1) })
}

// ways returns the two ways of lifting f's modular factors to an exponent.
func ways(j *job.Job, f intpoly.Poly, base modpoly.Lifting, exponent int) map[string]func() *lifting {
	return map[string]func() *lifting{
		"steps": func() *lifting {
			l := newLifting(j, f, base)
			l.stepTo(exponent)
			return l
		},
		"doubling": func() *lifting {
			l := newLifting(j, f, base)
			l.doubleTo(exponent, toIntegers(base.Inverses))
			return l
		},
	}
}

func TestLiftedFactorsMultiplyBack(t *testing.T) {
	j, random := job.New(nil), rand.New(rand.NewPCG(1, 2))
	for _, degree := range []int{1, 2, 7, 3 * reciprocalFromDegree} {
		f := intpoly.Mul(j, randomPoly(random, degree), randomPoly(random, degree))
		for root := int64(0); degree == 1 && root < groupShare*groupShare; root++ { // enough locals for groups
			f = intpoly.Mul(j, f, intpoly.Of(root, 1))
		}
		field, images := factorModuloPrime(j, f)
		for _, exponent := range []int{1, 2, 3, 5, 8} {
			for name, way := range ways(j, f, field.Lift(f, images), exponent) {
				l := way()
				require.Zero(t, l.modulus.Cmp(j.Pow(new(big.Int), new(big.Int).SetUint64(l.base.Modulus()), uint64(exponent))))
				require.Zero(t, intpoly.Compare(l.reduce(f), l.mul(intpoly.Poly{f.Lead()}, l.product(l.locals))), name)
			}
		}
	}
}

func TestDivisionByReciprocal(t *testing.T) {
	j, random := job.New(nil), rand.New(rand.NewPCG(1, 2))
	// Zeros at the top of a block are common modulo 3.
	for _, r := range []ring{newRing(j, big.NewInt(3)), newRing(j, big.NewInt(1<<61-1))} {
		for n := reciprocalFromDegree; n < 2*reciprocalFromDegree; n++ {
			monic, a := append(randomPoly(random, n-1), big.NewInt(1)), randomPoly(random, 2*n+random.IntN(3*n))
			d := r.divisor(monic)
			require.NotEmpty(t, d.reciprocal)
			quo, rem := d.quoRem(a)
			require.Less(t, rem.Degree(), n)
			require.Zero(t, intpoly.Compare(r.reduce(a), r.reduce(intpoly.Add(intpoly.Mul(j, quo, monic), rem))))
		}
	}
}

func TestTopTermsOfLogDerivatives(t *testing.T) {
	j := job.New(nil)
	s := &search{f: randomPoly(rand.New(rand.NewPCG(1, 2)), 70)}
	field, images := factorModuloPrime(j, s.f)
	s.ring, s.locals = lift(j, s.f, field, images, 100)
	require.Greater(t, len(s.locals), 1)
	for terms := 1; terms <= s.f.Degree(); terms++ {
		for i, top := range s.logDerivatives(terms) {
			cofactor, _ := s.divisor(s.locals[i]).quoRem(s.f)
			require.Zero(t, intpoly.Compare(above(s.mul(cofactor, intpoly.Derivative(s.locals[i])), s.f.Degree()-terms), top))
		}
	}
}

func TestDegreesProveIrreducible(t *testing.T) {
	j, random := job.New(nil), rand.New(rand.NewPCG(1, 2))
	long := func() intpoly.Poly {
		return intpoly.Add(intpoly.Scale(j, randomPoly(random, 20), new(big.Int).Lsh(big.NewInt(1), 2000)), randomPoly(random, 20))
	}
	_, images := factorModuloPrime(j, long())
	require.Empty(t, images)
	for degree := 1; degree <= 20; degree++ {
		_, images = factorModuloPrime(j, intpoly.Mul(j, long(), randomPoly(random, degree)))
		require.Greater(t, len(images), 1)
	}
}

// The factor is too long for the first lifting: f's terms cancel, and its own do not.
func TestFactorsLongerThanTheFirstLifting(t *testing.T) {
	j := job.New(nil)
	long := intpoly.Add(intpoly.Pow(j, intpoly.Of(1, 1), 30), intpoly.Of(1))
	f := intpoly.Mul(j, long, intpoly.Add(intpoly.Pow(j, intpoly.Of(-1, 1), 31), intpoly.Of(3)))
	field, images := factorModuloPrime(j, f)
	s := &search{f: f, field: field, images: images, factorBits: f.NormBits() + f.Degree()/2, rest: f}
	s.ring, s.locals = lift(j, f, field, images, 1)
	require.Greater(t, long.Bits(), s.modulus.BitLen()-spareBits)
	s.reduceLattices()
	require.NoError(t, j.Err())
	// (x+1)^30 + 1 is the product of four cyclotomic polynomials in x+1, and Eisenstein's test holds for the other.
	require.Len(t, s.found, 4)
}

func BenchmarkLift(b *testing.B) {
	j, random := job.New(nil), rand.New(rand.NewPCG(1, 2))
	for _, degree := range []int{1, 4, 50} {
		f := intpoly.Of(1)
		for f.Degree() < 40 {
			f = intpoly.Mul(j, f, randomPoly(random, degree))
		}
		field, images := factorModuloPrime(j, f)
		for _, exponent := range []int{16, 32, 64} {
			for name, way := range ways(j, f, field.Lift(f, images), exponent) {
				b.Run(fmt.Sprintf("%d/%d/%s", f.Degree()/len(images), exponent, name), func(b *testing.B) {
					for b.Loop() {
						way()
					}
				})
			}
		}
	}
}
