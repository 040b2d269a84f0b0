package builtin

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
	"github.com/lastdigit-go/lastdigit/internal/exact"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/numtheory"
)

func numberTheory() []eval.Function {
	return []eval.Function{
		{
			Name: "gcd", Aliases: []string{"GaussianGcd"}, Args: "x, y, ...", Discrete: true,
			Help: "the greatest common divisor of integers, fractions or Gaussian integers", Exact: ofRats(numtheory.GCDRat), General: generalGCD,
		},
		{Name: "lcm", Args: "x, y, ...", Help: "the least common multiple of integers or fractions", Exact: ofRats(numtheory.LCMRat)},
		{Name: "extendedgcd", Aliases: []string{"gcdext"}, Args: "x, y", Help: "[g, u, v] with g = gcd(x, y) = u·x + v·y", Text: extendedGCDText},
		{Name: "jacobi", Aliases: []string{"JacobiSymbol"}, Args: "x, n", Help: "the Jacobi symbol, for odd n > 0", Exact: exactJacobi},

		{Name: "isodd", Args: "n", Help: "1 for an odd integer, 0 for an even one", Exact: hasParity(1)},
		{Name: "iseven", Args: "n", Help: "1 for an even integer, 0 for an odd one", Exact: hasParity(0)},
		{Name: "isprime", Aliases: []string{"RabinMiller"}, Args: "n", Help: "1 for a prime, else 0; above 2^64, by the Baillie–PSW test", Exact: predicate(numtheory.IsPrime)},
		{Name: "isstrongprobableprime", Args: "n, base", Help: "1 if n passes the Miller–Rabin test to the base, else 0", Exact: exactStrongTest},
		{Name: "nextprime", Aliases: []string{"NextPseudoPrime"}, Args: "n", Help: "the least prime greater than n", Exact: ofInt(numtheory.NextPrime)},
		{Name: "prevprime", Args: "n", Help: "the greatest prime less than n", Exact: ofInt(numtheory.PrevPrime)},
		{Name: "prime", Args: "n", Help: "the nth prime, with prime(1) = 2", Exact: ofInt(numtheory.Prime)},
		{Name: "primepi", Args: "x", Help: "the number of primes up to x", Exact: exactPrimePi},
		{Name: "primes", Args: "a, b", Help: "the list of primes from a to b", Text: primesText},
		{Name: "isperfectpower", Args: "n", Help: "1 if n is a square, cube or higher power, and not 0 or ±1, else 0", Exact: isPower(numtheory.PerfectPower, 2)},
		{Name: "isprimepower", Args: "n", Help: "1 if n is a prime or a power of one, else 0", Exact: isPower(numtheory.PrimePower, 1)},
		{Name: "factor", Aliases: []string{"Factors"}, Args: "n", Help: "n as a product of powers of primes", Text: factorText},

		{
			Name: "divisors", Args: "n", Help: "the list of positive divisors",
			Text: func(c *call) string { return listResult(c)(numtheory.Divisors(c.Int(0), c.Options())) },
		},
		{Name: "divisorcount", Aliases: []string{"numdiv"}, Args: "n", Help: "the number of positive divisors", Exact: ofInt(numtheory.DivisorCount)},
		{Name: "divisorsum", Aliases: []string{"DivisorsSum"}, Args: "n", Help: "the sum of the positive divisors", Exact: ofInt(numtheory.DivisorSum)},
		{Name: "properdivisorcount", Args: "n", Help: "the number of positive divisors but n", Exact: ofInt(numtheory.ProperDivisorCount)},
		{
			Name: "properdivisorsum", Aliases: []string{"ProperDivisorsSum"}, Args: "n",
			Help: "the sum of the positive divisors but n", Exact: ofInt(numtheory.ProperDivisorSum),
		},
		{Name: "totient", Aliases: []string{"eulerphi", "phi"}, Args: "n", Help: "Euler's φ", Exact: ofInt(numtheory.Totient)},
		{Name: "moebius", Aliases: []string{"mobius"}, Args: "n", Help: "Möbius's μ", Exact: exactMoebius},
		{Name: "issquarefree", Args: "n", Help: "1 if no square above 1 divides n, else 0", Exact: predicate(numtheory.IsSquareFree)},

		{Name: "gaussiannorm", Args: "z", Help: "re(z)² + im(z)², for a Gaussian integer", Discrete: true, General: ofGaussian(exactGaussianNorm)},
		{Name: "isgaussianunit", Args: "z", Help: "1 for ±1 and ±i, 0 for other Gaussian integers", Discrete: true, General: ofGaussian(exactIsUnit)},
		{Name: "isgaussianprime", Args: "z", Help: "1 for a Gaussian prime, else 0", Discrete: true, General: ofGaussian(exactIsGaussianPrime)},
		{Name: "gaussianfactor", Aliases: []string{"GaussianFactors"}, Args: "z", Help: "z as a product of powers of Gaussian primes", Text: gaussianFactorText},
	}
}

