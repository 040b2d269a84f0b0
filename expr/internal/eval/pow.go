package eval

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/internal/exact"
)

func one() Value { return Value{re: small(1)} }

// power returns the principal value of x^y.
func (c *Call) power(x, y Value) Value {
	switch {
	case y.IsZero():
		return one()
	case x.IsZero() && y.re.sign() > 0:
		return x
	case x.IsZero() && (y.re.sign() < 0 || y.IsExact()):
		c.Domain("division by zero: 0 to a power whose real part is not positive")
		return x
	}
	r := c.rat(y.re)
	if !y.IsReal() {
		r = nil
	}
	if r != nil && x.IsReal() {
		if z, ok := c.powerOfSplit(x.re, y); ok {
			return z
		}
	}
	if r != nil && r.IsInt() {
		return c.powerInt(x, r.Num())
	}
	if r != nil && r.Denom().BitLen() < 32 {
		if root, ok := c.exactRoot(x, r.Denom().Uint64()); ok {
			return c.powerInt(root, r.Num())
		}
	}
	switch {
	case x.re.sign() == 0 && x.im.sign() == 0:
		return c.powerNearZero(x, y)
	case x.IsReal() && x.re.sign() < 0 && y.IsReal():
		size := c.power(x.neg(), y).re
		return Value{c.mul(size, c.sinPi(y.re, 1)), c.mul(size, c.sinPi(y.re, 0))}
	case r != nil && r.Denom().BitLen() <= 8 && r.Num().BitLen() <= 16:
		return c.powerInt(c.enclosedRoot(x, r.Denom().Uint64()), r.Num())
	}
	return c.exp(c.product(y, c.log(x)))
}

// powerNearZero encloses x^y for an x that may be 0: |x^y| ≤ (max |x|)^y for y > 0.
func (c *Call) powerNearZero(x, y Value) Value {
	if !y.IsReal() || y.re.sign() <= 0 {
		return Indeterminate()
	}
	most := c.enclosed(new(ball.Real).SetMag(c.complexBall(x).Upper()))
	if !most.isFinite() {
		return Indeterminate()
	}
	bound := scalar{ball: new(ball.Real).AddError(c.ball(c.power(Value{re: most}, y).re).Upper())}
	return Value{bound, bound}
}

func (c *Call) powerInt(x Value, n *big.Int) Value {
	count := math.Exp2(exact.Log2(n))
	switch {
	case n.Sign() == 0:
		return one()
	case n.IsInt64() && n.Int64() == 1:
		return x
	case x.IsReal():
		return Value{re: c.powerIntReal(x.re, n)}
	case x.re.isZero():
		size := c.powerIntReal(x.im, n)
		if n.Bit(1) == 1 {
			size = size.neg()
		}
		if n.Bit(0) == 1 {
			return Value{im: size}
		}
		return Value{re: size}
	case n.BitLen() > 32:
		return c.exp(c.product(Value{re: integer(n)}, c.log(x)))
	case n.Sign() < 0:
		x, n = c.quotient(one(), x), new(big.Int).Neg(n)
	}
	m := c.machine
	if !m.Affords(count * (x.re.size() + x.im.size())) {
		// Exact powers along the way would only be thrown away. Each squaring
		// of a rectangle loses under two bits.
		m.budget, m.Prec = float64(m.Prec), m.Prec+2*n.BitLen()
	}
	z := x
	for i := n.BitLen() - 2; i >= 0; i-- {
		if z = m.product(z, z); n.Bit(i) == 1 {
			z = m.product(z, x)
		}
	}
	return z
}

// powerIntReal returns x^n for n ≠ 0, and x ≠ 0 unless n > 0.
func (c *Call) powerIntReal(x scalar, n *big.Int) scalar {
	if x.isZero() {
		return x
	}
	count, tens := math.Exp2(exact.Log2(n)), x.tens()
	base := x.unscaled()
	if x.isExact() {
		if count*x.size() > foldDigits*bitsPerDigit {
			base.rat, tens = c.withoutTens(x)
		}
		bits := exact.Log2(base.rat.Num()) + exact.Log2(base.rat.Denom())
		if bits == 0 || n.IsInt64() && c.Affords(count*bits) {
			k := n.Int64()
			if bits == 0 {
				k = int64(n.Bit(0))
			}
			return c.shift(rational(exact.PowRat(c.Job, new(big.Rat), base.rat, k)), c.Job.Mul(new(big.Int), tens, n))
		}
	}
	if count*(math.Abs(base.log2())+2) < 1<<scaleBits || x.sign() == 0 {
		m := c.machine
		m.Prec += min(n.BitLen(), scaleBits)
		z := elem.PowInt(c.Context, new(ball.Real), m.ball(base), n, c.Prec)
		return c.shift(c.enclosed(z), c.Job.Mul(new(big.Int), tens, n))
	}
	z := c.expReal(c.mul(integer(n), c.logReal(x.abs())))
	if x.sign() < 0 && n.Bit(0) == 1 {
		return z.neg()
	}
	return z
}

