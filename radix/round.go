package radix

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/radix/internal/decimal"
)

// A Decimal is the number ±d.ddd…·10^Exp.
type Decimal struct {
	Neg    bool
	Digits []byte // in ASCII, as many as were asked for, the first not '0'; none for zero
	Exp    int64
	Exact  bool // the digits are known to be the whole value
}

// RoundBall rounds the number in x to so many significant digits, and reports
// whether x is narrow enough to decide them. It reports false once c has an error.
func RoundBall(c *ball.Context, x *ball.Real, digits int, mode big.RoundingMode) (d Decimal, decided bool) {
	if !canRound(c, x != nil, digits, mode) {
		return Decimal{}, false
	}
	n, decided := decimal.Round(c, x, digits, mode)
	return Decimal(n), decided
}

// RoundRat is [RoundBall] for a rational, which it always decides unless c has an error.
func RoundRat(c *ball.Context, x *big.Rat, digits int, mode big.RoundingMode) (d Decimal, decided bool) {
	if !canRound(c, x != nil, digits, mode) {
		return Decimal{}, false
	}
	n, decided := decimal.RoundRat(c, x, digits, mode)
	return Decimal(n), decided
}

func canRound(c *ball.Context, hasArgument bool, digits int, mode big.RoundingMode) bool {
	switch j := job.Of(c); {
	case !hasArgument:
		j.FailDomain("the argument is nil")
	case digits < 1 || mode > big.ToPositiveInf:
		j.FailDomain("needs at least one digit and a valid rounding mode")
	}
	return !job.Of(c).Failed()
}
