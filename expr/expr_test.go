package expr_test

import (
	"context"
	"fmt"
	"math/big"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
)

// unprovenZero is 0, which the evaluator has no means to prove.
const unprovenZero = "(sin(1)^2+cos(1)^2-1)"

func parse(t require.TestingT, text string) *expr.Expr {
	e, err := expr.Parse(text)
	require.NoError(t, err)
	return e
}

// Long chains are regrouped, which must not change their value.
func TestArithmeticMatchesBigRat(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		text, sum, term := "1", new(big.Rat), big.NewRat(1, 1)
		operators := rapid.SampledFrom([]string{"+-*/", "+-", "*/"}).Draw(t, "operators")
		for range rapid.IntRange(0, 80).Draw(t, "length") {
			operator := rapid.SampledFrom([]byte(operators)).Draw(t, "operator")
			literal := fmt.Sprintf("%de%d", rapid.IntRange(1, 999).Draw(t, "digits"), rapid.SampledFrom([]int{0, 0, 0, 0, -2, 3, -1100, 1200}).Draw(t, "exponent"))
			x, _ := new(big.Rat).SetString(literal)
			switch text += string(operator) + literal; operator {
			case '*':
				term.Mul(term, x)
			case '/':
				term.Quo(term, x)
			case '-':
				x.Neg(x)
				fallthrough
			default:
				sum.Add(sum, term)
				term = x
			}
		}
		want := new(big.Float).SetPrec(rapid.UintRange(1, 200).Draw(t, "prec")).SetMode(big.RoundingMode(rapid.IntRange(0, 5).Draw(t, "mode")))
		got, err := parse(t, text).Float(new(big.Float).Copy(want), nil)
		require.NoError(t, err)
		want.SetRat(sum.Add(sum, term))
		require.Equal(t, want.Text('p', 0), got.Text('p', 0))
		require.Equal(t, want.Acc(), got.Acc())
	})
}

func TestFloatRange(t *testing.T) {
	for text, want := range map[string]string{
		"1e1000000000":     "+Inf Above",
		"-exp(exp(1000))":  "-Inf Below",
		"exp(-exp(1000))":  "0 Below",
		"-1e-1000000000":   "-0 Above",
		"0x1p-1000000000":  "0x.8p-999999999 Exact",
		"1+1e-1000000000":  "0x.8p+1 Below",
		"floor(pi) - 3":    "0 Exact",
		"abs(0.3+0.4i)":    "0x.8p+0 Exact",
		"(1+i)*(1-i) / -2": "-0x.8p+1 Exact",
	} {
		z, err := parse(t, text).Float(nil, nil)
		require.NoError(t, err, text)
		assert.Equal(t, want, z.Text('p', 0)+" "+z.Acc().String(), text)
		assert.EqualValues(t, 64, z.Prec())
	}
}

func TestVariables(t *testing.T) {
	e := parse(t, "a*X + b*pi*0 + x/c")
	assert.Equal(t, []string{"a", "x", "b", "c"}, e.Variables())
	n := big.NewInt(3)
	vars := expr.Vars{"A": expr.Int(n), "x": expr.Rat(big.NewRat(1, 10)), "b": parse(t, "ln(2)"), "c": expr.Float(big.NewFloat(0.25))}
	n.SetInt64(0)
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			got, err := e.Decimal(30, big.ToZero, vars)
			if assert.NoError(t, err) {
				assert.Equal(t, "0.7", got)
			}
		})
	}
	group.Wait()
}

func TestErrorsLeaveTheResultAlone(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	one, x := parse(t, "1"), parse(t, "x")
	for message, c := range map[string]struct {
		e    *expr.Expr
		vars expr.Vars
		opt  lastdigit.Option
		kind error
	}{
		"nil or empty":              {nil, nil, nil, lastdigit.ErrDomain},
		"is nil":                    {new(expr.Expr), nil, nil, lastdigit.ErrDomain},
		`unknown name "x"`:          {x, nil, nil, lastdigit.ErrDomain},
		"variable x: outside":       {x, expr.Vars{"x": expr.Int(nil)}, nil, lastdigit.ErrDomain},
		"variable x: column 1":      {x, expr.Vars{"x": x}, nil, lastdigit.ErrDomain},
		"infinite":                  {x, expr.Vars{"x": expr.Float(new(big.Float).SetInf(false))}, nil, lastdigit.ErrDomain},
		"could be Ab or aB":         {parse(t, "ab"), expr.Vars{"Ab": one, "aB": one}, nil, lastdigit.ErrDomain},
		"column 3: log: a pole":     {parse(t, "1+ln(0)"), nil, nil, lastdigit.ErrDomain},
		"the limit is 200":          {parse(t, unprovenZero), nil, lastdigit.WithMaxBits(200), lastdigit.ErrLimit},
		"from zero":                 {parse(t, unprovenZero), nil, nil, lastdigit.ErrUndecided},
		"99 working digits":         {parse(t, "exp(1e-200)-1-1e-200").WithWorkingDigits(100), nil, nil, lastdigit.ErrUndecided},
		context.Canceled.Error():    {one, nil, lastdigit.WithContext(cancelled), context.Canceled},
		"wrong argument count for ": {parse(t, "sin(1,5)"), nil, nil, lastdigit.ErrDomain},
	} {
		z := big.NewFloat(7)
		_, err := c.e.Float(z, c.vars, c.opt)
		require.ErrorIs(t, err, c.kind, message)
		require.ErrorContains(t, err, message)
		assert.True(t, strings.HasPrefix(err.Error(), "expr.Float: "))
		assert.Equal(t, big.NewFloat(7), z)
		_, err = c.e.Decimal(10, big.ToNearestEven, c.vars, c.opt)
		require.ErrorIs(t, err, c.kind, message)
	}
	_, err := parse(t, "sqrt(-2)").Float(nil, nil)
	require.ErrorContains(t, err, "not real")
	for _, digits := range []int{-1, 0, 1<<31 - 1} {
		_, err = one.Decimal(digits, big.ToZero, nil)
		require.Error(t, err)
	}
	_, err = one.Decimal(5, 99, nil)
	require.ErrorIs(t, err, lastdigit.ErrDomain)
}

func TestEncloseCoversTheWholeBall(t *testing.T) {
	c := ball.NewContext()
	x := new(ball.Real).SetInt64(3).AddError(ball.Pow2(-4))
	z := parse(t, "x^2 - 1/3").Enclose(c, nil, map[string]*ball.Real{"X": x}, 64)
	require.NoError(t, c.Err())
	for _, end := range []float64{2.9375, 3.0625} {
		assert.Zero(t, z.Cmp(c, new(ball.Real).SetFloat64(end*end-1./3)))
	}
	assert.Less(t, z.Rad().Log2(), -1.0)

	assert.False(t, parse(t, "1/(x-3)").Enclose(c, z, map[string]*ball.Real{"x": x}, 64).IsFinite())
	require.NoError(t, c.Err())
	assert.False(t, parse(t, "x").Enclose(c, z, map[string]*ball.Real{"x": nil}, 64).IsFinite())
	require.ErrorIs(t, c.Err(), lastdigit.ErrDomain)
}
