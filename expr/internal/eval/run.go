package eval

import (
	"errors"
	"math"
	"math/big"
	"sync/atomic"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/syntax"
	"github.com/lastdigit-go/lastdigit/funcs/methods"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Settings are the choices for one evaluation.
type Settings struct {
	Digits int
	Mode   big.RoundingMode
	Exact  bool // print any rational whole
	Ball   bool // print the enclosure

	// WorkingDigits, unless 0, replaces the ceiling on the working precision.
	WorkingDigits int

	methods map[*Function]methods.Method // see Use
}

// A run is one evaluation, over all its attempts.
type run struct {
	Settings
	target int
	span   atomic.Int64 // the most bits from the units digit to a digit of any number met

	// byChance is a call whose value, if an integer, is one only by chance. As the
	// whole expression it prints rounded, like the function's values nearby.
	byChance atomic.Pointer[term]

	partial string // what a Text form had found when it failed

	lost   atomic.Pointer[Call] // the first call of this attempt to come out indeterminate
	failed atomic.Pointer[term] // the first to see the job fail
}

func (r *run) widen(bits float64) {
	for old := r.span.Load(); bits <= maxSpanBits && int64(bits) > old; old = r.span.Load() {
		r.span.CompareAndSwap(old, int64(bits))
	}
}

// note lets the ceiling follow v: cancellation against a number can cost as
// many bits as it is long, large or small.
func (r *run) note(v Value) {
	for _, x := range [...]scalar{v.re, v.im} {
		if !x.isZero() && (x.isExact() || x.ball.Accuracy() > 0) {
			r.widen(math.Abs(x.log2()))
			r.widen(x.size())
		}
	}
}

func (r *run) ceiling() int {
	bits := 2*int64(r.target) + spareBits + spanFactor*r.span.Load()
	if r.WorkingDigits > 0 {
		bits = max(int64(r.target), int64(float64(r.WorkingDigits)*bitsPerDigit))
	}
	return int(min(bits, ball.Exact))
}

func (r *run) machine(c *ball.Context, prec int) machine {
	j := job.Of(c)
	budget := max(exactBits, 4*float64(prec))
	if r.Exact {
		budget = math.Inf(1)
	}
	return machine{Context: c, Job: j, Prec: prec, budget: min(budget, float64(j.MaxBits()))}
}

// discrete returns m with the budget for arguments that must be exact.
func (m machine) discrete() machine {
	m.budget = max(m.budget, float64(min(discreteBits, m.Job.MaxBits())))
	return m
}

// refine evaluates f at rising precisions until accept takes the result; its
// last argument marks the attempt at the ceiling.
func (r *run) refine(c *ball.Context, f *Formula, accept func(m *machine, last bool) bool) error {
	const guardBits = 16
	accepted, reached := false, 0
	err := c.Refine(r.target+guardBits, ball.Exact, func(prec int) bool {
		m := r.machine(c, min(prec, max(r.ceiling(), r.target+4*guardBits)))
		// Splits cost time, and nearly every value is decided without them.
		m.splits = reached > 0
		r.lost.Store(nil)
		if r.update(m, f); m.Job.Failed() {
			return true
		}
		last := m.Prec >= r.ceiling()
		accepted, reached = accept(&m, last), m.Prec
		return accepted || last
	})
	switch {
	case err != nil:
		return r.locate(err)
	case accepted:
		return nil
	}
	return r.undecided(f, reached)
}

// locate ties an error of the library to the term that met it.
func (r *run) locate(err error) error {
	t := r.failed.Load()
	if _, located := errors.AsType[*syntax.Error](err); located || t == nil ||
		!errors.Is(err, lastdigit.ErrDomain) && !errors.Is(err, lastdigit.ErrLimit) {
		return err
	}
	return t.errorf(err, "%v", err)
}

// update brings f's result, and those of its variables, up to m's precision.
func (r *run) update(m machine, f *Formula) {
	if f.root == nil || f.prec >= m.Prec && f.budget >= m.budget && (f.splits || !m.splits) && f.value.isFinite() {
		return
	}
	for _, variable := range f.uses {
		if f.discrete {
			r.update(m.discrete(), variable)
		} else {
			r.update(m, variable)
		}
	}
	result := r.evaluate(m, f.root)
	if m.Job.Failed() {
		return
	}
	if f.result, f.prec, f.budget, f.splits = result, m.Prec, m.budget, m.splits; result.value.IsExact() && !f.IsText() {
		f.root, f.uses = nil, nil
	}
}

func (r *run) evaluate(m machine, t *term) result {
	var got result
	switch {
	case m.Job.Stopped():
		return result{value: Indeterminate()}
	case t.exact != nil:
		got.value = *t.exact
	case t.variable != nil:
		got.value = t.variable.value
	case t.function == nil:
		got.value = m.literal(syntax.Split(t.node.Text))
	default:
		got = r.call(m, t)
	}
	if m.Job.Failed() {
		r.failed.CompareAndSwap(nil, t)
		return result{value: Indeterminate()}
	}
	if r.note(got.value); got.value.IsExact() && (t.function == nil || t.function.Text == nil) {
		t.exact, t.args = &got.value, nil
	}
	return got
}

func (r *run) call(m machine, t *term) result {
	if t.function.needsExactArguments() {
		m = m.discrete()
	}
	c := &Call{machine: m, Args: make([]Value, len(t.args)), run: r, term: t}
	r.evaluateAll(m, t.args, c.Args)
	for _, x := range c.Args {
		if !x.isFinite() {
			return result{value: Indeterminate()}
		}
	}
	defer m.Context.Release(m.Context.Mark())
	got := c.evaluate()
	if !got.value.isFinite() {
		r.lost.CompareAndSwap(nil, c)
	}
	t.tooLong = !got.value.IsExact() && c.givesFraction()
	return got
}

// givesFraction reports whether the call is arithmetic on fractions, of whatever length.
func (c *Call) givesFraction() bool {
	for i, x := range c.Args {
		if !x.IsExact() && !c.term.args[i].isTooLong() {
			return false
		}
	}
	switch c.term.function.Name {
	case "+", "-", "*", "/":
		return true
	case "^", "pow", "factorial", "doublefactorial":
		return c.IsInt(len(c.Args) - 1)
	}
	return false
}

func (t *term) isTooLong() bool {
	return t != nil && (t.tooLong || t.variable != nil && t.variable.root.isTooLong())
}

// evaluateAll evaluates terms into values, side by side where that pays.
func (r *run) evaluateAll(m machine, terms []*term, values []Value) {
	pending := func(t *term) bool { return t.costly && t.exact == nil }
	if m.Prec >= forkBits && len(terms) == 2 && pending(terms[0]) && pending(terms[1]) {
		side := func(i int) func(*ball.Context) {
			return func(c *ball.Context) {
				own := m
				own.Context = c
				values[i] = r.evaluate(own, terms[i]).value
			}
		}
		m.Context.Fork(side(0), side(1))
		return
	}
	for i, t := range terms {
		values[i] = r.evaluate(m, t).value
	}
}
