package main

import (
	"errors"
	"unicode/utf8"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/expr"
)

// A record is a line of --json output. Numbers are strings, which keeps their digits.
type record struct {
	Expression string   `json:"expression"`
	Line       int      `json:"line,omitempty"`
	Status     string   `json:"status"`
	Result     string   `json:"result,omitempty"`
	Re         *part    `json:"re,omitempty"`
	Im         *part    `json:"im,omitempty"`
	Error      string   `json:"error,omitempty"`
	Column     int      `json:"column,omitempty"`
	Warnings   []string `json:"warnings,omitempty"`
}

type part struct {
	Digits string `json:"value"`
	Radius string `json:"radius,omitempty"`
	Exact  bool   `json:"exact"`
}

func newPart(p expr.Part) *part {
	if p.Digits == "" {
		return nil
	}
	return (*part)(&p)
}

func newRecord(from origin, printed *expr.Result, failure error) record {
	start, end := 0, len(from.text)
	if s := from.statement; s != nil {
		start, end = s.Span()
	}
	r := record{Expression: from.text[start:end], Line: from.line, Status: "ok"}
	if printed != nil {
		r.Result, r.Re, r.Im = printed.String(), newPart(printed.Re), newPart(printed.Im)
	}
	if failure == nil {
		return r
	}
	if r.Status, r.Error = "error", message(failure); errors.Is(failure, lastdigit.ErrUndecided) {
		r.Status = "undecided"
	}
	if located, ok := errors.AsType[*expr.Error](failure); ok && located.Source == from.text && offset(located) >= start {
		r.Error, r.Column = located.Message, utf8.RuneCountInString(from.text[start:offset(located)])+1
	}
	return r
}
