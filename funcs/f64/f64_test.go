package f64_test

import (
	"flag"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/funcs/f64"
	"github.com/lastdigit-go/lastdigit/funcs/f64/internal/quick"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

var kept = flag.String("kept", "", "replay the results that bench/live/doubles kept in this `directory`")

func Example() {
	fmt.Println(f64.Exp(1), f64.Log10(1000), f64.Gamma(0.5))
	// Output: 2.718281828459045 3 1.772453850905516
}

// A call takes a function's one argument as x, or its two as x and y. An order is x.
type call = func(x, y float64) float64

// twins are a function of ours and package math's.
type twins struct{ ours, theirs call }

func adapt[F any](ours, theirs F, apply func(f F, x, y float64) float64) twins {
	return twins{func(x, y float64) float64 { return apply(ours, x, y) }, func(x, y float64) float64 { return apply(theirs, x, y) }}
}

func ofX(f func(float64) float64, x, _ float64) float64               { return f(x) }
func ofY(f func(float64) float64, _, y float64) float64               { return f(y) }
func ofInt(f func(int) float64, n, _ float64) float64                 { return f(int(n)) }
func ofOrder(f func(int, float64) float64, n, x float64) float64      { return f(int(n), x) }
func first[T any](f func(float64) (float64, T), x, _ float64) float64 { v, _ := f(x); return v }
func second(f func(float64) (float64, float64), x, _ float64) float64 { _, v := f(x); return v }

var functions = map[string]twins{
	"Exp": adapt(f64.Exp, math.Exp, ofX), "Exp2": adapt(f64.Exp2, math.Exp2, ofX), "Expm1": adapt(f64.Expm1, math.Expm1, ofX),
	"Log": adapt(f64.Log, math.Log, ofX), "Log2": adapt(f64.Log2, math.Log2, ofX),
	"Log10": adapt(f64.Log10, math.Log10, ofX), "Log1p": adapt(f64.Log1p, math.Log1p, ofX),
	"Pow": {f64.Pow, math.Pow}, "Pow10": adapt(f64.Pow10, math.Pow10, ofInt),
	"Cbrt": adapt(f64.Cbrt, math.Cbrt, ofX), "Hypot": {f64.Hypot, math.Hypot},
	"Sin": adapt(f64.Sin, math.Sin, ofX), "Cos": adapt(f64.Cos, math.Cos, ofX), "Tan": adapt(f64.Tan, math.Tan, ofX),
	"Sincos.sin": adapt(f64.Sincos, math.Sincos, first), "Sincos.cos": adapt(f64.Sincos, math.Sincos, second),
	"Asin": adapt(f64.Asin, math.Asin, ofX), "Acos": adapt(f64.Acos, math.Acos, ofX),
	"Atan": adapt(f64.Atan, math.Atan, ofX), "Atan2": {f64.Atan2, math.Atan2},
	"Sinh": adapt(f64.Sinh, math.Sinh, ofX), "Cosh": adapt(f64.Cosh, math.Cosh, ofX), "Tanh": adapt(f64.Tanh, math.Tanh, ofX),
	"Asinh": adapt(f64.Asinh, math.Asinh, ofX), "Acosh": adapt(f64.Acosh, math.Acosh, ofX), "Atanh": adapt(f64.Atanh, math.Atanh, ofX),
	"Gamma": adapt(f64.Gamma, math.Gamma, ofX), "Lgamma": adapt(f64.Lgamma, math.Lgamma, first),
	"Erf": adapt(f64.Erf, math.Erf, ofX), "Erfc": adapt(f64.Erfc, math.Erfc, ofX),
	"Erfinv": adapt(f64.Erfinv, math.Erfinv, ofX), "Erfcinv": adapt(f64.Erfcinv, math.Erfcinv, ofX),
	"J0": adapt(f64.J0, math.J0, ofY), "J1": adapt(f64.J1, math.J1, ofY), "Jn": adapt(f64.Jn, math.Jn, ofOrder),
	"Y0": adapt(f64.Y0, math.Y0, ofY), "Y1": adapt(f64.Y1, math.Y1, ofY), "Yn": adapt(f64.Yn, math.Yn, ofOrder),
}

// numbers reads a record "Name x y result", whose numbers are bits in hexadecimal.
func numbers(t *testing.T, record []string) (v [3]float64) {
	for i := range v {
		bits, err := strconv.ParseUint(record[i+1], 16, 64)
		if err != nil {
			t.Fatal(err)
		}
		v[i] = math.Float64frombits(bits)
	}
	return v
}

func replay(t *testing.T, record []string) {
	v := numbers(t, record)
	if got := functions[record[0]].ours(v[0], v[1]); math.Float64bits(got) != math.Float64bits(v[2]) {
		t.Fatalf("%s at %x, %x: got %x, want %x", record[0], v[0], v[1], got, v[2])
	}
}

func TestRecordedResultsOfMPFR(t *testing.T) {
	seen := map[string]bool{}
	for _, record := range vectors.Read(t, "f64") {
		seen[record[0]] = true
		replay(t, record)
	}
	assert.Len(t, seen, len(functions))
}

func TestRecordsReachPastTheFirstAttempts(t *testing.T) {
	attempts := map[string]func(float64) quick.Estimate{
		"Exp": quick.Exp, "Log": quick.Log, "Sin": quick.Sin, "Atan": quick.Atan, "Gamma": quick.Gamma, "Erfc": quick.Erfc,
	}
	undecided := map[string]bool{}
	for _, record := range vectors.Read(t, "f64") {
		if attempt, x := attempts[record[0]], numbers(t, record)[0]; attempt != nil && x > 0.01 && x < 20 {
			if _, ok := attempt(x).Round(); !ok {
				undecided[record[0]] = true
			}
		}
	}
	assert.Len(t, undecided, len(attempts))
}

func TestKeptResultsOfMPFR(t *testing.T) {
	if *kept == "" {
		t.Skip("give -kept a directory")
	}
	for name := range functions {
		t.Run(name, func(t *testing.T) {
			text, err := os.ReadFile(filepath.Join(*kept, name+".txt"))
			require.NoError(t, err)
			count := 0
			for line := range strings.Lines(string(text)) {
				replay(t, strings.Fields(line))
				count++
			}
			require.Positive(t, count)
			t.Log(count, "cases")
		})
	}
}

var specials = []float64{
	math.NaN(), math.Inf(1), math.Inf(-1), 0, math.Copysign(0, -1), 1, -1, 2, -2, 3, -3, 0.5, -0.5, -1.5, 1e300, -1e300,
}

func TestSpecialCasesAreThoseOfPackageMath(t *testing.T) {
	for name, f := range functions {
		xs := specials
		if name == "Jn" || name == "Yn" || name == "Pow10" {
			xs = []float64{-400, -3, -2, -1, 0, 1, 2, 3, 400}
		}
		for _, x := range xs {
			for _, y := range specials {
				got, want := f.ours(x, y), f.theirs(x, y)
				switch {
				case math.IsNaN(want):
					assert.Equal(t, math.Float64bits(math.NaN()), math.Float64bits(got), "%s at %v, %v", name, x, y)
				case want == 0 || math.IsInf(want, 0):
					assert.Equal(t, math.Float64bits(want), math.Float64bits(got), "%s at %v, %v", name, x, y)
				default:
					assert.InEpsilon(t, want, got, 1e-12, "%s at %v, %v", name, x, y)
				}
			}
		}
	}
}

func TestSignOfLgamma(t *testing.T) {
	for _, x := range append([]float64{-2.5, -1e-9, -0x1p52 + 0.5, -0x1p52 + 1.5}, specials...) {
		_, want := math.Lgamma(x)
		_, got := f64.Lgamma(x)
		assert.Equal(t, want, got, "at %v", x)
	}
}

func TestHugeOrdersAgreeWithSmallerOnes(t *testing.T) {
	for huge, small := range map[int]int{1 << 14: 400, -1 << 14: -400, math.MaxInt: 401, -math.MaxInt: -401, math.MinInt: -400} {
		for _, side := range []float64{1, -1} {
			x := side * 0.7 * math.Abs(float64(huge))
			assert.Equal(t, math.Float64bits(math.Jn(small, side)), math.Float64bits(f64.Jn(huge, x)), "J at %v, %v", huge, x)
			assert.Equal(t, math.Float64bits(math.Yn(small, side)), math.Float64bits(f64.Yn(huge, x)), "Y at %v, %v", huge, x)
		}
	}
}

func TestCommonCallsDoNotAllocate(t *testing.T) {
	for name, f := range functions {
		x := 0.7
		if name == "Acosh" || name == "Jn" || name == "Yn" {
			x = 3
		}
		assert.Zero(t, testing.AllocsPerRun(10, func() { f.ours(x, 1.3) }), name)
	}
}
