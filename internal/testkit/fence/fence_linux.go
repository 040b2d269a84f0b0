package fence

import (
	"os"
	"runtime/debug"
	"syscall"
	"testing"
	"unsafe"

	"github.com/stretchr/testify/require"
)

// A Yard is memory with unreadable pages on both sides of each of its plots.
type Yard struct {
	plots [][]byte
	used  int
	atEnd bool
}

// No routine has more operands than this, or reaches further astray.
const plots, fenceBytes = 6, 1 << 20

// EachSide runs test twice: with copies that start right after a fence, and with
// copies that end right before one. A copy is at most maxBytes long. A fault in
// the test's own goroutine is a panic.
func EachSide(t *testing.T, maxBytes int, test func(t *testing.T, y *Yard)) {
	for _, side := range []string{"start", "end"} {
		t.Run(side, func(t *testing.T) {
			defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
			test(t, newYard(t, maxBytes, side == "end"))
		})
	}
}

func newYard(t *testing.T, maxBytes int, atEnd bool) *Yard {
	page := os.Getpagesize()
	size := (maxBytes + page - 1) / page * page
	all, err := syscall.Mmap(-1, 0, plots*(fenceBytes+size)+fenceBytes, syscall.PROT_NONE, syscall.MAP_ANON|syscall.MAP_PRIVATE)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, syscall.Munmap(all)) })
	y := &Yard{atEnd: atEnd}
	for i := range plots {
		plot := all[i*(fenceBytes+size)+fenceBytes:][:size]
		require.NoError(t, syscall.Mprotect(plot, syscall.PROT_READ|syscall.PROT_WRITE))
		y.plots = append(y.plots, plot)
	}
	return y
}

// Copy returns a copy of x, which holds no pointers, that touches a fence. Plots
// are taken in turn, so a copy lasts while five more are made.
func Copy[T any](y *Yard, x []T) []T {
	plot, size := y.plots[y.used%plots], len(x)*int(unsafe.Sizeof(x[0]))
	y.used++
	offset := 0
	if room := len(plot[size:]); y.atEnd {
		offset = room
	}
	fenced := unsafe.Slice((*T)(unsafe.Add(unsafe.Pointer(&plot[0]), offset)), len(x))
	copy(fenced, x)
	return fenced
}
