package eval

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lastdigit-go/lastdigit/expr/internal/syntax"
)

// A warning is for text that has a meaning here, but likely another one to its writer.

func (b *binder) warn(format string, args ...any) {
	const most = 8
	if message := fmt.Sprintf(format, args...); len(b.notes.Warnings) < most && !slices.Contains(b.notes.Warnings, message) {
		b.notes.Warnings = append(b.notes.Warnings, message)
	}
}

// checkSpelling warns if one text spells a variable in two ways.
func (b *binder) checkSpelling(n *syntax.Node, bound string, variable *Formula) {
	first, seen := b.notes.spelled[variable]
	if !seen {
		if first = n.Spelling; variable.source == *b.source && n.Text != "ans" {
			first = bound
		}
		if b.notes.spelled == nil {
			b.notes.spelled = map[*Formula]string{}
		}
		b.notes.spelled[variable] = first
	}
	if first != n.Spelling {
		b.warn("%s and %s are one variable here, as only %s has a value; write that for both",
			syntax.Abridge(first), syntax.Abridge(n.Spelling), syntax.Abridge(bound))
	}
}

// checkSetting warns of an assignment that another calculator takes as a setting.
func (b *binder) checkSetting(s syntax.Statement) {
	const inTheCalculator = "%s is an ordinary variable here; %s"
	switch name := s.Target.Text; {
	case strings.Contains(strings.ToLower(s.Source[s.End:min(len(s.Source), s.End+1000)]), name):
		// The text goes on to use it.
	case name == "scale" || name == "decimals":
		b.warn(inTheCalculator, name, "for places after the point, write round(x, n), or use --decimals N or the command decimals N")
	case name == "obase":
		b.warn(inTheCalculator, name, "to print in another base, use --base N or the command base N")
	case name == "ibase":
		b.warn(inTheCalculator, name, "for a number in another base, write 0xff, 0o17 or 0b101")
	}
}

// checkBrackets warns of a call in Mathematica's spelling, where that means something else.
func (b *binder) checkBrackets(n *syntax.Node, f *Function) {
	if len(n.Args) != 2 || n.Spelling == "" || !strings.HasPrefix(strings.TrimLeftFunc((*b.source)[n.Offset+len(n.Spelling):], syntax.IsSpace), "[") {
		return
	}
	if f.Name == "log" && n.Text == "log" {
		b.warn("%s[a, b] is the logarithm of a to the base b here; for the base a, write log(b, a)", n.Spelling)
	}
}

// checkCommas warns of a comma that looks like a part of a number: one before three
// digits that start with 0, or one without the space that another has.
func (b *binder) checkCommas(n *syntax.Node) {
	var joined *syntax.Node
	spaced, grouped := false, false
	for i := 1; i < len(n.Args) && !grouped; i++ {
		next := b.afterDigitAndComma(n.Args[i])
		if next != nil {
			whole := len(next.Text) - len(strings.TrimLeft(next.Text, "0123456789"))
			joined, grouped = next, whole == 3 && next.Text[0] == '0'
		}
		spaced = spaced || next == nil && n.Args[i].Kind == syntax.Number && strings.HasSuffix((*b.source)[:n.Args[i].Offset], ", ")
	}
	if joined == nil || !spaced && !grouped {
		return
	}
	before := (*b.source)[:joined.Offset-1]
	left, right := syntax.Abridge(before[len(strings.TrimRight(before, "0123456789")):]), syntax.Abridge(joined.Text)
	if grouped {
		b.warn("%s,%s is two arguments here; for one number, write %[1]s_%[2]s or %[1]s.%[2]s", left, right)
	} else {
		b.warn("%s,%s is two arguments here; for one number, write %[1]s.%[2]s or %[1]s%[2]s", left, right)
	}
}
