package exact

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Harmonic returns 1 + 1/2 + … + 1/n.
func Harmonic(j *job.Job, n uint64) *big.Rat {
	if n == 0 || !j.FitsEstimate(log2Factorial(float64(n))) {
		return new(big.Rat)
	}
	num, factorial := reciprocalSum(j, 1, n+1)
	// Going over to the least common denominator leaves far less to the GCD.
	den := primePowers(j, n, func(p uint64) (e uint64) {
		for rest := n; rest >= p; rest /= p {
			e++
		}
		return e
	})
	if j.Stopped() {
		return new(big.Rat)
	}
	return SetFrac(j, new(big.Rat), j.Quo(num, j.Mul(num, num, den), factorial), den)
}

// reciprocalSum returns the sum of 1/k for lo ≤ k < hi, over the product of the k.
func reciprocalSum(j *job.Job, lo, hi uint64) (num, den *big.Int) {
	num, den = new(big.Int), big.NewInt(1)
	if hi-lo <= leafWords {
		var factor big.Int
		for k := lo; k < hi; k++ {
			num.Add(num.Mul(num, factor.SetUint64(k)), den)
			den.Mul(den, &factor)
		}
		return num, den
	}
	if j.Stopped() {
		return num, den
	}
	var highNum, highDen *big.Int
	mid := lo + (hi-lo)/2
	both(j, hi-lo >= forkFromWords,
		func() { num, den = reciprocalSum(j, lo, mid) },
		func() { highNum, highDen = reciprocalSum(j, mid, hi) })
	if !j.Stopped() {
		num.Add(j.Mul(num, num, highDen), j.Mul(highNum, highNum, den))
		j.Mul(den, den, highDen)
	}
	return num, den
}
