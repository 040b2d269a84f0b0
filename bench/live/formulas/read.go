package formulas

import (
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"github.com/lastdigit-go/lastdigit/expr"
)

var (
	decimalNumber = regexp.MustCompile(`^([-+]?)(\d+)(?:\.(\d+))?(?:e([-+]\d+))?`)
	otherNumber   = regexp.MustCompile(`^([-+]?)([0-9a-z]+)(?:\.([0-9a-z]+))?(?:@([-+]\d+))?`)
)

// A numeral is a printed real number.
type numeral struct {
	value                           *big.Rat
	sign, whole, fraction, exponent string
}

// readNumber reads the number that text starts with.
func readNumber(text string, base int) (x numeral, rest string, err error) {
	m := otherNumber.FindStringSubmatch(text)
	if base == 10 {
		m = decimalNumber.FindStringSubmatch(text)
	}
	if m != nil {
		x = numeral{sign: m[1], whole: m[2], fraction: m[3], exponent: m[4]}
		shift, _ := strconv.Atoi(x.exponent)
		if n, ok := new(big.Int).SetString(x.sign+x.whole+x.fraction, base); ok {
			x.value = new(big.Rat).SetInt(n)
			x.value.Mul(x.value, power(base, shift-len(x.fraction)))
			return x, text[len(m[0]):], nil
		}
	}
	return x, "", fmt.Errorf("%q is no number", text)
}

// readText reads a printed result. A part that is left out, or has another length than was asked for, claims to be exact.
func readText(text string, format expr.Format) (answer, error) {
	a := answer{text: text, parts: [2]*big.Rat{new(big.Rat), new(big.Rat)}, sides: [2]*big.Accuracy{new(big.Exact), new(big.Exact)}}
	unit := "i"
	if format.Base > 18 {
		unit = "*i"
	}
	for unread, isComplex := strings.CutSuffix(text, unit); ; {
		x, rest, err := readNumber(unread, format.Base)
		if err != nil {
			return a, err
		}
		i := 0
		if rest == "" && isComplex {
			i = 1
		}
		hasLength := len(strings.TrimLeft(x.whole+x.fraction, "0")) == format.Digits
		if format.Fixed {
			hasLength = len(x.fraction) == format.Places && x.exponent == ""
		}
		if x.sign == "-" && x.value.Sign() == 0 || rest != "" && !isComplex || !hasLength && (format.Fixed || strings.HasSuffix(x.fraction, "0")) {
			return a, fmt.Errorf("%q is not in the format", text)
		}
		if a.parts[i] = x.value; hasLength {
			a.sides[i] = nil
		}
		if unread = rest; rest == "" {
			return a, nil
		}
	}
}
