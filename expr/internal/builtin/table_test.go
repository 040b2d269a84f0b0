package builtin

import (
	"context"
	"errors"
	"math/big"
	"strings"
	"testing"
	"time"

	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

func bind(s *eval.Scope, text string) (*eval.Formula, error) {
	statements, err := Table().Grammar().ParseFormula(text)
	if err != nil {
		return nil, err
	}
	return s.BindAll(statements, new(eval.Notes))
}

func printed(text string, s eval.Settings, opts ...lastdigit.Option) (string, error) {
	f, err := bind(&eval.Scope{Table: Table()}, text)
	if err != nil {
		return "", err
	}
	p, err := f.Print(ball.NewContext(opts...), s)
	return p.String(), err
}

func digits(n int) eval.Settings { return eval.Settings{Style: number.Style{Digits: n}} }

func assertPrints(t *testing.T, s eval.Settings, cases map[string]string) {
	t.Helper()
	for text, want := range cases {
		got, err := printed(text, s)
		if assert.NoError(t, err, text) {
			assert.Equal(t, want, got, text)
		}
	}
}

func TestValues(t *testing.T) {
	cases := map[string]string{}
	for _, record := range vectors.Read(t, "calculator") {
		cases[record[0]] = record[1]
	}
	require.Greater(t, len(cases), 100)
	assertPrints(t, digits(15), cases)
}

// In a directed mode only a result known to be exact can be decided.
func TestExactResults(t *testing.T) {
	assertPrints(t, eval.Settings{Style: number.Style{Digits: 20, Mode: big.ToZero}}, map[string]string{
		"0x1.8p-1 + 0b11 + 0o17 + 010": "28.75", "0e99999999999": "0", "1.500e3": "1500", "0^0": "1",
		"sqrt(5.76)": "2.4", "8^(1/3)": "2", "(10^-12)^(1/2)": "0.000001", "0.001^(-2/3)": "100", "rsqrt(0.04)": "5",
		"cbrt(-0.008)": "-0.2", "root(-4, 2)": "2i", "sqrt(-3-4i)": "1-2i", "(0.002+0.011i)^(1/3)": "0.2+0.1i", "(-4)^0.25": "1+1i",
		"hypot(0.3, 0.4)": "0.5", "abs(0.05-0.12i)": "0.13", "sign(3+4i)": "0.6+0.8i", "(1+2i)/(3-4i)": "-0.2+0.4i", "(1+i)^-4": "-0.25",
		"log(9, 3)": "2", "log(8, 1/4)": "-1.5", "log(27/8, 9/4)": "1.5", "log(2, 1024)": "0.1", "log(1, 7)": "0", "log10(1e-5)": "-5",
		"log2(0.125)": "-3", "re(log10(-0.01))": "-2", "re(ln(0.6+0.8i))": "0", "exp10(-3)": "0.001", "exp2(-2)": "0.25", "e^0": "1",
		"sinpi(1/6)": "0.5", "sinpi(-5/6)": "-0.5", "cospi(2/3)": "-0.5", "cospi(1e100+1)": "-1", "tanpi(-1/4)": "-1",
		"sinpi(1e1000000000)": "0", "cospi(1e1000000000/3)": "-0.5", "agm(0.1, 0.1)": "0.1", "agm(0, pi)": "0",
		"floor(-2.5)": "-3", "ceil(-2.5)": "-2", "trunc(-2.5)": "-2", "round(-2.5)": "-3", "round(2.4)": "2", "floor(pi)/10": "0.3",
		"floor(exp(100))": "26881171418161354484126255515800135873611118", "ceil(1e-1000000000)": "1",
		"mod(-7, 3)": "-1", "mod(0.7, 0.2)": "0.1", "mod(3^2000000, 7)": "2", "max(0.1, 1/11)": "0.1", "re(0.1+pi*i)": "0.1",
		"20!": "2432902008176640000", "9!!": "945", "(-1)!!": "1", "(-1)^(10^100+1)": "-1", "i^(10^100+3)": "-1i",
		"1e1000000000": "1e+1000000000", "2.5e-1000000000": "2.5e-1000000000", "10^10^10": "1e+10000000000",
		"0.01^1e20": "1e-200000000000000000000", "3e1000000000 - 1e999999999": "2.9e+1000000000", "1e1000000000/4e1000000001": "0.025",
		"sqrt(-4e1000000000)": "2e+500000000i", "cbrt(8e-999999999)": "2e-333333333", "log(1e1000000000, 100)": "500000000",
		"1e1000000000 + i": "1e+1000000000+1i", "1e2000 + 1 - 1e2000": "1",
	})
}

func TestResultsBesideABoundary(t *testing.T) {
	assertPrints(t, eval.Settings{Style: number.Style{Digits: 3, Mode: big.ToZero}}, map[string]string{
		"1e1000000000 - 1":      "9.99e+999999999",
		"1 - exp(-exp(1000))":   "0.999",
		"sin(1e-1000000000)":    "9.99e-1000000001",
		"tan(1e-1000000000)":    "1.00e-1000000000",
		"expm1(-1e-1000000000)": "-9.99e-1000000001",
		"log1p(-1e-1000000000)": "-1.00e-1000000000",
		"tanh(exp(exp(1000)))":  "0.999",
		"cos(1e-1000000000)":    "0.999",
		"0.1 - exp(-20000)":     "0.0999",
	})
}

// The boundaries here are no binary numbers, so that no ball is centred on them.
func TestResultsBesideADecimalBoundary(t *testing.T) {
	const tiny = "1e-1000000000"
	assertPrints(t, digits(1), map[string]string{
		"0.15 + " + tiny: "0.2", "0.15 - " + tiny: "0.1", "-(0.45 + " + tiny + ")": "-0.5", "abs(-0.45 - exp(-1e30))": "0.5",
		"0.35*tanh(1e100)": "0.3", "0.45/cos(" + tiny + ")": "0.5", "(0.15 - " + tiny + ")*1e2000": "1e+1999", "0.95*erf(1e9)": "0.9",
	})
	assertPrints(t, eval.Settings{Style: number.Style{Digits: 3, Mode: big.ToZero}}, map[string]string{
		"0.1*tanh(1e100)": "0.0999", "sin(1e-1000000)": "9.99e-1000001", "3*sin(" + tiny + "/3)": "9.99e-1000000001",
		"1/(10 + " + tiny + ")": "0.0999", "(1/3 - " + tiny + ")*0.9": "0.299", "sqrt(0.09 - " + tiny + ")": "0.299",
		"(0.1 + " + tiny + ")^-3": "999", "(" + tiny + " - 0.2)^3": "-0.00799", "(0.3 + i)*(0.1 + " + tiny + "*i)": "0.0299+0.100i",
		"0.1 + " + tiny + " - 0.1": tiny, "1e1000000000 + 1 - 1e1000000000": "1", "floor(10*(0.3 - " + tiny + "))": "2",
		"(1 + " + tiny + ")*(1 - " + tiny + ")": "0.999", "1e1000000000 + 0.30001 - 1e1000000000 - " + tiny: "0.300",
		"0.3 - exp(-exp(exp(1000)))": "0.299", "0.3 - exp(-exp(1000))/7": "0.299",
	})
}

func TestFormats(t *testing.T) {
	assertPrints(t, digits(4), map[string]string{
		"1234.5": "1234", "12345.5": "1.235e+4", "9999.9": "1.000e+4", "1e-6": "0.000001", "1e-7": "1e-7", "1e-100": "1e-100", "2.5e-300": "2.5e-300", "1.0001": "1.000",
		"N(1200)": "1200", "N(12000)": "1.2e+4", "N(2/3, 1)": "0.7", "1e100000": "1e+100000", "1e99999": "1" + strings.Repeat("0", 99999),
	})
}

func TestUndecided(t *testing.T) {
	const zero = "(sin(1)^2+cos(1)^2-1)" // which nothing here proves
	for text, want := range map[string]string{
		zero:                       `^0 ± \de-\d{4}$`,
		"0.125 + " + zero:          `^0.125 ± \de-\d{4}$`,
		"exp((pi+" + zero + ")*i)": `^-1.0\+\(0 ± \de-\d{4}\)i$`,
		"tan(pi/2+" + zero + ")":   `^0 ± inf$`,
		"0/" + zero:                `^0 ± inf$`,
		zero + "*1e-99999":         `^0 ± \de-\d{6}$`,
	} {
		got, err := printed(text, eval.Settings{Style: number.Style{Digits: 2}, WorkingDigits: 2000})
		require.ErrorIs(t, err, lastdigit.ErrUndecided, text)
		assert.Regexp(t, want, got, text)
	}
}

func TestRefusals(t *testing.T) {
	for kind, cases := range map[error]map[string]string{
		lastdigit.ErrDomain: {
			"1/(0.3-0.1*3)": "column 2: division by zero", "0^-1": "division by zero", "0^i": "not positive", "mod(pi, 0)": "division by zero",
			"ln(0)": "log: a pole at 0", "log1p(-1)": "a pole at -1", "atanh(1)": "a pole at 1", "atan(-i)": "a pole at i", "cot(0)": "a pole",
			"tanpi(1.5)": "a pole", "(-1)!": "a pole", "log(2, 1)": "the base", "root(2, 0)": "positive", "root(2, pi)": "n must be an integer",
			"floor(i)": "x must be real", "max(1, i)": "must be real", "N(1, 0)": "digits must be", "1+N(1, 2)": "the whole expression",
			"sin": "write sin(x)", "pi(2)": "pi*(", "log(1, 2, 3)": "log(x) or log(x, base)", "sin(2*1,5)": "decimal comma", "sqtr(2)": "did you mean sqrt?",
		},
		lastdigit.ErrLimit: {
			"sin(exp(exp(1000)))": "by the period", "cos(1e1000000000)": "by the period", "10^10^10^10": "exponent",
			"mod(10^10^10, 7)": "quotient", "asin(exp(exp(1000)))": "too large", "0x1p99999999999999999999": "binary exponent",
		},
	} {
		for text, want := range cases {
			got, err := printed(text, digits(5))
			require.ErrorIs(t, err, kind, text)
			require.ErrorContains(t, err, want, text)
			assert.Empty(t, got)
		}
	}
}

func TestOneAttemptForAConstant(t *testing.T) {
	calls := 0
	pi := Table().Find("pi", 0)
	original := pi.General
	defer func() { pi.General = original }()
	pi.General = func(c *call) (value, bool) {
		calls++
		return original(c)
	}
	_, err := printed("pi", digits(10_000))
	require.NoError(t, err)
	assert.Equal(t, 1, calls)
}

func TestWorkersDoNotChangeDigits(t *testing.T) {
	const text = "exp(pi*sqrt(163)) + sin(3/7) - ln(2.5)*atan(0.3)"
	alone, err := printed(text, digits(10_000), lastdigit.WithWorkers(1))
	require.NoError(t, err)
	together, err := printed(text, digits(10_000), lastdigit.WithWorkers(4))
	require.NoError(t, err)
	assert.Equal(t, alone, together)
	assert.True(t, strings.HasPrefix(alone, "262537412640768744.1485"), alone[:30])
}

// Without sharing, this would take 2^500 steps.
func TestVariablesAreEvaluatedOnce(t *testing.T) {
	scope, text := &eval.Scope{Table: Table()}, "sqrt(2)"
	for range 500 {
		f, err := bind(scope, text)
		require.NoError(t, err)
		scope.Set("x", f)
		text = "(x+x)/2"
	}
	p, err := scope.Get("x").Print(ball.NewContext(), digits(20))
	require.NoError(t, err)
	assert.Equal(t, "1.4142135623730950488", p.String())
}

func TestNoNameIsHiddenByAnother(t *testing.T) {
	for _, name := range Table().Names() {
		for arguments := range 6 {
			var takers []string
			for _, f := range Table().Lookup(name) {
				if f.Takes(arguments) {
					takers = append(takers, f.Signature())
				}
			}
			assert.LessOrEqual(t, len(takers), 1, "%s: %v", name, takers)
		}
	}
}

// FuzzEvaluate wants a result or an error of a known kind, promptly.
func FuzzEvaluate(f *testing.F) {
	for _, seed := range []string{
		"exp(exp(99))^-0.5i", "log(1e2000,-4e-1500)", "mod(1e-9999,pi)!", "root(-8i,3)/0x1p-9", "floor(1e1500*e)^1e30",
		"max(sinpi(1e99999),tanh(1e99999999999999999))", "N(agm(2,i),5)", "atan2(sin(pi),-1)-sign(0)",
		"ln(0.3+1e-99999)/(cos(1e-99999)-1)+sin(pi)", "(0.1-exp(-1e30))^-1.5*sin(pi)",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
		defer cancel()
		got, err := printed(text, eval.Settings{Style: number.Style{Digits: 5}, WorkingDigits: 200}, lastdigit.WithContext(ctx), lastdigit.WithMaxBits(1<<16))
		if err == nil {
			require.NotEmpty(t, got)
			return
		}
		for _, kind := range []error{lastdigit.ErrDomain, lastdigit.ErrLimit, lastdigit.ErrUndecided, context.DeadlineExceeded} {
			if errors.Is(err, kind) {
				return
			}
		}
		require.NoError(t, err)
	})
}

