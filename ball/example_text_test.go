package ball_test

import (
	"fmt"
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
)

func ExampleReal_Format() {
	c := ball.NewContext()
	defer c.Close()
	pi := elem.Pi(c, c.Real(), 40)
	fmt.Printf("%g\n%.9g\n%.2f\n", pi, pi, pi)
	fmt.Printf("%.5g\n", c.Real().Mul2Exp(pi, 1e15))
	fmt.Printf("%g\n", c.Real().SetFloat64(-0.375))
	// Output:
	// [3.141592653588 ± 8e-12]
	// [3.14159265 ± 4e-9]
	// [3.14 ± 2e-3]
	// [4.9245e+301029995663981 ± 2e+301029995663976]
	// [-0.375]
}

// A measurement's uncertainty is carried through a formula.
func ExampleReal_Parse() {
	c := ball.NewContext()
	defer c.Close()
	area, err := c.Real().Parse(c, "2.50 +/- 0.01", 64)
	if err != nil {
		panic(err)
	}
	fmt.Printf("%g\n", area.Sqrt(c, area, 64))
	_, err = area.Parse(c, "[2,5]", 64)
	fmt.Println(err)
	// Output:
	// [1.581 ± 4e-3]
	// ball: outside the domain: expected ']' at column 3, found ','
}

func ExampleReal_Bounds() {
	c := ball.NewContext()
	defer c.Close()
	lo, hi := new(big.Float).SetPrec(8), new(big.Float).SetPrec(8)
	elem.Pi(c, c.Real(), 64).Bounds(c, lo, hi)
	fmt.Printf("%.6f %.6f\n", lo, hi)
	// Output: 3.140625 3.156250
}

// The 100th Fibonacci number is within 10^−20 of φ^100/√5.
func ExampleReal_UniqueInt() {
	c := ball.NewContext()
	defer c.Close()
	x, root := elem.Phi(c, c.Real(), 100), c.Real().SetInt64(5)
	ball.PowUint(c, x, x, 100, 100).Quo(c, x, root.Sqrt(c, root, 100), 100).AddError(ball.Pow2(-60))
	n := new(big.Int)
	fmt.Println(x.UniqueInt(c, n), n)
	// Output: true 354224848179261915075
}

// No enclosure of sin²2 + cos²2 shows on which side of 1 it lies, but its value is plain.
func ExampleContext_RoundValue() {
	c := ball.NewContext()
	defer c.Close()
	z := new(big.Float).SetPrec(100)
	err := c.RoundValue(z, 10_000, func(y *ball.Real, prec int) {
		sin, cos := c.Real(), c.Real()
		elem.SinCos(c, sin, cos, y.SetInt64(2), prec)
		y.Mul(c, sin, sin, prec).AddMul(c, cos, cos, prec)
	})
	fmt.Println(z, err)
	// Output: 1 <nil>
}

// A subnormal result is rounded once.
func ExampleReal_Float64() {
	c := ball.NewContext()
	defer c.Close()
	var y float64
	err := c.Refine(53, 10_000, func(prec int) (decided bool) {
		y, decided = elem.Exp(c, c.Real(), c.Real().SetInt64(-740), prec).Float64(c, big.ToNearestEven)
		return decided
	})
	fmt.Println(y, err)
	// Output: 4.2e-322 <nil>
}
