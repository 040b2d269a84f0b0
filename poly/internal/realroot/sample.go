package realroot

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// sample returns a cell for each of the node's roots if f's signs on a grid show
// as many as the node can have, and otherwise nil. A sign takes steps in proportion
// to the degree, and a halving to its square.
func (n node) sample(j *job.Job, f intpoly.Poly) []cell {
	depth := bits.Len(uint(partsPerRoot*n.changes - 1))
	if n.idle > 0 || 1<<depth > f.Degree() {
		return nil
	}
	g := scaled(j, f, n.part(j, depth, new(big.Int)))
	first := slices.IndexFunc(n.bernstein, func(b *big.Int) bool { return b.Sign() != 0 })
	// sign is f's just above the last point, if no part so far hides a root.
	sign := n.bernstein[first].Sign()
	signAtEnd := sign * (1 - 2*(n.changes%2))

	var cells []cell
	value, afterRoot := new(big.Int), false
	for i := range int64(1) << depth {
		if j.Stopped() {
			return nil
		}
		part, next := n.part(j, depth, big.NewInt(i)), signAtEnd
		if i+1 < 1<<depth {
			next = horner(j, value, g, part.upperEnd().index).Sign()
		}
		switch {
		case next == 0:
			cells, next = append(cells, part.upperEnd()), -sign
		case next != sign && afterRoot: // there is one more root, but on either side of that one
			return nil
		case next != sign:
			cells = append(cells, part)
		}
		sign, afterRoot = next, value.Sign() == 0
	}
	if len(cells) < n.changes {
		return nil
	}
	return cells
}

// horner sets z to g(x), for a short x.
func horner(j *job.Job, z *big.Int, g intpoly.Poly, x *big.Int) *big.Int {
	z.SetInt64(0)
	for _, a := range slices.Backward(g) {
		z.Add(j.Mul(z, z, x), a)
	}
	return z
}
