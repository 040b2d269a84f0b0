package native

import (
	"math/big"
	"math/bits"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit/backend/backendtest"
	"github.com/lastdigit-go/lastdigit/backend/internal/calibrate"
	"github.com/lastdigit-go/lastdigit/backend/internal/ntt"
	"github.com/lastdigit-go/lastdigit/internal/run"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
)

// eager returns arithmetics that use Newton's method on the shortest operands,
// with and without the transform.
func eager() []*arithmetic {
	early := thresholds{2, 2, 3, 3, 2, 2, 5, 5, 3, 4, 2, 6, 4, 4}
	plain := early
	plain.transformMul, plain.transformSqr, plain.transformLopsided, plain.transformFactor = never, never, never, never
	all := []*arithmetic{{engine: ntt.Portable, thresholds: early}, {thresholds: plain}}
	if ntt.HasVector() {
		all = append(all, &arithmetic{engine: ntt.Vector, thresholds: early})
	}
	return all
}

// drawNormal returns n words with the top bit set, often in long runs.
func drawNormal(t *rapid.T, n int) *big.Int {
	rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	x := calibrate.Random(rng, n).Bits()
	for range rng.IntN(4) {
		word, from := []big.Word{0, ^big.Word(0)}[rng.IntN(2)], rng.IntN(2)*rng.IntN(n)
		for i := range x[from : n-rng.IntN(2)*rng.IntN(n-from)] {
			x[from+i] = word
		}
	}
	x[n-1] |= 1 << (bits.UintSize - 1)
	return new(big.Int).SetBits(x)
}

func TestConformanceAtThresholds(t *testing.T) {
	for _, a := range slices.Compact([]*arithmetic{New().(*arithmetic), &portable}) {
		var lengths []int
		for _, k := range a.knobs() {
			if n := *k.value; n <= 130 || (n <= 3000 && !testing.Short()) {
				lengths = append(lengths, n)
			}
		}
		require.NoError(t, backendtest.Check(a, lengths...))
	}
}

func TestConformanceWithLowThresholds(t *testing.T) {
	// A transform of the least size wraps around from 88 or 112 words.
	lengths := []int{88, 86, 112, 176}
	if testing.Short() {
		lengths = lengths[:1]
	}
	for _, a := range eager() {
		require.NoError(t, backendtest.Check(a, lengths...))
	}
}

func TestSeveralCores(t *testing.T) {
	n := 30000
	if testing.Short() {
		n = 7000
	}
	b, rng := New().(*arithmetic).Share(new(run.Pool)), rand.New(rand.NewPCG(1, 2))
	x, y, z, r := calibrate.Random(rng, n), calibrate.Random(rng, n), new(big.Int), new(big.Int)
	require.Zero(t, new(big.Int).Mul(x, y).Cmp(b.Mul(z, x, y)))
	b.QuoRem(z, r, z.Sub(z, big.NewInt(1)), y)
	require.Equal(t, "1 1", z.Sub(x, z).String()+" "+r.Sub(y, r).String())
	require.Zero(t, x.Cmp(b.Sqrt(z, b.Mul(z, x, x))))
}

func TestReciprocalKeepsItsBounds(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(2, 200).Draw(t, "words")
		d := drawNormal(t, n)
		power := new(big.Int).Lsh(big.NewInt(1), uint(2*n*bits.UintSize))
		for _, a := range eager() {
			w := make([]big.Word, n+1)
			a.reciprocal(w, d.Bits())
			y := new(big.Int).SetBits(w)
			low := new(big.Int).Add(d, big.NewInt(1))
			require.LessOrEqual(t, low.Mul(low, y).Cmp(power), 0)
			high := new(big.Int).Add(y, big.NewInt(6))
			require.Positive(t, high.Mul(high, d).Cmp(power))
		}
	})
}

// nearEdge returns a number in [0, limit] at any distance from either end, so
// that the fraction of an estimate falls on both sides of its margin.
func nearEdge(t *rapid.T, limit *big.Int) *big.Int {
	gap := new(big.Int).Mul(limit, big.NewInt(rapid.Int64Range(0, 24).Draw(t, "units")))
	gap.Rsh(gap, uint(bits.UintSize+rapid.IntRange(0, 2).Draw(t, "halvings")))
	if rapid.Bool().Draw(t, "high") {
		gap.Sub(limit, gap)
	}
	return gap
}