func TestUnfinishedFactorization(t *testing.T) {
	got, err := printed("factor(12*(2^89-1)*(2^107-1)*(2^127-1))", digits(5), lastdigit.WithContext(testkit.CancelAfter(200)))
	require.ErrorIs(t, err, context.Canceled)
	assert.Regexp(t, `^2\^2 \* 3 \* \(\d+ unfactored\)$`, got)
}

func TestPrintedEnclosures(t *testing.T) {
	assertPrints(t, eval.Settings{Style: number.Style{Digits: 3, Ball: true}}, map[string]string{
		"-2/3": "-0.667 ± 0.00034", "1e5000/3": "3.33e+4999 ± 3.4e+4996", "1e-1500+1": "1.00 ± 1e-1500",
		"floor(1e1000000000/3) - 1e1000000000/3": "0 ± 1",
	})
	long, err := printed("1/3", eval.Settings{Style: number.Style{Digits: 1100, Ball: true}})
	require.NoError(t, err)
	assert.Equal(t, "33 ± 3.4e-1101", long[1100:])
	got, err := printed("exp(-1e1000000000)", eval.Settings{Style: number.Style{Digits: 3}, WorkingDigits: 50})
	require.ErrorIs(t, err, lastdigit.ErrUndecided)
	require.ErrorContains(t, err, "how close to zero")
	assert.Regexp(t, `^0 ± \de-\d{17}$`, got)
}
