package series

import (
	"math/bits"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A Split is a series whose k-th term, from k = 0, is
//
//	a(k) · p(0)/q(0) · … · p(k)/q(k) · x^k
//
// to be summed by binary splitting. That takes nearly linear time when a, p, q
// and x are short exact numbers.
//
// Given true values of a, p and q, the finite sum is proven. A bound on the terms
// left out is the caller's to add.
type Split[T ball.Number[T]] struct {
	// Term sets a, p and q, which arrive as 1, to their values at k. It may be
	// called from several goroutines, each with its own context.
	Term func(c *ball.Context, k int, a, p, q T)

	// X is x. Nil means 1.
	X T

	// Decay, if not nil, estimates by how many bits the terms from k on fall
	// below the sum, so that they can be formed at lower precision. A poor
	// estimate widens the result but cannot make it wrong.
	Decay func(k int) float64

	// Stage, if not empty, names the sum in progress reports.
	Stage string
}

// Sum sets z to the sum of the first n terms.
func (s Split[T]) Sum(c *ball.Context, z T, n, prec int) T {
	defer c.Release(c.Mark())
	den := ball.Temp[T](c)
	s.Fraction(c, z, den, n, prec)
	return z.Quo(c, z, den, prec)
}

// Fraction is Sum without the last division: the sum lies in num/den.
func (s Split[T]) Fraction(c *ball.Context, num, den T, n, prec int) {
	defer c.Release(c.Mark())
	root := newTree(c, s, nil, n, prec).run(c, n)
	num.Swap(root.t)
	den.Swap(root.q)
}

// SumWithInner sets z to the sum of the first n terms, and weighted to the same
// sum with term k multiplied by r(0)/q(0) + … + r(k)/q(k): Haible and
// Papanikolaou's inner-sum form. The function inner sets r to r(k), and is
// called as Term is. Decay is not used.
func (s Split[T]) SumWithInner(c *ball.Context, z, weighted T, inner func(c *ball.Context, k int, r T), n, prec int) {
	defer c.Release(c.Mark())
	s.Decay = nil
	tree := newTree(c, s, inner, n, prec)
	root, wp := tree.run(c, n), tree.prec
	// Putting q(k) + ε·r(k) for q(k) makes the weighted sum −d(t/q)/dε at 0.
	sum := root.t.Quo(c, root.t, root.q, wp)
	weighted.Quo(c, root.dt.SubMul(c, sum, root.dq, wp).Neg(root.dt), root.q, prec)
	z.Round(sum, prec)
}

// A node sums a range of terms as if it began the series. For some nonzero
// number λ, λ·q holds the product of its q(k), λ·p that of its p(k), and λ·t
// the sum times the former. With an inner sum, λ is 1, and dq and dt are the
// derivatives of q and t.
type node[T ball.Number[T]] struct{ p, q, t, dq, dt T }

type tree[T ball.Number[T]] struct {
	Split[T]
	inner   func(c *ball.Context, k int, r T)
	squares []T // X^(2^i)
	n, prec int
	meter   *job.Meter

	// Ranges of up to runTerms are summed on integers, where X is x·2^−shift.
	runTerms, shift int
	x               integer
}

func newTree[T ball.Number[T]](c *ball.Context, s Split[T], inner func(*ball.Context, int, T), n, prec int) *tree[T] {
	t := &tree[T]{Split: s, inner: inner, n: n, prec: min(prec, ball.Exact/2) + 2*bits.Len(uint(n)) + 8}
	if s.Stage != "" && prec >= reportBits {
		t.meter = job.Of(c).Begin(s.Stage, float64(n)*2*forkDepth)
	}
	for square, i := s.X, 0; s.X != nil && i < bits.Len(uint(max(n, 1)-1)); i++ {
		if i > 0 {
			square = ball.Temp[T](c).Mul(c, square, square, t.precAt(1<<i))
		}
		t.squares = append(t.squares, square)
	}
	return t
}

func (t *tree[T]) newNode(c *ball.Context) node[T] {
	z := node[T]{p: ball.Temp[T](c), q: ball.Temp[T](c), t: ball.Temp[T](c)}
	if t.inner != nil {
		z.dq, z.dt = ball.Temp[T](c), ball.Temp[T](c)
	}
	return z
}

func (t *tree[T]) run(c *ball.Context, n int) node[T] {
	root := t.newNode(c)
	if root.q.SetInt64(1); n > 0 {
		t.planRuns(c, root)
		t.sum(c, root, 0, n, 0)
	}
	t.meter.End()
	return root
}

// precAt returns the precision for a factor of the terms from k on.
func (t *tree[T]) precAt(k int) int {
	if t.Decay == nil || k == 0 {
		return t.prec
	}
	if decay := t.Decay(k); decay > 0 {
		return max(t.prec-int(min(decay, float64(t.prec))), min(t.prec, 2*leastBits))
	}
	return t.prec
}

// sum sets z for the terms from start up to end.
func (t *tree[T]) sum(c *ball.Context, z node[T], start, end, depth int) {
	if end-start == 1 {
		t.leaf(c, z, start)
		return
	}
	if end-start <= t.runTerms && t.sumRun(c, z, start, end) {
		return
	}
	if job.Of(c).Stopped() {
		z.t.SetIndeterminate()
		return
	}
	defer c.Release(c.Mark())
	mid := start + (end-start)/2
	if t.X != nil {
		mid = start + 1<<(bits.Len(uint(end-start-1))-1)
	}
	right := t.newNode(c)
	parallel := depth < forkDepth && t.prec >= forkBits
	if parallel {
		c.Fork(func(c *ball.Context) { t.sum(c, z, start, mid, depth+1) },
			func(c *ball.Context) { t.sum(c, right, mid, end, depth+1) })
	} else {
		t.sum(c, z, start, mid, depth+1)
		t.sum(c, right, mid, end, depth+1)
	}
	t.merge(c, z, right, start, mid, end)
	if depth < forkDepth {
		t.meter.Add(float64(end - start))
	} else if depth == forkDepth {
		t.meter.Add(float64(end-start) * forkDepth)
	}
}

func (t *tree[T]) leaf(c *ball.Context, z node[T], k int) {
	defer c.Release(c.Mark())
	t.Term(c, k, z.t.SetInt64(1), z.p.SetInt64(1), z.q.SetInt64(1))
	z.t.Mul(c, z.t, z.p, t.prec)
	if t.inner != nil {
		t.inner(c, k, z.dq)
		z.dt.SetInt64(0)
	}
}

// merge appends right, which it destroys, to z.
func (t *tree[T]) merge(c *ball.Context, z, right node[T], start, mid, end int) {
	prec, rightPrec := t.precAt(start), t.precAt(mid)
	link := z.p
	if t.X != nil {
		link = ball.Temp[T](c).Mul(c, link, t.squares[bits.TrailingZeros(uint(mid-start))], rightPrec)
	}
	if t.inner != nil {
		z.dt.Mul(c, z.dt, right.q, prec).AddMul(c, z.t, right.dq, prec).AddMul(c, link, right.dt, prec)
		z.dq.Mul(c, z.dq, right.q, prec).AddMul(c, z.q, right.dq, prec)
	} else if !right.q.IsExact() {
		// A short q on the right must not blur the left's terms. Scaling the node
		// by mid(q)/q makes q exact, and is within rad(q)/|q| of scaling by 1.
		relative := right.q.Rad().Quo(right.q.Lower())
		right.t.AddError(right.t.Upper().Mul(relative))
		right.p.AddError(right.p.Upper().Mul(relative))
		if right.q.SetMid(right.q); relative.IsInf() {
			right.t.SetIndeterminate()
		}
	}
	z.t.Mul(c, z.t, right.q, prec).Add(c, z.t, right.t.Mul(c, right.t, link, rightPrec), prec)
	z.q.Mul(c, z.q, right.q, prec)
	if end < t.n {
		z.p.Mul(c, z.p, right.p, t.precAt(end))
	}
}
