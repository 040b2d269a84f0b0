//go:build !purego

package word

import (
	"math/big"
	"runtime"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"
)

// halfWritten reports whether exactly one end of z has been written.
//
//go:norace
func halfWritten(z []Word) bool { return (z[1] == 0) != (z[len(z)-2] == 0) }

// yields reports whether fill, which writes all of z, lets another goroutine run
// before it is done. With one processor, that one can see z half written only so.
func yields(z []Word, fill func()) bool {
	const turns = 100
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	var stop atomic.Bool
	stopped := make(chan struct{})
	go func() {
		for !stop.Load() {
			clear(z)
			fill()
		}
		close(stopped)
	}()
	for turn := 0; turn < turns && !stop.Load(); turn++ {
		runtime.Gosched()
		stop.Store(halfWritten(z))
	}
	seen := stop.Swap(true)
	<-stopped
	return seen
}

func TestLongCallsYield(t *testing.T) {
	const n, short = 8 * SweepWords, 47
	pattern := func(w Word) []Word { return slices.Repeat([]Word{w}, n) }
	x, y, z, u := pattern(0xc3a5c85c97cb3127), pattern(0xb492b66fbe98f273), make([]Word, n), make([]Word, n)
	quoRem := func(quotient int) func() {
		return func() {
			copy(u, y)
			QuoRem(z[:quotient], u, x[quotient:])
		}
	}
	var whole, shifted big.Int
	whole.SetBits(x[1:])
	for _, c := range []struct {
		name    string
		written int
		fill    func()
	}{
		{"Add", n, func() { Add(z, x, y) }},
		{"Sub", n, func() { Sub(z, x, y) }},
		{"MulWord", n, func() { MulWord(z, x, 3) }},
		{"AddMulWord", n, func() { AddMulWord(z, x, 3) }},
		{"SubMulWord", n, func() { SubMulWord(z, x, 3) }},
		{"LshInt", n, func() { LshInt(shifted.SetBits(z[:0]), &whole, 3) }},
		{"RshInt", n - 1, func() { RshInt(shifted.SetBits(z[:0]), &whole, 3) }},
		{"Mul", n, func() { Mul(z, x[short:], y[:short]) }},
		{"MulTop", 2 * productWords, func() { MulTop(z[:2*productWords], x, y) }},
		{"Sqr", 2 * productWords, func() { Sqr(z, x[:productWords]) }},
		{"QuoRem by a short divisor", n - short, quoRem(n - short)},
		{"QuoRem by a long divisor", short, quoRem(short)},
	} {
		require.True(t, yields(z[:c.written], c.fill), c.name)
	}
}
