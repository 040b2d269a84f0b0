package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/lastdigit-go/lastdigit/expr"

	"github.com/lastdigit-go/lastdigit"
)

// An origin says where a line came from.
type origin struct {
	file string // empty for an argument or a prompt
	line int
	text string

	statement *expr.Statement // the one under way, if the line has several
}

// errQuit ends the input early, and is no fault.
var errQuit = errors.New("quit")

// calculate is the root command. It returns only errors that end the run.
func (a *app) calculate(expressions []string) (err error) {
	defer func() {
		if errors.Is(err, errQuit) {
			err = nil
		}
	}()
	files := a.flags.files
	if len(files) == 0 && len(expressions) == 0 {
		if isTerminal(a.in) && isTerminal(a.out) {
			return a.interact()
		}
		files = []string{"-"}
	}
	if slices.ContainsFunc(expressions, func(e string) bool { return len(e) == 1 && strings.ContainsAny(e, "+-*/^=") }) && len(expressions) > 1 {
		return fmt.Errorf("each argument is an expression of its own; quote the whole, as in '%s'", abridge(strings.Join(expressions, " ")))
	}
	for _, file := range files {
		if err := a.readFile(file); err != nil {
			return err
		}
	}
	for _, text := range expressions {
		if strings.TrimFunc(text, isSpace) == "" {
			a.report(origin{}, errors.New("the expression is empty"))
		} else if err := a.execute(context.Background(), origin{text: text}); err != nil {
			return err
		}
	}
	return nil
}

// execute runs one line and reports its faults.
func (a *app) execute(ctx context.Context, from origin) error {
	if handled, err := a.command(ctx, from); handled {
		return err
	}
	statements, err := expr.Statements(from.text)
	if err != nil {
		return a.show(from, nil, err)
	}
	for _, statement := range statements {
		if len(statements) > 1 {
			from.statement = &statement
		}
		printed, failure := a.evaluate(ctx, from, statement)
		if err := a.show(from, printed, failure); err != nil {
			return err
		}
		if failure != nil && (printed == nil || !errors.Is(failure, lastdigit.ErrUndecided)) {
			break
		}
	}
	return nil
}

// evaluate returns what a statement prints, if anything. An undecided value
// or an unfinished factorization comes with an error.
func (a *app) evaluate(ctx context.Context, from origin, s expr.Statement) (*expr.Result, error) {
	if strings.EqualFold(s.Target(), "digits") {
		start, _ := s.Span()
		return nil, &expr.Error{
			Source: from.text, Column: utf8.RuneCountInString(from.text[:start]) + 1,
			Message: "digits is a command, on a line of its own: digits 50", Err: lastdigit.ErrDomain,
		}
	}
	var result expr.Result
	err := a.compute(ctx, func(opts ...lastdigit.Option) (err error) {
		result, err = a.session.Exec(s, opts...)
		return err
	})
	a.warn(from, result.Warnings)
	if result.Re.Digits == "" && result.Text == "" {
		return nil, err
	}
	return &result, err
}
