package builtin

import (
	"math"
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"

	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/numtheory"
)

// These take an enclosed x too. Each of their results comes from one interval
// of x, so one that both ends of the ball give is the true one.
func fractions() []eval.Function {
	return []eval.Function{
		{Name: "continuedfraction", Aliases: []string{"ContFrac"}, Args: "x", Help: "the terms of a rational x's continued fraction", Text: allTermsText},
		{Name: "continuedfraction", Aliases: []string{"ContFrac"}, Args: "x, n", Help: "the first n terms, for any real x", Text: leadingTermsText},
		{Name: "convergent", Args: "x, n", Help: "the value of those n terms", Discrete: true, Fraction: true, General: convergent},
		{Name: "guessrational", Args: "x", Help: "the fraction that a rounded decimal x stands for", Fraction: true, Exact: exactGuess},
		{
			Name: "guessrational", Args: "x, digits", Help: "the first convergent that agrees with x to so many significant digits",
			Discrete: true, Fraction: true, General: guessRational,
		},
		{
			Name: "simplestrational", Args: "a, b", Help: "the fraction from a to b with the least denominator",
			Discrete: true, Fraction: true, General: simplestRational,
		},
		{
			Name: "nearrational", Args: "x, digits", Help: "the fraction within 10^-digits of x with the least denominator",
			Discrete: true, Fraction: true, General: nearRational,
		},
		{Name: "rationalize", Args: "x", Help: "a rational x, printed as a fraction", Fraction: true, Exact: func(_ *call, x []*big.Rat) *big.Rat { return x[0] }},
		{
			Name: "bestrational", Args: "x, n", Help: "the fraction nearest to x with a denominator of at most n",
			Discrete: true, Fraction: true, General: bestRational,
		},
		{Name: "bracketrational", Args: "x, n", Help: "the nearest such fractions below and above x", Text: bracketText},
	}
}

// ends returns rationals on either side of argument i, which are equal if it is
// rational. It reports false if the call has failed or must be retried.
func ends(c *call, i int) (lo, hi *big.Rat, ok bool) {
	if x := c.Rat(i); x != nil {
		return x, x, !c.Job.Failed()
	}
	x := c.Real(i)
	if size := math.Abs(float64(x.Upper().Exp())); size > eval.MaxSpanBits {
		c.Limit("%s is too large or too small", c.ArgName(i))
	}
	if c.Abandoned() {
		return nil, nil, false
	}
	// In units of 2^−shift, cutting the midpoint and the radius each come to at
	// most half the slack.
	shift := max(int64(c.Prec)-x.Upper().Exp(), 0)
	mid, scale := x.MidInt(c.Context, new(big.Int), shift), c.Job.Lsh(new(big.Int), big.NewInt(1), uint(shift))
	slack := c.Job.Lsh(new(big.Int), big.NewInt(1), uint(max(x.Rad().Exp()+shift, 0)+1))
	lo = exact.SetFrac(c.Job, new(big.Rat), new(big.Int).Sub(mid, slack), scale)
	return lo, exact.SetFrac(c.Job, new(big.Rat), mid.Add(mid, slack), scale), !c.Job.Failed()
}

// settle returns what f gives at both ends of the first argument, or nil if the
// call has failed or must be retried. Telling takes about so many bits.
func settle(c *call, bits float64, f func(x *big.Rat) []*big.Rat) []*big.Rat {
	lo, hi, ok := ends(c, 0)
	if !ok {
		return nil
	}
	if lo == hi {
		return f(lo)
	}
	if c.Need(bits, "the approximation"); c.Job.Failed() {
		return nil
	}
	result := f(lo)
	if !slices.EqualFunc(result, f(hi), sameRational) {
		c.Retry()
		return nil
	}
	return result
}

func sameRational(x, y *big.Rat) bool {
	return x.Num().Cmp(y.Num()) == 0 && x.Denom().Cmp(y.Denom()) == 0
}

// oneResult returns a public function's result as a list, which is nil on failure.
func oneResult(c *call) func(x *big.Rat, err error) []*big.Rat {
	return func(x *big.Rat, err error) []*big.Rat {
		if !c.Pass(err) {
			return nil
		}
		return []*big.Rat{x}
	}
}

func first(results []*big.Rat) (value, bool) {
	if results == nil {
		return value{}, false
	}
	return number.Rational(results[0]), true
}

