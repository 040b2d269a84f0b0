package ball

import (
	"math/bits"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// PowUint sets z to x^n by squaring. It is exact if prec holds the result.
func PowUint[T Number[T]](c *Context, z, x T, n uint64, prec int) T {
	if n == 0 {
		if !x.IsFinite() {
			return z.SetIndeterminate()
		}
		return z.SetInt64(1)
	}
	defer c.Release(c.Mark())
	wp := min(prec, Exact) + bits.Len64(n) + 5
	if re, im := x.Parts(); im == nil && n > 1 && int64(wp) > job.Of(c).MaxBits() {
		// The power of an odd number of m bits has more than n·(m−1).
		if !job.Of(c).FitsEstimate(min(float64(wp), float64(n)*float64(re.MidPrec()-1))) {
			return z.SetIndeterminate()
		}
	}
	t := Temp[T](c).Set(x)
	for i := bits.Len64(n) - 2; i >= 0; i-- {
		if t.Mul(c, t, t, wp); n>>uint(i)&1 == 1 {
			t.Mul(c, t, x, wp)
		}
	}
	return z.Round(t, prec)
}
