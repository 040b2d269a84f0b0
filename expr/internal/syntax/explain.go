package syntax

import (
	"strings"
	"unicode/utf8"
)

// spelling returns a token as it was typed.
func (p *parser) spelling(t token) string { return Abridge(p.source[t.offset:t.end]) }

// failForOperand explains why the current token cannot start an operand.
func (p *parser) failForOperand() {
	switch t := p.token; {
	case t.kind == end:
		p.fail(t.offset, "the expression ends where a number or a name should follow")
	case t.kind == superscript || strings.ContainsAny(t.text, "*/^!)];,="):
		p.fail(t.offset, "expected a number or a name before %q", p.spelling(t))
	default:
		p.failSymbol()
	}
}

// failAfterOperand explains why the current token cannot follow an operand.
func (p *parser) failAfterOperand() {
	t, last := p.token, p.previous
	left, right := p.spelling(last), p.spelling(t)
	touches := last.end == t.offset
	afterNumber := last.kind == number
	switch {
	case p.at(")") || p.at("]"):
		p.fail(t.offset, "unmatched parenthesis: this %q closes nothing", t.text)
	case p.at(",") && afterNumber && touches && digitRun(p.source[t.end:], 10) != "":
		digits := Abridge(digitRun(p.source[t.end:], 10))
		if len(digits) == 3 {
			p.fail(t.offset, "a decimal comma or a thousands separator? Write %s.%s or %[1]s_%[2]s", left, digits)
		}
		p.fail(t.offset, "a decimal comma? Write %s.%s; commas only separate a function's arguments", left, digits)
	case p.at(","):
		p.fail(t.offset, "commas only separate a function's arguments")
	case afterNumber && touches && t.text[0] == '.':
		p.fail(t.offset, "a number has at most one decimal point, before its exponent; group digits as in 1_000_000")
	case afterNumber && touches && t.text[0] == '_':
		p.fail(t.offset, "an underscore in a number goes between two digits")
	case afterNumber && touches && t.kind == number:
		p.fail(t.offset, "%q cannot continue the number %s", right, left)
	case afterNumber && t.kind == number:
		p.fail(t.offset, "two numbers in a row; group digits as %s_%s, or put an operator between them", left, right)
	case t.kind == name && t.text == "mod" && !touches:
		p.fail(t.offset, "mod is a function; write mod(x, y)")
	case last.kind == name && (t.kind == number || t.kind == name):
		p.fail(t.offset, "an operator or parentheses are missing; write %s*%s or %[1]s(%[2]s)", left, right)
	case afterNumber && t.kind == name && t.text[0] == 'x' && digitRun(t.text[1:], 10) != "":
		p.fail(t.offset, "x does not multiply; write %s*%s", left, right[1:])
	case t.kind == number || t.kind == name || p.atOpening() || p.at("√") || p.at("∛"):
		p.fail(t.offset, "multiplication needs its sign; write %s*%s", left, right)
	default:
		p.failSymbol()
	}
}

// failSymbol explains a symbol that has no meaning here.
func (p *parser) failSymbol() {
	t := p.token
	switch t.text {
	case "%":
		p.fail(t.offset, "%% is ambiguous; write mod(x, y) for a remainder, or x/100 for a percentage")
	case "//":
		p.fail(t.offset, "// is ambiguous; write floor(x/y) for a quotient, or # to start a comment")
	case "=":
		p.fail(t.offset, "= assigns to one name, as in x = 2")
	case "==", "<", ">":
		p.fail(t.offset, "there are no comparisons; look at the sign of a difference")
	case "|":
		p.fail(t.offset, "write abs(x) for an absolute value")
	case "°":
		p.fail(t.offset, "angles are in radians; write x*pi/180 for x degrees")
	case "'", "’":
		p.fail(t.offset, "unexpected %q; group digits as in 1_000_000", t.text)
	}
	if !utf8.ValidString(t.text) {
		p.fail(t.offset, "the byte %#x is not UTF-8; save the text as UTF-8 or UTF-16", t.text)
	}
	p.fail(t.offset, "unexpected %q", t.text)
}
