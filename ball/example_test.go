package ball_test

import (
	"fmt"
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
)

// A formula on balls becomes a correctly rounded function: here the golden ratio.
func ExampleContext_Round() {
	c := ball.NewContext()
	defer c.Close()
	z := new(big.Float).SetPrec(100)
	err := c.Round(z, 10_000, func(y *ball.Real, prec int) {
		y.Sqrt(c, y.SetInt64(5), prec).AddInt64(c, y, 1, prec).Mul2Exp(y, -1)
	})
	fmt.Printf("%.25g %v\n", z, err)
	// Output: 1.618033988749894848204587 <nil>
}

// A dot product rounds once, so products that cancel lose nothing.
func ExampleDot() {
	c := ball.NewContext()
	defer c.Close()
	n := func(v int64) *ball.Real { return c.Real().SetInt64(v) }
	x, y := []*ball.Real{n(1000001), n(-1000000)}, []*ball.Real{n(1000001), n(1000002)}
	fmt.Println(ball.Dot(c, c.Real(), x, y, 24).Int64())
	// Output: 1 true
}
