package number

import (
	"encoding/binary"
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit/ball"
)

// A form writes a real number as a rational plus rational multiples of atoms. Equal
// atoms cancel by themselves, and prove.go finds the other relations among them.
// Forms never change. A nil form says nothing, and operations pass it on.
type form struct {
	owner    *Prover
	constant *big.Rat
	terms    []term // by rising id
}

// A term is a multiple of an atom or, among factors, a power of one.
type term struct {
	atom *atom
	by   *big.Rat // not 0
}

type kind uint8

const (
	opaque    kind = iota // nothing is known but its identity
	algebraic             // the measure is the atom's
	logarithm             // the measure is that of e^atom
	angle                 // the measure is that of e^(2i·atom)
)

// An atom is one real number.
type atom struct {
	id       int
	kind     kind
	measure  measure
	value    *ball.Real // may be nil if the kind is opaque
	positive bool
	tried    bool // a rational value has been sought

	// At most one of these says what the atom is.
	equals  *form  // a whole form, which serves as a factor
	factors []term // a product of powers of other atoms, whole ones unless they are positive
	expOf   *form  // e to an atom, or to 1
	logOf   *atom
}

// A Prover holds the atoms of one evaluation at one precision. It belongs to one goroutine.
type Prover struct {
	atoms map[string]*atom
	balls map[*ball.Real]*atom
	count int
	spent int64 // bytes of all the atoms and forms made so far

	// Wanted is the most bits that a proof needed and did not have, or 0.
	Wanted float64
}

// NewProver returns a prover without atoms.
func NewProver() *Prover { return &Prover{atoms: map[string]*atom{}, balls: map[*ball.Real]*atom{}} }

// atomBytes estimates the memory of an atom, its value and its key aside.
const atomBytes = 512

// intern returns the atom of the given key, or else a with a new id. The key must
// determine the number.
func (m *Machine) intern(key []byte, a atom) *atom {
	if known := m.Prover.atoms[string(key)]; known != nil {
		return known
	}
	fresh := m.newAtom(a, len(key))
	m.Prover.atoms[string(key)] = fresh
	return fresh
}

func (m *Machine) newAtom(a atom, keyBytes int) *atom {
	bytes := int64(atomBytes + 2*keyBytes + m.Prec/8)
	m.Site.Keep(bytes)
	m.Prover.spent += bytes
	m.Prover.count++
	a.id, a.positive = m.Prover.count, a.positive || a.value != nil && a.value.Sign() > 0
	return &a
}

// proves reports whether z should have a form. An indeterminate z may stand for no
// number at all, so that nothing may be claimed of it.
func (m *Machine) proves(z Scalar) bool {
	return m.Prover != nil && !z.IsExact() && z.IsFinite() && !z.IsAstronomical() && !m.hasSpentAll() && !m.Job.Failed()
}

func (m *Machine) hasSpentAll() bool {
	return m.Prover.count >= mostAtoms || m.Prover.spent >= proofBytes+proofBalls*int64(m.Prec/8)
}

// bytes estimates the memory of f's rationals, which also measures the work on them.
func (f *form) bytes() int64 {
	if f == nil {
		return 0
	}
	bits := bitsOf(f.constant)
	for _, t := range f.terms {
		bits += bitsOf(t.by) + 128
	}
	return int64(bits / 8)
}

func (m *Machine) constantForm(r *big.Rat) *form { return m.newForm(r, nil) }
func (m *Machine) single(a *atom) *form          { return m.multiple(a, big.NewRat(1, 1)) }

func (m *Machine) multiple(a *atom, by *big.Rat) *form {
	return m.newForm(new(big.Rat), []term{{a, by}})
}

func (m *Machine) newForm(constant *big.Rat, terms []term) *form {
	return (&form{m.Prover, constant, terms}).withinLimits()
}

func (f *form) withinLimits() *form {
	if isLong(f.constant) || !fitsForm(f.terms) {
		return nil
	}
	return f
}

func bitsOf(r *big.Rat) int  { return r.Num().BitLen() + r.Denom().BitLen() }
func isLong(r *big.Rat) bool { return bitsOf(r) > formBits }

func fitsForm(terms []term) bool {
	return len(terms) <= formTerms && !slices.ContainsFunc(terms, func(t term) bool { return isLong(t.by) })
}

// formOf returns the form of x. A ball without one becomes an atom.
func (m *Machine) formOf(x Scalar) *form {
	switch {
	case x.form != nil && x.form.owner == m.Prover:
		return x.form
	case x.IsZero():
		return m.constantForm(new(big.Rat))
	case x.IsExact() && x.Size() <= formBits && max(x.Log2(), -x.Log2()) <= formBits:
		if r := m.AsRat(x); r != nil {
			return m.constantForm(r)
		}
	case !x.IsExact() && x.IsFinite() && x.Scale == nil:
		// A scalar's ball stands for one number, and never changes.
		if m.Prover.balls[x.Ball] == nil {
			m.Prover.balls[x.Ball] = m.newAtom(atom{value: x.Ball}, 0)
		}
		return m.single(m.Prover.balls[x.Ball])
	}
	return nil
}

