// Package intpoly is arithmetic on polynomials with integer coefficients.
//
// Polynomials and their coefficients never change once made, so results share
// them freely with arguments. Once the job has failed, results are meaningless
// and may be zero: a caller checks the job before it relies on a degree.
package intpoly

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A Poly lists coefficients from the constant term up, with no leading zero.
type Poly []*big.Int

// Make returns n distinct zero coefficients, for the caller to fill and trim.
func Make(n int) Poly {
	values := make([]big.Int, n)
	a := make(Poly, n)
	for i := range a {
		a[i] = &values[i]
	}
	return a
}

// A slab holds the words of many short coefficients in one allocation.
type slab []big.Word

// set sets z to x, as the first of at most count numbers still to come.
func (s *slab) set(z, x *big.Int, count int) {
	n := len(x.Bits())
	if len(*s) < n {
		*s = make(slab, n*max(1, min(count, slabWords/n)))
	}
	z.SetBits((*s)[:0:n]).Set(x)
	*s = (*s)[n:]
}

// Of returns the polynomial with the given short coefficients.
func Of(coefficients ...int64) Poly {
	a := Make(len(coefficients))
	for i, c := range coefficients {
		a[i].SetInt64(c)
	}
	return a.Trim()
}

// Fits reports whether the job may build a polynomial of the given length and
// coefficient size. The whole polynomial counts as one working number.
func Fits(j *job.Job, length int, coefficientBits float64) bool {
	return j.FitsEstimate(float64(length) * (coefficientBits + 64))
}

// Trim drops leading zeros.
func (a Poly) Trim() Poly {
	for len(a) > 0 && a[len(a)-1].Sign() == 0 {
		a = a[:len(a)-1]
	}
	return a
}

// Truncate returns a mod x^n.
func (a Poly) Truncate(n int) Poly { return a[:min(n, len(a))].Trim() }

// Degree returns the degree, or −1 for zero.
func (a Poly) Degree() int { return len(a) - 1 }

// Lead returns the leading coefficient of a nonzero polynomial.
func (a Poly) Lead() *big.Int { return a[len(a)-1] }

// Valuation returns the exponent of the lowest term, or −1 for zero.
func (a Poly) Valuation() int {
	return slices.IndexFunc(a, func(c *big.Int) bool { return c.Sign() != 0 })
}

// Bits returns the length of the longest coefficient.
func (a Poly) Bits() int {
	longest := 0
	for _, c := range a {
		longest = max(longest, c.BitLen())
	}
	return longest
}

// size returns the total length of the coefficients.
func (a Poly) size() (bits int64) {
	for _, c := range a {
		bits += int64(c.BitLen())
	}
	return bits
}

// NormBits returns b such that the coefficients' magnitudes sum to under 2^b.
func (a Poly) NormBits() int { return a.Bits() + bits.Len(uint(len(a))) }

// Compare orders by degree, then by coefficients from the top.
func Compare(a, b Poly) int {
	if len(a) != len(b) {
		return len(a) - len(b)
	}
	for i := a.Degree(); i >= 0; i-- {
		if order := a[i].Cmp(b[i]); order != 0 {
			return order
		}
	}
	return 0
}

// Map returns the polynomial whose coefficient i is the z that set makes of a[i].
func (a Poly) Map(set func(z, c *big.Int, i int)) Poly {
	z := Make(len(a))
	for i, c := range a {
		set(z[i], c, i)
	}
	return z.Trim()
}

// Neg returns −a.
func Neg(a Poly) Poly { return a.Map(func(z, c *big.Int, _ int) { z.Neg(c) }) }

// Add returns a+b.
func Add(a, b Poly) Poly {
	if len(a) < len(b) {
		a, b = b, a
	}
	z := slices.Clone(a)
	for i, c := range b {
		if c.Sign() != 0 {
			z[i] = new(big.Int).Add(z[i], c)
		}
	}
	return z.Trim()
}

// Sub returns a−b.
func Sub(a, b Poly) Poly { return Add(a, Neg(b)) }

// IsOne reports whether c is 1.
func IsOne(c *big.Int) bool { return c.Sign() > 0 && c.BitLen() == 1 }

// Scale returns factor·a.
func Scale(j *job.Job, a Poly, factor *big.Int) Poly {
	if IsOne(factor) {
		return a
	}
	return Mul(j, a, Poly{factor}.Trim())
}

// Shrink divides a by a nonzero integer that divides every coefficient.
func Shrink(j *job.Job, a Poly, divisor *big.Int) Poly {
	if IsOne(divisor) || j.Failed() {
		return a
	}
	rem := new(big.Int)
	return a.Map(func(z, c *big.Int, _ int) {
		if !j.Stopped() {
			j.QuoRem(z, rem, c, divisor)
		}
	})
}

// Derivative returns a′.
func Derivative(a Poly) Poly {
	var exponent big.Int
	return a[min(1, len(a)):].Map(func(z, c *big.Int, i int) { z.Mul(c, exponent.SetInt64(int64(i+1))) })
}

// Reflect returns a(−x).
func Reflect(a Poly) Poly {
	z := slices.Clone(a)
	for i := 1; i < len(z); i += 2 {
		z[i] = new(big.Int).Neg(z[i])
	}
	return z
}

// Inflate returns a(x^stride)·x^shift.
func Inflate(a Poly, stride, shift int) Poly {
	if len(a) == 0 {
		return nil
	}
	z := slices.Repeat(Poly{new(big.Int)}, a.Degree()*stride+shift+1)
	for i, c := range a {
		z[i*stride+shift] = c
	}
	return z
}

// Compose returns den^deg(a)·a(num/den). Splitting a in halves keeps the long
// products balanced.
func Compose(j *job.Job, a, num Poly, den *big.Int) Poly {
	n := float64(a.Degree())
	growth := float64(max(num.NormBits(), den.BitLen()))
	if len(a) == 0 || !j.FitsEstimate((n*float64(max(num.Degree(), 0))+1)*(float64(a.Bits())+n*growth)) {
		return nil
	}
	// A block of m coefficients stands for den^(m−1) times its value.
	blocks := make([]Poly, len(a))
	for i := range a {
		blocks[i] = a[i : i+1].Trim()
	}
	denPower, lastDenPower := den, den // den^m for a full block and for the last
	for len(blocks) > 1 && !j.Stopped() {
		merged := blocks[:0]
		for i := 0; i < len(blocks); i += 2 {
			switch len(blocks) - i {
			case 1:
				merged = append(merged, blocks[i])
			case 2:
				merged = append(merged, Add(Scale(j, blocks[i], lastDenPower), Mul(j, blocks[i+1], num)))
				lastDenPower = j.Mul(new(big.Int), lastDenPower, denPower)
			default:
				merged = append(merged, Add(Scale(j, blocks[i], denPower), Mul(j, blocks[i+1], num)))
			}
		}
		if blocks = merged; len(blocks) > 1 {
			num, denPower = Mul(j, num, num), j.Mul(new(big.Int), denPower, denPower)
		}
	}
	return blocks[0]
}

// Eval returns den^deg(a)·a(num/den).
func Eval(j *job.Job, a Poly, num, den *big.Int) *big.Int {
	if value := Compose(j, a, Poly{num}.Trim(), den); len(value) > 0 {
		return value[0]
	}
	return new(big.Int)
}
