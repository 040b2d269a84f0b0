package special

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/internal/frame"
)

func init() {
	frame.Special.ErfcFraction = erfcFraction
	s := &frame.Special
	s.Stirling = func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real {
		w, n := shifted(c, x, prec)
		elem.Exp(c, z, stirlingLog(c, z, w, prec, prec+exponentBits(w)), prec)
		return z.Quo(c, z, rising(c, w, nil, x, n, prec), prec)
	}
	s.ZetaByProduct, s.ZetaByBorwein = zetaByProduct[*ball.Real], zetaByBorwein
	s.Rising = func(c *ball.Context, z, x *ball.Real, n, prec int) *ball.Real { return rising(c, z, nil, x, n, prec) }
}
