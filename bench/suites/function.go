package suites

import (
	"math/big"
	"sync"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/bench/harness"
	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// A call is a real function of this library, with its arguments in a list.
type call = vectors.Call

var constant, unary, binary = vectors.Constant, vectors.Unary, vectors.Binary

// A looper is a peer's function: an mpfr.Func or an arb.Func.
type looper interface {
	Loop(prec uint, calls ...[]*big.Float) harness.Loop
}

// A function is a real function as each library has it. A peer may be nil.
type function struct {
	name      string
	ours      call
	mpfr, arb looper
	ranges    []sample.Range // one for each argument
}

func within(lo, hi float64) []sample.Range { return []sample.Range{{Lo: lo, Hi: hi}} }

// calls returns the random full-length arguments that f is timed on; long
// calls get fewer.
func (f function) calls(prec uint) [][]*big.Float {
	return sample.New(f.name).Calls(callCount(prec), prec, f.ranges...)
}

func callCount(prec uint) int { return int(max(1, min(1<<17/prec, 64))) }

// row returns the row "name/label", in which all compute f to prec bits.
func (f function) row(label string, prec uint, workers int) harness.Row {
	calls := sync.OnceValue(func() [][]*big.Float { return f.calls(prec) })
	contenders := harness.Ours(workers, func(opts []lastdigit.Option) harness.Loop {
		z := new(big.Float).SetPrec(prec)
		return harness.Cycle(calls(), func(args []*big.Float) error { return f.ours(z, args, opts) })
	})
	add := func(name string, peer looper) {
		if peer != nil {
			contenders = append(contenders, harness.Peer(name, func() harness.Loop { return peer.Loop(prec, calls()...) }))
		}
	}
	add(harness.MPFR, f.mpfr)
	add(harness.Arb, f.arb)
	return harness.Row{Name: f.name + "/" + label, Curve: f.name, Size: float64(prec), Cycle: callCount(prec), Contenders: contenders}
}
