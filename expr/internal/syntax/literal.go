package syntax

import "strings"

// A Literal is a number's text in pieces, without underscores.
type Literal struct {
	Base            int // 2, 8, 10 or 16
	Whole, Fraction string
	Exponent        string // signed decimal digits: a power of 10 in base 10, else of 2
	Imaginary       bool
}

// Split takes apart the text of a Number node.
func Split(text string) Literal {
	l, _ := scanLiteral(text)
	for _, part := range []*string{&l.Whole, &l.Fraction, &l.Exponent} {
		*part = strings.ReplaceAll(*part, "_", "")
	}
	l.Exponent = strings.Replace(l.Exponent, minusSign, "-", 1)
	return l
}

const minusSign = "−"

// scanLiteral reads the longest number that starts s, and returns its length.
func scanLiteral(s string) (l Literal, n int) {
	l.Base = 10
	marker := byte('e')
	if len(s) > 2 && s[0] == '0' {
		if i := strings.IndexByte("box", lower(s[1])); i >= 0 {
			base := [...]int{2, 8, 16}[i]
			if digitRun(strings.TrimPrefix(s[2:], "."), base) != "" {
				l.Base, marker, n = base, 'p', 2
			}
		}
	}
	l.Whole = digitRun(s[n:], l.Base)
	n += len(l.Whole)
	if strings.HasPrefix(s[n:], ".") {
		l.Fraction = digitRun(s[n+1:], l.Base)
		n += 1 + len(l.Fraction)
	}
	if n < len(s) && lower(s[n]) == marker {
		start := n + 1
		for _, sign := range []string{"+", "-", minusSign} {
			if strings.HasPrefix(s[n+1:], sign) {
				start += len(sign)
			}
		}
		if digits := digitRun(s[start:], 10); digits != "" {
			l.Exponent = s[n+1 : start+len(digits)]
			n = start + len(digits)
		}
	}
	if n < len(s) && (lower(s[n]) == 'i' || lower(s[n]) == 'j') && nameLength(s[n:]) == 1 {
		l.Imaginary = true
		n++
	}
	return l, n
}

// digitRun returns the digits that start s, with single underscores between them.
func digitRun(s string, base int) string {
	n := 0
	for n < len(s) && (isDigit(s[n], base) || n > 0 && s[n] == '_' && n+1 < len(s) && isDigit(s[n+1], base)) {
		n++
	}
	return s[:n]
}

func isDigit(b byte, base int) bool {
	return b >= '0' && int(b-'0') < min(base, 10) || base == 16 && lower(b) >= 'a' && lower(b) <= 'f'
}

func lower(b byte) byte {
	if b >= 'A' && b <= 'Z' {
		return b + 'a' - 'A'
	}
	return b
}
