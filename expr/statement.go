package expr

import (
	"github.com/lastdigit-go/lastdigit/expr/internal/builtin"
	"github.com/lastdigit-go/lastdigit/expr/internal/syntax"
)

// A Statement is an expression, an assignment or a definition, ready for [Session.Exec].
type Statement struct{ parsed syntax.Statement }

// Statements reads text whose statements are separated by semicolons. Blanks and
// comments hold none.
func Statements(text string) ([]Statement, error) {
	parsed, err := builtin.Table().Grammar().Parse(text)
	list := make([]Statement, len(parsed))
	for i, s := range parsed {
		list[i].parsed = s
	}
	return list, public("Statements", err)
}

// Span returns the bytes of the text that hold the statement.
func (s Statement) Span() (start, end int) { return s.parsed.Start, s.parsed.End }

// Target returns the name that the statement assigns to or defines, or "".
func (s Statement) Target() string {
	if s.parsed.Target == nil {
		return ""
	}
	return s.parsed.Target.Spelling
}
