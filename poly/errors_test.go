package poly_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/squeeze"
	"github.com/lastdigit-go/lastdigit/poly"
)

func TestParse(t *testing.T) {
	for text, want := range map[string]string{
		"0": "0", "x-x": "0", "0^0": "1", "0x^5+0^3": "0", "X ** 2": "x^2", "-x^2": "-x^2", "2^3^2": "512", "2^-2x": "1/4*x",
		"1/2x": "1/2*x", "x/-4": "-1/4*x", "(x+1)(x−1)": "x^2 - 1", "3·x×x": "3*x^2", ".5+5.+1.5e-3x+1E+2": "3/2000*x + 211/2",
		"1-x-x^2+-+x^3": "-x^3 - x^2 - x + 1", "x^(1+1)": "x^2", "x^1000000-x^999999": "x^1000000 - x^999999", "007": "7",
		"(-1)^(2^63+1)": "-1", "(x^2)^0": "1", "x/(x-x+2)": "1/2*x",
	} {
		assert.Equal(t, want, parse(text).String(), text)
	}
}

func TestParseErrors(t *testing.T) {
	for text, cause := range map[string]string{
		"": "column 1: expected a number", "x+": "found the end", "(x": `expected ")"`, "x)": "column 2: expected an operator",
		"x 2": "expected an operator", "y": `found "y"`, "1/x": "cannot divide", "x^-1": "cannot divide", "1/0": "division by zero",
		"x^x": "not a whole number", "x^0.5": "not a whole number", "1e": "digits of an exponent", "·": "column 1", ".": "expected", "\xff": "expected",
	} {
		z := parse("x")
		_, err := poly.Parse(z, text)
		require.ErrorIs(t, err, lastdigit.ErrDomain, text)
		require.ErrorContains(t, err, cause, text)
		assert.Equal(t, "x", z.String())
	}
	for _, text := range []string{"x^2000000", "(x+1)^1000000", "x^1000000*x^1000000", "9^9^9.9e1", "1e99999999999", "1e-99999999999999999999", strings.Repeat("(", 1e6), strings.Repeat("-", 1e6)} {
		_, err := poly.Parse(nil, text)
		assert.ErrorIs(t, err, lastdigit.ErrLimit, text[:7])
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"x^20-2(1000x-1)^2", "(x+3.1)^3·(x-6.23)", "1.5e-3x/7", "((x))**2^-1", "0^0/0", "x^99999"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		p, err := poly.Parse(nil, text, lastdigit.WithMaxBits(1<<15))
		if err != nil {
			require.True(t, errors.Is(err, lastdigit.ErrDomain) || errors.Is(err, lastdigit.ErrLimit), err)
			return
		}
		require.True(t, p.Equal(parse(p.String())), p)
	})
}

type operation = func(z, p *poly.Poly, opts ...lastdigit.Option) error

func second[T any](_ T, err error) error { return err }

func third[T, U any](_ T, _ U, err error) error { return err }

func operations() map[string]operation {
	q, at := parse("(3x^2-2)(x-5/7)"), number("22/7")
	binary := func(f func(z, p, q *poly.Poly, opts ...lastdigit.Option) (*poly.Poly, error)) operation {
		return func(z, p *poly.Poly, opts ...lastdigit.Option) error { return second(f(z, p, q, opts...)) }
	}
	type options = lastdigit.Option
	return map[string]operation{
		"Add": binary(poly.Add), "Sub": binary(poly.Sub), "Mul": binary(poly.Mul), "GCD": binary(poly.GCD), "Compose": binary(poly.Compose),
		"Pow":        func(z, p *poly.Poly, o ...options) error { return second(poly.Pow(z, p, 5, o...)) },
		"QuoRem":     func(z, p *poly.Poly, o ...options) error { return third(poly.QuoRem(z, nil, p, q, o...)) },
		"Derivative": func(z, p *poly.Poly, o ...options) error { return second(poly.Derivative(z, p, o...)) },
		"InvSeries":  func(z, p *poly.Poly, o ...options) error { return second(poly.InvSeries(z, p, 9, o...)) },
		"Eval":       func(_, p *poly.Poly, o ...options) error { return second(poly.Eval(nil, p, at, o...)) },
		"Factor":     func(_, p *poly.Poly, o ...options) error { return third(poly.Factor(p, o...)) },
		"SquareFree": func(_, p *poly.Poly, o ...options) error { return third(poly.SquareFree(p, o...)) },
		"Sturm":      func(_, p *poly.Poly, o ...options) error { return second(poly.Sturm(p, o...)) },
		"RootBounds": func(_, p *poly.Poly, o ...options) error { return third(poly.RootBounds(p, o...)) },
		"CountRoots": func(_, p *poly.Poly, o ...options) error { return second(poly.CountRoots(p, nil, at, o...)) },
		"R": func(_, p *poly.Poly, o ...options) error {
			roots, err := poly.RealRoots(p, o...)
			if err != nil {
				return err
			}
			return errors.Join(second(roots[0].Rat(o...)), second(roots[1].Float(nil, o...)))
		},
	}
}

