// Package ntt multiplies long numbers by a number-theoretic transform.
//
// A number is cut into digits of whole bytes, the coefficients of a polynomial,
// and each digit is held modulo four primes at once. The product modulo
// x^N − 1, N = m·2^k, is found by splitting k times along
//
//	x^2n − w² = (x^n − w)(x^n + w)
//
// and multiplying the leaves, of m coefficients, directly. Several values of m
// keep the lengths close together, and every step is the same in all four lanes.
//
// # Why it is exact
//
// If the shorter operand has n digits below D, every coefficient of the product
// is below n·D². The plan takes digits so short that this is at most the product
// of the primes, so the residues, which the kernels find exactly, determine it.
// The shorter digits serve up to MaxWords, as do the primes' roots of unity of
// order 2^36. Callers must keep longer products away.
package ntt

import (
	"math/big"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/internal/run"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// MaxWords is the length of the longest product: 2^34 words, or 2^24 on 32-bit
// targets, where the work space for more would not fit the address space.
const MaxWords = 1 << (24 + 10*(bits.UintSize/64))

// Mul sets z, of len(x)+len(y) words, to x·y. The operands are not empty and do
// not overlap z. Passing one slice for both squares it.
func (e *Engine) Mul(z, x, y []big.Word, pool *run.Pool) {
	if len(x) < len(y) {
		x, y = y, x
	}
	p := e.planPieces(len(x), len(y))
	if p.words() >= len(z) {
		f := e.newFactor(p, y)
		f.Mul(z, x, pool)
		f.Release()
		return
	}
	if p.length() < parallelFromLength && len(x) >= parallelFromLength && len(x) >= 4*p.words() && pool.Idle() {
		e.mulHalves(z, x, y, pool)
		return
	}
	f := e.newFactor(p, y)
	word.MulByPieces(z, x, p.words()-len(y), func(z, piece []big.Word) { f.Mul(z, piece, pool) })
	f.Release()
}

// mulHalves shares out a lopsided product whose pieces are too short to share.
func (e *Engine) mulHalves(z, x, y []big.Word, pool *run.Pool) {
	half := len(x) / 2
	low := word.NewScratch(half + len(y))
	pool.Fork(
		func() { e.Mul(low.Words, x[:half], y, pool) },
		func() { e.Mul(z[half:], x[half:], y, pool) })
	copy(z, low.Words[:half])
	word.AddTo(z[half:], low.Words[half:])
	low.Release()
}

// NewFactor readies y, which must not change until Release, for products of at
// least the given length, whole or wrapped around. y is no longer than that.
func (e *Engine) NewFactor(y []big.Word, length int) *Factor {
	return e.newFactor(e.plan(length, len(y)), y)
}
