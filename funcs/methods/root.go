package methods

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/internal/anchor"
	"github.com/lastdigit-go/lastdigit/funcs/internal/domain"
	"github.com/lastdigit-go/lastdigit/funcs/series"
)

// A rootKernel sets z to the n-th root of an exact x in [2^−n, 1), for n ≥ 2.
type rootKernel func(c *ball.Context, z, x *ball.Real, n int64, prec int)

func rootMethods() []algorithm {
	return []algorithm{
		byDefault("a third-order iteration for the root itself, at rising precision", func(c *ball.Context, z *ball.Real, x []*ball.Real, prec int) {
			if z.SetIndeterminate(); degree(x) > 0 {
				elem.Root(c, z, x[0], uint(degree(x)), prec)
			}
		}),
		method("bisection", "one bit a step", linearBits, rootBy(rootByBisection)),
		method("newton", "Newton's iteration for the inverse root, without division, then Karp and Markstein's step", anyBits, rootBy(rootByNewton)),
		method("interpolation", "Newton's iteration for the root itself, from an interpolated start", anyBits, rootBy(rootByInterpolation)),
		method("halley", "Halley's iteration, with bisection as the safeguard", anyBits, rootBy(rootByHalley)),
		method("higher-order", "a fourth-order iteration for the inverse root", anyBits, rootBy(rootByFourthOrder)),
	}
}

func sqrtMethods() []algorithm {
	list := rootMethods()
	list[0].description = "the backend's integer square root"
	list[1].reach = quadraticBits
	return list
}

// degree returns the degree of the root, or 0 if its ball is inexact.
func degree(x []*ball.Real) int64 {
	if len(x) == 1 {
		return 2
	}
	n, _ := x[1].Int64()
	return n
}

func oddDegree(x []*ball.Real) bool { return degree(x)%2 == 1 }

func checkSqrt(c *ball.Context, x []*ball.Real) {
	undefinedIf(c, x[0].Sign() < 0 && !oddDegree(x), "even root of a negative number")
}

func checkRoot(c *ball.Context, x []*ball.Real) {
	undefinedIf(c, domain.HoldsNoInteger(c, x[1]) || x[1].CmpInt64(c, 1) < 0, "the degree must be a positive integer")
	unreachableIf(c, x[1].CmpInt64(c, maxDegree) > 0, "the degree is past 2^24")
	if x[1].IsExact() {
		checkSqrt(c, x)
	}
}

// rootBy takes the sign and a power of 2^n out of x, and recognises an exact root.
func rootBy(k rootKernel) enclosure {
	return func(c *ball.Context, z *ball.Real, args []*ball.Real, prec int) {
		x, n := args[0], degree(args)
		switch {
		case n == 0:
			z.SetIndeterminate()
			return
		case n == 1 || x.Lower().IsZero():
			elem.Root(c, z, x, uint(n), prec) // x itself, or a bound around 0
			return
		}
		shift := x.MidExp() / n
		if shift*n < x.MidExp() {
			shift++
		}
		m := c.Real().SetMid(x)
		k(c, z, m.Abs(m).Mul2Exp(m, -shift*n), n, prec+bits.Len64(uint64(n)))
		// An exact root has 1/n of the length of x, rounded up.
		if length := (m.MidPrec()-1)/int(n) + 1; length <= prec {
			if guess := anchor.Nearest(c, z, length); guess != nil {
				if power := ball.PowUint(c, c.Real(), guess, uint64(n), m.MidPrec()); power.Sub(c, power, m, 64).IsZero() {
					z.Set(guess)
				}
			}
		}
		// The derivative within x is at most the midpoint's root over the least |x|.
		z.AddError(z.Upper().Mul(x.Rad().Quo(x.Lower()))).MulInt64(c, z, int64(x.MidSign()), prec).Mul2Exp(z, shift)
	}
}

// powerIs returns the equation y^n − x = 0.
func powerIs(x *ball.Real, n int64) series.Equation {
	return func(c *ball.Context, d []*ball.Real, y *ball.Real, prec int) {
		last := len(d) - 1
		ball.PowUint(c, d[last], y, uint64(n)-uint64(last), prec)
		for i := last; i > 0; i-- {
			d[i-1].Mul(c, d[i], y, prec)
			for k := range int64(i) {
				d[i].MulInt64(c, d[i], n-k, prec)
			}
		}
		d[0].Sub(c, d[0], x, prec)
	}
}

