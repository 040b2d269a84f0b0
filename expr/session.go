package expr

import (
	"errors"
	"maps"
	"slices"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/expr/internal/syntax"
	"github.com/lastdigit-go/lastdigit/funcs/methods"
)

// A Statement is an expression or an assignment, ready for [Session.Exec].
type Statement struct{ parsed syntax.Statement }

// Statements reads text whose statements are separated by semicolons. Blanks and
// comments hold none.
func Statements(text string) ([]Statement, error) {
	parsed, err := syntax.Parse(text)
	list := make([]Statement, len(parsed))
	for i, s := range parsed {
		list[i].parsed = s
	}
	return list, public("Statements", err)
}

// Span returns the bytes of the text that hold the statement.
func (s Statement) Span() (start, end int) { return s.parsed.Start, s.parsed.End }

// Target returns the name that the statement assigns to, or "".
func (s Statement) Target() string {
	if s.parsed.Target == nil {
		return ""
	}
	return s.parsed.Target.Text
}

// A Session runs statements and keeps their variables, as the calculator does.
// A variable holds a value itself, not its digits, and ans is the last result.
//
// The zero Session is ready for use. It belongs to one goroutine, and must not
// be copied after its first use.
type Session struct {
	Format Format

	// WorkingDigits is as for [Expr.WithWorkingDigits].
	WorkingDigits int

	scope   eval.Scope
	methods []methods.Method
}

// Run executes the statements in text until one fails, and returns the result of
// the last one executed.
func (s *Session) Run(text string, opts ...lastdigit.Option) (r Result, err error) {
	statements, err := syntax.Parse(text)
	for i := 0; i < len(statements) && err == nil; i++ {
		r, err = s.exec(statements[i], opts)
	}
	return r, public("Session.Run", err)
}

// Exec executes one statement. An assignment that fails changes nothing. A result
// can come with an error, as from [Expr.Decimal].
func (s *Session) Exec(statement Statement, opts ...lastdigit.Option) (Result, error) {
	if statement.parsed.Expr == nil {
		return Result{}, public("Session.Exec", domainError("the statement is empty"))
	}
	r, err := s.exec(statement.parsed, opts)
	return r, public("Session.Exec", err)
}

func (s *Session) exec(statement syntax.Statement, opts []lastdigit.Option) (Result, error) {
	if s.scope == nil {
		s.scope = eval.Scope{}
	}
	formula, err := s.scope.Bind(statement)
	if err != nil {
		return Result{}, err
	}
	if statement.Target != nil {
		return Result{}, s.assign(statement, formula, opts)
	}
	printed, err := formula.Print(s.settings(), opts...)
	if printed != (eval.Printed{}) && !formula.IsText() {
		s.scope["ans"] = formula
	}
	return resultOf(printed), err
}

func (s *Session) assign(statement syntax.Statement, formula *eval.Formula, opts []lastdigit.Option) error {
	name := statement.Target.Text
	err := eval.Assignable(name)
	if formula.IsText() {
		err = errors.New("a variable holds a single number")
	}
	if err != nil {
		return &syntax.Error{Source: statement.Source, Offset: statement.Target.Offset, Message: err.Error(), Err: lastdigit.ErrDomain}
	}
	if err = formula.Check(s.settings(), opts...); err == nil {
		s.scope[name] = formula
	}
	return err
}

func (s *Session) settings() eval.Settings {
	settings := s.Format.settings()
	settings.WorkingDigits = max(0, min(s.WorkingDigits, MaxDigits))
	for _, m := range s.methods {
		settings.Use(m)
	}
	return settings
}

// Variables returns the names that have a value, sorted.
func (s *Session) Variables() []string { return slices.Sorted(maps.Keys(s.scope)) }

// Use has every call of m's function, by any of its names, run m. The digits are
// the same, and where m cannot reach them that is an error.
func (s *Session) Use(m methods.Method) { s.methods = append(s.methods, m) }
