// Package syntax turns the calculator's text into trees. It knows no function
// and no value.
package syntax

import (
	"fmt"
	"runtime"
	"unicode/utf8"
)

// MaxDepth returns the deepest nesting of brackets, signs and powers. In
// WebAssembly recursion uses the host's stack, which is small and cannot grow.
func MaxDepth() int {
	if runtime.GOARCH == "wasm" {
		return 250
	}
	return 10_000
}

const (
	// MaxBytes is the longest text.
	MaxBytes = 1 << 28
	// MaxTokens is the most numbers, names and operators in one text.
	MaxTokens = 4_000_000
)

// A Kind is a sort of node.
type Kind uint8

// The kinds of node.
const (
	Number Kind = iota // Text is a literal; see [Split]
	Name               // Text is a constant or a variable
	Call               // Text is a function or an operator
)

// A Node is an expression. Trees never change once parsed.
type Node struct {
	Kind     Kind
	Text     string // in lower case, unless a number
	Spelling string // a name as it was typed; empty for an operator
	Offset   int    // in bytes
	Args     []*Node
}

// A Statement is an expression, an assignment or a definition.
type Statement struct {
	Source string
	Target *Node // a Name, a Call whose arguments are the parameters, or nil
	Expr   *Node

	Start, End int // its bytes in Source
}

// An Error is a fault at a place in the text.
type Error struct {
	Source  string
	Offset  int // in bytes
	Message string
	Err     error // its kind
}

// Column counts characters from 1.
func (e *Error) Column() int { return utf8.RuneCountInString(e.Source[:e.Offset]) + 1 }

func (e *Error) Error() string { return fmt.Sprintf("column %d: %s", e.Column(), e.Message) }

func (e *Error) Unwrap() error { return e.Err }

// Abridge shortens a piece of the text for a message.
func Abridge(text string) string {
	const keep = 40
	if len(text) <= keep {
		return text
	}
	end := keep
	for end > 0 && !utf8.RuneStart(text[end]) {
		end--
	}
	return text[:end] + "…"
}
