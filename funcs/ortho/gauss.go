package ortho

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/frame"
	"github.com/lastdigit-go/lastdigit/funcs/ortho/internal/classical"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// mostNodes keeps neighbouring nodes far apart on float64's scale.
const mostNodes = 1 << 22

// GaussLegendre returns the n nodes of Gauss–Legendre quadrature on [−1, 1], in
// rising order, and their weights. Each is rounded to nearest even at prec bits
// (64 if prec is 0), with its Acc true. There may be up to 2^22 nodes.
func GaussLegendre(n int, prec uint, opts ...lastdigit.Option) (nodes, weights []*big.Float, err error) {
	c := ball.NewContext(opts...)
	defer c.Close()
	j := job.Of(c)
	if prec == 0 {
		prec = 64
	}
	switch {
	case n < 1:
		j.FailDomain("the number of nodes is not positive")
	case n > mostNodes:
		j.FailLimit("more than 2^22 nodes")
	case j.FitsEstimate(float64(n)*float64(prec)) && j.FitsEstimate(4*float64(prec)) && j.Hold(job.ListBytes(2*n, float64(prec))):
		q := &quadrature{n, int(prec), newFloats(n, prec), newFloats(n, prec), j.Begin("Gauss–Legendre nodes", float64((n+1)/2))}
		if frame.For(c, (n+1)/2, q.fill); !j.Failed() {
			return q.nodes, q.weights, nil
		}
	}
	return nil, nil, j.ErrIn("ortho.GaussLegendre")
}

func newFloats(n int, prec uint) []*big.Float {
	floats := make([]*big.Float, n)
	for i := range floats {
		floats[i] = new(big.Float).SetPrec(prec)
	}
	return floats
}

type quadrature struct {
	n, prec        int
	nodes, weights []*big.Float
	meter          *job.Meter
}

// fill computes the k-th largest node and its mirror image.
func (q *quadrature) fill(c *ball.Context, k int) {
	// Only the weights for n ≤ 2 are known to be dyadic; any other tie is reported.
	_ = c.Refine(q.prec, 4*q.prec+1024, func(prec int) bool { // the context keeps the error
		x, weight := q.enclose(c, k, prec)
		return weight.Float(c, q.weights[k]) && weight.Float(c, q.weights[q.n-1-k]) &&
			x.Float(c, q.nodes[q.n-1-k]) && x.Neg(x).Float(c, q.nodes[k])
	})
	q.meter.Add(1)
}

// guess approximates the node at a whole k, and a point between two nodes at a half.
func (q *quadrature) guess(k float64) float64 {
	n := float64(q.n)
	return math.Cos(math.Pi*(k+0.75)/(n+0.5)) * (1 - (n-1)/(8*n*n*n))
}

// enclose returns balls around the k-th largest node and its weight.
func (q *quadrature) enclose(c *ball.Context, k, prec int) (x, weight *ball.Real) {
	prec += 6 * bits.Len(uint(q.n))
	if x = c.Real(); 2*k+1 < q.n {
		q.approach(c, x.SetFloat64(q.guess(float64(k))), prec)
	}
	return x, q.certify(c, x, k, prec)
}

// certify widens an exact x until it holds node k, and returns the weight,
// 2·(1−x²)/(n·P_(n−1)(x))². That is indeterminate if x was too far off.
func (q *quadrature) certify(c *ball.Context, x *ball.Real, k, prec int) *ball.Real {
	n := ball.NewMag(uint64(q.n), 0)
	weight, step, previous := c.Real(), c.Real(), c.Real()
	// Some root of a polynomial of degree n lies within n Newton steps of any point.
	// The windows of different k are disjoint, so with a root in each, this is root k.
	q.newtonStep(c, step, previous, x, prec)
	x.AddError(step.Upper().Mul(n))
	if x.Cmp(c, step.SetFloat64(q.guess(float64(k)+0.5))) <= 0 || x.Cmp(c, step.SetFloat64(q.guess(float64(k)-0.5))) >= 0 || 2*k+1 < q.n && x.Sign() <= 0 {
		return weight.SetIndeterminate()
	}
	if q.n == 2 {
		return weight.SetInt64(1)
	}
	// On [−1, 1], the slope of P_(n−1) is below n².
	previous.AddError(x.Rad().Mul(n).Mul(n)).MulInt64(c, previous, int64(q.n), prec)
	weight.SetInt64(1).SubMul(c, x, x, prec).Quo(c, weight, previous.Mul(c, previous, previous, prec), prec)
	return weight.Mul2Exp(weight, 1)
}

// approach moves the exact x to within about 2^−prec of its root. Next to ±1 a
// Newton step squares the error and multiplies it by up to n².
func (q *quadrature) approach(c *ball.Context, x *ball.Real, prec int) {
	defer c.Release(c.Mark())
	step, previous, loss := c.Real(), c.Real(), 2*bits.Len(uint(q.n))
	if half := (prec+loss)/2 + 4; prec > 64+2*loss {
		q.approach(c, x, half)
	}
	for range 8 { // more than the guess needs; enclose checks the outcome
		q.newtonStep(c, step, previous, x, prec)
		if x.SetMid(x.Sub(c, x, step, prec)); step.Upper().Exp() < -int64(prec+loss)/2 {
			return
		}
	}
}

// newtonStep sets step to P_n(x)/P_n′(x) and previous to P_(n−1)(x), using
// (x² − 1)·P_n′ = n·(x·P_n − P_(n−1)).
func (q *quadrature) newtonStep(c *ball.Context, step, previous, x *ball.Real, prec int) {
	defer c.Release(c.Mark())
	classical.Enclose(c, step, Legendre().member(uint64(q.n)), x, prec)
	classical.Enclose(c, previous, Legendre().member(uint64(q.n-1)), x, prec)
	slope := c.Real().Neg(previous).AddMul(c, x, step, prec)
	step.Mul(c, step, c.Real().SetInt64(-1).AddMul(c, x, x, prec), prec)
	step.Quo(c, step, slope.MulInt64(c, slope, int64(q.n), prec), prec)
}
