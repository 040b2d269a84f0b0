package eval

import (
	"slices"
	"strings"
)

// A Table holds the built-in functions. It never changes.
type Table struct {
	Groups []Group
	byName map[string][]*Function
}

// A Group is a section of the table.
type Group struct {
	Title     string
	Functions []Function
}

// NewTable indexes the groups and the operators, which have no help and so stay
// out of listings and messages.
func NewTable(groups []Group, operators []Function) *Table {
	t := &Table{Groups: groups, byName: make(map[string][]*Function, 512)}
	for _, group := range append(slices.Clip(groups), Group{Functions: operators}) {
		for i := range group.Functions {
			f := &group.Functions[i]
			t.byName[f.Name] = append(t.byName[f.Name], f)
			for _, alias := range f.Aliases {
				alias = strings.ToLower(alias)
				t.byName[alias] = append(t.byName[alias], f)
			}
		}
	}
	return t
}

// Lookup returns the entries with the given name or alias, in any letter case.
// The caller must not change them.
func (t *Table) Lookup(name string) []*Function { return t.byName[strings.ToLower(name)] }

// Find returns the entry of that name that takes so many arguments, or nil.
func (t *Table) Find(name string, arguments int) *Function {
	for _, f := range t.Lookup(name) {
		if f.Takes(arguments) {
			return f
		}
	}
	return nil
}

// Names returns every name and alias, sorted and in lower case.
func (t *Table) Names() []string {
	var names []string
	for name, entries := range t.byName {
		if entries[0].Help != "" {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}
