package builtin

import (
	"math/big"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
)

// Negative integers count as in two's complement, with ones without end.
func bitwise() []eval.Function {
	return []eval.Function{
		{Name: "bitand", Aliases: []string{"and"}, Args: "x, y, ...", Help: "the bits that are in every argument", Exact: onBits((*big.Int).And)},
		{Name: "bitor", Aliases: []string{"or"}, Args: "x, y, ...", Help: "the bits that are in any argument", Exact: onBits((*big.Int).Or)},
		{Name: "bitxor", Aliases: []string{"xor"}, Args: "x, y, ...", Help: "the bits that are in an odd number of arguments", Exact: onBits((*big.Int).Xor)},
		{
			Name: "bitnot", Args: "x", Help: "the complement, −1 − x",
			Exact: func(c *call, _ []*big.Rat) *big.Rat { return intResult(c)(new(big.Int).Not(c.Int(0)), nil) },
		},
		shiftEntry(eval.Function{Name: "shiftleft", Aliases: []string{"shl"}, Help: "x*2^n for an integer x; also x << n"}, 1),
		shiftEntry(eval.Function{Name: "shiftright", Aliases: []string{"shr"}, Help: "floor(x/2^n) for an integer x; also x >> n"}, -1),
		{
			Name: "bitlength", Aliases: []string{"BitCount"}, Args: "x", Help: "the number of binary digits of abs(x); 0 for 0",
			Exact: func(c *call, _ []*big.Rat) *big.Rat { return smallResult(c)(c.Int(0).BitLen(), nil) },
		},
		{Name: "popcount", Args: "x", Help: "the number of ones among the binary digits of x ≥ 0", Exact: countOnes},
	}
}

func onBits(f func(z, x, y *big.Int) *big.Int) exactForm {
	return func(c *call, x []*big.Rat) *big.Rat {
		z := new(big.Int).Set(c.Int(0))
		for i := 1; i < len(x); i++ {
			f(z, z, c.Int(i))
		}
		return intResult(c)(z, nil)
	}
}

func countOnes(c *call, _ []*big.Rat) *big.Rat {
	x, ones := c.Int(0), 0
	if x.Sign() < 0 {
		c.Domain("x must not be negative")
	}
	for _, w := range x.Bits() {
		ones += bits.OnesCount(uint(w))
	}
	return smallResult(c)(ones, nil)
}

// shiftEntry completes an entry for a shift to the left (1) or the right (−1).
func shiftEntry(f eval.Function, direction int) eval.Function {
	f.Args, f.Discrete, f.Rational = "x, n", true, isRational
	f.General = of(func(c *call, x value) value {
		whole, n := c.Int(0), c.Int(1)
		switch {
		case n.Sign() < 0:
			c.Domain("a shift's count n must not be negative")
		case c.Abandoned() || whole.Sign() == 0:
		case direction > 0:
			return number.Real(c.TimesPower(x.Re, 2, n))
		case n.Cmp(big.NewInt(int64(whole.BitLen()))) > 0:
			return number.Real(number.Small(int64(min(whole.Sign(), 0))))
		default:
			return number.Real(number.FromInt(c.Job.Rsh(new(big.Int), whole, uint(n.Uint64()))))
		}
		return value{}
	})
	return f
}
