// Package modpoly is polynomial arithmetic and factoring modulo a short prime.
package modpoly

import (
	"iter"
	"math/big"
	"math/bits"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/word"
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
		// Most callers want one prime, so the sieved window starts narrow.
		for top, width := uint64(1<<primeBits), uint64(64); top > 3; top, width = top-width, min(4*width, 1<<16, top-width-3) {
			for _, p := range slices.Backward(slices.Collect(exact.PrimesBetween(top-width, top-1))) {
				if j.Stopped() || !yield(NewField(j, p)) {
					return
				}
			}
		}
		j.FailLimit("the coefficients are too long for modular arithmetic")
	}
}

// RisingFields yields the fields of primes that rise from 3 by about a quarter
// each time, and then all of Fields.
func RisingFields(j *job.Job) iter.Seq[Field] {
	const widestGap = 256 // between primes below 2^28
	return func(yield func(Field) bool) {
		for from := uint64(3); from < 1<<(primeBits-1); from += from/4 + 1 {
			for from = range exact.PrimesBetween(from, from+widestGap) {
				break
			}
			if j.Stopped() || !yield(NewField(j, from)) {
				return
			}
		}
		Fields(j)(yield)
	}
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
func (f Field) Inverse(a uint64) uint64 { return uint64(word.InverseMod(uint32(a), uint32(f.P))) }

// Residue returns x mod P.
func (f Field) Residue(x *big.Int) uint64 {
	r := uint64(word.Mod(x, uint(f.P)))
	if x.Sign() < 0 {
		return f.Minus(0, r)
	}
	return r
}
