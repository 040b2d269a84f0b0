package series

import (
	"math/bits"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A System is n equations f[i](x) = 0 in n unknowns. It sets each f[i], and each
// jacobian[i][j] to the derivative of f[i] by x[j], in balls that hold their
// values at every point of x. All arrive as 0.
type System func(c *ball.Context, f []*ball.Real, jacobian [][]*ball.Real, x []*ball.Real, prec int)

// Newton moves x from a guess to a solution, by Newton's method at rising
// precision, and reports whether it got there. If so, the box x is proven to hold
// a solution, and the error is near 2^−prec times the largest coordinate of the
// solution or the guess. That rests on the caller's enclosures, and on the
// derivatives being continuous.
//
// Nothing safeguards the iteration. From a poor guess, or towards a solution at
// which the Jacobian is singular, it gives up and leaves x as it was.
func (s System) Newton(c *ball.Context, x []*ball.Real, prec int) bool {
	if !job.Of(c).Fits(int64(prec)) || !job.Of(c).Fits(int64(len(x))*int64(len(x))*int64(prec)) {
		return false
	}
	defer c.Release(c.Mark())
	y, step := reals(c, len(x)), reals(c, len(x))
	for i := range y {
		y[i].SetMid(x[i])
	}
	// Elimination on balls can lose a bit or two for each unknown.
	guard := leastBits + 2*len(x)
	full := max(1, min(prec, ball.Exact/8)) + guard
	for wp, round := 2*guard, 0; round < wanderingSteps+bits.Len(uint(full)) && !job.Of(c).Stopped(); round++ {
		s.step(c, step, y, ball.Mag{}, wp)
		size := norm(step, (*ball.Real).Upper)
		scale := norm(y, (*ball.Real).Upper).Max(norm(x, (*ball.Real).Upper))
		have := int(max(0, min(scale.Exp()-size.Exp(), int64(full))))
		// A step that is mostly rounding error shows that wp has no more to give.
		noise := !norm(step, (*ball.Real).Rad).Mul2Exp(2).Less(size)
		switch {
		case size.IsInf() && wp >= full:
			return false
		case wp >= full && (noise || 2*have >= full) && s.certify(c, x, y, size.Mul2Exp(1), wp, prec):
			return true
		}
		for i := 0; i < len(y) && !size.IsInf(); i++ {
			y[i].Sub(c, y[i], step[i], wp).SetMid(y[i])
		}
		if noise {
			have = max(have, wp/2)
		}
		wp = max(wp, min(4*have+guard, full))
	}
	return false
}

// certify sets x to a box around a solution, if one is within reach of y. If every
// matrix J in the Jacobian over that neighbourhood is regular and J⁻¹·f(y) is within
// reach too, then Brouwer's theorem gives a solution, of the form y − J⁻¹·f(y).
func (s System) certify(c *ball.Context, x, y []*ball.Real, reach ball.Mag, wp, prec int) bool {
	defer c.Release(c.Mark())
	step := reals(c, len(y))
	if s.step(c, step, y, reach, wp); reach.Less(norm(step, (*ball.Real).Upper)) || job.Of(c).Failed() {
		return false
	}
	for i := range x {
		x[i].Sub(c, y[i], step[i], prec)
	}
	return true
}

// step sets h to J⁻¹·f(y), for every Jacobian J within reach of y.
func (s System) step(c *ball.Context, h, y []*ball.Real, reach ball.Mag, prec int) {
	defer c.Release(c.Mark())
	f, jacobian := s.evaluate(c, y, prec)
	if !reach.IsZero() {
		box := reals(c, len(y))
		for i := range box {
			box[i].Set(y[i]).AddError(reach)
		}
		_, jacobian = s.evaluate(c, box, prec)
	}
	eliminate(c, jacobian, f, prec)
	for i := range h {
		h[i].Set(f[i])
	}
}

func (s System) evaluate(c *ball.Context, x []*ball.Real, prec int) (f []*ball.Real, jacobian [][]*ball.Real) {
	f, jacobian = reals(c, len(x)), make([][]*ball.Real, len(x))
	for i := range jacobian {
		jacobian[i] = reals(c, len(x))
	}
	s(c, f, jacobian, x, prec)
	return f, jacobian
}

// eliminate sets b to a⁻¹·b by Gaussian elimination, which destroys a. If a may be
// singular, some of b is indeterminate.
func eliminate(c *ball.Context, a [][]*ball.Real, b []*ball.Real, prec int) {
	for k := 0; k < len(a) && !job.Of(c).Stopped(); k++ {
		for i := k + 1; i < len(a); i++ {
			if a[k][k].Lower().Less(a[i][k].Lower()) {
				a[k], a[i], b[k], b[i] = a[i], a[k], b[i], b[k]
			}
		}
		for i := k + 1; i < len(a); i++ {
			factor := a[i][k].Quo(c, a[i][k], a[k][k], prec)
			for j := k + 1; j < len(a); j++ {
				a[i][j].SubMul(c, factor, a[k][j], prec)
			}
			b[i].SubMul(c, factor, b[k], prec)
		}
	}
	for k := len(a) - 1; k >= 0; k-- {
		for j := k + 1; j < len(a); j++ {
			b[k].SubMul(c, a[k][j], b[j], prec)
		}
		b[k].Quo(c, b[k], a[k][k], prec)
	}
}

// norm returns the largest size of a coordinate.
func norm(x []*ball.Real, size func(*ball.Real) ball.Mag) (largest ball.Mag) {
	for _, v := range x {
		largest = largest.Max(size(v))
	}
	return largest
}
