package eval

import (
	"fmt"
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/numtheory"
)

func numberTheory() []Function {
	return []Function{
		{
			Name: "gcd", Aliases: []string{"GaussianGcd"}, Args: "x, y, ...", Discrete: true,
			Help: "the greatest common divisor of integers or Gaussian integers", General: generalGCD,
		},
		{Name: "lcm", Args: "x, y, ...", Help: "the least common multiple", Exact: exactLCM},
		{Name: "extendedgcd", Aliases: []string{"gcdext"}, Args: "x, y", Help: "[g, u, v] with g = gcd(x, y) = u·x + v·y", Text: extendedGCDText},
		{Name: "jacobi", Aliases: []string{"JacobiSymbol"}, Args: "x, n", Help: "the Jacobi symbol, for odd n > 0", Exact: exactJacobi},

		{Name: "isprime", Args: "n", Help: "1 for a prime, else 0; above 2^64, by the Baillie–PSW test", Exact: predicate(numtheory.IsPrime)},
		{Name: "isstrongprobableprime", Args: "n, base", Help: "1 if n passes the Miller–Rabin test to the base, else 0", Exact: exactStrongTest},
		{Name: "nextprime", Args: "n", Help: "the least prime greater than n", Exact: ofInt(numtheory.NextPrime)},
		{Name: "prevprime", Args: "n", Help: "the greatest prime less than n", Exact: ofInt(numtheory.PrevPrime)},
		{Name: "primes", Args: "a, b", Help: "the list of primes from a to b", Text: primesText},
		{Name: "isperfectpower", Args: "n", Help: "1 if n is a square, cube or higher power, and not 0 or ±1, else 0", Exact: isPower(numtheory.PerfectPower, 2)},
		{Name: "isprimepower", Args: "n", Help: "1 if n is a prime or a power of one, else 0", Exact: isPower(numtheory.PrimePower, 1)},
		{Name: "factor", Aliases: []string{"Factors"}, Args: "n", Help: "n as a product of powers of primes", Text: factorText},

		{Name: "divisorcount", Aliases: []string{"numdiv"}, Args: "n", Help: "the number of positive divisors", Exact: ofInt(numtheory.DivisorCount)},
		{Name: "divisorsum", Aliases: []string{"DivisorsSum"}, Args: "n", Help: "the sum of the positive divisors", Exact: ofInt(numtheory.DivisorSum)},
		{Name: "properdivisorcount", Args: "n", Help: "the number of positive divisors but n", Exact: ofInt(numtheory.ProperDivisorCount)},
		{
			Name: "properdivisorsum", Aliases: []string{"ProperDivisorsSum"}, Args: "n",
			Help: "the sum of the positive divisors but n", Exact: ofInt(numtheory.ProperDivisorSum),
		},
		{Name: "totient", Aliases: []string{"eulerphi"}, Args: "n", Help: "Euler's φ", Exact: ofInt(numtheory.Totient)},
		{Name: "moebius", Aliases: []string{"mobius"}, Args: "n", Help: "Möbius's μ", Exact: exactMoebius},
		{Name: "issquarefree", Args: "n", Help: "1 if no square above 1 divides n, else 0", Exact: predicate(numtheory.IsSquareFree)},

		{Name: "gaussiannorm", Args: "z", Help: "re(z)² + im(z)², for a Gaussian integer", Discrete: true, General: ofGaussian(exactGaussianNorm)},
		{Name: "isgaussianunit", Args: "z", Help: "1 for ±1 and ±i, 0 for other Gaussian integers", Discrete: true, General: ofGaussian(exactIsUnit)},
		{Name: "isgaussianprime", Args: "z", Help: "1 for a Gaussian prime, else 0", Discrete: true, General: ofGaussian(exactIsGaussianPrime)},
		{Name: "gaussianfactor", Aliases: []string{"GaussianFactors"}, Args: "z", Help: "z as a product of powers of Gaussian primes", Text: gaussianFactorText},
	}
}

func (c *Call) truth(holds bool, err error) *big.Rat {
	if holds {
		return c.integer(big.NewInt(1), err)
	}
	return c.integer(new(big.Int), err)
}

func (c *Call) small(n int, err error) *big.Rat { return c.integer(big.NewInt(int64(n)), err) }

func (c *Call) text(x fmt.Stringer, err error) string {
	if !c.pass(err) {
		return ""
	}
	return x.String()
}

// list returns "[1, 2, 3]".
func (c *Call) list(items []*big.Int, err error) string {
	if !c.pass(err) {
		return ""
	}
	text := []byte{'['}
	for i, n := range items {
		if i > 0 {
			text = append(text, ", "...)
		}
		text = append(text, c.IntText(n)...)
	}
	return string(text) + "]"
}

