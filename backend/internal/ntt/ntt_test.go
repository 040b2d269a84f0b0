package ntt

import (
	"fmt"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"os"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit/internal/run"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
)

func engines() map[string]*Engine {
	all := map[string]*Engine{"portable": Portable()}
	if HasVector() {
		all["vector"] = Vector()
	}
	return all
}

func eachEngine(t *testing.T, test func(t *testing.T, e *Engine)) {
	for name, e := range engines() {
		t.Run(name, func(t *testing.T) { test(t, e) })
	}
}

func random(seed uint64, n int) []big.Word {
	rng := rand.New(rand.NewPCG(seed, uint64(n)))
	x := make([]big.Word, n)
	for i := range x {
		x[i] = big.Word(rng.Uint64())
	}
	return x
}

func ones(n int) []big.Word {
	x := make([]big.Word, n)
	for i := range x {
		x[i] = ^big.Word(0)
	}
	return x
}

func number(x []big.Word) *big.Int { return new(big.Int).SetBits(x) }

func drawOperand(t *rapid.T, maxWords int) []big.Word {
	n := rapid.IntRange(1, maxWords).Draw(t, "words")
	switch rapid.IntRange(0, 3).Draw(t, "shape") {
	case 0:
		return ones(n)
	case 1:
		x := make([]big.Word, n)
		x[rapid.IntRange(0, n-1).Draw(t, "position")] = 1
		return x
	}
	return random(rapid.Uint64().Draw(t, "seed"), n)
}

// checksum returns x modulo a prime that neither engine uses.
func checksum(x []big.Word) *big.Int { return new(big.Int).Mod(number(x), checksumPrime) }

var checksumPrime = big.NewInt(1<<62 - 57)

func requireChecksum(t *testing.T, z, x, y []big.Word) {
	want := new(big.Int).Mul(checksum(x), checksum(y))
	require.Zero(t, want.Mod(want, checksumPrime).Cmp(checksum(z)), "%d by %d words", len(x), len(y))
}

// requireSquareOfOnes checks z against (B^n − 1)² = B^2n − 2·B^n + 1.
func requireSquareOfOnes(t *testing.T, z []big.Word) {
	n := len(z) / 2
	want := append(make([]big.Word, n, 2*n), ones(n)...)
	want[0]++
	want[n]--
	require.Zero(t, number(want).Cmp(number(z)), "%d words", n)
}

func TestMulMatchesBig(t *testing.T) {
	eachEngine(t, func(t *testing.T, e *Engine) {
		testkit.Check(t, func(t *rapid.T) {
			x, y := drawOperand(t, 3000), drawOperand(t, 700)
			if rapid.Bool().Draw(t, "square") {
				x = y
			}
			z := ones(len(x) + len(y))
			e.Mul(z, x, y, nil)
			require.Zero(t, new(big.Int).Mul(number(x), number(y)).Cmp(number(z)))
		})
	})
}

func TestFactorWrapsAround(t *testing.T) {
	eachEngine(t, func(t *testing.T, e *Engine) {
		testkit.Check(t, func(t *rapid.T) {
			y := drawOperand(t, 500)
			f := e.NewFactor(y, len(y)+rapid.IntRange(0, 300).Draw(t, "extra"))
			defer f.Release()
			modulus := number(ones(f.Length()))
			for _, x := range [][]big.Word{y, drawOperand(t, f.Length()), ones(f.Length()), y} {
				z := ones(f.Length())
				f.Mul(z, x, nil)
				require.NotZero(t, number(z).Sign())
				diff := new(big.Int).Mul(number(x), number(y))
				require.Zero(t, diff.Mod(diff.Sub(diff, number(z)), modulus).Sign())
			}
		})
	})
}

