// Package quadsieve is the self-initialising quadratic sieve with one large
// prime. Its time depends on the size of a number, not on that of its factors.
package quadsieve

import (
	"math/big"
	"sync"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// sieverBytes is a worker's memory for each prime of the base: its lane, and a shift for
// each factor of a leading coefficient.
const sieverBytes = 96

// Split returns a proper divisor of n, an odd composite of MinBits to MaxBits
// bits that is not a power. It returns nil if the job fails or the sieve gives
// up, which it should not.
func Split(j *job.Job, n *big.Int) (divisor *big.Int) {
	// Each relation past the number of columns splits n at even odds or better.
	const spareRelations = 100
	b := newBase(n)
	coefficients := newChooser(b)
	m := newMatrix(n, b.primes)
	// A row has a bit for each column, and on average for every other relation.
	held := job.ListBytes(len(m.pivots), 1.5*float64(len(m.pivots)))
	defer func() { j.Drop(held) }()
	if !j.Hold(held) || !j.Affords(sieverBytes*int64(len(b.primes))+int64(b.interval)) {
		return nil
	}
	var meter *job.Meter
	if n.BitLen() >= reportFromBits {
		meter = j.Begin("quadratic sieve", float64(len(m.pivots)))
	}

	var lock sync.Mutex
	wanted := func() bool {
		return divisor == nil && len(m.relations) < len(m.pivots)+spareRelations && !j.Stopped()
	}
	next := func() []int {
		lock.Lock()
		defer lock.Unlock()
		if !wanted() {
			return nil
		}
		return coefficients.next()
	}
	accept := func(found []relation) bool {
		lock.Lock()
		defer lock.Unlock()
		before := len(m.relations)
		for i := 0; i < len(found) && divisor == nil; i++ {
			bytes := found[i].bytes()
			held += bytes
			j.Hold(bytes)
			divisor = m.add(found[i])
		}
		meter.Add(float64(len(m.relations) - before))
		return wanted()
	}
	j.Pool().For(j.Pool().Size(), func(int) {
		s := newSiever(b)
		for aFactors := next(); aFactors != nil; aFactors = next() {
			s.sieveFamily(aFactors, accept)
		}
	})
	meter.End()
	return divisor
}
