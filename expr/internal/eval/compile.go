package eval

import (
	"fmt"
	"maps"
	"math/bits"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/lastdigit-go/lastdigit/expr/internal/number"
	"github.com/lastdigit-go/lastdigit/expr/internal/syntax"
)

type opcode uint8

const (
	opAdd opcode = iota
	opSub
	opMul
	opQuo
	opNeg
	opShift  // x·2^n
	opAddInt // x + n
	opMulInt // x·n
	opQuoInt // x/n
	opPowInt // x^n
	opCopy
	opCall
	opJump       // to step n
	opJumpIfZero // x
)

// A step sets register z from the registers x and y, or from args.
type step struct {
	op       opcode
	z, x, y  int
	n        int64
	function *Function
	args     []int
}

// A constant is a term that depends on no input, and the register that holds it.
type constant struct {
	in       *frame
	term     *term
	register int
}

// A Program is a formula as steps on ball registers, the first of which are its
// inputs. It is safe for concurrent use.
type Program struct {
	steps     []step
	inputs    int
	size      int // the number of registers
	result    int
	constants []constant

	folded atomic.Pointer[[]*folded]
	pool   sync.Pool // of *registers
}

// A site is a formula, or one inlined call of a definition.
type site struct {
	in      *frame
	locals  []int    // the registers of those that are not constants, or −1
	varying localSet // those that are not
}

type compiler struct {
	*Program
	loop      *term          // whose index is the input; nil if variables are
	known     map[string]int // the registers of what is computed on every path so far, by a key
	fixed     map[string]int // likewise for constants, which are there on any path
	spellings map[string]int // short keys for constant terms
	inlined   []*body        // the definitions that the step at hand is in
	guarded   int            // how many branches the step at hand is in
	visits    int
	depth     int
	failed    bool
}

func newCompiler(inputs int) *compiler {
	return &compiler{Program: &Program{inputs: inputs, size: inputs}, known: map[string]int{}, fixed: map[string]int{}, spellings: map[string]int{}}
}

// Compile returns f, which it takes over, as a program of so many inputs, or nil if
// f needs more than balls.
func Compile(f *Formula, inputs int) *Program {
	if f.IsText() || f.rounded || f.fraction {
		return nil
	}
	c := newCompiler(inputs)
	return c.finish(c.variable(f))
}

// compileLoop returns the term of a loop as a program of its index.
func compileLoop(in *frame, loop *term) *Program {
	c := newCompiler(1)
	c.loop = loop
	at := site{in, slices.Repeat([]int{-1}, len(in.locals)), only(loop.index)}
	at.locals[loop.index-1] = 0
	return c.finish(c.term(at, loop.args[0]))
}

func (c *compiler) finish(result int) *Program {
	if c.result = result; c.failed {
		return nil
	}
	return c.Program
}

func (c *compiler) register() int {
	c.size++
	c.failed = c.failed || c.size > maxProgramSteps
	return c.size - 1
}

func (c *compiler) variable(f *Formula) int {
	if f.input > 0 {
		return f.input - 1
	}
	key := fmt.Sprintf("%p", f)
	if !f.open {
		return c.constant(key, &frame{formula: f}, nil)
	}
	if _, ok := c.known[key]; !ok {
		// As in a Formula, a local value's fault counts even if only a branch not taken names it.
		at := site{in: &frame{formula: f, locals: make([]number.Value, f.locals)}}
		for i := range f.uses {
			c.term(at, &term{variable: i + 1})
		}
		c.known[key] = c.term(at, f.root)
	}
	return c.known[key]
}

// constant returns the register of a term, or with a nil t that of the whole formula.
func (c *compiler) constant(key string, in *frame, t *term) int {
	if _, ok := c.fixed[key]; !ok {
		c.fixed[key] = c.register()
		c.constants = append(c.constants, constant{in, t, c.fixed[key]})
	}
	return c.fixed[key]
}

func (c *compiler) term(at site, t *term) int {
	c.visits++
	c.depth++
	defer func() { c.depth-- }()
	switch c.failed = c.failed || c.visits > 4*maxProgramSteps || c.depth > syntax.MaxDepth()/2; {
	case c.failed:
		return 0
	case t.variable > 0 && c.loop == nil:
		return c.variable(at.in.formula.uses[t.variable-1])
	case t.local > 0 && at.locals[t.local-1] >= 0:
		return at.locals[t.local-1]
	case len(t.args) == 0 && t.body == nil, c.guarded == 0 && t.locals&at.varying == 0 && (c.loop != nil || !t.open):
		// In a branch only leaves are folded, as anything more might fail.
		return c.constant(strconv.Itoa(c.spell(at, t)), at.in, t)
	case t.body != nil:
		inner := site{&frame{formula: at.in.formula, locals: make([]number.Value, t.body.locals), calls: at.in.calls, depth: at.in.depth, levels: at.in.levels}, make([]int, t.body.locals), ^localSet(0)}
		for i, arg := range t.args {
			inner.locals[i] = c.term(at, arg)
		}
		// Both arms of a branch are compiled, so a recursion would never end.
		c.failed = c.failed || slices.Contains(c.inlined, t.body)
		c.inlined = append(c.inlined, t.body)
		defer func() { c.inlined = c.inlined[:len(c.inlined)-1] }()
		return c.term(inner, t.body.root)
	case t.function.Control == Branch:
		return c.branch(at, t)
	}
	return c.call(at, t)
}

