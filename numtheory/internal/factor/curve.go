package factor

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/exact/montgomery"
)

// A curve is the group of By² = x³ + Ax² + x, in Montgomery's x-only formulas.
type curve struct {
	ring    *montgomery.Ring
	a24     montgomery.Residue // (A + 2)/4
	s, t, u montgomery.Residue
}

func (c *curve) Double(z, p *montgomery.Point) {
	r := c.ring
	r.Add(c.s, p.X, p.Z)
	r.Sub(c.t, p.X, p.Z)
	r.Mul(c.s, c.s, c.s)
	r.Mul(c.t, c.t, c.t)
	r.Sub(c.u, c.s, c.t)
	r.Mul(z.X, c.s, c.t)
	r.Mul(c.s, c.a24, c.u)
	r.Add(c.s, c.s, c.t)
	r.Mul(z.Z, c.s, c.u)
}

func (c *curve) Add(z, p, q, difference *montgomery.Point) {
	r := c.ring
	r.Sub(c.s, p.X, p.Z)
	r.Add(c.u, q.X, q.Z)
	r.Add(c.t, p.X, p.Z)
	r.Mul(c.s, c.s, c.u)
	r.Sub(c.u, q.X, q.Z)
	r.Mul(c.t, c.t, c.u)
	r.Add(z.X, c.s, c.t)
	r.Sub(z.Z, c.s, c.t)
	r.Mul(z.Z, z.Z, z.Z)
	r.Mul(z.X, z.X, z.X)
	r.Mul(z.Z, z.Z, difference.X)
	if difference.Z != nil {
		r.Mul(z.X, z.X, difference.Z)
	}
}

func (c *curve) Distance(p *montgomery.Point) montgomery.Residue { return p.Z }

// tryCurve is Lenstra's method on Suyama's curve for sigma > 5, whose order is
// a multiple of 12. With u = σ² − 5 and v = 4σ, the point has x = u³/v³ and
// (A + 2)/4 = (v − u)³(3u + v)/(16u³v).
func (s *search) tryCurve(sigma int64, p *plan) *big.Int {
	r := montgomery.New(s.job, s.n)
	product := func(factors ...int64) montgomery.Residue {
		z := r.Of(1)
		for _, f := range factors {
			r.Mul(z, z, r.Of(f))
		}
		return z
	}
	u, v := sigma*sigma-5, 4*sigma
	start := &montgomery.Point{X: product(u, u, u), Z: product(v, v, v)}
	a24 := &montgomery.Point{X: product(v-u, v-u, v-u, 3*u+v), Z: product(16*v, u, u, u)}
	t := trial{s, r, &curve{r, a24.X, r.Zero(), r.Zero(), r.Zero()}, p}
	if d := t.normalize(a24); d != nil {
		return d
	}
	return t.run(start)
}

// tryMinusOne is Pollard's p − 1 method, on the powers of 3.
func (s *search) tryMinusOne(p *plan) *big.Int {
	r := montgomery.New(s.job, s.n)
	t := trial{s, r, montgomery.Lucas(r), p}
	return t.run(&montgomery.Point{X: r.Of(10), Z: r.Of(3)}) // 3 + 1/3
}
