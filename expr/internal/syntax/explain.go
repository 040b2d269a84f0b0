package syntax

import (
	"slices"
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
	case t.kind == superscript || strings.ContainsAny(t.text, "*/^!)];,=<>°"):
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
		if number := groupedNumber(p.source[last.offset:]); strings.Count(number, ",") > 1 {
			p.fail(t.offset, "commas do not group digits; write %s", Abridge(strings.ReplaceAll(number, ",", "_")))
		}
		if len(digits) == 3 {
			p.fail(t.offset, "a decimal comma or a thousands separator? Write %s.%s or %[1]s_%[2]s", left, digits)
		}
		p.fail(t.offset, "a decimal comma? Write %s.%s; commas only separate a function's arguments", left, digits)
	case p.at("|"):
		p.fail(t.offset, "write bitor(x, y) for the bits that are in either")
	case p.at(","):
		p.fail(t.offset, "commas only separate a function's arguments")
	case afterNumber && touches && t.text[0] == '.':
		p.fail(t.offset, "a number has at most one decimal point, before its exponent; group digits as in 1_000_000")
	case afterNumber && touches && t.text[0] == '_':
		p.fail(t.offset, "an underscore in a number goes between two digits")
	case afterNumber && touches && t.kind == number:
		p.fail(t.offset, "%q cannot continue the number %s", right, left)
	case afterNumber && t.kind == number && fractionAt(p.source[t.offset:]) != "":
		p.fail(t.offset, "a mixed number needs its sign; write (%s+%s)", left, Abridge(fractionAt(p.source[t.offset:])))
	case afterNumber && t.kind == number && len(digitRun(t.text, 10)) == 3:
		p.fail(t.offset, "two numbers in a row; group digits as %s_%s, or put an operator between them", left, right)
	case afterNumber && t.kind == number:
		p.fail(t.offset, "two numbers in a row; put an operator between them")
	case last.kind == name && p.isFunction(last.text) && (t.kind == number || t.kind == name):
		p.fail(t.offset, "%s needs parentheses; write %[1]s(%s)%s", left, right, inDegrees(last, t))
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
		p.fail(t.offset, "= assigns to one name, as in x = 2; to compare, write ==")
	case "|":
		p.fail(t.offset, "write abs(x) for an absolute value")
	case "&":
		p.fail(t.offset, "write bitand(x, y) for the bits that are in both")
	case "~":
		p.fail(t.offset, "write bitnot(x) for the complement")
	case "'", "’":
		p.fail(t.offset, "unexpected %q; group digits as in 1_000_000", t.text)
	}
	if !utf8.ValidString(t.text) {
		p.fail(t.offset, "the byte %#x is not UTF-8; save the text as UTF-8 or UTF-16", t.text)
	}
	p.fail(t.offset, "unexpected %q", t.text)
}

func (p *parser) isFunction(name string) bool { return p.IsFunction != nil && p.IsFunction(name) }

// checkPowerOfFunction explains sin^2(x), once the name is read.
func (p *parser) checkPowerOfFunction(function token) {
	exponent, rest := p.token.text, p.source[p.token.end:]
	if p.at("^") {
		rest = strings.TrimLeft(rest, " ")
		digits := strings.TrimPrefix(rest, "-")
		exponent = rest[:len(rest)-len(digits)+len(digitRun(digits, 10))]
		rest = rest[len(exponent):]
	} else if p.token.kind != superscript {
		return
	}
	if strings.Trim(exponent, "-") == "" || !strings.HasPrefix(strings.TrimLeft(rest, " "), "(") || !p.isFunction(function.text) {
		return
	}
	name := p.spelling(function)
	if exponent == "-1" && p.isFunction("a"+function.text) {
		p.fail(p.token.offset, "write a%s(x) for the inverse function, or 1/%[1]s(x)", function.text)
	}
	p.fail(p.token.offset, "the power goes after the argument; write %s(x)^%s", name, Abridge(exponent))
}

// inDegrees offers the degree sign for a number after a trigonometric function.
func inDegrees(function, argument token) string {
	if argument.kind != number || !slices.Contains([]string{"sin", "cos", "tan", "cot", "sec", "csc"}, function.text) {
		return ""
	}
	return ", or " + function.text + "(" + Abridge(argument.text) + "°) for degrees"
}

// groupedNumber returns the number such as 1,000,000 that starts s.
func groupedNumber(s string) string {
	n := len(digitRun(s, 10))
	for strings.HasPrefix(s[n:], ",") && len(digitRun(s[n+1:], 10)) == 3 {
		n += len(",000")
	}
	return s[:n]
}

// fractionAt returns the fraction such as 1/2 that starts s, if any.
func fractionAt(s string) string {
	num := digitRun(s, 10)
	if rest, ok := strings.CutPrefix(s[len(num):], "/"); ok && digitRun(rest, 10) != "" && (len(num) != 3 || len(digitRun(rest, 10)) >= 3 && num[0] != '0') {
		return num + "/" + digitRun(rest, 10)
	}
	return ""
}
