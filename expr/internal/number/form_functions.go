package number

import (
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/internal/exact"
)

// The functions here return the form of z, the finite result of an operation on
// numbers of the given forms.

// A product is coefficient·∏ atom^by.
type product struct {
	coefficient *big.Rat // not 0
	factors     []term
}

// asFactor returns the atom that equals f ≠ 0.
func (m *Machine) asFactor(f *form) *atom {
	a := atom{equals: f, value: m.valueOf(f.constant, f.terms)}
	if f.allOf(algebraic) {
		a.kind, a.measure = algebraic, measureOfSum(f.constant, f.terms)
	}
	return m.intern(keyOf("factor", f), a)
}

// factored writes f ≠ 0 as a product. If f is known to be positive, so are then
// the coefficient and each atom, as fractional powers and logarithms need.
func (m *Machine) factored(f *form, positive bool) product {
	p := product{coefficient: f.constant}
	switch {
	case len(f.terms) == 0:
		return p
	case len(f.terms) == 1 && f.constant.Sign() == 0:
		t := f.terms[0]
		if p = (product{t.by, t.atom.factors}); p.factors == nil {
			p.factors = []term{{t.atom, big.NewRat(1, 1)}}
		}
		if !positive || t.by.Sign() > 0 && !slices.ContainsFunc(p.factors, func(t term) bool { return !t.atom.positive }) {
			return p
		}
	}
	whole := m.asFactor(f)
	whole.positive = whole.positive || positive
	return product{big.NewRat(1, 1), []term{{whole, big.NewRat(1, 1)}}}
}

// raised returns p^n, for a whole n or a positive p.
func (m *Machine) raised(p product, n *big.Rat) product {
	factors := p.factors
	if !isOne(p.coefficient) {
		factors = merged(factors, []term{{m.asFactor(m.constantForm(p.coefficient)), big.NewRat(1, 1)}})
	}
	return product{big.NewRat(1, 1), scaled(factors, n)}
}

func isOne(r *big.Rat) bool { return r.IsInt() && r.Sign() > 0 && r.Num().BitLen() == 1 }

func (p product) times(q product) product {
	return product{new(big.Rat).Mul(p.coefficient, q.coefficient), merged(p.factors, q.factors)}
}

// formOfProduct returns p, whose value is z, as a form.
func (m *Machine) formOfProduct(z Scalar, p product) *form {
	if isLong(p.coefficient) || !fitsForm(p.factors) {
		return nil
	}
	// Whole powers of rationals go into the coefficient, so that equal products look alike.
	coefficient, factors := new(big.Rat).Set(p.coefficient), []term(nil)
	for _, t := range p.factors {
		if base := t.atom.equals; base.isConstant() {
			whole := exact.Floor(m.Job, new(big.Int), t.by)
			if whole.BitLen() < 31 && FromRat(base.constant).Size()*float64(max(whole.Int64(), -whole.Int64()))+FromRat(coefficient).Size() < formBits {
				coefficient.Mul(coefficient, exact.PowRat(m.Job, big.NewRat(1, 1), base.constant, whole.Int64()))
				t.by = new(big.Rat).Sub(t.by, new(big.Rat).SetInt(whole))
			}
		}
		if t.by.Sign() != 0 {
			factors = append(factors, t)
		}
	}
	switch {
	case m.Job.Failed():
		return nil
	case len(factors) == 0:
		return m.constantForm(coefficient)
	case len(factors) > 1 || !isOne(factors[0].by):
	case factors[0].atom.equals != nil:
		return factors[0].atom.equals.times(coefficient)
	default:
		return m.multiple(factors[0].atom, coefficient)
	}
	a, powers := atom{factors: factors, value: m.AsBall(m.plain().quo(z, FromRat(coefficient)))}, &form{constant: new(big.Rat), terms: factors}
	if powers.allOf(algebraic) {
		a.kind, a.measure = algebraic, measureOfProduct(factors)
	}
	return m.multiple(m.intern(keyOf("product", powers), a), coefficient)
}

// productOf is for f·g^sign.
func (m *Machine) productOf(z Scalar, f, g *form, sign int64) *form {
	switch {
	case f == nil || g == nil:
		return nil
	case g.isConstant() && sign > 0:
		return f.times(g.constant)
	case g.isConstant() && g.constant.Sign() != 0:
		return f.times(new(big.Rat).Inv(g.constant))
	case f.isConstant() && (sign > 0 || f.constant.Sign() == 0):
		return g.times(f.constant)
	case g.isConstant():
		return nil
	}
	return m.formOfProduct(z, m.factored(f, false).times(m.raised(m.factored(g, false), big.NewRat(sign, 1))))
}

