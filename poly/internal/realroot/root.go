// Package realroot isolates and refines the real roots of integer polynomials.
package realroot

import (
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A cell is the open interval (index, index+1)·2^exp, or if exact the point
// index·2^exp. The index never changes once made.
type cell struct {
	index *big.Int
	exp   int64
	exact bool
}

func plus(n *big.Int, k int64) *big.Int { return new(big.Int).Add(n, big.NewInt(k)) }

// part returns one of the 2^bits equal parts of a cell.
func (c cell) part(j *job.Job, bits int, offset *big.Int) cell {
	index := j.Lsh(new(big.Int), c.index, uint(bits))
	return cell{index: index.Add(index, offset), exp: c.exp - int64(bits)}
}

func (c cell) lowerEnd() cell { return cell{c.index, c.exp, true} }

func (c cell) upperEnd() cell {
	if c.exact {
		return c
	}
	return cell{plus(c.index, 1), c.exp, true}
}

// ball sets z to the lower end.
func (c cell) ball(z *ball.Real) *ball.Real { return z.Mul2Exp(z.SetInt(c.index), c.exp) }

// rat returns the lower end.
func (c cell) rat() *big.Rat {
	if c.index.Sign() == 0 {
		return new(big.Rat)
	}
	twos := c.index.TrailingZeroBits()
	num, den, exp := new(big.Int).Rsh(c.index, twos), big.NewInt(1), c.exp+int64(twos)
	return exact.SetCoprime(new(big.Rat), num.Lsh(num, uint(max(exp, 0))), den.Lsh(den, uint(max(-exp, 0))))
}

// compare orders cells by their lower ends.
func compare(a, b cell) int {
	exp := min(a.exp, b.exp)
	return new(big.Int).Lsh(a.index, uint(a.exp-exp)).Cmp(new(big.Int).Lsh(b.index, uint(b.exp-exp)))
}

// A Root is the only root of a square-free polynomial in a cell. It never changes.
type Root struct {
	Multiplicity int
	cell
	f         intpoly.Poly
	signBelow int // of f, between the cell's lower end and the root
}

// Find returns the distinct real roots of a nonzero polynomial in rising order.
// Their intervals, ends included, are disjoint.
func Find(c *ball.Context, f intpoly.Poly) []Root {
	roots := Isolate(job.Of(c), f)
	for bits, crowded := 1, true; crowded && c.Err() == nil; bits += (bits + 1) / 2 {
		slices.SortFunc(roots, func(a, b Root) int { return compare(a.cell, b.cell) })
		crowded = false
		for i := 1; i < len(roots); i++ {
			if compare(roots[i-1].upperEnd(), roots[i].cell) >= 0 {
				roots[i-1], roots[i], crowded = roots[i-1].narrowBy(c, bits), roots[i].narrowBy(c, bits), true
			}
		}
	}
	return roots
}

// Isolate returns the distinct real roots of a nonzero polynomial in any order.
func Isolate(j *job.Job, f intpoly.Poly) []Root {
	var roots []Root
	for _, power := range intpoly.SquareFree(j, f) {
		cells := isolate(j, power.Base)
		// The leading coefficient is positive, and every root changes the sign.
		for i, c := range cells {
			roots = append(roots, Root{power.Exponent, c, power.Base, 1 - 2*((len(cells)-i)%2)})
		}
	}
	return roots
}

// Interval returns the ends of the root's cell.
func (r Root) Interval() (lo, hi *big.Rat) { return r.rat(), r.upperEnd().rat() }

// Cmp returns the sign of the root minus x.
func (r Root) Cmp(j *job.Job, x *big.Rat) int {
	lo, hi := r.Interval()
	switch order := exact.CmpRat(j, lo, x); {
	case r.exact:
		return order
	case order >= 0:
		return 1
	case exact.CmpRat(j, hi, x) <= 0:
		return -1
	}
	return intpoly.Eval(j, r.f, x.Num(), x.Denom()).Sign() * r.signBelow
}

// Rat returns the root if it is rational, and otherwise nil.
func (r Root) Rat(c *ball.Context) *big.Rat {
	j, lead := job.Of(c), r.f.Lead()
	if r.f.Degree() == 1 {
		return exact.SetCoprime(new(big.Rat), new(big.Int).Neg(r.f[0]), lead)
	}
	// A rational root is a multiple of 1/lead, and a cell this narrow holds at most one.
	if r = r.narrowBy(c, int(max(0, r.exp+int64(lead.BitLen())))); r.exact {
		return r.rat()
	}
	if j.Failed() {
		return nil
	}
	num := j.Mul(new(big.Int), r.upperEnd().index, lead)
	x := exact.SetFrac(j, new(big.Rat), j.Rsh(num, num, uint(-r.exp)), lead)
	// Dividing by the linear factor gives up early where evaluation would not.
	if _, ok := intpoly.Divide(j, r.f, intpoly.Poly{new(big.Int).Neg(x.Num()), x.Denom()}); !ok || r.Cmp(j, x) != 0 {
		return nil
	}
	return x
}

// StandIn sets z to an exact number that rounds as the root does to prec bits or
// fewer, in every mode and from the same side. It returns a bound on the distance.
func (r Root) StandIn(c *ball.Context, z *ball.Real, prec int) ball.Mag {
	// The ends of such a cell are neighbours on a grid that has every rounding boundary.
	if r = r.narrow(c, func(at cell) int { return prec + 3 - at.index.BitLen() }); r.exact {
		r.ball(z)
		return ball.Mag{}
	}
	r.part(job.Of(c), 1, big.NewInt(1)).ball(z)
	return ball.Pow2(r.exp - 1)
}
