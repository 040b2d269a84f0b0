package ntt

import (
	"math/big"
	"math/bits"
	"sync"

	"github.com/lastdigit-go/lastdigit/internal/run"
)

const (
	lanes = 4
	// rootLevels is the power of two that divides p − 1 for every prime.
	rootLevels = 36
)

// A vector is one number modulo the four primes, in its engine's encoding.
type vector = [lanes]uint64

// A pass is one or two levels of butterflies on successive blocks. A block is
// two or four rows, stride apart, of which the first columns are worked on.
type pass struct {
	stride, columns, blocks int
	index                   int // of the first block in its level
}

// kernels are the loops that an engine brings. Slices hold whole groups of digits.
type kernels interface {
	// encode gives the form in which a constant w modulo p is multiplied by.
	encode(w, p uint64) uint64
	// load writes the residues of x's digits to both a and twin.
	load(a, twin []vector, x []big.Word, digitBytes int)
	// sumDiff is the top level: a, b = a+b, a−b.
	sumDiff(a, b []vector)
	forward2(a, twiddles []vector, p pass)
	// forward4 may let values grow, unless told to reduce.
	forward4(a, twiddles []vector, p pass, reduce bool)
	// leaves multiplies a's leaves by b's, two for each twiddle.
	leaves(a, b, twiddles []vector, leaf int)
	inverse2(a, twiddles []vector, p pass)
	inverse4(a, twiddles []vector, p pass)
	// joinHalves undoes the top level. It or store divides by 2^levels.
	joinHalves(a, b []vector, levels int)
	// store adds a's coefficients, which it destroys, to carry, a number in
	// 64-bit words. It writes len(a) digits of the sum to z and returns the rest.
	store(z []big.Word, a []vector, p plan, carry vector) vector
}

// An Engine is a set of primes with the kernels that compute modulo them.
type Engine struct {
	kernels
	primes         vector
	leafSizes      []int
	longDigitBytes int // digits are this long, or one byte shorter
	maxLongDigits  int // the most in a shorter operand

	roots  vector // of order 2^rootLevels
	tables run.Cache[twiddles]
}

func lazyEngine(newKernels func(e *Engine) kernels, primes vector, digitBytes int, leafSizes ...int) func() *Engine {
	return sync.OnceValue(func() *Engine {
		e := &Engine{primes: primes, leafSizes: leafSizes, longDigitBytes: digitBytes}
		e.maxLongDigits = int(e.capacity(digitBytes))
		e.kernels = newKernels(e)
		for i, p := range primes {
			nonresidue := uint64(2)
			for powMod(nonresidue, p/2, p) == 1 {
				nonresidue++
			}
			e.roots[i] = powMod(nonresidue, p>>rootLevels, p)
		}
		return e
	})
}

// capacity returns how many products of two digits the primes can sum, with
// room for one more.
func (e *Engine) capacity(digitBytes int) int64 {
	all := product(e.primes[:])
	return all.Rsh(all, uint(16*digitBytes)).Int64() - 1
}

func product(primes []uint64) *big.Int {
	z := big.NewInt(1)
	for _, p := range primes {
		z.Mul(z, new(big.Int).SetUint64(p))
	}
	return z
}

func residue(x *big.Int, p uint64) uint64 {
	return new(big.Int).Mod(x, new(big.Int).SetUint64(p)).Uint64()
}

// scales holds 1/(2^k·weight) modulo each prime, for a transform of k levels.
type scales [rootLevels + 1]vector

func newScales(primes vector, encode func(w, p uint64) uint64, weight func(lane int) *big.Int) (s scales) {
	for i, p := range primes {
		scale := invMod(residue(weight(i), p), p)
		for levels := range s {
			s[levels][i] = encode(scale, p)
			scale = mulMod(scale, p/2+1, p)
		}
	}
	return s
}

// Block j of any level is a polynomial modulo x^2n − w², with w = forward[j].
// It splits into blocks 2j and 2j+1, modulo x^n − w and x^n + w.
type twiddles struct{ forward, inverse []vector }

// twiddles returns the tables for a transform of that many levels.
func (e *Engine) twiddles(levels int, budget *run.Budget) twiddles {
	n := 1 << (levels - 1)
	t, size := e.tables.Load()
	if size >= n {
		return t
	}
	t = twiddles{alignedVectors(n), alignedVectors(n)}
	plain := make([]uint64, n)
	for i, p := range e.primes {
		plain[0] = 1
		t.forward[0][i], t.inverse[0][i] = e.encode(1, p), e.encode(1, p)
		for octave := 1; octave < n; octave *= 2 {
			root := powMod(e.roots[i], 1<<(rootLevels-1-bits.Len(uint(octave))), p)
			for j, w := range plain[:octave] {
				w = mulMod(w, root, p)
				plain[octave+j] = w
				t.forward[octave+j][i] = e.encode(w, p)
				// Mirror images within an octave multiply to −1.
				t.inverse[2*octave-1-j][i] = e.encode(p-w, p)
			}
		}
	}
	e.tables.Grow(budget, t, n, 2*int64(n)*lanes*8)
	return t
}

func mulMod(x, y, p uint64) uint64 {
	hi, lo := bits.Mul64(x, y)
	_, rem := bits.Div64(hi, lo, p)
	return rem
}

func powMod(x, n, p uint64) uint64 {
	z := uint64(1)
	for ; n > 0; n, x = n/2, mulMod(x, x, p) {
		if n%2 == 1 {
			z = mulMod(z, x, p)
		}
	}
	return z
}

func invMod(x, p uint64) uint64 { return powMod(x, p-2, p) }
