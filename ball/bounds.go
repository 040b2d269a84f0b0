package ball

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Bounds sets lo and hi to the ends of x, rounded outwards at their own precisions
// (64 if that is 0), whatever their modes. An indeterminate x gives −Inf and +Inf.
// It stores both or neither, and reports false if the context has an error.
func (x *Real) Bounds(c *Context, lo, hi *big.Float) bool {
	defer c.Release(c.Mark())
	j := job.Of(c)
	if lo == hi {
		j.FailDomain("the two results are one Float")
	}
	a, b := x.bound(c, -1, c.floatPrec(lo)), x.bound(c, 1, c.floatPrec(hi))
	return !j.Failed() && Floats(c, lo, a, hi, b)
}

// bound returns, in a temporary, the end of x in the direction of sign, rounded that
// way to a big.Float of prec bits. Infinity is a number that overflows.
func (x *Real) bound(c *Context, sign, prec int) *Real {
	power := func(sign int, e int64) *Real { return c.Real().setUint64(sign < 0, 1, e) }
	end := x.end(c, sign, prec)
	outward := end.Sign() != -sign
	switch {
	case end.IsZero():
		return end
	case end.Upper().Exp() < big.MinExp-1 || (end.IsExact() && end.exp < big.MinExp):
		if outward {
			return power(sign, big.MinExp-1)
		}
		return end.setZero()
	case !end.IsExact():
		return power(sign, big.MaxExp)
	case end.exp > big.MaxExp && !outward:
		return end.Add(c, power(-sign, big.MaxExp), power(sign, big.MaxExp-int64(prec)), Exact)
	case outward:
		return end.rounded(c, prec, big.AwayFromZero)
	}
	return end.rounded(c, prec, big.ToZero)
}

// end returns, in a temporary, the end of x in the direction of sign, or else a number
// that compares in the same way with every number of prec bits. It is exact unless it
// leaves the exponent range.
func (x *Real) end(c *Context, sign, prec int) *Real {
	large, small := c.Real().SetMid(x), c.Real().SetMag(x.rad)
	if x.IsExact() || int(x.side) == -sign {
		return large
	}
	if sign < 0 {
		small.Neg(small)
	}
	if large.MidExp() < small.MidExp() {
		large, small = small, large
	}
	// No number of prec bits but the larger term itself lies within this of that term.
	if nudge := large.exp - int64(max(large.MidPrec(), prec)) - 3; len(small.mant) > 0 && small.exp < nudge {
		small.setUint64(small.neg, 1, nudge)
	}
	return large.Add(c, large, small, Exact)
}

// UniqueInt sets n to the integer in x, if x holds exactly one and the context has no
// error; it reports whether it did. That is x's number only if the caller knows that
// number to be an integer.
func (x *Real) UniqueInt(c *Context, n *big.Int) bool {
	if x.rad.Exp() > 1 {
		return false
	}
	defer c.Release(c.Mark())
	whole := c.Real()
	if x.MidExp() > 0 {
		whole.setMid(x.neg, x.mant, x.exp, int(min(x.exp, Exact)))
	}
	// The rest has a midpoint below 1 and a radius below 2.
	const reach = 2
	rest := c.Real().Sub(c, x, whole, Exact)
	lo, hi := rest.end(c, -1, reach), rest.end(c, 1, reach)
	count, found := 0, int64(0)
	for k := int64(-reach); k <= reach; k++ {
		from, to := lo.CmpInt64(c, k), hi.CmpInt64(c, k)
		if (from < 0 || (from == 0 && rest.side != above)) && (to > 0 || (to == 0 && rest.side != below)) {
			count, found = count+1, k
		}
	}
	if count != 1 || !lo.IsExact() || !hi.IsExact() {
		return false
	}
	value := whole.MidInt(c, new(big.Int), 0)
	if job.Of(c).Failed() {
		return false
	}
	n.Add(value, big.NewInt(found))
	return true
}
