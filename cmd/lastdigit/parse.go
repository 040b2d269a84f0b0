package main

import (
	"slices"

	"github.com/lastdigit-go/lastdigit/expr"
)

// parse reads an expression that a command was given.
func (a *app) parse(text string) (*expr.Expr, error) { return a.session.Parse(text) }

// mentions reports whether an expression names a variable, whatever value the session has for it.
func mentions(text, variable string) bool {
	e, _ := expr.Parse(text)
	return slices.Contains(e.Variables(), variable)
}
