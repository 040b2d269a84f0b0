package classical

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Coefficients returns the n+1 coefficients of member n, constant term first.
// The parameters must be rational.
//
// The differential equation ties neighbouring coefficients together:
//
//	(n−k)·t_(n+k−1)·q_k = (k+1)·(b·k + e)·q_(k+1) + c·(k+1)·(k+2)·q_(k+2)
func Coefficients(j *job.Job, f Family, degree uint64) []*big.Rat {
	size := float64(degree) + 1
	stepBits := 2 + f.parameterBits()
	if f.Kind != Legendre && !f.chebyshev() {
		stepBits += math.Log2(size) / 2
	}
	if !j.FitsEstimate(size * size * stepBits) {
		return nil
	}
	f = f.ultraspherical()
	r := &ratios{job: j, n: int(degree), q: make([]*big.Rat, degree+1)}
	for k := range r.q {
		r.q[k] = new(big.Rat)
	}
	r.equation, r.scale = f.equation(j)
	switch {
	case f.symmetric():
		r.lowestTerm(f)
		r.climb()
	case f.Kind == Pearson || f.degenerate(j, degree):
		r.rodrigues(r.normaliser(f))
	default:
		exact.SetFrac(j, r.q[degree], progression(j, r.t(r.n-1), r.a, r.n), r.normaliser(f))
		r.descend()
	}
	return r.q
}

type ratios struct {
	equation[*big.Int]
	job   *job.Job
	scale *big.Int // of the equation
	n     int
	q     []*big.Rat
}

func times(x *big.Int, k int) *big.Int { return new(big.Int).Mul(x, big.NewInt(int64(k))) }

func (r *ratios) t(j int) *big.Int { return new(big.Int).Add(r.d, times(r.a, j)) }

// progression multiplies count terms of an arithmetic progression.
func progression(j *job.Job, first, step *big.Int, count int) *big.Int {
	factors := []*big.Int{big.NewInt(1)}
	for i := range count {
		factors = append(factors, new(big.Int).Add(first, times(step, i)))
	}
	return exact.Product(j, factors)
}

// normaliser returns the divisor of Rodrigues' formula on the scaled equation.
func (r *ratios) normaliser(f Family) *big.Int {
	first, step := r.scale, r.scale // s^n·n!
	switch f.Kind {
	case Pearson:
		step = new(big.Int)
	case Jacobi:
		first, step = times(first, 2), times(step, 2)
	}
	return progression(r.job, first, step, r.n)
}

// lowestTerm sets the first coefficient of an even or odd polynomial.
func (r *ratios) lowestTerm(f Family) {
	j, half, odd := r.job, r.n/2, r.n%2
	z := r.q[odd]
	switch f.Kind {
	case ChebyshevT:
		z.SetInt64(int64(max(1, odd*r.n)))
	case Hermite: // 2^odd·n!/half!
		z.SetInt(times(exact.Falling(j, big.NewInt(int64(r.n)), uint64(r.n-half)), 1+odd))
	default: // 2^odd·(λ)_(n−half)/half!
		rising := progression(j, f.Parameters[0].Num(), r.scale, r.n-half)
		den := j.Pow(new(big.Int), r.scale, uint64(r.n-half))
		exact.SetFrac(j, z, times(rising, 1+odd), j.Mul(den, den, exact.Factorial(j, uint64(half))))
	}
	if half%2 == 1 {
		z.Neg(z)
	}
}

// scaled returns x·num/den.
func (r *ratios) scaled(x *big.Rat, num, den *big.Int) *big.Rat {
	ratio := exact.SetFrac(r.job, new(big.Rat), num, den)
	return exact.MulRat(r.job, ratio, ratio, x)
}

func (r *ratios) outerFactors(k int) (low, high *big.Int) {
	return times(r.t(r.n+k-1), r.n-k), times(times(r.c, k+1), k+2)
}

// climb fills an even or odd polynomial from its lowest term.
func (r *ratios) climb() {
	for k := r.n % 2; k < r.n && !r.job.Stopped(); k += 2 {
		low, high := r.outerFactors(k)
		r.q[k+2] = r.scaled(r.q[k], low, high)
	}
}

// descend fills a polynomial from its leading term.
func (r *ratios) descend() {
	for k := r.n - 1; k >= 0 && !r.job.Stopped(); k-- {
		low, high := r.outerFactors(k)
		r.q[k] = r.scaled(r.q[k+1], times(new(big.Int).Add(times(r.b, k), r.e), k+1), low)
		if k+2 <= r.n && high.Sign() != 0 {
			exact.AddRat(r.job, r.q[k], r.q[k], r.scaled(r.q[k+2], high, low))
		}
	}
}

// rodrigues sets q to (ρ·σ^n)⁽ⁿ⁾/(ρ·divisor). A derivative of ρ·σ^(m+1)·y is
// ρ·σ^m·((τ + m·σ′)·y + σ·y′).
func (r *ratios) rodrigues(divisor *big.Int) {
	j, y, sigma := r.job, intpoly.Of(1), intpoly.Poly{r.c, r.b, r.a}.Trim()
	for m := r.n - 1; m >= 0 && !j.Stopped(); m-- {
		linear := intpoly.Poly{new(big.Int).Add(r.e, times(r.b, m)), r.t(2 * m)}.Trim()
		y = intpoly.Add(intpoly.Mul(j, linear, y), intpoly.Mul(j, sigma, intpoly.Derivative(y)))
	}
	for k := 0; k < len(y) && !j.Stopped(); k++ {
		exact.SetFrac(j, r.q[k], y[k], divisor)
	}
}
