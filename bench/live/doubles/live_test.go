package doubles

import (
	"bufio"
	"flag"
	"fmt"
	"math"
	"math/big"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/bench/peer/mpfr"
	"github.com/lastdigit-go/lastdigit/funcs"
)

var (
	seed  = flag.String("seed", "", "draw other cases than the usual ones")
	count = flag.Int("cases", 0, "the `number` of cases for each function")
	keep  = flag.String("keep", "", "write MPFR's results in this `directory`, for the tests of funcs/f64 on another CPU")
)

func cases() int {
	switch {
	case *count > 0:
		return *count
	case os.Getenv("LASTDIGIT_LONG") == "1":
		return 1_000_000
	}
	return 2000
}

// recorder returns a function that keeps a record, if the flag asks for that.
func recorder(t *testing.T, name string) func(record []string) {
	if *keep == "" {
		return func([]string) {}
	}
	file, err := os.Create(filepath.Join(*keep, name+".txt"))
	require.NoError(t, err)
	w := bufio.NewWriter(file)
	t.Cleanup(func() {
		require.NoError(t, w.Flush())
		require.NoError(t, file.Close())
	})
	return func(record []string) { _, _ = fmt.Fprintln(w, strings.Join(record, " ")) } // Flush reports errors
}

func TestEqualsMPFR(t *testing.T) {
	for _, f := range Functions() {
		t.Run(f.Name, func(t *testing.T) {
			t.Parallel()
			record := recorder(t, f.Name)
			for x, y := range f.Cases(*seed, cases(), 17) {
				got, want := f.Ours(x, y), f.Want(x, y)
				if math.Float64bits(got) != math.Float64bits(want) {
					t.Fatalf("at %x, %x: got %x, want %x", x, y, got, want)
				}
				record(f.Record(x, y, want))
			}
		})
	}
}

// Of 2^17 neighbours, one should come within about 2^−18 of a last place of a midpoint.
func TestHardCasesAreHard(t *testing.T) {
	f := Functions()[0]
	x := f.hardest(1.2345, 1<<17, func(last float64) (x, y float64) { return last, 0 })
	value, err := f.peer.Round(53+14, big.ToNearestEven, big.NewFloat(x))
	require.NoError(t, err)
	require.EqualValues(t, 54, value.Value.MinPrec())
}

func TestFormatsEqualMPFRInEachMode(t *testing.T) {
	compare := func(peer mpfr.Func, ours func(z, x, y *big.Float, opts ...lastdigit.Option) (*big.Float, error), x, y float64) {
		call := func(z *big.Float) (*big.Float, error) { return ours(z, big.NewFloat(x), big.NewFloat(y)) }
		for _, mode := range []big.RoundingMode{big.ToNearestEven, big.ToZero, big.AwayFromZero, big.ToNegativeInf, big.ToPositiveInf} {
			long, err := funcs.Float64(mode, call)
			short, _ := funcs.Float32(mode, call)
			if want := peer.Float64(mode, x, y); math.IsNaN(want) {
				require.ErrorIs(t, err, lastdigit.ErrDomain)
			} else {
				require.Equal(t, math.Float64bits(want), math.Float64bits(long), "%x, %x, %v", x, y, mode)
				require.Equal(t, math.Float32bits(peer.Float32(mode, x, y)), math.Float32bits(short), "%x, %x, %v", x, y, mode)
			}
		}
	}
	power := Function{Name: "formats", peer: mpfr.Pow, from: -250, to: 250, first: draw.base, exact: draw.exactPower}
	for x, y := range power.Cases(*seed, cases(), 12) {
		compare(mpfr.Pow, funcs.Pow, x, y)
	}
	for i := range 400 {
		for _, edge := range []float64{-1077, -1025, -152, -129, 125, 1021} {
			compare(mpfr.Pow, funcs.Pow, 2, edge+float64(i)/64)
		}
	}
}