func (f *form) isConstant() bool { return f != nil && len(f.terms) == 0 }

// allOf reports whether each of f's atoms is of the kind.
func (f *form) allOf(k kind) bool {
	return f != nil && !slices.ContainsFunc(f.terms, func(t term) bool { return t.atom.kind != k })
}

// The rationals here are at most formBits long, so big.Rat's own methods serve.

func (f *form) times(r *big.Rat) *form {
	if f == nil {
		return nil
	}
	return (&form{f.owner, new(big.Rat).Mul(f.constant, r), scaled(f.terms, r)}).withinLimits()
}

func (f *form) negated() *form {
	if f == nil {
		return nil
	}
	return f.times(big.NewRat(-1, 1))
}

func sumOf(f, g *form) *form {
	if f == nil || g == nil {
		return nil
	}
	return (&form{f.owner, new(big.Rat).Add(f.constant, g.constant), merged(f.terms, g.terms)}).withinLimits()
}

func scaled(terms []term, r *big.Rat) []term {
	if r.Sign() == 0 {
		return nil
	}
	result := make([]term, len(terms))
	for i, t := range terms {
		result[i] = term{t.atom, new(big.Rat).Mul(t.by, r)}
	}
	return result
}

// merged adds the multiples of like atoms.
func merged(a, b []term) []term {
	result := make([]term, 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0].atom.id < b[0].atom.id:
			result, a = append(result, a[0]), a[1:]
		case a[0].atom.id > b[0].atom.id:
			result, b = append(result, b[0]), b[1:]
		default:
			if by := new(big.Rat).Add(a[0].by, b[0].by); by.Sign() != 0 {
				result = append(result, term{a[0].atom, by})
			}
			a, b = a[1:], b[1:]
		}
	}
	return append(append(result, a...), b...)
}

// keyOf spells a function of some forms, so that no two spell alike.
func keyOf(function string, forms ...*form) []byte {
	key := append(binary.AppendUvarint(nil, uint64(len(function))), function...)
	for _, f := range forms {
		key = binary.AppendUvarint(appendRat(key, f.constant), uint64(len(f.terms)))
		for _, t := range f.terms {
			key = appendRat(binary.AppendUvarint(key, uint64(t.atom.id)), t.by)
		}
	}
	return key
}

func appendRat(key []byte, r *big.Rat) []byte {
	key = append(key, byte(r.Sign()))
	for _, n := range [...]*big.Int{r.Num(), r.Denom()} {
		digits := n.Bytes()
		key = append(binary.AppendUvarint(key, uint64(len(digits))), digits...)
	}
	return key
}

// Identify gives the parts of v that have no form an atom for the named function
// at args, so that two such calls cancel.
func (m *Machine) Identify(v Value, function string, args []Value) Value {
	lacksForm := func(x Scalar) bool { return m.proves(x) && (x.form == nil || x.form.owner != m.Prover) }
	if !lacksForm(v.Re) && !lacksForm(v.Im) {
		return v
	}
	var forms []*form
	for _, x := range args {
		forms = append(forms, m.formOf(x.Re), m.formOf(x.Im))
	}
	if slices.Contains(forms, nil) {
		return v
	}
	for i, part := range [...]*Scalar{&v.Re, &v.Im} {
		if lacksForm(*part) {
			part.form = m.single(m.intern(append(keyOf("call "+function, forms...), byte(i)), atom{value: m.AsBall(*part)}))
		}
	}
	return v
}

// Merge returns what is known of one number from two ways to it: the enclosure v,
// and the one with forms.
func Merge(v, closed Value) Value {
	if !v.IsFinite() {
		return closed
	}
	merge := func(x, closed Scalar) Scalar {
		if closed.IsExact() {
			return closed
		}
		if !x.IsExact() && closed.IsFinite() {
			x.form = closed.form
		}
		return x
	}
	if !closed.IsFinite() {
		return v
	}
	return Value{merge(v.Re, closed.Re), merge(v.Im, closed.Im)}
}

// IsAlgebraic reports whether the prover knows x to be algebraic.
func (m *Machine) IsAlgebraic(x Scalar) bool { return m.Prover != nil && m.formOf(x).allOf(algebraic) }

// IsAngle reports whether the prover knows e^(ix) to be algebraic.
func (m *Machine) IsAngle(x Scalar) bool { return m.Prover != nil && m.formOf(x).isAngle() }

func (f *form) isAngle() bool { return f.allOf(angle) && f.constant.Sign() == 0 }
