package number

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/radix"
)

// A split writes a number as an exact head plus a tail. It keeps what no binary
// ball can: that 0.15 + 1e-1000000000 lies just above a decimal tie. Neither
// part has a split of its own.
type split struct{ head, tail Scalar }

// vanishes reports whether a number of about 2^log2 is too small beside 1 for
// a ball to serve. The threshold only chooses between true forms.
func (m *Machine) vanishes(log2 float64) bool { return log2 < -float64(m.Prec/2) }

// split takes a finite x apart. The head is 0 if no exact number is known beside x.
func (m *Machine) split(x Scalar) split {
	switch {
	case x.split != nil:
		return *x.split
	case x.IsExact():
		return split{head: x}
	}
	mid := new(ball.Real).SetMid(x.Ball)
	if off := new(ball.Real).Sub(m.Context, x.Ball, mid, m.Prec); off.Sign() != 0 {
		if head := m.Enclosed(mid); head.IsExact() {
			return split{m.shift(head, x.tens()), m.shift(Scalar{Ball: off}, x.tens())}
		}
	}
	return split{tail: x}
}

// join adds the parts, and remembers them if the tail vanishes in the sum.
func (m *Machine) join(s split) Scalar {
	s.tail.split = nil
	s.head.form, s.tail.form = nil, nil
	z := m.plain().Add(s.head, s.tail)
	if !z.IsExact() && z.IsFinite() && s.head.IsExact() && !s.head.IsZero() && m.vanishes(logRatio(s.tail, s.head)) {
		z.split = &s
	}
	return z
}

// addSplits returns x + y, for finite operands.
func (m *Machine) addSplits(x, y Scalar) Scalar {
	p, a, b := m.plain(), m.split(x), m.split(y)
	head, tail := p.Add(a.head, b.head), p.Add(a.tail, b.tail)
	if !head.IsExact() {
		if !dominates(a.head, b.head) {
			a, b = b, a
		}
		head, tail = a.head, p.Add(b.head, tail)
	}
	return m.join(split{head, tail})
}

// mulSplits returns x·y, for finite operands.
func (m *Machine) mulSplits(x, y Scalar) Scalar {
	p, a, b := m.plain(), m.split(x), m.split(y)
	if a.head.IsZero() || b.head.IsZero() {
		return p.Mul(x, y)
	}
	return m.join(split{p.Mul(a.head, b.head), p.Add(p.Mul(a.head, b.tail), p.Mul(a.tail, y))})
}

// quoSplits returns x/y, for finite operands.
func (m *Machine) quoSplits(x, y Scalar) Scalar {
	p, a, b := m.plain(), m.split(x), m.split(y)
	if a.head.IsZero() || b.head.IsZero() {
		return p.Quo(x, y)
	}
	// With q·b.head = a.head, x − q·y = a.tail − q·b.tail.
	q := p.Quo(a.head, b.head)
	return m.join(split{q, p.Quo(p.Sub(a.tail, p.Mul(q, b.tail)), y)})
}

// between encloses every number from s.head to s.head + s.tail, for the ξ of
// the mean value theorem: f(head + tail) = f(head) + tail·f′(ξ). The tail is not 0.
func (m *Machine) between(s split) Scalar {
	reach := Scalar{Ball: new(ball.Real).AddError(m.AsBall(s.tail.unscaled()).Upper())}
	return m.plain().Add(s.head, m.shift(reach, s.tail.tens()))
}

// powerOfSplit returns x^y, if x has a split whose head has an exact real power.
func (m *Machine) powerOfSplit(x Scalar, y Value) (Value, bool) {
	if x.split == nil {
		return Value{}, false
	}
	head := m.Power(Value{Re: x.split.head}, y)
	if !head.IsReal() || !head.IsExact() {
		return Value{}, false
	}
	slope := m.Product(y, m.Power(Value{Re: m.between(*x.split)}, m.Sum(y, One().Neg())))
	return Value{Re: m.join(split{head.Re, m.plain().Mul(x.split.tail, slope.Re)})}, slope.IsReal()
}

// aligned returns x with a scale that makes its head an integer, if that head
// is short enough to be a rounding boundary. The ball then keeps the tail's side.
func (p Printer) aligned(x Scalar) Scalar {
	if x.split == nil {
		return x
	}
	head, _ := radix.RoundRat(p.Context, x.split.head.Rat, p.Digits+1, big.ToZero)
	if !head.Exact {
		return x
	}
	whole, tens := p.significand(head)
	tens.Add(tens, x.split.head.tens())
	z := p.plain().Add(whole, p.shift(x.split.tail, new(big.Int).Neg(tens)))
	z.Scale = tens.Add(tens, z.tens())
	return z
}

// NearOne returns f(x) for a vanishing x, of a function that Taylor's theorem
// gives as f(x) = 1 + x^power·f(ξ)/divisor.
func (m *Machine) NearOne(f func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real, x Scalar, power, divisor int64) (Scalar, bool) {
	if !m.Splits || x.IsZero() || !x.IsFinite() || !m.vanishes(x.Log2()) {
		return Scalar{}, false
	}
	tail := m.Mul(m.powerIntReal(x, big.NewInt(power)), m.Apply(f, m.between(split{tail: x})))
	return m.add(Small(1), m.Quo(tail, Small(divisor))), true
}
