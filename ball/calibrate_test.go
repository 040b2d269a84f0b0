package ball_test

import (
	"fmt"
	"math/bits"
	"testing"

	"github.com/lastdigit-go/lastdigit/ball"
)

// BenchmarkCalibrate times each operation on the word kernels and on the backend.
func BenchmarkCalibrate(b *testing.B) {
	c := ball.NewContext()
	for _, words := range []int{8, 16, 24, 32, 48, 64, 96, 128} {
		prec := words * bits.UintSize
		x, y, z := c.Real().SetInt64(2), c.Real().SetInt64(3), c.Real()
		x.Sqrt(c, x, prec)
		y.Sqrt(c, y, prec)
		for _, op := range []struct {
			name string
			run  func()
		}{
			{"mul", func() { z.Mul(c, x, y, prec) }},
			{"quo", func() { z.Quo(c, x, y, prec) }},
			{"sqrt", func() { z.Sqrt(c, x, prec) }},
		} {
			for _, threshold := range []int{words + 2, 1} {
				b.Run(fmt.Sprintf("%s/words=%d/backend=%t", op.name, words, threshold == 1), func(b *testing.B) {
					defer ball.SetBackendWords(threshold)()
					for b.Loop() {
						op.run()
					}
				})
			}
		}
	}
}
