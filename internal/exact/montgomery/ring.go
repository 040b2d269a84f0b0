// Package montgomery is arithmetic modulo an odd number without allocation, for
// primality tests and factoring. Short moduli use Montgomery's reduction on
// words; long ones go to the backend.
package montgomery

//go:generate sh -c "go run ./makeunrolled > unrolled_gen.go"

import (
	"math/big"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// wordKernelsTo is the longest modulus kept from the backend; see BenchmarkMul.
const wordKernelsTo = 32

// A Residue stands for a number x as x·2^shift mod n, at n's full length.
type Residue []big.Word

// A Ring is the integers modulo n. It is not safe for concurrent use.
type Ring struct {
	// The result z may be x or y.
	Add, Sub, Mul func(z, x, y Residue)

	job     *job.Job
	modulus *big.Int
	words   []big.Word
	shift   uint
}

// New returns the ring modulo n, which must be odd, above 1, and never change.
func New(j *job.Job, n *big.Int) *Ring {
	r := &Ring{job: j, modulus: n, words: n.Bits()}
	r.Add, r.Sub = r.add, r.sub
	if len(r.words) > wordKernelsTo {
		r.Mul = r.backendMul()
		return r
	}
	r.shift = uint(len(r.words)) * bits.UintSize
	if inverse := -uint(InverseWord(uint64(r.words[0]))); !r.unroll(inverse) {
		r.Mul = r.wordMul(big.Word(inverse))
	}
	return r
}

// InverseWord returns the inverse of an odd x modulo 2^64.
func InverseWord(x uint64) uint64 {
	y := x // right to 3 bits, and each of Newton's steps doubles that
	for range 5 {
		y *= 2 - x*y
	}
	return y
}

// accumulate adds x·y to a number of three words.
func accumulate(t0, t1, t2, x, y uint) (s0, s1, s2 uint) {
	high, low := bits.Mul(x, y)
	s0, carry := bits.Add(t0, low, 0)
	s1, carry = bits.Add(t1, high, carry)
	s2, _ = bits.Add(t2, 0, carry)
	return s0, s1, s2
}

func (r *Ring) add(z, x, y Residue) {
	if word.Add(z, x, y) != 0 || word.Cmp(z, r.words) >= 0 {
		word.Sub(z, z, r.words)
	}
}

func (r *Ring) sub(z, x, y Residue) {
	if word.Sub(z, x, y) != 0 {
		word.Add(z, z, r.words)
	}
}

func (r *Ring) wordMul(inverse big.Word) func(z, x, y Residue) {
	size := len(r.words)
	t := make([]big.Word, 2*size)
	return func(z, x, y Residue) {
		if &x[0] == &y[0] {
			word.Sqr(t, x)
		} else {
			word.Mul(t, x, y)
		}
		// Each word cleared holds the carry that belongs size words higher.
		for i := range size {
			t[i] = word.AddMulWord(t[i:i+size], r.words, t[i]*inverse)
		}
		r.add(z, t[:size], t[size:]) // the sum is below 2n
	}
}

func (r *Ring) backendMul() func(z, x, y Residue) {
	modulus := r.job.NewModulus(r.modulus)
	var a, b, product big.Int
	return func(z, x, y Residue) {
		z.set(modulus.Mul(&product, a.SetBits(x), b.SetBits(y)))
	}
}

func (z Residue) set(x *big.Int) { clear(z[copy(z, x.Bits()):]) }

// Zero returns a new residue.
func (r *Ring) Zero() Residue { return make(Residue, len(r.words)) }

// Of returns a new residue that stands for x.
func (r *Ring) Of(x int64) Residue {
	z, scaled := r.Zero(), big.NewInt(x)
	z.set(r.job.Mod(scaled, r.job.Lsh(scaled, scaled, r.shift), r.modulus))
	return z
}

// GCD returns the greatest common divisor of x and the modulus.
func (r *Ring) GCD(x Residue) *big.Int {
	return r.job.GCD(new(big.Int), new(big.Int).SetBits(x), r.modulus)
}

// Invert sets x to 1/x, or leaves it alone and reports false.
func (r *Ring) Invert(x Residue) bool {
	var inverse big.Int
	if !r.job.ModInverse(&inverse, new(big.Int).SetBits(x), r.modulus) {
		return false
	}
	x.set(r.job.Mod(&inverse, r.job.Lsh(&inverse, &inverse, 2*r.shift), r.modulus))
	return true
}
