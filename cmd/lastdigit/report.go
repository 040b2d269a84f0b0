package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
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
		r := newRecord(from, printed, failure)
		r.Warnings, a.warnings = a.warnings, nil
		err = encoder.Encode(r)
	case printed != nil:
		err = a.println(printed.String())
	}
	if failure != nil {
		a.report(from, failure)
	}
	if errors.Is(failure, lastdigit.ErrUndecided) {
		a.warnf("%s", a.wayOut(printed))
	}
	return err
}

// wayOut says how to get an answer if an undecided value is just what it seems to be.
func (a *app) wayOut(printed *expr.Result) string {
	if printed == nil || printed.Re.Radius == "inf" {
		return ""
	}
	format, doubtful := a.session.Format, printed.Re
	if printed.Im.Radius != "" {
		doubtful = printed.Im
	}
	switch isNearest := format.Mode == big.ToNearestEven || format.Mode == big.ToNearestAway; {
	case !strings.ContainsAny(doubtful.Radius, "e@") && !strings.HasPrefix(doubtful.Radius, "0.0"):
		return "" // a jump, which no format hides
	case doubtful.Digits == "0" && !format.Fixed && isNearest:
		return "If it may be exactly 0, --decimals N prints it to N places.\n"
	case doubtful.Digits == "0" && !format.Fixed:
		return "If it may be exactly 0, --decimals N with --round nearest prints it to N places.\n"
	case isNearest:
		return "If it may be exactly a tie, one digit more prints it.\n"
	}
	return "If it may be exactly on the boundary, --round nearest prints it.\n"
}

// warn writes warnings, and keeps them for the next JSON record.
func (a *app) warn(from origin, warnings []string) {
	const mostKept = 100
	for _, warning := range warnings {
		a.warnf("%swarning: %s\n", from.place(), warning)
		if a.flags.json && len(a.warnings) < mostKept {
			a.warnings = append(a.warnings, warning)
		}
	}
}

func (from origin) place() string {
	if from.file == "" {
		return "lastdigit: "
	}
	return fmt.Sprintf("lastdigit: %s: line %d: ", from.file, from.line)
}

// report explains err on standard error, and sets the exit status.
func (a *app) report(from origin, err error) {
	if errors.Is(err, context.Canceled) {
		err = errors.New("interrupted")
	}
	a.warnf("%s%s\n", from.place(), message(err))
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
