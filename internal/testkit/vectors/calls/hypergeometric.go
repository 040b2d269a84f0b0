package calls

import (
	"github.com/lastdigit-go/lastdigit/funcs"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// Hypergeometric holds the real special functions that are built on series.
var Hypergeometric = map[string]vectors.Call{
	"Erf":        vectors.Unary(funcs.Erf),
	"Erfc":       vectors.Unary(funcs.Erfc),
	"Erfi":       vectors.Unary(funcs.Erfi),
	"Ei":         vectors.Unary(funcs.Ei),
	"Li2":        vectors.Unary(funcs.Li2),
	"AiryAi":     vectors.Unary(funcs.AiryAi),
	"AiryBi":     vectors.Unary(funcs.AiryBi),
	"BesselJ":    vectors.Binary(funcs.BesselJ),
	"BesselY":    vectors.Binary(funcs.BesselY),
	"BesselI":    vectors.Binary(funcs.BesselI),
	"BesselK":    vectors.Binary(funcs.BesselK),
	"GammaUpper": vectors.Binary(funcs.GammaUpper),
	"GammaLower": vectors.Binary(funcs.GammaLower),
}
