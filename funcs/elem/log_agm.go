package elem

import (
	"math/bits"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// meanPays reports whether logByAGM beats logCorrected without a table, for a
// logarithm with the given leading zeros. It does only if π and log 2 cost
// nothing, and if slices cannot keep more cores busy than its one chain of roots.
func meanPays(c *ball.Context, zeros, prec int) bool {
	if prec < agmBits || zeros > burstDepth || (prec < loneBits && job.Of(c).Pool().Size() > 1) {
		return false
	}
	wp := meanPrecision(prec + zeros + 2)
	return cached.pi.Holds(wp) && cached.ln2.Holds(wp)
}

// meanPrecision is the working precision of logOfScaled.
func meanPrecision(prec int) int { return prec + 2*bits.Len(uint(prec)) }

// logByAGM sets z to log x with prec bits after the point, for x from 0.7 to 1.42.
func logByAGM(c *ball.Context, z, x *ball.Real, prec int) *ball.Real {
	shift, wp := logOfScaled(c, z, x, prec), meanPrecision(prec)
	return z.SubMul(c, Ln2(c, c.Real(), wp), c.Real().SetInt64(shift), wp)
}

// logOfScaled sets z to log(x·2^shift), for Re x > 0 and |x| from 0.7 to 1.42, with
// a shift of its choice.
func logOfScaled[T ball.Number[T]](c *ball.Context, z, x T, prec int) (shift int64) {
	shift = int64(prec/2 + bits.Len(uint(prec)) + 4)
	logOfShifted(c, z, x, shift, meanPrecision(prec))
	return shift
}

// logOfShifted takes any shift ≥ 5. For k = 4/(x·2^shift), DLMF 19.8.5 and 19.12.1 give
//
//	π/(2·agm(1, k)) = log(4/k) + Σ c(m)·k^2m·(log(1/k) + d(m)), over m ≥ 1,
//
// with c(m) ≤ 1/4 and 0 < d(m) < log 4. The sum is below |k|²·(shift + 2).
func logOfShifted[T ball.Number[T]](c *ball.Context, z, x T, shift int64, prec int) {
	k := ball.Temp[T](c).Inv(c, x, prec)
	AGM(c, z, ball.Temp[T](c).SetInt64(1), k.Mul2Exp(k, 2-shift), prec)
	z.Inv(c, z, prec).MulReal(c, z, Pi(c, c.Real(), prec), prec).Mul2Exp(z, -1)
	z.AddError(k.Upper().Pow(2).Mul(ball.NewMag(uint64(shift+2), 0)))
}
