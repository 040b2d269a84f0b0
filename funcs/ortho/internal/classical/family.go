// Package classical evaluates the classical orthogonal polynomials, exactly and
// on balls, in the DLMF's normalisation.
package classical

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A Kind names a family. The zero Kind is none.
type Kind int

// The kinds, with their parameters.
const (
	Legendre Kind = iota + 1
	ChebyshevT
	ChebyshevU
	Hermite
	Laguerre   // a
	Gegenbauer // λ
	Jacobi     // a, b
	Pearson    // α₀, α₁, β₀, β₁, β₂
	monomials  // 1, x, x², …
)

// A Family is a kind with rational parameters, or else with balls for them.
type Family struct {
	Kind       Kind
	Parameters []*big.Rat
	Balls      []*ball.Real
}

func (f Family) symmetric() bool { return f.Kind != Laguerre && f.Kind <= Gegenbauer }

func (f Family) chebyshev() bool { return f.Kind == ChebyshevT || f.Kind == ChebyshevU }

// ultraspherical returns Legendre's and Chebyshev's second family as Gegenbauer's.
func (f Family) ultraspherical() Family {
	switch f.Kind {
	case Legendre:
		return Family{Kind: Gegenbauer, Parameters: []*big.Rat{big.NewRat(1, 2)}}
	case ChebyshevU:
		return Family{Kind: Gegenbauer, Parameters: []*big.Rat{big.NewRat(1, 1)}}
	}
	return f
}

// parameterBits is the total length of the rational parameters.
func (f Family) parameterBits() (bits float64) {
	for _, p := range f.Parameters {
		bits += ratBits(p)
	}
	return bits
}

func ratBits(x *big.Rat) float64 { return float64(x.Num().BitLen()) + float64(x.Denom().BitLen()) }

// An equation is σ·y″ + τ·y′ + λ_n·y = 0, with σ = a·x² + b·x + c and
// τ = d·x + e. For a weight with ρ′/ρ = α/β, σ is β and τ is α + β′. Below,
// t_j stands for d + j·a.
type equation[T interface{ *big.Int | *ball.Real }] struct{ a, b, c, d, e T }

// equation returns the family's equation, multiplied by the parameters' common
// denominator s.
func (f Family) equation(j *job.Job) (eq equation[*big.Int], s *big.Int) {
	p, s := intpoly.OverCommonDenominator(j, f.Parameters)
	sum := func(weights ...int64) *big.Int { // of s and the parameters
		z := new(big.Int).Mul(s, big.NewInt(weights[0]))
		for i, w := range weights[1:] {
			z.Add(z, new(big.Int).Mul(p[i], big.NewInt(w)))
		}
		return z
	}
	eq = equation[*big.Int]{a: s, b: sum(0), c: sum(-1), d: s, e: sum(0)} // Chebyshev T
	switch f.Kind {
	case Hermite:
		eq.a, eq.d = sum(0), sum(2)
	case Laguerre:
		eq = equation[*big.Int]{sum(0), s, sum(0), sum(-1), sum(1, 1)}
	case Gegenbauer:
		eq.d = sum(1, 2)
	case Jacobi:
		eq.d, eq.e = sum(2, 1, 1), sum(0, 1, -1)
	case Pearson:
		eq = equation[*big.Int]{p[4], p[3], p[2], sum(0, 0, 1, 0, 0, 2), sum(0, 1, 0, 0, 1)}
	}
	return eq, s
}

// degenerate reports whether some t_j with 0 ≤ j < 2n is zero. Then a polynomial
// falls short of its degree, and the general recurrence and term ratio divide by zero.
func (f Family) degenerate(j *job.Job, n uint64) bool {
	if f.Kind != Jacobi && f.Kind != Pearson || f.Balls != nil {
		return false
	}
	eq, _ := f.equation(j)
	if eq.a.Sign() == 0 {
		return eq.d.Sign() == 0
	}
	index, rem := j.QuoRem(new(big.Int), new(big.Int), new(big.Int).Neg(eq.d), eq.a)
	return rem.Sign() == 0 && index.IsUint64() && index.Uint64()/2 < n
}
