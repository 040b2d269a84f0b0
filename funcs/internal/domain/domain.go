// Package domain has the tests by which an enclosure proves that its arguments lie
// outside the function's domain, and reports that to the rounding loop.
package domain

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Reject sets z to the indeterminate ball. If it is proven that the function has no
// value at any point of its arguments, it notes the cause. The context does not fail.
func Reject[T ball.Number[T]](c *ball.Context, z T, proven bool, cause string) T {
	if proven {
		job.Of(c).NoteCause(cause)
	}
	return z.SetIndeterminate()
}

// HoldsNoInteger reports whether it is proven that no point of x is an integer.
func HoldsNoInteger(c *ball.Context, x *ball.Real) bool {
	defer c.Release(c.Mark())
	// The distance from the truncated midpoint must lie strictly between 0 and 1.
	gap := c.Real()
	if x.MidExp() > 0 {
		gap.Round(x, int(min(x.MidExp(), ball.Exact))).SetMid(gap)
	}
	gap.Sub(c, x, gap, ball.Exact)
	return gap.Sign() != 0 && gap.Abs(gap).CmpInt64(c, 1) < 0
}

// BeyondOne reports whether it is proven that |x| > 1.
func BeyondOne(c *ball.Context, x *ball.Real) bool {
	return x.CmpInt64(c, 1) > 0 || x.CmpInt64(c, -1) < 0
}