func allTermsText(c *call) string {
	x := c.Rat(0)
	if x == nil {
		c.Domain("x is not known to be rational; give the number of terms too")
		return ""
	}
	return listResult(c)(numtheory.ContinuedFraction(x, c.Options()))
}

// leadingTerms returns up to n terms of x, or nil as settle does.
func leadingTerms(c *call) (terms []*big.Int) {
	const bitsPerTerm = 3.5 // on average, by Lochs's theorem
	n := c.Count(1)
	if n == 0 {
		c.Domain("n must be positive")
	}
	settled := settle(c, bitsPerTerm*float64(n), func(x *big.Rat) (leading []*big.Rat) {
		all, err := numtheory.ContinuedFraction(x, c.Options())
		c.Pass(err)
		for _, a := range all[:min(n, uint64(len(all)))] {
			leading = append(leading, new(big.Rat).SetInt(a))
		}
		return leading
	})
	for _, a := range settled {
		terms = append(terms, a.Num())
	}
	return terms
}

func leadingTermsText(c *call) string { return listResult(c)(leadingTerms(c), nil) }

func convergent(c *call) (value, bool) {
	terms := leadingTerms(c)
	if terms == nil {
		return value{}, false
	}
	return first(oneResult(c)(numtheory.FromContinuedFraction(nil, terms, c.Options())))
}

// exactGuess trusts three quarters of the digits of x, and at least five.
func exactGuess(c *call, x []*big.Rat) *big.Rat {
	const fewestDigits = 5
	if x[0].IsInt() {
		return x[0]
	}
	digits := max(int(0.75*number.DigitsPerBit*float64(x[0].Num().BitLen())), fewestDigits)
	return ratResult(c)(numtheory.GuessRational(nil, x[0], digits, c.Options()))
}

func guessRational(c *call) (value, bool) {
	digits := int(min(c.Count(1), math.MaxInt32))
	// Only a ball as wide as the tolerance could hide all the numbers that an
	// earlier convergent serves.
	if c.Rat(0) == nil && float64(min(c.Real(0).Accuracy(), c.Prec)) < number.BitsPerDigit*float64(digits)+8 {
		if c.Need(number.BitsPerDigit*float64(digits), "the approximation"); !c.Job.Failed() {
			c.Retry()
		}
		return value{}, false
	}
	return first(settle(c, number.BitsPerDigit*float64(digits), func(x *big.Rat) []*big.Rat {
		return oneResult(c)(numtheory.GuessRational(nil, x, digits, c.Options()))
	}))
}

func bestRational(c *call) (value, bool) {
	n := c.Int(1)
	return first(settle(c, 2*float64(n.BitLen()), func(x *big.Rat) []*big.Rat {
		return oneResult(c)(numtheory.BestRational(nil, x, n, c.Options()))
	}))
}

func bracketText(c *call) string {
	n := c.Int(1)
	bracket := settle(c, 2*float64(n.BitLen()), func(x *big.Rat) []*big.Rat {
		lo, hi, err := numtheory.BracketRational(x, n, c.Options())
		if !c.Pass(err) {
			return nil
		}
		return []*big.Rat{lo, hi}
	})
	if bracket == nil {
		return ""
	}
	return "[" + c.RatText(bracket[0]) + ", " + c.RatText(bracket[1]) + "]"
}

// simplestRational is settled once the simplest fraction of the widest interval
// possible lies in the narrowest.
func simplestRational(c *call) (value, bool) {
	outerLo, innerLo, okLo := ends(c, 0)
	innerHi, outerHi, okHi := ends(c, 1)
	if !okLo || !okHi {
		return value{}, false
	}
	x := oneResult(c)(numtheory.SimplestRational(nil, outerLo, outerHi, c.Options()))
	if x != nil && (exact.CmpRat(c.Job, x[0], innerLo) < 0 || exact.CmpRat(c.Job, x[0], innerHi) > 0) {
		c.Retry()
	}
	return first(x)
}

func nearRational(c *call) (value, bool) {
	digits := new(big.Int).SetUint64(c.Count(1))
	if c.Need(number.BitsPerDigit*float64(digits.Int64()), "the approximation"); c.Abandoned() {
		return value{}, false
	}
	x, reach := c.Args[0], number.Real(c.TimesPower(number.Small(1), 10, digits.Neg(digits)))
	c.RequireReal(0)
	c.Args = []value{c.Difference(x, reach), c.Sum(x, reach)}
	return simplestRational(c)
}
