package frame

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A Constant holds the most precise enclosure computed so far.
type Constant struct{ cell run.Cache[*ball.Real] }

// Shared returns an enclosure of at least prec bits, which the caller must not change.
func (k *Constant) Shared(c *ball.Context, prec int, compute func(c *ball.Context, z *ball.Real, prec int)) *ball.Real {
	value, held := k.cell.Load()
	if held >= max(prec, 1) {
		return value
	}
	j, value := job.Of(c), new(ball.Real)
	// Every constant ends in a whole product or quotient, so it need not start to find out.
	if !j.Fits(int64(prec)) || !j.Affords(job.WorkSpace(2*int64(prec))) {
		return value.SetIndeterminate()
	}
	// The margin serves a retry, and makes creeping demands cost a geometric sum.
	size := max(prec+128, held+held/4)
	if !j.Spares(job.WorkSpace(int64(size))) {
		size = prec + 128
	}
	size = max(prec, int(min(int64(size), j.MaxBits()/4)), 1)
	mark := c.Mark()
	compute(c, value, size+16)
	if c.Release(mark); j.Failed() {
		return value.SetIndeterminate()
	}
	k.cell.Grow(j.Budget(), value, size, int64(size/8))
	return value
}

// Holds reports whether Shared has prec bits without computing anything.
func (k *Constant) Holds(prec int) bool {
	_, held := k.cell.Load()
	return held >= max(prec, 1)
}
