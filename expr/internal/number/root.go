package number

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/internal/exact"
)

// enclosedRoot returns the principal n-th root of x, which is not a negative real.
func (m *Machine) enclosedRoot(x Value, n uint64) Value {
	tens := new(big.Int)
	if x.IsAstronomical() {
		degree := new(big.Int).SetUint64(n)
		m.Job.Quo(tens, x.Larger().tens(), degree)
		x = m.shiftValue(x, m.Job.Mul(degree, degree, tens).Neg(degree))
	}
	if x.IsReal() {
		z := m.Enclosed(elem.Root(m.Context, new(ball.Real), m.AsBall(x.Re), uint(n), m.Prec))
		if m.proves(z) && x.Re.Sign() > 0 {
			z = m.settle(z, m.powerOf(z, m.formOf(x.Re), big.NewRat(1, int64(n))))
		}
		return Value{Re: m.shift(z, tens)}
	}
	z := m.AsComplex(x)
	return m.shiftValue(m.EnclosedComplex(elem.Root(m.Context, z, z, uint(n), m.Prec)), tens)
}

// ExactRoot returns the principal n-th root of x ≠ 0 if its parts are rational.
func (m *Machine) ExactRoot(x Value, n uint64) (Value, bool) {
	switch {
	case !x.IsExact():
		return x, false
	case !x.IsReal() || x.Re.Sign() < 0:
		return m.gaussianRoot(x, n)
	}
	r, tens := x.Re.Rat, new(big.Int)
	if x.Re.Scale != nil {
		r, tens = m.withoutTens(x.Re)
		degree, rest := new(big.Int).SetUint64(n), new(big.Int)
		if m.Job.QuoRem(tens, rest, tens, degree); !m.Affords(math.Abs(scaleInBits(rest))) {
			return x, false
		}
		r = m.timesTen(r, rest.Int64())
	}
	den, ok := exact.Root(m.Job, r.Denom(), n)
	if !ok || m.Job.Failed() {
		return x, false
	}
	num, ok := exact.Root(m.Job, r.Num(), n)
	return Value{Re: m.shift(FromRat(exact.SetCoprime(new(big.Rat), num, den)), tens)}, ok
}

// gaussianRoot guesses the root from an enclosure, and checks the guess.
func (m *Machine) gaussianRoot(x Value, n uint64) (Value, bool) {
	re, im := m.AsRat(x.Re), m.AsRat(x.Im)
	if re == nil || im == nil {
		return x, false
	}
	// If the root is rational so is its norm, which rules out most x cheaply.
	x = Gaussian(re, im)
	if _, ok := m.ExactRoot(Value{Re: m.Norm(x)}, n); !ok {
		return x, false
	}
	// With d·x a Gaussian integer, d·root is a rational root of a monic
	// polynomial over the Gaussian integers, and so is one of them.
	d := FromInt(m.Job.Mul(new(big.Int), re.Denom(), im.Denom()))
	own := *m
	own.Prec = int(x.Re.Size()+x.Im.Size()) + 64
	z := own.AsComplex(x)
	principal := elem.Root(own.Context, new(ball.Complex), z, uint(n), own.Prec)
	z.MulReal(own.Context, principal, own.AsBall(d), own.Prec)
	nearest := func(part *ball.Real) Scalar {
		return own.Quo(own.Enclosed(elem.Round(own.Context, part, part, own.Prec)), d)
	}
	root := Value{nearest(&z.Re), nearest(&z.Im)}
	if !root.IsExact() || principal.Accuracy() < 40 || !m.Affords(float64(n)*(root.Re.Size()+root.Im.Size())) {
		return x, false
	}
	// Any other n-th root differs from the principal one by over 1/n > 2^−32
	// of its size, and so lies outside the enclosure.
	if !z.Sub(own.Context, principal, own.AsComplex(root), own.Prec).ContainsZero() {
		return x, false
	}
	return root, m.Sum(m.powerInt(root, new(big.Int).SetUint64(n)), x.Neg()).IsZero()
}
