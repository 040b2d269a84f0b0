package radix

import (
	"fmt"
	"math/big"
	"math/bits"
	"strings"
	"unicode/utf8"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/word"
	"github.com/lastdigit-go/lastdigit/radix/internal/decimal"
)

// A scanner reads the pieces of math/big's number syntax.
type scanner struct {
	job         *job.Job
	text        string
	at          int
	base        int
	underscores bool // allowed between digits, and after a base prefix
	prefixed    bool // the next character follows a base prefix
}

// newScanner reads the sign and, for base 0, the base prefix.
func newScanner(j *job.Job, text string, base int) (s *scanner, neg bool) {
	s = &scanner{job: j, text: text, base: base, underscores: base == 0}
	neg = s.accept("+-") == '-'
	if !j.Hold(int64(len(text))) { // a copy without the underscores or the point
		s.at = len(text)
	}
	switch base {
	case 0:
		s.base = 10
		if rest := text[s.at:]; len(rest) >= 2 && rest[0] == '0' {
			if i := strings.IndexByte("bBoOxX", rest[1]); i >= 0 {
				s.base, s.at, s.prefixed = [...]int{2, 8, 16}[i/2], s.at+2, true
			}
		}
	case 2, 8, 10, 16:
	default:
		j.FailDomain(fmt.Sprintf("base %d is not 0, 2, 8, 10 or 16", base))
		s.base = 10
	}
	return s, neg
}

// accept consumes and returns the next character if it is in set, and else returns 0.
func (s *scanner) accept(set string) byte {
	if s.at == len(s.text) || strings.IndexByte(set, s.text[s.at]) < 0 {
		return 0
	}
	s.at++
	return s.text[s.at-1]
}

func digitValue(b byte) int {
	switch lower := b | 0x20; {
	case '0' <= b && b <= '9':
		return int(b - '0')
	case 'a' <= lower && lower <= 'f':
		return int(lower-'a') + 10
	}
	return 16
}

// digits consumes a run of digits, possibly empty, and returns it without underscores.
func (s *scanner) digits(base int) string {
	isDigit := func(i int) bool { return i < len(s.text) && digitValue(s.text[i]) < base }
	start := s.at
	for isDigit(s.at) || (s.underscores && isDigit(s.at+1) && s.text[s.at] == '_' && (s.at > start || s.prefixed)) {
		s.at++
	}
	s.prefixed = false
	return strings.ReplaceAll(s.text[start:s.at], "_", "")
}

// require fails the job, naming the next character, unless ok.
func (s *scanner) require(ok bool) {
	switch r, _ := utf8.DecodeRuneInString(s.text[s.at:]); {
	case ok:
	case s.at == len(s.text):
		s.job.FailDomain("the text ends where a digit is needed")
	default:
		s.job.FailDomain(fmt.Sprintf("unexpected %q at byte %d", r, s.at+1))
	}
}

// value converts digits in the scanner's base.
func (s *scanner) value(digits string) *big.Int {
	if s.base == 10 {
		return decimal.ParseDigits(s.job, new(big.Int), digits)
	}
	digits = strings.TrimLeft(digits, "0")
	width := s.digitBits()
	if !s.job.Fits(int64(len(digits)) * int64(width)) {
		return new(big.Int)
	}
	w := make([]big.Word, len(digits)*width/word.Bits+2)
	for i := range len(digits) {
		d, at := big.Word(digitValue(digits[len(digits)-1-i])), uint(i*width)
		w[at/word.Bits] |= d << (at % word.Bits)
		w[at/word.Bits+1] |= d >> (word.Bits - at%word.Bits)
	}
	return new(big.Int).SetBits(w)
}

// digitBits returns the width of a digit in a base that is a power of two.
func (s *scanner) digitBits() int { return bits.TrailingZeros(uint(s.base)) }
