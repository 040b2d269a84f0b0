package modpoly

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A Basis converts between integers and their residues modulo some distinct
// primes. It is a tree of the primes' products, so each way takes a logarithmic
// number of long products. It is not safe for concurrent use.
type Basis struct {
	job       *job.Job
	fields    []Field
	product   *big.Int
	low, high *Basis // nil at a leaf

	quotient, remainder, sum, term big.Int
}

// NewBasis returns the basis of one field or more.
func NewBasis(j *job.Job, fields []Field) *Basis {
	b := &Basis{job: j, fields: fields, product: big.NewInt(1)}
	if len(fields) <= leafPrimes {
		for _, f := range fields {
			b.product.Mul(b.product, b.term.SetUint64(f.P))
		}
		return b
	}
	b.low, b.high = NewBasis(j, fields[:len(fields)/2]), NewBasis(j, fields[len(fields)/2:])
	if !j.Stopped() {
		j.Mul(b.product, b.low.product, b.high.product)
	}
	return b
}

// Product returns the product of the primes, which the caller must not change.
func (b *Basis) Product() *big.Int { return b.product }

// Residues sets z[i] to x modulo prime i, and returns z.
func (b *Basis) Residues(z []uint64, x *big.Int) []uint64 {
	if b.job.Stopped() {
		return z
	}
	if len(b.fields) > 1 && x.CmpAbs(b.product) >= 0 {
		_, x = b.job.QuoRem(&b.quotient, &b.remainder, x, b.product)
	}
	if b.low == nil {
		for i, f := range b.fields {
			z[i] = f.Residue(x)
		}
		return z
	}
	b.low.Residues(z, x)
	b.high.Residues(z[len(b.low.fields):], x)
	return z
}

// Images returns a polynomial's image modulo each prime.
func (b *Basis) Images(coefficients []*big.Int) []Poly {
	n := len(coefficients)
	table, column := make(Poly, n*len(b.fields)), make([]uint64, len(b.fields))
	for k, c := range coefficients {
		if c.Sign() != 0 && !b.job.Failed() {
			for i, residue := range b.Residues(column, c) {
				table[i*n+k] = residue
			}
		}
	}
	images := make([]Poly, len(b.fields))
	for i := range images {
		images[i] = table[i*n : (i+1)*n].trim()
	}
	return images
}

// Weigh returns the sum of weights[i]·Product/prime i, valid until the next Weigh.
// Modulo each prime only its own term is left.
func (b *Basis) Weigh(weights []uint64) *big.Int {
	sum := b.sum.SetInt64(0)
	if b.low == nil {
		var short big.Int
		before := big.NewInt(1)
		for i, f := range b.fields {
			b.term.Mul(before, short.SetUint64(weights[i]))
			sum.Mul(sum, short.SetUint64(f.P)).Add(sum, &b.term)
			before.Mul(before, &short)
		}
		return sum
	}
	low, high := b.low.Weigh(weights), b.high.Weigh(weights[len(b.low.fields):])
	if b.job.Stopped() {
		return sum
	}
	return sum.Add(b.job.Mul(sum, low, b.high.product), b.job.Mul(&b.term, high, b.low.product))
}
