package realroot

import (
	"math"
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// BoundExp returns an e such that every complex root of f is below 2^e in
// magnitude. With all roots at zero it returns 0.
func BoundExp(f intpoly.Poly) int64 {
	return boundExp(f, func(c *big.Int) bool { return c.Sign() != 0 })
}

// boundExp returns an e such that from |x| = 2^e on, the leading term outweighs
// all the terms that count: the one k places down is under 2^−k of it.
func boundExp(f intpoly.Poly, counts func(*big.Int) bool) int64 {
	e := int64(math.MinInt64)
	for i, c := range f[:f.Degree()] {
		if counts(c) {
			ratioBits, k := int64(c.BitLen()-f.Lead().BitLen()+1), int64(f.Degree()-i)
			if ratioBits > 0 {
				ratioBits += k - 1 // so that the quotient rounds up
			}
			e = max(e, ratioBits/k+1)
		}
	}
	if e == math.MinInt64 {
		return 0
	}
	return e
}

// isolate returns a cell for each real root of a square-free f, in rising order.
func isolate(j *job.Job, f intpoly.Poly) []cell {
	var zero, negative, positive []cell
	if f[0].Sign() == 0 {
		f, zero = f[1:], []cell{{index: new(big.Int), exact: true}}
	}
	if mirror := intpoly.Reflect(f); intpoly.Compare(mirror, f) == 0 {
		positive = positiveRoots(j, f)
		negative = slices.Clone(positive)
	} else {
		j.Pool().Fork(
			func() { negative = positiveRoots(j, mirror) },
			func() { positive = positiveRoots(j, f) })
	}
	slices.Reverse(negative)
	for i, c := range negative {
		negative[i].index = new(big.Int).Neg(c.upperEnd().index)
	}
	return slices.Concat(negative, zero, positive)
}

// signChanges counts the changes of sign along a sequence, skipping zeros.
func signChanges(values []*big.Int) int {
	count, last := 0, 0
	for _, v := range values {
		if sign := v.Sign(); sign != 0 {
			if sign == -last {
				count++
			}
			last = sign
		}
	}
	return count
}

// A node is a cell with a positive multiple of f's Bernstein coefficients on it.
// Their sign changes bound the roots in the cell and have the same parity
// (Descartes). The changes of a cell's parts, and the roots on the cuts between
// the parts, add up to no more than the cell's changes.
type node struct {
	cell
	bernstein []*big.Int
	changes   int
	idle      int // halvings since roots last parted
	leap      int // halvings to try in one step
}

// positiveRoots bisects until each cell has at most one sign change.
func positiveRoots(j *job.Job, f intpoly.Poly) []cell {
	whole := cell{index: new(big.Int), exp: boundExp(f, func(c *big.Int) bool { return c.Sign() == -f.Lead().Sign() })}
	if changes := signChanges(f); changes <= 1 {
		return slices.Repeat([]cell{whole}, changes)
	}
	var cells []cell
	for stack := []node{newNode(j, f, whole)}; len(stack) > 0 && !j.Stopped(); {
		n := stack[len(stack)-1]
		stack = slices.Delete(stack, len(stack)-1, len(stack))
		switch {
		case n.exact || n.changes == 1:
			cells = append(cells, n.cell)
		case n.changes > 1:
			if found := n.sample(j, f); found != nil {
				cells = append(cells, found...)
				continue
			}
			if n.idle >= leapAfter {
				if part, ok := n.tryLeap(j, f); ok {
					stack = append(stack, part)
					continue
				}
			}
			stack = append(stack, n.halve(j)...)
		}
	}
	return cells
}

// scaled returns f(x·2^exp) times a power of two, or nil if its values about the
// cell would be too long.
func scaled(j *job.Job, f intpoly.Poly, c cell) intpoly.Poly {
	n := f.Degree()
	growth := float64(max(c.exp, -c.exp)) + float64(c.index.BitLen()) + 4
	if !intpoly.Fits(j, n+1, float64(f.Bits())+float64(n)*growth) {
		return nil
	}
	return f.Map(func(z, a *big.Int, i int) { j.Lsh(z, a, uint(max(c.exp*int64(i), -c.exp*int64(n-i)))) })
}

func newNode(j *job.Job, f intpoly.Poly, c cell) node {
	n, g := f.Degree(), scaled(j, f, c)
	if g == nil {
		return node{}
	}
	shift(j, g, c.index)
	// The coefficients of (x+1)^n·g(1/(x+1)) are Bernstein's, reversed, times binomials.
	slices.Reverse(g)
	shift(j, g, big.NewInt(1))
	slices.Reverse(g)
	weight, short := binomialMultiple(n), new(big.Int)
	for i, b := range g {
		if j.Stopped() {
			return node{}
		}
		j.Mul(b, b, weight)
		weight.Mul(weight, short.SetInt64(int64(i+1))).Quo(weight, short.SetInt64(int64(max(n-i, 1))))
	}
	return node{cell: c, bernstein: g, changes: signChanges(g)}
}

// binomialMultiple returns lcm(1, …, n), which every C(n, i) divides.
func binomialMultiple(n int) *big.Int {
	multiple, short := big.NewInt(1), new(big.Int)
	for p := range exact.PrimesBetween(2, uint64(n)) {
		for power := p; power <= uint64(n); power *= p {
			multiple.Mul(multiple, short.SetUint64(p))
		}
	}
	return multiple
}

// shift replaces g(x) with g(x+by), in place.
func shift(j *job.Job, g []*big.Int, by *big.Int) {
	product, unit := new(big.Int), intpoly.IsOne(by)
	for low := 0; low < len(g) && by.Sign() != 0 && !j.Stopped(); low++ {
		for i := len(g) - 2; i >= low; i-- {
			if unit {
				g[i].Add(g[i], g[i+1])
			} else {
				g[i].Add(g[i], j.Mul(product, g[i+1], by))
			}
		}
	}
}

// halve returns the upper half, the midpoint if it is a root, and the lower half.
// It is de Casteljau's triangle, and uses up the node's coefficients.
func (n node) halve(j *job.Job) []node {
	upper, degree := n.bernstein, len(n.bernstein)-1
	if !intpoly.Fits(j, degree+1, float64(intpoly.Poly(upper).Bits()+degree)) {
		return nil
	}
	lower := intpoly.Make(degree + 1)
	for row := range lower {
		if j.Stopped() {
			return nil
		}
		j.Lsh(lower[row], upper[0], uint(degree-row))
		for i, b := range upper[:degree-row] {
			b.Add(b, upper[i+1])
		}
	}
	for i, b := range upper {
		j.Lsh(b, b, uint(i))
	}
	halves := []node{n.half(j, 1, upper), n.half(j, 0, lower)}
	if upper[0].Sign() == 0 {
		return slices.Insert(halves, 1, node{cell: halves[0].lowerEnd()})
	}
	return halves
}

func (n node) half(j *job.Job, offset int64, bernstein []*big.Int) node {
	half := node{cell: n.part(j, 1, big.NewInt(offset)), bernstein: bernstein, changes: signChanges(bernstein)}
	if half.changes == n.changes {
		half.idle, half.leap = n.idle+1, n.leap
	}
	return half
}

// tryLeap looks for a much smaller part with all the node's sign changes, and so
// all its roots. Leaps double while they succeed, which closes in on a cluster
// quadratically.
func (n *node) tryLeap(j *job.Job, f intpoly.Poly) (node, bool) {
	bits := max(n.leap, shortestLeap)
	offsets := []*big.Int{n.clusterOffset(j, bits)}
	if n.index.Sign() == 0 && offsets[0].Sign() != 0 {
		offsets = append(offsets, new(big.Int)) // the roots may just be far smaller
	}
	for _, offset := range offsets {
		if part := newNode(j, f, n.part(j, bits, offset)); part.changes == n.changes {
			part.idle, part.leap = n.idle, 2*bits
			return part, true
		}
	}
	if n.leap = bits / 2; n.leap < shortestLeap {
		n.idle = 0
	}
	return node{}, false
}

// clusterOffset guesses which of 2^bits parts holds a cluster. Near a root of
// any multiplicity f/f′ is linear, so it takes the secant of that.
func (n *node) clusterOffset(j *job.Job, bits int) *big.Int {
	b, last := n.bernstein, len(n.bernstein)-1
	num, den := new(big.Int).Sub(b[last], b[last-1]), new(big.Int).Sub(b[1], b[0])
	j.Mul(num, num, b[0])
	den.Sub(num, j.Mul(den, den, b[last]))
	switch {
	case num.Sign()*den.Sign() <= 0:
		return new(big.Int)
	case num.CmpAbs(den) >= 0:
		return plus(num.Lsh(big.NewInt(1), uint(bits)), -1)
	}
	return j.Quo(num, j.Lsh(num, num, uint(bits)), den)
}
