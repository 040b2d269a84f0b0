package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/lastdigit-go/lastdigit/expr"

	"github.com/lastdigit-go/lastdigit"
)

// show prints a result, an error or both. It fails only if it cannot write.
func (a *app) show(from origin, printed *expr.Result, failure error) (err error) {
	switch {
	case a.flags.json && (printed != nil || failure != nil):
		encoder := json.NewEncoder(a.out)
		encoder.SetEscapeHTML(false)
		err = encoder.Encode(newRecord(from, printed, failure))
	case printed != nil:
		err = a.println(printed.String())
	}
	if failure != nil {
		a.report(from, failure)
	}
	return err
}

// report explains err on standard error, and sets the exit status.
func (a *app) report(from origin, err error) {
	place := "lastdigit: "
	if from.file != "" {
		place += fmt.Sprintf("%s: line %d: ", from.file, from.line)
	}
	if errors.Is(err, context.Canceled) {
		err = errors.New("interrupted")
	}
	a.warnf("%s%s\n", place, message(err))
	if located, ok := errors.AsType[*expr.Error](err); ok {
		a.warnf("%s", caret(located))
	}
	if errors.Is(err, expr.ErrWorkingDigits) {
		a.warnf("A larger --working-digits allows that.\n")
	}
	if !errors.Is(err, lastdigit.ErrUndecided) {
		a.status = exitFailed
		return
	}
	a.warnf("If it is only very close, a larger --working-digits will decide it.\n")
	if a.status == 0 {
		a.status = exitUndecided
	}
}

// caret shows the text around an error, and points at the place.
func caret(e *expr.Error) string {
	at := offset(e)
	const reach = 60 // bytes
	start, end := max(0, at-reach), min(len(e.Source), at+reach)
	for start < at && !utf8.RuneStart(e.Source[start]) {
		start++
	}
	for end < len(e.Source) && end > at && !utf8.RuneStart(e.Source[end]) {
		end--
	}
	before, after := visible(e.Source[start:at]), visible(e.Source[at:end])
	if start > 0 {
		before = "…" + before
	}
	if end < len(e.Source) {
		after += "…"
	}
	return fmt.Sprintf("  %s%s\n  %s^\n", before, after, strings.Repeat(" ", utf8.RuneCountInString(before)))
}

// offset returns the place of an error in bytes.
func offset(e *expr.Error) int {
	column := 0
	for at := range e.Source {
		if column++; column == e.Column {
			return at
		}
	}
	return len(e.Source)
}

// A record is a line of --json output. Numbers are strings, which keeps their digits.
type record struct {
	Expression string `json:"expression"`
	Line       int    `json:"line,omitempty"`
	Status     string `json:"status"`
	Result     string `json:"result,omitempty"`
	Re         *part  `json:"re,omitempty"`
	Im         *part  `json:"im,omitempty"`
	Error      string `json:"error,omitempty"`
	Column     int    `json:"column,omitempty"`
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
