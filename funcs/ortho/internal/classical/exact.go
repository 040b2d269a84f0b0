package classical

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// ExactBits estimates the length of the numbers that Exact works with.
func (s Series) ExactBits(x *big.Rat) float64 {
	isUnit := x.IsInt() && x.Num().BitLen() == 1
	switch {
	case x.Sign() == 0 && s.vanishes(), isUnit && s.isMember(Legendre):
		return 1
	case s.doubles() && x.Num().BitLen() <= 1 && x.Denom().BitLen() <= 2 && x.Denom().Int64() < 3:
		return 64 // 0, ±½ and ±1 are the rational cosines of rational angles
	}
	return s.bitsAt(ratBits(x))
}

func (s Series) bitsAt(pointBits float64) float64 {
	if s.doubles() {
		return float64(s.Degree) * pointBits
	}
	return float64(s.Degree) * (pointBits + s.parameterBits() + math.Log2(float64(s.Degree)+1))
}

// Exact returns the series at x. The parameters must be rational.
func Exact(c *ball.Context, s Series, x *big.Rat) *big.Rat {
	defer c.Release(c.Mark())
	switch size := s.ExactBits(x); {
	case !job.Of(c).FitsEstimate(size), x.Sign() == 0 && s.vanishes():
		return new(big.Rat)
	case s.isMember(Legendre) && x.IsInt() && x.Num().BitLen() == 1:
		return big.NewRat(signOfPower(x.Sign(), s.Degree), 1)
	}
	twos := int64(x.Denom().TrailingZeroBits())
	at := fraction[*ball.Real]{c.Real().SetInt(x.Num()), c.Real().SetInt(x.Denom())}
	at.num.Mul2Exp(at.num, -twos)
	at.den.Mul2Exp(at.den, -twos)
	value := evaluate(c, s, at, ball.Exact)
	return Ratio(c, value.num, value.den)
}

// GaussianBits is ExactBits for the point re + im·i.
func (s Series) GaussianBits(re, im *big.Rat) float64 {
	return 2 * s.bitsAt(ratBits(re)+ratBits(im))
}

// Gaussian is Exact at the point re + im·i.
func Gaussian(c *ball.Context, s Series, re, im *big.Rat) (valueRe, valueIm *big.Rat) {
	if im.Sign() == 0 {
		return Exact(c, s, re), new(big.Rat)
	}
	defer c.Release(c.Mark())
	if !job.Of(c).FitsEstimate(s.GaussianBits(re, im)) {
		return new(big.Rat), new(big.Rat)
	}
	parts, den := intpoly.OverCommonDenominator(job.Of(c), []*big.Rat{re, im})
	at := fraction[*ball.Complex]{c.Complex(), c.Real().SetInt(den)}
	at.num.Re.SetInt(parts[0])
	at.num.Im.SetInt(parts[1])
	value := evaluate(c, s, at, ball.Exact)
	return Ratio(c, &value.num.Re, value.den), Ratio(c, &value.num.Im, value.den)
}

// Ratio returns num/den for dyadic numbers that were computed exactly.
func Ratio(c *ball.Context, num, den *ball.Real) *big.Rat {
	j := job.Of(c)
	if !num.IsExact() || !den.IsExact() {
		j.FailLimit("the exact value is too long")
	}
	if num.IsZero() || j.Failed() {
		return new(big.Rat)
	}
	shift := max(int64(num.MidPrec())-num.MidExp(), int64(den.MidPrec())-den.MidExp())
	return exact.SetFrac(j, new(big.Rat), num.MidInt(c, new(big.Int), shift), den.MidInt(c, new(big.Int), shift))
}
