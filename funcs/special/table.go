package special

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/bernoulli"
	"github.com/lastdigit-go/lastdigit/internal/run"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A realTable caches the start of a sequence of balls, each of tableBits bits.
type realTable struct{ cell run.Cache[[]*ball.Real] }

// first returns at least n entries, which the caller must not change, or nil if
// they do not serve the precision or come near the job's limits.
func (t *realTable) first(c *ball.Context, n, prec int, entry func(z *ball.Real, i int)) []*ball.Real {
	held, _ := t.cell.Load()
	j := job.Of(c)
	switch {
	case prec > tableBits || j.MaxBits() < 8*tableBits:
		return nil
	case n <= len(held):
		return held
	}
	bytes := job.ListBytes(n, tableBits)
	if !j.Spares(bytes) {
		return nil
	}
	grown := append(make([]*ball.Real, 0, n), held...)
	for i := len(held); i < n; i++ {
		z := new(ball.Real)
		if entry(z, i); j.Stopped() {
			return nil
		}
		grown = append(grown, z)
	}
	t.cell.Grow(j.Budget(), grown, n, bytes)
	return grown
}

var stirlingTable realTable

// coefficients gives c(k) = B(2k)/(2k·(2k − 1)), for k ≥ 1.
type coefficients struct {
	even   []*big.Rat
	cached []*ball.Real
}

// newCoefficients prepares those up to c(n), and reports false if the context fails.
func newCoefficients(c *ball.Context, n, prec int) (coefficients, bool) {
	exact := coefficients{even: bernoulli.Even(c, n)}
	if exact.even == nil {
		return exact, false
	}
	cached := stirlingTable.first(c, n, prec, func(z *ball.Real, i int) { exact.at(c, z, i+1, tableBits) })
	return coefficients{exact.even, cached}, true
}

// at returns c(k), in room or else in a ball that the caller must not change.
func (s coefficients) at(c *ball.Context, room *ball.Real, k, prec int) *ball.Real {
	if s.cached != nil {
		return s.cached[k-1]
	}
	defer c.Release(c.Mark())
	den := c.Real().SetInt(s.even[k].Denom())
	den.MulInt64(c, den, 2*int64(k)*int64(2*k-1), ball.Exact)
	return room.Quo(c, room.SetInt(s.even[k].Num()), den, prec)
}

// log2 estimates log₂|B(2k)|.
func (s coefficients) log2(k int) float64 {
	return float64(s.even[k].Num().BitLen() - s.even[k].Denom().BitLen())
}
