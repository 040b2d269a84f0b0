package primecount

import (
	"math"

	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// MaxIndex is the largest index, whose prime is below MaxBound.
const MaxIndex = 10_000_000_000_000

// pollPrimes is how many primes are sieved between polls.
const pollPrimes = 1 << 10

// Nth returns the n-th prime, for 1 ≤ n ≤ MaxIndex. It counts the primes up to a
// guess, and sieves from there.
func Nth(j *job.Job, n int64) int64 {
	x := guess(n)
	count := UpTo(j, x)
	for count >= n && !j.Failed() {
		// Step back over about as many primes as are too many, and a few more.
		from := max(0, x-int64(float64(count-n+64)*math.Log(float64(x))))
		for range exact.PrimesBetween(uint64(from+1), uint64(x)) {
			if count--; count%pollPrimes == 0 && j.Stopped() {
				break
			}
		}
		x = from
	}
	if j.Failed() {
		return 0
	}
	for p := range exact.PrimesBetween(uint64(x+1), MaxBound) {
		if count++; count == n || (count%pollPrimes == 0 && j.Stopped()) {
			return int64(p)
		}
	}
	return 0
}

// guessFrom is the index below which a guess saves nothing.
const guessFrom = 64

// guess solves li(x) − li(√x)/2 = n by Newton's method. It is off by about √x.
func guess(n int64) int64 {
	if n < guessFrom {
		return 0
	}
	x := float64(n) * math.Log(float64(n))
	for range 6 {
		x -= (li(x) - li(math.Sqrt(x))/2 - float64(n)) * math.Log(x)
	}
	return int64(x)
}

// li estimates the logarithmic integral of x > 1 by DLMF 6.6.1.
func li(x float64) float64 {
	const euler = 0.5772156649015329
	t := math.Log(x)
	sum := euler + math.Log(t)
	for k, term := 1.0, t; term > 1e-6; k++ {
		sum += term / k
		term *= t / (k + 1)
	}
	return sum
}
