package intpoly

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/exact/modpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// CommonFactor returns the greatest common divisor of c and a's coefficients.
func CommonFactor(j *job.Job, a Poly, c *big.Int) *big.Int {
	common := new(big.Int).Abs(c)
	for i := a.Degree(); i >= 0 && !IsOne(common) && !j.Stopped(); i-- {
		j.GCD(common, common, a[i])
	}
	return common
}

// Content returns the greatest common divisor of the coefficients.
func Content(j *job.Job, a Poly) *big.Int { return CommonFactor(j, a, new(big.Int)) }

// Primitive scales a to coprime coefficients, the leading one positive.
func Primitive(j *job.Job, a Poly) Poly {
	if len(a) == 0 {
		return nil
	}
	content := Content(j, a)
	if a.Lead().Sign() < 0 {
		content.Neg(content)
	}
	return Shrink(j, a, content)
}

// GCD returns the primitive greatest common divisor.
//
// Modulo a prime that divides neither leading coefficient, the divisor's degree
// can only rise. So a candidate of the least degree seen that divides both
// arguments is the answer.
func GCD(j *job.Job, a, b Poly) Poly {
	if len(a) == 0 || len(b) == 0 {
		return Primitive(j, Add(a, b))
	}
	if len(a) == 1 || len(b) == 1 {
		return Of(1)
	}
	// The divisor's leading coefficient divides this one, which fixes the images' scale.
	lead := j.GCD(new(big.Int), a.Lead(), b.Lead())
	var candidate Poly
	modulus := new(big.Int)
	for field := range modpoly.Fields(j) {
		if field.Residue(a.Lead()) == 0 || field.Residue(b.Lead()) == 0 {
			continue
		}
		image := field.GCD(field.Image(a), field.Image(b))
		switch {
		case image.Degree() == 0:
			return Of(1)
		case candidate == nil || len(image) < len(candidate):
			candidate = Make(len(image))
			modulus.SetInt64(1)
		case len(image) > len(candidate):
			continue
		}
		if absorb(field, candidate, modulus, field.Scale(image, field.Residue(lead))) {
			continue
		}
		divisor := Primitive(j, candidate)
		if _, ok := Divide(j, b, divisor); ok {
			if _, ok := Divide(j, a, divisor); ok {
				return divisor
			}
		}
	}
	return Of(1)
}

// absorb extends the least residues of candidate, in place, by an image modulo
// one more prime, and reports whether any changed.
func absorb(field modpoly.Field, candidate Poly, modulus *big.Int, image modpoly.Poly) (changed bool) {
	inverse := field.Inverse(field.Residue(modulus))
	var short, step big.Int
	for i, c := range candidate {
		digit := int64(field.Times(field.Minus(image[i], field.Residue(c)), inverse))
		if digit > int64(field.P/2) {
			digit -= int64(field.P)
		}
		c.Add(c, step.Mul(modulus, short.SetInt64(digit)))
		changed = changed || digit != 0
	}
	modulus.Mul(modulus, short.SetUint64(field.P))
	return changed
}

// A Power is a polynomial with an exponent.
type Power struct {
	Base     Poly
	Exponent int
}

// SquareFree writes a nonzero polynomial, up to a constant, as powers of
// coprime, primitive, square-free ones, by rising exponent (Yun's algorithm).
func SquareFree(j *job.Job, a Poly) []Power {
	// Round i begins with rest = ∏ f_k and slope = Σ (k−i)·f_k′·rest/f_k, over k ≥ i > 0.
	rest := Primitive(j, a)
	slope := Derivative(rest)
	var powers []Power
	for exponent := 0; rest.Degree() > 0 && !j.Stopped(); exponent++ {
		if common := GCD(j, rest, slope); common.Degree() > 0 {
			if exponent > 0 {
				powers = append(powers, Power{common, exponent})
			}
			rest, _ = Divide(j, rest, common)
			slope, _ = Divide(j, slope, common)
		}
		slope = Sub(slope, Derivative(rest))
	}
	return powers
}

// OverCommonDenominator returns the numerators of some fractions over their
// least common denominator, untrimmed. They are all there even if the job fails.
func OverCommonDenominator(j *job.Job, fractions []*big.Rat) (nums Poly, den *big.Int) {
	nums, den = Make(len(fractions)), big.NewInt(1)
	missing := new(big.Int)
	for _, f := range fractions {
		if j.GCD(missing, den, f.Denom()); !Fits(j, len(nums), float64(den.BitLen())) {
			return nums, den
		}
		j.Mul(den, den, j.Quo(missing, f.Denom(), missing))
	}
	for i := 0; i < len(nums) && !j.Stopped(); i++ {
		j.Mul(nums[i], fractions[i].Num(), j.Quo(missing, den, fractions[i].Denom()))
	}
	return nums, den
}
