package ntt

import (
	"math/bits"
	"slices"
	"sync"
	"unsafe"
	"weak"
)

// alignedVectors returns n vectors, none of which straddles two cache lines.
func alignedVectors(n int) []vector {
	room := make([]uint64, (n+1)*lanes)
	skip := -uintptr(unsafe.Pointer(&room[0])) % unsafe.Sizeof(vector{}) / 8
	return unsafe.Slice((*vector)(room[skip:]), n)
}

// A buffer is work space of arbitrary content.
type buffer struct{ vectors []vector }

// Short buffers are pooled by size. Long ones are held weakly: reuse saves
// clearing them, yet they never keep memory from the collector.
var (
	shortBuffers [bits.UintSize]sync.Pool
	longBuffers  struct {
		sync.Mutex
		free []weak.Pointer[buffer]
	}
)

func newBuffer(n int) *buffer {
	if n > pooledUpToLength {
		return newLongBuffer(n)
	}
	class := bits.Len(uint(n - 1))
	if b, ok := shortBuffers[class].Get().(*buffer); ok {
		return b
	}
	return &buffer{alignedVectors(1 << class)}
}

func newLongBuffer(n int) *buffer {
	if b := takeLongBuffer(n); b != nil {
		return b
	}
	return &buffer{alignedVectors(n)}
}

// takeLongBuffer returns the shortest free buffer that fits n closely, or nil.
func takeLongBuffer(n int) (best *buffer) {
	longBuffers.Lock()
	defer longBuffers.Unlock()
	for _, free := range longBuffers.free {
		b := free.Value()
		if b != nil && len(b.vectors) >= n && len(b.vectors)/maxBufferExcess <= n && (best == nil || len(b.vectors) < len(best.vectors)) {
			best = b
		}
	}
	longBuffers.free = slices.DeleteFunc(longBuffers.free, func(free weak.Pointer[buffer]) bool {
		b := free.Value()
		return b == nil || b == best
	})
	return best
}

func (b *buffer) release() {
	if n := len(b.vectors); n <= pooledUpToLength {
		shortBuffers[bits.Len(uint(n-1))].Put(b)
		return
	}
	longBuffers.Lock()
	defer longBuffers.Unlock()
	longBuffers.free = append(longBuffers.free, weak.Make(b))
}