// gaussianInt returns argument i. Unless that is a Gaussian integer, the call fails.
func (c *Call) gaussianInt(i int) numtheory.Gaussian {
	if re, im := c.Gaussian(i); re != nil && re.IsInt() && im.IsInt() {
		return numtheory.Gaussian{Re: re.Num(), Im: im.Num()}
	}
	c.refuseArgument(i, "an integer or a Gaussian integer")
	return numtheory.NewGaussian(1, 0)
}

func predicate(f func(*big.Int, ...lastdigit.Option) (bool, error)) exactForm {
	return func(c *Call, _ []*big.Rat) *big.Rat { return c.truth(f(c.Int(0), c.options())) }
}

func isPower(f func(z, n *big.Int, opts ...lastdigit.Option) (*big.Int, uint64, error), least uint64) exactForm {
	return func(c *Call, _ []*big.Rat) *big.Rat {
		_, exponent, err := f(nil, c.Int(0), c.options())
		return c.truth(exponent >= least, err)
	}
}

func ofGaussian(f func(*Call, numtheory.Gaussian) *big.Rat) func(*Call) (Value, bool) {
	return func(c *Call) (Value, bool) {
		if result := f(c, c.gaussianInt(0)); result != nil {
			return Rational(result), true
		}
		return Value{}, false
	}
}

func generalGCD(c *Call) (Value, bool) {
	g := numtheory.NewGaussian(0, 0)
	for i := range c.Args {
		var err error
		if x := c.gaussianInt(i); x.Im.Sign() == 0 && g.Im.Sign() == 0 {
			g.Re, err = numtheory.GCD(nil, g.Re, x.Re, c.options())
		} else {
			g, err = numtheory.GaussianGCD(g, x, c.options())
		}
		if !c.pass(err) {
			return Value{}, false
		}
	}
	return Gaussian(new(big.Rat).SetInt(g.Re), new(big.Rat).SetInt(g.Im)), true
}

func exactLCM(c *Call, x []*big.Rat) *big.Rat {
	m := big.NewInt(1)
	for i := range x {
		if _, err := numtheory.LCM(m, m, c.Int(i), c.options()); !c.pass(err) {
			return nil
		}
	}
	return new(big.Rat).SetInt(m)
}

func extendedGCDText(c *Call) string {
	u, v := new(big.Int), new(big.Int)
	g, err := numtheory.ExtendedGCD(nil, u, v, c.Int(0), c.Int(1), c.options())
	return c.list([]*big.Int{g, u, v}, err)
}

func exactJacobi(c *Call, _ []*big.Rat) *big.Rat {
	return c.small(numtheory.Jacobi(c.Int(0), c.Int(1), c.options()))
}

func exactStrongTest(c *Call, _ []*big.Rat) *big.Rat {
	return c.truth(numtheory.IsStrongProbablePrime(c.Int(0), c.Int(1), c.options()))
}

func primesText(c *Call) string {
	const widest = 100_000_000
	a, b := c.Int(0), c.Int(1)
	if new(big.Int).Sub(b, a).Cmp(big.NewInt(widest)) > 0 {
		c.Limit("b may exceed a by at most %d", widest)
	}
	var primes []*big.Int
	for p, err := range numtheory.Primes(a, b, c.options()) {
		if !c.pass(err) {
			return ""
		}
		primes = append(primes, p)
	}
	return c.list(primes, nil)
}

func factorText(c *Call) string {
	factors, err := numtheory.Factor(c.Int(0), c.options())
	if err != nil && len(factors.Powers) > 0 {
		c.run.partial = factors.String()
	}
	return c.text(factors, err)
}

func exactMoebius(c *Call, _ []*big.Rat) *big.Rat {
	return c.small(numtheory.Moebius(c.Int(0), c.options()))
}

func exactGaussianNorm(c *Call, z numtheory.Gaussian) *big.Rat {
	return c.integer(numtheory.GaussianNorm(nil, z, c.options()))
}

func exactIsUnit(c *Call, z numtheory.Gaussian) *big.Rat { return c.truth(z.IsUnit(), nil) }

func exactIsGaussianPrime(c *Call, z numtheory.Gaussian) *big.Rat {
	return c.truth(numtheory.IsGaussianPrime(z, c.options()))
}

func gaussianFactorText(c *Call) string {
	return c.text(numtheory.GaussianFactor(c.gaussianInt(0), c.options()))
}
