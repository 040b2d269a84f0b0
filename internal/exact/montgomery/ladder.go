package montgomery

import (
	"math/big"
	"slices"
)

// A Point is an element of a Group, known only up to sign, by the ratio X/Z.
type Point struct{ X, Z Residue }

// Clone returns a copy of p.
func (p *Point) Clone() *Point { return &Point{slices.Clone(p.X), slices.Clone(p.Z)} }

// A Group adds points whose difference is known. The result z may be p or q.
type Group interface {
	// Double sets z to 2p.
	Double(z, p *Point)
	// Add sets z to p + q, given p − q. A nil difference.Z stands for 1.
	Add(z, p, q, difference *Point)
	// Distance returns a residue that is zero modulo just those primes at which
	// p is the identity.
	Distance(p *Point) Residue
}

// Ladder returns k·p and (k + 1)·p, for k > 0 and a point with Z = 1. They are
// meaningless once stopped reports true.
func Ladder(g Group, p *Point, k *big.Int, stopped func() bool) (multiple, next *Point) {
	pair := [2]*Point{p.Clone(), p.Clone()}
	g.Double(pair[1], p)
	difference := &Point{X: p.X}
	for i := k.BitLen() - 2; i >= 0 && !stopped(); i-- {
		bit := k.Bit(i) & 1
		g.Add(pair[1-bit], pair[0], pair[1], difference)
		g.Double(pair[bit], pair[bit])
	}
	return pair[0], pair[1]
}

// lucas is a multiplicative group in which a stands as X = a + 1/a and Z = 1,
// so the multiples of a point are a Lucas sequence V with Q = 1.
type lucas struct {
	*Ring
	two Residue
}

// Lucas returns the group of Lucas sequences over r.
func Lucas(r *Ring) Group { return lucas{r, r.Of(2)} }

func (g lucas) Double(z, p *Point) {
	g.Mul(z.X, p.X, p.X)
	g.Sub(z.X, z.X, g.two)
}

func (g lucas) Add(z, p, q, difference *Point) {
	g.Mul(z.X, p.X, q.X)
	g.Sub(z.X, z.X, difference.X)
}

func (g lucas) Distance(p *Point) Residue {
	d := g.Zero()
	g.Sub(d, p.X, g.two)
	return d
}
