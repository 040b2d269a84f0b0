package expr

import (
	"slices"
	"strings"

	"github.com/lastdigit-go/lastdigit/expr/internal/builtin"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
)

// A Function describes a built-in function or constant. Functions may share a
// name if they take different numbers of arguments.
type Function struct {
	Name      string   // in lower case
	Aliases   []string // its other names
	Signature string   // such as "log(x, base)"; a constant's is its name
	Help      string   // one line
	Group     string   // the title of its section in the manual
}

// Functions lists the built-in functions and constants, in the manual's order.
func Functions() []Function {
	var list []Function
	for _, group := range builtin.Table().Groups {
		for _, f := range group.Functions {
			list = append(list, Function{f.Name, slices.Clone(f.Aliases), f.Signature(), f.Help, group.Title})
		}
	}
	return list
}

// Lookup returns the functions with a name or an alias, in any letter case. If
// there is none, the error offers a name that is spelled nearly the same.
func Lookup(name string) ([]Function, error) {
	same := func(other string) bool { return strings.EqualFold(name, other) }
	list := slices.DeleteFunc(Functions(), func(f Function) bool { return !same(f.Name) && !slices.ContainsFunc(f.Aliases, same) })
	if len(list) == 0 {
		return nil, public("Lookup", unknownName(name))
	}
	return list, nil
}

type unknownName string

func (e unknownName) Error() string { return eval.Unknown(string(e), builtin.Table().Names()) }
func (unknownName) Unwrap() error   { return lastdigit.ErrDomain }
