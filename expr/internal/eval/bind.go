package eval

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/expr/internal/syntax"
)

// A Scope maps names, in lower case, to variables.
type Scope map[string]*Formula

// A Formula is an expression with its names resolved. It holds on to the
// variables as they were, and remembers what it has computed, so it belongs to
// one goroutine.
type Formula struct {
	root     *term      // nil once the value is final
	uses     []*Formula // its variables
	discrete bool       // some variable is wanted exactly
	rounded  bool       // the expression is N(…)
	fraction bool       // the value prints as p/q
	digits   *Formula   // N's second argument, or nil

	result
	prec   int // of the result
	budget float64
	splits bool
}

// Fixed returns the formula whose value is v at every precision.
func Fixed(v Value) *Formula { return &Formula{result: result{value: v}} }

// IsText reports whether f gives text, which no other formula can use.
func (f *Formula) IsText() bool {
	return f.root != nil && f.root.function != nil && f.root.function.Text != nil
}

// A term is a node with its name resolved: a literal, a variable or a call.
type term struct {
	node     *syntax.Node
	source   *string
	variable *Formula
	function *Function
	args     []*term
	costly   bool   // it calls more than the four operations
	exact    *Value // its value, once that is known exactly
	tooLong  bool   // its value is a fraction, but one that only a ball could hold
}

type binder struct {
	scope   Scope
	source  string
	formula *Formula
	err     error
}

// Bind resolves the names of a statement's expression, and checks its calls.
func (s Scope) Bind(statement syntax.Statement) (*Formula, error) {
	b := &binder{scope: s, source: statement.Source, formula: new(Formula)}
	n := statement.Expr
	if n.Kind == syntax.Call && n.Text == "n" && (len(n.Args) == 1 || len(n.Args) == 2) {
		if b.formula.rounded = true; len(n.Args) == 2 {
			b.formula.digits, b.err = s.Bind(syntax.Statement{Source: b.source, Expr: &syntax.Node{
				Kind: syntax.Call, Text: digitsOperator, Offset: n.Args[1].Offset, Args: n.Args[1:],
			}})
		}
		n = n.Args[0]
	}
	if b.formula.root = b.bind(n, false); b.err != nil {
		return nil, b.err
	}
	if f := b.formula.root.function; f != nil {
		b.formula.fraction = f.Fraction && !b.formula.rounded
	}
	return b.formula, nil
}

// Assignable returns an error if name, in lower case, cannot be a variable's.
func Assignable(name string) error {
	if slices.ContainsFunc(Lookup(name), func(f *Function) bool { return f.takes(0) }) {
		return fmt.Errorf("%s is a constant; choose another name for the variable", name)
	}
	return nil
}

func (b *binder) fail(n *syntax.Node, format string, args ...any) {
	if b.err == nil {
		b.err = &syntax.Error{Source: b.source, Offset: n.Offset, Message: fmt.Sprintf(format, args...), Err: lastdigit.ErrDomain}
	}
}

func (b *binder) bind(n *syntax.Node, discrete bool) *term {
	t := &term{node: n, source: &b.source}
	if n.Kind == syntax.Number || b.err != nil {
		return t
	}
	if t.variable = b.scope[n.Text]; t.variable != nil && n.Kind == syntax.Name {
		b.formula.uses = append(b.formula.uses, t.variable)
		b.formula.discrete = b.formula.discrete || discrete
		return t
	}
	name, args := n.Text, n.Args
	if name == "^" && args[0].Kind == syntax.Name && args[0].Text == "e" {
		name, args = "exp", args[1:]
	}
	entries := table()[name]
	i := slices.IndexFunc(entries, func(f *Function) bool { return f.takes(len(args)) })
	if i < 0 {
		b.failCall(n, entries)
		return t
	}
	t.variable, t.function = nil, entries[i]
	t.costly = !strings.ContainsAny(name, "+-*/")
	for _, arg := range args {
		bound := b.bind(arg, discrete || t.function.needsExactArguments())
		if bound.function != nil && bound.function.Text != nil {
			b.fail(arg, "%s gives no single number, so it must be the whole expression", bound.function.Name)
		}
		t.args, t.costly = append(t.args, bound), t.costly || bound.costly
	}
	return t
}

// failCall explains why none of the entries suits n.
func (b *binder) failCall(n *syntax.Node, entries []*Function) {
	name := syntax.Abridge(n.Text)
	var signatures []string
	for _, f := range entries {
		signatures = append(signatures, f.Signature())
	}
	usage := strings.Join(signatures, " or ")
	switch {
	case len(entries) == 0 && b.scope[n.Text] != nil || len(entries) == 1 && entries[0].takes(0):
		b.fail(n, "%s is not a function; to multiply, write %[1]s*(…)", name)
	case len(entries) == 0 && n.Text == "ans":
		b.fail(n, "ans has no value yet")
	case len(entries) == 0:
		b.fail(n, "unknown name %q%s", name, Suggest(n.Text, append(slices.Sorted(maps.Keys(b.scope)), Names()...)))
	case n.Kind == syntax.Name:
		b.fail(n, "%s is a function; write %s", name, usage)
	case b.hasDecimalComma(n):
		b.fail(n, "wrong argument count for %s: %d given. If that is a decimal comma, write a point", usage, len(n.Args))
	default:
		b.fail(n, "wrong argument count for %s: %d given", usage, len(n.Args))
	}
}

// hasDecimalComma reports whether a number in the call follows a digit and a comma.
func (b *binder) hasDecimalComma(n *syntax.Node) bool {
	for _, arg := range n.Args {
		for len(arg.Args) > 0 && arg.Args[0].Offset < arg.Offset {
			arg = arg.Args[0]
		}
		if at := arg.Offset; arg.Kind == syntax.Number && b.source[at-1] == ',' && unicode.IsDigit(rune(b.source[at-2])) {
			return true
		}
	}
	return false
}

// OfConstant returns the formula that calls f, which takes no argument.
func OfConstant(f *Function) *Formula {
	return &Formula{root: &term{node: new(syntax.Node), source: new(string), function: f}}
}
