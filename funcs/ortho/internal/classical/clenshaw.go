package classical

import (
	"math/bits"

	"github.com/lastdigit-go/lastdigit/ball"
)

// A Step is den·q_(k+1) = A·q_k + B·q_(k−1) at one k, and the series' coefficient there.
type Step[T ball.Number[T]] struct {
	A            T
	B, Den, Term *ball.Real
}

// A column is a state (u, v) of the backward recurrence, times a common denominator.
type column[T ball.Number[T]] struct{ u, v T }

type summation[T ball.Number[T]] struct {
	c    *ball.Context
	prec int
	fill func(k int, step *Step[T])
	step Step[T]
}

// Clenshaw sets num/den to Σ Term_k·q_k over 0 ≤ k ≤ n, where q_0 = 1 and
// q_(−1) = 0. If last is nil the sum is q_n alone; otherwise last is Term_n. For
// each k < n, from the top down, fill sets the step. Nothing is divided, so whole
// numbers give exact results at the precision [ball.Exact].
//
// Run in sequence, the recurrence would widen balls exponentially even where it
// is stable. So it runs only in short blocks, whose matrices are then multiplied
// in a balanced tree: the widening is paid once for each level.
func Clenshaw[T ball.Number[T]](c *ball.Context, num T, den *ball.Real, n int, last *ball.Real, prec int, fill func(k int, step *Step[T])) {
	defer c.Release(c.Mark())
	s := &summation[T]{c: c, prec: prec, fill: fill}
	s.step = Step[T]{ball.Temp[T](c), c.Real(), c.Real(), c.Real()}
	state := s.column(1, 0)
	if last != nil {
		state.u.SetReal(last)
	}
	s.run([]column[T]{state}, den.SetInt64(1), last != nil, 0, n)
	num.Swap(state.u)
}

// GuardBits estimates the bits that Clenshaw loses on [−1, 1]. Next to the ends,
// joining two runs of m steps loses log m.
func GuardBits(n int) int {
	levels := bits.Len(uint(n))
	return 8 + 3*min(n, blockSteps)/2 + levels*levels/2
}

func (s *summation[T]) column(u, v int64) column[T] {
	return column[T]{ball.Temp[T](s.c).SetInt64(u), ball.Temp[T](s.c).SetInt64(v)}
}

// run takes the columns through steps hi−1 down to lo. If summing, the last
// column collects the terms; the others follow the bare recurrence.
func (s *summation[T]) run(columns []column[T], den *ball.Real, summing bool, lo, hi int) {
	c, prec := s.c, s.prec
	defer c.Release(c.Mark())
	if c.Err() != nil {
		return
	}
	if hi-lo <= blockSteps {
		s.runBlock(columns, den, summing, lo, hi)
		return
	}
	mid := lo + (hi-lo)/2
	s.run(columns, den, summing, mid, hi)
	matrix, matrixDen := []column[T]{s.column(1, 0), s.column(0, 1)}, c.Real().SetInt64(1)
	if summing {
		matrix = append(matrix, s.column(0, 0))
	}
	s.run(matrix, matrixDen, summing, lo, mid)
	next := s.column(0, 0)
	for _, old := range columns {
		next.u.Mul(c, matrix[0].u, old.u, prec).AddMul(c, matrix[1].u, old.v, prec)
		next.v.Mul(c, matrix[0].v, old.u, prec).AddMul(c, matrix[1].v, old.v, prec)
		old.u.Swap(next.u)
		old.v.Swap(next.v)
	}
	if summing {
		sum := columns[len(columns)-1]
		sum.u.Add(c, sum.u, next.u.MulReal(c, matrix[2].u, den, prec), prec)
		sum.v.Add(c, sum.v, next.v.MulReal(c, matrix[2].v, den, prec), prec)
	}
	den.Mul(c, den, matrixDen, prec)
}

// runBlock is (u, v) ← (Term + (A·u)/Den + v, (B·u)/Den), with Den moved into den.
func (s *summation[T]) runBlock(columns []column[T], den *ball.Real, summing bool, lo, hi int) {
	c, prec, step := s.c, s.prec, &s.step
	term := c.Real()
	for k := hi - 1; k >= lo; k-- {
		s.fill(k, step)
		for _, state := range columns {
			state.v.MulReal(c, state.v, step.Den, prec).AddMul(c, step.A, state.u, prec)
			state.u.MulReal(c, state.u, step.B, prec).Swap(state.v)
		}
		if den.Mul(c, den, step.Den, prec); summing {
			sum := columns[len(columns)-1].u
			sum.AddReal(c, sum, term.Mul(c, step.Term, den, prec), prec)
		}
	}
}
