package syntax

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lastdigit-go/lastdigit"
)

type tokenKind uint8

const (
	end tokenKind = iota
	number
	name
	symbol
	superscript // text is the exponent in plain digits
)

type token struct {
	kind        tokenKind
	text        string // a symbol's is its plain spelling
	offset, end int
}

// IsSpace reports whether r is blank, which takes in the invisible marks that
// come along with pasted text.
func IsSpace(r rune) bool {
	switch r {
	case '\uFEFF', '\u200B', '\u200C', '\u200D', '\u200E', '\u200F', '\u2060', '\u202A', '\u202C':
		return true
	}
	return unicode.IsSpace(r)
}

// advance moves to the next token. After a failure every token is the end.
func (p *parser) advance() {
	p.previous = p.token
	rest := strings.TrimLeftFunc(p.source[p.token.end:], IsSpace)
	for strings.HasPrefix(rest, "#") {
		_, rest, _ = strings.Cut(rest, "\n")
		rest = strings.TrimLeftFunc(rest, IsSpace)
	}
	if p.err != nil || rest == "" {
		p.token = token{kind: end, offset: p.previous.end, end: len(p.source)}
		return
	}
	offset := len(p.source) - len(rest)
	kind, text, length := scan(rest)
	p.token = token{kind, text, offset, offset + length}
	if p.tokens++; p.tokens > MaxTokens {
		p.failAs(lastdigit.ErrLimit, offset, "the expression has over %d numbers, names and operators", MaxTokens)
	}
	p.hold(tokenBytes + int64(length))
}

// scan reads the token that starts s.
func scan(s string) (kind tokenKind, text string, length int) {
	if isDigit(s[0], 10) || s[0] == '.' && len(s) > 1 && isDigit(s[1], 10) {
		_, n := scanLiteral(s)
		return number, s[:n], n
	}
	if n := nameLength(s); n > 0 {
		return name, strings.ToLower(s[:n]), n
	}
	if text, n := scanSuperscript(s); n > 0 {
		return superscript, text, n
	}
	if strings.HasPrefix(s, "!==") { // as in 3!==6
		return symbol, "!", 1
	}
	for _, pair := range [...][2]string{
		{"**", "^"}, {":=", "="}, {"!!", "!!"}, {"//", "//"}, {"==", "=="}, {"!=", "!="}, {"<=", "<="}, {">=", ">="}, {"<<", "<<"}, {">>", ">>"},
	} {
		if strings.HasPrefix(s, pair[0]) {
			return symbol, pair[1], 2
		}
	}
	r, n := utf8.DecodeRuneInString(s)
	switch r {
	case '×', '·', '⋅', '∙', '∗':
		return symbol, "*", n
	case '÷', '∕', '⁄':
		return symbol, "/", n
	case '−', '–', '‐', '‑':
		return symbol, "-", n
	case '≤':
		return symbol, "<=", n
	case '≥':
		return symbol, ">=", n
	case '≠':
		return symbol, "!=", n
	}
	return symbol, s[:n], n
}

func nameLength(s string) int {
	for i, r := range s {
		if !unicode.IsLetter(r) && r != '_' && (i == 0 || r < '0' || r > '9') {
			return i
		}
	}
	return len(s)
}

// scanSuperscript reads an exponent such as ⁻¹².
func scanSuperscript(s string) (text string, length int) {
	rest, negative := strings.CutPrefix(s, "⁻")
	var digits []byte
	if negative {
		digits = append(digits, '-')
	}
	for rest != "" && rest[0] >= utf8.RuneSelf {
		const raised = "⁰¹²³⁴⁵⁶⁷⁸⁹"
		r, n := utf8.DecodeRuneInString(rest)
		i := strings.IndexRune(raised, r)
		if i < 0 {
			break
		}
		digits, rest = append(digits, byte('0'+utf8.RuneCountInString(raised[:i]))), rest[n:]
		length = len(s) - len(rest)
	}
	return string(digits), length
}

// IsName reports whether s is one name, and nothing else.
func IsName(s string) bool { return s != "" && nameLength(s) == len(s) }
