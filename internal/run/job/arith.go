package job

import (
	"math/big"
	"math/bits"
	"sync"

	"github.com/lastdigit-go/lastdigit/backend"
	"github.com/lastdigit-go/lastdigit/internal/run"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// The methods here are exact whether or not the job has failed, and check no
// size: their callers ask Fits first. Results may alias operands.

// shareFromWords is the length below which no backend uses a second core, so
// that short calls need not bind one to the pool.
const shareFromWords = 256

// shiftFromWords is the length from which the way to the backend is a small part
// of a shift. BenchmarkShift times both sides.
const shiftFromWords = 512

// Backend returns the arithmetic to use on operands of the given length.
func (j *Job) Backend(length int) backend.Backend {
	if length < shareFromWords {
		return j.settings.Backend
	}
	return j.sharedBackend()
}

func (j *Job) sharedBackend() backend.Backend {
	if b := j.shared.Load(); b != nil {
		return *b
	}
	b := j.settings.Backend
	if sharer, ok := b.(run.Sharer); ok {
		b = sharer.Share(j.Pool().ForBackend())
	}
	j.shared.Store(&b)
	return b
}

// Mul sets z to x·y. Passing one pointer for both squares, which is faster.
func (j *Job) Mul(z, x, y *big.Int) *big.Int {
	return j.Backend(len(x.Bits())+len(y.Bits())).Mul(z, x, y)
}

// MulHigh is word.MulHigh at any length, and exact if z has room for the whole
// product. Passing one slice for both operands squares it. Backends may differ
// in the last unit.
func (j *Job) MulHigh(z, x, y []big.Word) {
	b := j.Backend(len(x) + len(y))
	if high, ok := b.(run.HighMultiplier); ok {
		high.MulHigh(z, x, y)
		return
	}
	scratch := word.NewScratch(len(x) + len(y))
	views := new([3]big.Int)
	left, right := views[0].SetBits(x), views[1].SetBits(y)
	if word.Same(x, y) {
		right = left
	}
	product := b.Mul(views[2].SetBits(scratch.Words[:0]), left, right).Bits()
	clear(z[copy(z, product[min(len(x)+len(y)-len(z), len(product)):]):])
	scratch.Release()
}

// QuoRem sets q and r as big.Int.QuoRem does. The divisor must not be zero.
func (j *Job) QuoRem(q, r, x, y *big.Int) (quo, rem *big.Int) {
	return j.Backend(len(x.Bits())).QuoRem(q, r, x, y)
}

// Quo sets z to x/y, truncated towards zero. The divisor must not be zero.
func (j *Job) Quo(z, x, y *big.Int) *big.Int {
	b := j.Backend(len(x.Bits()))
	if divider, ok := b.(run.Divider); ok {
		return divider.Quo(z, x, y)
	}
	b.QuoRem(z, new(big.Int), x, y)
	return z
}

// Sqrt sets z to ⌊√x⌋ for x ≥ 0.
func (j *Job) Sqrt(z, x *big.Int) *big.Int {
	return j.Backend(len(x.Bits())).Sqrt(z, x)
}

// Pow sets z to x^n. Unlike the others it checks the size and polls the
// context, so z is meaningless once the job has failed.
func (j *Job) Pow(z, x *big.Int, n uint64) *big.Int {
	if n == 0 {
		return z.SetInt64(1)
	}
	if x.Sign() == 0 || !j.FitsEstimate(word.Log2(x)*float64(n)) {
		return z.Set(x)
	}
	twos := x.TrailingZeroBits()
	odd := j.Rsh(new(big.Int), x, twos)
	z.Set(odd)
	for i := bits.Len64(n) - 2; i >= 0 && j.Fits(2*int64(z.BitLen())-1); i-- {
		j.Mul(z, z, z)
		if n>>i&1 == 1 {
			j.Mul(z, z, odd)
		}
	}
	return j.Lsh(z, z, twos*uint(n))
}

// Lsh sets z to x·2^n.
func (j *Job) Lsh(z, x *big.Int, n uint) *big.Int {
	if uint(len(x.Bits()))+n/word.Bits < shiftFromWords {
		return z.Lsh(x, n)
	}
	return j.longShift(backend.Backend.Lsh, z, x, n)
}

// Rsh sets z to ⌊x/2^n⌋.
func (j *Job) Rsh(z, x *big.Int, n uint) *big.Int {
	if len(x.Bits()) < shiftFromWords {
		return z.Rsh(x, n)
	}
	return j.longShift(backend.Backend.Rsh, z, x, n)
}

var standIns = sync.Pool{New: func() any { return new([2]big.Int) }}

// longShift shows the backend stand-ins for z and x. Whatever is passed to an
// interface must live on the heap, which would cost short shifts an allocation.
func (j *Job) longShift(shift func(b backend.Backend, z, x *big.Int, n uint) *big.Int, z, x *big.Int, n uint) *big.Int {
	pair := standIns.Get().(*[2]big.Int)
	result, operand := &pair[0], &pair[0]
	if *result = *z; x != z {
		operand, pair[1] = &pair[1], *x
	}
	*z = *shift(j.settings.Backend, result, operand, n)
	*pair = [2]big.Int{}
	standIns.Put(pair)
	return z
}
