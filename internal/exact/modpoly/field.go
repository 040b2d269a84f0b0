// Package modpoly is polynomial arithmetic and factoring modulo a short prime.
package modpoly

import (
	"iter"
	"math/big"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

const (
	// primeBits bounds every modulus, so a product of residues is below 2^56.
	primeBits = 28
	// lazyProducts such products and one residue add up to less than 2^64.
	lazyProducts = 1<<(64-2*primeBits) - 1
)

// A Field is the integers modulo an odd prime P. Once its job has failed, its
// methods return early with meaningless results.
type Field struct {
	P          uint64
	reciprocal uint64 // ⌊2^64/P⌋
	job        *job.Job
}

// NewField returns the field of an odd prime below 2^28.
func NewField(j *job.Job, prime uint64) Field {
	return Field{P: prime, reciprocal: ^uint64(0) / prime, job: j}
}

// Fields yields the fields of all odd primes below 2^28, largest first. It ends
// only when the job has failed.
func Fields(j *job.Job) iter.Seq[Field] {
	return func(yield func(Field) bool) {
		for n := uint32(1<<primeBits - 1); n > 2; n -= 2 {
			if isOddPrime(n) && (j.Stopped() || !yield(NewField(j, uint64(n)))) {
				return
			}
		}
		j.FailLimit("the coefficients are too long for modular arithmetic")
	}
}

func isOddPrime(n uint32) bool {
	for d := uint32(3); d*d <= n; d += 2 {
		if n%d == 0 {
			return false
		}
	}
	return true
}

// reduce returns x mod P. The estimated quotient is short by at most one.
func (f Field) reduce(x uint64) uint64 {
	quotient, _ := bits.Mul64(x, f.reciprocal)
	r := x - quotient*f.P
	return min(r, r-f.P)
}

// Times returns a·b for residues a and b.
func (f Field) Times(a, b uint64) uint64 { return f.reduce(a * b) }

// Minus returns a−b for residues a and b.
func (f Field) Minus(a, b uint64) uint64 { return min(a-b, a-b+f.P) }

// Inverse returns 1/a for a nonzero residue.
func (f Field) Inverse(a uint64) uint64 {
	r0, r1 := uint32(f.P), uint32(a)
	var s0, s1 int64 = 0, 1
	for r1 > 1 {
		q := r0 / r1
		r0, r1, s0, s1 = r1, r0-q*r1, s1, s0-int64(q)*s1
	}
	return f.reduce(uint64(s1 + int64(f.P)))
}

// Residue returns x mod P.
func (f Field) Residue(x *big.Int) uint64 {
	var r uint64
	words := x.Bits()
	for i := len(words) - 1; i >= 0; i-- {
		for shift := bits.UintSize - 32; shift >= 0; shift -= 32 {
			r = f.reduce(r<<32 | uint64(uint32(words[i]>>shift)))
		}
	}
	if x.Sign() < 0 {
		return f.Minus(0, r)
	}
	return r
}
