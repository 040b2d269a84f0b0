package builtin

import (
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
)

// Each of these is 0 when D is, and only then.
var identities = []string{
	// Arithmetic and roots
	"sqrt(2+D)^2 - 2", "cbrt(2+sqrt(5)+D) + cbrt(2-sqrt(5)) - 1", "phi^2 - phi - 1 + D", "sqrt(8+D) - 2*sqrt(2)", "rsqrt(2+D)*2 - sqrt(2)",
	"sqrt(5+2*sqrt(6+D)) - sqrt(2) - sqrt(3)", "sqrt((1-sqrt(2))^2+D) + 1 - sqrt(2)", "root(-2-D, 5)^5 + 2", "hypot(sqrt(2+D), sqrt(7)) - 3",
	"re(sqrt((1+D)*i)) - sqrt(1/2)", "im((-8-D)^(1/3)) - sqrt(3)", "im(sqrt(-2-2*sqrt(3)*i-D)) + sqrt(3)", "(phi^20 - (-phi)^-20)/sqrt(5+D) - 6765",
	// Rational multiples of π
	"sin(pi+D)", "cos(90°+D)", "8*cos(pi/9)*cos(2*pi/9+D)*cos(4*pi/9) - 1", "im(exp(i*(pi+D)))", "re(exp(i*tau/3+D)) + 1/2", "tan(pi/8+D) + 1 - sqrt(2)",
	"sec(pi/5+D) - sqrt(5) + 1", "csc(-pi/10+D) + 2*phi", "cot(pi/12+D) - 2 - sqrt(3)", "sinc(pi/6+D)*pi - 3", "tanpi(1/3+D)^2 - 3", "sinpi(1/4+D) - cospi(1/4)",
	// Inverses
	"6*asin(1/2+D) - pi", "4*atan(1/5) - atan(1/239+D) - pi/4", "acos(-sqrt(3)/2+D) - 5*pi/6", "asin(-1+D) + pi/2", "acos(-1+D) - pi", "atan2(-1, -1+D) + 3*pi/4",
	"atan(2) + atan(3+D) - 3*pi/4", "asec(-2+D) - 2*pi/3", "acsc(-sqrt(2)+D) + pi/4", "acot(-sqrt(3)+D) + pi/6", "arg(-1-sqrt(3+D)*i) + 2*pi/3",
	"sin(asin(1/3+D)) - 1/3", "cos(2*atan(1/2+D)) - 3/5", "asin(sin(5*pi/7+D)) - 2*pi/7",
	// Logarithms
	"ln(6+D) - ln2 - ln(3)", "log(1000+D)/ln10 - 3", "log2(sqrt(8+D)) - 3/2", "log(3+2*sqrt(2+D), sqrt(2)-1) + 2", "log1p(1/2+D) - ln(3) + ln(2)", "im(ln(-2+D*i)) - pi",
	"asinh(-3/4+D) + ln(2)", "acosh(5/4+D) - ln(2)", "atanh(-1/3+D)*2 + ln(2)", "acsch(1+D) - ln(1+sqrt(2))", "asech(4/5+D) - ln(2)", "acoth(3+D)*2 - ln(2)",
	// exp against ln, and terms that cancel
	"ln(e^3+D) - 3", "exp(2*ln(3+D)) - 9", "zeta(3+D)*pi/pi - zeta(3)", "exp(1+D)*exp(pi) - exp(pi+1)", "expm1(ln(3)+D) - 2", "gamma(sqrt(2+D)) - gamma(2/sqrt(2))",
	"sinh(ln(2)+D) - 3/4", "cosh(-ln(2)+D) - 5/4", "tanh(-ln(2)+D) + 3/5", "sech(ln(3)+D) - 3/5", "csch(-ln(3)+D) + 3/4", "coth(ln(3)+D) - 5/4", "ln(pi^2+D)/ln(pi) - 2",
}

func TestIdentitiesAreProven(t *testing.T) {
	cases := map[string]string{}
	for _, text := range identities {
		cases[strings.ReplaceAll(text, "D", "0")] = "0"
	}
	assertPrints(t, digits(10), cases)
}

// A broken identity may be undecided at a low ceiling, but it is never 0.
func TestBrokenIdentitiesAreNotProven(t *testing.T) {
	for _, pattern := range identities {
		for _, offset := range []string{"2^-70", "1e-40", "sqrt(2)/3^150", "(sqrt(10^80+1)-10^40)", "exp(-300)", "1e-20000", "1e-1000000000"} {
			text := strings.ReplaceAll(pattern, "D", "("+offset+")")
			got, err := printed(text, eval.Settings{Style: number.Style{Digits: 3}, WorkingDigits: 300})
			if err != nil {
				require.ErrorIs(t, err, lastdigit.ErrUndecided, text)
				require.Contains(t, offset, "0000", text)
			}
			assert.NotEqual(t, "0", got, text)
		}
	}
}

// The digits are mpmath's.
func TestNearIntegers(t *testing.T) {
	assertPrints(t, eval.Settings{Style: number.Style{Digits: 5, Mode: big.ToZero}}, map[string]string{
		"phi^1000 - lucas(1000)":                            "-1.0288e-209",
		"frac((1+sqrt(2))^501)":                             "1.6958e-192",
		"exp(pi*sqrt(163)) - 640320^3 - 744":                "-7.4992e-13",
		"ln(640320^3+744)/sqrt(163) - pi":                   "2.2373e-31",
		"sin(2017*root(2, 5)) + 1":                          "2.1432e-17",
		"sum((-1)^k*binomial(6, k)*sqrt(10^20+k), k, 0, 6)": "-1.4765e-109",
		"sum((-1)^k*binomial(6, k)*ln(10^20+k), k, 0, 6)":   "-1.1999e-118",
		"sum((-1)^k*binomial(6, k)*atan(10^20+k), k, 0, 6)": "-7.1999e-138",
	})
}

func TestProvenPoles(t *testing.T) {
	for _, text := range []string{"tan(pi/2)", "sec(-3*pi/2)", "cot(4*atan(1))", "csc(tau)", "1/(sqrt(2)^2-2)", "ln(sin(pi))", "atanh(phi^2-phi)", "acoth(-phi^2+phi)"} {
		_, err := printed(text, digits(5))
		assert.ErrorIs(t, err, lastdigit.ErrDomain, text)
	}
}

func TestFunctionsBesideOne(t *testing.T) {
	const x = "(3e-1000000000)"
	assertPrints(t, digits(3), map[string]string{
		"sinc" + x + "-1": "-1.50e-2000000000", "cos" + x + "-1": "-4.50e-2000000000", "cosh" + x + "-1": "4.50e-2000000000", "exp(-" + x + ")-1": "-3.00e-1000000000",
	})
}
