// Package partition counts the partitions of an integer.
package partition

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

const (
	// lastInWord is the largest n whose count fits in 64 bits.
	lastInWord = 416
	// largest keeps 24 times the index of a term within 32 bits.
	largest = 1e16
)

// Count returns p(n), which is meaningless once the context has failed.
func Count(c *ball.Context, n int64) *big.Int {
	switch {
	case n < 0:
		return new(big.Int)
	case n <= lastInWord:
		return new(big.Int).SetUint64(pentagonal(int(n)))
	case n > largest:
		job.Of(c).FailLimit("partitions are counted up to 10^16")
		return new(big.Int)
	}
	return rademacher(c, n)
}

// pentagonal is Euler's recurrence, p(m) = p(m − 1) + p(m − 2) − p(m − 5) − …,
// modulo 2^64.
func pentagonal(n int) uint64 {
	p := make([]uint64, n+1)
	p[0] = 1
	for m := 1; m <= n; m++ {
		sign := uint64(1)
		for k, at := 1, m-1; at >= 0; k, at = k+1, at-3*k-1 {
			pair := p[at]
			if at >= k {
				pair += p[at-k]
			}
			p[m] += sign * pair
			sign = -sign
		}
	}
	return p[n]
}
