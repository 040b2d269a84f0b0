package ints

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// Pow sets z to x^n, with 0^0 = 1. Only x = ±1 allows a negative n.
func Pow(z, x, n *big.Int, opts ...lastdigit.Option) (*big.Int, error) {
	return job.NewCall("ints.Pow", opts, x, n).Int(z, func(j *job.Job) *big.Int {
		if n.Sign() < 0 && x.BitLen() > 1 {
			j.FailDomain("a negative power is not an integer")
			return nil
		}
		return exact.PowRat(j, new(big.Rat), new(big.Rat).SetInt(x), clamp(n)).Num()
	})
}

// PowRat sets z to x^n, with 0^0 = 1.
func PowRat(z, x *big.Rat, n *big.Int, opts ...lastdigit.Option) (*big.Rat, error) {
	return job.NewCall("ints.PowRat", opts, n).Rats(x).Rat(z, func(j *job.Job) *big.Rat {
		return exact.PowRat(j, new(big.Rat), x, clamp(n))
	})
}

// clamp brings a count or exponent into an int64, keeping its sign and parity.
// Beyond that range a result is trivial or past every size limit.
func clamp(n *big.Int) int64 {
	if n.BitLen() < 64 {
		return n.Int64()
	}
	return int64(n.Sign()) * (math.MaxInt64 - 1 + int64(n.Bit(0)))
}

// ModPow sets z to x^n modulo m > 0, from 0 to m − 1. A negative n needs x
// coprime to m. It does not run in constant time, so it is not for secrets.
func ModPow(z, x, n, m *big.Int, opts ...lastdigit.Option) (*big.Int, error) {
	return job.NewCall("ints.ModPow", opts, x, n, m).Int(z, func(j *job.Job) *big.Int {
		base := new(big.Int).Set(x)
		switch {
		case m.Sign() <= 0:
			j.FailDomain("the modulus must be positive")
		case n.Sign() < 0 && !j.ModInverse(base, x, m):
			j.FailDomain("the base has no inverse for this modulus")
		case j.Fits(2*int64(m.BitLen()) - 1):
			j.ModPow(base, base, new(big.Int).Abs(n), m)
		}
		return base
	})
}

// RingPow returns x^n for n ≥ 0 in any ring or monoid, given its identity and
// its product, by sliding windows. The product must be associative and leave
// its operands unchanged. The result may be x or one itself.
func RingPow[T any](x T, n *big.Int, one T, mul func(x, y T) T, opts ...lastdigit.Option) (T, error) {
	c := job.NewCall("ints.RingPow", opts, n).Require(mul != nil, "nil argument")
	return job.Value(c, func(j *job.Job) T {
		if n.Sign() < 0 {
			j.FailDomain("negative exponent")
		}
		if n.Sign() <= 0 {
			return one
		}
		return word.WindowPower(x, n, word.WindowWidth(n.BitLen()), mul, j.Stopped)
	})
}

// Sqrt sets z to ⌊√x⌋ for x ≥ 0.
func Sqrt(z, x *big.Int, opts ...lastdigit.Option) (*big.Int, error) {
	return job.NewCall("ints.Sqrt", opts, x).Int(z, func(j *job.Job) *big.Int {
		if x.Sign() < 0 {
			j.FailDomain("square root of a negative number")
			return nil
		}
		return j.Sqrt(new(big.Int), x)
	})
}

// Root sets z to the nth root of x, truncated towards zero, for n ≥ 1. A
// negative x needs an odd n.
func Root(z, x *big.Int, n uint, opts ...lastdigit.Option) (*big.Int, error) {
	return job.NewCall("ints.Root", opts, x).Require(n > 0, "zeroth root").Int(z, func(j *job.Job) *big.Int {
		if x.Sign() < 0 && n%2 == 0 {
			j.FailDomain("even root of a negative number")
			return nil
		}
		root, _ := exact.Root(j, new(big.Int).Abs(x), uint64(n))
		if x.Sign() < 0 {
			root.Neg(root)
		}
		return root
	})
}

// Log returns the largest k with base^k ≤ x, for x ≥ 1 and base ≥ 2.
func Log(x, base *big.Int, opts ...lastdigit.Option) (int64, error) {
	return job.Value(job.NewCall("ints.Log", opts, x, base), func(j *job.Job) int64 {
		var log uint64
		switch {
		case x.Sign() <= 0:
			j.FailDomain("logarithm of a number below 1")
		case base.Cmp(big.NewInt(2)) < 0:
			j.FailDomain("the base must be at least 2")
		default:
			log, _ = exact.Log(j, x, base)
		}
		return int64(log)
	})
}
