package quick

import (
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/funcs"
)

// truthBits is far past the 106 of any estimate. Package funcs, which gives the
// truth, shares no code with the estimates and has its own comparisons with MPFR.
const truthBits = 200

func long() *big.Float { return new(big.Float).SetPrec(truthBits) }

// bitsFor has more for the few estimates of tiny arguments that claim more.
func bitsFor(e Estimate) uint {
	if e.err < 0x1p-150*math.Abs(e.hi) {
		return 2200
	}
	return truthBits
}

func samples() int {
	switch {
	case testing.Short():
		return 400
	case os.Getenv("LASTDIGIT_LONG") == "1":
		return 200_000
	}
	return 2000
}

// A claim is an estimate, and the range on which it should nearly always decide.
type claim struct {
	estimate func(x, y float64) Estimate
	truth    func(z, x, y *big.Float, opts ...lastdigit.Option) (*big.Float, error)
	from, to float64
}

func claimOf(f func(float64) Estimate, truth unary, from, to float64) claim {
	return claim{
		func(x, _ float64) Estimate { return f(x) },
		func(z, x, _ *big.Float, _ ...lastdigit.Option) (*big.Float, error) { return truth(z, x) },
		from, to,
	}
}

func besselClaim(f func(int, float64) Estimate, truth func(z, nu, x *big.Float, opts ...lastdigit.Option) (*big.Float, error), n int, to float64) claim {
	return claim{
		func(x, _ float64) Estimate { return f(n, x) },
		func(z, x, _ *big.Float, _ ...lastdigit.Option) (*big.Float, error) {
			return truth(z, big.NewFloat(float64(n)), x)
		},
		0, to,
	}
}

type unary = func(z, x *big.Float, opts ...lastdigit.Option) (*big.Float, error)

// inverseOf takes steps along a slope of about 45 bits, from a guess of at least 30.
func inverseOf(f unary, guess func(float64) float64, direction float64) unary {
	return func(z, x *big.Float, _ ...lastdigit.Option) (*big.Float, error) {
		target, _ := x.Float64()
		z.SetFloat64(guess(target))
		for range 3 {
			miss, err := f(long(), z)
			if err != nil {
				return nil, err
			}
			y, _ := z.Float64()
			z.Sub(z, miss.Sub(miss, x).Mul(miss, big.NewFloat(direction*math.Exp(y*y)*math.SqrtPi/2)))
		}
		return z, nil
	}
}

func logGamma(z, x *big.Float, _ ...lastdigit.Option) (*big.Float, error) {
	z, _, err := funcs.Lgamma(z, x)
	return z, err
}

var claims = map[string]claim{
	"Exp":     claimOf(Exp, funcs.Exp, -680, 709),
	"Exp2":    claimOf(Exp2, funcs.Exp2, -900, 1000),
	"Expm1":   claimOf(Expm1, funcs.Expm1, -2, 2),
	"Log":     claimOf(Log, funcs.Log, 0, 3),
	"Log2":    claimOf(Log2, funcs.Log2, 0, 20),
	"Log10":   claimOf(Log10, funcs.Log10, 0, 20),
	"Log1p":   claimOf(Log1p, funcs.Log1p, -1, 2),
	"Pow":     {Pow, funcs.Pow, 0, 100},
	"Cbrt":    claimOf(Cbrt, funcs.Cbrt, -20, 20),
	"Hypot":   {Hypot, funcs.Hypot, -20, 20},
	"Sin":     claimOf(Sin, funcs.Sin, -maxAngle, maxAngle),
	"Cos":     claimOf(Cos, funcs.Cos, -20, 20),
	"Tan":     claimOf(Tan, funcs.Tan, -20, 20),
	"Asin":    claimOf(Asin, funcs.Asin, -1, 1),
	"Acos":    claimOf(Acos, funcs.Acos, -1, 1),
	"Atan":    claimOf(Atan, funcs.Atan, -3, 3),
	"Atan2":   {Atan2, funcs.Atan2, -20, 20},
	"Sinh":    claimOf(Sinh, funcs.Sinh, -40, 40),
	"Cosh":    claimOf(Cosh, funcs.Cosh, -40, 40),
	"Tanh":    claimOf(Tanh, funcs.Tanh, -20, 20),
	"Asinh":   claimOf(Asinh, funcs.Asinh, -20, 20),
	"Acosh":   claimOf(Acosh, funcs.Acosh, 1, 20),
	"Atanh":   claimOf(Atanh, funcs.Atanh, -1, 1),
	"Gamma":   claimOf(Gamma, funcs.Gamma, -160, 170),
	"Lgamma":  claimOf(Lgamma, logGamma, -30, 30),
	"Erf":     claimOf(Erf, funcs.Erf, -6, 6),
	"Erfc":    claimOf(Erfc, funcs.Erfc, -6, 25.7),
	"J0":      besselClaim(Jn, funcs.BesselJ, 0, 50),
	"J1":      besselClaim(Jn, funcs.BesselJ, 1, 50),
	"J4":      besselClaim(Jn, funcs.BesselJ, 4, 50),
	"J17":     besselClaim(Jn, funcs.BesselJ, 17, 20),
	"Y0":      besselClaim(Yn, funcs.BesselY, 0, 50),
	"Y1":      besselClaim(Yn, funcs.BesselY, 1, 50),
	"Y-3":     besselClaim(Yn, funcs.BesselY, -3, 50),
	"Erfinv":  claimOf(func(x float64) Estimate { return Erfinv(x, math.Erfinv(x)*(1+0x1p-42)) }, inverseOf(funcs.Erf, math.Erfinv, 1), 0, 0.5),
	"Erfcinv": claimOf(func(x float64) Estimate { return Erfcinv(x, math.Erfcinv(x)) }, inverseOf(funcs.Erfc, math.Erfcinv, -1), 0, 0.5),
}

