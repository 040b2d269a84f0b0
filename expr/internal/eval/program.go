package eval

import (
	"errors"
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// folded holds a program's constants at one precision.
type folded struct {
	prec   int
	values []ball.Complex // nil if some constant has no finite value
}

// registers is the scratch space of one run.
type registers struct {
	store     []ball.Complex
	constants *folded // those in the store
	isComplex bool    // some register has had an imaginary part
	reals     []*ball.Real
	complexes []*ball.Complex
	power     big.Int
}

// IsConstant reports whether the program has no steps to save: all its work is in a constant.
func (p *Program) IsConstant() bool { return len(p.steps) == 0 && p.result >= p.inputs }

// fits reports whether the program is worth its memory at prec bits.
func (p *Program) fits(j *job.Job, prec int) bool {
	const registerBytes = 256
	bytes := int64(p.size+keptPrecisions*len(p.constants)) * int64(registerBytes+prec/4)
	return prec <= MaxProgramBits && int64(prec) <= j.MaxBits()/8 && (j.MaxMemory() == 0 || bytes <= j.MaxMemory()/4)
}

// Run has load set each input, works at prec bits, and lends use a ball around the
// formula's value. It reports false, and leaves the matter to a [Formula], unless every
// step is a plain one with a finite result.
func (p *Program) Run(c *ball.Context, prec int, load func(i int, x *ball.Complex) bool, use func(x *ball.Complex)) bool {
	j := job.Of(c)
	if !p.fits(j, prec) || j.Stopped() {
		return false
	}
	constants := p.constantsAt(c, prec)
	if constants == nil {
		return false
	}
	regs := p.registers(constants)
	ok := true
	for i := 0; i < p.inputs && ok; i++ {
		ok = load(i, &regs.store[i]) && regs.admit(&regs.store[i])
	}
	if ok = ok && p.run(c, regs, prec) && !j.Failed(); ok {
		use(&regs.store[p.result])
	}
	p.pool.Put(regs)
	return ok
}

// constantsAt returns the constants for a precision, or nil. They depend on nothing else,
// so that a result is the same whatever is kept.
func (p *Program) constantsAt(c *ball.Context, prec int) *folded {
	prec = (prec + 63) &^ 63
	var kept []*folded
	if list := p.folded.Load(); list != nil {
		kept = *list
	}
	for _, f := range kept {
		if f.prec == prec && f.values != nil {
			return f
		} else if f.prec == prec {
			return nil
		}
	}
	return p.foldAt(c, prec, kept)
}

// foldAt evaluates the constants, and keeps them before those of other precisions.
func (p *Program) foldAt(c *ball.Context, prec int, others []*folded) *folded {
	// Failures stay in a context of their own, as a Formula may yet succeed.
	own := ball.NewContext(job.Of(c).AsOption())
	defer own.Close()
	f := &folded{prec: prec}
	once(own, prec, func(r *run, m number.Machine) number.Value {
		copies := map[*Formula]*Formula{}
		f.values = p.fold(m, func(k constant) number.Value {
			formula := k.in.formula.copy(copies)
			if k.term == nil {
				r.update(m, formula)
				return formula.value
			}
			for _, variable := range formula.uses {
				if !variable.open {
					r.update(m, variable)
				}
			}
			return r.evaluate(m, &frame{formula: formula, locals: slices.Clone(k.in.locals), calls: new(calls)}, k.term).value
		})
		return number.Value{}
	})
	if err := own.Err(); err != nil && !errors.Is(err, lastdigit.ErrDomain) {
		return nil // another call may have more time or room
	}
	kept := append([]*folded{f}, others[:min(len(others), keptPrecisions-1)]...)
	if p.folded.Store(&kept); f.values == nil {
		return nil
	}
	return f
}

// fold returns balls for the constants, or nil if some has none.
func (p *Program) fold(m number.Machine, evaluate func(k constant) number.Value) []ball.Complex {
	values := make([]ball.Complex, len(p.constants))
	for i, k := range p.constants {
		v := evaluate(k)
		if m.Job.Failed() || !v.IsFinite() || v.IsAstronomical() {
			return nil
		}
		values[i].Round(m.AsComplex(v), m.Prec)
	}
	return values
}

func (p *Program) registers(constants *folded) *registers {
	regs, _ := p.pool.Get().(*registers)
	if regs == nil {
		regs = &registers{store: make([]ball.Complex, p.size)}
	}
	if regs.constants != constants {
		regs.constants = constants
		for i, k := range p.constants {
			regs.admit(regs.store[k.register].Set(&constants.values[i]))
		}
	}
	return regs
}

// run reports whether every step has a finite result.
func (p *Program) run(c *ball.Context, regs *registers, prec int) bool {
	for i := 0; i < len(p.steps); i++ {
		s := &p.steps[i]
		z, x, y := &regs.store[s.z], &regs.store[s.x], &regs.store[s.y]
		switch {
		case s.op < opCall && !regs.isComplex:
			if !realStep(c, &z.Re, &x.Re, &y.Re, s, &regs.power, prec).IsFinite() {
				return false
			}
			continue
		case s.op == opJump || s.op == opJumpIfZero && x.IsZero():
			i = int(s.n) - 1
			continue
		case s.op == opJumpIfZero && x.ContainsZero():
			return false
		case s.op == opJumpIfZero:
			continue
		case s.op == opCall:
			if !regs.call(c, z, s, prec) {
				return false
			}
		case x.Im.IsZero() && (s.op > opQuo || y.Im.IsZero()):
			realStep(c, &z.Re, &x.Re, &y.Re, s, &regs.power, prec)
			makeReal(z)
		default:
			arithmetic(c, z, x, y, s, &regs.power, prec)
		}
		if !regs.admit(z) {
			return false
		}
	}
	return true
}

// admit notes a value that has entered a register, and reports whether it is finite.
func (regs *registers) admit(x *ball.Complex) bool {
	if x.Im.IsZero() {
		return x.Re.IsFinite()
	}
	regs.isComplex = true
	return x.IsFinite()
}

// realStep spares the commonest steps the indirect calls of generic code.
func realStep(c *ball.Context, z, x, y *ball.Real, s *step, power *big.Int, prec int) *ball.Real {
	switch s.op {
	case opAdd:
		return z.Add(c, x, y, prec)
	case opSub:
		return z.Sub(c, x, y, prec)
	case opMul:
		return z.Mul(c, x, y, prec)
	case opQuo:
		return z.Quo(c, x, y, prec)
	case opShift:
		return z.Mul2Exp(x, s.n)
	case opAddInt:
		return z.AddInt64(c, x, s.n, prec)
	}
	arithmetic(c, z, x, y, s, power, prec)
	return z
}

func makeReal(z *ball.Complex) {
	if !z.Im.IsZero() {
		z.Im.SetInt64(0)
	}
}

func arithmetic[T ball.Number[T]](c *ball.Context, z, x, y T, s *step, power *big.Int, prec int) {
	switch s.op {
	case opAdd:
		z.Add(c, x, y, prec)
	case opSub:
		z.Sub(c, x, y, prec)
	case opMul:
		z.Mul(c, x, y, prec)
	case opQuo:
		z.Quo(c, x, y, prec)
	case opNeg:
		z.Neg(x)
	case opShift:
		z.Mul2Exp(x, s.n)
	case opAddInt:
		z.AddInt64(c, x, s.n, prec)
	case opMulInt:
		z.MulInt64(c, x, s.n, prec)
	case opQuoInt:
		z.QuoInt64(c, x, s.n, prec)
	case opPowInt:
		elem.PowInt(c, z, x, power.SetInt64(s.n), prec)
	default:
		z.Set(x)
	}
}

// call runs a function's ball forms, and reports whether its arguments suit them.
func (regs *registers) call(c *ball.Context, z *ball.Complex, s *step, prec int) bool {
	f, isReal := s.function, true
	regs.reals, regs.complexes = regs.reals[:0], regs.complexes[:0]
	for _, i := range s.args {
		x := &regs.store[i]
		if max(x.Re.MidExp(), x.Re.Rad().Exp()) > f.Direct {
			return false
		}
		if !x.Im.IsZero() {
			// Some functions are defined apart on the real axis.
			if isReal = false; x.Im.ContainsZero() || x.Im.MidExp() > f.Direct {
				return false
			}
		}
		regs.reals, regs.complexes = append(regs.reals, &x.Re), append(regs.complexes, x)
	}
	if isReal && f.Real != nil {
		if f.Real(c, &z.Re, regs.reals, prec); z.Re.IsFinite() {
			makeReal(z)
			return true
		}
	}
	if f.Complex != nil {
		f.Complex(c, z, regs.complexes, prec)
	}
	return f.Complex != nil
}
