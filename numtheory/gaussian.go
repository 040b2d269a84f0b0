package numtheory

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/exact/prime"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A Gaussian is the Gaussian integer Re + Im·i. Neither part may be nil.
type Gaussian struct{ Re, Im *big.Int }

// NewGaussian returns re + im·i.
func NewGaussian(re, im int64) Gaussian { return Gaussian{big.NewInt(re), big.NewInt(im)} }

// String returns x in the form "2-3i", without a zero part or a factor 1.
func (x Gaussian) String() string {
	if x.Re == nil || x.Im == nil {
		return "<nil>"
	}
	im := decimal(x.Im) + "i"
	if x.Im.BitLen() == 1 {
		im = im[:len(im)-2] + "i"
	}
	switch {
	case x.Im.Sign() == 0:
		return decimal(x.Re)
	case x.Re.Sign() == 0:
		return im
	case x.Im.Sign() > 0:
		im = "+" + im
	}
	return decimal(x.Re) + im
}

// IsUnit reports whether x is 1, i, −1 or −i.
func (x Gaussian) IsUnit() bool {
	return x.Re != nil && x.Im != nil && x.Re.BitLen()+x.Im.BitLen() == 1
}

// GaussianNorm sets z to Re² + Im².
func GaussianNorm(z *big.Int, x Gaussian, opts ...lastdigit.Option) (*big.Int, error) {
	return beginGaussian("numtheory.GaussianNorm", opts, x).Int(z, x.checkedNorm)
}

// IsGaussianPrime reports whether x is a Gaussian prime: its norm is prime, or
// it is a unit times a prime 4k + 3. It is as certain as [IsPrime].
func IsGaussianPrime(x Gaussian, opts ...lastdigit.Option) (bool, error) {
	return job.Value(beginGaussian("numtheory.IsGaussianPrime", opts, x), func(j *job.Job) bool {
		if x := x.associate(); x.Im.Sign() == 0 {
			return x.Re.Bit(0) == 1 && x.Re.Bit(1) == 1 && prime.Is(j, x.Re)
		}
		return prime.Is(j, x.checkedNorm(j))
	})
}

// GaussianGCD returns the greatest common divisor of x and y that has Re > 0
// and Im ≥ 0, or zero if both are zero.
func GaussianGCD(x, y Gaussian, opts ...lastdigit.Option) (Gaussian, error) {
	return job.Value(job.NewCall("numtheory.GaussianGCD", opts, x.Re, x.Im, y.Re, y.Im), func(j *job.Job) Gaussian {
		return x.gcd(j, y)
	})
}

func beginGaussian(name string, opts []lastdigit.Option, x Gaussian) job.Call {
	return job.NewCall(name, opts, x.Re, x.Im)
}

// The methods below never change a part, so values may share them.

func (x Gaussian) bitLen() int { return max(x.Re.BitLen(), x.Im.BitLen()) }

func (x Gaussian) conjugate() Gaussian { return Gaussian{x.Re, new(big.Int).Neg(x.Im)} }

func (x Gaussian) each(f func(z, part *big.Int) *big.Int) Gaussian {
	return Gaussian{f(new(big.Int), x.Re), f(new(big.Int), x.Im)}
}

// associate returns a copy of x, turned by a unit to Re > 0 and Im ≥ 0.
func (x Gaussian) associate() Gaussian {
	if x.Re.Sign() == 0 || x.Re.Sign() == -x.Im.Sign() {
		x = Gaussian{x.Im, x.Re}
	}
	return x.each((*big.Int).Abs)
}

func (x Gaussian) norm(j *job.Job) *big.Int {
	re, im := j.Mul(new(big.Int), x.Re, x.Re), j.Mul(new(big.Int), x.Im, x.Im)
	return re.Add(re, im)
}

func (x Gaussian) checkedNorm(j *job.Job) *big.Int {
	if !j.Fits(2*int64(x.bitLen()) - 1) {
		return big.NewInt(1)
	}
	return x.norm(j)
}

func (x Gaussian) mul(j *job.Job, y Gaussian) Gaussian {
	var t big.Int
	re, im := j.Mul(new(big.Int), x.Re, y.Re), j.Mul(new(big.Int), x.Re, y.Im)
	return Gaussian{re.Sub(re, j.Mul(&t, x.Im, y.Im)), im.Add(im, j.Mul(&t, x.Im, y.Re))}
}

// quoRem returns q and r = x − q·y with |r| < 0.71·|y|, for y ≠ 0. So r is zero
// if y divides x.
func (x Gaussian) quoRem(j *job.Job, y Gaussian) (q, r Gaussian) {
	// Cutting y to 20 bits more than the quotient has moves x/y by under 2^−16,
	// and rounding both parts moves it by at most √½.
	cut := uint(max(y.bitLen()-max(x.bitLen()-y.bitLen(), 0)-20, 0))
	top := func(z, part *big.Int) *big.Int { return j.Rsh(z, part, cut) }
	divisor := y.each(top)
	norm := divisor.norm(j)
	half := j.Rsh(new(big.Int), norm, 1)
	q = x.each(top).mul(j, divisor.conjugate()).each(func(z, part *big.Int) *big.Int {
		if part.Sign() < 0 {
			return j.Quo(z, z.Sub(part, half), norm)
		}
		return j.Quo(z, z.Add(part, half), norm)
	})
	r = q.mul(j, y)
	return q, Gaussian{r.Re.Sub(x.Re, r.Re), r.Im.Sub(x.Im, r.Im)}
}

func (x Gaussian) gcd(j *job.Job, y Gaussian) Gaussian {
	for y.bitLen() > 0 && !j.Stopped() {
		_, r := x.quoRem(j, y)
		x, y = y, r
	}
	return x.associate()
}
