// Package formulas compares package expr with Arb on random formulas.
//
// A tree is written in Go's syntax and read by go/parser, so that the reference shares
// nothing with the library. Besides the calculator's functions a tree may call:
//
//	If(c, a, b)     if(c, a, b)
//	raise(x, y)     x^y
//	degrees(x)      x°
//	bang(x)         x!
//	proven(x, y)    x, which equals y by an identity that the manual promises to prove
//	unproven(x, y)  x, which equals y by some other identity
//	pole(x)         x, which is at a pole by an identity that the manual promises to prove
package formulas

import (
	"go/ast"
	"go/parser"
	"go/token"
	"math/big"
	"strings"
)

// A variable has a value without variables: a rational, or else a tree.
type variable struct {
	name string
	tree ast.Expr
	rat  *big.Rat
}

// A definition is a function, or without parameters a local value.
type definition struct {
	name       string
	parameters []string
	body       ast.Expr
}

// A formula is a tree, with all that it refers to.
type formula struct {
	variables   []variable
	definitions []definition
	root        ast.Expr
	families    []string // of the patterns in it
	grid        grid     // on which it may be a tie
}

func mustParse(text string) ast.Expr {
	tree, err := parser.ParseExpr(text)
	if err != nil {
		panic(text + ": " + err.Error())
	}
	return tree
}

// text returns the formula in the calculator's syntax, with the variables' values written in or not.
func (f *formula) text(writeValues bool) string {
	w := writer{}
	if writeValues {
		for _, v := range f.variables {
			w[v.name] = v.tree
		}
	}
	var b strings.Builder
	for _, d := range f.definitions {
		if b.WriteString(d.name); d.parameters != nil {
			b.WriteString("(" + strings.Join(d.parameters, ", ") + ")")
		}
		b.WriteString(" = " + w.write(d.body, 0) + "; ")
	}
	return b.String() + w.write(f.root, 0)
}

// script returns the formula after assignments to its variables.
func (f *formula) script() string {
	var b strings.Builder
	for _, v := range f.variables {
		b.WriteString(v.name + " = " + writer{}.write(v.tree, 0) + "; ")
	}
	return b.String() + f.text(false)
}

// A writer holds the trees to write in the place of names.
type writer map[string]ast.Expr

// How tightly the calculator binds what Go lacks.
const (
	signLevel = token.UnaryPrec + iota
	powerLevel
	suffixLevel
	atomLevel
)

// write brackets a tree only if it binds less tightly than least.
func (w writer) write(tree ast.Expr, least int) string {
	text, level := "", atomLevel
	switch t := ast.Unparen(tree).(type) {
	case *ast.BasicLit:
		text = t.Value
	case *ast.Ident:
		if text = t.Name; w[text] != nil {
			return w.write(w[text], least)
		}
	case *ast.UnaryExpr:
		text, level = "-"+w.write(t.X, powerLevel), signLevel
	case *ast.BinaryExpr:
		level = t.Op.Precedence()
		left, right := level, level+1
		if t.Op == token.SHL || t.Op == token.SHR {
			left, right, level = atomLevel, atomLevel, 0
		} else if level == token.EQL.Precedence() {
			left++
		}
		text = w.write(t.X, left) + " " + t.Op.String() + " " + w.write(t.Y, right)
	case *ast.CallExpr:
		switch name := t.Fun.(*ast.Ident).Name; name {
		case "proven", "unproven", "pole":
			return w.write(t.Args[0], least)
		case "raise":
			text, level = w.write(t.Args[0], suffixLevel)+"^"+w.write(t.Args[1], signLevel), powerLevel
		case "degrees":
			text, level = w.write(t.Args[0], atomLevel)+"°", suffixLevel
		case "bang":
			text, level = w.write(t.Args[0], atomLevel)+"!", suffixLevel
		default:
			args := make([]string, len(t.Args))
			for i, arg := range t.Args {
				args[i] = w.write(arg, 0)
			}
			text = strings.ToLower(name) + "(" + strings.Join(args, ", ") + ")"
		}
	}
	if level < least {
		return "(" + text + ")"
	}
	return text
}
