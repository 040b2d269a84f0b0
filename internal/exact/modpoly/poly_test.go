package modpoly

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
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
	for _, factor := range f.Factor(a) {
		counts[factor.Degree()]++
		product = f.Mul(product, factor)
	}
	assert.Equal(t, map[int]int{1: 3, 2: 3, 4: 18}, counts)
	assert.Equal(t, a, product)
}
