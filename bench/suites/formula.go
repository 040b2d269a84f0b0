package suites

import (
	"errors"
	"math/big"
	"strconv"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/bench/harness"
	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/expr"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/special"
)

const (
	byEnclose = "Enclose"
	byFloat   = "Float"
	byHand    = "by hand"
)

// A formula is text in x and y, and the ball calls that a careful programmer would write for it.
type formula struct {
	name, text string
	byHand     func(c *ball.Context, z, t, u, x, y *ball.Real, prec int)
}

var formulas = []formula{
	{"mixed", "exp(-x^2/2)*sin(3*x)+ln(1+x)/(x+2)", func(c *ball.Context, z, t, u, x, _ *ball.Real, prec int) {
		elem.Exp(c, z, z.Mul(c, x, x, prec).Neg(z).Mul2Exp(z, -1), prec)
		z.Mul(c, z, elem.Sin(c, t, t.MulInt64(c, x, 3, prec), prec), prec)
		elem.Log(c, t, t.AddInt64(c, x, 1, prec), prec)
		z.Add(c, z, t.Quo(c, t, u.AddInt64(c, x, 2, prec), prec), prec)
	}},
	{"rational", "(((2*x-3)*x+5)*x-7)/(x*y+1)", func(c *ball.Context, z, t, _, x, y *ball.Real, prec int) {
		z.Mul2Exp(x, 1).AddInt64(c, z, -3, prec).Mul(c, z, x, prec).AddInt64(c, z, 5, prec).Mul(c, z, x, prec).AddInt64(c, z, -7, prec)
		z.Quo(c, z, t.Mul(c, x, y, prec).AddInt64(c, t, 1, prec), prec)
	}},
	{"shared", "sin(sqrt(x^2+y^2))/sqrt(x^2+y^2)*pi", func(c *ball.Context, z, t, u, x, y *ball.Real, prec int) {
		t.Mul(c, x, x, prec).AddMul(c, y, y, prec).Sqrt(c, t, prec)
		elem.Sin(c, z, t, prec).Quo(c, z, t, prec).Mul(c, z, elem.Pi(c, u, prec), prec)
	}},
	{"special", "gamma(x)*erf(y)+x^y", func(c *ball.Context, z, t, _, x, y *ball.Real, prec int) {
		special.Gamma(c, z, x, prec).Mul(c, z, special.Erf(c, t, y, prec), prec).Add(c, z, elem.Pow(c, t, x, y, prec), prec)
	}},
}

func init() {
	const at128 = "/128$"
	register(harness.Suite{
		Name: "formula",
		About: "A parsed formula, through Expr.Enclose and Expr.Float, beside the same ball calls written by hand; by bits, " +
			"on one core, with 64 random full-length values of the variables in turn. Only Float rounds correctly.",
		Unit: "bits",
		Rows: formulaRows,
		Bars: []harness.Bar{
			{Rows: at128, Of: []string{byEnclose}, To: byHand, AtMost: 1.5},
			{Rows: at128, Of: []string{byEnclose}, Metric: harness.Allocs, AtMost: 0},
			{Rows: at128, Of: []string{byFloat}, To: byHand, AtMost: 2.5},
		},
	})
}

func formulaRows() (rows []harness.Row) {
	for _, f := range formulas {
		for _, prec := range []int{53, 128, 1024} {
			rows = append(rows, harness.Row{Name: f.name + "/" + strconv.Itoa(prec), Cycle: formulaCalls, Contenders: []harness.Contender{
				{Name: byEnclose, Setup: func() harness.Loop { return f.encloseLoop(prec) }},
				{Name: byFloat, Setup: func() harness.Loop { return f.floatLoop(prec) }},
				harness.Peer(byHand, func() harness.Loop { return f.handLoop(prec) }),
			}})
		}
	}
	return rows
}

const formulaCalls = 64

// bindings returns the values of the variables that the formula has, for each call.
func bindings[T *ball.Real | *expr.Expr](f formula, e *expr.Expr, prec int, convert func(*big.Float) T) (calls []map[string]T) {
	for _, args := range sample.New(f.name).Calls(formulaCalls, uint(prec), sample.Range{Lo: 2, Hi: 4}, sample.Range{Lo: 1, Hi: 2}) {
		vars := map[string]T{}
		for i, name := range []string{"x", "y"}[:len(e.Variables())] {
			vars[name] = convert(args[i])
		}
		calls = append(calls, vars)
	}
	return calls
}

func (f formula) parsed() *expr.Expr {
	e, _ := expr.Parse(f.text) // a fault shows as a nil formula
	return e
}

func toBall(x *big.Float) *ball.Real { return new(ball.Real).SetFloat(new(ball.Context), x) }

func checked(z *ball.Real) error {
	if !z.IsFinite() {
		return errors.New("the result is indeterminate")
	}
	return nil
}

func (f formula) encloseLoop(prec int) harness.Loop {
	c, e, z := ball.NewContext(), f.parsed(), new(ball.Real)
	return harness.Cycle(bindings(f, e, prec, toBall), func(vars map[string]*ball.Real) error { return checked(e.Enclose(c, z, vars, prec)) })
}

func (f formula) floatLoop(prec int) harness.Loop {
	e, z := f.parsed(), new(big.Float).SetPrec(uint(prec))
	return harness.Cycle(bindings(f, e, prec, expr.Float), func(vars map[string]*expr.Expr) error {
		_, err := e.Float(z, vars)
		return err
	})
}

func (f formula) handLoop(prec int) harness.Loop {
	c, e := ball.NewContext(), f.parsed()
	z, t, u := new(ball.Real), new(ball.Real), new(ball.Real)
	var calls [][2]*ball.Real
	for _, vars := range bindings(f, e, prec, toBall) {
		if f.byHand(c, z, t, u, vars["x"], vars["y"], prec); z.Cmp(c, e.Enclose(c, t, vars, prec)) != 0 {
			return func(int) error { return errors.New("the calls by hand are another formula") }
		}
		calls = append(calls, [2]*ball.Real{vars["x"], vars["y"]})
	}
	return harness.Cycle(calls, func(args [2]*ball.Real) error {
		f.byHand(c, z, t, u, args[0], args[1], prec)
		return checked(z)
	})
}
