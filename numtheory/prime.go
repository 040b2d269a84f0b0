package numtheory

import (
	"iter"
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/exact/prime"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// IsPrime reports whether n is prime; no number below 2 is. The answer false is
// always certain, and so is true below 2^64. Above, true means that n passes
// the Baillie–PSW test, which no known composite does.
func IsPrime(n *big.Int, opts ...lastdigit.Option) (bool, error) {
	return job.Value(job.NewCall("numtheory.IsPrime", opts, n), func(j *job.Job) bool { return prime.Is(j, n) })
}

// IsStrongProbablePrime reports whether n passes Miller and Rabin's test to one
// base. Every prime does, and an odd composite for at most a quarter of the
// bases below it. Numbers below 2 and even numbers above it fail. For other n,
// a base that is a multiple of n says nothing and is an error.
func IsStrongProbablePrime(n, base *big.Int, opts ...lastdigit.Option) (bool, error) {
	return job.Value(job.NewCall("numtheory.IsStrongProbablePrime", opts, n, base), func(j *job.Job) bool {
		if order := n.Cmp(big.NewInt(2)); order <= 0 || n.Bit(0) == 0 {
			return order == 0
		}
		if j.Mod(new(big.Int), base, n).Sign() == 0 {
			j.FailDomain("the base is a multiple of the number tested")
		}
		return prime.Strong(j, n, base)
	})
}

// NextPrime sets z to the least prime greater than n.
func NextPrime(z, n *big.Int, opts ...lastdigit.Option) (*big.Int, error) {
	return job.NewCall("numtheory.NextPrime", opts, n).Int(z, func(j *job.Job) *big.Int { return prime.Beyond(j, n, 1) })
}

// PrevPrime sets z to the greatest prime less than n, which must exceed 2.
func PrevPrime(z, n *big.Int, opts ...lastdigit.Option) (*big.Int, error) {
	return job.NewCall("numtheory.PrevPrime", opts, n).Int(z, func(j *job.Job) *big.Int {
		if n.Cmp(big.NewInt(2)) <= 0 {
			j.FailDomain("there is no prime below 2")
			return nil
		}
		return prime.Beyond(j, n, -1)
	})
}

// Primes yields the primes from lo to hi inclusive, in order, each a new
// number. A nil hi means no end. An error comes with a nil prime, and is last.
func Primes(lo, hi *big.Int, opts ...lastdigit.Option) iter.Seq2[*big.Int, error] {
	begin := func() job.Call { return job.NewCall("numtheory.Primes", opts, lo) }
	return sequence(begin, func(j *job.Job) iter.Seq[*big.Int] { return prime.Between(j, lo, hi) })
}

// sequence yields the values of one call for each pass, and then its error if
// it has one.
func sequence[T any](begin func() job.Call, values func(*job.Job) iter.Seq[*T]) iter.Seq2[*T, error] {
	return func(yield func(*T, error) bool) {
		_, err := job.Value(begin(), func(j *job.Job) struct{} {
			for value := range values(j) {
				if j.Stopped() || !yield(value, nil) {
					break
				}
			}
			return struct{}{}
		})
		if err != nil {
			yield(nil, err)
		}
	}
}

// PerfectPower sets z to the base, and returns it with the exponent, for which
// n = base^exponent and the exponent is largest. The exponent is 1 when n is
// not a perfect power, and for 0 and ±1.
func PerfectPower(z, n *big.Int, opts ...lastdigit.Option) (base *big.Int, exponent uint64, err error) {
	return asPower(job.NewCall("numtheory.PerfectPower", opts, n), z, n, prime.PerfectPower)
}

// PrimePower sets z to the prime, and returns it with the exponent, for which
// n = prime^exponent. If there is none, z is set to 0 and the exponent is 0.
func PrimePower(z, n *big.Int, opts ...lastdigit.Option) (p *big.Int, exponent uint64, err error) {
	return asPower(job.NewCall("numtheory.PrimePower", opts, n), z, n, func(j *job.Job, n *big.Int) (*big.Int, uint64) {
		if base, exponent := prime.PerfectPower(j, n); prime.Is(j, base) {
			return base, exponent
		}
		return new(big.Int), 0
	})
}

func asPower(c job.Call, z, n *big.Int, find func(*job.Job, *big.Int) (*big.Int, uint64)) (*big.Int, uint64, error) {
	var exponent uint64
	z, err := c.Int(z, func(j *job.Job) (base *big.Int) {
		base, exponent = find(j, n)
		return base
	})
	if err != nil {
		return nil, 0, err
	}
	return z, exponent, nil
}
