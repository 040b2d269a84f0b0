package series

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Horner sets z to the sum of a(k)·x^k for 0 ≤ k < n, in n products. The
// function coefficient must set a to a ball around a(k); it is called with k
// falling.
//
// Given true coefficients, the finite sum is proven. A bound on the terms left
// out is the caller's to add.
func Horner[T ball.Number[T]](c *ball.Context, z, x T, n int, coefficient func(a T, k int), prec int) T {
	defer c.Release(c.Mark())
	sum, a := ball.Temp[T](c), ball.Temp[T](c)
	for k := n - 1; k >= 0; k-- {
		if job.Of(c).Stopped() {
			return z.SetIndeterminate()
		}
		coefficient(a, k)
		sum.Mul(c, sum, x, prec).Add(c, sum, a, prec)
	}
	return z.Set(sum)
}
