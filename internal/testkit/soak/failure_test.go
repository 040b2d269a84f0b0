package soak

import (
	"context"
	"errors"
	"math/big"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/funcs/methods"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
)

// serial makes the n-th poll the same point of the work on every run, and keeps
// a panic on the goroutine that can report it.
var serial = lastdigit.WithWorkers(1)

// pastKernels is a precision that the fixed-point kernels leave to the general algorithms.
const pastKernels = 5000

// sweep runs a test on each call, with the call's undisturbed outcome and a
// function that steps from one point of failure to the next.
func sweep(t *testing.T, test func(t *testing.T, c call, want outcome, next func(int64) int64)) {
	calls, stride := catalogue(100, points[:1]), int64(1)
	switch {
	case long():
		calls = slices.Concat(catalogue(100, points), catalogue(700, points), catalogue(pastKernels, points[:2]),
			at(elementary, points[0], 40000), at(elementary, points[5], 40000))
		stride = 4
	case testing.Short():
		calls = everyNth(calls, 11)
	default:
		calls = slices.Concat(catalogue(100, points[:3]), everyNth(at(elementary, points[0], pastKernels), 3))
	}
	for _, c := range calls {
		t.Run(c.String(), func(t *testing.T) {
			want := c.run(serial)
			require.Empty(t, want.panic)
			test(t, c, want, func(n int64) int64 { return n + 1 + n/stride })
		})
	}
}

func everyNth(calls []call, n int) (some []call) {
	for chunk := range slices.Chunk(calls, n) {
		some = append(some, chunk[0])
	}
	return some
}

// fault says what is wrong with an outcome, which should be the one wanted or a
// clean failure with the given cause. It is empty if nothing is.
func fault(got, want outcome, cause error) string {
	switch {
	case got.panic != "":
		return "panic: " + got.panic
	case got.err != nil && got.touched:
		return "a destination changed, with error " + got.err.Error()
	case got.err != nil && cause != nil && errors.Is(got.err, cause):
		return ""
	case got.err != nil && (want.err == nil || got.err.Error() != want.err.Error()):
		return "wrong error: " + got.err.Error()
	case got.results != want.results:
		return "wrong result"
	}
	return ""
}

func TestCancellationAtEveryPoint(t *testing.T) {
	sweep(t, func(t *testing.T, c call, want outcome, next func(int64) int64) {
		for polls := int64(0); ; polls = next(polls) {
			lastdigit.FreeCaches()
			ctx := testkit.CancelAfter(polls)
			got := c.run(serial, lastdigit.WithContext(ctx))
			require.Empty(t, fault(got, want, context.Canceled), "cancelled at poll %d", polls)
			require.True(t, polls > 0 || got.err != nil, "a context that was done from the start went unnoticed")
			if !ctx.Struck() {
				return
			}
			require.Empty(t, fault(c.run(serial), want, nil), "after a call cancelled at poll %d", polls)
		}
	})
}

func TestEverySizeLimit(t *testing.T) {
	sweep(t, func(t *testing.T, c call, want outcome, next func(int64) int64) {
		for bits := int64(1); ; bits = max(next(bits), min(2*bits, 64)) {
			lastdigit.FreeCaches()
			got := c.run(serial, lastdigit.WithMaxBits(bits))
			if strings.HasPrefix(c.function(), "plot.") && got.panic == "" && bits < 1000 {
				continue // a point past the limit is a gap
			}
			require.Empty(t, fault(got, want, lastdigit.ErrLimit), "with a limit of %d bits", bits)
			if !errors.Is(got.err, lastdigit.ErrLimit) || errors.Is(want.err, lastdigit.ErrLimit) {
				return
			}
			if bits >= 64 {
				require.Empty(t, fault(c.run(serial), want, nil), "after a call limited to %d bits", bits)
			}
		}
	})
}

func TestEveryMemoryLimit(t *testing.T) {
	sweep(t, func(t *testing.T, c call, want outcome, next func(int64) int64) {
		for bytes := int64(1); ; bytes = max(next(bytes), min(16*bytes, 256)) {
			got := c.run(lastdigit.WithMaxMemory(bytes))
			if strings.HasPrefix(c.function(), "plot.") && got.panic == "" && bytes < 1e5 {
				continue // a point past the limit is a gap
			}
			require.Empty(t, fault(got, want, lastdigit.ErrLimit), "with a limit of %d bytes", bytes)
			if !errors.Is(got.err, lastdigit.ErrLimit) || errors.Is(want.err, lastdigit.ErrLimit) {
				return
			}
		}
	})
}

// Once a limit had struck, the logarithm's guess at itself recursed without end.
func TestLogarithmAtEachSmallLimit(t *testing.T) {
	c := bind(methods.Method.Float, must(methods.Lookup("ln", "inverse-exp")), out{prec: 100}, []*big.Float{float("9001/3", 100)})
	want := c.run(serial)
	for bits := range int64(300) {
		require.Empty(t, fault(c.run(serial, lastdigit.WithMaxBits(bits)), want, lastdigit.ErrLimit), bits)
	}
}

// badArguments returns what a careless caller might pass in place of arg.
func badArguments(arg any, t reflect.Type) []any {
	bad := []any{nil} // the zero value of any type
	switch arg := arg.(type) {
	case out:
		return append(bad, out{}, out{prec: 1}, out{prec: arg.prec, mode: big.ToPositiveInf + 1})
	case big.RoundingMode:
		return append(bad, big.ToPositiveInf+1)
	case *big.Float:
		bad = append(bad, new(big.Float).SetInf(true), new(big.Float).Copy(arg).SetMode(big.ToPositiveInf+1))
	}
	switch t.Kind() {
	case reflect.Pointer:
		bad = append(bad, reflect.New(t.Elem()).Interface())
	case reflect.Slice:
		bad = append(bad, reflect.MakeSlice(t, 1, 1).Interface())
	case reflect.Map:
		m := reflect.MakeMap(t)
		m.SetMapIndex(reflect.ValueOf("x"), reflect.Zero(t.Elem()))
		bad = append(bad, m.Interface())
	case reflect.Int, reflect.Int64:
		bad = append(bad, -1)
	}
	return bad
}

func TestBadArguments(t *testing.T) {
	calls := catalogue(64, points[:1])
	if testing.Short() {
		calls = everyNth(calls, 5)
	}
	for _, c := range calls {
		for i, arg := range c.args {
			for k, bad := range badArguments(arg, c.f.Type().In(i)) {
				got := c.with(i, bad).run(serial, nil)
				if !assert.Empty(t, got.panic, "%v, argument %d, case %d", c, i, k) || got.err == nil {
					continue
				}
				assert.False(t, got.touched, "%v, argument %d, case %d", c, i, k)
				assert.True(t, errors.Is(got.err, lastdigit.ErrDomain) || errors.Is(got.err, lastdigit.ErrLimit), "%v: %v", c, got.err)
				if pkg, _, _ := strings.Cut(c.function(), "."); pkg != "soak" {
					assert.Regexp(t, "^"+pkg+`\b`, got.err.Error(), "the error names the function")
				}
			}
		}
	}
}
