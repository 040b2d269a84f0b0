package funcs

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/frame"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A call is the skeleton of every function here: read the arguments, set the
// special values apart, and round an enclosure of the rest. Exact results, and
// those astronomically close to a boundary, need no more than that: package
// elem returns the first with radius zero, and the second as one-sided balls.
type call struct {
	name  string
	c     *ball.Context
	sizes frame.Operands
}

func begin(name string, opts []lastdigit.Option) call {
	return call{name: name, c: ball.NewContext(opts...)}
}

func (k *call) read(f *big.Float) arg {
	x := k.c.Real()
	if !k.sizes.Read(k.c, x, f) {
		return arg{ball: x}
	}
	return arg{ball: x, neg: f.Signbit(), inf: f.IsInf()}
}

// finish stores the special value, or else the rounded enclosure, and ends the call.
func (k *call) finish(z *big.Float, s special, enclose func(y *ball.Real, prec int)) (*big.Float, error) {
	defer k.c.Close()
	j, t := job.Of(k.c), k.sizes.Target(z)
	switch {
	case j.Failed():
	case s.kind == isUndefined:
		j.FailDomain(s.cause)
	case s.kind == isInfinite:
		t.SetInf(s.neg)
	default:
		if s.kind != isComputed {
			enclose = func(y *ball.Real, prec int) { s.enclose(k.c, y, prec) }
		}
		if k.c.Round(t, k.sizes.Ceiling(t.Prec()), enclose) == nil {
			s.signZero(t)
		}
	}
	if j.Failed() {
		return nil, j.ErrIn(k.name)
	}
	return frame.Deliver(z, t), nil
}

func constant(name string, z *big.Float, opts []lastdigit.Option,
	enclose func(c *ball.Context, z *ball.Real, prec int) *ball.Real,
) (*big.Float, error) {
	k := begin(name, opts)
	return k.finish(z, computed(), func(y *ball.Real, prec int) { enclose(k.c, y, prec) })
}

func unary(name string, z, x *big.Float, opts []lastdigit.Option, classify func(x arg) special,
	enclose func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real,
) (*big.Float, error) {
	k := begin(name, opts)
	a := k.read(x)
	return k.finish(z, classify(a), func(y *ball.Real, prec int) { enclose(k.c, y, a.ball, prec) })
}

func binary(name string, z, x, y *big.Float, opts []lastdigit.Option, classify func(x, y arg) special,
	enclose func(c *ball.Context, z, x, y *ball.Real, prec int) *ball.Real,
) (*big.Float, error) {
	k := begin(name, opts)
	a, b := k.read(x), k.read(y)
	return k.finish(z, classify(a, b), func(v *ball.Real, prec int) { enclose(k.c, v, a.ball, b.ball, prec) })
}
