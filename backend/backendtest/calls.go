package backendtest

import (
	"fmt"
	"math/big"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/internal/run"
)

// A call runs one method on results z and operands x, and returns what it did.
type call func(z, x []*big.Int) []*big.Int

// A placement says where each result goes: on the operand of that index, or
// elsewhere.
type placement []int

const (
	inEmpty = -1 // a zero big.Int
	inUsed  = -2 // one with room, old words and a sign
)

var (
	unaryPlacements  = []placement{{inEmpty}, {inUsed}, {0}}
	binaryPlacements = []placement{{inEmpty}, {inUsed}, {0}, {1}}
	quoRemPlacements = []placement{{inEmpty, inEmpty}, {inUsed, inUsed}, {0, 1}, {1, 0}, {0, inUsed}, {inEmpty, 1}}
)

// everyPlacementUpTo is the length past which a call tries one placement, not all.
const everyPlacementUpTo = 80

func (c *checker) mul(x, y, product *big.Int) {
	c.expect("Mul", binaryPlacements, []*big.Int{x, y}, []*big.Int{product}, func(z, x []*big.Int) []*big.Int {
		return []*big.Int{c.backend.Mul(z[0], x[0], x[1])}
	})
	if high, ok := c.backend.(run.HighMultiplier); ok && product.Sign() != 0 {
		c.mulHigh(high, x, y, product)
	}
}

func (c *checker) mulHigh(high run.HighMultiplier, x, y, product *big.Int) {
	whole := len(x.Bits()) + len(y.Bits())
	for _, dropped := range []int{0, whole / 2, c.rng.IntN(whole)} {
		z := make([]big.Word, whole-dropped)
		allOnes(nil, z)
		high.MulHigh(z, x.Bits(), y.Bits())
		short := new(big.Int).Abs(product)
		short.Rsh(short, uint(dropped*bits.UintSize)).Sub(short, new(big.Int).SetBits(z))
		if c.err == nil && (short.Sign() < 0 || short.BitLen() > min(dropped, 1)) {
			c.err = fmt.Errorf("MulHigh(%s) to %d words is short by %s", describe([]*big.Int{x, y}), len(z), describe([]*big.Int{short}))
		}
	}
}

func (c *checker) quoRem(x, y, q, r *big.Int) {
	c.expect("QuoRem", quoRemPlacements, []*big.Int{x, y}, []*big.Int{q, r}, func(z, x []*big.Int) []*big.Int {
		q, r := c.backend.QuoRem(z[0], z[1], x[0], x[1])
		return []*big.Int{q, r}
	})
	if divider, ok := c.backend.(run.Divider); ok {
		c.expect("Quo", binaryPlacements, []*big.Int{x, y}, []*big.Int{q}, func(z, x []*big.Int) []*big.Int {
			return []*big.Int{divider.Quo(z[0], x[0], x[1])}
		})
	}
}

func (c *checker) sqrt(x, root *big.Int) {
	c.expect("Sqrt", unaryPlacements, []*big.Int{x}, []*big.Int{root}, func(z, x []*big.Int) []*big.Int {
		return []*big.Int{c.backend.Sqrt(z[0], x[0])}
	})
}

func (c *checker) shifts(x *big.Int) {
	for _, n := range []uint{0, 1, 64, 99, uint(x.BitLen())} {
		c.expect("Lsh", unaryPlacements, []*big.Int{x}, []*big.Int{new(big.Int).Lsh(x, n)}, func(z, x []*big.Int) []*big.Int {
			return []*big.Int{c.backend.Lsh(z[0], x[0], n)}
		})
		c.expect("Rsh", unaryPlacements, []*big.Int{x}, []*big.Int{new(big.Int).Rsh(x, n)}, func(z, x []*big.Int) []*big.Int {
			return []*big.Int{c.backend.Rsh(z[0], x[0], n)}
		})
	}
}

// expect checks a method's results in each placement.
func (c *checker) expect(method string, placements []placement, operands, want []*big.Int, do call) {
	if len(operands[0].Bits()) > everyPlacementUpTo {
		placements = placements[c.rng.IntN(len(placements)):][:1]
	}
	for _, where := range placements {
		if c.err != nil {
			return
		}
		if fault := c.try(where, operands, want, do); fault != "" {
			c.err = fmt.Errorf("%s(%s) with %s: %s", method, describe(operands), where, fault)
		}
	}
}

// try returns what is wrong with one call, or "".
func (c *checker) try(where placement, operands, want []*big.Int, do call) string {
	room := c.rng.IntN(2) * len(want[0].Bits())
	x := make([]*big.Int, len(operands))
	for i, v := range operands {
		x[i] = roomy(v, room)
	}
	// One pointer for both operands cannot also take two results.
	if len(x) == 2 && operands[0] == operands[1] && (len(where) == 1 || min(where[0], where[1]) < 0) {
		x[1] = x[0]
	}
	z := make([]*big.Int, len(where))
	overwritten := map[*big.Int]bool{}
	for i, at := range where {
		switch at {
		case inEmpty:
			z[i] = new(big.Int)
		case inUsed:
			z[i] = roomy(big.NewInt(-7), len(want[i].Bits())+2)
		default:
			z[i] = x[at]
			overwritten[x[at]] = true
		}
	}
	for i, got := range do(z, x) {
		if got != z[i] {
			return fmt.Sprintf("result %d is not the argument passed for it", i)
		}
		if got.Cmp(want[i]) != 0 {
			return fmt.Sprintf("result %d is %s, not %s", i, describe(z[i:i+1]), describe(want[i:i+1]))
		}
	}
	for i, v := range x {
		if !overwritten[v] && v.Cmp(operands[i]) != 0 {
			return fmt.Sprintf("operand %d changed", i)
		}
	}
	return ""
}

func (p placement) String() string {
	text := "results in"
	for _, at := range p {
		text += []string{" (used)", " (empty)", " (first operand)", " (second operand)"}[at-inUsed]
	}
	return text
}

// describe prints short numbers whole, and long ones by length and ends.
func describe(values []*big.Int) string {
	text := ""
	for _, v := range values {
		if w := v.Bits(); len(w) > 2 {
			text += fmt.Sprintf(", %d words of sign %d, %#x…%x", len(w), v.Sign(), w[len(w)-1], w[0])
		} else {
			text += fmt.Sprintf(", %d", v)
		}
	}
	return text[2:]
}