// share returns the part of its bound that an estimate's error takes up.
func share(e Estimate, truth *big.Float) float64 {
	miss := long().Sub(truth, big.NewFloat(e.hi))
	if miss.Sub(miss, big.NewFloat(e.lo)).Sign() == 0 {
		return 0
	}
	part, _ := miss.Quo(miss, big.NewFloat(e.err)).Float64()
	return math.Abs(part)
}

// awkward draws from every binade, and from beside 1, the poles and the multiples of π/2.
func awkward(r *rand.Rand) float64 {
	scaled := func(least, most int) float64 {
		return math.Ldexp(float64(1-2*r.IntN(2))*(1+r.Float64()), least+r.IntN(most-least+1))
	}
	return [...]float64{
		scaled(-1074, 1023), scaled(-60, 22), scaled(-10, 9), scaled(-10, 9), 1 + scaled(-53, -5), 1 + scaled(-11, -6),
		math.Round(scaled(0, 6)) + scaled(-50, -5), math.Round(scaled(0, 19))*(math.Pi/2) + scaled(-60, -5),
	}[r.IntN(8)]
}

func TestErrorsStayWithinTheirBounds(t *testing.T) {
	for name, c := range claims {
		t.Run(name, func(t *testing.T) {
			r := rand.New(rand.NewPCG(1, 2))
			worst, undecided := 0.0, 0
			check := func(x, y float64) (decided bool) {
				e := c.estimate(x, y)
				if _, decided = e.Round(); e.err < math.MaxFloat64 && math.Abs(e.hi+e.lo) <= math.MaxFloat64 {
					truth, err := c.truth(long().SetPrec(bitsFor(e)), big.NewFloat(x), big.NewFloat(y))
					require.NoError(t, err, "at %x, %x", x, y)
					worst = max(worst, share(e, truth))
					require.LessOrEqual(t, worst, slack, "at %x, %x", x, y)
					require.LessOrEqual(t, math.Abs(e.lo), 0x1p-53*math.Abs(e.hi), "at %x, %x", x, y)
				} else {
					require.False(t, decided, "at %x, %x", x, y)
				}
				return decided
			}
			for range samples() {
				check(awkward(r), awkward(r))
				if !check(c.from+(c.to-c.from)*r.Float64(), c.from+(c.to-c.from)*r.Float64()) {
					undecided++
				}
			}
			t.Logf("the worst error is %.3f of its bound; %d of %d are undecided", worst, undecided, samples())
			assert.Less(t, undecided, samples()/100)
		})
	}
}

// Each operand's true value is at an end of its interval.
func TestArithmeticCarriesErrors(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	operand := func() (Estimate, *big.Float) {
		hi := math.Ldexp(1+r.Float64(), r.IntN(8)-4)
		e := estimate(hi, hi*(r.Float64()-0.5)*0x1p-52, math.Ldexp(hi, -50-r.IntN(90)))
		truth := long().Add(big.NewFloat(e.hi), big.NewFloat(e.lo))
		return e, truth.Add(truth, big.NewFloat(e.err*float64(1-2*r.IntN(2))))
	}
	must := func(z *big.Float, err error) *big.Float {
		require.NoError(t, err)
		return z
	}
	for range samples() {
		x, a := operand()
		y, b := operand()
		sin, cos := x.sincos()
		for name, part := range map[string]float64{
			"add":  share(x.add(y), long().Add(a, b)),
			"sub":  share(x.add(y.neg()), long().Sub(a, b)),
			"mul":  share(x.mul(y), long().Mul(a, b)),
			"quo":  share(x.quo(y), long().Quo(a, b)),
			"sqrt": share(x.sqrt(), long().Sqrt(a)),
			"exp":  share(x.exp(), must(funcs.Exp(long(), a))),
			"log":  share(x.log(), must(funcs.Log(long(), a))),
			"atan": share(x.atan(), must(funcs.Atan(long(), a))),
			"sin":  share(sin, must(funcs.Sin(long(), a))),
			"cos":  share(cos, must(funcs.Cos(long(), a))),
		} {
			require.LessOrEqual(t, part, slack, "%s of %x, %x", name, x, y)
		}
	}
}

func TestRoundRefusesAcrossAMidpoint(t *testing.T) {
	for e, want := range map[Estimate]bool{
		{1, 0x1p-53 - 0x1p-70, 0x1p-71}:  true,
		{1, 0x1p-53 - 0x1p-70, 0x1p-70}:  false,
		{1, -0x1p-54 + 0x1p-70, 0x1p-71}: true,
		{1, -0x1p-54 + 0x1p-70, 0x1p-70}: false,
		{1, 0x1p-53, 0}:                  false,
		{0, 0, underflow}:                false,
		declined():                       false,
	} {
		_, got := e.Round()
		assert.Equal(t, want, got, "%x", e)
	}
}

// r is linear in the mantissa, so the ends of each entry's range bound it.
func TestLogTableLeavesASmallRest(t *testing.T) {
	for j, entry := range logTable {
		for _, m := range []float64{max(1, 1+(float64(j)-0.5)/256), min(2, 1+(float64(j)+0.5)/256)} {
			assert.Less(t, math.Abs(m*float64(entry.inverse)/512-1), math.Exp2(-8.4))
		}
	}
	assert.Equal(t, logEntry{512, pair{}}, logTable[0])
	assert.Equal(t, logEntry{256, pair{logTwoHi, logTwoLo}}, logTable[256])
}
