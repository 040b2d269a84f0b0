package reals

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// recorded holds arguments of the sorts on which libraries hang or misround.
var recorded = map[string][][]string{
	"Exp":     {{"3893924827815215p-50"}, {"-1p-53"}, {"1p-1000000000"}},
	"Exp10":   {{"22"}, {"23"}},
	"Log10":   {{"1e22"}},
	"Cbrt":    {{"-27"}},
	"Sin":     {{"1p20000"}, {"1p7645"}, {"1e22"}, {"355"}},
	"Cos":     {{"1p20000"}, {"355"}},
	"SinPi":   {{"2.5"}, {"-7"}},
	"Tanh":    {{"1e100"}},
	"Hypot":   {{"3", "4"}},
	"Pow":     {{"-2", "-2"}, {"2.25", "1.5"}},
	"LogBase": {{"9", "3"}, {"2", "4"}},
	"Root":    {{"243", "5"}},

	"Gamma":    {{"1p-3000"}, {"1p-1000000000"}, {"-1p-1000000000"}, {"171"}, {"-171.5"}, {"1p100"}, {"-1000000000000000000000.5"}},
	"Lgamma":   {{"1p-1000000000"}, {"1p1000000000"}, {"1.0000000000000000000000000001"}, {"1.9999999999999999999999999999"}, {"-2.4570247382208006"}},
	"Digamma":  {{"1.085e-19"}, {"1p-1000000000"}, {"-1p-3000"}, {"1.4616321449683623"}},
	"Beta":     {{"1", "8"}, {"2", "-0.5"}, {"4", "4"}, {"-1", "1"}, {"-3", "3"}},
	"Zeta":     {{"1p20"}, {"-2"}, {"-1"}, {"1p-1000000000"}, {"-1p-3000"}, {"1.0000000000000000000000000001"}},
	"LambertW": {{"-0.36787944117144232159552377016146"}, {"1p1000000000"}, {"1p-1000000000"}},

	"Erf":        {{"1p1000000"}},
	"Erfc":       {{"30.5"}, {"-1p1000000"}, {"1p-1000000"}},
	"Li2":        {{"1p-1000000"}, {"-3p-1000000"}},
	"BesselJ":    {{"1000", "1000"}, {"0", "1p300"}, {"0", "1p-1000000"}, {"1", "3p-1000000"}},
	"BesselI":    {{"-127", "2"}, {"91.5", "24.7708"}},
	"BesselK":    {{"2", "57.97"}},
	"GammaUpper": {{"357", "356"}},
}

// Recorded returns the function's cases of known trouble, in every mode, at 53
// bits and at the few bits where short exact results are ties.
func (f Function) Recorded() ([]vectors.Case, error) {
	var cases []vectors.Case
	for _, texts := range recorded[f.Name] {
		args := make([]*big.Float, len(texts))
		for i, text := range texts {
			var err error
			if args[i], _, err = big.ParseFloat(text, 10, 256, big.ToZero); err != nil {
				return nil, err
			}
		}
		for _, prec := range []uint{1, 2, 4, 53} {
			for mode := range big.ToPositiveInf + 1 {
				c, err := f.complete(vectors.Case{Func: f.Name, Prec: prec, Mode: mode, Args: args})
				if err != nil {
					return nil, err
				}
				cases = append(cases, c)
			}
		}
	}
	return cases, nil
}
