package eval

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/radix"
)

// A split writes a number as an exact head plus a tail. It keeps what no binary
// ball can: that 0.15 + 1e-1000000000 lies just above a decimal tie. Neither
// part has a split of its own.
type split struct{ head, tail scalar }

// plain returns m without splits.
func (m machine) plain() *machine {
	m.splits = false
	return &m
}

// vanishes reports whether a number of about 2^log2 is too small beside 1 for
// a ball to serve. The threshold only chooses between true forms.
func (m *machine) vanishes(log2 float64) bool { return log2 < -float64(m.Prec/2) }

// split takes a finite x apart. The head is 0 if no exact number is known beside x.
func (m *machine) split(x scalar) split {
	switch {
	case x.split != nil:
		return *x.split
	case x.isExact():
		return split{head: x}
	}
	mid := new(ball.Real).SetMid(x.ball)
	if off := new(ball.Real).Sub(m.Context, x.ball, mid, m.Prec); off.Sign() != 0 {
		if head := m.enclosed(mid); head.isExact() {
			return split{m.shift(head, x.tens()), m.shift(scalar{ball: off}, x.tens())}
		}
	}
	return split{tail: x}
}

// join adds the parts, and remembers them if the tail vanishes in the sum.
func (m *machine) join(s split) scalar {
	s.tail.split = nil
	z := m.plain().add(s.head, s.tail)
	if !z.isExact() && z.isFinite() && s.head.isExact() && !s.head.isZero() && m.vanishes(logRatio(s.tail, s.head)) {
		z.split = &s
	}
	return z
}

// addSplits returns x + y, for finite operands.
func (m *machine) addSplits(x, y scalar) scalar {
	p, a, b := m.plain(), m.split(x), m.split(y)
	head, tail := p.add(a.head, b.head), p.add(a.tail, b.tail)
	if !head.isExact() {
		if !dominates(a.head, b.head) {
			a, b = b, a
		}
		head, tail = a.head, p.add(b.head, tail)
	}
	return m.join(split{head, tail})
}

// mulSplits returns x·y, for finite operands.
func (m *machine) mulSplits(x, y scalar) scalar {
	p, a, b := m.plain(), m.split(x), m.split(y)
	if a.head.isZero() || b.head.isZero() {
		return p.mul(x, y)
	}
	return m.join(split{p.mul(a.head, b.head), p.add(p.mul(a.head, b.tail), p.mul(a.tail, y))})
}

// quoSplits returns x/y, for finite operands.
func (m *machine) quoSplits(x, y scalar) scalar {
	p, a, b := m.plain(), m.split(x), m.split(y)
	if a.head.isZero() || b.head.isZero() {
		return p.quo(x, y)
	}
	// With q·b.head = a.head, x − q·y = a.tail − q·b.tail.
	q := p.quo(a.head, b.head)
	return m.join(split{q, p.quo(p.sub(a.tail, p.mul(q, b.tail)), y)})
}

// between encloses every number from s.head to s.head + s.tail, for the ξ of
// the mean value theorem: f(head + tail) = f(head) + tail·f′(ξ). The tail is not 0.
func (m *machine) between(s split) scalar {
	reach := scalar{ball: new(ball.Real).AddError(m.ball(s.tail.unscaled()).Upper())}
	return m.plain().add(s.head, m.shift(reach, s.tail.tens()))
}

// powerOfSplit returns x^y, if x has a split whose head has an exact real power.
func (c *Call) powerOfSplit(x scalar, y Value) (Value, bool) {
	if x.split == nil {
		return Value{}, false
	}
	head := c.power(Value{re: x.split.head}, y)
	if !head.IsReal() || !head.IsExact() {
		return Value{}, false
	}
	slope := c.product(y, c.power(Value{re: c.between(*x.split)}, c.sum(y, one().neg())))
	return Value{re: c.join(split{head.re, c.plain().mul(x.split.tail, slope.re)})}, slope.IsReal()
}

// nearOne is the General form for a vanishing real x, of a function that
// Taylor's theorem gives as f(x) = 1 + x^power·f(ξ)/divisor.
func nearOne(f func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real, power, divisor int64) func(c *Call) (Value, bool) {
	return func(c *Call) (Value, bool) {
		x := c.Args[0].re
		if !c.splits || !c.Args[0].IsReal() || x.isZero() || !c.vanishes(x.log2()) {
			return Value{}, false
		}
		tail := c.mul(c.powerIntReal(x, big.NewInt(power)), c.apply(f, c.between(split{tail: x})))
		return Value{re: c.add(small(1), c.quo(tail, small(divisor)))}, true
	}
}

// aligned returns x with a scale that makes its head an integer, if that head
// is short enough to be a rounding boundary. The ball then keeps the tail's side.
func (p printer) aligned(x scalar) scalar {
	if x.split == nil {
		return x
	}
	head, _ := radix.RoundRat(p.Context, x.split.head.rat, p.Digits+1, big.ToZero)
	if !head.Exact {
		return x
	}
	whole, tens := p.significand(head)
	tens.Add(tens, x.split.head.tens())
	z := p.plain().add(whole, p.shift(x.split.tail, new(big.Int).Neg(tens)))
	z.scale = tens.Add(tens, z.tens())
	return z
}
