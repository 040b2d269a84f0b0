package backend_test

import (
	"bytes"
	"fmt"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/backend"
	"github.com/lastdigit-go/lastdigit/backend/backendtest"
	"github.com/lastdigit-go/lastdigit/backend/internal/calibrate"
	"github.com/lastdigit-go/lastdigit/backend/internal/ntt"
	"github.com/lastdigit-go/lastdigit/internal/run"
)

func TestDefaultConforms(t *testing.T) {
	require.Equal(t, defaultName, backend.Default().Name())
	shared := backend.Default().(run.Sharer).Share(new(run.Pool))
	require.Equal(t, defaultName, shared.Name())
	require.NoError(t, backendtest.Check(shared, 12, 170, 400))
}

func TestAdapterConforms(t *testing.T) {
	require.NoError(t, backendtest.Check(backend.From[big.Int]()))
}

var kept backend.Backend

func TestDefaultDoesNotAllocate(t *testing.T) {
	require.Zero(t, testing.AllocsPerRun(10, func() { kept = backend.Default() }))
	require.NotNil(t, kept)
}

func TestNoAllocationWhenResultsHaveRoom(t *testing.T) {
	if testing.Short() {
		t.Skip("pools drop items under the race detector, which runs the short tests")
	}
	lengths := []int{1, 3, 20}
	if ntt.HasVector() { // or else longer quotients go through math/big, which allocates
		lengths = append(lengths, 100, 600)
	}
	for _, b := range backends() {
		for _, n := range lengths {
			for name, run := range calibrate.Operations(b, n) {
				require.Zero(t, testing.AllocsPerRun(20, run), "%s: %s of %d words", b.Name(), name, n)
			}
		}
	}
}

// FuzzAgainstBig repeats each input, so that short ones reach the long algorithms.
func FuzzAgainstBig(f *testing.F) {
	f.Add([]byte{0xff}, []byte{0xff}, uint16(4000), uint16(2000), uint8(0))
	f.Add([]byte{0x80, 0, 0, 0, 0, 0, 0, 0, 1}, []byte{1, 0}, uint16(900), uint16(700), uint8(1))
	f.Add([]byte("lastdigit"), []byte{}, uint16(3), uint16(0), uint8(3))
	f.Fuzz(func(t *testing.T, xBytes, yBytes []byte, xTimes, yTimes uint16, signs uint8) {
		const maxBytes = 1 << 15
		operand := func(pattern []byte, times uint16, negative bool) *big.Int {
			z := new(big.Int).SetBytes(bytes.Repeat(pattern, min(int(times), maxBytes/max(len(pattern), 1))))
			if negative {
				z.Neg(z)
			}
			return z
		}
		x, y := operand(xBytes, xTimes, signs&1 != 0), operand(yBytes, yTimes, signs&2 != 0)
		same := func(want, got *big.Int, what string) { require.Zero(t, want.Cmp(got), what) }
		for _, b := range backends() {
			same(new(big.Int).Mul(x, y), b.Mul(new(big.Int), x, y), "product")
			same(new(big.Int).Mul(x, x), b.Mul(new(big.Int), x, x), "square")
			if y.Sign() != 0 {
				wantQ, wantR := new(big.Int).QuoRem(x, y, new(big.Int))
				q, r := b.QuoRem(new(big.Int), new(big.Int), x, y)
				same(wantQ, q, "quotient")
				same(wantR, r, "remainder")
				same(wantQ, b.(run.Divider).Quo(q, x, y), "quotient alone")
			}
			rest := new(big.Int).Abs(x)
			root := b.Sqrt(new(big.Int), rest)
			rest.Sub(rest, new(big.Int).Mul(root, root))
			require.True(t, rest.Sign() >= 0 && rest.Cmp(root.Lsh(root, 1)) <= 0, "root")
		}
	})
}

func ExampleDefault() {
	b := backend.Default()
	x := b.Lsh(new(big.Int), big.NewInt(2), 200)
	fmt.Println(b.Sqrt(x, x))
	// Output: 1792728671193156477399422023278
}

func ExampleFrom() {
	b := backend.From[big.Int]() // or ncw/gmp's Int
	fmt.Println(b.QuoRem(new(big.Int), new(big.Int), big.NewInt(-22), big.NewInt(7)))
	// Output: -3 -1
}