func TestBadOperands(t *testing.T) {
	for name, run := range operations() {
		err := run(nil, nil)
		require.ErrorIs(t, err, lastdigit.ErrDomain, name)
		require.ErrorContains(t, err, "poly."+name)
		if err := run(nil, new(poly.Poly)); err != nil {
			require.ErrorIs(t, err, lastdigit.ErrDomain, name)
		}
	}
	x := parse("x")
	for i, err := range []error{
		third(poly.QuoRem(nil, nil, x, parse("0"))), third(poly.QuoRem(x, x, x, x)), second(poly.InvSeries(nil, x, 3)),
		second(poly.InvSeries(nil, parse("1"), -1)), second(poly.Eval(nil, x, nil)), second(poly.New([]*big.Rat{nil})),
		second(poly.CountRoots(x, number("1"), number("0"))), second(poly.Root{}.Float(nil)), second(poly.Root{}.Rat()),
		second(poly.RealRoots(parse("0"))), third(poly.Factor(parse("0"))),
	} {
		assert.ErrorIs(t, err, lastdigit.ErrDomain, i)
	}
}

// Wherever a failure strikes, it must surface as an error that changes nothing.
func TestFailureAtAnyPoint(t *testing.T) {
	p := parse("(3x^2-2)^2(x^4-10x^2+1)(x^3+x+1/5)(x^2-2(100x-1)^2)(x-5/7)")
	growth := int64(25)
	if testing.Short() {
		growth = 2
	}
	for name, run := range operations() {
		failEverywhere(t, name, run, p, growth)
	}
}

// These reach the packed arithmetic, both ways of lifting, and trees of primes.
func TestFailureInLongWork(t *testing.T) {
	growth := int64(3)
	if testing.Short() {
		growth = 1
	}
	for _, text := range []string{"(x^60-x-1)(x^53+x^2+3)(x^17-2)^2", "(x^26+3^1300x+1)(x^29-x-1)", "(x^2+7^1500x+1)^2(x+3)", productOf("(x-3^11*%d)", 36).String()} {
		failEverywhere(t, text[:20], operations()["Factor"], parse(text), growth)
	}
}

func failEverywhere(t *testing.T, name string, run operation, p *poly.Poly, growth int64) {
	for polls := int64(0); ; polls += 1 + polls/growth {
		ctx, z := testkit.CancelAfter(polls), parse("x")
		err := run(z, p, lastdigit.WithContext(ctx))
		if !ctx.Struck() {
			require.NoError(t, err, name)
			break
		}
		require.ErrorIs(t, err, context.Canceled, "%s at poll %d", name, polls)
		require.Equal(t, "x", z.String())
	}
	for bits := int64(1); bits < 1<<18; bits += 1 + bits/2 {
		if err := run(nil, p, lastdigit.WithMaxBits(bits)); err != nil {
			require.ErrorIs(t, err, lastdigit.ErrLimit, name)
		}
	}
}

func TestLongWorkKeepsToTheLimit(t *testing.T) {
	limit := lastdigit.WithMaxBits(1 << 20)
	require.ErrorIs(t, third(poly.Factor(parse("x^2000-x-1"), limit)), lastdigit.ErrLimit)
	require.ErrorIs(t, second(poly.GCD(nil, parse("x(x-3^3000)"), parse("x-3^3000"), lastdigit.WithMaxBits(2000))), lastdigit.ErrLimit)
	// One long coefficient among many zeros is not charged as if all were long.
	common := parse("x^3000-3^3000")
	assert.True(t, common.Equal(must(poly.GCD(nil, parse("(x+1)(x^3000-3^3000)"), parse("(x+2)(x^3000-3^3000)"), limit))))
}

func TestLongWorkKeepsToTheMemoryLimit(t *testing.T) {
	if testing.Short() {
		t.Skip("the operands take long to build")
	}
	if !testkit.Alone(t) {
		return
	}
	for name, hostile := range map[string]squeeze.Hostile{
		"common factor": func(n int64) func(...lastdigit.Option) error {
			common := parse(fmt.Sprintf("x^2+3^%dx-5^%d", n/8, n/12))
			p, q := must(poly.Mul(nil, common, parse("x+1"))), must(poly.Mul(nil, common, parse("x-2")))
			return func(opts ...lastdigit.Option) error { return second(poly.GCD(nil, p, q, opts...)) }
		},
		"lifting": func(n int64) func(...lastdigit.Option) error {
			p := parse(fmt.Sprintf("(x^40+3^%dx+1)(x^41-x-1)", n/400))
			return func(opts ...lastdigit.Option) error { return third(poly.Factor(p, opts...)) }
		},
	} {
		t.Run(name, func(t *testing.T) {
			limit, _ := squeeze.Limit()
			squeeze.Edge(t, 2*limit, hostile)
		})
	}
}

func TestOperandsAreNotShared(t *testing.T) {
	coefficient := number("5")
	p := must(poly.New([]*big.Rat{coefficient, coefficient}))
	before := *p
	coefficient.SetInt64(1)
	p.Coeff(0).SetInt64(2)
	must(poly.Eval(nil, p, number("0"))).SetInt64(3)
	must(poly.Mul(p, p, p))
	assert.Equal(t, "5*x + 5", before.String())
	assert.Equal(t, "25*x^2 + 50*x + 25", p.String())
}
