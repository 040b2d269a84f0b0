package funcs

import (
	"math/big"
	"sync"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/funcs/internal/fixed"
	"github.com/lastdigit-go/lastdigit/internal/run"
)

// A kernel is a function of package fixed, or nil where it declines.
type (
	kernel       func(w *fixed.Work, x *fixed.Number, prec int) *fixed.Result
	binaryKernel func(w *fixed.Work, x, y *fixed.Number, prec int) *fixed.Result
)

// attemptBits are the guard bits of a direct attempt. One in 2^attemptBits
// fails at worst, and far fewer where the last word has room to spare.
const attemptBits = 10

// shortProductBits is the length up to which big.Float's product, though it is
// a full one, beats the way through balls.
const shortProductBits = 1280

// direct is the scratch space of an attempt.
type direct struct {
	work     fixed.Work
	settings run.Settings
}

var directs = sync.Pool{New: func() any { return new(direct) }}

// ordinary reports whether z and x are there, and z has a short precision and a valid mode.
func ordinary(z, x *big.Float) bool {
	return z != nil && x != nil && z.Prec()-1 < uint(fixed.Reach) && z.Mode() <= big.ToPositiveInf
}

// allows reports whether the options leave a direct attempt free to run. It is
// too short to need the backend, workers or progress.
func (d *direct) allows(opts []lastdigit.Option) bool {
	s := &d.settings
	for _, opt := range opts {
		if opt != nil {
			opt(s)
		}
	}
	ok := (s.MaxBits <= 0 || s.MaxBits >= fixed.MaxBits) && (s.Context == nil || s.Context.Err() == nil)
	*s = run.Settings{}
	return ok
}

func mayRefuse(opts []lastdigit.Option) bool {
	for _, opt := range opts {
		if opt != nil && opt(nil) == run.MayRefuse {
			return true
		}
	}
	return false
}

func allowed(opts []lastdigit.Option) bool { return len(opts) == 0 || allowedBy(opts) }

func allowedBy(opts []lastdigit.Option) bool {
	if !mayRefuse(opts) {
		return true
	}
	d := directs.Get().(*direct)
	ok := d.allows(opts)
	directs.Put(d)
	return ok
}

// attempt tries f on its own, without the balls that at a few words would cost
// as much again, and reports whether that has set z. Anything out of the
// ordinary, errors included, is left to the general skeleton.
func attempt(z, x *big.Float, opts []lastdigit.Option, f kernel) bool {
	if !ordinary(z, x) {
		return false
	}
	d := directs.Get().(*direct)
	w := &d.work
	a := w.Read(0, x)
	done := a != nil && (!mayRefuse(opts) || d.allows(opts)) && w.Round(z, f(w, a, int(z.Prec())+attemptBits))
	directs.Put(d)
	return done
}

// attempt2 is attempt for two arguments.
func attempt2(z, x, y *big.Float, opts []lastdigit.Option, f binaryKernel) bool {
	return y != nil && attempt(z, x, opts, func(w *fixed.Work, a *fixed.Number, prec int) *fixed.Result {
		if b := w.Read(1, y); b != nil {
			return f(w, a, b, prec)
		}
		return nil
	})
}

func attemptRoot(z, x *big.Float, n uint, opts []lastdigit.Option) bool {
	return attempt(z, x, opts, func(w *fixed.Work, x *fixed.Number, prec int) *fixed.Result {
		return w.Root(x, uint64(n), prec)
	})
}

// attemptPower passes over a power short enough to be exact, which no kernel decides.
func attemptPower(z, x *big.Float, n *big.Int, opts []lastdigit.Option) bool {
	return n != nil && n.BitLen() < 32 && attempt(z, x, opts, func(w *fixed.Work, a *fixed.Number, prec int) *fixed.Result {
		if k := n.Int64(); k < 0 || k*int64(x.MinPrec()) > int64(prec) {
			return w.PowInt(a, k, prec)
		}
		return nil
	})
}

// integerSteps lead from a truncated integer to the rounded one, by mode and
// accuracy. A branch on the sign would be mispredicted half the time.
var integerSteps = [big.ToPositiveInf + 1][3]int8{big.ToNegativeInf: {big.Above + 1: -1}, big.ToPositiveInf: {big.Below + 1: 1}}

// attemptInteger rounds x to an integer in the given mode, where that is a
// rounding to the bits of its integer part and z holds the result.
func attemptInteger(z, x *big.Float, opts []lastdigit.Option, mode big.RoundingMode) bool {
	if !ordinary(z, x) {
		return false
	}
	length, prec, own := x.MantExp(nil), z.Prec(), z.Mode()
	if length < 1 || uint(length) > prec || x.Prec() > fixed.MaxBits || !allowed(opts) {
		return false
	}
	if length < 63 && mode != big.ToNearestAway {
		n, acc := x.Int64()
		z.SetInt64(n + int64(integerSteps[mode][acc+1]))
		return true
	}
	z.Copy(x).SetMode(mode).SetPrec(uint(length)).SetPrec(prec).SetMode(own)
	return true
}

// attemptProduct leaves a short product to big.Float, which rounds it correctly,
// and allocates nothing unless z is an argument.
func attemptProduct(z, x, y *big.Float, opts []lastdigit.Option) bool {
	plain := func(f *big.Float) bool {
		e := f.MantExp(nil)
		return f != z && f.Prec() <= shortProductBits && f.Sign() != 0 && !f.IsInf() && e > big.MinExp/4 && e < big.MaxExp/4
	}
	if !ordinary(z, x) || y == nil || !plain(x) || !plain(y) || !allowed(opts) {
		return false
	}
	z.Mul(x, y)
	return true
}

// small reports whether x is so small that a function's first term would hide
// the rest from a kernel.
func small(x *fixed.Number, prec int) bool { return x.Exp < int64(-prec/2) }

func expKernel(w *fixed.Work, x *fixed.Number, prec int) *fixed.Result {
	if small(x, 2*prec) {
		return nil
	}
	return w.Exp(x, prec)
}

func sinKernel(w *fixed.Work, x *fixed.Number, prec int) (sin *fixed.Result) {
	if !small(x, prec) {
		sin, _ = w.SinCos(x, prec, true, false)
	}
	return sin
}

func cosKernel(w *fixed.Work, x *fixed.Number, prec int) (cos *fixed.Result) {
	if !small(x, prec) {
		_, cos = w.SinCos(x, prec, false, true)
	}
	return cos
}

func atanKernel(w *fixed.Work, x *fixed.Number, prec int) *fixed.Result {
	if small(x, prec) {
		return nil
	}
	return w.Atan(x, prec)
}

func atan2Kernel(w *fixed.Work, y, x *fixed.Number, prec int) *fixed.Result {
	if !x.Neg && y.Exp-x.Exp < int64(-prec/2) {
		return nil
	}
	return w.Atan2(y, x, prec)
}

func modKernel(w *fixed.Work, x, y *fixed.Number, _ int) *fixed.Result { return w.Mod(x, y) }
