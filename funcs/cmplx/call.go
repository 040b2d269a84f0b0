package cmplx

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/frame"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A call is the skeleton of every function here: read the arguments, reflect
// them into the region that the function's symmetry leaves, set the special
// values apart, and round an enclosure of the rest. Reflection is what lets a
// negative zero choose the side of a cut, as balls have no such zero.
type call struct {
	name  string
	c     *ball.Context
	sizes frame.Operands

	// How to undo the reflection: negate these parts, and then exchange them.
	negateRe, negateIm, swap bool
}

// A symmetry says how a function follows from its values in part of the plane.
type symmetry uint8

const (
	// conjugate is f(x̄) = conj f(x), and leaves the upper half-plane.
	conjugate symmetry = 0
	// odd and even include conjugate, and leave the first quadrant.
	odd  symmetry = 1 << 0
	even symmetry = 1 << 1
	// turned, with odd or even, asks for f(ix)/i or f(ix) in place of f(x).
	turned symmetry = 1 << 2
)

func begin(name string, opts []lastdigit.Option) call {
	return call{name: name, c: ball.NewContext(opts...)}
}

func (k *call) read(x *Complex) arg {
	var re, im *big.Float
	if x != nil {
		re, im = &x.Re, &x.Im
	}
	b := k.c.Complex()
	return arg{b, k.readPart(&b.Re, re), k.readPart(&b.Im, im)}
}

func (k *call) readPart(x *ball.Real, f *big.Float) part {
	if !k.sizes.Read(k.c, x, f) {
		return part{ball: x}
	}
	if f.IsInf() {
		farOut(x, f.Sign())
	}
	return part{x, f.Signbit(), f.IsInf()}
}

// allowForExponents raises the ceiling on the working precision with the arguments'
// exponents. It is for functions in which tiny parts can cancel one another in
// more ways than the enclosure foresees, so that only precision settles the result.
func (k *call) allowForExponents(x, y arg) {
	const most = 1 << 20
	for _, p := range [...]part{x.re, x.im, y.re, y.im} {
		if e := p.ball.MidExp(); !p.zero() {
			k.sizes.Count(int(min(max(e, -e), most)))
		}
	}
}

// reflect moves x into the symmetry's region, and notes how to undo that.
func (k *call) reflect(x *arg, s symmetry) {
	if s&turned != 0 {
		x.swap()
		k.swap = s&odd != 0
		k.negateIm = s&even != 0
	}
	if x.im.neg {
		x.im.negate()
		k.negateIm = !k.negateIm
	}
	if x.re.neg && s != conjugate {
		x.re.negate()
		k.negateRe = s&odd != 0
		k.negateIm = k.negateIm != (s&even != 0)
	}
}

// round rounds the result into re and im, which have their precisions.
func (k *call) round(re, im *big.Float, s special, enclose func(y *ball.Complex, prec int)) {
	if s.cause != "" {
		job.Of(k.c).FailDomain(s.cause)
	}
	if k.swap {
		re, im = im, re
	}
	y, target := k.c.Complex(), max(re.Prec(), im.Prec())
	if k.c.Refine(int(min(target, ball.Exact)), k.sizes.Ceiling(target), func(prec int) bool {
		if s.re.computes() || s.im.computes() {
			enclose(y, prec)
		}
		s.re.enclose(k.c, &y.Re, k.negateRe, prec)
		s.im.enclose(k.c, &y.Im, k.negateIm, prec)
		return ball.Floats(k.c, re, &y.Re, im, &y.Im)
	}) == nil {
		s.re.complete(re, k.negateRe)
		s.im.complete(im, k.negateIm)
	}
}

// finish stores the special value, or else the rounded enclosure, and ends the call.
func (k *call) finish(z *Complex, s special, enclose func(y *ball.Complex, prec int)) (*Complex, error) {
	defer k.c.Close()
	if z == nil {
		z = new(Complex)
	}
	re, im := k.sizes.Target(&z.Re), k.sizes.Target(&z.Im)
	if k.round(re, im, s, enclose); job.Of(k.c).Failed() {
		return nil, job.Of(k.c).ErrIn(k.name)
	}
	frame.Deliver(&z.Re, re)
	frame.Deliver(&z.Im, im)
	return z, nil
}

// finishReal is finish for a real result.
func (k *call) finishReal(z *big.Float, r rule, enclose func(y *ball.Real, prec int)) (*big.Float, error) {
	defer k.c.Close()
	var unused big.Float
	t := k.sizes.Target(z)
	k.round(t, unused.SetPrec(1), parts(r, zero(false)), func(y *ball.Complex, prec int) { enclose(&y.Re, prec) })
	if job.Of(k.c).Failed() {
		return nil, job.Of(k.c).ErrIn(k.name)
	}
	return frame.Deliver(z, t), nil
}

type (
	unaryEnclosure  = func(c *ball.Context, z, x *ball.Complex, prec int) *ball.Complex
	binaryEnclosure = func(c *ball.Context, z, x, y *ball.Complex, prec int) *ball.Complex
)

// unary is a function of x. Both classify and enclose see x after reflection.
func unary(name string, z, x *Complex, opts []lastdigit.Option, s symmetry,
	classify func(x arg) special, enclose unaryEnclosure,
) (*Complex, error) {
	k := begin(name, opts)
	a := k.read(x)
	k.reflect(&a, s)
	return k.finish(z, classify(a), func(y *ball.Complex, prec int) { enclose(k.c, y, a.ball, prec) })
}

// binary is a function of x and y, which it does not reflect.
func binary(name string, z, x, y *Complex, opts []lastdigit.Option,
	classify func(c *ball.Context, x, y arg) special, enclose binaryEnclosure,
) (*Complex, error) {
	k := begin(name, opts)
	a, b := k.read(x), k.read(y)
	return k.finish(z, classify(k.c, a, b), func(v *ball.Complex, prec int) { enclose(k.c, v, a.ball, b.ball, prec) })
}

// withParameter is a function of a and x that conjugating both conjugates, and
// whose cut is in x. Both classify and enclose see x in the upper half-plane.
func withParameter(name string, z, a, x *Complex, opts []lastdigit.Option,
	classify func(a, x arg) special, enclose binaryEnclosure,
) (*Complex, error) {
	k := begin(name, opts)
	p, b := k.read(a), k.read(x)
	if k.reflect(&b, conjugate); k.negateIm {
		p.im.negate()
	}
	return k.finish(z, classify(p, b), func(y *ball.Complex, prec int) { enclose(k.c, y, p.ball, b.ball, prec) })
}
