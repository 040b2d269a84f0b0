package number

import (
	"maps"
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/exact"
)

// A measure bounds how complicated an algebraic number α is, and so how close to 0
// it can come. Its height h is Weil's absolute logarithmic one, in bits:
//
//	h(p/q) = log₂ max(|p|, q)        h(α^r) = |r|·h(α), for any rational r and any branch
//	h(αβ) ≤ h(α) + h(β)              h(α₁ + … + αₙ) ≤ Σ h(αₖ) + log₂ n
//
// By Liouville's inequality, an α ≠ 0 of degree at most D has |α| ≥ 2^(−D·h).
type measure struct {
	height float64
	// α lies in the field that one root of each of these atoms generates, of the order
	// given: the positive root of the atom or of e^atom, or e^(2i·atom/order).
	// The roots that an atom's own measure names are always here too.
	roots map[*atom]float64
}

// largestOrder keeps orders exact in a float64. Past it an order is infinite.
const largestOrder = 1 << 26

func (s measure) withRoot(a *atom, order float64) measure {
	if order = lcm(max(s.roots[a], 1), order); order > max(s.roots[a], 1) {
		roots := make(map[*atom]float64, len(s.roots)+1)
		maps.Copy(roots, s.roots)
		roots[a], s.roots = order, roots
	}
	return s
}

func lcm(a, b float64) float64 {
	if max(a, b) > largestOrder {
		return math.Inf(1)
	}
	x, y := a, b
	for y > 0 {
		x, y = y, math.Mod(x, y)
	}
	return a / x * b
}

// times returns the measure of a product.
func (s measure) times(t measure) measure {
	s.height += t.height
	if len(s.roots)+len(t.roots) > 2*formTerms {
		return measure{height: math.Inf(1)} // so many roots are beyond any precision
	}
	for a, order := range t.roots {
		s = s.withRoot(a, order)
	}
	return s
}

// degree bounds the field's degree. Adjoined in the order of their ids, each root
// solves xⁿ = c over the field so far. For π it is a root of unity, of degree φ(n).
func (s measure) degree(pi *atom) float64 {
	degree := 1.0
	for a, order := range s.roots {
		if a == pi && order <= largestOrder {
			order = float64(totient(int(order)))
		}
		degree *= order
	}
	return degree
}

func totient(n int) int {
	result := n
	for p := 2; n > 1; p++ {
		if p*p > n {
			p = n
		}
		if n%p == 0 {
			result -= result / p
		}
		for n%p == 0 {
			n /= p
		}
	}
	return result
}

func heightOf(r *big.Rat) float64 {
	if r.Sign() == 0 {
		return 0
	}
	return max(exact.Log2(r.Num()), exact.Log2(r.Denom()))
}

// heightOfSum is for constant + Σ by·atom, of algebraic atoms.
func heightOfSum(constant *big.Rat, terms []term) float64 {
	count := len(terms)
	if constant.Sign() != 0 {
		count++
	}
	height := heightOf(constant) + math.Log2(float64(max(count, 1)))
	for _, t := range terms {
		height += heightOf(t.by) + t.atom.measure.height
	}
	return height
}

// measureOfSum is for the same.
func measureOfSum(constant *big.Rat, terms []term) measure {
	s := measure{height: heightOfSum(constant, terms)}
	for _, t := range terms {
		s = s.times(measure{roots: t.atom.measure.roots})
	}
	return s
}

// measureOfProduct is for ∏ α^by, where α is the number that each atom's measure describes.
func measureOfProduct(factors []term) (s measure) {
	for _, t := range factors {
		power := t.atom.measure
		if power.height > 0 {
			// The floor keeps a vanishing exponent from rounding to 0.
			size, _ := t.by.Float64()
			power.height = max(power.height*max(math.Abs(size), 0x1p-64), 0x1p-64)
		}
		order := math.Inf(1)
		if t.by.Denom().BitLen() < 32 {
			order = float64(t.by.Denom().Int64())
		}
		s = s.times(power).withRoot(t.atom, order)
	}
	return s
}