func TestMulHighIsAtMostOneShort(t *testing.T) {
	eachEngine(t, func(t *testing.T, e *Engine) {
		testkit.Check(t, func(t *rapid.T) {
			x, y := drawOperand(t, 9000), drawOperand(t, 300)
			whole := len(x) + len(y)
			z := ones(rapid.IntRange(1, whole).Draw(t, "kept"))
			f := e.NewFactor(y, whole)
			f.MulHigh(z, x, nil)
			f.Release()
			short := new(big.Int).Mul(number(x), number(y))
			short.Rsh(short, uint(bits.UintSize*(whole-len(z)))).Sub(short, number(z))
			require.Contains(t, []string{"0", "1"}, short.String())
		})
	})
}

// Every shape of transform, filled to the brim, with both lengths of digit.
func TestEveryPlan(t *testing.T) {
	maxLevels := 12
	if testing.Short() {
		maxLevels = 6
	}
	eachEngine(t, func(t *testing.T, e *Engine) {
		for _, leaf := range e.leafSizes {
			for levels := minLevels; levels <= maxLevels; levels++ {
				for shorter := range 2 {
					p := plan{leaf, levels, e.longDigitBytes - shorter}
					pool := []*run.Pool{nil, new(run.Pool)}[(leaf+shorter)%2]
					z := make([]big.Word, p.words())
					x, y := ones(p.words()/2), random(1, p.words()/2)
					f := e.newFactor(p, x)
					f.Mul(z, x, pool)
					requireSquareOfOnes(t, z)
					f.Mul(z, y, pool)
					requireChecksum(t, z, x, y)
					f.Release()
				}
			}
		}
	})
}

func TestLongAndLopsided(t *testing.T) {
	sizes := [][2]int{{20000, 150}, {9000, 8000}}
	if !testing.Short() {
		sizes = append(sizes, [2]int{200000, 9000}, [2]int{300001, 200003})
	}
	eachEngine(t, func(t *testing.T, e *Engine) {
		for _, size := range sizes {
			for _, x := range [][]big.Word{random(1, size[0]), ones(size[0])} {
				y, z := random(2, size[1]), ones(size[0]+size[1])
				e.Mul(z, x, y, new(run.Pool))
				requireChecksum(t, z, x, y)
			}
			run.FreeCaches()
		}
	})
}

// All ones make the largest coefficients, and the last length with long digits
// leaves them the least room.
func TestAllOnesWhereDigitsShorten(t *testing.T) {
	if testing.Short() {
		t.Skip("needs a hundred megabytes")
	}
	eachEngine(t, func(t *testing.T, e *Engine) {
		last := e.maxLongDigits * e.longDigitBytes / wordBytes
		require.Equal(t, e.longDigitBytes, e.plan(2*last, last).digitBytes)
		require.Less(t, e.plan(2*last+2, last+1).digitBytes, e.longDigitBytes)
		lengths := []int{last}
		if os.Getenv("LASTDIGIT_LONG") == "1" {
			lengths = append(lengths, last+1, 4*last)
		}
		for _, n := range lengths {
			x, z := ones(n), make([]big.Word, 2*n)
			e.Mul(z, x, x, nil)
			requireSquareOfOnes(t, z)
		}
	})
}

func TestLimitsHoldAtMaxWords(t *testing.T) {
	eachEngine(t, func(t *testing.T, e *Engine) {
		p := e.plan(MaxWords, MaxWords)
		require.LessOrEqual(t, p.levels, rootLevels)
		require.LessOrEqual(t, int64(p.length()), e.capacity(p.digitBytes))
		for i, prime := range e.primes {
			require.True(t, new(big.Int).SetUint64(prime).ProbablyPrime(0))
			require.GreaterOrEqual(t, bits.TrailingZeros64(prime-1), rootLevels)
			require.Equal(t, prime-1, powMod(e.roots[i], 1<<(rootLevels-1), prime))
		}
	})
}

func BenchmarkMul(b *testing.B) {
	for name, e := range engines() {
		for _, n := range []int{64, 128, 256, 520, 1024, 5191, 51906, 519052} {
			x, y, z := random(1, n), random(2, n), make([]big.Word, 2*n)
			b.Run(fmt.Sprintf("%s/%d", name, n), func(b *testing.B) {
				for b.Loop() {
					e.Mul(z, x, y, nil)
				}
			})
		}
	}
}