func TestQuotientsNearAnInteger(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		for range 8 {
			q, d := drawNormal(t, rapid.IntRange(1, 40).Draw(t, "quotient")), drawNormal(t, rapid.IntRange(2, 40).Draw(t, "divisor"))
			r := nearEdge(t, new(big.Int).Sub(d, big.NewInt(1)))
			x := new(big.Int).Mul(q, d)
			x.Add(x, r)
			for _, a := range append(eager(), New().(*arithmetic)) {
				require.Zero(t, q.Cmp(a.Quo(new(big.Int), x, d)))
				quo, rem := a.QuoRem(new(big.Int), new(big.Int), x, d)
				require.Zero(t, q.Cmp(quo)|r.Cmp(rem))
			}
		}
	})
}

func TestRootsNearAnInteger(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		for range 8 {
			s := drawNormal(t, rapid.IntRange(1, 40).Draw(t, "words"))
			x := new(big.Int).Mul(s, s)
			x.Add(x, nearEdge(t, new(big.Int).Lsh(s, 1)))
			for _, a := range eager() {
				require.Zero(t, s.Cmp(a.Sqrt(new(big.Int), x)))
			}
		}
	})
}

// A hundred million digits, checked modulo a prime, as math/big would take hours.
func TestHundredMillionDigits(t *testing.T) {
	if os.Getenv("LASTDIGIT_LONG") != "1" {
		t.Skip("set LASTDIGIT_LONG=1")
	}
	const n = 332_192_810 / bits.UintSize
	b, rng := New().(*arithmetic).Share(new(run.Pool)), rand.New(rand.NewPCG(1, 2))
	x, y, r := calibrate.Random(rng, n), calibrate.Random(rng, n), calibrate.Random(rng, n-1)
	mod := func(v *big.Int) *big.Int { return new(big.Int).Mod(v, big.NewInt(1<<62-57)) }
	z := b.Mul(new(big.Int), x, y)
	require.Equal(t, mod(new(big.Int).Mul(mod(x), mod(y))), mod(z))
	q, rem := b.QuoRem(z, new(big.Int), z.Add(z, r), y)
	require.Zero(t, q.Cmp(x)|rem.Cmp(r))
	require.Zero(t, b.Sqrt(z, z.Add(b.Mul(z, x, x), r)).Cmp(x))
}

// Products and dividends that are multiples of the transform's modulus.
func TestResidualOfAMultipleOfTheModulus(t *testing.T) {
	for _, a := range eager() {
		if a.engine == nil {
			continue
		}
		y := []big.Word{5, 6, 7}
		f := a.newFactor(y, len(y), len(y))
		n := f.transformed.Length()
		for _, word := range []big.Word{0, ^big.Word(0)} {
			for _, want := range []int64{0, 1} {
				x, u, r := slices.Repeat([]big.Word{word}, n), make([]big.Word, n+len(y)), make([]big.Word, n)
				product := new(big.Int).Mul(new(big.Int).SetBits(x), new(big.Int).SetBits(y))
				copy(u, product.Add(product, big.NewInt(want)).Bits())
				f.residual(r, u, x)
				require.Zero(t, big.NewInt(want).Cmp(new(big.Int).SetBits(r)))
			}
		}
		f.release()
	}
}

// The tangent overshoots most when the length is odd, the root's upper half is
// least and its lower half greatest. Just under a square, the estimate must not.
func TestRootWhereTheTangentOvershootsMost(t *testing.T) {
	for n := 5; n < 40; n += 2 {
		for i := range int64(16) {
			s := new(big.Int).Lsh(big.NewInt(1), uint(half(n)*bits.UintSize-1))
			s.Add(s, big.NewInt(1+i/4)).Lsh(s, uint((n-half(n))*bits.UintSize)).Sub(s, big.NewInt(i%4))
			x := new(big.Int).Mul(s, s)
			x.Sub(x, big.NewInt(1))
			s.Sub(s, big.NewInt(1))
			for _, a := range eager() {
				require.Zero(t, s.Cmp(a.Sqrt(new(big.Int), x)))
			}
		}
	}
}
