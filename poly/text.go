package poly

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/radix"
)

// String returns p from its highest term down, as in "3/2*x^2 - x + 5", which
// [Parse] reads back.
func (p *Poly) String() string {
	if p.Degree() < 0 {
		return "0"
	}
	var text strings.Builder
	for i := p.Degree(); i >= 0; i-- {
		switch sign := p.num[i].Sign(); {
		case sign == 0:
			continue
		case i < p.Degree() && sign > 0:
			text.WriteString(" + ")
		case i < p.Degree():
			text.WriteString(" - ")
		case sign < 0:
			text.WriteString("-")
		}
		c := p.Coeff(i)
		text.WriteString(termText(c.Abs(c), i))
	}
	return text.String()
}

func termText(c *big.Rat, exponent int) string {
	anyLength := unlimited().AsOption() // so that printing cannot fail
	coefficient, _ := radix.FormatInt(c.Num(), anyLength)
	if !c.IsInt() {
		denominator, _ := radix.FormatInt(c.Denom(), anyLength)
		coefficient += "/" + denominator
	}
	power := "x"
	if exponent > 1 {
		power += "^" + strconv.Itoa(exponent)
	}
	switch {
	case exponent == 0:
		return coefficient
	case c.IsInt() && intpoly.IsOne(c.Num()):
		return power
	}
	return coefficient + "*" + power
}
