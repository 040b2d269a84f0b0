package numtheory

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// GCDRat sets z to the greatest fraction of which x and y are both integer
// multiples. It is never negative, and zero only when both are.
func GCDRat(z, x, y *big.Rat, opts ...lastdigit.Option) (*big.Rat, error) {
	return job.NewCall("numtheory.GCDRat", opts).Rats(x, y).Rat(z, func(j *job.Job) *big.Rat {
		return coprimeRat(j, j.GCD(new(big.Int), x.Num(), y.Num()), lcm(j, x.Denom(), y.Denom()))
	})
}

// LCMRat sets z to the least positive fraction that is an integer multiple of both
// x and y, or to zero if either is zero.
func LCMRat(z, x, y *big.Rat, opts ...lastdigit.Option) (*big.Rat, error) {
	return job.NewCall("numtheory.LCMRat", opts).Rats(x, y).Rat(z, func(j *job.Job) *big.Rat {
		return coprimeRat(j, lcm(j, x.Num(), y.Num()), j.GCD(new(big.Int), x.Denom(), y.Denom()))
	})
}

// coprimeRat returns num/den, which is in lowest terms unless the job has failed.
func coprimeRat(j *job.Job, num, den *big.Int) *big.Rat {
	if j.Failed() {
		return nil
	}
	return exact.SetCoprime(new(big.Rat), num, den)
}

// lcm is [LCM] as a step of the job.
func lcm(j *job.Job, x, y *big.Int) *big.Int {
	m := j.GCD(new(big.Int), x, y)
	if m.Sign() != 0 && j.Fits(int64(j.Quo(m, x, m).BitLen())+int64(y.BitLen())-1) {
		m.Abs(j.Mul(m, m, y))
	}
	return m
}