// quotientOf first tries whether f is a rational multiple of g, as log 1000 is of log 10.
func (m *Machine) quotientOf(z Scalar, f, g *form) *form {
	if f != nil && g != nil && !f.isConstant() && !g.isConstant() {
		if r := m.guess(m.AsBall(z), guessBits); r != nil {
			if rest := m.reduced(sumOf(f, g.times(r).negated())); rest.isConstant() && rest.constant.Sign() == 0 {
				return m.constantForm(r)
			}
		}
	}
	return m.productOf(z, f, g, -1)
}

// powerOf is for f^n, where n is whole or f is positive.
func (m *Machine) powerOf(z Scalar, f *form, n *big.Rat) *form {
	if f == nil || isLong(n) || f.isConstant() && f.constant.Sign() == 0 {
		return nil
	}
	return m.formOfProduct(z, m.raised(m.factored(f, !n.IsInt()), n))
}

// exponentialOf turns a sum into a product of powers.
func (m *Machine) exponentialOf(z Scalar, f *form) *form {
	if f == nil {
		return nil
	}
	exponential := func(of *form) *atom { return m.intern(keyOf("exp", of), atom{expOf: of, positive: true}) }
	factors := scaled([]term{{exponential(m.constantForm(big.NewRat(1, 1))), big.NewRat(1, 1)}}, f.constant)
	for _, t := range f.terms {
		base := t.atom.logOf
		if base == nil {
			base = exponential(m.single(t.atom))
		}
		factors = merged(factors, []term{{base, t.by}})
	}
	return m.formOfProduct(z, product{big.NewRat(1, 1), factors})
}

// logarithmOf turns a product into a sum. As the result is finite, f is positive.
func (m *Machine) logarithmOf(f *form) *form {
	if f == nil {
		return nil
	}
	sum := m.constantForm(new(big.Rat))
	for _, t := range m.raised(m.factored(f, true), big.NewRat(1, 1)).factors {
		log := t.atom.expOf
		if log == nil {
			a := atom{logOf: t.atom}
			if t.atom.value != nil {
				a.value = elem.Log(m.Context, new(ball.Real), t.atom.value, m.Prec)
			}
			if t.atom.kind == algebraic {
				a.kind, a.measure = logarithm, t.atom.measure
			}
			log = m.single(m.intern(keyOf("log", m.single(t.atom)), a))
		}
		sum = sumOf(sum, log.times(t.by))
	}
	return sum
}

// pi is the angle whose e^(2i·π) is 1.
func (m *Machine) pi() *atom {
	if known := m.Prover.atoms[piKey]; known != nil {
		return known
	}
	return m.intern([]byte(piKey), atom{kind: angle, value: elem.Pi(m.Context, new(ball.Real), m.Prec)})
}

// piKey is no key of keyOf, whose first byte is a length.
const piKey = "\x00pi"

// withI adds the imaginary unit, e^(2i·π/4), to a measure's field.
func (m *Machine) withI(s measure) measure {
	return s.times(measureOfProduct([]term{{m.pi(), big.NewRat(1, 4)}}))
}

// angleOf is for the angle θ of x + iy ≠ 0, where e^(2iθ) = (x + iy)/(x − iy).
func (m *Machine) angleOf(z Scalar, x, y *form) *form {
	if !x.allOf(algebraic) || !y.allOf(algebraic) {
		return nil
	}
	point := m.withI(measureOfSum(x.constant, x.terms).times(measureOfSum(y.constant, y.terms)))
	point.height++
	return m.single(m.intern(keyOf("angle", x, y), atom{kind: angle, measure: point.times(point), value: m.AsBall(z)}))
}

// sineOf is for sin(f + quarters·π/2). With w = e^(if), that is (w − 1/w)/2i or (w + 1/w)/2.
func (m *Machine) sineOf(z Scalar, f *form, quarters int) *form {
	if f == nil {
		return nil
	}
	a := atom{value: m.AsBall(z)}
	if f.isAngle() {
		w := measureOfProduct(scaled(f.terms, big.NewRat(1, 2)))
		if a.kind, a.measure = algebraic, w.times(w); quarters == 0 {
			a.measure = m.withI(a.measure)
		}
		a.measure.height += 2 // one for the sum, and one for the half
	}
	return m.single(m.intern(append(keyOf("sine", f), byte(quarters)), a))
}
