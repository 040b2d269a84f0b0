package quadsieve

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A column of the matrix stands for −1, 2 or a prime of the base.
const (
	signColumn = iota
	twoColumn
	firstOddColumn
)

// A relation says that y² ≡ large·∏ columns (mod n). Two with the same large
// prime merge into one, for which y² ≡ large²·∏ columns.
type relation struct {
	y       *big.Int
	columns []int32
	large   uint64
}

// bytes estimates r's memory, with a slot in a map that is half empty.
func (r relation) bytes() int64 { return 2*48 + job.IntBytes(r.y) + 4*int64(cap(r.columns)) }

// A row is a sum of relations modulo 2: the columns with an odd exponent, and
// the relations that it is made of.
type row struct{ odd, members []uint64 }

// A matrix keeps the relations in echelon form as they come.
type matrix struct {
	n         *big.Int
	primes    []uint32
	partial   map[uint64]relation // by large prime
	relations []relation
	pivots    []*row // by highest column: large primes are rare, so rows stay sparse
}

func newMatrix(n *big.Int, primes []uint32) *matrix {
	return &matrix{n: n, primes: primes, partial: map[uint64]relation{}, pivots: make([]*row, firstOddColumn+len(primes))}
}

// add takes in a relation, and returns a proper divisor of n if that gives one.
func (m *matrix) add(r relation) *big.Int {
	if r.large > 1 {
		twin, ok := m.partial[r.large]
		if !ok {
			m.partial[r.large] = r
			return nil
		}
		r = relation{r.y.Mul(r.y, twin.y), slices.Concat(r.columns, twin.columns), r.large}
	}
	index := len(m.relations)
	m.relations = append(m.relations, r)
	sum := &row{make([]uint64, len(m.pivots)/64+1), make([]uint64, index/64+1)}
	sum.members[index/64] = 1 << (index % 64)
	for _, c := range r.columns {
		sum.odd[c/64] ^= 1 << (c % 64)
	}
	for len(sum.odd) > 0 {
		top := len(sum.odd) - 1
		if sum.odd[top] == 0 {
			sum.odd = sum.odd[:top]
			continue
		}
		pivot := &m.pivots[64*top+bits.Len64(sum.odd[top])-1]
		if *pivot == nil {
			*pivot = sum
			return nil
		}
		xor(sum.odd, (*pivot).odd)
		xor(sum.members, (*pivot).members)
	}
	return m.divisor(sum.members)
}

func xor(z, x []uint64) {
	z = z[:len(x)]
	for i, word := range x {
		z[i] ^= word
	}
}

// divisor multiplies relations into x² ≡ y² (mod n), and returns GCD(x − y, n)
// unless that is trivial.
func (m *matrix) divisor(members []uint64) *big.Int {
	x, y := big.NewInt(1), big.NewInt(1)
	var product, factor, quotient big.Int
	mul := func(z, by *big.Int) { quotient.QuoRem(product.Mul(z, by), m.n, z) }
	exponents := make([]int, len(m.pivots))
	for i, r := range m.relations {
		if members[i/64]>>(i%64)&1 == 1 {
			mul(y, r.y)
			mul(x, factor.SetUint64(r.large))
			for _, c := range r.columns {
				exponents[c]++
			}
		}
	}
	mul(x, factor.Lsh(factor.SetInt64(1), uint(exponents[twoColumn]/2)))
	for i, p := range m.primes {
		for range exponents[firstOddColumn+i] / 2 {
			mul(x, factor.SetUint64(uint64(p)))
		}
	}
	if x.GCD(nil, nil, x.Sub(x, y), m.n); x.BitLen() == 1 || x.Cmp(m.n) == 0 {
		return nil
	}
	return x
}
