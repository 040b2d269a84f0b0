package poly_test

import (
	"fmt"
	"math/big"
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
	"github.com/lastdigit-go/lastdigit/poly"
)

// swinnertonDyer returns ∏ (x ± √2 ± √3 ± …), which is irreducible, but has only
// linear and quadratic factors modulo every prime.
func swinnertonDyer(primes int) *poly.Poly {
	f, x := parse("x"), parse("x")
	for _, prime := range []string{"2", "3", "5", "7", "11", "13", "17", "19"}[:primes] {
		// f(x + √p) = a + b·√p, by Horner's rule; the next f is its norm.
		a, b, p := parse("0"), parse("0"), parse(prime)
		times := func(u, v *poly.Poly) *poly.Poly { return must(poly.Mul(nil, u, v)) }
		plus := func(u, v *poly.Poly) *poly.Poly { return must(poly.Add(nil, u, v)) }
		for i := f.Degree(); i >= 0; i-- {
			a, b = plus(plus(times(a, x), times(b, p)), must(poly.New([]*big.Rat{f.Coeff(i)}))), plus(times(b, x), a)
		}
		f = must(poly.Sub(nil, times(a, a), times(times(b, b), p)))
	}
	return f
}

func productOf(format string, count int) *poly.Poly {
	text := "1"
	for k := 1; k <= count; k++ {
		text += fmt.Sprintf(format, k)
	}
	return parse(text)
}

func TestFactorSurvivesManyModularFactors(t *testing.T) {
	primes, linears := 6, 150
	if testing.Short() {
		primes, linears = 5, 40
	} else if os.Getenv("LASTDIGIT_LONG") == "1" {
		primes = 8
	}
	shifted := must(poly.Compose(nil, swinnertonDyer(primes-1), parse("2x+1")))
	for _, c := range []struct {
		p     *poly.Poly
		count int
	}{
		{swinnertonDyer(primes), 1},
		{must(poly.Mul(nil, shifted, swinnertonDyer(primes-1))), 2},
		{productOf("(x-1024*%d)", linears), linears},
		{productOf("(x^2+x+%d)", linears/5), linears / 5},
		{parse("x^120-1"), 16}, // one for each divisor
	} {
		constant, powers, err := poly.Factor(c.p)
		require.NoError(t, err)
		assert.Len(t, powers, c.count)
		assert.True(t, expand(constant, powers).Equal(c.p))
	}
}

func TestCountRootsOnEndsAndMidpoints(t *testing.T) {
	for _, c := range []struct {
		p, lo, hi string
		want      int
	}{
		{"52-304x^3-23x^8", "0", "1", 1},
		{"x(x-1)(2x-1)", "0", "1", 3},
		{"x(x-1)(2x-1)", "1/2", "1/2", 1},
		{"(3x-1)^2(3x-2)", "1/3", "2/3", 2},
		{"(3x-1)^2(3x-2)", "1/3+1e-50", "2/3-1e-50", 0},
		{"x^20-2(1000x-1)^2", "0", "0.001", 1},
		{"x^20-2(1000x-1)^2", "0.001-1e-33", "0.001+1e-33", 2},
	} {
		assert.Equal(t, c.want, must(poly.CountRoots(parse(c.p), number(c.lo), number(c.hi))), c)
	}
	sturm := must(poly.Sturm(parse("52-304x^3-23x^8")))
	assert.Equal(t, 1, signChanges(sturm, number("0"))-signChanges(sturm, number("1")))
}

func TestRootsOfFarApartScales(t *testing.T) {
	want := []string{"-1e-20000", "1/3", "1/3+1e-3000", "2", "1e20000"}
	text := "(x^2+1)"
	for _, root := range want {
		text += "(x-(" + root + "))"
	}
	roots := must(poly.RealRoots(parse(text)))
	require.Len(t, roots, len(want))
	for i, root := range roots {
		assert.Zero(t, number(want[i]).Cmp(must(root.Rat())), want[i])
		checkRounding(t, root, number(want[i]), i)
	}
}

func TestRootOnAndBesideATie(t *testing.T) {
	for _, value := range []string{"1+2^-64", "1+2^-64+2^-900", "1+2^-64-2^-900", "-1-3*2^-64", "1-3^-500"} {
		root := must(poly.RealRoots(parse("(x^2+x+1)(x-(" + value + "))")))[0]
		for mode := range 6 {
			checkRounding(t, root, number(value), mode)
		}
	}
}

func TestLongRoot(t *testing.T) {
	const prec = 20000
	got := must(must(poly.RealRoots(parse("x^2-2")))[1].Float(new(big.Float).SetPrec(prec).SetMode(big.ToZero)))
	floor := new(big.Int).Sqrt(new(big.Int).Lsh(big.NewInt(2), 2*(prec-1)))
	want := new(big.Float).SetInt(floor)
	assert.True(t, vectors.Identical(want.SetMantExp(want, 1-prec), got))
	assert.Equal(t, big.Below, got.Acc())
}

func BenchmarkFactor(b *testing.B) {
	for name, p := range map[string]*poly.Poly{
		"swinnerton64": swinnertonDyer(6), "swinnerton128": swinnertonDyer(7), "linear200": productOf("(x-1024*%d)", 200),
		"quadratic60": productOf("(x^2+x+%d)", 60), "cyclotomic720": parse("x^720-1"), "trinomial500": parse("x^500-x-1"),
		"product4x50": productOf("(x^50+3^(19+%[1]d)x^7-%[1]d)", 4), "longProduct": productOf("(x^30+7^900x-%d)", 2),
		"longIrreducible": parse("x^30+7^3000x^11-5^3000x+1"),
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				_, _, err := poly.Factor(p)
				require.NoError(b, err)
			}
		})
	}
}

func BenchmarkGCD(b *testing.B) {
	for _, n := range []int{100, 10_000, 100_000} {
		common := fmt.Sprintf("(x^3+3^%[1]dx-5^%[1]d)^2", n/4)
		p, q := parse(fmt.Sprintf("%s(x+7^%d)^5", common, n/14)), parse(fmt.Sprintf("%s(x-11^%d)^5", common, n/17))
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				require.Equal(b, 6, must(poly.GCD(nil, p, q)).Degree())
			}
		})
	}
}
