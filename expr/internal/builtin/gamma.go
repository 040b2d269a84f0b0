package builtin

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/expr/internal/eval"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/ints"
	"github.com/lastdigit-go/lastdigit/funcs/special"
	"github.com/lastdigit-go/lastdigit/internal/exact"
)

func gammaFunctions() []eval.Function {
	return []eval.Function{
		{
			Name: "gamma", Aliases: []string{"GammaNum"}, Args: "x", Help: "The gamma function", Check: checkGamma, Exact: exactGamma,
			General: func(c *call) (value, bool) { return gamma(c, c.Args[0]), true },
			Real:    eval.Unary(special.Gamma[realBall]), Complex: eval.Unary(special.Gamma[complexBall]), Direct: moderate,
		},
		{
			Name: "lgamma", Args: "x", Help: "log(abs(gamma(x))) for a real x, and loggamma(x) for any other", Check: both(checkGamma, apartOnNegativeAxis),
			Real: eval.Unary(special.Lgamma[realBall]), Complex: realOnAxis(special.Lgamma[complexBall]), Direct: moderate,
		},
		{
			Name: "loggamma", Aliases: []string{"LnGamma", "LnGammaNum"}, Args: "x", Help: "The principal branch of log Γ", Check: checkGamma,
			Complex: eval.Unary(special.Lgamma[complexBall]), Direct: moderate,
		},
		{
			Name: "digamma", Aliases: []string{"psi"}, Args: "x", Help: "Γ′(x)/Γ(x)", Check: checkGamma,
			Real: eval.Unary(special.Digamma[realBall]), Complex: eval.Unary(special.Digamma[complexBall]), Direct: moderate,
		},
		{
			Name: "beta", Args: "x, y", Help: "Γ(x)·Γ(y)/Γ(x + y)", Check: checkBeta, Exact: exactBeta,
			Real: eval.Binary(special.Beta[realBall]), LogReal: logBeta, Complex: eval.Binary(special.Beta[complexBall]), Direct: moderate,
		},
		{
			Name: "zeta", Aliases: []string{"ZetaNum"}, Args: "s", Help: "Riemann's zeta function", Check: poleAt(1), Exact: exactZeta,
			Real: eval.Unary(special.Zeta[realBall]), Complex: eval.Unary(special.Zeta[complexBall]), Direct: moderate,
		},
		{
			Name: "lambertw", Args: "x", Help: "The principal solution of w·e^w = x", General: lambertW(0), Direct: elementary,
			Real: func(c *ball.Context, z realBall, x []realBall, prec int) { special.LambertW(c, z, x[0], 0, prec) },
		},
		{
			Name: "lambertw", Args: "x, k", Help: "Branch k of the solution of w·e^w = x",
			General: func(c *call) (value, bool) {
				k := c.Int(1)
				if !k.IsInt64() {
					c.Limit("k is too large")
				}
				return lambertW(k.Int64())(c)
			},
		},
		{Name: "lambertwm1", Args: "x", Help: "lambertw(x, -1), which is real from −1/e to 0", General: lambertW(-1)},
	}
}

const gammaPoles = "0 and each negative integer"

func isGammaPole(c *call, i int) bool { return c.IsInt(i) && (c.Sign(i) < 0 || c.Equals(i, 0)) }

func checkGamma(c *call) {
	if isGammaPole(c, 0) {
		c.Pole(gammaPoles)
	}
}

func exactGamma(c *call, x []*big.Rat) *big.Rat {
	if n, ok := countOf(x[0]); ok && c.Affords(factorialBits(n-1)) {
		return intResult(c)(ints.Factorial(nil, int64(n-1), c.Options()))
	}
	return nil
}

