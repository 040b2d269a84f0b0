package number

import (
	"go/ast"
	"go/parser"
	"go/token"
	"math/big"

	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit/funcs/elem"
)

func newProvingMachine(prec int) *Machine {
	m := newMachine(prec)
	m.Splits, m.Prover = true, NewProver()
	return m
}

// evaluate returns the real value of a formula in Go's syntax.
func evaluate(t require.TestingT, m *Machine, text string) Scalar {
	tree, err := parser.ParseExpr(text)
	require.NoError(t, err, text)
	return evaluateTree(m, tree)
}

func evaluateTree(m *Machine, tree ast.Expr) Scalar {
	switch e := tree.(type) {
	case *ast.BasicLit:
		r, _ := new(big.Rat).SetString(e.Value)
		return FromRat(r)
	case *ast.ParenExpr:
		return evaluateTree(m, e.X)
	case *ast.UnaryExpr:
		return evaluateTree(m, e.X).Neg()
	case *ast.BinaryExpr:
		operators := map[token.Token]func(x, y Scalar) Scalar{token.ADD: m.Add, token.SUB: m.Sub, token.MUL: m.Mul, token.QUO: m.Quo}
		return operators[e.Op](evaluateTree(m, e.X), evaluateTree(m, e.Y))
	case *ast.CallExpr:
		var args []Scalar
		for _, arg := range e.Args {
			if args = append(args, evaluateTree(m, arg)); !args[len(args)-1].IsFinite() {
				return Unknown()
			}
		}
		return apply(m, e.Fun.(*ast.Ident).Name, args[0], args[len(args)-1])
	}
	switch tree.(*ast.Ident).Name {
	case "pi":
		return m.Pi()
	case "gamma":
		return m.Identify(Real(m.Constant(elem.Euler)), "gamma", nil).Re
	}
	return m.Constant(elem.Catalan) // a bare ball, which is a new atom each time
}

func apply(m *Machine, function string, x, last Scalar) Scalar {
	switch function {
	case "sqrt":
		return apply(m, "pow", x, Fraction(1, 2))
	case "pow":
		if z := m.Power(Real(x), Real(last)); z.IsReal() {
			return z.Re
		}
		return Unknown()
	case "abs":
		return x.Abs()
	case "exp":
		return m.ExpReal(x)
	case "log":
		return m.LogReal(x)
	case "atan2":
		return m.Arg(Complex(last, x))
	}
	sin, cos := m.SinCos(x)
	return map[string]Scalar{"sin": sin, "cos": cos}[function]
}
