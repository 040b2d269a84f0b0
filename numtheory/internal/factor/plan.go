package factor

import (
	"math/big"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// The strides of stage 2: products of the first primes, so that few baby steps
// are coprime to them.
const (
	shortStride = 2 * 3 * 5 * 7
	longStride  = shortStride * 11
)

// A babySet has one bit for each baby step; longStride has 240 of them.
type babySet [4]uint64

// A plan is the multipliers of both stages for one bound, shared by its curves.
type plan struct {
	// chunks multiply to the least common multiple of the numbers up to the bound.
	chunks []*big.Int

	// Each prime of stage 2 is m·stride ± babies[i], for a bit i of
	// pairs[m − firstGiant]. One product covers both signs.
	stride, firstGiant int
	babies             []int
	pairs              []babySet
}

func newPlan(j *job.Job, bound int) *plan {
	p := &plan{chunks: stageOneChunks(j, uint64(bound)), stride: shortStride}
	if bound > longStride/2 {
		p.stride = longStride
	}
	index := make([]uint8, p.stride/2+1)
	for b := 1; b < p.stride/2; b += 2 {
		if b%3 != 0 && b%5 != 0 && b%7 != 0 && (b%11 != 0 || p.stride == shortStride) {
			index[b] = uint8(len(p.babies))
			p.babies = append(p.babies, b)
		}
	}
	last := bound * stageTwoRatio
	nearest := func(q int) int { return (q + p.stride/2) / p.stride }
	p.firstGiant = nearest(bound)
	p.pairs = make([]babySet, nearest(last)-p.firstGiant+1)
	for q := range exact.PrimesBetween(uint64(bound)+1, uint64(last)) {
		m := nearest(int(q))
		offset := int(q) - m*p.stride
		i := index[max(offset, -offset)]
		p.pairs[m-p.firstGiant][i/64] |= 1 << (i % 64)
		if i == 0 && j.Stopped() {
			break
		}
	}
	return p
}

func stageOneChunks(j *job.Job, bound uint64) []*big.Int {
	var chunks []*big.Int
	var factors exact.Factors
	size := 0
	for q := range exact.PrimesBetween(2, bound) {
		power := q
		for power*q <= bound {
			power *= q
		}
		factors.Add(power)
		if size += bits.Len64(power); size >= chunkBits {
			chunks = append(chunks, factors.Product(j))
			factors, size = exact.Factors{}, 0
		}
	}
	return append(chunks, factors.Product(j))
}
