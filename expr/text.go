package expr

import (
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
)

// Decimal returns e's value, real or complex, rounded to the given number of
// significant digits and written as the calculator writes it: 3.14159,
// 5.07596e-435, 1.5-2.25i. An exact result drops trailing zeros, and an integer
// of up to 100,000 digits is given whole.
//
// With [lastdigit.ErrUndecided] comes an enclosure, such as 0 ± 1e-4000. When
// the context ends factor(n), the factors found so far come with the error.
func (e *Expr) Decimal(digits int, mode big.RoundingMode, vars Vars, opts ...lastdigit.Option) (string, error) {
	r, err := e.print(number.Style{Digits: digits, Mode: mode}, vars, opts)
	return r.String(), public("Decimal", err)
}

// Fixed is [Expr.Decimal] with exactly so many places after the point, and no
// exponent: 1342.05, 250000.00. Zero has no sign.
func (e *Expr) Fixed(places int, mode big.RoundingMode, vars Vars, opts ...lastdigit.Option) (string, error) {
	r, err := e.print(number.Style{Digits: places, Mode: mode, Fixed: true}, vars, opts)
	return r.String(), public("Fixed", err)
}

// Result is [Expr.Decimal] in any format, with the parts apart and any warnings.
func (e *Expr) Result(format Format, vars Vars, opts ...lastdigit.Option) (Result, error) {
	r, err := e.print(format.style(), vars, opts)
	return r, public("Result", err)
}

func (e *Expr) print(style number.Style, vars Vars, opts []lastdigit.Option) (Result, error) {
	c := ball.NewContext(opts...)
	defer c.Close()
	var printed eval.Printed
	settings := eval.Settings{Style: style}
	if bits, err := settings.Bits(); err == nil && !style.Exact && !style.Ball {
		if style.Fixed {
			bits += usualWholeBits
		}
		p := e.tryProgram(c, vars, bits, func(x *ball.Complex, prec int) (decided bool) {
			printed, decided = eval.PrintBall(c, x, style, prec)
			return decided
		})
		if p != nil {
			return resultOf(printed, slices.Clone(p.warnings)), nil
		}
	}
	var notes eval.Notes
	f, err := e.bind(c, vars, &notes)
	if err != nil {
		return Result{}, err
	}
	settings.WorkingDigits = e.workingDigits
	printed, err = f.Print(c, settings)
	return resultOf(printed, notes.Warnings), err
}

// usualWholeBits is a first guess at the length of a value's whole part.
const usualWholeBits = 40
