package expr_test

import (
	"errors"
	"fmt"
	"math/big"

	"github.com/lastdigit-go/lastdigit/expr"
)

func Example() {
	e, _ := expr.Parse("(1 + 1/n)^n")
	for _, n := range []int64{2, 1000, 1e18} {
		digits, _ := e.Decimal(20, big.ToNearestEven, expr.Vars{"n": expr.Int(big.NewInt(n))})
		fmt.Println(digits)
	}
	// Output:
	// 2.25
	// 2.7169239322358924574
	// 2.7182818284590452340
}

func ExampleExpr_Float() {
	e, _ := expr.Parse("sin(x)/x")
	x, _ := expr.Parse("pi/2")
	z, _ := e.Float(new(big.Float).SetPrec(53), expr.Vars{"x": x})
	fmt.Println(z, z.Acc())
	// Output: 0.6366197723675814 Above
}

func ExampleError() {
	_, err := expr.Parse("2*(3")
	if fault, ok := errors.AsType[*expr.Error](err); ok {
		fmt.Println(fault.Column, fault.Message)
	}
	// Output: 3 unmatched parenthesis: this "(" has no ")"
}

func ExampleSession() {
	s := expr.Session{Format: expr.Format{Exact: true}}
	r, _ := s.Run("f(n) = sum(1/k, k, 1, n); f(10)")
	fmt.Println(r)
	s.Format = expr.Format{Fixed: true, Places: 4}
	r, _ = s.Run("ans - ln(10)")
	fmt.Println(r)
	// Output:
	// 7381/2520
	// 0.6264
}