// gaussianInt returns argument i. Unless that is a Gaussian integer, the call fails.
func gaussianInt(c *call, i int) numtheory.Gaussian {
	if re, im := c.Gaussian(i); re != nil && re.IsInt() && im.IsInt() {
		return numtheory.Gaussian{Re: re.Num(), Im: im.Num()}
	}
	c.RefuseArgument(i, "an integer or a Gaussian integer")
	return numtheory.NewGaussian(1, 0)
}

func predicate(f func(*big.Int, ...lastdigit.Option) (bool, error)) exactForm {
	return func(c *call, _ []*big.Rat) *big.Rat { return truthResult(c)(f(c.Int(0), c.Options())) }
}

func isPower(f func(z, n *big.Int, opts ...lastdigit.Option) (*big.Int, uint64, error), least uint64) exactForm {
	return func(c *call, _ []*big.Rat) *big.Rat {
		_, exponent, err := f(nil, c.Int(0), c.Options())
		return truthResult(c)(exponent >= least, err)
	}
}

func ofGaussian(f func(*call, numtheory.Gaussian) *big.Rat) func(*call) (value, bool) {
	return func(c *call) (value, bool) {
		if result := f(c, gaussianInt(c, 0)); result != nil {
			return number.Rational(result), true
		}
		return value{}, false
	}
}

func generalGCD(c *call) (value, bool) {
	g := numtheory.NewGaussian(0, 0)
	for i := range c.Args {
		var err error
		if x := gaussianInt(c, i); x.Im.Sign() == 0 && g.Im.Sign() == 0 {
			g.Re, err = numtheory.GCD(nil, g.Re, x.Re, c.Options())
		} else {
			g, err = numtheory.GaussianGCD(g, x, c.Options())
		}
		if !c.Pass(err) {
			return value{}, false
		}
	}
	return number.Gaussian(new(big.Rat).SetInt(g.Re), new(big.Rat).SetInt(g.Im)), true
}

func extendedGCDText(c *call) string {
	u, v := new(big.Int), new(big.Int)
	g, err := numtheory.ExtendedGCD(nil, u, v, c.Int(0), c.Int(1), c.Options())
	return listResult(c)([]*big.Int{g, u, v}, err)
}

func exactJacobi(c *call, _ []*big.Rat) *big.Rat {
	return smallResult(c)(numtheory.Jacobi(c.Int(0), c.Int(1), c.Options()))
}

func exactStrongTest(c *call, _ []*big.Rat) *big.Rat {
	return truthResult(c)(numtheory.IsStrongProbablePrime(c.Int(0), c.Int(1), c.Options()))
}

func primesText(c *call) string {
	const widest = 100_000_000
	a, b := c.Int(0), c.Int(1)
	if new(big.Int).Sub(b, a).Cmp(big.NewInt(widest)) > 0 {
		c.Limit("b may exceed a by at most %d", widest)
	}
	var primes list
	for p, err := range numtheory.Primes(a, b, c.Options()) {
		if !c.Pass(err) || !primes.add(c, p) {
			return ""
		}
	}
	return primes.close()
}

func factorText(c *call) string {
	factors, err := numtheory.Factor(c.Int(0), c.Options())
	if err != nil && len(factors.Powers) > 0 {
		c.SetPartial(factors.String())
	}
	return textResult(c)(factors, err)
}

func exactMoebius(c *call, _ []*big.Rat) *big.Rat {
	return smallResult(c)(numtheory.Moebius(c.Int(0), c.Options()))
}

func exactGaussianNorm(c *call, z numtheory.Gaussian) *big.Rat {
	return intResult(c)(numtheory.GaussianNorm(nil, z, c.Options()))
}

func exactIsUnit(c *call, z numtheory.Gaussian) *big.Rat { return truthResult(c)(z.IsUnit(), nil) }

func exactIsGaussianPrime(c *call, z numtheory.Gaussian) *big.Rat {
	return truthResult(c)(numtheory.IsGaussianPrime(z, c.Options()))
}

func gaussianFactorText(c *call) string {
	return textResult(c)(numtheory.GaussianFactor(gaussianInt(c, 0), c.Options()))
}

func ofRats(f func(z, x, y *big.Rat, opts ...lastdigit.Option) (*big.Rat, error)) exactForm {
	return func(c *call, x []*big.Rat) *big.Rat {
		z := x[0]
		for i := 1; i < len(x) && z != nil; i++ {
			z = ratResult(c)(f(nil, z, x[i], c.Options()))
		}
		return z
	}
}

func hasParity(parity uint) exactForm {
	return func(c *call, _ []*big.Rat) *big.Rat { return truthResult(c)(c.Int(0).Bit(0) == parity, nil) }
}

func exactPrimePi(c *call, x []*big.Rat) *big.Rat {
	return intResult(c)(numtheory.PrimePi(nil, exact.Floor(c.Job, new(big.Int), x[0]), c.Options()))
}
