package series

import (
	"math/bits"
	"slices"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/domain"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A System is n equations f[i](x) = 0 in n unknowns. It sets each f[i], and each
// jacobian[i][j] to the derivative of f[i] by x[j], in balls that hold their
// values at every point of x. All arrive as 0.
type System func(c *ball.Context, f []*ball.Real, jacobian [][]*ball.Real, x []*ball.Real, prec int)

// Newton moves x from a guess to a solution, by Newton's method at rising
// precision, and reports whether it got there. If so, the box x is proven to hold
// a solution, and each coordinate has about prec bits. That rests on the caller's
// enclosures, and on the derivatives being continuous. A coordinate too near 0 to
// show its sign is found to prec bits of the largest that does; if none does, of the
// largest in the guess, or else of 1.
//
// An ill-conditioned system is given more working precision, up to four times prec
// plus about 1,000 bits and 64 for each unknown. If that is too little, or the system's
// own balls do not narrow, as with a coefficient of only prec bits, half of prec will do.
// Short of that, Newton gives up and leaves x as it was. So it does from a poor guess, or
// towards a solution at which the Jacobian is singular: nothing safeguards the iteration.
func (s System) Newton(c *ball.Context, x []*ball.Real, prec int) bool {
	j, entries := job.Of(c), int64(len(x))*int64(len(x))
	row := job.ListBytes(len(x), float64(prec)+4*float64(len(x))) // of the Jacobian, with the guard bits
	if !j.Fits(int64(prec)) || !j.Fits(entries*int64(prec)) || !j.Affords(job.Bytes(float64(len(x))*float64(row))) {
		return false
	}
	defer c.Release(c.Mark())
	y, step, box := reals(c, len(x)), reals(c, len(x)), reals(c, len(x))
	for i := range y {
		y[i].SetMid(x[i])
	}
	// Elimination on balls can lose a bit or two for each unknown.
	guard, earlier := leastBits+2*len(x), j.Cause()
	prec = max(1, min(prec, ball.Exact/8))
	full := prec + guard
	ceiling := max(full, int(min(4*int64(prec)+conditionBits*int64(len(x)+conditionUnknowns), j.MaxBits()/max(entries, 4), ball.Exact)))
	lastWidth, lastPrec := ball.InfMag(), 0 // of the last box that was proven
	for wp, round := 2*guard, 0; round < wanderingSteps+2*bits.Len(uint(ceiling)) && !j.Stopped(); round++ {
		j.RestoreCause(earlier)
		s.step(c, step, y, ball.Mag{}, wp)
		size, reached := norm(step, (*ball.Real).Upper), norm(y, (*ball.Real).Upper)
		have := int(max(0, min(reached.Max(norm(x, (*ball.Real).Upper)).Exp()-size.Exp(), int64(full))))
		// A step that is mostly rounding error, or too short to move y, shows that wp has no more to give.
		spent := !norm(step, (*ball.Real).Rad).Mul2Exp(2).Less(size) || size.Less(reached.Mul2Exp(2-int64(wp)))
		exhausted := spent && wp >= ceiling
		if wp >= full && !size.IsInf() && (spent || 2*have >= full) && s.certify(c, box, y, size.Mul2Exp(1), wp) {
			width := norm(box, (*ball.Real).Rad)
			stuck := exhausted || wp > lastPrec && lastWidth.Less(width.Mul2Exp(1))
			if isSharp(box, x, prec) || stuck && isSharp(box, x, (prec+1)/2) {
				for i := range x {
					x[i].Round(box[i], prec)
				}
				j.RestoreCause(earlier)
				return true
			}
			lastWidth, lastPrec = width, wp
		}
		if exhausted {
			return false
		}
		for i := 0; i < len(y) && !size.IsInf(); i++ {
			y[i].Sub(c, y[i], step[i], wp).SetMid(y[i])
		}
		if spent {
			if have = max(have, wp/2); wp >= full {
				full = min(2*wp, ceiling)
			}
		}
		wp = max(wp, min(4*have+guard, full))
	}
	j.NoteCause("Newton's method does not reach a regular solution from this guess")
	return false
}

// isSharp reports whether a box has prec bits, as Newton counts them.
func isSharp(box, guess []*ball.Real, prec int) bool {
	scale := norm(box, (*ball.Real).Lower)
	if scale.IsZero() {
		scale = norm(guess, func(x *ball.Real) ball.Mag { return new(ball.Real).SetMid(x).Lower() })
	}
	if scale.IsZero() {
		scale = ball.Pow2(0)
	}
	return !slices.ContainsFunc(box, func(x *ball.Real) bool {
		size := x.Lower()
		if size.IsZero() {
			size = scale
		}
		return size.Mul2Exp(-int64(prec)).Less(x.Rad())
	})
}

// certify reports whether a solution is within reach of y, and if so sets box around it.
// If every matrix J in the Jacobian over that neighbourhood is regular and J⁻¹·f(y) is
// within reach too, then Brouwer's theorem gives a solution, of the form y − J⁻¹·f(y).
func (s System) certify(c *ball.Context, box, y []*ball.Real, reach ball.Mag, prec int) bool {
	if s.step(c, box, y, reach, prec); reach.Less(norm(box, (*ball.Real).Upper)) || job.Of(c).Failed() {
		return false
	}
	for i := range box {
		box[i].Sub(c, y[i], box[i], prec)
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
		if a[k][k].Lower().IsZero() {
			singular := !slices.ContainsFunc(a[k:], func(row []*ball.Real) bool { return !row[k].IsZero() })
			domain.Reject(c, b[k], singular, "the Jacobian is singular at a point that Newton's method reaches")
			return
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
