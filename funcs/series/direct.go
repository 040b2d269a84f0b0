package series

import (
	"math/bits"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Direct sets z to the sum of t(k)·x^k for 0 ≤ k < n, forming each term from the
// one before: n products, which get shorter as the terms fall. It suits a few
// terms, or a short x.
//
// The finite sum is proven. A bound on the terms left out is the caller's to add.
func Direct[T ball.Number[T]](c *ball.Context, z, x T, n int, ratio Ratio, prec int) T {
	defer c.Release(c.Mark())
	wp := min(prec, ball.Exact/2) + 2*bits.Len(uint(max(n, 0))) + 2
	term := ball.Temp[T](c).SetInt64(int64(max(0, min(n, 1))))
	sum := ball.Temp[T](c).Set(term)
	for k := 1; k < n; k++ {
		if job.Of(c).Stopped() {
			return z.SetIndeterminate()
		}
		p, q := ratio(k)
		short := precWithin(term.Upper().Mul(x.Upper()), sum.Upper(), wp)
		term.Mul(c, term, x, short).MulInt64(c, term, p, short).QuoInt64(c, term, q, short)
		sum.Add(c, sum, term, wp)
	}
	return z.Round(sum, prec)
}

// precWithin returns the precision that a part needs for a whole of prec bits.
func precWithin(part, whole ball.Mag, prec int) int {
	spare := max(0, min(whole.Exp()-part.Exp(), int64(prec)))
	return max(prec-int(spare), leastBits)
}