// spell returns a number that constant terms share if they are written alike.
func (c *compiler) spell(at site, t *term) int {
	key := t.node.Text
	if t.node.Kind != syntax.Number {
		key = fmt.Sprintf("%p %p %d", t.function, t.body, t.index)
	}
	if t.variable > 0 || t.local > 0 {
		key = fmt.Sprintf("%p %d %d", at.in, t.variable, t.local)
	}
	if c.visits++; c.visits > 4*maxProgramSteps {
		c.failed = true
		return 0
	}
	for _, arg := range t.args {
		key += " " + strconv.Itoa(c.spell(at, arg))
	}
	if c.spellings[key] == 0 {
		c.spellings[key] = len(c.spellings) + 1
	}
	return c.spellings[key]
}

// emit appends a step, unless an equal one has run on every path to here.
func (c *compiler) emit(s step) int {
	if (s.op == opAdd || s.op == opMul) && s.x > s.y {
		s.x, s.y = s.y, s.x
	}
	key := fmt.Sprintf("%d %d %d %d %p %v", s.op, s.x, s.y, s.n, s.function, s.args)
	if _, ok := c.known[key]; !ok {
		s.z = c.register()
		c.steps, c.known[key] = append(c.steps, s), s.z
	}
	return c.known[key]
}

// smallInteger returns t's value if it is written as an integer other than 0, of at most nine digits.
func smallInteger(t *term) (n int64, ok bool) {
	if t.function != nil && t.function.Name == "-" && len(t.args) == 1 {
		n, ok = smallInteger(t.args[0])
		return -n, ok
	}
	if t.node.Kind != syntax.Number || len(t.node.Text) > 9 {
		return 0, false
	}
	n, err := strconv.ParseInt(t.node.Text, 10, 64)
	return n, err == nil && n != 0
}

func (c *compiler) call(at site, t *term) int {
	f := t.function
	if f.Help == "" && len(t.args) == 2 {
		left, right := t.args[0], t.args[1]
		if _, ok := smallInteger(left); ok && (f.Name == "*" || f.Name == "+") {
			left, right = right, left
		}
		if n, ok := smallInteger(right); ok && len(f.Name) == 1 && strings.ContainsAny(f.Name, "+-*/^") {
			return c.emit(withInteger(f.Name, c.term(at, left), n))
		}
		if i := strings.Index("+-*/", f.Name); i >= 0 {
			return c.emit(step{op: opAdd + opcode(i), x: c.term(at, left), y: c.term(at, right)})
		}
	}
	if f.Name == "-" {
		return c.emit(step{op: opNeg, x: c.term(at, t.args[0])})
	}
	if f.Direct == 0 {
		c.failed = true
		return 0
	}
	s := step{op: opCall, function: f}
	for _, arg := range t.args {
		s.args = append(s.args, c.term(at, arg))
	}
	return c.emit(s)
}

func withInteger(operator string, x int, n int64) step {
	switch isPowerOfTwo := n > 0 && n&(n-1) == 0; {
	case operator == "+":
		return step{op: opAddInt, x: x, n: n}
	case operator == "-":
		return step{op: opAddInt, x: x, n: -n}
	case operator == "^" && n == 2:
		return step{op: opMul, x: x, y: x}
	case operator == "^":
		return step{op: opPowInt, x: x, n: n}
	case operator == "*" && isPowerOfTwo:
		return step{op: opShift, x: x, n: int64(bits.TrailingZeros64(uint64(n)))}
	case operator == "*":
		return step{op: opMulInt, x: x, n: n}
	case isPowerOfTwo:
		return step{op: opShift, x: x, n: -int64(bits.TrailingZeros64(uint64(n)))}
	}
	return step{op: opQuoInt, x: x, n: n}
}

// branch compiles if(c, a, b) to jumps. What one arm computes, nothing outside it may use.
func (c *compiler) branch(at site, t *term) int {
	condition, z := c.term(at, t.args[0]), c.register()
	c.guarded++
	defer func() { c.guarded-- }()
	arm := func(jump step, t *term) (from int) {
		from, before := len(c.steps), c.known
		c.steps, c.known = append(c.steps, jump), maps.Clone(before)
		c.visits += len(before) / 64
		value := c.term(at, t)
		c.steps, c.known = append(c.steps, step{op: opCopy, z: z, x: value}), before
		return from
	}
	test := arm(step{op: opJumpIfZero, x: condition}, t.args[1])
	skip := arm(step{op: opJump}, t.args[2])
	c.steps[test].n, c.steps[skip].n = int64(skip+1), int64(len(c.steps))
	return z
}
