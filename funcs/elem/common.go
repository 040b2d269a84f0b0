package elem

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// boundBits is the precision of a value that serves only as a radius.
const boundBits = 32

// refused reports whether a function should give up before it starts.
func refused(c *ball.Context, x *ball.Real, prec int) bool {
	j := job.Of(c)
	return !x.IsFinite() || j.Failed() || (int64(prec) > j.MaxBits() && !j.Fits(int64(prec)))
}

// fork runs a and b, side by side if the precision repays a goroutine.
func fork(c *ball.Context, prec int, a, b func(*ball.Context)) {
	if prec >= forkBits {
		c.Fork(a, b)
		return
	}
	a(c)
	b(c)
}

// forkArithmetic is fork for a few long products, quotients or roots.
func forkArithmetic(c *ball.Context, prec int, a, b func(*ball.Context)) {
	if prec >= loneBits {
		prec = 0
	}
	fork(c, prec, a, b)
}

// begin starts a stage of progress, if the precision makes it long enough to report.
func begin(c *ball.Context, stage string, steps, prec int) *job.Meter {
	if prec < reportBits {
		return nil
	}
	return job.Of(c).Begin(stage, float64(steps))
}

// midpoint returns the exact midpoint of x, which the caller must not change.
func midpoint(c *ball.Context, x *ball.Real) *ball.Real {
	if x.IsExact() {
		return x
	}
	return c.Real().SetMid(x)
}

// negligible reports whether |x|^power is below 2^−prec, and |x| below 1/4.
func negligible(x *ball.Real, power, prec int) bool {
	return x.MidExp() < -1 && x.Upper().Exp() < -max(1, int64(prec/power))
}

// nearIdentity sets z to x plus a term of size at most |x|³ with the sign of
// sign·x. That encloses sin, atan, tanh and asinh (sign −1), and tan, asin,
// sinh and atanh (sign 1), for |x| < 1/4: in each, the x³ term has a
// coefficient of 1/6 or 1/3, and those after it add up to under |x|³/15.
func nearIdentity(z, x *ball.Real, sign, prec int) *ball.Real {
	cube, side := x.Upper().Pow(3), sign*x.Sign()
	return z.Round(x, prec).AddSignedError(cube, side)
}

// nearOne sets z to 1 plus a term of size at most x² and the given sign. That
// encloses cos (sign −1) and cosh (sign 1) for |x| < 1/4.
func nearOne(z, x *ball.Real, sign int) {
	square, side := x.Upper().Pow(2), sign*x.Sign()*x.Sign()
	z.SetInt64(1).AddSignedError(square, side)
}

// leadingZeros returns how many bits after the point of x's midpoint are 0, up to limit.
func leadingZeros(x *ball.Real, limit int) int {
	return int(max(0, min(-x.MidExp(), int64(limit))))
}

// integerBits returns the length of the integer part of x's midpoint, up to limit.
func integerBits(x *ball.Real, limit int) int {
	return int(max(0, min(x.MidExp(), int64(limit))))
}

// withSign sets z to x, negated if sign is negative.
func withSign(z, x *ball.Real, sign int) *ball.Real {
	if sign < 0 {
		return z.Neg(x)
	}
	return z.Set(x)
}

// isPowerOfTwo reports whether x is exactly 2^(x.MidExp()−1).
func isPowerOfTwo(x *ball.Real) bool { return x.IsExact() && x.MidPrec() == 1 && x.MidSign() > 0 }

// equalExactly reports whether x and y are the same exact number.
func equalExactly(c *ball.Context, x, y *ball.Real) bool {
	return x.IsExact() && y.IsExact() && x.Cmp(c, y) == 0
}
