package numtheory

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/numtheory/internal/factor"
)

const (
	maxDivisors = 1 << 22
	// bytesPerDivisor is what a listed number takes beyond its digits.
	bytesPerDivisor = 96
)

// Divisors returns the positive divisors of n ≠ 0 in rising order, each a new number.
// There may be at most 2^22, and their lengths together must be within the size
// limit; [DivisorCount] tells how many there are.
func Divisors(n *big.Int, opts ...lastdigit.Option) ([]*big.Int, error) {
	return job.Value(beginNonzero("numtheory.Divisors", opts, n), func(j *job.Job) []*big.Int {
		powers, _ := factor.Of(j, n)
		count := 1.0
		for _, p := range powers {
			count *= float64(p.Exponent + 1)
		}
		if count > maxDivisors {
			j.FailLimit("there are more than 2^22 divisors")
		}
		// The divisors pair off with the product n.
		bits := count * float64(n.BitLen()) / 2
		if !j.FitsEstimate(bits) {
			return nil
		}
		bytes := int64(bits/8 + count*bytesPerDivisor)
		defer j.Drop(bytes)
		if !j.Hold(bytes) {
			return nil
		}
		divisors := []*big.Int{big.NewInt(1)}
		for _, p := range powers {
			divisors = timesPowers(j, divisors, p)
		}
		return divisors
	})
}

// timesPowers returns, in order, the products of sorted numbers that the prime does not
// divide with its powers up to the exponent. That list is a merge of those numbers with
// the prime's multiples of its own earlier entries.
func timesPowers(j *job.Job, coprime []*big.Int, p factor.Power) []*big.Int {
	const pollEvery = 256
	count := len(coprime) * int(p.Exponent+1)
	all, exponents := append(make([]*big.Int, 0, count), coprime[0]), make([]uint32, 1, count)
	coprime = coprime[1:]
	for i := 0; len(all) < count; i++ {
		if i%pollEvery == 0 && j.Stopped() {
			return all
		}
		if i == len(all) {
			all, exponents, coprime = append(all, coprime[0]), append(exponents, 0), coprime[1:]
		}
		if uint64(exponents[i]) == p.Exponent {
			continue
		}
		multiple := j.Mul(new(big.Int), all[i], p.Prime)
		for len(coprime) > 0 && coprime[0].Cmp(multiple) < 0 {
			all, exponents, coprime = append(all, coprime[0]), append(exponents, 0), coprime[1:]
		}
		all, exponents = append(all, multiple), append(exponents, exponents[i]+1)
	}
	return all
}
