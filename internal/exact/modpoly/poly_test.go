package modpoly

import (
	"fmt"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
)

// With every residue at its largest, a missed reduction overflows.
func TestLongSumsDoNotOverflow(t *testing.T) {
	const length = 3 * lazyProducts
	f := NewField(job.New(nil), 268435399)
	a := slices.Repeat(Poly{f.P - 1}, length)
	square := f.Mul(a, a)
	for i, c := range square {
		assert.Equal(t, uint64(min(i+1, len(square)-i)), c)
	}
	quo, rem := f.QuoRem(f.Scale(square, f.P-1), a)
	assert.Equal(t, slices.Repeat(Poly{1}, length), quo)
	assert.Empty(t, rem)
}

// x^81 − x is the product of the irreducibles of degrees 1, 2 and 4 modulo 3.
func TestFactorFindsEveryIrreducible(t *testing.T) {
	f, a := NewField(job.New(nil), 3), make(Poly, 82)
	a[1], a[81] = 2, 1
	counts, product := map[int]int{}, Poly{1}
	for _, factor := range f.Split(f.DistinctDegrees(a)) {
		counts[factor.Degree()]++
		product = f.Mul(product, factor)
	}
	assert.Equal(t, map[int]int{1: 3, 2: 3, 4: 18}, counts)
	assert.Equal(t, a, product)
}

func TestPackedProducts(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, prime := range []uint64{3, 5, 17, 257, [...]uint64{1021, 1048573}[bits.UintSize/64]} {
		f := NewField(job.New(nil), prime)
		for _, n := range []int{packedFromLength, 15, 16, 31, 32, 33, 64, 100} {
			// The largest residues fill the slots, in the operands and in the modulus's tail.
			fullest := slices.Repeat(Poly{f.P - 1}, n)
			for _, modulus := range []Poly{randomMonic(random, f, n), slices.Repeat(Poly{1}, n+1)} {
				ring := f.modulo(modulus)
				require.NotNil(t, ring.barrett)
				for _, a := range []Poly{fullest, {1}, {0, 1}, randomMonic(random, f, n/2), randomMonic(random, f, n-1)} {
					for _, b := range []Poly{a, fullest} {
						product := f.mulByTerms(a, b)
						require.Equal(t, product, f.Mul(a, b))
						require.Equal(t, f.Rem(product, modulus), ring.mul(a, b))
					}
				}
			}
		}
	}
}

// Berlekamp's count of the factors, from the rank of a matrix, owes nothing to the search by degree.
func TestFactorsAreIrreducible(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		f := NewField(job.New(nil), rapid.SampledFrom([]uint64{3, 5, 11, 1009, 268435399}).Draw(t, "prime"))
		random, a := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)), Poly{1}
		for _, degree := range rapid.SliceOfN(rapid.IntRange(2, 16), 1, 4).Draw(t, "degrees") {
			a = f.Mul(a, randomMonic(random, f, degree))
		}
		slope := make(Poly, a.Degree())
		for i := range slope {
			slope[i] = f.Times(a[i+1], uint64(i+1)%f.P)
		}
		if a, _ = f.QuoRem(a, f.GCD(a, slope.trim())); a.Degree() < 2 {
			return
		}
		factors, product := f.Split(f.DistinctDegrees(a)), Poly{1}
		for _, factor := range factors {
			require.Positive(t, factor.Degree())
			product = f.Mul(product, factor)
		}
		require.Equal(t, a, product)
		require.Len(t, factors, countFactors(f, a))
	})
}

// countFactors returns the dimension of the space of b with b^P ≡ b modulo a.
func countFactors(f Field, a Poly) (nullity int) {
	ring := quotientRing{Field: f, modulus: a}
	xToP, power, pivots := ring.pow(Poly{0, 1}, f.P), Poly{1}, map[int]Poly{}
	for i := range a.Degree() {
		row := f.Sub(power, append(make(Poly, i), 1))
		for pivots[len(row)] != nil {
			row = f.Sub(f.Monic(row), pivots[len(row)])
		}
		if len(row) == 0 {
			nullity++
		} else {
			pivots[len(row)] = f.Monic(row)
		}
		power = ring.mul(power, xToP)
	}
	return nullity
}

func TestFieldsMissNoPrime(t *testing.T) {
	next := int64(1<<primeBits - 1)
	for f := range Fields(job.New(nil)) {
		for ; next > int64(f.P); next -= 2 {
			require.False(t, big.NewInt(next).ProbablyPrime(0), next)
		}
		require.Equal(t, uint64(next), f.P)
		require.True(t, big.NewInt(next).ProbablyPrime(0), next)
		if next -= 2; next < 1<<primeBits-6000 {
			break
		}
	}
}

func TestRisingFieldsEndInTheLargest(t *testing.T) {
	last := uint64(2)
	for f := range RisingFields(job.New(nil)) {
		require.True(t, f.P > last && big.NewInt(int64(f.P)).ProbablyPrime(0), f.P)
		if last = f.P; last > 3<<(primeBits-2) {
			break
		}
	}
	require.Equal(t, uint64(268435399), last)
}

func TestBasis(t *testing.T) {
	j := job.New(nil)
	var fields []Field
	for f := range Fields(j) {
		if fields = append(fields, f); len(fields) > 5*leafPrimes {
			break
		}
	}
	x := new(big.Int).Exp(big.NewInt(-3), big.NewInt(4001), nil)
	for _, count := range []int{1, 2, leafPrimes, leafPrimes + 1, len(fields)} {
		basis, sum := NewBasis(j, fields[:count]), new(big.Int)
		residues := basis.Residues(make([]uint64, count), x)
		for i, residue := range residues {
			prime := new(big.Int).SetUint64(fields[i].P)
			require.Equal(t, new(big.Int).Mod(x, prime).Uint64(), residue)
			cofactor := new(big.Int).Quo(basis.Product(), prime)
			sum.Add(sum, cofactor.Mul(cofactor, new(big.Int).SetUint64(residue)))
		}
		require.Zero(t, sum.Cmp(basis.Weigh(residues)))
	}
}

// BenchmarkCalibrate times a product modulo a polynomial in both ways.
func BenchmarkCalibrate(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, prime := range []uint64{3, 1009} {
		f := NewField(job.New(nil), prime)
		for _, n := range []int{6, 8, 12, 16, 24} {
			modulus, x, y := randomMonic(random, f, n), randomMonic(random, f, n-1), randomMonic(random, f, n-1)
			packing, _ := f.packingFor(2 * n)
			packed := newBarrett(packing, modulus)
			for name, mul := range map[string]func(){
				"terms": func() { f.divideInPlace(f.mulByTerms(x, y), modulus) }, "packed": func() { packed.mul(x, y) },
			} {
				b.Run(fmt.Sprintf("%d/%d/%s", prime, n, name), func(b *testing.B) {
					for b.Loop() {
						mul()
					}
				})
			}
		}
	}
}

func randomMonic(random *rand.Rand, f Field, degree int) Poly {
	a := make(Poly, degree)
	for i := range a {
		a[i] = random.Uint64N(f.P)
	}
	return append(a, 1)
}
