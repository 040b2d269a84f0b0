package expr_test

import (
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/expr"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/squeeze"
)

// numbered joins count copies of a format, each with its number for every %[1]d.
func numbered(count int64, format, separator string) string {
	parts := make([]string, count)
	for i := range parts {
		parts[i] = fmt.Sprintf(format, i+1, i)
	}
	return strings.Join(parts, separator)
}

// hostileFormulas has texts that need some n bits or more.
func hostileFormulas() map[string]func(n int64) string {
	root := func(n int64) int64 { return int64(math.Sqrt(float64(n))) }
	formulas := map[string]func(n int64) string{
		"long arguments": func(n int64) string { return "max(" + numbered(n/30_000, "2^400000+%[1]d", ",") + ")" },
		"ball arguments": func(n int64) string { return "N(max(" + numbered(n/5000, "sqrt(2.%[1]d)", ",") + "), 10000)" },
		"many arguments": func(n int64) string { return "max(" + numbered(n/200, "%[1]d", ",") + ")" },
		"long sum":       func(n int64) string { return numbered(n/200, "sqrt(%[1]d)", "+") },
		"long literal":   func(n int64) string { return strings.Repeat("7", int(n/3)) + "+1" },
		"many variables": func(n int64) string { return numbered(n/300, "x%[1]d=%[1]d", ";") },
		"long variables": func(n int64) string { return numbered(n/30_000, "x%[1]d=2^400000+%[1]d", ";") },
		"chain": func(n int64) string {
			return "x0=pi;" + numbered(n/4000, "x%[1]d=x%[2]d+1", ";") + fmt.Sprintf(";N(x%d,20000)", n/4000)
		},
		"nesting": func(n int64) string {
			depth := int(min(n/4000, 4000))
			return strings.Repeat("(2^100000+1)-(", depth) + "1" + strings.Repeat(")", depth)
		},
		"brackets": func(n int64) string {
			depth := int(min(n/2000, 9000))
			return strings.Repeat("sin(", depth) + "1" + strings.Repeat(")", depth)
		},
		"recursion": func(n int64) string { return fmt.Sprintf("f(n) = if(n < 1, 0, 1 + f(n-1)); f(%d)", n/4000) },
		"long recursion": func(n int64) string {
			return fmt.Sprintf("f(n, x) = if(n < 1, 0, x + f(n-1, x+1)); f(%d, 2^400000)", n/50_000)
		},
		"many calls": func(n int64) string {
			return "f(x) = " + numbered(root(n)/20, "sin(x+%[1]d)", "+") + ";" + numbered(root(n)/20, "x%[1]d=f(%[1]d)", ";")
		},
		"raised variables":     func(n int64) string { return numbered(n/20_000, "x%[1]d=sqrt(2.%[1]d); N(x%[1]d, 20000)", ";") },
		"zeta":                 func(n int64) string { return fmt.Sprintf("N(zeta(1/3), %d)", 2*root(n)) },
		"gamma":                func(n int64) string { return fmt.Sprintf("N(gamma(sqrt(2)), %d)", 10*root(n)) },
		"bernoulli polynomial": func(n int64) string { return fmt.Sprintf("bernoulli(%d, 1/3)", root(n)) },
		"partitions":           func(n int64) string { return fmt.Sprintf("partitions(%d)", n*n/16) },
		"primepi":              func(n int64) string { return fmt.Sprintf("primepi(%d)", n*n/100) },
		"divisors":             func(n int64) string { return fmt.Sprintf("divisors(6^%d)", root(n)/10) },
	}
	for _, format := range []string{
		"primes(1, min(3*%d, 10^8))", "N(e, %d)", "N(1/3, %d)", "N(exp(sqrt(2)), %d)", "3^%d", "1e%d", "shiftleft(1, %d)", "floor(%d/16)!",
		"factor(3^%d + 2)", "continuedfraction(pi, floor(%d/64))", "continuedfraction((3/2)^floor(%d/16))",
		"bernoulli(2*floor(%d/32))", "zeta(1/2 + %d*i)", "fibonacci(%d)", "harmonic(floor(%d/16))",
		"prod(2^1000 + k, k, 1, floor(%d/500))",
	} {
		formulas[strings.ReplaceAll(format, "/", ":")] = func(n int64) string { return fmt.Sprintf(format, n) }
	}
	return formulas
}

func TestPeakStaysWithinTwiceTheMemoryLimit(t *testing.T) {
	if !testkit.Alone(t) {
		return
	}
	limit, _ := squeeze.Limit()
	formulas := hostileFormulas()
	for _, name := range squeeze.Sample(formulas) {
		t.Run(name, func(t *testing.T) {
			squeeze.Edge(t, 4*limit, func(n int64) func(...lastdigit.Option) error {
				text := formulas[name](n)
				return func(opts ...lastdigit.Option) error {
					session := expr.Session{Format: expr.Format{Exact: true}}
					_, err := session.Run(text, opts...)
					return err
				}
			})
		})
	}
}

// A parsed text is the caller's, but binding and evaluating it are the call's.
func TestParsedFormulasStayWithinTheMemoryLimit(t *testing.T) {
	if !testkit.Alone(t) {
		return
	}
	limit, _ := squeeze.Limit()
	formulas := hostileFormulas()
	for name, text := range map[string]string{
		"primes":         "primes(1, 10^8)",
		"long arguments": "max(" + numbered(6000, "2^400000+%[1]d", ",") + ")",
		"brackets":       formulas["brackets"](4 * limit),
		"long sum":       formulas["long sum"](limit) + "+y",
		"many calls":     formulas["many calls"](4*limit) + "; x1+y",
	} {
		t.Run(name, func(t *testing.T) {
			e, err := expr.Parse(text)
			require.NoError(t, err)
			_, err = squeeze.Once(t, time.Minute, func(opts ...lastdigit.Option) error {
				_, err := e.Result(expr.Format{Exact: name == "long arguments"}, expr.Vars{"y": expr.Int(big.NewInt(1))}, opts...)
				return err
			})
			require.ErrorIs(t, err, lastdigit.ErrLimit)
			require.ErrorContains(t, err, "of memory")
		})
	}
}

func TestAFailedFormulaLeavesNoTable(t *testing.T) {
	if !testkit.Alone(t) {
		return
	}
	const table = "bernoulli(2400, 1/3)" // of about a megabyte
	for text, want := range map[string]error{
		table:                               nil,
		"x = " + table + "; x/0":            lastdigit.ErrDomain,
		table + "/0":                        lastdigit.ErrDomain,
		"erf(1) + erfc(1) - 1 + 0*" + table: lastdigit.ErrUndecided,
	} {
		for name, evaluate := range map[string]func(lastdigit.Option) error{
			"Run": func(limit lastdigit.Option) error {
				_, err := new(expr.Session).Run(text, limit)
				return err
			},
			"Decimal": func(limit lastdigit.Option) error {
				e, err := expr.Parse(text)
				require.NoError(t, err)
				_, err = e.Decimal(30, big.ToZero, nil, limit)
				return err
			},
		} {
			lastdigit.FreeCaches()
			before := squeeze.LiveBytes()
			require.ErrorIs(t, evaluate(lastdigit.WithMaxMemory(64<<20)), want, "%s %s", name, text)
			left := squeeze.LiveBytes() - before
			assert.Equal(t, want == nil, left > 500_000, "%s %s left %d bytes", name, text, left)
		}
	}
}
