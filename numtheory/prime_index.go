package numtheory

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/numtheory/internal/primecount"
)

// PrimePi sets z to the number of primes up to n, which may be at most 10^15. It
// takes time near n^(3/4), and 8·√n bytes.
func PrimePi(z, n *big.Int, opts ...lastdigit.Option) (*big.Int, error) {
	return job.NewCall("numtheory.PrimePi", opts, n).Int(z, func(j *job.Job) *big.Int {
		switch {
		case n.Sign() <= 0:
			return new(big.Int)
		case n.Cmp(big.NewInt(primecount.MaxBound)) > 0:
			j.FailLimit("primes are counted up to 10^15")
			return nil
		}
		return big.NewInt(primecount.UpTo(j, n.Int64()))
	})
}

// Prime sets z to the n-th prime, for n from 1, which gives 2, to 10^13. It costs
// about as much as [PrimePi] of the result.
func Prime(z, n *big.Int, opts ...lastdigit.Option) (*big.Int, error) {
	c := job.NewCall("numtheory.Prime", opts, n)
	return c.Require(n == nil || n.Sign() > 0, "primes are numbered from 1").Int(z, func(j *job.Job) *big.Int {
		if n.Cmp(big.NewInt(primecount.MaxIndex)) > 0 {
			j.FailLimit("primes are numbered up to 10^13")
			return nil
		}
		return big.NewInt(primecount.Nth(j, n.Int64()))
	})
}
