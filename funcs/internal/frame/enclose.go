package frame

import (
	"fmt"
	"math/big"
	"sync/atomic"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Integer returns the integer that x is known to enclose. If x is too wide to
// tell, it fails the context.
func Integer(c *ball.Context, x *ball.Real) *big.Int {
	n := new(big.Int)
	if !x.IsFinite() || !x.Rad().Less(ball.Pow2(-1)) {
		c.Fail(fmt.Errorf("%w: the enclosure holds more than one integer", lastdigit.ErrUndecided))
		return n
	}
	// The integer nearest to the midpoint m is ±⌊(⌊2|m|⌋ + 1)/2⌋.
	n.Abs(x.MidInt(c, n, 1))
	if job.Of(c).Rsh(n, n.Add(n, big.NewInt(1)), 1); x.MidSign() < 0 {
		n.Neg(n)
	}
	return n
}

// For runs step(0) to step(n − 1), started in order, on all the job's cores. It
// starts none once the context has failed.
func For(c *ball.Context, n int, step func(c *ball.Context, i int)) {
	var next atomic.Int64
	var drain func(c *ball.Context, workers int)
	drain = func(c *ball.Context, workers int) {
		if workers > 1 {
			c.Fork(func(c *ball.Context) { drain(c, 1) }, func(c *ball.Context) { drain(c, workers-1) })
			return
		}
		for i := int(next.Add(1)) - 1; i < n && c.Err() == nil; i = int(next.Add(1)) - 1 {
			mark := c.Mark()
			step(c, i)
			c.Release(mark)
		}
	}
	drain(c, min(n, job.Of(c).Pool().Size()))
}
