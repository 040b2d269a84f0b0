package eval

import (
	"maps"
	"slices"
	"strings"

	"github.com/lastdigit-go/lastdigit/expr/internal/syntax"
)

// A Scope gives names their meaning: variables, definitions, and then the table.
type Scope struct {
	Table *Table

	variables   names[*Formula]
	definitions names[*definition]
	allowed     map[*Function]bool // nil for all

	// A scope that several goroutines read lends only copies of its variables.
	shared *Scope
	copies map[*Formula]*Formula
}

// A definition is a user's function: text, whose names are looked up at each use, or Go code.
type definition struct {
	statement syntax.Statement
	function  *Function
}

// names keeps spellings apart, and finds one by another where that is clear.
type names[T any] struct {
	values    map[string]T
	spellings map[string][]string // by the name in lower case
}

func (n *names[T]) set(spelling string, value T) {
	if n.values == nil {
		n.values, n.spellings = map[string]T{}, map[string][]string{}
	}
	if _, known := n.values[spelling]; !known {
		lower := strings.ToLower(spelling)
		n.spellings[lower] = append(slices.Clip(n.spellings[lower]), spelling)
	}
	n.values[spelling] = value
}

// match returns the spellings that a name may mean: its own if that is set, or else all that differ only in case.
func (n *names[T]) match(name *syntax.Node) []string {
	if _, known := n.values[name.Spelling]; known {
		return []string{name.Spelling}
	}
	return n.spellings[name.Text]
}

func (n *names[T]) clone() names[T] { return names[T]{maps.Clone(n.values), maps.Clone(n.spellings)} }

// Set gives a variable its value.
func (s *Scope) Set(name string, f *Formula) { s.variables.set(name, f) }

// Get returns the variable of just that spelling, or nil.
func (s *Scope) Get(name string) *Formula { return s.variables.values[name] }

// Define adds a function written in Go.
func (s *Scope) Define(name string, f *Function) { s.definitions.set(name, &definition{function: f}) }

// Allow adds built-in functions to the only ones that may be used.
func (s *Scope) Allow(functions []*Function) {
	allowed := make(map[*Function]bool, len(s.allowed)+len(functions))
	maps.Copy(allowed, s.allowed)
	for _, f := range functions {
		allowed[f] = true
	}
	s.allowed = allowed
}

// Variables returns the variables' names, sorted.
func (s *Scope) Variables() []string { return slices.Sorted(maps.Keys(s.variables.values)) }

// Definitions returns the user's functions by the spelling of their names: the
// text of each, or its signature if it is Go code.
func (s *Scope) Definitions() map[string]string {
	texts := make(map[string]string, len(s.definitions.values))
	for name, d := range s.definitions.values {
		if texts[name] = d.statement.Source[d.statement.Start:d.statement.End]; d.function != nil {
			texts[name] = d.function.Signature()
		}
	}
	return texts
}

// Snapshot returns the scope as it is now, for any number of goroutines to [Scope.Extend].
func (s *Scope) Snapshot() *Scope {
	snapshot := &Scope{Table: s.Table, variables: s.variables.clone(), definitions: s.definitions.clone(), allowed: s.allowed}
	copies := map[*Formula]*Formula{}
	for name, f := range s.variables.values {
		snapshot.variables.values[name] = f.copy(copies)
	}
	return snapshot
}

// Extend returns a scope of one's own, whose names come before those of the snapshot s.
func (s *Scope) Extend() *Scope { return &Scope{Table: s.Table, allowed: s.allowed, shared: s} }

// variable returns what a name may mean, and the variable if that is clear.
func (s *Scope) variable(name *syntax.Node) (spellings []string, f *Formula) {
	spellings = s.variables.match(name)
	if s.shared != nil && !slices.Contains(spellings, name.Spelling) {
		if outer, f := s.shared.variable(name); len(spellings) == 0 || slices.Contains(outer, name.Spelling) {
			if s.copies == nil {
				s.copies = map[*Formula]*Formula{}
			}
			return outer, f.copy(s.copies)
		}
	}
	if len(spellings) == 1 {
		f = s.variables.values[spellings[0]]
	}
	return spellings, f
}

// definition is the same for a user's function.
func (s *Scope) definition(name *syntax.Node) (spellings []string, d *definition) {
	spellings = s.definitions.match(name)
	if s.shared != nil && !slices.Contains(spellings, name.Spelling) {
		if outer, d := s.shared.definition(name); len(spellings) == 0 || slices.Contains(outer, name.Spelling) {
			return outer, d
		}
	}
	if len(spellings) == 1 {
		d = s.definitions.values[spellings[0]]
	}
	return spellings, d
}

// known returns the names that a message may offer.
func (s *Scope) known() []string {
	own := slices.Concat(s.Variables(), slices.Sorted(maps.Keys(s.definitions.values)))
	if s.shared != nil {
		return append(own, s.shared.known()...)
	}
	return append(own, slices.DeleteFunc(s.Table.Names(), func(name string) bool { return !s.allows(s.Table.Lookup(name)[0]) })...)
}

func (s *Scope) allows(f *Function) bool { return s.allowed == nil || f.Help == "" || s.allowed[f] }

// Grammar returns the grammar whose messages know the table's functions.
func (t *Table) Grammar() syntax.Grammar {
	return syntax.Grammar{IsFunction: func(name string) bool { return t.Lookup(name) != nil && t.Find(name, 0) == nil }}
}
