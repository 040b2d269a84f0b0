package ints

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Perm sets z to the falling factorial n·(n − 1)·…·(n − k + 1), for any n and k ≥ 0.
// For n ≥ 0 it counts the ordered choices of k things from n, and is 0 if k > n.
func Perm(z, n, k *big.Int, opts ...lastdigit.Option) (*big.Int, error) {
	c := job.NewCall("ints.Perm", opts, n, k)
	return c.Require(k == nil || k.Sign() >= 0, "negative number of factors").Int(z, func(j *job.Job) *big.Int {
		if n.Sign() >= 0 && k.Cmp(n) > 0 {
			return new(big.Int)
		}
		return exact.Falling(j, n, uint64(clamp(k)))
	})
}