// gamma encloses Γ(x), at any size.
func gamma(c *call, x value) value {
	const withinBallRange = 48 // bits of an argument
	z, w := new(ball.Complex), c.AsComplex(x)
	switch small := w.Upper().Exp() < withinBallRange; {
	case small && x.IsReal() && x.IsExact() && x.Re.Log2() > -withinBallRange && c.AsRat(x.Re) != nil:
		special.GammaRat(c.Context, &z.Re, c.AsRat(x.Re), c.Prec)
	case small:
		special.Gamma(c.Context, z, w, c.Prec)
	case !x.IsReal():
		return c.Exp(c.EnclosedComplex(special.Lgamma(c.Context, z, w, c.Prec)))
	default:
		size := c.ExpReal(c.Enclosed(special.Lgamma(c.Context, &z.Im, &w.Re, c.Prec)))
		if x.Re.Sign() <= 0 {
			switch elem.SinPi(c.Context, &z.Re, &w.Re, c.Prec).Sign() {
			case 0:
				size = c.Enclosed(z.Re.SetIndeterminate())
			case -1:
				size = size.Neg()
			}
		}
		return value{Re: size}
	}
	return c.EnclosedComplex(z)
}

func checkBeta(c *call) {
	for i := range 2 {
		// A positive integer n leaves only the first n poles.
		other := 1 - i
		switch {
		case !isGammaPole(c, i):
		case !c.IsInt(other) && c.MayBeInt(other):
			c.RetryFor("whether " + c.ArgName(other) + " is an integer")
		case !c.IsInt(other) || c.Sign(other) <= 0 || c.Add(c.Args[0].Re, c.Args[1].Re).Sign() > 0:
			c.Pole(gammaPoles)
		}
	}
}

// exactBeta is 0 at a pole of Γ(x + y), or (n − 1)!/(x·(x + 1)·…·(x + n − 1)).
func exactBeta(c *call, args []*big.Rat) *big.Rat {
	x, y := args[0], args[1]
	if sum := exact.AddRat(c.Job, new(big.Rat), x, y); !x.IsInt() && sum.IsInt() && sum.Sign() <= 0 {
		return new(big.Rat)
	}
	n, ok := countOf(y)
	if m, counts := countOf(x); counts && (!ok || m < n) {
		x, n, ok = y, m, true
	}
	if !ok || !c.Affords(2*factorialBits(n)+2*float64(n)*float64(x.Num().BitLen()+x.Denom().BitLen())) {
		return nil
	}
	// x·(x + 1)·…·(x + n − 1) is n! times the binomial coefficient of x + n − 1 and n.
	count := new(big.Rat).SetUint64(n)
	last := exact.AddRat(c.Job, new(big.Rat), x, new(big.Rat).SetUint64(n-1))
	ways := ratResult(c)(ints.BinomialRat(nil, last, int64(n), c.Options()))
	if ways == nil {
		return nil
	}
	return exact.QuoRat(c.Job, count, count.Inv(count), ways)
}

func logBeta(c *ball.Context, z *ball.Real, x []*ball.Real, prec int) {
	if x[0].Sign() <= 0 || x[1].Sign() <= 0 {
		z.SetIndeterminate()
		return
	}
	t := new(ball.Real)
	special.Lgamma(c, z, z.Add(c, x[0], x[1], prec), prec).Neg(z)
	z.Add(c, z, special.Lgamma(c, t, x[0], prec), prec).Add(c, z, special.Lgamma(c, t, x[1], prec), prec)
}

// exactZeta is ζ(1 − n) = −B(n)/n, with B(1) = 1/2.
func exactZeta(c *call, x []*big.Rat) *big.Rat {
	if x[0].Sign() == 0 {
		return big.NewRat(-1, 2)
	}
	if x[0].IsInt() && x[0].Sign() < 0 && x[0].Num().Bit(0) == 0 {
		return new(big.Rat)
	}
	n, ok := countOf(new(big.Rat).Neg(x[0]))
	if !ok || !c.Affords(factorialBits(n)) {
		return nil
	}
	b := ratResult(c)(ints.Bernoulli(nil, int64(n+1), c.Options()))
	if b == nil {
		return nil
	}
	return exact.MulRat(c.Job, b, b, big.NewRat(-1, int64(n+1)))
}

func lambertW(k int64) func(c *call) (value, bool) {
	return func(c *call) (value, bool) {
		if k != 0 && c.Equals(0, 0) {
			c.Pole("0, on every branch but the principal one")
		}
		return c.EnclosedComplex(special.LambertW(c.Context, new(ball.Complex), c.Complex(0), k, c.Prec)), true
	}
}
