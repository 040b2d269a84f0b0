package numtheory

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/exact/prime"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/word"
	"github.com/lastdigit-go/lastdigit/numtheory/internal/factor"
)

// A GaussianPower is a Gaussian prime, with Re > 0 and Im ≥ 0, and its exponent.
type GaussianPower struct {
	Prime    Gaussian
	Exponent uint64
}

// A GaussianFactorization is a Gaussian integer as Unit times the Powers.
type GaussianFactorization struct {
	Unit   Gaussian
	Powers []GaussianPower // by rising norm, then rising Re
}

// String returns a product of powers, such as "-i * (1+i)^2 * 3".
func (f GaussianFactorization) String() string {
	var powers []string
	for _, p := range f.Powers {
		base := p.Prime.String()
		if p.Prime.Im != nil && p.Prime.Im.Sign() != 0 {
			base = "(" + base + ")"
		}
		powers = append(powers, powerText(base, p.Exponent))
	}
	return productText(f.Unit.String(), powers)
}

// GaussianFactor returns the factorization of x ≠ 0 into Gaussian primes. It
// factors the norm as [Factor] does, but returns nothing with an error.
func GaussianFactor(x Gaussian, opts ...lastdigit.Option) (GaussianFactorization, error) {
	return job.Value(beginGaussian("numtheory.GaussianFactor", opts, x), func(j *job.Job) (f GaussianFactorization) {
		if x.bitLen() == 0 {
			j.FailDomain("zero has no factorization")
			return f
		}
		// The content would be squared in the norm, and harder to factor there.
		content := j.GCD(new(big.Int), x.Re, x.Im)
		primitive := x.each(func(z, part *big.Int) *big.Int { return j.Quo(z, part, content) })
		f.Unit = x.each((*big.Int).Set)
		for _, n := range []*big.Int{content, primitive.checkedNorm(j)} {
			powers, _ := factor.Of(j, n)
			for _, p := range powers {
				for _, divisor := range primesOver(j, p.Prime) {
					var exponent uint64
					if f.Unit, exponent = f.Unit.remove(j, divisor); exponent > 0 {
						f.Powers = append(f.Powers, GaussianPower{divisor, exponent})
					}
				}
			}
		}
		slices.SortFunc(f.Powers, func(a, b GaussianPower) int {
			return cmp.Or(a.Prime.norm(j).Cmp(b.Prime.norm(j)), a.Prime.Re.Cmp(b.Prime.Re))
		})
		return f
	})
}

// primesOver returns the Gaussian primes that divide the prime p.
func primesOver(j *job.Job, p *big.Int) []Gaussian {
	whole := Gaussian{p, new(big.Int)}
	switch {
	case p.Bit(0) == 0:
		return []Gaussian{NewGaussian(1, 1)}
	case p.Bit(1) == 1:
		return []Gaussian{whole}
	}
	// For a non-residue c, r = c^((p − 1)/4) has p dividing (r + i)(r − i).
	c := big.NewInt(2)
	for prime.Jacobi(j, c, p) >= 0 && !j.Stopped() {
		c.Add(c, big.NewInt(1))
	}
	half := whole.gcd(j, Gaussian{j.ModPow(c, c, new(big.Int).Rsh(p, 2), p), big.NewInt(1)})
	return []Gaussian{half, half.conjugate().associate()}
}

// remove divides x ≠ 0 by d as often as it can, and says how often.
func (x Gaussian) remove(j *job.Job, d Gaussian) (rest Gaussian, count uint64) {
	divide := func(x, d Gaussian) (Gaussian, bool) {
		if j.Stopped() || d.bitLen() > x.bitLen()+1 {
			return x, false
		}
		q, r := x.quoRem(j, d)
		return q, r.bitLen() == 0
	}
	return word.RemovePowers(x, d, divide, func(d Gaussian) Gaussian { return d.mul(j, d) })
}
