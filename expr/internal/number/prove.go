package number

import (
	"math"
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit/ball"
)

// settle gives z the form f, or returns the rational that f is proven to be.
func (m *Machine) settle(z Scalar, f *form) Scalar {
	m.Prover.spent += f.bytes()
	if f = m.reduced(f); f.isConstant() && !m.Job.Failed() {
		return FromRat(f.constant)
	}
	z.form = f
	return z
}

// reduced replaces the terms of each kind by their sum, where that is proven to be
// a rational, 0, or a rational multiple of π.
func (m *Machine) reduced(f *form) *form {
	if terms, rest := f.apart(algebraic); isNews(terms) {
		// If the sum is rational, its height bounds the denominator.
		if r := m.guess(m.valueOf(f.constant, terms), heightOfSum(f.constant, terms)); r != nil {
			if off := new(big.Rat).Sub(f.constant, r); m.isAlgebraicZero(off, terms) {
				f, terms[0].atom.tried = m.newForm(r, rest), false
			}
		}
	}
	if terms, rest := f.apart(logarithm); len(terms) > 0 && m.isLogarithmicZero(terms) {
		f = m.newForm(f.constant, rest)
	}
	if terms, rest := f.apart(angle); len(terms) > 1 || len(terms) == 1 && terms[0].atom != m.pi() {
		turns := m.valueOf(new(big.Rat), terms)
		if r := m.guess(turns.Quo(m.Context, turns, m.pi().value, m.Prec), guessBits); r != nil {
			multiple := scaled([]term{{m.pi(), big.NewRat(1, 1)}}, r)
			if m.isLogarithmicZero(merged(terms, scaled(multiple, big.NewRat(-1, 1)))) {
				f = m.newForm(f.constant, merged(rest, multiple))
			}
		}
	}
	return f
}

// isNews reports whether a sum of algebraic terms is worth testing, which a lone
// atom is only until it has failed.
func isNews(terms []term) bool {
	if len(terms) != 1 {
		return len(terms) > 1
	}
	a := terms[0].atom
	tried := a.tried
	a.tried = true
	return !tried
}

// apart returns the terms of one kind, and the others.
func (f *form) apart(k kind) (terms, rest []term) {
	if f == nil || !slices.ContainsFunc(f.terms, func(t term) bool { return t.atom.kind == k }) {
		return nil, nil
	}
	for _, t := range f.terms {
		if t.atom.kind == k {
			terms = append(terms, t)
		} else {
			rest = append(rest, t)
		}
	}
	return terms, rest
}

// valueOf encloses constant + Σ by·atom, in a new ball.
func (m *Machine) valueOf(constant *big.Rat, terms []term) *ball.Real {
	sum, multiple := new(ball.Real).SetRat(m.Context, constant, m.Prec), new(ball.Real)
	for _, t := range terms {
		if t.atom.value == nil {
			return sum.SetIndeterminate()
		}
		sum.AddMul(m.Context, multiple.SetRat(m.Context, t.by, m.Prec), t.atom.value, m.Prec)
	}
	return sum
}

// isAlgebraicZero proves constant + Σ by·atom to be 0, by Liouville's inequality.
func (m *Machine) isAlgebraicZero(constant *big.Rat, terms []term) bool {
	value := m.valueOf(constant, terms)
	if !value.ContainsZero() {
		return false
	}
	s := measureOfSum(constant, terms)
	return m.isBelow(value, s.degree(m.pi())*s.height)
}

// isLogarithmicZero proves a sum of logarithms, or one of angles, to be 0.
//
// Scale it to a sum Λ with whole multiples. Then β = e^Λ, or e^(2iΛ), is algebraic, and
// h(β − 1) ≤ h(β) + 1. If 0 < |Λ| ≤ 1/2 then β ≠ 1 and |β − 1| ≤ 2|Λ|, so by
// Liouville's inequality |Λ| ≥ 2^(−D·(h(β) + 1) − 1), which is itself below 1/2.
func (m *Machine) isLogarithmicZero(terms []term) bool {
	if len(terms) == 0 {
		return true
	}
	if !m.valueOf(new(big.Rat), terms).ContainsZero() {
		return false
	}
	terms = scaled(terms, new(big.Rat).Inv(terms[0].by))
	for i := range terms {
		if terms[i].by.IsInt() {
			continue
		}
		m.Prover.spent += (&form{constant: new(big.Rat), terms: terms}).bytes()
		if terms = scaled(terms, new(big.Rat).SetInt(terms[i].by.Denom())); !fitsForm(terms) {
			return false
		}
	}
	s := measureOfProduct(terms)
	return m.isBelow(m.valueOf(new(big.Rat), terms), s.degree(m.pi())*(s.height+1)+1)
}

// isBelow reports whether |x| < 2^−bits. If not, it asks for the precision to tell.
func (m *Machine) isBelow(x *ball.Real, bits float64) bool {
	// A height is a sum of positive float64s, each step off by a few units in the last
	// place. There are under 2^14 atoms of under 2^9 steps each, so it is short by under 2^−24 of itself.
	bits = bits*(1+0x1p-24) + 1
	if !x.IsFinite() || math.IsNaN(bits) {
		return false
	}
	have := -float64(x.Upper().Exp())
	if x.IsZero() || have > bits {
		return true
	}
	wanted := float64(m.Prec) + bits - have
	if m.Prover.Wanted = max(m.Prover.Wanted, wanted); wanted <= proofBits {
		m.Site.Allow(wanted)
	}
	return false
}

// guess returns a rational near x that is far simpler than chance would allow, or nil.
// It does not look for one whose denominator is much longer than the given bits.
func (m *Machine) guess(x *ball.Real, denominatorBits float64) *big.Rat {
	const marginBits = 12
	if !x.IsFinite() {
		return nil
	}
	if x.ContainsZero() {
		return new(big.Rat)
	}
	places := min(-x.Rad().Exp()-1, int64(min(2*denominatorBits+3*marginBits, guessBits)))
	if places < 2*marginBits || x.MidExp() > formBits {
		return nil
	}
	// Euclid's algorithm on x·2^places and 2^places. The convergent p/q is off by rest/q.
	a, rest := x.MidInt(m.Context, new(big.Int), places), new(big.Int).Lsh(big.NewInt(1), uint(places))
	p, q, lastP, lastQ := big.NewInt(1), new(big.Int), new(big.Int), big.NewInt(1)
	for digit, t := new(big.Int), new(big.Int); 2*q.BitLen()+marginBits < int(places); {
		if q.Sign() > 0 && rest.BitLen() <= q.BitLen()+1 {
			return new(big.Rat).SetFrac(p, q)
		}
		digit.DivMod(a, rest, t)
		a, rest, t = rest, t, a
		p, lastP = lastP.Add(lastP, t.Mul(digit, p)), p
		q, lastQ = lastQ.Add(lastQ, t.Mul(digit, q)), q
	}
	return nil
}
