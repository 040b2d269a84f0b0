package expr

import (
	"errors"
	"fmt"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/expr/internal/syntax"
)

// ErrWorkingDigits is a [lastdigit.ErrLimit] that more working digits would lift.
var ErrWorkingDigits error = eval.CeilingError{}

// An Error is a fault at a place in an expression's text.
type Error struct {
	Column  int // in characters, from 1
	Message string
	Err     error  // the kind of fault
	Source  string // the text that Column counts in, which may be an earlier statement's
}

func (e *Error) Error() string { return fmt.Sprintf("column %d: %s", e.Column, e.Message) }

// Unwrap returns the kind of fault.
func (e *Error) Unwrap() error { return e.Err }

// exported turns a located error into an [Error].
func exported(err error) error {
	if located, ok := errors.AsType[*syntax.Error](err); ok {
		return &Error{located.Column(), located.Message, located.Err, located.Source}
	}
	return err
}

// public prefixes err, if any, with a function's name.
func public(function string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("expr.%s: %w", function, exported(err))
}

func domainError(cause string) error { return fmt.Errorf("%w: %s", lastdigit.ErrDomain, cause) }
