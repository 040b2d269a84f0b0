package syntax

import (
	"fmt"
	"strings"

	"github.com/lastdigit-go/lastdigit"
)

type parser struct {
	source          string
	token, previous token
	tokens, depth   int
	err             *Error
}

// Parse reads statements separated by semicolons. Blanks and comments hold none.
func Parse(source string) ([]Statement, error) {
	p := parser{source: source}
	if len(source) > MaxBytes {
		p.failAs(lastdigit.ErrLimit, 0, "the expression is longer than %d bytes", MaxBytes)
	}
	var statements []Statement
	for p.advance(); p.token.kind != end; {
		if !p.accept(";") {
			statements = append(statements, p.statement())
		}
	}
	if p.err != nil {
		return nil, p.err
	}
	return statements, nil
}

// ParseExpr reads exactly one expression.
func ParseExpr(source string) (Statement, error) {
	statements, err := Parse(source)
	switch {
	case err != nil:
		return Statement{}, err
	case len(statements) == 0:
		return Statement{}, &Error{source, 0, "the expression is empty", lastdigit.ErrDomain}
	case statements[0].Target != nil:
		return Statement{}, &Error{source, statements[0].Target.Offset, "expected an expression, not an assignment", lastdigit.ErrDomain}
	case len(statements) > 1:
		return Statement{}, &Error{source, statements[1].Expr.Offset, "expected only one expression", lastdigit.ErrDomain}
	}
	return statements[0], nil
}

func (p *parser) fail(offset int, format string, args ...any) {
	p.failAs(lastdigit.ErrDomain, offset, format, args...)
}

func (p *parser) failAs(kind error, offset int, format string, args ...any) {
	if p.err == nil {
		p.err = &Error{p.source, offset, fmt.Sprintf(format, args...), kind}
	}
	p.token.kind = end
}

func (p *parser) at(text string) bool { return p.token.kind == symbol && p.token.text == text }

func (p *parser) accept(text string) bool {
	if !p.at(text) {
		return false
	}
	p.advance()
	return true
}

func call(function string, offset int, args ...*Node) *Node {
	return &Node{Call, function, offset, args}
}

func (p *parser) statement() Statement {
	s := Statement{Source: p.source, Start: p.token.offset}
	if s.Expr = p.sum(); s.Expr.Kind == Name && p.accept("=") {
		s.Target, s.Expr = s.Expr, p.sum()
	}
	if p.token.kind != end && !p.at(";") {
		p.failAfterOperand()
	}
	s.End = p.previous.end
	return s
}

func (p *parser) sum() *Node     { return p.chain("+", "-", "0", (*parser).product) }
func (p *parser) product() *Node { return p.chain("*", "/", "1", (*parser).signed) }

// chain reads operands joined by an operator or its inverse.
func (p *parser) chain(operator, inverse, identity string, operand func(*parser) *Node) *Node {
	first := operand(p)
	var links []*Node // each still lacks its left operand
	for p.at(operator) || p.at(inverse) {
		t := p.token
		p.advance()
		links = append(links, call(t.text, t.offset, nil, operand(p)))
	}
	return join(first, links, operator, identity)
}

// shortChain is the most operators that are applied strictly from left to right.
const shortChain = 16

// join balances long chains, so that trees stay shallow and a growing exact
// result is not passed through every link. Both orders have the same value.
func join(first *Node, links []*Node, operator, identity string) *Node {
	if len(links) <= shortChain {
		for _, link := range links {
			link.Args[0], first = first, link
		}
		return first
	}
	half := len(links) / 2
	offset := links[half].Offset
	right := join(&Node{Kind: Number, Text: identity, Offset: offset}, links[half:], operator, identity)
	return call(operator, offset, join(first, links[:half], operator, identity), right)
}

// signed reads a power with any signs before it. All nesting passes through here.
func (p *parser) signed() *Node {
	defer func() { p.depth-- }()
	p.nest()
	t := p.token
	switch {
	case p.accept("+"):
		return p.signed()
	case p.accept("-"):
		return call("-", t.offset, p.signed())
	case p.accept("√"):
		return call("sqrt", t.offset, p.signed())
	case p.accept("∛"):
		return call("cbrt", t.offset, p.signed())
	}
	base := p.postfix()
	if t = p.token; p.accept("^") {
		return call("^", t.offset, base, p.signed())
	}
	return base
}

func (p *parser) nest() {
	if p.depth++; p.depth > MaxDepth() {
		p.failAs(lastdigit.ErrLimit, p.token.offset, "the expression is nested more than %d deep", MaxDepth())
	}
}

func (p *parser) postfix() *Node {
	defer func(depth int) { p.depth = depth }(p.depth)
	for n := p.operand(); ; p.advance() {
		switch t := p.token; {
		case p.previous.text == "!!" && p.previous.end == t.offset && (p.at("!") || p.at("!!")):
			p.fail(t.offset, "!!! is ambiguous; write (n!!)! or (n!)!!")
		case p.at("!"):
			n = call("factorial", t.offset, n)
		case p.at("!!"):
			n = call("doublefactorial", t.offset, n)
		case t.kind == superscript:
			digits, negative := strings.CutPrefix(t.text, "-")
			exponent := &Node{Kind: Number, Text: digits, Offset: t.offset}
			if negative {
				exponent = call("-", t.offset, exponent)
			}
			n = call("^", t.offset, n, exponent)
		default:
			return n
		}
		p.nest()
	}
}

func (p *parser) operand() *Node {
	t := p.token
	switch {
	case t.kind == number:
		p.advance()
		return &Node{Kind: Number, Text: t.text, Offset: t.offset}
	case t.kind == name:
		if p.advance(); p.atOpening() {
			return call(t.text, t.offset, p.arguments()...)
		}
		return &Node{Kind: Name, Text: t.text, Offset: t.offset}
	case p.atOpening():
		p.advance()
		n := p.sum()
		p.closeBracket(t)
		return n
	}
	p.failForOperand()
	return &Node{Kind: Number, Text: "0"}
}

func (p *parser) atOpening() bool { return p.at("(") || p.at("[") }

func closing(opening token) string {
	if opening.text == "[" {
		return "]"
	}
	return ")"
}

func (p *parser) arguments() (args []*Node) {
	opening := p.token
	p.advance()
	for more := !p.at(closing(opening)); more; more = p.accept(",") {
		args = append(args, p.sum())
	}
	p.closeBracket(opening)
	return args
}

func (p *parser) closeBracket(opening token) {
	switch {
	case p.accept(closing(opening)):
	case p.at(";") && strings.Contains(p.source[p.token.end:], closing(opening)):
		p.fail(p.token.offset, "a semicolon inside parentheses; separate arguments with commas")
	case p.token.kind == end || p.at(";") || p.at(")") || p.at("]"):
		p.fail(opening.offset, "unmatched parenthesis: this %q has no %q", opening.text, closing(opening))
	default:
		p.failAfterOperand()
	}
}
