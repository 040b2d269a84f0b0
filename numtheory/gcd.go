package numtheory

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/exact/prime"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// GCD sets z to the greatest common divisor of x and y. It is never negative,
// and zero only when both are. Long operands take subquadratic time.
func GCD(z, x, y *big.Int, opts ...lastdigit.Option) (*big.Int, error) {
	return job.NewCall("numtheory.GCD", opts, x, y).Int(z, func(j *job.Job) *big.Int {
		return j.GCD(new(big.Int), x, y)
	})
}

// LCM sets z to the least common multiple of x and y. It is never negative, and
// zero when either is.
func LCM(z, x, y *big.Int, opts ...lastdigit.Option) (*big.Int, error) {
	return job.NewCall("numtheory.LCM", opts, x, y).Int(z, func(j *job.Job) *big.Int {
		return lcm(j, x, y)
	})
}

// ExtendedGCD sets z as [GCD] does, and u and v so that u·x + v·y = z with |u|
// as small as can be; of two such, u has x's sign. Either of u and v may be nil.
func ExtendedGCD(z, u, v, x, y *big.Int, opts ...lastdigit.Option) (*big.Int, error) {
	distinct := (z == nil || z != u && z != v) && (u == nil || u != v)
	c := job.NewCall("numtheory.ExtendedGCD", opts, x, y).Require(distinct, "two results share one variable")
	return c.Int(z, func(j *job.Job) *big.Int {
		g, forX, forY := j.ExtGCD(x, y)
		if u != nil && !j.Failed() {
			u.Set(forX)
		}
		if v != nil && !j.Failed() {
			v.Set(forY)
		}
		return g
	})
}

// Jacobi returns the Jacobi symbol (x/n): 1, −1 or 0. The modulus n must be odd
// and positive.
func Jacobi(x, n *big.Int, opts ...lastdigit.Option) (int, error) {
	return job.Value(job.NewCall("numtheory.Jacobi", opts, x, n), func(j *job.Job) int {
		if n.Sign() <= 0 || n.Bit(0) == 0 {
			j.FailDomain("the modulus must be odd and positive")
			return 0
		}
		return prime.Jacobi(j, x, n)
	})
}
