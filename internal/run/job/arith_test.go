package job

import (
	"fmt"
	"math/big"
	"math/rand"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/backend"
	"github.com/lastdigit-go/lastdigit/internal/testkit/backends"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

func TestLongShiftsGoToTheBackend(t *testing.T) {
	r := rand.New(rand.NewSource(1))
	for _, b := range backend.Available() {
		for _, words := range []int{1, shiftFromWords - 2, shiftFromWords, 3 * shiftFromWords} {
			counter := &backends.Shifts{Backend: b}
			j, x := New([]lastdigit.Option{lastdigit.WithBackend(counter)}), randomOfBits(r, words*word.Bits)
			for _, n := range []uint{0, 5, word.Bits, word.Bits + 7} {
				x.Neg(x)
				z := new(big.Int)
				require.Zero(t, new(big.Int).Lsh(x, n).Cmp(j.Lsh(z, x, n)))
				require.Zero(t, new(big.Int).Lsh(x, n).Cmp(j.Lsh(z, z.Set(x), n)))
				require.Zero(t, new(big.Int).Rsh(x, n).Cmp(j.Rsh(z, x, n)))
				require.Zero(t, new(big.Int).Rsh(x, n).Cmp(j.Rsh(z, z.Set(x), n)))
			}
			var want int64
			if words >= shiftFromWords {
				want = 8
			}
			require.Equal(t, want, counter.Left.Load(), words)
			require.Equal(t, want, counter.Right.Load(), words)
		}
	}
}

func TestShortShiftsKeepTheirNumbersOnTheStack(t *testing.T) {
	j, room := New(nil), make([]big.Word, 8)
	require.Zero(t, testing.AllocsPerRun(10, func() {
		var z big.Int
		z.SetBits(room).SetInt64(3)
		j.Rsh(&z, j.Lsh(&z, &z, 70), 5)
	}))
}

func BenchmarkShift(b *testing.B) {
	j, r := New(nil), rand.New(rand.NewSource(1))
	for _, words := range []int{4, shiftFromWords, 4 * shiftFromWords, 1 << 17} {
		x, z := randomOfBits(r, words*word.Bits), new(big.Int)
		for _, way := range []struct {
			name string
			run  func()
		}{
			{"left/big", func() { z.Lsh(x, 77) }},
			{"left/job", func() { j.Lsh(z, x, 77) }},
			{"right/big", func() { z.Rsh(x, 77) }},
			{"right/job", func() { j.Rsh(z, x, 77) }},
		} {
			b.Run(fmt.Sprint(words, "/", way.name), func(b *testing.B) {
				for b.Loop() {
					way.run()
				}
			})
		}
	}
}
