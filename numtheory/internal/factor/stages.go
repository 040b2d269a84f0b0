package factor

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/exact/montgomery"
)

// A trial multiplies a point of one group by every small prime, hoping to reach
// the identity modulo one prime factor and not the others. Its methods return
// the divisor that came up, which may be trivial, or nil to go on.
type trial struct {
	*search
	ring  *montgomery.Ring
	group montgomery.Group
	plan  *plan
}

func (t *trial) run(p *montgomery.Point) *big.Int {
	if d := t.normalize(p); d != nil {
		return d
	}
	for _, k := range t.plan.chunks {
		p, _ = montgomery.Ladder(t.group, p, k, t.stopped)
		if d := t.check(t.group.Distance(p)); d != nil {
			return d
		}
		if d := t.normalize(p); d != nil {
			return d
		}
	}
	return t.stageTwo(p)
}

func (t *trial) check(x montgomery.Residue) *big.Int {
	if d := t.ring.GCD(x); !isOne(d) || t.stopped() {
		return d
	}
	return nil
}

// normalize scales the points to Z = 1 with a single inversion.
func (t *trial) normalize(points ...*montgomery.Point) *big.Int {
	r := t.ring
	one := r.Of(1)
	running := slices.Clone(one)
	for _, p := range points {
		r.Mul(p.X, p.X, running)
		r.Mul(running, running, p.Z)
	}
	if !r.Invert(running) {
		return r.GCD(running)
	}
	for _, p := range slices.Backward(points) {
		r.Mul(p.X, p.X, running)
		r.Mul(running, running, p.Z)
		copy(p.Z, one)
	}
	return nil
}

// progression returns a function that yields first, second, second + step and
// so on, each a point of its own. Second must be first + step.
func (t *trial) progression(first, second, step *montgomery.Point) func() *montgomery.Point {
	return func() *montgomery.Point {
		current, third := first, second.Clone()
		t.group.Add(third, second, step, first)
		first, second = second, third
		return current
	}
}

// stageTwo looks for one more prime m·stride ± b in the order of p: the points
// m·stride·p and b·p then have the same X.
func (t *trial) stageTwo(p *montgomery.Point) *big.Int {
	r, plan := t.ring, t.plan
	double, triple := montgomery.Ladder(t.group, p, big.NewInt(2), t.stopped)
	nextOdd := t.progression(p.Clone(), triple, double)
	babies := make([]*montgomery.Point, 0, len(plan.babies)+1)
	for b := 1; len(babies) < len(plan.babies); b += 2 {
		if t.stopped() {
			return nil
		}
		if point := nextOdd(); b == plan.babies[len(babies)] {
			babies = append(babies, point)
		}
	}
	stride, _ := montgomery.Ladder(t.group, p, big.NewInt(int64(plan.stride)), t.stopped)
	if d := t.normalize(append(babies, stride)...); d != nil {
		return d
	}
	first, second := montgomery.Ladder(t.group, stride, big.NewInt(int64(plan.firstGiant)), t.stopped)
	nextGiant := t.progression(first, second, stride)

	// Two products in turn let the processor overlap them.
	product, other, difference := r.Of(1), r.Of(1), r.Zero()
	for batch := range slices.Chunk(plan.pairs, giantBatch) {
		giants := make([]*montgomery.Point, len(batch))
		for i := range giants {
			giants[i] = nextGiant()
		}
		if d := t.normalize(giants...); d != nil {
			return d
		}
		for i := 0; i < len(batch) && !t.stopped(); i++ {
			for w, set := range batch[i] {
				for ; set != 0; set &= set - 1 {
					r.Sub(difference, giants[i].X, babies[64*w+bits.TrailingZeros64(set)].X)
					r.Mul(product, product, difference)
					product, other = other, product
				}
			}
		}
		r.Mul(product, product, other)
		if d := t.check(product); d != nil {
			return d
		}
	}
	return nil
}
