package numtheory

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/numtheory/internal/factor"
)

// DivisorCount sets z to the number of positive divisors of n ≠ 0.
func DivisorCount(z, n *big.Int, opts ...lastdigit.Option) (*big.Int, error) {
	return beginNonzero("numtheory.DivisorCount", opts, n).Int(z, func(j *job.Job) *big.Int {
		return multiplicative(j, n, divisorCount)
	})
}

// ProperDivisorCount sets z to the number of positive divisors of n ≠ 0 other than |n|.
func ProperDivisorCount(z, n *big.Int, opts ...lastdigit.Option) (*big.Int, error) {
	return beginNonzero("numtheory.ProperDivisorCount", opts, n).Int(z, func(j *job.Job) *big.Int {
		return lessOne(multiplicative(j, n, divisorCount))
	})
}

// DivisorSum sets z to the sum of the positive divisors of n ≠ 0.
func DivisorSum(z, n *big.Int, opts ...lastdigit.Option) (*big.Int, error) {
	return beginNonzero("numtheory.DivisorSum", opts, n).Int(z, func(j *job.Job) *big.Int {
		return multiplicative(j, n, divisorSum)
	})
}

// ProperDivisorSum sets z to the sum of the positive divisors of n ≠ 0 other than |n|.
func ProperDivisorSum(z, n *big.Int, opts ...lastdigit.Option) (*big.Int, error) {
	return beginNonzero("numtheory.ProperDivisorSum", opts, n).Int(z, func(j *job.Job) *big.Int {
		sum := multiplicative(j, n, divisorSum)
		return sum.Sub(sum, new(big.Int).Abs(n))
	})
}

// Totient sets z to Euler's φ: how many of 1 to |n| are coprime to n ≠ 0.
func Totient(z, n *big.Int, opts ...lastdigit.Option) (*big.Int, error) {
	return beginNonzero("numtheory.Totient", opts, n).Int(z, func(j *job.Job) *big.Int {
		return multiplicative(j, n, func(j *job.Job, p factor.Power) *big.Int {
			power := j.Pow(new(big.Int), p.Prime, p.Exponent-1)
			return j.Mul(power, power, lessOne(p.Prime))
		})
	})
}

// Moebius returns Möbius's μ of n ≠ 0: zero if a square above 1 divides n, and
// otherwise 1 or −1 for an even or odd number of prime factors.
func Moebius(n *big.Int, opts ...lastdigit.Option) (int, error) {
	return job.Value(beginNonzero("numtheory.Moebius", opts, n), func(j *job.Job) int { return factor.Moebius(j, n) })
}

// IsSquareFree reports whether no square above 1 divides n. It is false for 0.
func IsSquareFree(n *big.Int, opts ...lastdigit.Option) (bool, error) {
	return job.Value(job.NewCall("numtheory.IsSquareFree", opts, n), func(j *job.Job) bool {
		return n.Sign() != 0 && factor.Moebius(j, n) != 0
	})
}

// multiplicative returns the product of f over the prime powers of n.
func multiplicative(j *job.Job, n *big.Int, f func(*job.Job, factor.Power) *big.Int) *big.Int {
	powers, _ := factor.Of(j, n)
	values := make([]*big.Int, len(powers))
	for i, p := range powers {
		values[i] = f(j, p)
	}
	return exact.Product(j, values)
}

func lessOne(x *big.Int) *big.Int { return new(big.Int).Sub(x, big.NewInt(1)) }

func divisorCount(_ *job.Job, p factor.Power) *big.Int { return new(big.Int).SetUint64(p.Exponent + 1) }

func divisorSum(j *job.Job, p factor.Power) *big.Int {
	power := j.Pow(new(big.Int), p.Prime, p.Exponent)
	return power.Add(power, j.Quo(new(big.Int), lessOne(power), lessOne(p.Prime)))
}
