package main

import "github.com/lastdigit-go/lastdigit/expr"

// parse reads an expression that a command was given.
func (a *app) parse(text string) (*expr.Expr, error) { return expr.Parse(text) }
