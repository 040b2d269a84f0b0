package word

import (
	"fmt"
	"testing"
)

// BenchmarkCalibrate times the routines at the lengths around each threshold.
func BenchmarkCalibrate(b *testing.B) {
	r := newSource()
	for _, n := range []int{2, 3, 4, 5, 6, 8, 12, 17, 24, 32, 53} {
		x, y, z, t, u := make([]Word, n), make([]Word, n), make([]Word, 2*n), make([]Word, 2*n+2), make([]Word, 2*n)
		for i := range u {
			x[i/2], y[i/2], u[i] = Word(r.Uint64()), Word(r.Uint64()), Word(r.Uint64())
		}
		y[n-1], u[2*n-1] = y[n-1]|1<<(Bits-1), 1<<(Bits-2)
		for _, op := range []struct {
			name string
			run  func()
		}{
			{"Add", func() { Add(z[:n], x, y) }},
			{"Rsh", func() { Rsh(z[:n], x, 5) }},
			{"AddMulWord", func() { AddMulWord(z[:n], x, y[0]) }},
			{"QuoWord", func() { QuoWord(z[:n], x, y[0]>>3) }},
			{"Mul", func() { Mul(z, x, y) }},
			{"Sqr", func() { Sqr(z, x) }},
			{"MulTop", func() { MulTop(z[:n], x, y) }},
			{"SqrTop", func() { SqrTop(z[:n], x, t) }},
			{"MulHigh", func() { MulHigh(z[:n], x, y) }},
			{"QuoRem", func() { copy(z, u); QuoRem(t[:n], z, y) }},
			{"QuoTop", func() { copy(z, u); QuoTop(t[:n], z, y) }},
			{"SqrtRem", func() { copy(z, u); SqrtRem(x, z, t) }},
		} {
			b.Run(fmt.Sprint(op.name, "/", n), func(b *testing.B) {
				for range b.N {
					op.run()
				}
			})
		}
	}
}