func rootByBisection(c *ball.Context, z, x *ball.Real, n int64, prec int) {
	if n > 2 {
		powerIs(x, n).Bisect(c, z, c.Real().SetFloat64(0.5), c.Real().SetInt64(1), prec)
		return
	}
	// A square root needs only shifts and subtractions. Before the step for bit i,
	// u has the root's higher bits, rest is the square's excess over u², and twice is u·2^(i+1).
	rest, twice := x.MidInt(c, new(big.Int), 2*int64(prec)), new(big.Int)
	for i := prec - 1; i >= 0 && c.Err() == nil; i-- {
		// (u + 2^i)² − u² = twice + 4^i
		fits := rest.Cmp(twice.SetBit(twice, 2*i, 1)) >= 0
		if fits {
			rest.Sub(rest, twice)
		}
		if twice.SetBit(twice, 2*i, 0).Rsh(twice, 1); fits {
			twice.SetBit(twice, 2*i, 1)
		}
	}
	z.SetInt(twice).AddError(ball.Pow2(0)).Mul2Exp(z, -int64(prec))
}

func rootByHalley(c *ball.Context, z, x *ball.Real, n int64, prec int) {
	powerIs(x, n).Halley(c, z, c.Real().SetFloat64(0.5), c.Real().SetInt64(1), prec)
}

func rootByInterpolation(c *ball.Context, z, x *ball.Real, n int64, prec int) {
	// Each parabola is within 1/32 of the root, as the solver confirms.
	f := x.MidFloat64()
	start := (23 + (95-28*f)*f) / 90
	if n > 2 {
		// A chord gives t near log₂(x)/n, and a parabola 2^t.
		t := (float64(x.MidExp()) + 2*significand(c, x) - 2) / float64(n)
		start = 1 + (4+t)*t/6
	}
	a, b := around(c, c.Real().SetFloat64(start), c.Real().SetFloat64(1.0/32))
	powerIs(x, n).Newton(c, z, a, b, prec)
}

// significand estimates x scaled into [1/2, 1).
func significand(c *ball.Context, x *ball.Real) float64 {
	return c.Real().Mul2Exp(x, -x.MidExp()).MidFloat64()
}

// inverseRoot sets z to x^(−1/n), multiplying the bits by order at each step. For
// any r > 0 and y = 1 − x·r^n, it is r·(1 − y)^(−1/n). That binomial series has
// coefficients of at most 1, so for |y| ≤ 1/2 its rest is at most twice the next power.
func inverseRoot(c *ball.Context, z, x *ball.Real, n int64, order, prec int) *ball.Real {
	if rough := aim(prec)/order + bits.Len64(uint64(n)) + 2; rough > seedBits && rough < prec {
		inverseRoot(c, z, x, n, order, rough).SetMid(z)
	} else {
		z.SetFloat64(math.Exp2(-(float64(x.MidExp()) + math.Log2(significand(c, x))) / float64(n)))
	}
	y := ball.PowUint(c, c.Real(), z, uint64(n), prec)
	if y.Mul(c, y, x, prec).Neg(y).AddInt64(c, y, 1, prec); y.Upper().Exp() >= 0 {
		return z.SetIndeterminate()
	}
	rest, short := y.Upper().Pow(uint64(order)).Mul2Exp(1), prec-leadingZeros(y, prec-guardBits)
	sum := series.Direct(c, c.Real(), y, order-1, func(k int) (p, q int64) { return n*int64(k) + 1, n * int64(k+1) }, short)
	sum.Mul(c, sum, y, short).QuoInt64(c, sum, n, short).AddError(rest)
	return z.Add(c, z, sum.Mul(c, sum, z, short), prec)
}

func rootByFourthOrder(c *ball.Context, z, x *ball.Real, n int64, prec int) {
	ball.PowUint(c, z, inverseRoot(c, c.Real(), x, n, 4, prec), uint64(n-1), prec).Mul(c, z, x, prec)
}

// rootByNewton spends its last doubling on the root itself. With u = root^(1−n) and
// s = x·u to half the bits, the mean value theorem gives root = s + (x − s^n)·u·(1+δ)^(1−n)/n,
// where |δ| is at most the relative error of s. That power is within 2n·|δ| of 1 if n·|δ| ≤ 1/2.
func rootByNewton(c *ball.Context, z, x *ball.Real, n int64, prec int) {
	half := prec/2 + 2*bits.Len64(uint64(n)) + guardBits
	u := ball.PowUint(c, c.Real(), inverseRoot(c, c.Real(), x, n, 2, half), uint64(n-1), half)
	s := c.Real().Mul(c, c.Real().Round(x, half), u, half)
	drift := s.Rad().Quo(s.Lower()).Mul(ball.NewMag(uint64(n), 1))
	if drift.Exp() > 0 {
		z.SetIndeterminate()
		return
	}
	ball.PowUint(c, z, s.SetMid(s), uint64(n), prec).Sub(c, x, z, half)
	z.Mul(c, z, u.AddError(u.Upper().Mul(drift)), half).QuoInt64(c, z, n, half).Add(c, s, z, prec)
}
