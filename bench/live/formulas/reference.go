package formulas

import (
	"go/ast"
	"go/token"
	"maps"
	"math/big"
	"strings"
)

// A scope gives values to variables, parameters and indices.
type scope map[string]value

// A reference evaluates a formula by Arb and math/big.
type reference struct {
	*formula
	informed bool // it takes identities at their word; else it knows only what Arb and fractions tell
	globals  scope

	unproven bool            // it has used an identity that the library need not prove
	called   map[string]bool // the functions that gave a value
}

func newReference(f *formula, informed bool) *reference {
	return &reference{formula: f, informed: informed, globals: scope{}, called: map[string]bool{}}
}

// run returns the formula's value. Variables that are already in r.globals keep their values.
func (r *reference) run() value {
	for _, v := range r.variables {
		if _, given := r.globals[v.name]; !given {
			r.globals[v.name] = r.evaluate(v.tree, nil)
		}
	}
	for _, d := range r.definitions {
		if d.parameters == nil {
			if r.globals[d.name] = r.evaluate(d.body, nil); r.globals[d.name].state != finite {
				return r.globals[d.name]
			}
		}
	}
	return r.evaluate(r.root, nil)
}

func (r *reference) evaluate(tree ast.Expr, in scope) value {
	switch t := ast.Unparen(tree).(type) {
	case *ast.BasicLit:
		x, _ := new(big.Rat).SetString(strings.TrimSuffix(t.Value, "i"))
		if t.Kind == token.IMAG {
			return exactly(new(big.Rat), x)
		}
		return rational(x)
	case *ast.Ident:
		for _, s := range []scope{in, r.globals} {
			if v, ok := s[t.Name]; ok {
				return v
			}
		}
		return r.apply(t.Name)
	case *ast.UnaryExpr:
		return r.apply("-", integer(0), r.evaluate(t.X, in))
	case *ast.BinaryExpr:
		return r.apply(t.Op.String(), r.evaluate(t.X, in), r.evaluate(t.Y, in))
	default:
		call := t.(*ast.CallExpr)
		return r.call(call.Fun.(*ast.Ident).Name, call.Args, in)
	}
}

func (r *reference) call(name string, trees []ast.Expr, in scope) value {
	switch name {
	case "If":
		return r.branch(trees, in)
	case "sum":
		return r.loop("+", integer(0), trees, in)
	case "prod":
		return r.loop("*", integer(1), trees, in)
	case "proven", "unproven":
		return r.identity(name == "proven", trees, in)
	case "pole":
		// A wide ball's points move the argument off the pole.
		if v := r.evaluate(trees[0], in); v.state != unknown || !r.informed {
			return v
		}
		return value{state: undefined}
	}
	args := make([]value, len(trees))
	for i, tree := range trees {
		args[i] = r.evaluate(tree, in)
	}
	return r.apply(name, args...)
}

func (r *reference) branch(trees []ast.Expr, in scope) value {
	switch condition := r.evaluate(trees[0], in); {
	case condition.state != finite:
		return condition
	case condition.isZero():
		return r.evaluate(trees[2], in)
	case condition.isNonzero():
		return r.evaluate(trees[1], in)
	}
	return value{state: unknown}
}

func (r *reference) loop(operator string, total value, trees []ast.Expr, in scope) value {
	from, fromOK := r.evaluate(trees[2], in).small()
	to, toOK := r.evaluate(trees[3], in).small()
	if !fromOK || !toOK {
		return value{state: unknown}
	}
	inner := scope{}
	maps.Copy(inner, in)
	for k := from; k <= to && total.state == finite; k++ {
		inner[trees[1].(*ast.Ident).Name] = integer(k)
		total = r.apply(operator, total, r.evaluate(trees[0], inner))
	}
	if to-from >= 26 && total.state == finite {
		r.called["a long loop"] = true
	}
	return total
}

func (r *reference) identity(proven bool, trees []ast.Expr, in scope) value {
	left := r.evaluate(trees[0], in)
	if !r.informed || left.state != finite {
		return left
	}
	right := r.evaluate(trees[1], in)
	if right.state != finite || !left.overlaps(right) {
		panic("a false identity: " + writer{}.write(trees[0], 0) + " in " + r.script())
	}
	r.unproven = r.unproven || !proven
	return right
}

// enter evaluates a definition's body.
func (r *reference) enter(d definition, args []value) value {
	in := scope{}
	for i, name := range d.parameters {
		in[name] = args[i]
	}
	return r.evaluate(d.body, in)
}
