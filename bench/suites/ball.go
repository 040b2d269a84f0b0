package suites

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"sync"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/bench/harness"
	"github.com/lastdigit-go/lastdigit/bench/peer/arb"
	"github.com/lastdigit-go/lastdigit/bench/sample"
)

// dotTerms is the length of the dot product that is timed.
const dotTerms = 16

// ballOperands are one call's arguments: x and y hold the even and the odd ones.
type ballOperands struct {
	x, y []*ball.Real
	p, q ball.Complex
}

// A ballOperation is a step of ball arithmetic as each library has it.
type ballOperation struct {
	name  string
	pairs int // of arguments
	arb   arb.Operation
	ours  func(z *ball.Complex, c *ball.Context, a *ballOperands, prec int)
}

func init() {
	type (
		z = *ball.Complex
		c = *ball.Context
		a = *ballOperands
	)
	basic := []ballOperation{
		{"add", 1, arb.BallAdd, func(z z, c c, a a, prec int) { z.Re.Add(c, &a.p.Re, &a.p.Im, prec) }},
		{"mul", 1, arb.BallMul, func(z z, c c, a a, prec int) { z.Re.Mul(c, &a.p.Re, &a.p.Im, prec) }},
		{"quo", 1, arb.BallQuo, func(z z, c c, a a, prec int) { z.Re.Quo(c, &a.p.Re, &a.p.Im, prec) }},
		{"sqrt", 1, arb.BallSqrt, func(z z, c c, a a, prec int) { z.Re.Sqrt(c, &a.p.Re, prec) }},
		{"cmul", 2, arb.BallComplexMul, func(z z, c c, a a, prec int) { z.Mul(c, &a.p, &a.q, prec) }},
	}
	others := []ballOperation{
		{"sub", 1, arb.BallSub, func(z z, c c, a a, prec int) { z.Re.Sub(c, &a.p.Re, &a.p.Im, prec) }},
		{"addint", 1, arb.BallAddInt, func(z z, c c, a a, prec int) { z.Re.AddInt64(c, &a.p.Re, arb.Operand, prec) }},
		{"mulint", 1, arb.BallMulInt, func(z z, c c, a a, prec int) { z.Re.MulInt64(c, &a.p.Re, arb.Operand, prec) }},
		{"quoint", 1, arb.BallQuoInt, func(z z, c c, a a, prec int) { z.Re.QuoInt64(c, &a.p.Re, arb.Operand, prec) }},
		{"mul2exp", 1, arb.BallMul2Exp, func(z z, _ c, a a, _ int) { z.Re.Mul2Exp(&a.p.Re, arb.Operand) }},
		{"set", 1, arb.BallSet, func(z z, _ c, a a, _ int) { z.Re.Set(&a.p.Re) }},
		{"round", 1, arb.BallRound, func(z z, _ c, a a, prec int) { z.Re.Round(&a.p.Re, prec-arb.RoundedOff) }},
		{"addmul", 1, arb.BallAddMul, func(z z, c c, a a, prec int) { z.Re.Set(&a.p.Re).AddMul(c, &a.p.Re, &a.p.Im, prec) }},
		{"dot", dotTerms, arb.BallDot, func(z z, c c, a a, prec int) { ball.Dot(c, &z.Re, a.x, a.y, prec) }},
	}
	const barred = `^(add|mul|quo|sqrt|cmul)/`
	register(harness.Suite{
		Name: "ball",
		About: "One operation of package ball on one core, by bits of precision, with z reused and 64 random full-length " +
			"arguments in turn: in [2, 4), and a second one or an imaginary part in [1, 2). A radius is 3·2^−bits.",
		Unit: "bits",
		Rows: func() []harness.Row {
			return slices.Concat(
				ballRows("Exact operands", basic, true, 64, 128, 256, 1024),
				ballRows("Operands with a radius", basic, false, 64, 128, 256, 1024),
				ballRows("Other operations, with a radius", others, false, 64, 128, 256))
		},
		Bars: []harness.Bar{
			{Rows: barred + `\d+/exact`, Of: harness.Library, To: harness.Arb, Mean: true, AtMost: 0.85},
			{Rows: barred + `\d+$`, Of: harness.Library, To: harness.Arb, Mean: true, AtMost: 0.85},
			{Rows: barred, Of: harness.Library, To: harness.Arb, AtMost: 1.25},
			{Of: harness.Library, Metric: harness.Allocs, AtMost: 0},
		},
	})
}

func ballRows(table string, operations []ballOperation, exact bool, precs ...int) (rows []harness.Row) {
	for _, op := range operations {
		for _, prec := range precs {
			row := op.row(prec, exact)
			row.Table = table
			rows = append(rows, row)
		}
	}
	return rows
}

func (op ballOperation) row(prec int, exact bool) harness.Row {
	name, count := fmt.Sprint(op.name, "/", prec), callCount(uint(prec))
	calls := sync.OnceValue(func() [][]*big.Float {
		return sample.New("ball "+op.name).Calls(count, uint(prec), slices.Repeat(slices.Concat(within(2, 4), within(1, 2)), op.pairs)...)
	})
	radius := ball.NewMag(3, -int64(prec))
	if exact {
		name, radius = name+"/exact", ball.Mag{}
	}
	contenders := harness.Ours(harness.OneCore, func(opts []lastdigit.Option) harness.Loop {
		c, z := ball.NewContext(opts...), new(ball.Complex)
		operands := make([]ballOperands, count)
		for i, args := range calls() {
			operands[i].set(c, args, radius)
		}
		return func(n int) error {
			for i := 0; n > 0; n-- {
				op.ours(z, c, &operands[i], prec)
				if i++; i == count {
					i = 0
				}
			}
			if z.Re.Accuracy() < prec/2 || z.IsZero() {
				return errors.New("no accurate result")
			}
			return c.Err()
		}
	})
	contenders = append(contenders, harness.Peer(harness.Arb, func() harness.Loop { return op.arb.Loop(uint(prec), exact, calls()...) }))
	return harness.Row{Name: name, Cycle: count, Contenders: contenders}
}

func (a *ballOperands) set(c *ball.Context, args []*big.Float, radius ball.Mag) {
	read := func(f *big.Float) *ball.Real { return new(ball.Real).SetFloat(c, f).AddError(radius) }
	for pair := range slices.Chunk(args, 2) {
		a.x, a.y = append(a.x, read(pair[0])), append(a.y, read(pair[1]))
	}
	last := len(a.x) - 1
	a.p.Re.Set(a.x[0])
	a.p.Im.Set(a.y[0])
	a.q.Re.Set(a.x[last])
	a.q.Im.Set(a.y[last])
}
