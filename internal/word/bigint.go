package word

import (
	"math/big"
	"math/bits"
	"sync"
	"unsafe"
)

// spareWords is the slack in a new result, so that a carry does not reallocate it.
const spareWords = 4

// Overlap reports whether x and y share memory.
func Overlap(x, y []big.Word) bool {
	if len(x) == 0 || len(y) == 0 {
		return false
	}
	return uintptr(unsafe.Pointer(&x[0])) <= uintptr(unsafe.Pointer(&y[len(y)-1])) &&
		uintptr(unsafe.Pointer(&y[0])) <= uintptr(unsafe.Pointer(&x[len(x)-1]))
}

// Same reports whether x and y are one and the same nonempty slice.
func Same(x, y []big.Word) bool { return len(x) == len(y) && len(x) > 0 && &x[0] == &y[0] }

// AddTo adds x to z, which is no shorter, and returns the carry.
func AddTo(z, x []big.Word) big.Word {
	n := len(x)
	return AddWord(z[n:], z[n:], Add(z[:n], z[:n], x))
}

// SubFrom subtracts x from z, which is no shorter, and returns the borrow.
func SubFrom(z, x []big.Word) big.Word {
	n := len(x)
	return SubWord(z[n:], z[n:], Sub(z[:n], z[:n], x))
}

// A Result is room for the next value of a big.Int, apart from the operands.
type Result struct {
	Words []big.Word // of arbitrary content
	spare *Scratch
}

// NewResult returns n words for z that overlap neither x nor y. It allocates
// only when z is too short, or so long that a new slice beats a copy.
func NewResult(z *big.Int, n int, x, y []big.Word) Result {
	if own := z.Bits(); cap(own) >= n {
		if own = own[:n]; !Overlap(own, x) && !Overlap(own, y) {
			return Result{Words: own}
		}
		if n <= maxPooledWords {
			spare := NewScratch(n)
			return Result{spare.Words, spare}
		}
	}
	return Result{Words: make([]big.Word, n, n+spareWords)}
}

// Store sets z, for which r was made, to r's words with the given sign.
func (r Result) Store(z *big.Int, negative bool) *big.Int {
	value := r.Words
	if r.spare != nil {
		value = append(z.Bits()[:0], value...)
		r.spare.Release()
	}
	if z.SetBits(value); negative {
		z.Neg(z)
	}
	return z
}

// Longer scratch goes to the collector: a pool would hold it for two cycles,
// and the work done on it dwarfs the allocation.
const (
	pooledClasses  = 17
	maxPooledWords = 1 << (pooledClasses - 1)
)

var pools [pooledClasses]sync.Pool

// A Scratch is temporary words of arbitrary content.
type Scratch struct {
	Words []big.Word
	used  int // by Cut
}

// NewScratch returns n temporary words.
func NewScratch(n int) *Scratch {
	if n > maxPooledWords {
		return &Scratch{Words: make([]big.Word, n)}
	}
	class := bits.Len(uint(max(n, 64) - 1))
	s, ok := pools[class].Get().(*Scratch)
	if !ok {
		s = &Scratch{Words: make([]big.Word, 1<<class)}
	}
	s.Words, s.used = s.Words[:n], 0
	return s
}

// Cut returns the next n words of s.
func (s *Scratch) Cut(n int) []big.Word {
	s.used += n
	return s.Words[s.used-n : s.used : s.used]
}

// Release gives the words back for reuse.
func (s *Scratch) Release() {
	if n := cap(s.Words); n <= maxPooledWords {
		pools[bits.Len(uint(n-1))].Put(s)
	}
}
