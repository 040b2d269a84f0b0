package poly

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

const maxDegree = 1 << 20

// A Poly is a polynomial in x with rational coefficients. The zero value is the
// zero polynomial. Assignment copies a Poly safely, and at no cost.
type Poly struct {
	// The value is num/den in lowest terms. Neither changes once made.
	num intpoly.Poly
	den *big.Int // positive; nil stands for 1
}

func (p Poly) denominator() *big.Int {
	if p.den == nil {
		return big.NewInt(1)
	}
	return p.den
}

// fraction returns num/den in lowest terms.
func fraction(j *job.Job, num intpoly.Poly, den *big.Int) Poly {
	if len(num) == 0 || j.Failed() {
		return Poly{}
	}
	common := intpoly.CommonFactor(j, num, den)
	if j.Failed() {
		return Poly{}
	}
	if den.Sign() < 0 {
		common.Neg(common)
	}
	return Poly{intpoly.Shrink(j, num, common), j.Quo(new(big.Int), den, common)}
}

// fitsDegree reports whether a polynomial of the given degree may be built.
func fitsDegree(j *job.Job, degree float64) bool {
	if degree > maxDegree {
		j.FailLimit(fmt.Sprintf("needs a polynomial of degree %.7g, and the limit is %d", degree, maxDegree))
	}
	j.Affords(job.ListBytes(int(min(degree, maxDegree)), 0))
	return !j.Stopped()
}

// ready reports whether the job may start on the given operands.
func ready(j *job.Job, operands ...*Poly) bool {
	if slices.Contains(operands, nil) {
		j.FailDomain("a polynomial is nil")
	}
	// Even a sum or a derivative makes a few copies.
	const copies = 3
	for i := 0; i < len(operands) && !j.Failed(); i++ {
		j.Affords(copies * operands[i].counted(j))
	}
	return !j.Failed()
}

// counted returns p's bytes, if the job has a limit to count them against.
func (p Poly) counted(j *job.Job) (bytes int64) {
	if j.MaxMemory() == 0 {
		return 0
	}
	for _, c := range p.num {
		bytes += job.IntBytes(c)
	}
	return bytes + job.IntBytes(p.denominator())
}

// store runs compute and puts its result in z, if nothing fails.
func store(name string, z *Poly, opts []lastdigit.Option, compute func(*job.Job) Poly, operands ...*Poly) (*Poly, error) {
	j := job.New(opts)
	if !ready(j, operands...) {
		return nil, j.ErrIn(name)
	}
	result := compute(j)
	if j.Failed() {
		return nil, j.ErrIn(name)
	}
	return result.into(z), nil
}

func (p Poly) into(z *Poly) *Poly {
	if z == nil {
		z = new(Poly)
	}
	*z = p
	return z
}

// New returns the polynomial with the given coefficients, constant term first.
func New(coefficients []*big.Rat, opts ...lastdigit.Option) (*Poly, error) {
	return store("poly.New", nil, opts, func(j *job.Job) Poly {
		if slices.Contains(coefficients, nil) {
			j.FailDomain("a coefficient is nil")
		}
		if !fitsDegree(j, float64(len(coefficients)-1)) {
			return Poly{}
		}
		num, den := intpoly.OverCommonDenominator(j, coefficients)
		return Poly{num.Trim(), den}
	})
}

// value reads a nil polynomial as zero, for the methods that return no error.
func (p *Poly) value() Poly {
	if p == nil {
		return Poly{}
	}
	return *p
}

// Degree returns the degree, or −1 for the zero polynomial.
func (p *Poly) Degree() int { return p.value().num.Degree() }

// Coeff returns a copy of the coefficient of x^i, which is 0 if there is no such term.
func (p *Poly) Coeff(i int) *big.Rat {
	if i < 0 || i > p.Degree() {
		return new(big.Rat)
	}
	return exact.SetFrac(unlimited(), new(big.Rat), p.num[i], p.denominator())
}

// unlimited returns a job for work no larger than a polynomial that exists already.
func unlimited() *job.Job { return job.New([]lastdigit.Option{lastdigit.WithMaxBits(1 << 62)}) }

// Equal reports whether p and q are the same polynomial.
func (p *Poly) Equal(q *Poly) bool {
	a, b := p.value(), q.value()
	return intpoly.Compare(a.num, b.num) == 0 && a.denominator().Cmp(b.denominator()) == 0
}
