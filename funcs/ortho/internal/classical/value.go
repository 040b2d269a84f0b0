package classical

import (
	"fmt"
	"math/big"
	"math/bits"
	"slices"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/series"
	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A Series is Σ Terms[k]·q_k over a family or, if Terms is nil, q_Degree alone.
type Series struct {
	Family
	Degree uint64 // one less than the number of terms
	Terms  []*big.Rat
}

// A fraction keeps a division back, so that whole numbers stay exact.
type fraction[T ball.Number[T]] struct {
	num T
	den *ball.Real
}

func newFraction[T ball.Number[T]](c *ball.Context) fraction[T] {
	return fraction[T]{ball.Temp[T](c), c.Real().SetInt64(1)}
}

func failDegree(j *job.Job) {
	j.FailLimit(fmt.Sprintf("a degree above %d is out of reach here", maxSteps))
}

func (s Series) isMember(kind Kind) bool { return s.Terms == nil && s.Kind == kind }

func (s Series) doubles() bool { return s.Terms == nil && s.chebyshev() }

// expanded returns the same polynomial as a series in the powers of x.
func (s Series) expanded(j *job.Job) Series {
	if s.Terms == nil {
		return Series{Family{Kind: monomials}, s.Degree, Coefficients(j, s.Family, s.Degree)}
	}
	sum := make([]*big.Rat, len(s.Terms))
	for k := range sum {
		sum[k] = new(big.Rat)
	}
	for k := len(sum) - 1; k >= 0 && !j.Stopped(); k-- {
		if s.Terms[k].Sign() != 0 {
			for i, q := range Coefficients(j, s.Family, uint64(k)) {
				exact.AddRat(j, sum[i], sum[i], exact.MulRat(j, q, q, s.Terms[k]))
			}
		}
	}
	return Series{Family{Kind: monomials}, s.Degree, sum}
}

// evaluate returns the series at x, in temporaries.
func evaluate[T ball.Number[T]](c *ball.Context, s Series, x fraction[T], prec int) fraction[T] {
	j, value := job.Of(c), newFraction[T](c)
	switch {
	case s.doubles():
		chebyshev(c, value, s.Kind, s.Degree, x, prec)
		return value
	case s.Degree > maxSteps:
		failDegree(j)
	case s.degenerate(j, s.Degree):
		s = s.expanded(j)
	}
	terms, termsDen := intpoly.OverCommonDenominator(j, s.Terms)
	if j.Failed() {
		return value
	}
	var last *ball.Real
	if s.Terms != nil {
		last = c.Real().SetInt(terms[s.Degree])
	}
	r, shift := newRule(c, s.Family, prec), c.Real()
	Clenshaw(c, value.num, value.den, int(s.Degree), last, prec, func(k int, step *Step[T]) {
		r.at(int64(k))
		if step.A.MulReal(c, x.num, r.slope, prec); !r.shift.IsZero() {
			step.A.AddReal(c, step.A, shift.Mul(c, r.shift, x.den, prec), prec)
		}
		step.B.Mul(c, r.back, x.den, prec)
		step.Den.Mul(c, r.den, x.den, prec)
		if last != nil {
			step.Term.SetInt(terms[k])
		}
	})
	value.den.MulInt(c, value.den, termsDen, prec)
	return value
}

// vanishes reports whether the series is an odd member, which is 0 at 0.
func (s Series) vanishes() bool { return s.Terms == nil && s.symmetric() && s.Degree%2 == 1 }

// Enclose sets z, which may be x, to a ball around the series at x.
func Enclose[T ball.Number[T]](c *ball.Context, z T, s Series, x T, prec int) T {
	defer c.Release(c.Mark())
	prec = max(1, min(prec, ball.Exact))
	guard := GuardBits(int(min(s.Degree, maxSteps)))
	switch re, im := x.Parts(); {
	case !x.IsFinite() || slices.ContainsFunc(s.Balls, func(p *ball.Real) bool { return !p.IsFinite() }):
		return z.SetIndeterminate()
	case x.IsZero() && s.vanishes():
		return z.SetInt64(0)
	case s.doubles():
		guard = 8 + 3*bits.Len64(s.Degree)
	case s.isMember(Legendre) && (im == nil || im.IsZero()) && s.Degree <= maxDegree && job.Of(c).Fits(int64(prec)):
		if y := c.Real(); legendre(c, y, int64(s.Degree), re, prec) {
			return z.SetReal(y.Round(y, prec))
		}
	}
	value := evaluate(c, s, fraction[T]{x, c.Real().SetInt64(1)}, min(prec+guard, ball.Exact))
	if s.Kind == Jacobi && s.Balls != nil && value.den.Lower().IsZero() {
		value = jacobiBySum(c, s.Balls[0], s.Balls[1], int64(s.Degree), x, min(prec+guard, ball.Exact))
	}
	return z.QuoReal(c, value.num, value.den, prec)
}

// jacobiBySum returns P_n^(a,b)(x) in temporaries. Unlike the recurrence, it divides by
// nothing that vanishes where a + b is a negative integer. By DLMF 18.5.7,
//
//	n!·P = Σ C(n, k)·(n + a + b + 1)ₖ·(a + k + 1)ₙ₋ₖ·((x − 1)/2)^k.
func jacobiBySum[T ball.Number[T]](c *ball.Context, a, b *ball.Real, n int64, x T, prec int) fraction[T] {
	value, term, u := newFraction[T](c), ball.Temp[T](c).SetInt64(1), ball.Temp[T](c).AddInt64(c, x, -1, prec)
	both, factor := c.Real().Add(c, a, b, prec), c.Real()
	u.Mul2Exp(u, -1)
	value.num.SetInt64(1)
	for k := int64(1); k <= n && c.Err() == nil; k++ {
		factor.AddInt64(c, both, n+k, prec).MulInt64(c, factor, n-k+1, prec)
		term.Mul(c, term, u, prec).MulReal(c, term, factor, prec).QuoInt64(c, term, k, prec)
		value.num.MulReal(c, value.num, factor.AddInt64(c, a, k, prec), prec).Add(c, value.num, term, prec)
		value.den.MulInt64(c, value.den, k, prec)
	}
	return value
}

// Round sets z to the series at a finite x, correctly rounded, unless the context fails.
//
// The value is rational, and at some precision every step to it is exact. So the
// loop ends on zeros and ties too.
func Round(c *ball.Context, z *big.Float, s Series, x *ball.Real) {
	attempts := 0
	_ = c.Round(z, ball.Exact, func(y *ball.Real, prec int) { // the context keeps the error
		switch attempts++; {
		case s.doubles() && overflows(c, s.Degree, x):
			y.Mul2Exp(y.SetInt64(signOfPower(x.MidSign(), s.Degree)), 1<<33)
		case attempts > 3 && !x.IsZero() && max(x.MidExp(), -x.MidExp()) > int64(prec):
			farOff(c, y, s, x, prec)
		default:
			Enclose(c, y, s, x, prec)
		}
	})
}

// farOff encloses the series at an x so large or small that exact steps are out of
// reach. One power of x then outweighs the others. Adding it last gives a ball that
// knows on which side of that term the sum lies.
func farOff(c *ball.Context, z *ball.Real, s Series, x *ball.Real, prec int) {
	j := job.Of(c)
	num, den := intpoly.OverCommonDenominator(j, s.expanded(j).Terms)
	if x.MidExp() < 0 {
		series.Horner(c, z, x, len(num), func(a *ball.Real, k int) { a.SetInt(num[k]) }, prec)
	} else {
		power, coefficient := c.Real().SetInt64(1), c.Real()
		z.SetInt64(0)
		for _, a := range num {
			z.AddMul(c, coefficient.SetInt(a), power, prec)
			power.Mul(c, power, x, prec)
		}
	}
	z.QuoInt(c, z, den, prec)
}

func signOfPower(sign int, n uint64) int64 {
	if n%2 == 0 {
		return 1
	}
	return int64(sign)
}