// enclosedRoot returns the principal n-th root of x, which is not a negative real.
func (m *machine) enclosedRoot(x Value, n uint64) Value {
	tens := new(big.Int)
	if x.isAstronomical() {
		degree := new(big.Int).SetUint64(n)
		m.Job.Quo(tens, x.larger().tens(), degree)
		x = m.shiftValue(x, m.Job.Mul(degree, degree, tens).Neg(degree))
	}
	if x.IsReal() {
		return Value{re: m.shift(m.enclosed(elem.Root(m.Context, new(ball.Real), m.ball(x.re), uint(n), m.Prec)), tens)}
	}
	z := m.complexBall(x)
	return m.shiftValue(m.enclosedComplex(elem.Root(m.Context, z, z, uint(n), m.Prec)), tens)
}

// exactRoot returns the principal n-th root of x ≠ 0 if its parts are rational.
func (c *Call) exactRoot(x Value, n uint64) (Value, bool) {
	switch {
	case !x.IsExact():
		return x, false
	case !x.IsReal() || x.re.sign() < 0:
		return c.gaussianRoot(x, n)
	}
	r, tens := x.re.rat, new(big.Int)
	if x.re.scale != nil {
		r, tens = c.withoutTens(x.re)
		degree, rest := new(big.Int).SetUint64(n), new(big.Int)
		if c.Job.QuoRem(tens, rest, tens, degree); !c.Affords(math.Abs(scaleInBits(rest))) {
			return x, false
		}
		r = c.timesTen(r, rest.Int64())
	}
	den, ok := exact.Root(c.Job, r.Denom(), n)
	if !ok || c.Job.Failed() {
		return x, false
	}
	num, ok := exact.Root(c.Job, r.Num(), n)
	return Value{re: c.shift(rational(exact.SetCoprime(new(big.Rat), num, den)), tens)}, ok
}

// gaussianRoot guesses the root from an enclosure, and checks the guess.
func (c *Call) gaussianRoot(x Value, n uint64) (Value, bool) {
	re, im := c.rat(x.re), c.rat(x.im)
	if re == nil || im == nil {
		return x, false
	}
	// If the root is rational so is its norm, which rules out most x cheaply.
	x = Gaussian(re, im)
	if _, ok := c.exactRoot(Value{re: c.norm(x)}, n); !ok {
		return x, false
	}
	// With d·x a Gaussian integer, d·root is a rational root of a monic
	// polynomial over the Gaussian integers, and so is one of them.
	d := integer(c.Job.Mul(new(big.Int), re.Denom(), im.Denom()))
	m := c.machine
	m.Prec = int(x.re.size()+x.im.size()) + 64
	z := m.complexBall(x)
	principal := elem.Root(m.Context, new(ball.Complex), z, uint(n), m.Prec)
	z.MulReal(m.Context, principal, m.ball(d), m.Prec)
	nearest := func(part *ball.Real) scalar {
		return m.quo(m.enclosed(elem.Round(m.Context, part, part, m.Prec)), d)
	}
	root := Value{nearest(&z.Re), nearest(&z.Im)}
	if !root.IsExact() || principal.Accuracy() < 40 || !c.Affords(float64(n)*(root.re.size()+root.im.size())) {
		return x, false
	}
	// Any other n-th root differs from the principal one by over 1/n > 2^−32
	// of its size, and so lies outside the enclosure.
	if !z.Sub(m.Context, principal, m.complexBall(root), m.Prec).ContainsZero() {
		return x, false
	}
	return root, c.sum(c.powerInt(root, new(big.Int).SetUint64(n)), x.neg()).IsZero()
}
