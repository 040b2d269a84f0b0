package elem

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/internal/frame"
)

func init() {
	e := &frame.Elem
	e.Pi, e.Euler, e.Catalan, e.Chudnovsky = computePi, computeEuler, computeCatalan, sumChudnovsky
	e.EulerUncorrected, e.EulerCorrected = eulerUncorrected, eulerCorrected
	e.LogByAGM, e.LogOfScaled = logByAGM, logOfScaled[*ball.Complex]
	e.ExpSlice, e.LogByExp = expSeries.fraction, func(c *ball.Context, z, x *ball.Real, prec int) {
		logCorrected(c, z, x, nil, prec)
	}
	e.ExpBurst = func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real {
		return expBurst(c, z, x, prec/2, prec)
	}
	e.SinCosByHalving = func(c *ball.Context, sin, cos, x *ball.Real, prec int) {
		sinCosHalved(c, sin, cos, x, precisions{prec, prec}, false)
	}
}
